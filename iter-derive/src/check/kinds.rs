//! Kinds of types that the checks treat in a way of their own.

use core::num::NonZero;
use core::ops::Deref;

use crate::aggregate::tree::link::kind::{Cell, Converted, Itself, Just, Maybe, Rooted};
use crate::aggregate::tree::link::{Link, via};

/// A number, a `bool`, a `char` or text, or an `Option` of one. Beside a collection of them it is mostly a
/// total or a title.
pub trait Plain {}

macro_rules! plain {
    ($($ty:ty),*) => { $(impl Plain for $ty {})* };
}

macro_rules! integers {
    ($($ty:ty)*) => { plain!($($ty, NonZero<$ty>),*); };
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
plain!(bool, char, f32, f64, str, &str);
impl<T: Plain> Plain for Option<T> {}

pub trait IsPath {}

pub trait StdPointer: Deref {}

impl<T: ?Sized> StdPointer for &T {}
impl<T: ?Sized> StdPointer for &mut T {}

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::borrow::{Cow, ToOwned};
    use alloc::{boxed::Box, rc::Rc, string::String};

    plain!(String, &String, Box<str>, Rc<str>, Cow<'_, str>);
    impl<T: ?Sized> StdPointer for Box<T> {}
    impl<T: ?Sized> StdPointer for Rc<T> {}
    impl<T: ToOwned + ?Sized> StdPointer for Cow<'_, T> {}

    #[cfg(target_has_atomic = "ptr")]
    {
        plain!(alloc::sync::Arc<str>);
        impl<T: ?Sized> StdPointer for alloc::sync::Arc<T> {}
    }

    #[cfg(feature = "std")]
    {
        plain!(std::path::PathBuf, &std::path::Path, std::ffi::OsString);
        impl<T: AsRef<std::path::Path> + ?Sized> IsPath for T {}
    }
};

/// The [`Link::Via`] of a link that is no collection.
pub trait IsSingle {}

impl<N> IsSingle for Itself<N> {}
impl<S> IsSingle for Rooted<S> {}
impl<F, V: IsSingle> IsSingle for Converted<F, V> {}
impl<L: Link<Via: IsSingle>> IsSingle for Maybe<L> {}
impl<L: Link<Via: IsSingle>> IsSingle for Cell<L> {}
impl<L: Link<Via: IsSingle> + ?Sized> IsSingle for Just<L> {}
impl<L: Link<Via: IsSingle> + ?Sized> IsSingle for via::Pointer<L> {}
