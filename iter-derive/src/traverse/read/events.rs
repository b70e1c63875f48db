//! A walk that also tells where each value ends.

use core::fmt;
use core::iter::FusedIterator;

use super::Walk;
use super::path::Trail;
use crate::traverse::Traverse;
use crate::traverse::sink::key::Key;
use crate::traverse::sought::hit::Hit;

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
pub struct Events<'a, T: ?Sized, R: ?Sized, P: Trail<'a> = (), H = &'a T> {
    walk: Walk<'a, T, R, P, H>,
    is_leaving: bool,
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> Events<'a, T, R, P, H> {
    pub(super) const fn new(walk: Walk<'a, T, R, P, H>) -> Self {
        Self { walk, is_leaving: false }
    }

    /// After an [`Event::Enter`], goes straight to its [`Event::Leave`]. Otherwise does nothing.
    pub fn skip_children(&mut self) {
        if !self.is_leaving {
            self.walk.skip_children();
        }
    }
}

impl<'a, 's: 'a, T: ?Sized, R, P, H> Iterator for Events<'a, T, R, P, H>
where
    H: Hit<'a, 's>,
    R: Traverse<'s> + ?Sized,
    P: Trail<'a, Key: Key<'a, 's>>,
{
    type Item = Event<H>;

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

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> FusedIterator for Events<'a, T, R, P, H> where
    Self: Iterator
{
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> Clone for Events<'a, T, R, P, H> {
    fn clone(&self) -> Self {
        Self { walk: self.walk.clone(), ..*self }
    }
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> fmt::Debug for Events<'a, T, R, P, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Events").finish_non_exhaustive()
    }
}
