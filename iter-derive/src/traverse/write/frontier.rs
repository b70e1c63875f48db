//! The targets that wait for their turn, none of which holds another.

use alloc::boxed::Box;
use alloc::vec::Vec;

use crate::traverse::TraverseMut;
use crate::traverse::rest::Rest;
use crate::traverse::sink::{Sink, Writer};
use crate::traverse::stack::StackLimit;
use crate::traverse::tag::SearchableMut;

/// How many elements of one collection are taken up at a time.
const CHUNK: usize = 64;

pub struct Frontier<'a, T> {
    /// Each with the depth of its targets. The last comes first.
    waiting: Vec<(Work<'a, T>, usize)>,
    depth: usize,
    limit: StackLimit,
}

enum Work<'a, T> {
    Target(&'a mut T),
    Rest(Box<dyn Rest<'a, Frontier<'a, T>>>),
}

/// A value at which the stack ran out.
struct Deep<'a, X: ?Sized>(Option<&'a mut X>);

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s> + ?Sized> Rest<'a, S> for Deep<'a, X> {
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(value) = self.0.take() {
            X::__visit_mut(value, sink);
        }
        false
    }

    fn is_foreign(&self) -> bool {
        false
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        None
    }
}

impl<'a, T> Frontier<'a, T> {
    #[inline]
    pub fn new() -> Self {
        Self { waiting: Vec::new(), depth: 0, limit: StackLimit::from_here() }
    }

    /// Puts what `find` finds before all else.
    #[inline]
    fn gather(&mut self, depth: usize, find: impl FnOnce(&mut Self)) {
        let base = self.waiting.len();
        (self.depth, self.limit) = (depth, StackLimit::from_here());
        find(self);
        self.waiting[base..].reverse();
    }

    /// Adds the outermost targets in `value`, which may be the value itself.
    #[inline]
    pub fn add<'s, X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X)
    where
        T: SearchableMut<'s>,
    {
        self.gather(0, |sink| X::__visit_mut(value, sink));
    }

    /// Adds the targets that are directly inside `target`.
    #[inline]
    pub fn add_inside<'s>(&mut self, target: &'a mut T, depth: usize)
    where
        T: SearchableMut<'s>,
    {
        self.gather(depth, |sink| T::__parts_mut(target, sink));
    }

    /// Takes the first target, with its depth.
    #[inline]
    pub fn next(&mut self) -> Option<(&'a mut T, usize)> {
        loop {
            match self.waiting.pop()? {
                (Work::Target(target), depth) => return Some((target, depth)),
                (Work::Rest(rest), depth) => self.resume(rest, depth),
            }
        }
    }

    fn resume(&mut self, mut rest: Box<dyn Rest<'a, Self>>, depth: usize) {
        self.gather(depth, |sink| {
            if (0..CHUNK).all(|_| rest.step(sink)) {
                sink.waiting.push((Work::Rest(rest), depth));
            }
        });
    }
}

impl<'a, T: 'a> Sink<'a> for Frontier<'a, T> {
    type Target = T;
    type Key = ();

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        self.limit.has_room()
    }

    #[inline]
    fn run(&mut self, mut rest: impl Rest<'a, Self>) {
        for _ in 0..CHUNK {
            if !rest.step(self) {
                return;
            }
        }
        self.waiting.push((Work::Rest(Box::new(rest)), self.depth));
    }
}

impl<'a, 's, T: SearchableMut<'s> + 'a> Writer<'a, 's> for Frontier<'a, T> {
    #[inline]
    fn found(&mut self, target: &'a mut T) {
        self.waiting.push((Work::Target(target), self.depth));
    }

    #[cold]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        self.waiting.push((Work::Rest(Box::new(Deep(Some(value)))), self.depth));
    }
}
