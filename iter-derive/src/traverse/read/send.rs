//! [`SendWalk`], a walk that holds nothing but references to what it yields.

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;

use crate::traverse::children::{Children, Parent};
use crate::traverse::sought::searchable::Searchable;

/// The rest of a [`Walk`](crate::Walk), as an iterator that is `Send` where `T` is `Sync`.
///
/// Created by [`Walk::into_send`](crate::Walk::into_send). It lists all the children of a `T` before it yields
/// the first, so its memory grows with the width of the value too.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct SendWalk<'a, T: ?Sized> {
    /// The last one yielded, unless its children are listed already or skipped.
    unentered: Option<&'a T>,
    /// The depth of those children, or 0 if there is no last one.
    open: usize,
    /// Those that are known, each with its depth. The last comes first.
    waiting: Vec<(&'a T, usize)>,
}

impl<'a, T: ?Sized> SendWalk<'a, T> {
    pub(super) fn new(open: usize, mut waiting: Vec<(&'a T, usize)>) -> Self {
        waiting.reverse();
        Self { unentered: None, open, waiting }
    }

    /// Does not enter the last one yielded.
    pub fn skip_children(&mut self) {
        self.unentered = None;
        while self.waiting.last().is_some_and(|&(_, depth)| self.open > 0 && depth >= self.open) {
            self.waiting.pop();
        }
    }
}

impl<'a, 's: 'a, T: Searchable<'s> + ?Sized> Iterator for SendWalk<'a, T> {
    type Item = &'a T;

    #[inline]
    fn next(&mut self) -> Option<&'a T> {
        let known = self.waiting.len();
        Children::<_, T>::new(self.unentered.take().map(Parent::Target))
            .for_each(|child| self.waiting.push((child, self.open)));
        self.waiting[known..].reverse();
        let (target, depth) = self.waiting.pop()?;
        self.unentered = Some(target);
        self.open = depth + 1;
        Some(target)
    }
}

impl<T: ?Sized> FusedIterator for SendWalk<'_, T> where Self: Iterator {}

impl<T: ?Sized> Clone for SendWalk<'_, T> {
    fn clone(&self) -> Self {
        Self { waiting: self.waiting.clone(), ..*self }
    }
}

impl<T: ?Sized> fmt::Debug for SendWalk<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SendWalk").finish_non_exhaustive()
    }
}
