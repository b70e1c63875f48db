//! `next_back` for walks that the tree engines do not run. A list follows `prev` if it has that, and any
//! other walk collects all that is left.

#[cfg(feature = "alloc")]
use alloc::collections::VecDeque;
use core::iter::FusedIterator;

use super::Shape;
use super::closure::{Ids, Starts};
use super::faults;
use super::finder::Find;

/// A fused iterator that may know its last item.
pub trait Shortcut: Iterator {
    /// Takes the last item if it is known. After a `None` there may still be items, from the front.
    #[inline]
    fn take_last(&mut self) -> Option<Self::Item> {
        None
    }
}

/// Makes an iterator double-ended, by collecting its items once it does not know its last one.
#[derive(Clone)]
pub struct Gathering<I: Iterator> {
    iter: I,
    #[cfg(feature = "alloc")]
    rest: VecDeque<I::Item>,
}

impl<I: Iterator> Gathering<I> {
    #[inline]
    pub(super) fn new(iter: I) -> Self {
        Self {
            iter,
            #[cfg(feature = "alloc")]
            rest: VecDeque::new(),
        }
    }
}

impl<I: Iterator> Iterator for Gathering<I> {
    type Item = I::Item;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<I::Item> {
        let next = self.iter.next();
        #[cfg(feature = "alloc")]
        let next = next.or_else(|| self.rest.pop_front());
        next
    }
}

impl<I: Shortcut> DoubleEndedIterator for Gathering<I> {
    #[inline]
    fn next_back(&mut self) -> Option<I::Item> {
        let last = self.iter.take_last();
        #[cfg(feature = "alloc")]
        let last = last.or_else(|| {
            self.rest.extend(&mut self.iter);
            self.rest.pop_back()
        });
        last
    }
}

impl<I: Iterator> FusedIterator for Gathering<I> {}

/// The closures of `next` and `prev`.
pub struct TwoWay<N, P>(pub N, pub P);

impl<F: Find<Id = Id>, Id: Clone + PartialEq, N: Ids<F::Node, Id>, P: Ids<F::Node, Id>>
    Shape<F, Id, ()> for TwoWay<N, P>
{
    type Iter = Gathering<Ends<F, N, P, Id>>;

    #[inline]
    fn walk(self, finder: F, mut starts: Starts<Id>) -> Self::Iter {
        let Self(next, prev) = self;
        let front = starts.next();
        let back = starts.end.take();
        let has_last = back.is_some();
        Gathering::new(Ends { finder, next, prev, front, back, has_last, starts, taken: 0 })
    }
}

/// A list that is walked from both ends, until those meet.
#[derive(Clone)]
pub struct Ends<F, N, P, Id> {
    finder: F,
    next: N,
    prev: P,
    /// Both are `None` once they have met. One alone is `None` if its link came to an end before that.
    front: Option<Id>,
    back: Option<Id>,
    /// False if `last` gave no id or was not asked, and then there is no `back`.
    has_last: bool,
    /// The heads of further lists. If there are any, `last` is not asked.
    starts: Starts<Id>,
    /// How many nodes of this list have been yielded.
    taken: usize,
}

impl<F: Find<Id = Id>, Id, N: Ids<F::Node, Id>, P> Ends<F, N, P, Id> {
    #[inline]
    fn check_ends(&self) {
        if self.has_last && self.front.is_some() != self.back.is_some() {
            faults::ends_apart(N::VIEW);
        }
    }

    #[inline]
    fn take_node(&mut self, id: &Id) -> F::Ref {
        let found = self.finder.find(id, N::VIEW);
        if self.taken >= self.starts.most_nodes {
            faults::cycle(N::VIEW);
        }
        self.taken += 1;
        self.finder.node(&found)
    }
}

impl<F: Find<Id = Id>, Id: Clone + PartialEq, N: Ids<F::Node, Id>, P> Iterator
    for Ends<F, N, P, Id>
{
    type Item = (Id, F::Ref);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.check_ends();
        let id = self.front.take()?;
        let node = self.take_node(&id);
        if self.back.take_if(|back| *back == id).is_none() {
            self.front = self.next.one(&id, &node).or_else(|| {
                self.taken = 0;
                self.starts.next()
            });
        }
        Some((id, node))
    }
}

impl<F: Find<Id = Id>, Id: Clone + PartialEq, N: Ids<F::Node, Id>, P: Ids<F::Node, Id>> Shortcut
    for Ends<F, N, P, Id>
{
    #[inline]
    fn take_last(&mut self) -> Option<Self::Item> {
        self.check_ends();
        let id = self.back.take()?;
        let node = self.take_node(&id);
        if self.front.take_if(|front| *front == id).is_none() {
            self.back = self.prev.one(&id, &node);
        }
        Some((id, node))
    }
}
