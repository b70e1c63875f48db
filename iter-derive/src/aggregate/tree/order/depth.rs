//! Pairs each item with the depth of its node.

use super::Order;
use super::visit::{Frame, FrameOf, Visit};

#[derive(Clone)]
pub struct WithDepth<T>(pub T);

impl<S, T: Order<S>> Order<S> for WithDepth<T> {
    type Visit = WithDepth<T::Visit>;
    type Roots = AtDepth<T::Roots>;

    #[inline]
    fn start(start: S) -> (Self::Roots, Self::Visit) {
        let (roots, visit) = T::start(start);
        (AtDepth(0, roots), WithDepth(visit))
    }
}

impl<V: Visit> Visit for WithDepth<V> {
    type Node = (usize, V::Node);
    type Before = AtDepth<V::Before>;
    type Items = AtDepth<V::Items>;
    type After = AtDepth<V::After>;
    type Room = V::Room;
    const BEFORE: usize = V::BEFORE;
    const AFTER: usize = V::AFTER;
    const ONE_ITEM: bool = V::ONE_ITEM;
    const OWNS: bool = V::OWNS;

    #[inline]
    fn enter(&mut self, (depth, node): Self::Node) -> Option<FrameOf<Self>> {
        let depth = depth - usize::from(V::stands_in(&node));
        let Frame { before, items, after } = self.0.enter(node)?;
        Some(Frame {
            before: AtDepth(depth + 1, before),
            items: AtDepth(depth, items),
            after: AtDepth(depth + 1, after),
        })
    }

    #[inline]
    fn discard((_, node): Self::Node) {
        V::discard(node);
    }
}

#[derive(Clone)]
pub struct AtDepth<I>(usize, I);

impl<I: Iterator> Iterator for AtDepth<I> {
    type Item = (usize, I::Item);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0, self.1.next()?))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.1.size_hint()
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for AtDepth<I> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        Some((self.0, self.1.next_back()?))
    }
}

/// Whether a walk counts depth: `usize` if it does, else `()`.
pub trait Depth: Copy + Default {
    type Item<T>;
    const COUNTS: bool;

    fn deeper(self) -> Self;
    /// Whether the node is below the start. A walk that does not count says yes.
    fn is_below_start(self) -> bool;
    /// Whether it is `limit` or more. A walk that does not count says no.
    fn reaches(self, limit: usize) -> bool;
    fn attach<T>(self, item: T) -> Self::Item<T>;
    fn detach<T>(item: Self::Item<T>) -> (Self, T);
}

impl Depth for () {
    type Item<T> = T;
    const COUNTS: bool = false;

    #[inline]
    fn deeper(self) {}

    #[inline]
    fn is_below_start(self) -> bool {
        true
    }

    #[inline]
    fn reaches(self, _: usize) -> bool {
        false
    }

    #[inline]
    fn attach<T>(self, item: T) -> T {
        item
    }

    #[inline]
    fn detach<T>(item: T) -> ((), T) {
        ((), item)
    }
}

impl Depth for usize {
    type Item<T> = (usize, T);
    const COUNTS: bool = true;

    #[inline]
    fn deeper(self) -> usize {
        self + 1
    }

    #[inline]
    fn is_below_start(self) -> bool {
        self > 0
    }

    #[inline]
    fn reaches(self, limit: usize) -> bool {
        self >= limit
    }

    #[inline]
    fn attach<T>(self, item: T) -> (usize, T) {
        (self, item)
    }

    #[inline]
    fn detach<T>(item: (usize, T)) -> (usize, T) {
        item
    }
}
