//! [`LeafOf`], under which a value of another crate's type is searched for.

use core::fmt;
use core::ops::{Deref, DerefMut};

/// A value in a field that is marked [`#[traverse(leaf)]`](macro@crate::Traverse#leaf).
///
/// Rust does not let you give another crate's type `X` our traits, so a walk searches for this type in
/// its place. It dereferences to `X`, also mutably. A `&X` coerces to a `&LeafOf<X>`, and a `&mut X` to a
/// `&mut LeafOf<X>`, which lets a `with` closure enter one. `X` must be `'static`.
///
/// ```
/// use iter_derive::{LeafOf, Traverse, TraverseMut};
/// # mod other { pub struct Symbol(pub u32); }
/// use other::Symbol;
///
/// #[derive(Traverse, TraverseMut)]
/// struct Call(#[traverse(leaf)] Symbol, Vec<Call>);
///
/// let mut call = Call(Symbol(1), vec![Call(Symbol(2), vec![])]);
/// call.walk_mut::<LeafOf<Symbol>>().for_each(|symbol| symbol.0 *= 10);
/// assert!(call.walk::<LeafOf<Symbol>>().map(|symbol| symbol.0).eq([10, 20]));
/// ```
pub type LeafOf<X> = dyn Leaf<X>;

/// Every `X` is a `Leaf<X>`, which is why a reference to it coerces. The methods have odd names so that
/// they hide none of `X`.
pub trait Leaf<X> {
    fn __leaf(&self) -> &X;
    fn __leaf_mut(&mut self) -> &mut X;
}

impl<X> Leaf<X> for X {
    #[inline]
    fn __leaf(&self) -> &X {
        self
    }

    #[inline]
    fn __leaf_mut(&mut self) -> &mut X {
        self
    }
}

impl<X> Deref for LeafOf<X> {
    type Target = X;

    #[inline]
    fn deref(&self) -> &X {
        self.__leaf()
    }
}

impl<X> DerefMut for LeafOf<X> {
    #[inline]
    fn deref_mut(&mut self) -> &mut X {
        self.__leaf_mut()
    }
}

impl<X: fmt::Debug> fmt::Debug for LeafOf<X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        X::fmt(self, f)
    }
}

impl<X: fmt::Display> fmt::Display for LeafOf<X> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        X::fmt(self, f)
    }
}
