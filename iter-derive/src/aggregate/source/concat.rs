//! Several sources of one type, one after the other.

use core::array;
use core::iter::{self, FusedIterator};

use super::add_hints;
use super::skip::{self, Composite, Segment, SegmentBack};

pub struct Concat<S, const N: usize>(pub S, pub [S; N]);

impl<S: IntoIterator, const N: usize> IntoIterator for Concat<S, N> {
    type Item = S::Item;
    type IntoIter = ConcatIter<S::IntoIter, N>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        ConcatIter { current: self.0.into_iter(), rest: self.1.map(S::into_iter).into_iter() }
    }
}

/// A step costs one test of `current`, where nested chains test every part that has ended.
#[derive(Clone)]
pub struct ConcatIter<I, const N: usize> {
    current: I,
    rest: array::IntoIter<I, N>,
}

impl<I, const N: usize> ConcatIter<I, N> {
    #[inline]
    fn parts(self) -> impl DoubleEndedIterator<Item = I> {
        iter::once(self.current).chain(self.rest)
    }

    #[inline]
    fn step<T>(&mut self, mut take: impl FnMut(&mut I) -> Option<T>) -> Option<T> {
        loop {
            if let Some(item) = take(&mut self.current) {
                return Some(item);
            }
            self.current = self.rest.next()?;
        }
    }

    #[inline]
    fn step_back<T>(&mut self, mut take: impl FnMut(&mut I) -> Option<T>) -> Option<T> {
        while let Some(last) = self.rest.as_mut_slice().last_mut() {
            if let Some(item) = take(last) {
                return Some(item);
            }
            self.rest.next_back();
        }
        take(&mut self.current)
    }
}

impl<S: IntoIterator, const N: usize> Segment for Composite<Concat<S, N>> {
    type Item = S::Item;
    type Iter = ConcatIter<S::IntoIter, N>;

    #[inline]
    fn start(self) -> Self::Iter {
        self.0.into_iter()
    }

    #[inline]
    fn nth(parts: &mut Self::Iter, n: &mut usize) -> Option<S::Item> {
        parts.step(|part| skip::nth(part, n))
    }
}

impl<S: IntoIterator<IntoIter: DoubleEndedIterator>, const N: usize> SegmentBack
    for Composite<Concat<S, N>>
{
    #[inline]
    fn nth_back(parts: &mut Self::Iter, n: &mut usize) -> Option<S::Item> {
        parts.step_back(|part| skip::nth(&mut part.rev(), n))
    }
}

impl<I: Iterator, const N: usize> Iterator for ConcatIter<I, N> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.step(I::next)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.rest.as_slice().iter().map(I::size_hint).fold(self.current.size_hint(), add_hints)
    }

    #[inline]
    fn nth(&mut self, mut n: usize) -> Option<Self::Item> {
        self.step(|part| skip::nth(part, &mut n))
    }

    #[inline]
    fn count(self) -> usize {
        self.parts().map(I::count).sum()
    }

    #[inline]
    fn last(self) -> Option<Self::Item> {
        self.parts().fold(None, |last, part| part.last().or(last))
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, mut f: F) -> Acc {
        self.parts().fold(acc, |acc, part| part.fold(acc, &mut f))
    }
}

impl<I: DoubleEndedIterator, const N: usize> DoubleEndedIterator for ConcatIter<I, N> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step_back(I::next_back)
    }

    #[inline]
    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        self.step_back(|part| skip::nth(&mut part.rev(), &mut n))
    }

    #[inline]
    fn rfold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, mut f: F) -> Acc {
        self.parts().rfold(acc, |acc, part| part.rfold(acc, &mut f))
    }
}

impl<I: ExactSizeIterator, const N: usize> ExactSizeIterator for ConcatIter<I, N> {}

impl<I: FusedIterator, const N: usize> FusedIterator for ConcatIter<I, N> {}
