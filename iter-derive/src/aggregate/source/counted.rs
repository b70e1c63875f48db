//! A source whose length a `len` field knows.

use core::iter::FusedIterator;

/// The count comes first, to be read before the source takes the value apart.
pub struct Counted<S>(pub usize, pub S);

impl<S: IntoIterator> IntoIterator for Counted<S> {
    type Item = S::Item;
    type IntoIter = CountedIter<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        CountedIter { iter: self.1.into_iter(), remaining: self.0 }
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
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        self.remaining = self.remaining.saturating_sub(n).saturating_sub(1);
        self.iter.nth(n)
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
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        self.remaining = self.remaining.saturating_sub(n).saturating_sub(1);
        self.iter.nth_back(n)
    }

    #[inline]
    fn rfold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        self.iter.rfold(acc, f)
    }
}

impl<I: Iterator> ExactSizeIterator for CountedIter<I> {}

impl<I: FusedIterator> FusedIterator for CountedIter<I> {}
