//! The level orders of several fields as one. Their nodes may be of different types.

use core::iter::{Fuse, FusedIterator};

use crate::aggregate::convert::Convert;

/// Two sources of `(depth, item)`, by depth. At the same depth, `A` comes first.
pub struct ByDepth<A, B>(pub A, pub B);

/// Puts the items of a field that is no tree beside the roots.
pub struct AtTop;

impl<T> Convert<T> for AtTop {
    type Out = (usize, T);

    #[inline]
    fn apply(item: T) -> (usize, T) {
        (0, item)
    }
}

impl<T, A, B> IntoIterator for ByDepth<A, B>
where
    A: IntoIterator<Item = (usize, T)>,
    B: IntoIterator<Item = (usize, T)>,
{
    type Item = (usize, T);
    type IntoIter = Merge<A::IntoIter, B::IntoIter, T>;

    fn into_iter(self) -> Self::IntoIter {
        let first = self.0.into_iter().fuse();
        let second = self.1.into_iter().fuse();
        Merge { first, second, waiting: (None, None), depth: 0 }
    }
}

#[derive(Clone)]
pub struct Merge<A, B, T> {
    first: Fuse<A>,
    second: Fuse<B>,
    waiting: (Waiting<T>, Waiting<T>),
    /// Of the last item.
    depth: usize,
}

type Waiting<T> = Option<(usize, T)>;

impl<T, A, B> Iterator for Merge<A, B, T>
where
    A: Iterator<Item = (usize, T)>,
    B: Iterator<Item = (usize, T)>,
{
    type Item = (usize, T);

    fn next(&mut self) -> Option<(usize, T)> {
        let (first, second) = &mut self.waiting;
        let depth = |waiting: &Waiting<T>| waiting.as_ref().map_or(usize::MAX, |item| item.0);
        *first = first.take().or_else(|| self.first.next());
        if depth(first) > self.depth {
            *second = second.take().or_else(|| self.second.next());
        }
        let item = if depth(first) <= depth(second) { first.take() } else { second.take() }?;
        self.depth = item.0;
        Some(item)
    }
}

impl<A, B, T> FusedIterator for Merge<A, B, T> where Self: Iterator {}
