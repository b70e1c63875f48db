//! `leaf`: the end of a descent at a value of another crate's type.

use core::marker::PhantomData;

use super::layers::Arrived;
use crate::probe::{Probe, probe};
use crate::traverse::TraverseMut;
use crate::traverse::leaf::LeafOf;
use crate::traverse::sink::rest::Element;
use crate::traverse::sink::{Sink, Writer};

/// The end of a descent, where the value is taken as a [`LeafOf`].
pub struct AsLeaf;

impl<'a, S: Sink<'a>, X: 'static> Element<'a, S, AsLeaf> for &'a X
where
    &'a LeafOf<X>: Element<'a, S, Arrived>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        <&LeafOf<X> as Element<S, Arrived>>::enter(self, sink);
    }
}

impl<'a, S: Sink<'a>, X: 'static> Element<'a, S, AsLeaf> for &'a mut X
where
    &'a mut LeafOf<X>: Element<'a, S, Arrived>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        <&mut LeafOf<X> as Element<S, Arrived>>::enter(self, sink);
    }
}

/// The type of the leaves at the end of a descent.
pub struct LeafType<X>(pub(super) PhantomData<X>);

impl<X: 'static> LeafType<X> {
    /// Starts a check of that type.
    pub fn probe(&self) -> Probe<(), (), &'static X> {
        probe()
    }

    /// If they are not, `walk_mut` leaves the field alone, and so copies no shared pointer in it.
    #[inline]
    pub fn are_sought_by<'a, 's, S: Writer<'a, 's>>(self, _: &S) -> bool {
        !LeafOf::<X>::__lacks_mut::<S::Query>()
    }
}
