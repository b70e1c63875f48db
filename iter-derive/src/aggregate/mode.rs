//! The modes, as type parameters of the engines.

/// Yields `&T`.
#[derive(Clone, Copy)]
pub struct Shared;

/// Yields `&mut T`.
#[derive(Clone, Copy)]
pub struct Mutable;

/// Yields `T`.
#[derive(Clone, Copy)]
pub struct Owned;

/// The shared mode of a `cloned` type, which yields clones.
#[derive(Clone, Copy)]
pub struct Cloning;

/// A mode in which a node is held directly, by reference or by value.
pub trait Mode {
    /// Whether dropping a node's handle drops the node.
    const OWNS: bool = false;
}

impl Mode for Shared {}
impl Mode for Mutable {}
impl Mode for Owned {
    const OWNS: bool = true;
}

/// A mode that holds nodes by reference.
pub trait Borrows {}

impl Borrows for Shared {}
impl Borrows for Mutable {}

/// Says what a value of type `H` is a handle to in this mode: `T` for `&T`, `&mut T` or `T`.
pub trait Handle<H> {
    type Target: ?Sized;

    fn target(handle: &H) -> &Self::Target;
}

impl<T: ?Sized> Handle<&T> for Shared {
    type Target = T;

    #[inline]
    fn target<'h>(handle: &'h &T) -> &'h T {
        handle
    }
}

impl<T: ?Sized> Handle<&mut T> for Mutable {
    type Target = T;

    #[inline]
    fn target<'h>(handle: &'h &mut T) -> &'h T {
        handle
    }
}

impl<T> Handle<T> for Owned {
    type Target = T;

    #[inline]
    fn target(handle: &T) -> &T {
        handle
    }
}

impl<T: ?Sized> Handle<&T> for Cloning {
    type Target = T;

    #[inline]
    fn target<'h>(handle: &'h &T) -> &'h T {
        handle
    }
}
