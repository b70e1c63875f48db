//! `items` and `deref`: the way into another crate's collections and pointers.

use alloc::boxed::Box;
use core::ops::{Deref, DerefMut};

use super::rest::{Element, Elements, Unique};
use super::sink::{Reader, Rest, Sink, Writer};
use super::step::Step;
use super::{Traverse, TraverseMut};

/// `items`, and then the way `L`.
pub struct ByItems<L>(L);

/// `deref`, and then the way `L`.
pub struct ByTarget<L>(L);

/// The end of a way.
pub struct Arrived;

/// A reference to a field whose marks spell the way `L`.
#[diagnostic::on_unimplemented(
    message = "the marks on this field do not lead into `{Self}`",
    label = "cannot be entered this way",
    note = "`items` needs `IntoIterator` for a reference, and `deref` needs `Deref`; what they reach must derive the trait too; `read_only` leaves a field to `walk` alone"
)]
pub trait Marked<'a, S: Sink<'a>, L>: Sized {
    fn visit(self, name: Option<&'static str>, sink: &mut S);
}

#[diagnostic::do_not_recommend]
impl<'a, S: Sink<'a>, L, H: Element<'a, S, L>> Marked<'a, S, L> for H {
    #[inline]
    fn visit(self, name: Option<&'static str>, sink: &mut S) {
        let name = name.filter(|_| S::HAS_PATH);
        name.into_iter().for_each(|name| sink.open(Step::Field(name)));
        self.enter(sink);
        name.into_iter().for_each(|_| sink.close());
    }
}

// The layers on the way are no place to stop, so the recursion is checked here.
impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s> + ?Sized> Element<'a, S, Arrived> for &'a X {
    #[inline]
    fn enter(self, sink: &mut S) {
        if sink.may_enter() { X::__visit(self, sink) } else { sink.later_unsized(self) }
    }

    #[inline]
    fn key(&self) -> Option<&'a S::Key> {
        X::__first_key(self)
    }
}

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s> + ?Sized> Element<'a, S, Arrived> for &'a mut X {
    #[inline]
    fn enter(self, sink: &mut S) {
        if sink.may_enter() { X::__visit_mut(self, sink) } else { sink.later(self) }
    }
}

impl<'a, S: Sink<'a>, C: ?Sized, L: 'a> Element<'a, S, ByItems<L>> for &'a C
where
    &'a C: IntoIterator<Item: Element<'a, S, L>, IntoIter: 'a>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        sink.run(Unopened::new(self, |collection, sink: &mut S| {
            sink.run(Elements::<_, _, L, true>::new(collection, collection.into_iter()));
        }));
    }
}

impl<'a, S: Sink<'a>, C: ?Sized, L: 'a> Element<'a, S, ByItems<L>> for &'a mut C
where
    &'a mut C: IntoIterator<Item: Element<'a, S, L>, IntoIter: 'a>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        sink.run(Elements::<_, _, L, true>::new(Unique, self.into_iter()));
    }
}

impl<'a, S: Sink<'a>, P: Deref + ?Sized, L: 'a> Element<'a, S, ByTarget<L>> for &'a P
where
    &'a P::Target: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        sink.run(Unopened::new(self, |pointer: &'a P, sink: &mut S| (&**pointer).enter(sink)));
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

/// A layer of the user's, which a lazy walk must not touch before its turn.
struct Unopened<H, F>(H, F);

impl<H, F> Unopened<H, F> {
    #[inline]
    fn new<S>(handle: H, open: F) -> Self
    where
        F: Fn(H, &mut S),
    {
        Self(handle, open)
    }
}

impl<'a, S, H: Copy + 'a, F: Fn(H, &mut S) + Copy + 'a> Rest<'a, S> for Unopened<H, F> {
    #[inline]
    fn step(&mut self, sink: &mut S) -> bool {
        (self.1)(self.0, sink);
        false
    }

    #[inline]
    fn is_foreign(&self) -> bool {
        true
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        Some(Box::new(Self(self.0, self.1)))
    }
}
