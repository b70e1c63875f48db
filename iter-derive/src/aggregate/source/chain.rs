//! Two sources of different types, one after the other.

use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::add_hints;
use super::skip::{ByParts, Segment, Skip, SkipBack};

pub struct Chain<A, B>(pub A, pub B);

impl<A, B> IntoIterator for Chain<A, B>
where
    A: Segment<Skip: Skip<A::Iter>>,
    B: Segment<Item = A::Item, Skip: Skip<B::Iter>>,
{
    type Item = A::Item;
    type IntoIter = ChainIter<A::Iter, B::Iter, A::Skip, B::Skip>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        ChainIter { first: Some(self.0.start()), second: Some(self.1.start()), skip: PhantomData }
    }
}

/// Unlike `core::iter::Chain`, this is exact-size when its parts are. `S` and `T` skip in them.
#[derive(Clone)]
pub struct ChainIter<A, B, S, T> {
    first: Option<A>,
    second: Option<B>,
    skip: PhantomData<(S, T)>,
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

impl<A, B, S, T> Skip<ChainIter<A, B, S, T>> for ByParts
where
    A: Iterator,
    B: Iterator<Item = A::Item>,
    S: Skip<A>,
    T: Skip<B>,
{
    #[inline]
    fn nth(chain: &mut ChainIter<A, B, S, T>, n: &mut usize) -> Option<A::Item> {
        step(&mut chain.first, |first| S::nth(first, n))
            .or_else(|| T::nth(chain.second.as_mut()?, n))
    }
}

impl<A, B, S, T> SkipBack<ChainIter<A, B, S, T>> for ByParts
where
    A: Iterator,
    B: Iterator<Item = A::Item>,
    S: Skip<A> + SkipBack<A>,
    T: Skip<B> + SkipBack<B>,
{
    #[inline]
    fn nth_back(chain: &mut ChainIter<A, B, S, T>, n: &mut usize) -> Option<A::Item> {
        step(&mut chain.second, |second| T::nth_back(second, n))
            .or_else(|| S::nth_back(chain.first.as_mut()?, n))
    }
}

impl<A, B, S, T> Iterator for ChainIter<A, B, S, T>
where
    A: Iterator,
    B: Iterator<Item = A::Item>,
    S: Skip<A>,
    T: Skip<B>,
{
    type Item = A::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        step(&mut self.first, A::next).or_else(|| self.second.as_mut()?.next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        add_hints(
            self.first.as_ref().map_or((0, Some(0)), A::size_hint),
            self.second.as_ref().map_or((0, Some(0)), B::size_hint),
        )
    }

    #[inline]
    fn nth(&mut self, mut n: usize) -> Option<Self::Item> {
        step(&mut self.first, |first| S::nth(first, &mut n))
            .or_else(|| self.second.as_mut()?.nth(n))
    }

    #[inline]
    fn count(self) -> usize {
        self.first.map_or(0, A::count) + self.second.map_or(0, B::count)
    }

    #[inline]
    fn last(self) -> Option<Self::Item> {
        let first = self.first.and_then(A::last);
        self.second.and_then(B::last).or(first)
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

impl<A, B, S, T> DoubleEndedIterator for ChainIter<A, B, S, T>
where
    A: DoubleEndedIterator,
    B: DoubleEndedIterator<Item = A::Item>,
    S: Skip<A>,
    T: Skip<B> + SkipBack<B>,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        step(&mut self.second, B::next_back).or_else(|| self.first.as_mut()?.next_back())
    }

    #[inline]
    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        step(&mut self.second, |second| T::nth_back(second, &mut n))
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

impl<A: ExactSizeIterator, B: ExactSizeIterator, S, T> ExactSizeIterator for ChainIter<A, B, S, T> where
    Self: Iterator
{
}

impl<A: FusedIterator, B: FusedIterator, S, T> FusedIterator for ChainIter<A, B, S, T> where
    Self: Iterator
{
}
