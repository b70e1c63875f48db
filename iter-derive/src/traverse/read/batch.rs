//! The engine of a lazy walk: recursion on a budget.
//!
//! Each batch recurses as a visitor would, and lists the targets that it finds. Once its fuel or its
//! stack is used up, all that it still meets is put aside in order, for the batches to come. Batches
//! start small and grow, so a search that ends early or skips a lot wastes little.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::path::Trail;
use crate::traverse::Traverse;
use crate::traverse::sink::key::Key;
use crate::traverse::sink::rest::Unmet;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::step::Step;
use crate::traverse::sink::{Reader, Rest, Sink};
use crate::traverse::sought::hit::Hit;
use crate::traverse::sought::tag::Tag;

/// Fuel is counted in targets and in pointers and collections that are entered.
const LEAST_FUEL: usize = 4;
/// Enough for most small values, which then take one batch and put nothing aside.
const FIRST_FUEL: usize = 24;
const MOST_FUEL: usize = 1024;

pub struct Batches<'a, H, P: Trail<'a>> {
    /// The targets of this batch, each with its depth.
    ready: Vec<(H, usize)>,
    next: usize,
    /// For the last target of the batches before, and each around it: which child it is, from 1.
    ranks: Vec<usize>,
    /// What follows them. The last comes first.
    aside: Vec<Aside<'a, H, P>>,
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

struct Aside<'a, H, P: Trail<'a>> {
    work: Work<'a, H, P>,
    depth: usize,
    path_length: P::Length,
}

enum Work<'a, H, P: Trail<'a>> {
    Found(H),
    Value(&'a dyn Value<'a, Batches<'a, H, P>>),
    Rest(Box<dyn Rest<'a, Batches<'a, H, P>>>),
    Step(P::Step),
}

trait Value<'a, S> {
    fn meet(&'a self, sink: &mut S);
}

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s>> Value<'a, S> for X {
    fn meet(&'a self, sink: &mut S) {
        sink.meet(self);
    }
}

#[cold]
#[inline]
fn unlikely() {}

/// As `Vec::push`, but a small value needs only the first allocation.
#[inline(always)]
pub fn push<T>(list: &mut Vec<T>, item: T) {
    if list.len() == list.capacity() {
        unlikely();
        if list.is_empty() {
            *list = Vec::with_capacity(FIRST_FUEL);
        }
    }
    list.push(item);
}

/// Moves `ranks` on past some targets. From the back, most of them are passed by one comparison.
fn rank<H>(ranks: &mut Vec<usize>, taken: &[(H, usize)]) {
    let Some(&(_, mut level)) = taken.last() else { return };
    ranks.resize(level + 1, 0);
    let mut count = 0;
    for &(_, depth) in taken.iter().rev() {
        if depth < level {
            ranks[level] = count;
            level = depth;
            count = 0;
        }
        count += usize::from(depth == level);
    }
    ranks[level] += count;
}

impl<'a, H, P: Trail<'a>> Batches<'a, H, P> {
    #[inline]
    pub fn new() -> Self {
        Self {
            ready: Vec::new(),
            next: 0,
            ranks: Vec::new(),
            aside: Vec::new(),
            trail: P::new(),
            budget: FIRST_FUEL,
            run: Run { fuel: 0, depth: 0, path_length: 0, base: 0, limit: StackLimit::from_here() },
        }
    }
}

impl<'a, H: Copy, P: Trail<'a>> Batches<'a, H, P> {
    #[inline(always)]
    pub fn peek(&self) -> Option<(H, usize)> {
        self.ready.get(self.next).copied()
    }

    #[inline(always)]
    pub fn advance(&mut self) {
        self.next += 1;
    }

    /// As `ranks`, for the last one taken. Further entries may follow.
    pub fn ranks(&self) -> Vec<usize> {
        let mut ranks = self.ranks.clone();
        rank(&mut ranks, &self.ready[..self.next]);
        ranks
    }

    /// Whether anything that comes next is deeper than `depth`.
    pub fn goes_below(&self, depth: usize) -> bool {
        let next = self.peek().map(|found| found.1).or(self.aside.last().map(|aside| aside.depth));
        next.is_some_and(|next| next > depth)
    }

    /// Drops what comes next and is deeper than `depth`.
    pub fn skip_below(&mut self, depth: usize) {
        let skipped = self.ready[self.next..].iter().take_while(|found| found.1 > depth).count();
        self.next += skipped;
        if self.next == self.ready.len() {
            while self.aside.last().is_some_and(|aside| aside.depth > depth) {
                self.aside.pop();
                self.budget = LEAST_FUEL;
            }
        }
    }

    /// Takes a target, unless it has to wait. Its parts are then one level deeper.
    #[inline]
    fn take(&mut self, target: H) -> bool {
        if self.run.fuel == 0 {
            self.put_target_aside(target);
            return false;
        }
        // There is one path, so a batch that keeps it ends at its first target.
        self.run.fuel = if P::EXISTS { 0 } else { self.run.fuel - 1 };
        self.trail.go(self.run.path_length, None);
        push(&mut self.ready, (target, self.run.depth));
        self.run.depth += 1;
        true
    }

    // These two take their work in registers, which keeps the frames of the recursion small.
    #[cold]
    #[inline(never)]
    fn put_target_aside(&mut self, target: H) {
        self.put_aside(Work::Found(target));
    }

    #[cold]
    #[inline(never)]
    fn put_value_aside(&mut self, value: &'a dyn Value<'a, Self>) {
        self.put_aside(Work::Value(value));
    }

    #[inline]
    fn put_aside(&mut self, work: Work<'a, H, P>) {
        self.run.fuel = 0;
        let depth = self.run.depth;
        let path_length = P::store(self.run.path_length);
        self.aside.push(Aside { work, depth, path_length });
    }
}

