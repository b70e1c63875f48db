//! The walks that change values.

mod bottom_up;
mod recurse;

use core::convert::Infallible;
use core::fmt;
use core::marker::PhantomData;

use self::recurse::{BOTTOM_UP, TOP_DOWN};
use crate::traverse::TraverseMut;
use crate::traverse::children::frontier::Frontier;
use crate::traverse::children::{ChildrenMut, Parent};
use crate::traverse::family::Query;
use crate::traverse::sought::hit::{At, HitAt, HitMut, Reborrow, Reborrowable};

/// A walk that lends every `T` inside a value of type `R`, one at a time.
///
/// Created by [`TraverseMut::walk_mut`]. It is no `Iterator`, since a `T` may hold the next one. If
/// a callback panics, the value stays whole, with the changes made so far. `H` is what it lends, which
/// the methods spell `At<'_, H>`: `&mut T`, or the enum of an [`AnyOf`](crate::AnyOf).
#[must_use = "a walk does nothing unless it is run"]
pub struct WalkMut<'a, T: ?Sized, R: ?Sized, H = &'a mut T> {
    /// Until the walk has begun.
    root: Option<&'a mut R>,
    lent: Option<H>,
    /// Whether that one is not to be entered.
    is_skipped: bool,
    depth: usize,
    frontier: Frontier<'a, H>,
    target: PhantomData<&'a mut T>,
}

/// The walk of an `AnyOf`.
#[inline]
pub fn walk_of_mut<'a, 's, H: Query<'s> + 'a, R: TraverseMut<'s> + ?Sized>(
    root: &'a mut R,
) -> WalkMut<'a, H, R, H> {
    const { R::__CONTENTS.check_copies(H::SOUGHT) };
    WalkMut::new(root)
}

impl<'a, T: ?Sized, R: ?Sized, H: 'a> WalkMut<'a, T, R, H> {
    #[inline]
    pub(super) fn new(root: &'a mut R) -> Self {
        Self {
            root: Some(root),
            lent: None,
            is_skipped: false,
            depth: 0,
            frontier: Frontier::new(),
            target: PhantomData,
        }
    }

    #[inline]
    fn has_started(&self) -> bool {
        self.root.is_none()
    }

    /// Returns how many `T`s are around the last one lent.
    #[inline]
    pub const fn depth(&self) -> usize {
        self.depth
    }

    /// Does not enter the last one lent.
    #[inline]
    pub fn skip_children(&mut self) {
        self.is_skipped = true;
    }

    /// Returns the outermost `T`s inside the start, or inside the last one lent once the walk has
    /// begun. The start itself is left out, also where it is behind a pointer.
    #[inline(always)]
    pub fn children(self) -> ChildrenMut<'a, H, R> {
        ChildrenMut::new(self.root.map(Parent::Start).or(self.lent.map(Parent::Target)))
    }
}

impl<'a, 's, T: ?Sized, R, H> WalkMut<'a, T, R, H>
where
    R: TraverseMut<'s> + ?Sized,
    H: HitMut<'a, 's> + Reborrowable<'s> + Reborrow<H> + 'a,
{
    /// Lends the next `T`, from the top down. What is inside it is read at the call after this one,
    /// so a replacement is entered in its place.
    #[inline]
    #[expect(clippy::should_implement_trait, reason = "`Iterator` cannot lend")]
    pub fn next(&mut self) -> Option<At<'_, H>> {
        self.enter();
        let next = self.frontier.next();
        self.depth = next.as_ref().map_or(0, |(_, depth)| *depth);
        self.lent = next.map(|(target, _)| target);
        Some(self.lent.as_mut()?.reborrow())
    }

    #[inline]
    fn enter(&mut self) {
        let is_skipped = core::mem::take(&mut self.is_skipped);
        if let Some(lent) = self.lent.take().filter(|_| !is_skipped) {
            self.frontier.add_inside(lent, self.depth + 1);
        } else if let Some(root) = self.root.take() {
            self.frontier.gather(0, |sink| R::__visit_mut(root, sink));
        }
    }

    /// Calls `f` on each `T` that is left, as [`next`](Self::next) would lend them.
    #[inline]
    pub fn for_each(self, f: impl FnMut(At<'_, H>)) {
        let Ok(()) = self.try_for_each(infallible::<H>(f));
    }

    /// As [`for_each`](Self::for_each), and stops at the first error.
    ///
    /// # Errors
    ///
    /// The first that `f` returns.
    #[inline]
    pub fn try_for_each<E>(
        mut self,
        mut f: impl FnMut(At<'_, H>) -> Result<(), E>,
    ) -> Result<(), E> {
        // First, as in `Walk::fold`.
        if self.has_started() {
            while let Some(target) = self.next() {
                f(target)?;
            }
        }
        self.root.take().map_or(Ok(()), |root| recurse::run::<H, E, TOP_DOWN>(root, f))
    }

    /// Calls `f` on each `T` that is left, after all that is inside it. What `f` puts in a value is
    /// not entered.
    #[inline]
    pub fn bottom_up(self, f: impl FnMut(At<'_, H>)) {
        let Ok(()) = self.try_bottom_up(infallible::<H>(f));
    }

    /// As [`bottom_up`](Self::bottom_up), and stops at the first error.
    ///
    /// # Errors
    ///
    /// The first that `f` returns.
    #[inline]
    pub fn try_bottom_up<E>(
        mut self,
        mut f: impl FnMut(At<'_, H>) -> Result<(), E>,
    ) -> Result<(), E> {
        // As the first call, rustc instantiates the loop from here. Reached from deep in the
        // recursion that falls back on it, a cycle of types would count twice against its limit.
        // `tests/traverse/rings.rs` holds that.
        self.finish_bottom_up(&mut f)?;
        self.root.take().map_or(Ok(()), |root| recurse::run::<H, E, BOTTOM_UP>(root, f))
    }

    #[inline]
    fn finish_bottom_up<E>(
        &mut self,
        f: &mut impl FnMut(At<'_, H>) -> Result<(), E>,
    ) -> Result<(), E> {
        if self.has_started() {
            self.enter();
            while let Some((mut target, _)) = self.frontier.next() {
                bottom_up::subtree::<H, E>(target.reborrow(), f)?;
            }
        }
        Ok(())
    }
}

/// Apart from the walk, so that its type does not depend on where the walk starts.
#[inline]
fn infallible<H: for<'x> HitAt<'x>>(
    mut f: impl FnMut(At<'_, H>),
) -> impl FnMut(At<'_, H>) -> Result<(), Infallible> {
    move |target| {
        f(target);
        Ok(())
    }
}

impl<T: ?Sized, R: ?Sized, H> fmt::Debug for WalkMut<'_, T, R, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WalkMut").field("depth", &self.depth).finish_non_exhaustive()
    }
}
