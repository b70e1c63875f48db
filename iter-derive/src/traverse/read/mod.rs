//! The walks by shared reference.

mod batch;
mod events;
mod fold;
mod path;

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;

use self::batch::Batches;
pub use self::events::{Event, Events};
use self::path::Trail;
pub use self::path::{Step, WithPath};
use super::Traverse;
use super::key::Key;
use super::tag::Searchable;

/// An iterator over every `T` inside a value of type `R`, in pre-order.
///
/// Created by [`Traverse::walk`]. `P` is [`WithPath`] after [`with_path`](Self::with_path). It reads
/// std's containers a little ahead of the caller, and never another crate's. It is not `Send`.
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Walk<'a, T, R: ?Sized, P: Trail<'a> = ()> {
    root: &'a R,
    has_started: bool,
    batches: Batches<'a, T, P>,
    /// The last one yielded at each depth. The first `open` are the last of all and its ancestors.
    by_depth: Vec<&'a T>,
    open: usize,
    /// How many had been yielded at each `skip_children`, so that `with_path` can retrace the walk.
    skips: Vec<usize>,
}

impl<'a, T, R: ?Sized, P: Trail<'a>> Walk<'a, T, R, P> {
    #[inline]
    pub(super) fn new(root: &'a R) -> Self {
        Self {
            root,
            has_started: false,
            batches: Batches::new(),
            by_depth: Vec::new(),
            open: 0,
            skips: Vec::new(),
        }
    }

    /// Returns how many `T`s are around the last one yielded.
    #[inline]
    pub const fn depth(&self) -> usize {
        self.open.saturating_sub(1)
    }

    /// Returns the `T`s around the last one yielded, outermost first.
    #[inline]
    pub fn ancestors(&self) -> &[&'a T] {
        &self.by_depth[..self.depth()]
    }

    /// Does not enter the last one yielded.
    pub fn skip_children(&mut self) {
        let yielded = self.batches.taken();
        if self.open > 0 && self.skips.last() != Some(&yielded) {
            self.skips.push(yielded);
            self.batches.skip_below(self.depth());
        }
    }

    /// Returns the rest of the walk as an event at the start and at the end of each `T`.
    #[inline]
    pub const fn events(self) -> Events<'a, T, R, P> {
        Events::new(self)
    }

    /// The next one and its depth, without taking it.
    #[inline(always)]
    fn peek<'s: 'a>(&mut self) -> Option<(&'a T, usize)>
    where
        T: Searchable<'s>,
        R: Traverse<'s>,
        P::Key: Key<'a, 's>,
    {
        self.batches.peek().or_else(|| {
            let root = (!core::mem::replace(&mut self.has_started, true)).then_some(self.root);
            self.batches.refill(root);
            self.batches.peek()
        })
    }
}

impl<'a, T, R: ?Sized> Walk<'a, T, R> {
    /// Returns the same walk with [`path`](Self::path), in which the keys of type `K` appear.
    ///
    /// A walk that has begun is retraced from its start to where it stands.
    pub fn with_path<K>(self) -> Walk<'a, T, R, WithPath<'a, K>>
    where
        Walk<'a, T, R, WithPath<'a, K>>: Iterator,
    {
        let (mut walk, mut skips) = (Walk::new(self.root), self.skips.iter().peekable());
        for yielded in 1..=self.batches.taken() {
            walk.next();
            if skips.next_if_eq(&&yielded).is_some() {
                walk.skip_children();
            }
        }
        if self.has_started && self.open == 0 {
            walk.next();
        }
        walk
    }
}

impl<'a, T, R: ?Sized, K> Walk<'a, T, R, WithPath<'a, K>> {
    /// Returns the steps from the start to the last one yielded.
    #[inline]
    pub fn path(&self) -> &[Step<'a, K>] {
        if self.open == 0 { &[] } else { &self.batches.trail.0 }
    }
}

impl<'a, 's: 'a, T, R, P> Iterator for Walk<'a, T, R, P>
where
    T: Searchable<'s>,
    R: Traverse<'s> + ?Sized,
    P: Trail<'a, Key: Key<'a, 's>>,
{
    type Item = &'a T;

    #[inline(always)]
    fn next(&mut self) -> Option<&'a T> {
        let Some((target, depth)) = self.peek() else {
            self.open = 0;
            return None;
        };
        self.batches.advance();
        match self.by_depth.get_mut(depth) {
            Some(last) => *last = target,
            None => self.by_depth.push(target),
        }
        self.open = depth + 1;
        Some(target)
    }

    #[inline]
    fn fold<B, F: FnMut(B, &'a T) -> B>(self, mut acc: B, mut f: F) -> B {
        if !self.has_started {
            return fold::fold(self.root, acc, f);
        }
        for target in self {
            acc = f(acc, target);
        }
        acc
    }
}

impl<'a, T, R: ?Sized, P: Trail<'a>> FusedIterator for Walk<'a, T, R, P> where Self: Iterator {}

impl<'a, T, R: ?Sized, P: Trail<'a>> Clone for Walk<'a, T, R, P> {
    fn clone(&self) -> Self {
        Self {
            batches: self.batches.clone(),
            by_depth: self.by_depth[..self.open].to_vec(),
            skips: self.skips.clone(),
            ..*self
        }
    }
}

impl<'a, T, R: ?Sized, P: Trail<'a>> fmt::Debug for Walk<'a, T, R, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Walk").field("depth", &self.depth()).finish_non_exhaustive()
    }
}
