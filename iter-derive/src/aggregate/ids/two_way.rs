//! `next_back` for walks that the tree engines do not run. A list follows `prev` if it has that, and any
//! other walk collects all that is left.

#[cfg(feature = "alloc")]
use alloc::collections::VecDeque;
use core::iter::FusedIterator;

use super::Shape;
use super::closure::{Ids, Starts};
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

impl<F: Find<Id = Id>, Id: Clone, N: Ids<F::Node, Id>, P: Ids<F::Node, Id>> Shape<F, Id, ()>
    for TwoWay<N, P>
{
    type Iter = Gathering<Ends<F, N, P, Id, F::Found>>;

    #[inline]
    fn walk(self, mut finder: F, mut starts: Starts<Id>) -> Self::Iter {
        let (front, back) = (starts.next(), starts.end.take());
        let last = back.as_ref().map(|id| finder.find(id, N::VIEW));
        Gathering::new(Ends {
            finder,
            next: self.0,
            prev: self.1,
            front,
            starts,
            back,
            last,
            taken: None,
        })
    }
}

/// A list that is walked from both ends, until those meet.
#[derive(Clone)]
pub struct Ends<F, N, P, Id, Found> {
    finder: F,
    next: N,
    prev: P,
    /// `None` at the end of the walk.
    front: Option<Id>,
    /// The heads of further lists. If there are any, `back` and `last` are `None`.
    starts: Starts<Id>,
    back: Option<Id>,
    /// The node after which the list ends.
    last: Option<Found>,
    /// The latest node that was taken from the back.
    taken: Option<Found>,
}

impl<F: Find<Id = Id>, Id: Clone, N: Ids<F::Node, Id>, P> Ends<F, N, P, Id, F::Found> {
    /// The node of `front`, unless the walk has ended.
    #[inline]
    fn first(&mut self) -> Option<F::Found> {
        let found = self.finder.find(self.front.as_ref()?, N::VIEW);
        if self.taken.as_ref().is_some_and(|taken| F::is_same(taken, &found)) {
            self.front = None;
            return None;
        }
        Some(found)
    }
}

impl<F: Find<Id = Id>, Id: Clone, N: Ids<F::Node, Id>, P> Iterator for Ends<F, N, P, Id, F::Found> {
    type Item = (Id, F::Ref);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let found = self.first()?;
        let (id, node) = (self.front.take()?, self.finder.node(&found));
        if !self.last.as_ref().is_some_and(|last| F::is_same(last, &found)) {
            self.front = self.next.one(&id, &node).or_else(|| self.starts.next());
        }
        Some((id, node))
    }
}

impl<F: Find<Id = Id>, Id: Clone, N: Ids<F::Node, Id>, P: Ids<F::Node, Id>> Shortcut
    for Ends<F, N, P, Id, F::Found>
{
    #[inline]
    fn take_last(&mut self) -> Option<Self::Item> {
        self.first()?;
        let id = self.back.take()?;
        let found = self.finder.find(&id, N::VIEW);
        let node = self.finder.node(&found);
        (self.back, self.taken) = (self.prev.one(&id, &node), Some(found));
        Some((id, node))
    }
}
