//! `fold`: plain recursion while there is stack, and batches below that.

use core::marker::PhantomData;

use super::batch::Batches;
use crate::traverse::Traverse;
use crate::traverse::sink::{Reader, Sink};
use crate::traverse::stack::StackLimit;
use crate::traverse::tag::Searchable;

#[inline]
pub fn fold<'a, 's: 'a, T: Searchable<'s> + 'a, B>(
    root: &'a (impl Traverse<'s> + ?Sized),
    init: B,
    f: impl FnMut(B, &'a T) -> B,
) -> B {
    let mut sink = Fold { acc: Some(init), f, limit: StackLimit::from_here(), target: PhantomData };
    Traverse::__visit(root, &mut sink);
    sink.acc.expect("it is put back after each call")
}

struct Fold<T, B, F> {
    acc: Option<B>,
    f: F,
    limit: StackLimit,
    target: PhantomData<T>,
}

impl<'a, T: 'a, B, F: FnMut(B, &'a T) -> B> Fold<T, B, F> {
    #[inline(always)]
    fn call(&mut self, target: &'a T) {
        self.acc = self.acc.take().map(|acc| (self.f)(acc, target));
    }
}

impl<'a, T: 'a, B, F> Sink<'a> for Fold<T, B, F> {
    type Target = T;
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.limit.has_room()
    }
}

impl<'a, 's: 'a, T: Searchable<'s> + 'a, B, F: FnMut(B, &'a T) -> B> Reader<'a, 's>
    for Fold<T, B, F>
{
    #[inline]
    fn found(&mut self, target: &'a T) {
        self.call(target);
        T::__parts(target, self);
    }

    #[inline]
    fn later<X: Traverse<'s>>(&mut self, value: &'a X) {
        self.later_unsized(value);
    }

    #[cold]
    #[inline(never)]
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        Batches::<T, ()>::for_each(value, &mut |target| self.call(target));
    }
}
