//! The engine of a lazy walk: recursion on a budget.
//!
//! Each batch recurses as a visitor would, and lists the targets that it finds. Once its fuel or its
//! stack is used up, all that it still meets is put aside in order, for the batches to come. Batches
//! start small and grow, so a search that ends early or skips a lot wastes little.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::path::{Step, Trail};
use crate::traverse::Traverse;
use crate::traverse::key::Key;
use crate::traverse::rest::Rest;
use crate::traverse::sink::{Reader, Sink};
use crate::traverse::stack::StackLimit;
use crate::traverse::tag::Searchable;

/// Fuel is counted in targets and in pointers and collections that are entered.
const LEAST_FUEL: usize = 4;
const MOST_FUEL: usize = 1024;

pub struct Batches<'a, T, P: Trail<'a>> {
    /// The targets of this batch, each with its depth.
    ready: Vec<(&'a T, usize)>,
    next: usize,
    /// How many were taken before `next` was 0, less those that were skipped since.
    taken_before: usize,
    /// What follows them. The last comes first.
    aside: Vec<Aside<'a, T, P>>,
    pub trail: P,
    budget: usize,
    run: Run,
}

/// The state of the recursion. It has no fuel from the moment that it puts something aside.
#[derive(Clone, Copy)]
struct Run {
    fuel: usize,
    depth: usize,
    path_length: usize,
    /// How much was aside before it began.
    base: usize,
    limit: StackLimit,
}

struct Aside<'a, T, P: Trail<'a>> {
    work: Work<'a, T, P>,
    depth: usize,
    path_length: P::Length,
}

enum Work<'a, T, P: Trail<'a>> {
    Value(&'a dyn Value<'a, Batches<'a, T, P>>),
    Rest(Box<dyn Rest<'a, Batches<'a, T, P>>>),
    Step(P::Step),
}

trait Value<'a, S> {
    fn visit(&'a self, sink: &mut S);
}

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s>> Value<'a, S> for X {
    fn visit(&'a self, sink: &mut S) {
        X::__visit(self, sink);
    }
}

/// A value that cannot be a trait object itself.
struct Unsized<'a, X: ?Sized>(&'a X);

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s> + ?Sized> Rest<'a, S> for Unsized<'a, X> {
    fn step(&mut self, sink: &mut S) -> bool {
        X::__visit(self.0, sink);
        false
    }

    fn is_foreign(&self) -> bool {
        false
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        Some(Box::new(Self(self.0)))
    }
}

impl<'a, T, P: Trail<'a>> Batches<'a, T, P> {
    #[inline]
    pub fn new() -> Self {
        Self {
            ready: Vec::new(),
            next: 0,
            taken_before: 0,
            aside: Vec::new(),
            trail: P::new(),
            budget: LEAST_FUEL,
            run: Run { fuel: 0, depth: 0, path_length: 0, base: 0, limit: StackLimit::from_here() },
        }
    }

    #[inline(always)]
    pub fn peek(&self) -> Option<(&'a T, usize)> {
        self.ready.get(self.next).copied()
    }

    #[inline(always)]
    pub fn advance(&mut self) {
        self.next += 1;
    }

    pub fn taken(&self) -> usize {
        self.taken_before.wrapping_add(self.next)
    }

    /// Drops what comes next and is deeper than `depth`.
    pub fn skip_below(&mut self, depth: usize) {
        let skipped = self.ready[self.next..].iter().take_while(|found| found.1 > depth).count();
        self.next += skipped;
        self.taken_before = self.taken_before.wrapping_sub(skipped);
        if self.next == self.ready.len() {
            while self.aside.last().is_some_and(|aside| aside.depth > depth) {
                self.aside.pop();
                self.budget = LEAST_FUEL;
            }
        }
    }

    /// Runs the next batch, from `root` if it is the first. It is empty only at the end.
    #[inline(never)]
    pub fn refill<'s: 'a, R: Traverse<'s> + ?Sized>(&mut self, root: Option<&'a R>)
    where
        Self: Reader<'a, 's>,
    {
        self.taken_before = self.taken();
        self.next = 0;
        self.ready.clear();
        self.run.limit = StackLimit::from_here();
        self.run.fuel = self.budget;
        self.budget = MOST_FUEL.min(4 * self.budget);
        if let Some(root) = root {
            R::__visit(root, self);
            self.aside.reverse();
        }
        self.resume();
    }

    fn resume(&mut self) {
        while self.ready.is_empty() || self.run.fuel > 0 {
            let Some(Aside { work, depth, path_length }) = self.aside.pop() else { return };
            let fuel = if self.ready.is_empty() { self.budget / 4 } else { self.run.fuel };
            let (path_length, base) = (P::load(path_length), self.aside.len());
            self.run = Run { fuel, depth, path_length, base, ..self.run };
            match work {
                Work::Value(value) => value.visit(self),
                Work::Step(step) => self.trail.go(path_length, Some(step)),
                Work::Rest(mut rest) => {
                    if !self.take_steps(&mut *rest) {
                        self.put_aside(Work::Rest(rest));
                    }
                }
            }
            self.aside[base..].reverse();
        }
    }

    /// Returns whether it got to the end.
    #[inline]
    fn take_steps(&mut self, rest: &mut (impl Rest<'a, Self> + ?Sized)) -> bool {
        for _ in 0..MOST_FUEL {
            let has_stopped = self.run.fuel == 0 || rest.is_foreign() && !self.ready.is_empty();
            if has_stopped && !rest.is_short() {
                return false;
            }
            if !rest.step(self) {
                return true;
            }
        }
        false
    }

    #[inline(never)]
    fn put_aside(&mut self, work: Work<'a, T, P>) {
        self.run.fuel = 0;
        let (depth, path_length) = (self.run.depth, P::store(self.run.path_length));
        self.aside.push(Aside { work, depth, path_length });
    }
}

