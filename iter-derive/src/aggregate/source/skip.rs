//! `nth` over one part of a longer sequence. A size hint may be wrong, so it plays no part.

use core::marker::PhantomData;

/// How to skip in the part `I`.
pub trait Skip<I: Iterator> {
    /// If the part ends first, takes its length off `n`.
    fn nth(part: &mut I, n: &mut usize) -> Option<I::Item>;
}

/// [`Skip`] from the back.
pub trait SkipBack<I: Iterator> {
    fn nth_back(part: &mut I, n: &mut usize) -> Option<I::Item>;
}

/// For any iterator.
#[derive(Clone)]
pub struct ByStd;

impl<I: Iterator> Skip<I> for ByStd {
    #[inline]
    fn nth(part: &mut I, n: &mut usize) -> Option<I::Item> {
        // Only std can ask an iterator how far it got. Its `Chain` hands what is missing to the
        // second half, and takes constant time on slices and ranges.
        let wanted = *n;
        part.chain(Shortfall(n, PhantomData)).nth(wanted)
    }
}

impl<I: DoubleEndedIterator> SkipBack<I> for ByStd {
    #[inline]
    fn nth_back(part: &mut I, n: &mut usize) -> Option<I::Item> {
        Self::nth(&mut part.rev(), n)
    }
}

/// Empty, and notes what it is asked to skip.
struct Shortfall<'n, T>(&'n mut usize, PhantomData<T>);

impl<T> Iterator for Shortfall<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        self.nth(0)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<T> {
        *self.0 = n;
        None
    }
}

/// For a part that consists of parts itself, which std would step through one item at a time.
#[derive(Clone)]
pub struct ByParts;

/// A `Chain` or a `Concat` within a `Chain`.
pub struct Parts<S>(pub S);

/// One side of a `Chain`.
pub trait Segment {
    type Item;
    type Iter: Iterator<Item = Self::Item>;
    type Skip;

    fn start(self) -> Self::Iter;
}

impl<S: IntoIterator> Segment for S {
    type Item = S::Item;
    type Iter = S::IntoIter;
    type Skip = ByStd;

    #[inline]
    fn start(self) -> S::IntoIter {
        self.into_iter()
    }
}

impl<S: IntoIterator> Segment for Parts<S> {
    type Item = S::Item;
    type Iter = S::IntoIter;
    type Skip = ByParts;

    #[inline]
    fn start(self) -> S::IntoIter {
        self.0.into_iter()
    }
}
