//! The engines in the owned mode, which take apart what is left when they are dropped.

use core::iter::FusedIterator;

use crate::aggregate::tree::dismantle::despite_panic;

/// An engine that can give up its nodes one at a time.
pub trait Discard: Iterator {
    fn discard_rest(&mut self);

    /// As `fold`, but what a panic leaves over stays in `self`.
    fn fold_rest<Acc>(&mut self, acc: Acc, f: impl FnMut(Acc, Self::Item) -> Acc) -> Acc;
}

/// An engine in the owned mode.
///
/// The engines have no `Drop` of their own: it would make a borrowing iterator hold its borrow
/// until the end of its scope.
pub struct Draining<W: Discard>(pub(crate) W);

impl<W: Discard> Drop for Draining<W> {
    fn drop(&mut self) {
        despite_panic(&mut self.0, W::discard_rest);
    }
}

impl<W: Discard + Clone> Clone for Draining<W> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<W: Discard> Iterator for Draining<W> {
    type Item = W::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(mut self, acc: Acc, f: F) -> Acc {
        self.0.fold_rest(acc, f)
    }
}

impl<W: Discard + DoubleEndedIterator> DoubleEndedIterator for Draining<W> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.next_back()
    }
}

impl<W: Discard + FusedIterator> FusedIterator for Draining<W> {}

/// The source `S` of an engine, in the owned mode.
pub struct Owning<S>(pub S);
