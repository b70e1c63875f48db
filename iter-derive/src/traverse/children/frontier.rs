//! The targets that wait for their turn, none of which holds another.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::mem::{self, ManuallyDrop};

use crate::traverse::sink::rest::Unmet;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::{Reader, Rest, Sink, Writer};
use crate::traverse::sought::hit::{Hit, HitMut};
use crate::traverse::sought::tag::Tag;
use crate::traverse::{Traverse, TraverseMut};

/// How many elements of one collection are taken up at a time.
const CHUNK: usize = 64;

/// The first `N` targets that it ever finds need no allocation.
pub struct Frontier<'a, H, const N: usize = 0> {
    first: [Option<H>; N],
    /// `N` once anything has gone to `waiting`.
    filled: usize,
    taken: usize,
    /// Each with the depth of its targets. The last comes first.
    waiting: Lean<(Work<'a, H, N>, usize)>,
    depth: usize,
    limit: StackLimit,
}

/// A `Vec` whose drop is no call while it has never been used.
struct Lean<T>(ManuallyDrop<Vec<T>>);

impl<T> Drop for Lean<T> {
    #[inline(always)]
    fn drop(&mut self) {
        if self.0.capacity() > 0 {
            drop(mem::take(&mut *self.0));
        }
    }
}

enum Work<'a, H, const N: usize> {
    Target(H),
    Rest(Box<dyn Rest<'a, Frontier<'a, H, N>>>),
}

impl<'a, H: 'a, const N: usize> Frontier<'a, H, N> {
    #[inline]
    pub fn new() -> Self {
        let first = core::array::from_fn(|_| None);
        let limit = StackLimit::from_here();
        Self {
            first,
            filled: 0,
            taken: 0,
            waiting: Lean(ManuallyDrop::new(Vec::new())),
            depth: 0,
            limit,
        }
    }

    /// Puts what `find` finds before all else.
    #[inline]
    pub fn gather(&mut self, depth: usize, find: impl FnOnce(&mut Self)) {
        let base = self.waiting.0.len();
        self.depth = depth;
        self.limit = StackLimit::from_here();
        find(self);
        if self.waiting.0.len() > base + 1 {
            self.waiting.0[base..].reverse();
        }
    }

    /// The outermost targets in `value`, which may be the value itself.
    #[inline]
    pub fn over<'s, X: TraverseMut<'s> + ?Sized>(value: &'a mut X) -> Self
    where
        H: HitMut<'a, 's>,
    {
        let mut frontier = Self::new();
        frontier.gather(0, |sink| Writer::meet(sink, value));
        frontier
    }

    /// Adds the targets that are directly inside `target`.
    #[inline]
    pub fn add_inside<'s>(&mut self, target: H, depth: usize)
    where
        H: HitMut<'a, 's>,
    {
        self.gather(depth, |sink| target.parts(sink));
    }

    /// Takes one of the first `N`.
    #[inline(always)]
    pub fn next_inline(&mut self) -> Option<H> {
        let target = self.first.get_mut(self.taken)?.take()?;
        self.taken += 1;
        Some(target)
    }

    /// As `next`, where there is seldom any.
    #[inline(always)]
    pub fn next_spilled(&mut self) -> Option<H> {
        #[cold]
        #[inline(never)]
        fn next<'a, H: 'a, const N: usize>(frontier: &mut Frontier<'a, H, N>) -> Option<H> {
            Some(frontier.next()?.0)
        }
        if self.waiting.0.is_empty() { None } else { next(self) }
    }

    /// Takes the first target after those, with its depth.
    #[inline]
    pub fn next(&mut self) -> Option<(H, usize)> {
        loop {
            match self.waiting.0.pop()? {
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
    fn add(&mut self, target: H) {
        match self.first.get_mut(self.filled) {
            Some(slot) => (*slot, self.filled) = (Some(target), self.filled + 1),
            None => self.push(Work::Target(target)),
        }
    }

    #[inline]
    fn push(&mut self, work: Work<'a, H, N>) {
        self.filled = N;
        self.waiting.0.push((work, self.depth));
    }
}

impl<'a, H: 'a, const N: usize> Sink<'a> for Frontier<'a, H, N> {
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
        self.put_off(rest);
    }

    #[inline]
    fn put_off(&mut self, rest: impl Rest<'a, Self>) {
        self.push(Work::Rest(Box::new(rest)));
    }
}

impl<'a, 's, H: HitMut<'a, 's> + 'a, const N: usize> Writer<'a, 's> for Frontier<'a, H, N> {
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        match X::__TagMut::find_mut(value) {
            Ok(target) => self.add(target),
            Err(value) => X::__parts_mut(value, self),
        }
    }

    #[cold]
    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        self.push(Work::Rest(Box::new(Unmet(Some(value)))));
    }
}

impl<'a, 's: 'a, H: Hit<'a, 's>, const N: usize> Reader<'a, 's> for Frontier<'a, H, N> {
    type Query = H;

    #[inline]
    fn meet<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        match X::__Tag::find(value) {
            Some(target) => self.add(target),
            None => X::__parts(value, self),
        }
    }

    #[cold]
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        self.push(Work::Rest(Box::new(Unmet(Some(value)))));
    }
}

impl<'a, H: Copy + 'a, const N: usize> Clone for Frontier<'a, H, N> {
    fn clone(&self) -> Self {
        let waiting = self.waiting.0.iter().map(|(work, depth)| match work {
            Work::Target(target) => (Work::Target(*target), *depth),
            Work::Rest(rest) => (Work::Rest(rest.duplicate().expect("it borrows by `&`")), *depth),
        });
        Self { waiting: Lean(ManuallyDrop::new(waiting.collect())), ..*self }
    }
}
