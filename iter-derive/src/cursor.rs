//! An iterator that can look ahead and go back.

use core::cell::{OnceCell, RefCell};
use core::fmt;
use core::iter::FusedIterator;

use crate::aggregate::source::add_hints;
use crate::aggregate::source::skip;

/// An iterator with a position that can be read, saved and moved.
///
/// A cursor takes nothing from its iterator until it is asked, and looks at most one item ahead. A
/// clone of it is a saved position. Looking ahead needs only `&self`, so a cursor is not `Sync`.
///
/// ```
/// use iter_derive::Cursor;
///
/// let mut cursor = Cursor::new(["soup", "fish", "cake"]);
/// assert_eq!(cursor.next(), Some("soup"));
/// assert_eq!((cursor.index(), cursor.current()), (1, Some(&"fish")));
///
/// let saved = cursor.clone();
/// cursor.seek(10);
/// assert_eq!((cursor.index(), cursor.has_next()), (3, false));
/// cursor.reset();
/// assert_eq!((cursor.count(), saved.count()), (3, 2));
/// ```
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Cursor<I: Iterator> {
    start: I,
    rest: RefCell<I>,
    /// The result of the next step, once it is known. The end stays here, which fuses the cursor.
    ahead: OnceCell<Option<I::Item>>,
    index: usize,
}

impl<I: Iterator + Clone> Cursor<I> {
    /// Returns a cursor before the first item of `items`.
    pub fn new(items: impl IntoIterator<IntoIter = I>) -> Self {
        let start = items.into_iter();
        Self { rest: RefCell::new(start.clone()), start, ahead: OnceCell::new(), index: 0 }
    }

    /// Goes back to the first item.
    pub fn reset(&mut self) {
        self.rest.get_mut().clone_from(&self.start);
        self.ahead.take();
        self.index = 0;
    }

    /// Moves so that `next` returns the item at `index`, or to the end if there is no such item.
    ///
    /// Forward it uses the iterator's `nth`. Backward it starts again from the first item.
    pub fn seek(&mut self, index: usize) {
        if index < self.index {
            self.reset();
        }
        if index > self.index {
            self.nth(index - self.index - 1);
        }
    }
}

impl<I: Iterator> Cursor<I> {
    /// Returns what `next` would return, without moving.
    pub fn current(&self) -> Option<&I::Item> {
        // `get_or_init` is compiled for a first call that is rare, and here nearly each call is one.
        if self.ahead.get().is_none() {
            _ = self.ahead.set(self.rest.borrow_mut().next());
        }
        self.ahead.get()?.as_ref()
    }

    /// Returns whether `next` would return an item.
    pub fn has_next(&self) -> bool {
        self.current().is_some()
    }

    /// Returns how many items lie behind the cursor.
    pub const fn index(&self) -> usize {
        self.index
    }
}

impl<I: Iterator + Clone> Iterator for Cursor<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let item = self.ahead.take().unwrap_or_else(|| self.rest.get_mut().next());
        match item {
            Some(_) => self.index += 1,
            None => self.ahead = OnceCell::from(None),
        }
        item
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let rest = self.rest.borrow().size_hint();
        match self.ahead.get() {
            None => rest,
            Some(None) => (0, Some(0)),
            Some(Some(_)) => add_hints(rest, (1, Some(1))),
        }
    }

    fn nth(&mut self, mut n: usize) -> Option<I::Item> {
        if n > 0 && self.ahead.get().is_some() {
            self.next()?;
            n -= 1;
        }
        if n == 0 {
            return self.next();
        }
        // A failed `nth` does not say how far it got, so it covers only what the size hint promises.
        let rest = self.rest.get_mut();
        let promised = rest.size_hint().0.min(n);
        let mut missing = n - promised;
        let item = if promised > 0 && rest.nth(promised - 1).is_none() {
            self.index = self.start.clone().count().max(self.index);
            None
        } else {
            let item = skip::nth(rest, &mut missing);
            self.index += if item.is_some() { n + 1 } else { n - missing };
            item
        };
        if item.is_none() {
            self.ahead = OnceCell::from(None);
        }
        item
    }
}

impl<I: ExactSizeIterator + Clone> ExactSizeIterator for Cursor<I> {}

impl<I: Iterator + Clone> FusedIterator for Cursor<I> {}

impl<I: Iterator<Item: Clone> + Clone> Clone for Cursor<I> {
    fn clone(&self) -> Self {
        Self {
            start: self.start.clone(),
            rest: self.rest.clone(),
            ahead: self.ahead.clone(),
            index: self.index,
        }
    }
}

impl<I: Iterator> fmt::Debug for Cursor<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor").field("index", &self.index).finish_non_exhaustive()
    }
}
