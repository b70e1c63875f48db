//! Visits the places in a link of any nesting, empty ones too.
//!
//! Unlike [`reach`](crate::aggregate::tree::link::reach) it pushes, so it can pass through a `RefCell` and return it.

use super::Roots;
use super::kind::{Converted, Elements, Itself, Just, Maybe, Rooted, Values};
use super::layout::Layout;
use super::reach::{ReachVia, ViaOf};
use super::{Follow, Slots};
use super::{Link, via};
use crate::aggregate::convert::{Convert, Pointee};
use crate::aggregate::mode::{Handle, Mode};

/// [`Slots`] for the links `H` of one [`Link::Via`].
pub trait Fill<H, M> {
    type Node;

    fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>));
}

impl<H, M: Handle<H, Target: Link>> Slots for Follow<H, M>
where
    ViaOf<H, M>: Fill<H, M>,
{
    type Node = <ViaOf<H, M> as Fill<H, M>>::Node;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>)) {
        ViaOf::<H, M>::slots(self.0, self.1, sink);
    }
}

impl<N, H, M: Mode> Fill<H, M> for Itself<N>
where
    Self: ReachVia<H, M>,
{
    type Node = <Self as ReachVia<H, M>>::Node;

    fn slots(node: H, _: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        sink(Self::nodes(node).next());
    }
}

impl<L: ?Sized, H, M: Mode, In> Fill<H, M> for via::Pointer<L>
where
    Pointee<M>: Convert<H, Out = In>,
    Follow<In, M>: Slots,
{
    type Node = <Follow<In, M> as Slots>::Node;

    fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        Follow(Pointee::<M>::apply(link), mode).slots(sink);
    }
}

impl<L: Link, H: IntoIterator, M> Fill<H, M> for Maybe<L>
where
    Follow<H::Item, M>: Slots,
{
    type Node = <Follow<H::Item, M> as Slots>::Node;

    fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        match link.into_iter().next() {
            Some(inner) => Follow(inner, mode).slots(sink),
            None if L::Via::MOST <= 1 => sink(None),
            None => {}
        }
    }
}

impl<L, H: IntoIterator, M: Copy> Fill<H, M> for Elements<L>
where
    Follow<H::Item, M>: Slots,
{
    type Node = <Follow<H::Item, M> as Slots>::Node;

    fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        link.into_iter().for_each(|inner| Follow(inner, mode).slots(sink));
    }
}

impl<L, H: IntoIterator<Item = (K, In)>, K, In, M: Copy> Fill<H, M> for Values<L>
where
    Follow<In, M>: Slots,
{
    type Node = <Follow<In, M> as Slots>::Node;

    fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        link.into_iter().for_each(|(_, inner)| Follow(inner, mode).slots(sink));
    }
}

impl<L: ?Sized, H, M> Fill<H, M> for Just<L>
where
    Follow<H, M>: Slots,
{
    type Node = <Follow<H, M> as Slots>::Node;

    fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        Follow(link, mode).slots(sink);
    }
}

macro_rules! fill_converted {
    ($(impl[$($generics:tt)*] $via:ty = $conversion:ty => $inner:ty;)*) => {$(
        impl<$($generics)*, H, M, In> Fill<H, M> for $via
        where
            $conversion: Convert<H, Out = In>,
            $inner: Fill<In, M>,
        {
            type Node = <$inner as Fill<In, M>>::Node;

            fn slots(link: H, mode: M, sink: &mut impl FnMut(Option<Self::Node>)) {
                <$inner>::slots(<$conversion>::apply(link), mode, sink);
            }
        }
    )*};
}

fill_converted! {
    impl[F, V] Converted<F, V> = F => V;
    impl[L] via::Elements<L> = () => Elements<L>;
    impl[L] via::Values<L> = () => Values<L>;
}

impl<S: Layout, H: Roots<M, Links: Slots>, M> Fill<H, M> for Rooted<S> {
    type Node = <H::Links as Slots>::Node;

    fn slots(link: H, _: M, sink: &mut impl FnMut(Option<Self::Node>)) {
        let mut visited = false;
        link.links().slots(&mut |slot| {
            visited = true;
            sink(slot);
        });
        // An `Empty` variant is a place without a node, as `None` is.
        if !visited && S::MOST <= 1 {
            sink(None);
        }
    }
}
