//! Work that a sink can do step by step, or put aside.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::step::Step;
use super::{Reader, Rest, Sink, Writer};
use crate::traverse::{Traverse, TraverseMut};

/// A reference to a value, or a map's entry, with the descent `L` into it.
pub trait Element<'a, S: Sink<'a>, L>: 'a {
    fn enter(self, sink: &mut S);

    /// What stands for it in a path, in place of its position.
    #[inline]
    fn step(&self) -> Option<Step<'a, S::Key>> {
        None
    }
}

/// The descent into an element of a collection that has a gate of its own.
pub struct Directly;

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s>> Element<'a, S, Directly> for &'a X {
    #[inline]
    fn enter(self, sink: &mut S) {
        X::__visit(self, sink);
    }

    #[inline]
    fn step(&self) -> Option<Step<'a, S::Key>> {
        X::__first_key(self).map(Step::Key)
    }
}

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s>> Element<'a, S, Directly> for &'a mut X {
    #[inline]
    fn enter(self, sink: &mut S) {
        X::__visit_mut(self, sink);
    }
}

/// The descent into a map's entry: its key if that can be had, and then the descent `L` into its value.
pub struct ByEntry<L>(L);

impl<'a, 's: 'a, S, K, V, L> Element<'a, S, ByEntry<L>> for (&'a K, &'a V)
where
    S: Reader<'a, 's>,
    K: Traverse<'s>,
    &'a V: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        // Another crate's map may recurse through its keys alone.
        if !K::__lacks::<S::Query>() {
            if sink.may_enter() { K::__visit(self.0, sink) } else { sink.later(self.0) }
        }
        self.1.enter(sink);
    }

    #[inline]
    fn step(&self) -> Option<Step<'a, S::Key>> {
        K::__key(self.0).map(Step::Key)
    }
}

impl<'a, S: Sink<'a>, K: 'a, V, L> Element<'a, S, ByEntry<L>> for (K, &'a mut V)
where
    &'a mut V: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        self.1.enter(sink);
    }
}

/// How an iterator that has taken some steps is copied.
pub trait Copier<I>: Copy {
    fn copy(self, iter: &I, steps: usize) -> Option<I>;
}

#[derive(Clone, Copy)]
pub struct Cloning;

impl<I: Clone> Copier<I> for Cloning {
    fn copy(self, iter: &I, _: usize) -> Option<I> {
        Some(iter.clone())
    }
}

// The iterator of another crate's collection need not be `Clone`.
impl<'a, C: ?Sized, I: Iterator> Copier<I> for &'a C
where
    &'a C: IntoIterator<IntoIter = I>,
{
    fn copy(self, _: &I, steps: usize) -> Option<I> {
        let mut iter = self.into_iter();
        if let Some(last) = steps.checked_sub(1) {
            iter.nth(last);
        }
        Some(iter)
    }
}

/// For an iterator that borrows mutably.
#[derive(Clone, Copy)]
pub struct Unique;

impl<I> Copier<I> for Unique {
    fn copy(self, _: &I, _: usize) -> Option<I> {
        None
    }
}

/// The elements of a collection that have not been entered yet.
pub struct Elements<C, I, L, const IS_FOREIGN: bool = false> {
    copier: C,
    iter: I,
    index: usize,
    way: PhantomData<L>,
}

impl<C, I, L, const IS_FOREIGN: bool> Elements<C, I, L, IS_FOREIGN> {
    #[inline]
    pub fn new(copier: C, iter: I) -> Self {
        Self { copier, iter, index: 0, way: PhantomData }
    }
}

impl<'a, S, C, I, L, const IS_FOREIGN: bool> Rest<'a, S> for Elements<C, I, L, IS_FOREIGN>
where
    S: Sink<'a>,
    C: Copier<I> + 'a,
    I: Iterator<Item: Element<'a, S, L>> + 'a,
    L: 'a,
{
    #[inline]
    fn step(&mut self, sink: &mut S) -> bool {
        let Some(element) = self.iter.next() else { return false };
        if S::HAS_PATH {
            sink.open(element.step().unwrap_or(Step::Index(self.index)));
        }
        self.index += 1;
        element.enter(sink);
        if S::HAS_PATH {
            sink.close();
        }
        true
    }

    #[inline]
    fn is_foreign(&self) -> bool {
        IS_FOREIGN
    }

    #[inline]
    fn is_short(&self) -> bool {
        !IS_FOREIGN && self.iter.size_hint().0 <= 4
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        Some(Box::new(Self { iter: self.copier.copy(&self.iter, self.index)?, ..*self }))
    }
}

/// Calls `open` with `pointer` when it is the turn of what is behind that.
#[inline]
pub fn in_turn<'a, S: Sink<'a>, H: Copy + 'a>(
    pointer: H,
    sink: &mut S,
    open: impl FnOnce(H, &mut S) + Copy + 'a,
) {
    if sink.is_in_turn() { open(pointer, sink) } else { sink.put_off(Unopened(pointer, open)) }
}

struct Unopened<H, F>(H, F);

impl<'a, S, H: Copy + 'a, F: FnOnce(H, &mut S) + Copy + 'a> Rest<'a, S> for Unopened<H, F> {
    fn step(&mut self, sink: &mut S) -> bool {
        (self.1)(self.0, sink);
        false
    }

    fn is_foreign(&self) -> bool {
        true
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        Some(Box::new(Self(self.0, self.1)))
    }
}

/// A value that is still to be met.
pub struct Unmet<H>(pub Option<H>);

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s> + ?Sized> Rest<'a, S> for Unmet<&'a X> {
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(value) = self.0.take() {
            sink.meet(value);
        }
        false
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        Some(Box::new(Self(self.0)))
    }
}

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s> + ?Sized> Rest<'a, S> for Unmet<&'a mut X> {
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(value) = self.0.take() {
            sink.meet(value);
        }
        false
    }
}

/// A pointer that is copied when a sink comes to it, which a lazy walk may never do.
pub struct Uncopied<'a, P, F>(pub Option<&'a mut P>, pub F);

impl<'a, S, P, F: Fn(&'a mut P, &mut S) + 'a> Rest<'a, S> for Uncopied<'a, P, F> {
    #[inline]
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(pointer) = self.0.take() {
            (self.1)(pointer, sink);
        }
        false
    }
}
