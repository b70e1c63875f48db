//! Two sources of different types, one after the other.

use core::iter::FusedIterator;

use super::add_hints;
use super::skip::{Composite, Segment, SegmentBack};

pub struct Chain<A, B>(pub A, pub B);

impl<A: Segment, B: Segment<Item = A::Item>> IntoIterator for Chain<A, B> {
    type Item = A::Item;
    type IntoIter = ChainIter<A, B>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        ChainIter { first: Some(self.0.start()), second: Some(self.1.start()) }
    }
}

/// Unlike `core::iter::Chain`, this is exact-size when its parts are.
pub struct ChainIter<A: Segment, B: Segment> {
    first: Option<A::Iter>,
    second: Option<B::Iter>,
}

impl<A: Segment<Iter: Clone>, B: Segment<Iter: Clone>> Clone for ChainIter<A, B> {
    fn clone(&self) -> Self {
        Self { first: self.first.clone(), second: self.second.clone() }
    }
}

/// Takes a step in a part, and forgets the part once it ends so that it is not asked again.
#[inline]
fn step<I, T>(part: &mut Option<I>, take: impl FnOnce(&mut I) -> Option<T>) -> Option<T> {
    let item = take(part.as_mut()?);
    if item.is_none() {
        *part = None;
    }
    item
}

impl<A: Segment, B: Segment<Item = A::Item>> Segment for Composite<Chain<A, B>> {
    type Item = A::Item;
    type Iter = ChainIter<A, B>;

    #[inline]
    fn start(self) -> Self::Iter {
        self.0.into_iter()
    }

    #[inline]
    fn nth(chain: &mut Self::Iter, n: &mut usize) -> Option<A::Item> {
        step(&mut chain.first, |first| A::nth(first, n))
            .or_else(|| B::nth(chain.second.as_mut()?, n))
    }
}

impl<A: SegmentBack, B: SegmentBack<Item = A::Item>> SegmentBack for Composite<Chain<A, B>> {
    #[inline]
    fn nth_back(chain: &mut Self::Iter, n: &mut usize) -> Option<A::Item> {
        step(&mut chain.second, |second| B::nth_back(second, n))
            .or_else(|| A::nth_back(chain.first.as_mut()?, n))
    }
}

impl<A: Segment, B: Segment<Item = A::Item>> Iterator for ChainIter<A, B> {
    type Item = A::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        step(&mut self.first, Iterator::next).or_else(|| self.second.as_mut()?.next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        add_hints(
            self.first.as_ref().map_or((0, Some(0)), Iterator::size_hint),
            self.second.as_ref().map_or((0, Some(0)), Iterator::size_hint),
        )
    }

    #[inline]
    fn nth(&mut self, mut n: usize) -> Option<Self::Item> {
        step(&mut self.first, |first| A::nth(first, &mut n))
            .or_else(|| self.second.as_mut()?.nth(n))
    }

    #[inline]
    fn count(self) -> usize {
        self.first.map_or(0, Iterator::count) + self.second.map_or(0, Iterator::count)
    }

    #[inline]
    fn last(self) -> Option<Self::Item> {
        let first = self.first.and_then(Iterator::last);
        self.second.and_then(Iterator::last).or(first)
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, mut acc: Acc, mut f: F) -> Acc {
        if let Some(first) = self.first {
            acc = first.fold(acc, &mut f);
        }
        match self.second {
            Some(second) => second.fold(acc, f),
            None => acc,
        }
    }
}

impl<A: SegmentBack, B: SegmentBack<Item = A::Item>> DoubleEndedIterator for ChainIter<A, B> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        step(&mut self.second, DoubleEndedIterator::next_back)
            .or_else(|| self.first.as_mut()?.next_back())
    }

    #[inline]
    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        step(&mut self.second, |second| B::nth_back(second, &mut n))
            .or_else(|| self.first.as_mut()?.nth_back(n))
    }

    #[inline]
    fn rfold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, mut acc: Acc, mut f: F) -> Acc {
        if let Some(second) = self.second {
            acc = second.rfold(acc, &mut f);
        }
        match self.first {
            Some(first) => first.rfold(acc, f),
            None => acc,
        }
    }
}

impl<A, B> ExactSizeIterator for ChainIter<A, B>
where
    A: Segment<Iter: ExactSizeIterator>,
    B: Segment<Item = A::Item, Iter: ExactSizeIterator>,
{
}

impl<A, B> FusedIterator for ChainIter<A, B>
where
    A: Segment<Iter: FusedIterator>,
    B: Segment<Item = A::Item, Iter: FusedIterator>,
{
}
