//! Applies a [`Convert`] to a field or to each element of a source.

use core::iter::FusedIterator;
use core::marker::PhantomData;

use crate::aggregate::convert::Convert;

/// The elements of what the conversion `F` makes of a field.
pub struct Through<H, F>(pub H, pub F);

impl<H, F: Convert<H, Out: IntoIterator>> IntoIterator for Through<H, F> {
    type Item = <F::Out as IntoIterator>::Item;
    type IntoIter = <F::Out as IntoIterator>::IntoIter;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        F::apply(self.0).into_iter()
    }
}

/// What the conversion `F` makes of each element of a source.
pub struct Map<S, F>(pub S, pub F);

impl<S: IntoIterator, F: Convert<S::Item>> IntoIterator for Map<S, F> {
    type Item = F::Out;
    type IntoIter = MapIter<S::IntoIter, F>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        MapIter::new(self.0.into_iter())
    }
}

pub struct MapIter<I, F> {
    iter: I,
    conversion: PhantomData<F>,
}

impl<I, F> MapIter<I, F> {
    #[inline]
    pub(crate) fn new(iter: I) -> Self {
        Self { iter, conversion: PhantomData }
    }
}

impl<I: Clone, F> Clone for MapIter<I, F> {
    fn clone(&self) -> Self {
        Self::new(self.iter.clone())
    }
}

impl<I: Iterator, F: Convert<I::Item>> Iterator for MapIter<I, F> {
    type Item = F::Out;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.iter.next().map(F::apply)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.iter.nth(n).map(F::apply)
    }

    #[inline]
    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut test: P) -> Option<Self::Item> {
        self.find_map(|item| Some(item).filter(&mut test))
    }

    #[inline]
    fn find_map<B, G: FnMut(Self::Item) -> Option<B>>(&mut self, mut f: G) -> Option<B> {
        self.iter.find_map(|item| f(F::apply(item)))
    }

    #[inline]
    fn count(self) -> usize {
        self.iter.count()
    }

    #[inline]
    fn last(self) -> Option<Self::Item> {
        self.iter.last().map(F::apply)
    }

    #[inline]
    fn fold<Acc, G: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: G) -> Acc {
        self.iter.map(F::apply).fold(acc, f)
    }

    #[inline]
    fn collect<C: FromIterator<Self::Item>>(self) -> C {
        self.iter.map(F::apply).collect()
    }
}

impl<I: DoubleEndedIterator, F: Convert<I::Item>> DoubleEndedIterator for MapIter<I, F> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.iter.next_back().map(F::apply)
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.iter.nth_back(n).map(F::apply)
    }

    #[inline]
    fn rfold<Acc, G: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: G) -> Acc {
        self.iter.map(F::apply).rfold(acc, f)
    }
}

impl<I: ExactSizeIterator, F: Convert<I::Item>> ExactSizeIterator for MapIter<I, F> {}

impl<I: FusedIterator, F: Convert<I::Item>> FusedIterator for MapIter<I, F> {}
