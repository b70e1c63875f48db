//! The walks by shared reference.

mod batch;
mod events;
mod fold;
mod path;
mod send;

use alloc::vec::Vec;
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::ManuallyDrop;

use self::batch::{Batches, push};
pub use self::events::{Event, Events};
use self::fold::Fold;
use self::path::Trail;
pub use self::path::WithPath;
pub use self::send::SendWalk;
use crate::traverse::Traverse;
use crate::traverse::children::{Children, Parent};
use crate::traverse::sink::key::Key;
use crate::traverse::sink::step::Step;
use crate::traverse::sought::hit::Hit;

/// An iterator over every `T` inside a value of type `R`, in pre-order.
///
/// Created by [`Traverse::walk`]. `P` is [`WithPath`] after [`with_path`](Self::with_path), and `H` is
/// what it yields. An [`AnyOf`](crate::AnyOf) makes one whose `T` and `H` are both the enum.
///
/// It reads std's containers a little ahead of the caller, and never another crate's. It is not `Send`: see
/// [`into_send`](Self::into_send).
#[must_use = "iterators are lazy and do nothing unless consumed"]
pub struct Walk<'a, T: ?Sized, R: ?Sized, P: Trail<'a> = (), H = &'a T> {
    root: &'a R,
    has_started: bool,
    batches: Batches<'a, H, P>,
    /// The last one yielded at each depth. The first `open` are the last of all and its ancestors.
    by_depth: Vec<H>,
    open: usize,
    target: PhantomData<&'a T>,
}

/// The walk of an `AnyOf`.
#[inline]
pub fn walk_of<'a, H, R: ?Sized>(root: &'a R) -> Walk<'a, H, R, (), H> {
    Walk::new(root)
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H> Walk<'a, T, R, P, H> {
    #[inline]
    pub(super) fn new(root: &'a R) -> Self {
        Self {
            root,
            has_started: false,
            batches: Batches::new(),
            by_depth: Vec::new(),
            open: 0,
            target: PhantomData,
        }
    }
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> Walk<'a, T, R, P, H> {
    /// Returns how many `T`s are around the last one yielded.
    #[inline]
    pub const fn depth(&self) -> usize {
        self.open.saturating_sub(1)
    }

    /// Returns the `T`s around the last one yielded, outermost first.
    #[inline]
    pub fn ancestors(&self) -> &[H] {
        &self.by_depth[..self.depth()]
    }

    /// Does not enter the last one yielded.
    pub fn skip_children(&mut self) {
        if self.open > 0 {
            self.batches.skip_below(self.depth());
        }
    }

    /// Returns the outermost `T`s inside the start, or inside the last one yielded once the walk has
    /// begun. The start itself is left out, also where it is behind a pointer.
    #[inline(always)]
    pub fn children(self) -> Children<'a, H, R>
    where
        H: 'a,
    {
        if self.has_started {
            return Children::new(self.by_depth[..self.open].last().copied().map(Parent::Target));
        }
        // It owns nothing yet, and its drop would be a call.
        Children::new(Some(Parent::Start(ManuallyDrop::new(self).root)))
    }

    /// Returns the rest of the walk as an event at the start and at the end of each `T`.
    #[inline]
    pub const fn events(self) -> Events<'a, T, R, P, H> {
        Events::new(self)
    }

    /// The next one and its depth, without taking it.
    #[inline(always)]
    fn peek<'s: 'a>(&mut self) -> Option<(H, usize)>
    where
        H: Hit<'a, 's>,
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

impl<'a, T: ?Sized, R: ?Sized, H: Copy> Walk<'a, T, R, (), H> {
    /// Returns the same walk with [`path`](Self::path), in which the keys of type `K` appear.
    ///
    /// A walk that has begun is retraced to where it stands, past the earlier siblings of its ancestors.
    pub fn with_path<K>(self) -> Walk<'a, T, R, WithPath<'a, K>, H>
    where
        Walk<'a, T, R, WithPath<'a, K>, H>: Iterator,
    {
        let mut walk = Walk::new(self.root);
        for rank in self.batches.ranks().into_iter().take(self.open) {
            for _ in 1..rank {
                walk.next();
                walk.skip_children();
            }
            walk.next();
        }
        if !self.batches.goes_below(self.depth()) {
            walk.skip_children();
        }
        walk.has_started = self.has_started;
        walk
    }
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>> Walk<'a, T, R, P> {
    /// Returns the rest of the walk in a form that a future which is `Send` can hold across an `await`.
    pub fn into_send(mut self) -> SendWalk<'a, T>
    where
        Self: Iterator<Item = &'a T>,
    {
        let open = self.open;
        let mut outermost = Vec::new();
        while let Some(target) = self.next() {
            outermost.push((target, self.depth()));
            self.skip_children();
        }
        SendWalk::new(open, outermost)
    }
}

impl<'a, T: ?Sized, R: ?Sized, K, H> Walk<'a, T, R, WithPath<'a, K>, H> {
    /// Returns the steps from the start to the last one yielded.
    #[inline]
    pub fn path(&self) -> &[Step<'a, K>] {
        if self.open == 0 { &[] } else { &self.batches.trail.0 }
    }
}

impl<'a, 's: 'a, T: ?Sized, R, P, H> Iterator for Walk<'a, T, R, P, H>
where
    H: Hit<'a, 's>,
    R: Traverse<'s> + ?Sized,
    P: Trail<'a, Key: Key<'a, 's>>,
{
    type Item = H;

    #[inline(always)]
    fn next(&mut self) -> Option<H> {
        let Some((target, depth)) = self.peek() else {
            self.open = 0;
            return None;
        };
        self.batches.advance();
        match self.by_depth.get_mut(depth) {
            Some(last) => *last = target,
            None => push(&mut self.by_depth, target),
        }
        self.open = depth + 1;
        Some(target)
    }

    #[inline]
    fn fold<B, F: FnMut(B, H) -> B>(self, mut acc: B, mut f: F) -> B {
        // This branch is first so that rustc instantiates the batches from here. Reached from deep in
        // the recursion that falls back on them, a cycle of types would count twice against its limit.
        // `tests/traverse/rings.rs` holds that.
        if self.has_started {
            for target in self {
                acc = f(acc, target);
            }
            return acc;
        }
        Fold::<H, P, B, F>::over(self.root, acc, f)
    }
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> FusedIterator for Walk<'a, T, R, P, H> where
    Self: Iterator
{
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> Clone for Walk<'a, T, R, P, H> {
    fn clone(&self) -> Self {
        Self {
            batches: self.batches.clone(),
            by_depth: self.by_depth[..self.open].to_vec(),
            ..*self
        }
    }
}

impl<'a, T: ?Sized, R: ?Sized, P: Trail<'a>, H: Copy> fmt::Debug for Walk<'a, T, R, P, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Walk").field("depth", &self.depth()).finish_non_exhaustive()
    }
}