impl<'a, 's: 'a, H: Hit<'a, 's>, P: Trail<'a, Key: Key<'a, 's>>> Batches<'a, H, P> {
    /// Runs the next batch, from `root` if it is the first. It is empty only at the end.
    #[inline(never)]
    pub fn refill<R: Traverse<'s> + ?Sized>(&mut self, root: Option<&'a R>) {
        // Only a walk without a path is ever retraced.
        if !P::EXISTS && !self.aside.is_empty() {
            rank(&mut self.ranks, &self.ready);
        }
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
            let path_length = P::load(path_length);
            let base = self.aside.len();
            self.run = Run { fuel, depth, path_length, base, ..self.run };
            match work {
                Work::Found(target) => {
                    if self.take(target) {
                        target.parts(self);
                    }
                }
                Work::Value(value) => value.meet(self),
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

    /// Calls `f` on all that comes of what was put aside.
    #[inline(never)]
    pub fn for_each(mut self, f: &mut dyn FnMut(H)) {
        while !self.aside.is_empty() {
            self.refill(None::<&()>);
            self.ready.iter().for_each(|(target, _)| f(*target));
        }
    }
}

impl<'a, H: Copy + 'a, P: Trail<'a>> Batches<'a, H, P> {
    /// Returns whether it got to the end.
    #[inline]
    fn take_steps(&mut self, rest: &mut (impl Rest<'a, Self> + ?Sized)) -> bool {
        for _ in 0..MOST_FUEL {
            let has_stopped = self.run.fuel == 0 || rest.is_foreign() && !self.ready.is_empty();
            if has_stopped {
                unlikely();
                if !rest.is_short() {
                    return false;
                }
            }
            if !rest.step(self) {
                return true;
            }
        }
        false
    }
}

impl<'a, H: Copy + 'a, P: Trail<'a>> Sink<'a> for Batches<'a, H, P> {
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
            self.put_off(rest);
        }
    }

    #[inline]
    fn is_in_turn(&self) -> bool {
        self.run.fuel > 0 && self.ready.is_empty()
    }

    #[cold]
    #[inline(never)]
    fn put_off(&mut self, rest: impl Rest<'a, Self>) {
        self.put_aside(Work::Rest(Box::new(rest)));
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

impl<'a, 's: 'a, H: Hit<'a, 's>, P: Trail<'a, Key: Key<'a, 's>>> Reader<'a, 's>
    for Batches<'a, H, P>
{
    type Query = H;

    #[inline]
    fn meet<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        let Some(target) = X::__Tag::find(value) else { return X::__parts(value, self) };
        let depth = self.run.depth;
        if self.take(target) {
            X::__parts(value, self);
            self.run.depth = depth;
        }
    }

    #[inline]
    fn later<X: Traverse<'s>>(&mut self, value: &'a X) {
        self.put_value_aside(value);
    }

    #[cold]
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X) {
        self.put_aside(Work::Rest(Box::new(Unmet(Some(value)))));
    }
}

impl<'a, H: Copy, P: Trail<'a>> Clone for Batches<'a, H, P> {
    fn clone(&self) -> Self {
        let aside = self.aside.iter().map(|aside| {
            let work = match &aside.work {
                Work::Found(target) => Work::Found(*target),
                Work::Value(value) => Work::Value(*value),
                Work::Rest(rest) => Work::Rest(rest.duplicate().expect("it borrows by `&`")),
                Work::Step(step) => Work::Step(*step),
            };
            Aside { work, ..*aside }
        });
        Self {
            ready: self.ready[self.next..].to_vec(),
            next: 0,
            ranks: self.ranks(),
            aside: aside.collect(),
            trail: self.trail.copy(),
            // A copy is often made to look one step ahead.
            budget: LEAST_FUEL,
            run: self.run,
        }
    }
}
