//! What a value's parts are handed to.
//!
//! A sink recurses into them. Recursion always passes a pointer or a collection, and there the sink
//! may say stop, and take over the rest in a way that needs no call stack.

use super::key::Key;
use super::read::Step;
use super::rest::Rest;
use super::tag::{Searchable, SearchableMut};
use super::{Traverse, TraverseMut};

pub trait Sink<'a>: Sized {
    /// The type that is searched for.
    type Target: 'a;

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

    fn open(&mut self, _: Step<'a, Self::Key>) {}

    fn close(&mut self) {}
}

pub trait Reader<'a, 's: 'a>: Sink<'a, Target: Searchable<'s>, Key: Key<'a, 's>> {
    /// Takes a target, and goes on to its parts.
    fn found(&mut self, target: &'a Self::Target);

    fn later<X: Traverse<'s>>(&mut self, value: &'a X);

    /// As `later`, at the price of an allocation.
    fn later_unsized<X: Traverse<'s> + ?Sized>(&mut self, value: &'a X);
}

pub trait Writer<'a, 's>: Sink<'a, Target: SearchableMut<'s>> {
    fn found(&mut self, target: &'a mut Self::Target);

    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X);
}
