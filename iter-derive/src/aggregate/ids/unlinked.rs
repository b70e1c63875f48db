//! A view that has `root` and no links, and so yields just the nodes that `root` names.

use core::iter::FusedIterator;

use super::Shape;
use super::closure::Starts;
use super::finder::Find;

/// Stands for the links of such a view. It has the name of the view, for a panic.
pub struct Unlinked(pub &'static str);

impl<F: Find<Id = Id>, Id> Shape<F, Id, ()> for Unlinked {
    type Iter = NamedNodes<F, Id>;

    #[inline]
    fn walk(self, finder: F, ids: Starts<Id>) -> Self::Iter {
        NamedNodes { finder, ids, view: self.0 }
    }
}

#[derive(Clone)]
pub struct NamedNodes<F, Id> {
    finder: F,
    ids: Starts<Id>,
    view: &'static str,
}

impl<F: Find<Id = Id>, Id> NamedNodes<F, Id> {
    #[inline]
    fn item(&mut self, id: Id) -> (Id, F::Ref) {
        let found = self.finder.find(&id, self.view);
        // In the mutable and owned modes, this panics at a node that was named before.
        self.finder.see(&found, false, self.view);
        (id, self.finder.node(&found))
    }
}

impl<F: Find<Id = Id>, Id> Iterator for NamedNodes<F, Id> {
    type Item = (Id, F::Ref);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.ids.next().map(|id| self.item(id))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.ids.size_hint()
    }
}

impl<F: Find<Id = Id>, Id> DoubleEndedIterator for NamedNodes<F, Id> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.ids.next_back().map(|id| self.item(id))
    }
}

impl<F: Find<Id = Id>, Id> ExactSizeIterator for NamedNodes<F, Id> {}
impl<F: Find<Id = Id>, Id> FusedIterator for NamedNodes<F, Id> {}
