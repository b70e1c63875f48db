//! What `#[derive(Traverse)]` and `#[derive(TraverseMut)]` run on.
//!
//! A type hands each of its fields to a [`sink`], and the impls put no bounds on the field types,
//! so cycles of types are no concern of the trait solver. Each module builds on those before it:
//! [`family`], [`contents`], [`leaf`], [`sink`], [`sought`], [`outline`], [`enter`], [`types`], [`children`], then [`read`] and
//! [`write`](mod@write). Only the two traits, which tie them together, are known to all.

#[warn(missing_docs)]
pub mod children;
pub mod contents;
pub mod enter;
pub mod family;
#[warn(missing_docs)]
pub mod leaf;
pub mod outline;
#[warn(missing_docs)]
pub mod read;
pub mod sink;
pub mod sought;
#[cfg(test)]
mod tests;
pub mod types;
#[warn(missing_docs)]
pub mod write;

use alloc::borrow::{Cow, ToOwned};

use self::contents::Contents;
use self::family::Query;
use self::outline::{Outline, is_wanted, is_wanted_mut};
use self::read::Walk;
use self::sink::key::{Key, Pointer};
use self::sink::{Reader, Writer};
use self::sought::searchable::{Searchable, SearchableMut};
use self::sought::tag::Tag;
use self::types::counted::Sharing;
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

    /// Whether the type names itself in a field. Its way in then asks the [`outline`], and a pointer to it need not.
    #[doc(hidden)]
    const __IS_RECURSIVE: bool = false;

    /// Hands what is inside to the sink.
    #[doc(hidden)]
    fn __parts<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a;

    /// The way in from the value around it. A container has its own, with its gate: rustc limits how
    /// many instances of one function may lead to each other, and all types would count here.
    /// `tests/traverse/rings.rs` comes near that limit.
    #[doc(hidden)]
    #[inline]
    fn __visit<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a,
    {
        if !Self::__IS_RECURSIVE || is_wanted::<Self, S::Query>() {
            sink.meet(this);
        }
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

    /// The types that `__parts` hands on, or `None` if they may be any.
    #[doc(hidden)]
    fn __holds() -> Option<&'static [Outline]> {
        None
    }

    /// The value as a `K`.
    #[doc(hidden)]
    #[inline]
    fn __key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
        Self::__Tag::key(this)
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
        const { Self::__CONTENTS.check_copies(T::__CONTENTS) };
        WalkMut::new(self)
    }

    #[doc(hidden)]
    type __TagMut: Tag<'s, Self> + Sharing;

    #[doc(hidden)]
    const __CONTENTS: Contents = Contents::Derived;

    #[doc(hidden)]
    const __IS_RECURSIVE_MUT: bool = false;

    /// The types of the keys in it, as [`Keys`](contents::Keys) describes.
    #[doc(hidden)]
    type __Keys;

    #[doc(hidden)]
    fn __parts_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S);

    #[doc(hidden)]
    #[inline]
    fn __visit_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
        if !Self::__IS_RECURSIVE_MUT || is_wanted_mut::<Self, S::Query>() {
            sink.meet(this);
        }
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

    #[doc(hidden)]
    fn __holds_mut() -> Option<&'static [Outline]> {
        None
    }
}

/// With this supertrait, rustc refuses `dyn Traverse` before it asks for the hidden associated type.
/// `tests/ui/rustc/traverse_fields.rs` holds the message.
#[doc(hidden)]
pub trait NeverDyn<X: ?Sized> {}

impl<X: ?Sized> NeverDyn<X> for X {}
