//! The owned mode of a `cloned` wrapper, whose `Drop` may be what unlinks its nodes.

use alloc::rc::Rc;
use core::iter::FusedIterator;

/// A source or its iterator, and the wrapper that it came from. That is dropped last, so its `Drop`
/// finds the nodes as they were, with no handle of ours on them.
pub struct Outliving<S, Owner>(S, Option<Rc<Owner>>);

impl<S, Owner> Outliving<S, Owner> {
    /// A wrapper without a `Drop` goes at once, which leaves the nodes to be dropped without
    /// recursion by the walk.
    pub fn new(source: S, owner: Owner, has_drop: bool) -> Self {
        Self(source, has_drop.then(|| Rc::new(owner)))
    }
}

pub struct OutlivingIter<I, Owner>(Outliving<I, Owner>);

impl<S: IntoIterator, Owner> IntoIterator for Outliving<S, Owner> {
    type Item = S::Item;
    type IntoIter = OutlivingIter<S::IntoIter, Owner>;

    fn into_iter(self) -> Self::IntoIter {
        OutlivingIter(Outliving(self.0.into_iter(), self.1))
    }
}

impl<I: Clone, Owner> Clone for OutlivingIter<I, Owner> {
    fn clone(&self) -> Self {
        Self(Outliving(self.0.0.clone(), self.0.1.clone()))
    }
}

impl<I: Iterator, Owner> Iterator for OutlivingIter<I, Owner> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.0.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.0.size_hint()
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, I::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        self.0.0.fold(acc, f)
    }
}

impl<I: DoubleEndedIterator, Owner> DoubleEndedIterator for OutlivingIter<I, Owner> {
    #[inline]
    fn next_back(&mut self) -> Option<I::Item> {
        self.0.0.next_back()
    }
}

impl<I: ExactSizeIterator, Owner> ExactSizeIterator for OutlivingIter<I, Owner> {}

impl<I: FusedIterator, Owner> FusedIterator for OutlivingIter<I, Owner> {}
