//! Work that a sink can do step by step, or put aside.

use alloc::boxed::Box;
use core::marker::PhantomData;

use super::sink::{Reader, Rest, Sink, Writer};
use super::step::Step;
use super::{Traverse, TraverseMut};

/// A reference to a value, or a map's entry, with the way `L` into it.
pub trait Element<'a, S: Sink<'a>, L>: 'a {
    fn enter(self, sink: &mut S);

    /// The key that stands for it in a path.
    #[inline]
    fn key(&self) -> Option<&'a S::Key> {
        None
    }
}

/// The way into an element of one of std's collections: at once.
pub struct Directly;

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s>> Element<'a, S, Directly> for &'a X {
    #[inline]
    fn enter(self, sink: &mut S) {
        X::__visit(self, sink);
    }

    #[inline]
    fn key(&self) -> Option<&'a S::Key> {
        X::__first_key(self)
    }
}

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s>> Element<'a, S, Directly> for &'a mut X {
    #[inline]
    fn enter(self, sink: &mut S) {
        X::__visit_mut(self, sink);
    }
}

impl<'a, 's: 'a, S, K, V, L> Element<'a, S, L> for (&'a K, &'a V)
where
    S: Reader<'a, 's>,
    K: Traverse<'s>,
    &'a V: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        // Another crate's map may recurse through its keys alone.
        if !K::__lacks::<S::Query>() {
            if sink.may_enter() { K::__visit(self.0, sink) } else { sink.later(self.0) }
        }
        self.1.enter(sink);
    }

    #[inline]
    fn key(&self) -> Option<&'a S::Key> {
        K::__key(self.0)
    }
}

// A slab's or an arena's, whose index is no stored value.
impl<'a, S: Sink<'a>, V, L> Element<'a, S, L> for (usize, &'a V)
where
    &'a V: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        self.1.enter(sink);
    }
}

impl<'a, S: Sink<'a>, K: 'a, V, L> Element<'a, S, L> for (K, &'a mut V)
where
    &'a mut V: Element<'a, S, L>,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        self.1.enter(sink);
    }
}

/// Where an iterator came from, so that it can be made again.
pub trait Origin<I>: Copy {
    fn iter(self) -> Option<I>;
}

impl<'a, C: ?Sized, I> Origin<I> for &'a C
where
    &'a C: IntoIterator<IntoIter = I>,
{
    fn iter(self) -> Option<I> {
        Some(self.into_iter())
    }
}

/// The origin of an iterator that borrows mutably.
#[derive(Clone, Copy)]
pub struct Unique;

impl<I> Origin<I> for Unique {
    fn iter(self) -> Option<I> {
        None
    }
}

/// The elements of a collection that have not been entered yet.
pub struct Elements<O, I, L, const IS_FOREIGN: bool> {
    origin: O,
    iter: I,
    index: usize,
    way: PhantomData<L>,
}

impl<O, I, L, const IS_FOREIGN: bool> Elements<O, I, L, IS_FOREIGN> {
    #[inline]
    pub fn new(origin: O, iter: I) -> Self {
        Self { origin, iter, index: 0, way: PhantomData }
    }
}

/// For std's collections.
pub type StdElements<O, I> = Elements<O, I, Directly, false>;

impl<'a, S, O, I, L, const IS_FOREIGN: bool> Rest<'a, S> for Elements<O, I, L, IS_FOREIGN>
where
    S: Sink<'a>,
    O: Origin<I> + 'a,
    I: Iterator<Item: Element<'a, S, L>> + 'a,
    L: 'a,
{
    #[inline]
    fn step(&mut self, sink: &mut S) -> bool {
        let Some(element) = self.iter.next() else { return false };
        if S::HAS_PATH {
            sink.open(element.key().map_or(Step::Index(self.index), Step::Key));
        }
        self.index += 1;
        element.enter(sink);
        if S::HAS_PATH {
            sink.close();
        }
        true
    }

    #[inline]
    fn is_foreign(&self) -> bool {
        IS_FOREIGN
    }

    #[inline]
    fn is_short(&self) -> bool {
        !IS_FOREIGN && self.iter.size_hint().0 <= 4
    }

    // The iterator of another crate's collection need not be `Clone`.
    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        let mut iter = self.origin.iter()?;
        if let Some(last) = self.index.checked_sub(1) {
            iter.nth(last);
        }
        Some(Box::new(Self { iter, ..*self }))
    }
}

/// A value that is still to be met.
pub struct Unmet<H>(pub Option<H>);

impl<'a, 's: 'a, S: Reader<'a, 's>, X: Traverse<'s> + ?Sized> Rest<'a, S> for Unmet<&'a X> {
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(value) = self.0.take() {
            sink.meet(value);
        }
        false
    }

    fn duplicate(&self) -> Option<Box<dyn Rest<'a, S>>> {
        Some(Box::new(Self(self.0)))
    }
}

impl<'a, 's, S: Writer<'a, 's>, X: TraverseMut<'s> + ?Sized> Rest<'a, S> for Unmet<&'a mut X> {
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(value) = self.0.take() {
            sink.meet(value);
        }
        false
    }
}
