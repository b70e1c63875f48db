//! Two sources of different types, one after the other.

use core::iter::FusedIterator;

use super::{add_hints, nth_of_part};

pub struct Chain<A, B>(pub A, pub B);

impl<A: IntoIterator, B: IntoIterator<Item = A::Item>> IntoIterator for Chain<A, B> {
    type Item = A::Item;
    type IntoIter = ChainIter<A::IntoIter, B::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        ChainIter { first: Some(self.0.into_iter()), second: Some(self.1.into_iter()) }
    }
}

/// Unlike `core::iter::Chain`, this is exact-size when its parts are.
#[derive(Clone)]
pub struct ChainIter<A, B> {
    first: Option<A>,
    second: Option<B>,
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

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for ChainIter<A, B> {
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
        step(&mut self.first, |first| nth_of_part(first, &mut n))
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

impl<A, B> DoubleEndedIterator for ChainIter<A, B>
where
    A: DoubleEndedIterator,
    B: DoubleEndedIterator<Item = A::Item>,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        step(&mut self.second, B::next_back).or_else(|| self.first.as_mut()?.next_back())
    }

    #[inline]
    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        step(&mut self.second, |second| nth_of_part(second.rev(), &mut n))
            .or_else(|| self.first.as_mut()?.nth_back(n))
    }

    #[inline]
    fn rfold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        ChainIter { first: self.second.map(B::rev), second: self.first.map(A::rev) }.fold(acc, f)
    }
}

impl<A, B> ExactSizeIterator for ChainIter<A, B>
where
    A: ExactSizeIterator,
    B: ExactSizeIterator<Item = A::Item>,
{
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for ChainIter<A, B> {}
