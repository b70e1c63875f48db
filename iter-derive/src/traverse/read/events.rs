//! A walk that also tells where each value ends.

use core::fmt;
use core::iter::FusedIterator;

use super::Walk;
use super::path::Trail;
use crate::traverse::Traverse;
use crate::traverse::key::Key;
use crate::traverse::tag::Searchable;

/// The start or the end of a value, as [`Walk::events`] yields it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Event<T> {
    /// Before all that is inside it.
    Enter(T),
    /// After all that is inside it.
    Leave(T),
}

/// An iterator over the start and the end of every `T` inside a value.
///
/// Created by [`Walk::events`].
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Events<'a, T, R: ?Sized, P: Trail<'a> = ()> {
    walk: Walk<'a, T, R, P>,
    is_leaving: bool,
}

impl<'a, T, R: ?Sized, P: Trail<'a>> Events<'a, T, R, P> {
    pub(super) const fn new(walk: Walk<'a, T, R, P>) -> Self {
        Self { walk, is_leaving: false }
    }

    /// After an [`Event::Enter`], goes straight to its [`Event::Leave`]. Otherwise does nothing.
    pub fn skip_children(&mut self) {
        if !self.is_leaving {
            self.walk.skip_children();
        }
    }
}

impl<'a, 's: 'a, T, R, P> Iterator for Events<'a, T, R, P>
where
    T: Searchable<'s>,
    R: Traverse<'s> + ?Sized,
    P: Trail<'a, Key: Key<'a, 's>>,
{
    type Item = Event<&'a T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let stays_open = self.walk.peek().map_or(0, |(_, depth)| depth);
        self.is_leaving = self.walk.open > stays_open;
        if !self.is_leaving {
            return self.walk.next().map(Event::Enter);
        }
        self.walk.open -= 1;
        Some(Event::Leave(self.walk.by_depth[self.walk.open]))
    }
}

impl<'a, T, R: ?Sized, P: Trail<'a>> FusedIterator for Events<'a, T, R, P> where Self: Iterator {}

impl<'a, T, R: ?Sized, P: Trail<'a>> Clone for Events<'a, T, R, P> {
    fn clone(&self) -> Self {
        Self { walk: self.walk.clone(), ..*self }
    }
}

impl<'a, T, R: ?Sized, P: Trail<'a>> fmt::Debug for Events<'a, T, R, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Events").finish_non_exhaustive()
    }
}
