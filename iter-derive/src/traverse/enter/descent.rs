//! Turns a field's marks into its [`layers`](super::layers).
//!
//! Which layer a mark means depends on the type that it meets. Generated code calls one method for
//! each mark, the first impl whose bounds hold is taken, and inference puts the layers together. A
//! type that does not fit goes on as `()`, and [`Marked`] reports it.

use core::marker::PhantomData;
use core::ops::Deref;

use super::copy::{ByCopy, CopyOnWrite};
use super::layers::{Arrived, ByItems, ByOption, BySecond, BySlot, ByTarget, Pair};
use super::leaf::{AsLeaf, LeafType};
use crate::traverse::sink::Sink;
use crate::traverse::sink::rest::{ByEntry, Element};
use crate::tries::tries;

/// The descent `L` from the reference or entry `H`.
pub struct Descent<H, L, const TRY: u8 = 0>(PhantomData<fn(H, L)>);

tries!(impl[H, L] Descent<H, L>: 0 1 2 3);

impl<H, L> Descent<H, L> {
    #[inline]
    pub fn of(_: &H) -> Self {
        Self(PhantomData)
    }
}

impl<H> Descent<H, Arrived> {
    #[inline]
    pub fn descent_ends(&self) {}
}

impl<X> Descent<&X, AsLeaf> {
    #[inline]
    pub fn descent_ends_at_leaf(&self) -> LeafType<X> {
        LeafType(PhantomData)
    }
}

impl<X> Descent<&mut X, AsLeaf> {
    #[inline]
    pub fn descent_ends_at_leaf(&self) -> LeafType<X> {
        LeafType(PhantomData)
    }
}

impl<H> Descent<H, AsLeaf, 1> {
    #[inline]
    pub fn descent_ends_at_leaf(&self) -> LeafType<()> {
        LeafType(PhantomData)
    }
}

macro_rules! descents {
    ($($method:ident {$(
        $try:literal: impl[$($generics:tt)*] $from:ty, $layer:ty => $to:ty $(where [$($bounds:tt)*])?;
    )*})*) => {$($(
        impl<$($generics)*, L> Descent<$from, $layer, $try> $(where $($bounds)*)? {
            #[inline]
            pub fn $method(&self) -> Descent<$to, L> {
                Descent(PhantomData)
            }
        }
    )*)*};
}

descents! {
    descend_to_items {
        0: impl[H: Optional] H, ByOption<L> => H::Item;
        1: impl['a, C: ?Sized] &'a C, ByItems<L, true> => <&'a C as IntoIterator>::Item
            where [&'a C: IntoIterator<IntoIter: Clone>];
        2: impl[H: IntoIterator] H, ByItems<L, false> => H::Item;
        3: impl[H] H, ByItems<L, false> => ();
    }
    descend_past_key {
        0: impl[V] (usize, V), BySlot<L> => V;
        1: impl[K, V] (K, V), ByEntry<L> => V;
        2: impl[H] H, L => H;
    }
    descend_to_second {
        0: impl[V] (usize, V), BySlot<L> => V;
        1: impl[H: Pair] H, BySecond<L> => H::Second;
        2: impl[H] H, BySecond<L> => ();
    }
    descend_to_target {
        0: impl['a, P: Deref + ?Sized] &'a P, ByTarget<L> => &'a P::Target;
        1: impl['a, P: Deref + ?Sized] &'a mut P, ByTarget<L> => &'a mut P::Target;
        2: impl[H] H, ByTarget<L> => ();
    }
    descend_to_copy {
        0: impl['a, P: CopyOnWrite] &'a mut P, ByCopy<L> => &'a mut P::Target;
        1: impl[H] H, ByCopy<L> => ();
    }
}

pub trait Optional: IntoIterator {}

impl<X> Optional for &Option<X> {}
impl<X> Optional for &mut Option<X> {}
impl<X, E> Optional for &Result<X, E> {}
impl<X, E> Optional for &mut Result<X, E> {}

/// A reference to a field whose marks spell the descent `L`.
#[diagnostic::on_unimplemented(
    message = "the marks on this field do not lead into `{Self}`",
    label = "cannot be entered this way",
    note = "`items` needs `IntoIterator` for a reference, `values` a map or pairs, and `deref` needs `Deref`; what they reach needs the trait too, or `leaf` after them. For `walk_mut`, `leaf` needs `Clone` behind an `Rc` or `Arc`, and cannot go through `&`. `values` passes keys by, `with` says what is inside anything else, and `bound(...)` on a generic type lists what must have the trait; `read_only` leaves a field to `walk` alone"
)]
pub trait Marked<'a, S: Sink<'a>, L>: Sized {
    fn visit(descent: Descent<Self, L>, this: Self, name: Option<&'static str>, sink: &mut S);
}

#[diagnostic::do_not_recommend]
impl<'a, S: Sink<'a>, L, H: Element<'a, S, L>> Marked<'a, S, L> for H {
    #[inline]
    fn visit(_: Descent<H, L>, this: H, name: Option<&'static str>, sink: &mut S) {
        sink.open_field(name);
        this.enter(sink);
        sink.close_field(name);
    }
}
