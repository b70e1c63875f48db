//! `with`: a closure of the user's says what is inside.

use core::marker::PhantomData;

use super::layers::Arrived;
use crate::traverse::sink::Sink;
use crate::traverse::sink::rest::{Element, in_turn};
use crate::traverse::sink::step::Step;

/// The second argument of the closure.
pub struct Parts<'p, 'a, S> {
    sink: &'p mut S,
    count: usize,
    borrow: PhantomData<&'a mut &'a ()>,
}

impl<'a, S: Sink<'a>> Parts<'_, 'a, S> {
    /// Enters the next part.
    #[inline]
    pub fn enter(&mut self, part: impl Part<'a, S>) {
        if S::HAS_PATH {
            self.sink.open(Step::Index(self.count));
            self.count += 1;
        }
        part.visit(self.sink);
        if S::HAS_PATH {
            self.sink.close();
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`parts` cannot enter `{Self}`",
    label = "not a reference that this derive can enter",
    note = "`Traverse` takes a `&` to a type that has it, and `TraverseMut` a `&mut`; where one closure cannot give both, add `with_mut`"
)]
pub trait Part<'a, S> {
    fn visit(self, sink: &mut S);
}

#[diagnostic::do_not_recommend]
impl<'a, S: Sink<'a>, H: Element<'a, S, Arrived>> Part<'a, S> for H {
    #[inline]
    fn visit(self, sink: &mut S) {
        self.enter(sink);
    }
}

#[inline]
pub fn enter_with<'a, S: Sink<'a>, X: ?Sized>(
    value: &'a X,
    name: Option<&'static str>,
    sink: &mut S,
    closure: impl FnOnce(&'a X, &mut Parts<'_, 'a, S>) + Copy + 'a,
) {
    sink.open_field(name);
    in_turn(value, sink, move |value, sink| {
        closure(value, &mut Parts { sink, count: 0, borrow: PhantomData })
    });
    sink.close_field(name);
}

#[inline]
pub fn enter_with_mut<'a, S: Sink<'a>, X: ?Sized>(
    value: &'a mut X,
    sink: &mut S,
    closure: impl FnOnce(&'a mut X, &mut Parts<'_, 'a, S>),
) {
    closure(value, &mut Parts { sink, count: 0, borrow: PhantomData });
}
