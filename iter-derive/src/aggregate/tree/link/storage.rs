//! How the owned mode holds a node: in its box, if every link has one for it.
//!
//! A node that is moved out of its box goes through the call stack, which delays the branch on its
//! links. Either choice is right for any link, as a node without a box is given one.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;

use super::kind::{Arrived, Converted, Just};
use crate::aggregate::convert::Pointee;
use crate::aggregate::mode::Owned;

/// Where the nodes of a link are.
pub trait Storage {
    /// That of a container of such links.
    type Inside: Storage;

    /// That of a pointer to such a link.
    type Behind: Storage;

    /// That of this link and another together.
    type And<S: Storage>: Storage;

    /// How the owned mode goes through a box that holds such a link `L`.
    type Unboxed<L: ?Sized>;

    /// The handle for the nodes of a type whose links are so.
    type Held<N>;

    fn hold<N>(node: N) -> Self::Held<N>;

    #[cfg(feature = "alloc")]
    fn hold_boxed<N>(node: Box<N>) -> Self::Held<N>;
}

/// Converts a node to its handle.
pub struct Hold;

/// Converts a node's box to its handle.
pub struct HoldBoxed;

/// The link is the node itself.
pub struct Here;

/// Some node has no box of its own.
pub struct Bare;

/// Each node has a box of its own.
#[cfg(feature = "alloc")]
pub struct Boxed;

#[cfg(not(feature = "alloc"))]
pub type Boxed = Bare;

impl Storage for Here {
    type Inside = Bare;
    type Behind = Boxed;
    type And<S: Storage> = Bare;
    type Unboxed<L: ?Sized> = Converted<HoldBoxed, Arrived>;
    type Held<N> = N;

    #[inline]
    fn hold<N>(node: N) -> N {
        node
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn hold_boxed<N>(node: Box<N>) -> N {
        *node
    }
}

impl Storage for Bare {
    type Inside = Bare;
    type Behind = Bare;
    type And<S: Storage> = Bare;
    type Unboxed<L: ?Sized> = Converted<Pointee<Owned>, Just<L>>;
    type Held<N> = N;

    #[inline]
    fn hold<N>(node: N) -> N {
        node
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn hold_boxed<N>(node: Box<N>) -> N {
        *node
    }
}

#[cfg(feature = "alloc")]
impl Storage for Boxed {
    type Inside = Self;
    type Behind = Self;
    type And<S: Storage> = S::Inside;
    type Unboxed<L: ?Sized> = Converted<Pointee<Owned>, Just<L>>;
    type Held<N> = Box<N>;

    #[inline]
    fn hold<N>(node: N) -> Box<N> {
        Box::new(node)
    }

    #[inline]
    fn hold_boxed<N>(node: Box<N>) -> Box<N> {
        node
    }
}
