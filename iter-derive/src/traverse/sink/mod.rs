//! What a value's parts are handed to.
//!
//! A sink recurses into them. Recursion always passes a pointer or a collection, and there the sink
//! may say stop, and take over the rest in a way that needs no call stack.

pub mod key;
pub mod rest;
pub mod stack;
#[warn(missing_docs)]
pub mod step;

use alloc::boxed::Box;

use self::key::Key;
use self::step::Step;
use crate::traverse::contents::Contents;
use crate::traverse::family::Query;
use crate::traverse::{Traverse, TraverseMut};

pub trait Sink<'a>: Sized {
    /// The type of the keys in its path.
    type Key: 'a;

    /// Whether `open` and `close` are to be called.
    const HAS_PATH: bool = false;

    /// Asked before a pointer or a collection. If not, that goes to `later`.
    fn may_enter(&mut self) -> bool;

    /// Takes the steps of a collection, now or later.
    #[inline]
    fn run(&mut self, mut rest: impl Rest<'a, Self>) {
        while rest.step(self) {}
    }

    /// Whether all that was found has been handed out, so that work which the caller could notice
    /// may be done. If not, that goes to `put_off`.
    #[inline]
    fn is_in_turn(&self) -> bool {
        true
    }

    /// Takes work that has a price, which a lazy sink does not pay before it must.
    #[inline]
    fn put_off(&mut self, rest: impl Rest<'a, Self>) {
        self.run(rest);
    }

    fn open(&mut self, _: Step<'a, Self::Key>) {}

    fn close(&mut self) {}

    /// Adds the step for a field, if it has a name.
    #[inline]
    fn open_field(&mut self, name: Option<&'static str>) {
        if let (true, Some(name)) = (Self::HAS_PATH, name) {
            self.open(Step::Field(name));
        }
    }

    #[inline]
    fn close_field(&mut self, name: Option<&'static str>) {
        if Self::HAS_PATH && name.is_some() {
            self.close();
        }
    }
}

pub trait Reader<'a, 's: 'a>: Sink<'a, Key: Key<'a, 's>> {
    type Query: Query<'s>;

    /// Takes the value if it is one that is searched for, and goes on to its parts as it sees fit.
    fn meet<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X);

    /// Meets the value some other way. That passes no gate of its own, so it is sure to get further.
    #[inline]
    fn later<X: Traverse<'s>>(&mut self, value: &'a X) {
        self.later_unsized(value);
    }

    /// As `later`, where that may cost an allocation.
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X);
}

pub trait Writer<'a, 's>: Sink<'a> {
    type Query: Query<'s>;
    const SOUGHT: Contents = Self::Query::SOUGHT;

    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X);

    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X);
}

/// Work that the sink `S` can do step by step, or put aside.
pub trait Rest<'a, S>: 'a {
    /// Hands the next part to the sink. Returns false if that was all.
    fn step(&mut self, sink: &mut S) -> bool;

    /// Whether a step runs code of the user's, which a walk must not do ahead of its caller.
    #[inline]
    fn is_foreign(&self) -> bool {
        false
    }

    /// Whether so little is left that putting it aside would cost more than doing it.
    #[inline]
    fn is_short(&self) -> bool {
        false
    }

    /// A copy, for what is borrowed by `&`.
    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        None
    }
}
