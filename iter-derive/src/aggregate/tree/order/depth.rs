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