impl<'a, T> Batches<'a, T, ()> {
    #[inline]
    pub fn for_each<'s: 'a, R>(root: &'a R, f: &mut dyn FnMut(&'a T))
    where
        T: Searchable<'s>,
        R: Traverse<'s> + ?Sized,
    {
        let (mut batches, mut root) = (Self::new(), Some(root));
        loop {
            batches.refill(root.take());
            if batches.ready.is_empty() {
                return;
            }
            batches.ready.iter().for_each(|(target, _)| f(target));
        }
    }
}

impl<'a, T: 'a, P: Trail<'a>> Sink<'a> for Batches<'a, T, P> {
    type Target = T;
    type Key = P::Key;
    const HAS_PATH: bool = P::EXISTS;

    #[inline(always)]
    fn may_enter(&mut self) -> bool {
        let may_enter = self.run.fuel > 0 && self.run.limit.has_room();
        if may_enter {
            self.run.fuel -= 1;
        }
        may_enter
    }

    #[inline]
    fn run(&mut self, mut rest: impl Rest<'a, Self>) {
        if !self.take_steps(&mut rest) {
            self.put_aside(Work::Rest(Box::new(rest)));
        }
    }

    fn open(&mut self, step: Step<'a, P::Key>) {
        match P::keep(step) {
            Some(step) if self.run.fuel == 0 => self.put_aside(Work::Step(step)),
            step => self.trail.go(self.run.path_length, step),
        }
        self.run.path_length += 1;
    }

    fn close(&mut self) {
        self.run.path_length -= 1;
        // A step with nothing after it leads nowhere.
        if let [.., Aside { work: Work::Step(_), .. }] = self.aside[self.run.base..] {
            self.aside.pop();
        }
    }
}

impl<'a, 's: 'a, T, P> Reader<'a, 's> for Batches<'a, T, P>
where
    T: Searchable<'s> + 'a,
    P: Trail<'a, Key: Key<'a, 's>>,
{
    #[inline]
    fn found(&mut self, target: &'a T) {
        if self.run.fuel == 0 {
            return self.later(target);
        }
        // There is one path, so a batch that keeps it ends at its first target.
        self.run.fuel = if P::EXISTS { 0 } else { self.run.fuel - 1 };
        self.trail.go(self.run.path_length, None);
        let depth = self.run.depth;
        self.ready.push((target, depth));
        self.run.depth = depth + 1;
        T::__parts(target, self);
        self.run.depth = depth;
    }

    #[cold]
    #[inline]
    fn later<X: Traverse<'s>>(&mut self, value: &'a X) {
        self.put_aside(Work::Value(value));
    }

    #[cold]
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        self.put_aside(Work::Rest(Box::new(Unsized(value))));
    }
}

impl<'a, T, P: Trail<'a>> Clone for Batches<'a, T, P> {
    fn clone(&self) -> Self {
        let aside = self.aside.iter().map(|aside| {
            let work = match &aside.work {
                Work::Value(value) => Work::Value(*value),
                Work::Rest(rest) => Work::Rest(rest.duplicate().expect("it borrows by `&`")),
                Work::Step(step) => Work::Step(*step),
            };
            Aside { work, ..*aside }
        });
        Self {
            ready: self.ready.clone(),
            aside: aside.collect(),
            trail: self.trail.copy(),
            ..*self
        }
    }
}
