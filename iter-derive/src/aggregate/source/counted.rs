//! A source whose length a `len` field knows.

use core::iter::FusedIterator;

pub struct Counted<S>(pub S, pub usize);

impl<S: IntoIterator> IntoIterator for Counted<S> {
    type Item = S::Item;
    type IntoIter = CountedIter<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        CountedIter { iter: self.0.into_iter(), remaining: self.1 }
    }
}

/// The count feeds the size hint only, so a wrong one never adds or loses an item.
#[derive(Clone)]
pub struct CountedIter<I> {
    iter: I,
    remaining: usize,
}

impl<I: Iterator> Iterator for CountedIter<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.remaining = self.remaining.saturating_sub(1);
        self.iter.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        self.iter.fold(acc, f)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for CountedIter<I> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.remaining = self.remaining.saturating_sub(1);
        self.iter.next_back()
    }

    #[inline]
    fn rfold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        self.iter.rfold(acc, f)
    }
}

impl<I: Iterator> ExactSizeIterator for CountedIter<I> {}

impl<I: FusedIterator> FusedIterator for CountedIter<I> {}
