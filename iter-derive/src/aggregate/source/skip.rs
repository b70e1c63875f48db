//! `nth` over one part of a longer sequence. A size hint may be wrong, so it plays no part.

use core::marker::PhantomData;

/// As `nth`, but if the part ends first, its length is taken off `n`.
#[inline]
pub fn nth<I: Iterator>(part: &mut I, n: &mut usize) -> Option<I::Item> {
    // Only std can ask an iterator how far it got. Its `Chain` hands what is missing to the second
    // half, and takes constant time on slices and ranges.
    let wanted = *n;
    part.chain(Shortfall(n, PhantomData)).nth(wanted)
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

/// A `Chain` or a `Concat` within a `Chain`, which std would step through one item at a time.
pub struct Composite<S>(pub S);

/// One side of a `Chain`.
///
/// One trait says all about it. Each further one is proved anew at every level of a long chain, which
/// made that several times slower to check.
pub trait Segment {
    type Item;
    type Iter: Iterator<Item = Self::Item>;

    fn start(self) -> Self::Iter;

    /// As [`nth`].
    fn nth(iter: &mut Self::Iter, n: &mut usize) -> Option<Self::Item>;
}

/// A side that is double-ended.
pub trait SegmentBack: Segment<Iter: DoubleEndedIterator> {
    fn nth_back(iter: &mut Self::Iter, n: &mut usize) -> Option<Self::Item>;
}

impl<S: IntoIterator> Segment for S {
    type Item = S::Item;
    type Iter = S::IntoIter;

    #[inline]
    fn start(self) -> S::IntoIter {
        self.into_iter()
    }

    #[inline]
    fn nth(iter: &mut S::IntoIter, n: &mut usize) -> Option<S::Item> {
        nth(iter, n)
    }
}

impl<S: IntoIterator<IntoIter: DoubleEndedIterator>> SegmentBack for S {
    #[inline]
    fn nth_back(iter: &mut S::IntoIter, n: &mut usize) -> Option<S::Item> {
        nth(&mut iter.rev(), n)
    }
}
