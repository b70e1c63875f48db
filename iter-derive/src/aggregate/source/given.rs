//! Keeps the trait solver from searching through a generic collection without end.
//!
//! `&Wrapper<C>` is `IntoIterator` if `&C` is. Asked about `&_`, the solver would try
//! `Wrapper<Wrapper<..>>` until it overflows, anywhere in the user's crate. It does not search when
//! `Self` is unknown, so the question goes through a trait on `C` itself. `tests/inference.rs` fails
//! if that changes.

use core::marker::PhantomData;

/// The source `S`, once the type `P` is known. That is a parameter, or has the constant that checks the links.
pub struct Given<P: ?Sized, S>(pub(crate) S, PhantomData<fn(&P)>);

impl<P: ?Sized, S> Given<P, S> {
    #[inline]
    pub fn new(source: S) -> Self {
        Self(source, PhantomData)
    }
}

pub trait Known<S> {
    type Iter: Iterator;

    fn iter(source: S) -> Self::Iter;
}

impl<P: ?Sized, S: IntoIterator> Known<S> for P {
    type Iter = S::IntoIter;

    #[inline]
    fn iter(source: S) -> Self::Iter {
        source.into_iter()
    }
}

impl<P: Known<S> + ?Sized, S> IntoIterator for Given<P, S> {
    type Item = <P::Iter as Iterator>::Item;
    type IntoIter = P::Iter;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        P::iter(self.0)
    }
}
