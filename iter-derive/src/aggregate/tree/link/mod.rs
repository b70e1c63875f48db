//! Sources of nodes: link fields, alone or combined.

mod adapters;
pub mod holder;
pub mod kind;
pub mod layers;
pub mod layout;
#[warn(missing_docs)]
pub mod public;
pub mod reach;
pub mod slots;
pub mod storage;
#[warn(missing_docs)]
pub mod via;

use core::iter;
use core::marker::PhantomData;

pub use self::public::Link;
use crate::aggregate::source::add_hints;
use crate::aggregate::source::chain::Chain;
use crate::aggregate::source::either::{Either, EitherIter, Optional, OptionalIter};

pub trait Links {
    /// The handle by which the mode holds a node.
    type Node;
    type Iter: Iterator<Item = Self::Node>;

    /// As [`Layout::MOST`](layout::Layout::MOST). The engines drop the work that it rules out.
    const MOST: usize;

    fn nodes(self) -> Self::Iter;
}

/// Visits every place for a node, empty ones too, which `interleave` must count.
pub trait Slots {
    type Node;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>));
}

/// The links of a type that has only `root` fields, in the mode `M`.
pub trait Roots<M> {
    type Links;

    fn links(self) -> Self::Links;
}

/// The link field `H` in the mode `M`.
pub struct Follow<H, M>(pub H, pub M);

/// No link, to nodes held as `H`.
pub struct NoLinks<H>(PhantomData<fn() -> H>);

impl<H> Default for NoLinks<H> {
    #[inline]
    fn default() -> Self {
        Self(PhantomData)
    }
}

impl<H> Links for NoLinks<H> {
    type Node = H;
    type Iter = iter::Empty<H>;
    const MOST: usize = 0;

    #[inline]
    fn nodes(self) -> Self::Iter {
        iter::empty()
    }
}

impl<H> Slots for NoLinks<H> {
    type Node = H;

    fn slots(self, _: &mut impl FnMut(Option<H>)) {}
}

impl<A: Links, B: Links<Node = A::Node>> Links for Chain<A, B> {
    type Node = A::Node;
    type Iter = Pair<A::Iter, B::Iter>;
    const MOST: usize = layout::sum(A::MOST, B::MOST);

    #[inline]
    fn nodes(self) -> Self::Iter {
        Pair(self.0.nodes(), self.1.nodes())
    }
}

impl<A: Slots, B: Slots<Node = A::Node>> Slots for Chain<A, B> {
    type Node = A::Node;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>)) {
        self.0.slots(sink);
        self.1.slots(sink);
    }
}

impl<A: Links, B: Links<Node = A::Node>> Links for Either<A, B> {
    type Node = A::Node;
    type Iter = EitherIter<A::Iter, B::Iter>;
    const MOST: usize = layout::max(A::MOST, B::MOST);

    #[inline]
    fn nodes(self) -> Self::Iter {
        match self {
            Self::Left(links) => EitherIter::Left(links.nodes()),
            Self::Right(links) => EitherIter::Right(links.nodes()),
        }
    }
}

impl<A: Slots, B: Slots<Node = A::Node>> Slots for Either<A, B> {
    type Node = A::Node;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>)) {
        match self {
            Self::Left(links) => links.slots(sink),
            Self::Right(links) => links.slots(sink),
        }
    }
}

impl<L: Links> Links for Optional<L> {
    type Node = L::Node;
    type Iter = OptionalIter<L::Iter, L::Node>;
    const MOST: usize = L::MOST;

    #[inline]
    fn nodes(self) -> Self::Iter {
        OptionalIter::new(self.0.map(L::nodes))
    }
}

impl<L: Slots> Slots for Optional<L> {
    type Node = L::Node;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>)) {
        if let Some(links) = self.0 {
            links.slots(sink);
        }
    }
}

/// Two link iterators in a row. It sits in every stack frame, so it keeps no state of its own.
#[derive(Clone)]
pub struct Pair<A, B>(pub A, pub B);

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Pair<A, B> {
    type Item = A::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        // `or_else` would drop the `None`, which through a recursive type is a call.
        if let Some(node) = self.0.next() {
            return Some(node);
        }
        self.1.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        add_hints(self.0.size_hint(), self.1.size_hint())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, mut f: F) -> Acc {
        let acc = self.0.fold(acc, &mut f);
        self.1.fold(acc, f)
    }
}

impl<A, B> DoubleEndedIterator for Pair<A, B>
where
    A: DoubleEndedIterator,
    B: DoubleEndedIterator<Item = A::Item>,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        if let Some(node) = self.1.next_back() {
            return Some(node);
        }
        self.0.next_back()
    }
}

/// Whether an iterator is known to have nothing left.
#[inline]
pub fn is_spent(iter: &impl Iterator) -> bool {
    iter.size_hint().1 == Some(0)
}
