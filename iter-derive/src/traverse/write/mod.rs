//! The walks that change values.

mod bottom_up;
mod frontier;
mod recurse;

use core::convert::Infallible;
use core::fmt;

use self::frontier::Frontier;
use super::TraverseMut;
use super::tag::SearchableMut;

/// A walk that lends every `T` inside a value of type `R`, one at a time.
///
/// Created by [`TraverseMut::walk_mut`]. It is no `Iterator`, since a `T` may hold the next one. If
/// a callback panics, the value stays whole, with the changes made so far.
#[must_use = "a walk does nothing unless it is run"]
pub struct WalkMut<'a, T, R: ?Sized> {
    /// Until the walk has begun.
    root: Option<&'a mut R>,
    /// The last one lent, if it is still to be entered.
    lent: Option<&'a mut T>,
    depth: usize,
    frontier: Frontier<'a, T>,
}

impl<'a, T, R: ?Sized> WalkMut<'a, T, R> {
    #[inline]
    pub(super) fn new(root: &'a mut R) -> Self {
        Self { root: Some(root), lent: None, depth: 0, frontier: Frontier::new() }
    }

    /// Returns how many `T`s are around the last one lent.
    #[inline]
    pub const fn depth(&self) -> usize {
        self.depth
    }

    /// Does not enter the last one lent.
    #[inline]
    pub fn skip_children(&mut self) {
        self.lent = None;
    }
}

impl<'s, T: SearchableMut<'s>, R: TraverseMut<'s> + ?Sized> WalkMut<'_, T, R> {
    /// Lends the next `T`, from the top down. What is inside it is read at the call after this one,
    /// so a replacement is entered in its place.
    #[inline]
    #[expect(clippy::should_implement_trait, reason = "`Iterator` cannot lend")]
    pub fn next(&mut self) -> Option<&mut T> {
        self.enter();
        let next = self.frontier.next();
        self.depth = next.as_ref().map_or(0, |(_, depth)| *depth);
        self.lent = next.map(|(target, _)| target);
        self.lent.as_deref_mut()
    }

    #[inline]
    fn enter(&mut self) {
        if let Some(lent) = self.lent.take() {
            self.frontier.add_inside(lent, self.depth + 1);
        } else if let Some(root) = self.root.take() {
            self.frontier.add(root);
        }
    }

    /// Calls `f` on each `T` that is left, as [`next`](Self::next) would lend them.
    #[inline]
    pub fn for_each(mut self, mut f: impl FnMut(&mut T)) {
        if let Some(root) = self.root.take() {
            return recurse::top_down(root, f);
        }
        while let Some(target) = self.next() {
            f(target);
        }
    }

    /// Calls `f` on each `T` that is left, after all that is inside it. What `f` puts in a value is
    /// not entered.
    #[inline]
    pub fn bottom_up(self, mut f: impl FnMut(&mut T)) {
        let Ok(()) = self.try_bottom_up(|target| {
            f(target);
            Ok::<(), Infallible>(())
        });
    }

    /// As [`bottom_up`](Self::bottom_up), and stops at the first error.
    ///
    /// # Errors
    ///
    /// The first that `f` returns.
    #[inline]
    pub fn try_bottom_up<E>(mut self, mut f: impl FnMut(&mut T) -> Result<(), E>) -> Result<(), E> {
        if let Some(root) = self.root.take() {
            return recurse::bottom_up(root, f);
        }
        self.enter();
        while let Some((target, _)) = self.frontier.next() {
            bottom_up::subtree(target, &mut f)?;
        }
        Ok(())
    }
}

impl<T, R: ?Sized> fmt::Debug for WalkMut<'_, T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WalkMut").field("depth", &self.depth).finish_non_exhaustive()
    }
}
