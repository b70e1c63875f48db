//! `items`, `values` and `deref`: the way into another crate's collections and pointers.

use core::ops::{Deref, DerefMut};

use crate::traverse::sink::rest::{Cloning, Element, Elements, Unique, in_turn};
use crate::traverse::sink::step::Step;
use crate::traverse::sink::{Reader, Sink, Writer};
use crate::traverse::{Traverse, TraverseMut};

/// Each element of a collection, and then the descent `L`. `CLONES` if its iterator does.
pub struct ByItems<L, const CLONES: bool = false>(L);

/// What an `Option` or a `Result` holds, which adds no step to a path.
pub struct ByOption<L>(L);

/// The second half of a pair.
pub struct BySecond<L>(L);

/// The same where the first half is a slab's index, which is the step of a path.
pub struct BySlot<L>(L);

/// The target of a pointer.
pub struct ByTarget<L>(L);

/// The end of a descent.
pub struct Arrived;

// The layers on the way are no place to stop, so the recursion is checked here.
impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s> + ?Sized> Element<'a, S, Arrived> for &'a X {
    #[inline]
    fn enter(self, sink: &mut S) {
        if !X::__lacks::<S::Query>() {
            if sink.may_enter() { X::__visit(self, sink) } else { sink.later_unsized(self) }
        }
    }

    #[inline]
    fn step(&self) -> Option<Step<'a, S::Key>> {
        X::__first_key(self).map(Step::Key)
    }
}

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s> + ?Sized> Element<'a, S, Arrived> for &'a mut X {
    #[inline]
    fn enter(self, sink: &mut S) {
        // The derive cannot name the type at the end of a descent, or what a closure enters.
        const { X::__CONTENTS.check_copies(S::SOUGHT) };
        if !X::__lacks_mut::<S::Query>() {
            if sink.may_enter() { X::__visit_mut(self, sink) } else { sink.later(self) }
        }
    }
}

impl<'a, S: Sink<'a>, C: ?Sized, L: 'a> Element<'a, S, ByItems<L, true>> for &'a C
where
    &'a C: IntoIterator<Item: Element<'a, S, L>, IntoIter: Clone + 'a>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        in_turn(self, sink, |collection, sink| {
            sink.run(Elements::<_, _, L, true>::new(Cloning, collection.into_iter()));
        });
    }
}

impl<'a, S: Sink<'a>, C: ?Sized, L: 'a> Element<'a, S, ByItems<L, false>> for &'a C
where
    &'a C: IntoIterator<Item: Element<'a, S, L>, IntoIter: 'a>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        in_turn(self, sink, |collection, sink| {
            sink.run(Elements::<_, _, L, true>::new(collection, collection.into_iter()));
        });
    }
}

impl<'a, S: Sink<'a>, C: ?Sized, L: 'a> Element<'a, S, ByItems<L, false>> for &'a mut C
where
    &'a mut C: IntoIterator<Item: Element<'a, S, L>, IntoIter: 'a>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        sink.run(Elements::<_, _, L, true>::new(Unique, self.into_iter()));
    }
}

impl<'a, S: Sink<'a>, H: IntoIterator<Item: Element<'a, S, L>> + 'a, L> Element<'a, S, ByOption<L>>
    for H
{
    #[inline]
    fn enter(self, sink: &mut S) {
        if let Some(held) = self.into_iter().next() {
            held.enter(sink);
        }
    }
}

impl<'a, S: Sink<'a>, P: Deref + ?Sized, L: 'a> Element<'a, S, ByTarget<L>> for &'a P
where
    &'a P::Target: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        in_turn(self, sink, |pointer: &'a P, sink| (&**pointer).enter(sink));
    }
}

impl<'a, S: Sink<'a>, P: DerefMut + ?Sized, L> Element<'a, S, ByTarget<L>> for &'a mut P
where
    &'a mut P::Target: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        (&mut **self).enter(sink);
    }
}

pub trait Pair {
    type Second;

    fn second(self) -> Self::Second;
}

impl<A, B> Pair for (A, B) {
    type Second = B;

    #[inline]
    fn second(self) -> B {
        self.1
    }
}

impl<'a, A, B> Pair for &'a (A, B) {
    type Second = &'a B;

    #[inline]
    fn second(self) -> &'a B {
        &self.1
    }
}

impl<'a, A, B> Pair for &'a mut (A, B) {
    type Second = &'a mut B;

    #[inline]
    fn second(self) -> &'a mut B {
        &mut self.1
    }
}

impl<'a, S: Sink<'a>, H: Pair<Second: Element<'a, S, L>> + 'a, L> Element<'a, S, BySecond<L>>
    for H
{
    #[inline]
    fn enter(self, sink: &mut S) {
        self.second().enter(sink);
    }
}

impl<'a, S: Sink<'a>, V: Element<'a, S, L>, L> Element<'a, S, BySlot<L>> for (usize, V) {
    #[inline]
    fn enter(self, sink: &mut S) {
        self.1.enter(sink);
    }

    #[inline]
    fn step(&self) -> Option<Step<'a, S::Key>> {
        Some(Step::Index(self.0))
    }
}
