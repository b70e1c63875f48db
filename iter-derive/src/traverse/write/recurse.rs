//! `for_each` and `bottom_up`: plain recursion while there is stack, and a loop below that.

use core::marker::PhantomData;

use super::bottom_up::subtree;
use crate::traverse::TraverseMut;
use crate::traverse::children::frontier::Frontier;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::{Rest, Sink, Writer};
use crate::traverse::sought::handle::{At, Lender, Reborrow};
use crate::traverse::sought::tag::Tag;

#[inline]
pub fn top_down<'s, H: Lender<'s>>(
    root: &mut (impl TraverseMut<'s> + ?Sized),
    f: impl FnMut(At<'_, H>),
) {
    let mut sink = TopDown::<H, _> { f, limit: StackLimit::from_here(), handle: PhantomData };
    TraverseMut::__visit_mut(root, &mut sink);
}

struct TopDown<H, F> {
    f: F,
    limit: StackLimit,
    handle: PhantomData<H>,
}

impl<'s, H: Lender<'s>, F: FnMut(At<'_, H>)> TopDown<H, F> {
    #[inline(never)]
    fn finish<'a>(&mut self, mut frontier: Frontier<'a, At<'a, H>>)
    where
        H: 'a,
    {
        while let Some((mut target, _)) = frontier.next() {
            (self.f)(target.reborrow());
            frontier.add_inside(target, 0);
        }
    }
}

impl<H, F> Sink<'_> for TopDown<H, F> {
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.limit.has_room()
    }
}

impl<'a, 's, H: Lender<'s>, F: FnMut(At<'_, H>)> Writer<'a, 's> for TopDown<H, F> {
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if let Ok(target) = X::__TagMut::find_mut::<At<'_, H>>(&mut *value) {
            (self.f)(target);
        }
        X::__parts_mut(value, self);
    }

    #[cold]
    #[inline(never)]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        self.finish(Frontier::over(&mut *value));
    }
}

#[inline]
pub fn bottom_up<'s, H: Lender<'s>, E>(
    root: &mut (impl TraverseMut<'s> + ?Sized),
    f: impl FnMut(At<'_, H>) -> Result<(), E>,
) -> Result<(), E> {
    let mut sink = BottomUp::<H, _, E> {
        f,
        result: Ok(()),
        limit: StackLimit::from_here(),
        handle: PhantomData,
    };
    TraverseMut::__visit_mut(root, &mut sink);
    sink.result
}

/// After an error it enters nothing more.
struct BottomUp<H, F, E> {
    f: F,
    result: Result<(), E>,
    limit: StackLimit,
    handle: PhantomData<H>,
}

impl<'s, H: Lender<'s>, F: FnMut(At<'_, H>) -> Result<(), E>, E> BottomUp<H, F, E> {
    #[inline(never)]
    fn finish<'a>(&mut self, mut frontier: Frontier<'a, At<'a, H>>)
    where
        H: 'a,
    {
        let mut targets = core::iter::from_fn(|| frontier.next());
        self.result =
            targets.try_for_each(|(mut it, _)| subtree::<H, E>(it.reborrow(), &mut self.f));
    }
}

impl<'a, H, F, E> Sink<'a> for BottomUp<H, F, E> {
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.result.is_ok() && self.limit.has_room()
    }

    #[inline]
    fn run(&mut self, mut rest: impl Rest<'a, Self>) {
        while self.result.is_ok() && rest.step(self) {}
    }
}

impl<'a, 's, H, F, E> Writer<'a, 's> for BottomUp<H, F, E>
where
    H: Lender<'s>,
    F: FnMut(At<'_, H>) -> Result<(), E>,
{
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        X::__parts_mut(&mut *value, self);
        if let (Ok(target), Ok(())) =
            (X::__TagMut::find_mut::<At<'_, H>>(&mut *value), &self.result)
        {
            self.result = (self.f)(target);
        }
    }

    #[cold]
    #[inline(never)]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if self.result.is_ok() {
            self.finish(Frontier::over(&mut *value));
        }
    }
}
