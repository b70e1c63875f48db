//! The targets that wait for their turn, none of which holds another.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::TraverseMut;
use super::handle::HandleMut;
use super::rest::Unmet;
use super::sink::{Rest, Sink, Writer};
use super::stack::StackLimit;
use super::tag::Tag;

/// How many elements of one collection are taken up at a time.
const CHUNK: usize = 64;

pub struct Frontier<'a, H> {
    /// Each with the depth of its targets. The last comes first.
    waiting: Vec<(Work<'a, H>, usize)>,
    depth: usize,
    limit: StackLimit,
}

enum Work<'a, H> {
    Target(H),
    Rest(Box<dyn Rest<'a, Frontier<'a, H>>>),
}

impl<'a, H: 'a> Frontier<'a, H> {
    #[inline]
    pub fn new() -> Self {
        Self { waiting: Vec::new(), depth: 0, limit: StackLimit::from_here() }
    }

    /// Puts what `find` finds before all else.
    #[inline]
    pub fn gather(&mut self, depth: usize, find: impl FnOnce(&mut Self)) {
        let base = self.waiting.len();
        (self.depth, self.limit) = (depth, StackLimit::from_here());
        find(self);
        self.waiting[base..].reverse();
    }

    /// The outermost targets in `value`, which may be the value itself.
    #[inline]
    pub fn over<'s, X: TraverseMut<'s> + ?Sized>(value: &'a mut X) -> Self
    where
        H: HandleMut<'a, 's>,
    {
        let mut frontier = Self::new();
        frontier.gather(0, |sink| sink.meet(value));
        frontier
    }

    /// Adds the targets that are directly inside `target`.
    #[inline]
    pub fn add_inside<'s>(&mut self, target: H, depth: usize)
    where
        H: HandleMut<'a, 's>,
    {
        self.gather(depth, |sink| target.parts(sink));
    }

    /// Takes the first target, with its depth.
    #[inline]
    pub fn next(&mut self) -> Option<(H, usize)> {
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
                sink.push(Work::Rest(rest));
            }
        });
    }

    #[inline]
    fn push(&mut self, work: Work<'a, H>) {
        self.waiting.push((work, self.depth));
    }
}

impl<'a, H: 'a> Sink<'a> for Frontier<'a, H> {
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
        self.push(Work::Rest(Box::new(rest)));
    }
}

impl<'a, 's, H: HandleMut<'a, 's> + 'a> Writer<'a, 's> for Frontier<'a, H> {
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        match X::__TagMut::find_mut(value) {
            Ok(target) => self.push(Work::Target(target)),
            Err(value) => X::__parts_mut(value, self),
        }
    }

    #[cold]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        self.push(Work::Rest(Box::new(Unmet(Some(value)))));
    }
}
