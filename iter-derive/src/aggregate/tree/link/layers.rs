//! Links whose outer layers are opened by `flatten`, `values` and `deref`, not by a `Link` impl.

use core::marker::PhantomData;
use core::ops::Deref;

use super::Link;
use super::adapters::Unhinted;
use super::layout::{Layout, MANY, NodeOf};
use super::reach::Reach;
use super::storage::Bare;
use super::{Follow, Links, Slots};

/// The links that the source `S` yields, in the mode `M`. There is just one unless `SEVERAL`.
pub struct Each<S, M, const SEVERAL: bool>(pub S, pub M);

impl<S, M, In, const SEVERAL: bool> Links for Each<S, M, SEVERAL>
where
    S: IntoIterator<Item = In>,
    In: Reach<M>,
{
    type Node = In::Node;
    type Iter = In::Each<Unhinted<S::IntoIter>>;
    const MOST: usize = if SEVERAL { MANY } else { In::MOST };

    #[inline]
    fn nodes(self) -> Self::Iter {
        In::reach_each(Unhinted::new(self.0))
    }
}

impl<S: IntoIterator<Item: Link>, M, const SEVERAL: bool> Layout for Each<S, M, SEVERAL> {
    type Node = NodeOf<S::Item>;
    const MOST: usize = MANY;
    type Storage = Bare;
    type Holder = <<S::Item as Link>::Via as Layout>::Holder;
}

impl<S: IntoIterator, M: Copy, const SEVERAL: bool> Slots for Each<S, M, SEVERAL>
where
    Follow<S::Item, M>: Slots,
{
    type Node = <Follow<S::Item, M> as Slots>::Node;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>)) {
        self.0.into_iter().for_each(|link| Follow(link, self.1).slots(sink));
    }
}

/// The layout of a field `C` that is opened by `Layers`, such as `ByValues<ByElements<()>>`.
pub struct Opened<C: ?Sized, Layers>(PhantomData<Layers>, PhantomData<C>);

pub struct ByElements<Rest>(Rest);
pub struct ByValues<Rest>(Rest);
pub struct ByDeref<Rest>(Rest);

impl<L: Link + ?Sized> Layout for Opened<L, ()> {
    type Node = NodeOf<L>;
    const MOST: usize = <L::Via as Layout>::MOST;
    const HAS_DROP: bool = <L::Via as Layout>::HAS_DROP;
    type Storage = Bare;
    type Holder = <L::Via as Layout>::Holder;
}

impl<C: ?Sized, L, Rest> Layout for Opened<C, ByElements<Rest>>
where
    for<'x> &'x C: IntoIterator<Item = &'x L>,
    Opened<L, Rest>: Layout,
{
    type Node = <Opened<L, Rest> as Layout>::Node;
    const MOST: usize = MANY;
    const HAS_DROP: bool = <Opened<L, Rest> as Layout>::HAS_DROP;
    type Storage = Bare;
    type Holder = <Opened<L, Rest> as Layout>::Holder;
}

impl<C: ?Sized, L, Rest> Layout for Opened<C, ByValues<Rest>>
where
    for<'x> &'x C: IntoIterator<Item: HasValue<Value = L>>,
    Opened<L, Rest>: Layout,
{
    type Node = <Opened<L, Rest> as Layout>::Node;
    const MOST: usize = MANY;
    const HAS_DROP: bool = <Opened<L, Rest> as Layout>::HAS_DROP;
    type Storage = Bare;
    type Holder = <Opened<L, Rest> as Layout>::Holder;
}

impl<P: Deref + ?Sized, Rest> Layout for Opened<P, ByDeref<Rest>>
where
    Opened<P::Target, Rest>: Layout,
{
    type Node = <Opened<P::Target, Rest> as Layout>::Node;
    const MOST: usize = <Opened<P::Target, Rest> as Layout>::MOST;
    const HAS_DROP: bool = <Opened<P::Target, Rest> as Layout>::HAS_DROP;
    type Storage = Bare;
    type Holder = <Opened<P::Target, Rest> as Layout>::Holder;
}

pub trait HasValue {
    type Value;
}

impl<K, V> HasValue for (K, &V) {
    type Value = V;
}

impl<K, V> HasValue for &(K, V) {
    type Value = V;
}
