//! The items of a source that pass a test.

use core::iter::{self, FusedIterator};

use crate::aggregate::closure::Test;

pub struct Filter<S, F>(pub S, pub F);

impl<S: IntoIterator, F: Test<S::Item>> IntoIterator for Filter<S, F> {
    type Item = S::Item;
    type IntoIter = FilterIter<S::IntoIter, F>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        FilterIter { iter: self.0.into_iter(), keep: self.1 }
    }
}

#[derive(Clone)]
pub struct FilterIter<I, F> {
    iter: I,
    keep: F,
}

// std's `Filter` does the work, since it reaches specializations that are closed to this crate.
impl<I: Iterator, F: Test<I::Item>> FilterIter<I, F> {
    #[inline]
    fn as_std(&mut self) -> iter::Filter<&mut I, impl FnMut(&I::Item) -> bool> {
        self.iter.by_ref().filter(|item| self.keep.test(item))
    }

    #[inline]
    fn into_std(self) -> iter::Filter<I, impl FnMut(&I::Item) -> bool> {
        let mut keep = self.keep;
        self.iter.filter(move |item| keep.test(item))
    }
}

impl<I: Iterator, F: Test<I::Item>> Iterator for FilterIter<I, F> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.iter.find(|item| self.keep.test(item))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.as_std().nth(n)
    }

    #[inline]
    fn count(self) -> usize {
        self.into_std().count()
    }

    #[inline]
    fn fold<Acc, G: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: G) -> Acc {
        self.into_std().fold(acc, f)
    }

    #[inline]
    fn collect<C: FromIterator<Self::Item>>(self) -> C {
        self.into_std().collect()
    }
}

impl<I: DoubleEndedIterator, F: Test<I::Item>> DoubleEndedIterator for FilterIter<I, F> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.iter.rfind(|item| self.keep.test(item))
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.as_std().nth_back(n)
    }

    #[inline]
    fn rfold<Acc, G: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: G) -> Acc {
        self.into_std().rfold(acc, f)
    }
}

impl<I: FusedIterator, F: Test<I::Item>> FusedIterator for FilterIter<I, F> {}
