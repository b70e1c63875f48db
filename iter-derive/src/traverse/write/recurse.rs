//! `for_each` and `bottom_up`: plain recursion while there is stack, and a loop below that.

use core::marker::PhantomData;

use super::bottom_up::subtree;
use crate::traverse::TraverseMut;
use crate::traverse::children::frontier::Frontier;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::{Rest, Sink, Writer};
use crate::traverse::sought::hit::{At, Reborrow, Reborrowable};
use crate::traverse::sought::tag::Tag;

pub const TOP_DOWN: bool = true;
pub const BOTTOM_UP: bool = false;

#[inline]
pub fn run<'s, H: Reborrowable<'s>, E, const ORDER: bool>(
    root: &mut (impl TraverseMut<'s> + ?Sized),
    f: impl FnMut(At<'_, H>) -> Result<(), E>,
) -> Result<(), E> {
    let limit = StackLimit::from_here();
    let mut sink = Recursion::<H, _, E, ORDER> { f, result: Ok(()), limit, hit: PhantomData };
    TraverseMut::__visit_mut(root, &mut sink);
    sink.result
}

/// After an error it enters nothing more.
struct Recursion<H, F, E, const ORDER: bool> {
    f: F,
    result: Result<(), E>,
    limit: StackLimit,
    hit: PhantomData<H>,
}

impl<'s, H, F, E, const ORDER: bool> Recursion<H, F, E, ORDER>
where
    H: Reborrowable<'s>,
    F: FnMut(At<'_, H>) -> Result<(), E>,
{
    #[inline(never)]
    fn finish<'a>(&mut self, mut frontier: Frontier<'a, At<'a, H>>) -> Result<(), E>
    where
        H: 'a,
    {
        while let Some((mut target, _)) = frontier.next() {
            if const { ORDER == TOP_DOWN } {
                (self.f)(target.reborrow())?;
                frontier.add_inside(target, 0);
            } else {
                subtree::<H, E>(target.reborrow(), &mut self.f)?;
            }
        }
        Ok(())
    }
}

impl<'a, H, F, E, const ORDER: bool> Sink<'a> for Recursion<H, F, E, ORDER> {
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

impl<'a, 's, H, F, E, const ORDER: bool> Writer<'a, 's> for Recursion<H, F, E, ORDER>
where
    H: Reborrowable<'s>,
    F: FnMut(At<'_, H>) -> Result<(), E>,
{
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if ORDER == BOTTOM_UP {
            X::__parts_mut(&mut *value, self);
        }
        if let (Ok(target), Ok(())) =
            (X::__TagMut::find_mut::<At<'_, H>>(&mut *value), &self.result)
        {
            self.result = (self.f)(target);
        }
        if ORDER == TOP_DOWN {
            X::__parts_mut(value, self);
        }
    }

    #[cold]
    #[inline(never)]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if self.result.is_ok() {
            self.result = self.finish(Frontier::over(&mut *value));
        }
    }
}
