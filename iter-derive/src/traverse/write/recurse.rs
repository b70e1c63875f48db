//! `for_each` and `bottom_up`: plain recursion while there is stack, and a loop below that.

use core::marker::PhantomData;

use super::bottom_up::subtree;
use super::frontier::Frontier;
use crate::traverse::TraverseMut;
use crate::traverse::rest::Rest;
use crate::traverse::sink::{Sink, Writer};
use crate::traverse::stack::StackLimit;
use crate::traverse::tag::SearchableMut;

#[inline]
pub fn top_down<'s, T: SearchableMut<'s>>(
    root: &mut (impl TraverseMut<'s> + ?Sized),
    f: impl FnMut(&mut T),
) {
    let mut sink = TopDown { f, limit: StackLimit::from_here(), target: PhantomData };
    TraverseMut::__visit_mut(root, &mut sink);
}

struct TopDown<T, F> {
    f: F,
    limit: StackLimit,
    target: PhantomData<T>,
}

impl<'a, T: 'a, F> Sink<'a> for TopDown<T, F> {
    type Target = T;
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.limit.has_room()
    }
}

impl<'a, 's, T: SearchableMut<'s> + 'a, F: FnMut(&mut T)> Writer<'a, 's> for TopDown<T, F> {
    #[inline]
    fn found(&mut self, target: &'a mut T) {
        (self.f)(target);
        T::__parts_mut(target, self);
    }

    #[cold]
    #[inline(never)]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        let mut frontier = Frontier::new();
        frontier.add(value);
        while let Some((target, _)) = frontier.next() {
            (self.f)(target);
            frontier.add_inside(target, 0);
        }
    }
}

#[inline]
pub fn bottom_up<'s, T: SearchableMut<'s>, E>(
    root: &mut (impl TraverseMut<'s> + ?Sized),
    f: impl FnMut(&mut T) -> Result<(), E>,
) -> Result<(), E> {
    let mut sink =
        BottomUp { f, result: Ok(()), limit: StackLimit::from_here(), target: PhantomData };
    TraverseMut::__visit_mut(root, &mut sink);
    sink.result
}

/// After an error it enters nothing more.
struct BottomUp<T, F, E> {
    f: F,
    result: Result<(), E>,
    limit: StackLimit,
    target: PhantomData<T>,
}

impl<'a, T: 'a, F, E> Sink<'a> for BottomUp<T, F, E> {
    type Target = T;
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

impl<'a, 's, T, F, E> Writer<'a, 's> for BottomUp<T, F, E>
where
    T: SearchableMut<'s> + 'a,
    F: FnMut(&mut T) -> Result<(), E>,
{
    #[inline]
    fn found(&mut self, target: &'a mut T) {
        T::__parts_mut(target, self);
        if self.result.is_ok() {
            self.result = (self.f)(target);
        }
    }

    #[cold]
    #[inline(never)]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if self.result.is_err() {
            return;
        }
        let mut frontier = Frontier::new();
        frontier.add(value);
        let mut targets = core::iter::from_fn(|| frontier.next());
        self.result = targets.try_for_each(|(target, _)| subtree(target, &mut self.f));
    }
}
