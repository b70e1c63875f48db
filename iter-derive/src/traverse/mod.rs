//! What `#[derive(Traverse)]` and `#[derive(TraverseMut)]` run on.
//!
//! A type hands each of its fields to a [`sink`], and the impls put no bounds on the field types,
//! so cycles of types are no concern of the trait solver. A sink searches for a [`handle`], and a
//! [`tag`] tells whether a value has one. The sinks are in [`read`] and [`write`](mod@write).

#[warn(missing_docs)]
pub mod children;
#[macro_use]
mod container;
mod each;
pub mod field;
mod frontier;
pub mod handle;
pub mod key;
mod layers;
pub mod listed;
#[macro_use]
pub mod census;
#[macro_use]
mod plain;
pub mod counted;
mod others;
pub mod parts;
mod pointers;
#[warn(missing_docs)]
pub mod read;
mod rest;
#[warn(missing_docs)]
pub mod searchable;
pub mod sink;
mod stack;
mod std_types;
#[warn(missing_docs)]
pub mod step;
pub mod tag;
#[cfg(test)]
mod tests;
pub mod way;
#[warn(missing_docs)]
pub mod write;

use alloc::borrow::{Cow, ToOwned};

use self::counted::Sharing;
use self::handle::Query;
use self::key::{Key, Pointer};
use self::read::Walk;
use self::searchable::{Searchable, SearchableMut};
use self::sink::{Reader, Writer};
use self::tag::Tag;
use self::write::WalkMut;

/// A value in which every value of another type can be found.
///
/// [The derive](macro@crate::Traverse) implements it, and its page has the rules and examples. `'s`
/// is the lifetime through which the types borrow. A type that borrows nothing has the trait for
/// any `'s`.
#[diagnostic::on_unimplemented(
    message = "`Traverse` cannot enter `{Self}`",
    note = "derive `Traverse` for it, or for the type in it that lacks it"
)]
pub trait Traverse<'s>: NeverDyn<Self> {
    /// Returns an iterator over every `T` in this value, in pre-order, starting with the value itself
    /// if it is one.
    #[inline]
    fn walk<T: Searchable<'s> + ?Sized>(&self) -> Walk<'_, T, Self> {
        Walk::new(self)
    }

    #[doc(hidden)]
    type __Tag: Tag<'s, Self>;

    /// Hands what is inside to the sink.
    #[doc(hidden)]
    fn __parts<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a;

    /// The way in from the value around it. A container has its own, with its gate: rustc limits how
    /// many instances of one function may lead to each other, and all types would count here.
    #[doc(hidden)]
    #[inline]
    fn __visit<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        sink.meet(this);
    }

    /// As `__parts`, but a pointer stands for its target.
    #[doc(hidden)]
    #[inline]
    fn __children<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        Self::__parts(this, sink);
    }

    /// True if the type surely is not what `Q` seeks, and holds none of that.
    #[doc(hidden)]
    #[inline]
    fn __lacks<Q: Query<'s>>() -> bool {
        false
    }

    /// The value as a `K`.
    #[doc(hidden)]
    #[inline]
    fn __key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
        K::of_value(this)
    }

    /// The first half of a pair as a `K`.
    #[doc(hidden)]
    #[inline]
    fn __first_key<'a, K: Key<'a, 's>>(_: &'a Self) -> Option<&'a K> {
        None
    }

    /// A pointer to the value as a `K`. Only text is a key in that form.
    #[doc(hidden)]
    #[inline]
    fn __pointer_key<'a, K: Key<'a, 's>>(_: Pointer<'a, Self>) -> Option<&'a K> {
        None
    }

    #[doc(hidden)]
    #[inline]
    fn __cow_key<'a, K: Key<'a, 's>>(_: &'a Cow<'a, Self>) -> Option<&'a K>
    where
        Self: ToOwned,
    {
        None
    }
}

/// A value in which every value of another type can be changed.
///
/// [The derive](macro@crate::TraverseMut) implements it. `'s` is as for [`Traverse`].
#[diagnostic::on_unimplemented(
    message = "`TraverseMut` cannot enter `{Self}`",
    note = "derive `TraverseMut` for it, or for the type in it that lacks it; what is in an `Rc` or `Arc` must be `Clone`, and nothing behind `&` can be changed"
)]
pub trait TraverseMut<'s>: NeverDyn<Self> {
    /// Returns a walk that lends every `T` in this value, one at a time.
    #[inline]
    fn walk_mut<T: SearchableMut<'s> + ?Sized>(&mut self) -> WalkMut<'_, T, Self> {
        WalkMut::new(self)
    }

    #[doc(hidden)]
    type __TagMut: Tag<'s, Self> + Sharing;

    #[doc(hidden)]
    fn __parts_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S);

    #[doc(hidden)]
    #[inline]
    fn __visit_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
        sink.meet(this);
    }

    #[doc(hidden)]
    #[inline]
    fn __children_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
        Self::__parts_mut(this, sink);
    }

    #[doc(hidden)]
    #[inline]
    fn __lacks_mut<Q: Query<'s>>() -> bool {
        false
    }
}

/// With this supertrait, rustc refuses `dyn Traverse` before it asks for the hidden associated type.
#[doc(hidden)]
pub trait NeverDyn<X: ?Sized> {}

impl<X: ?Sized> NeverDyn<X> for X {}
