//! `leaf`: the end of a way at a value of another crate's type, and the pointers that only this mark opens.

use alloc::borrow::{Cow, ToOwned};
use alloc::rc::Rc;
use core::marker::PhantomData;

use super::layers::Arrived;
use crate::probe::{Probe, probe};
use crate::traverse::TraverseMut;
use crate::traverse::leaf::LeafOf;
use crate::traverse::sink::rest::{Element, Uncopied};
use crate::traverse::sink::{Sink, Writer};

/// The end of a way, where the value is taken as a [`LeafOf`].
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

/// The type of the leaves at the end of a way.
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

/// A pointer that copies its target before that is changed, if it does not own it alone.
pub trait CopyOnWrite {
    type Target: ?Sized;

    fn is_alone(&self) -> bool;
    fn own(&mut self) -> &mut Self::Target;
}

macro_rules! counted {
    ($pointer:ident: $($target:ty),*) => {$(
        impl<X: Clone> CopyOnWrite for $pointer<$target> {
            type Target = $target;

            #[inline]
            fn is_alone(&self) -> bool {
                $pointer::strong_count(self) == 1 && $pointer::weak_count(self) == 0
            }

            #[inline]
            fn own(&mut self) -> &mut $target {
                $pointer::make_mut(self)
            }
        }
    )*};
}

counted!(Rc: X, [X]);
#[cfg(target_has_atomic = "ptr")]
const _: () = {
    use alloc::sync::Arc;

    counted!(Arc: X, [X]);
};

impl<X: ToOwned + ?Sized> CopyOnWrite for Cow<'_, X> {
    type Target = X::Owned;

    #[inline]
    fn is_alone(&self) -> bool {
        matches!(self, Cow::Owned(_))
    }

    #[inline]
    fn own(&mut self) -> &mut X::Owned {
        self.to_mut()
    }
}

/// The target of such a pointer, and then the way `L`.
pub struct ByCopy<L>(L);

impl<'a, S: Sink<'a>, P: CopyOnWrite, L> Element<'a, S, ByCopy<L>> for &'a mut P
where
    &'a mut P::Target: Element<'a, S, L>,
    L: 'a,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        let enter = |pointer: &'a mut P, sink: &mut S| pointer.own().enter(sink);
        if self.is_alone() { enter(self, sink) } else { sink.put_off(Uncopied(Some(self), enter)) }
    }
}
