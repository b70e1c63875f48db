//! Conversions: functions with a name in the type system, behind `keys`, `values`, `deref` and `replay`.

#[cfg(feature = "alloc")]
use alloc::{
    borrow::{Cow, ToOwned},
    boxed::Box,
    vec::Vec,
};
use core::cell::OnceCell;
use core::ops::{Deref, DerefMut};

#[cfg(feature = "alloc")]
use crate::aggregate::mode::Owned;
use crate::aggregate::mode::{Mutable, Shared};

pub trait Convert<In> {
    type Out;

    fn apply(input: In) -> Self::Out;
}

/// The value as it is.
pub struct Directly;

/// The key of a map's entry.
pub struct Key;

/// The value of a map's entry.
pub struct Value;

/// A pair as a map's entry.
pub struct Pairs;

/// A clone of an iterator.
pub struct Replay;

/// What a pointer points to, in the mode `M`.
pub struct Pointee<M>(pub M);

/// The contents of a `Cow`, cloned on write.
#[cfg(feature = "alloc")]
pub struct ToMut;

/// As `Pointee<Owned>`, but a reference stays as it is and a `Cow` is cloned.
pub struct Unwrap;

/// What a pair, a `Cow` or a cell that is set once holds, in any mode.
pub struct Contents;

/// Returns `kept`, after `other` is dropped. Rust would leak a value that is already being returned if
/// that drop panics.
#[inline]
fn keep<T, Other>(kept: T, other: Other) -> T {
    drop(other);
    kept
}

macro_rules! conversions {
    ($(impl[$($generics:tt)*] $conversion:ty: $from:ty => $to:ty, |$input:ident| $body:expr;)*) => {$(
        impl<$($generics)*> Convert<$from> for $conversion {
            type Out = $to;

            #[inline]
            fn apply($input: $from) -> $to {
                $body
            }
        }
    )*};
}

conversions! {
    impl[T] Directly: T => T, |input| input;
    impl[T, A: Convert<T>, B: Convert<A::Out>] (A, B): T => B::Out, |input| B::apply(A::apply(input));

    impl[K, V] Key: (K, V) => K, |entry| keep(entry.0, entry.1);
    impl[K, V] Value: (K, V) => V, |entry| keep(entry.1, entry.0);
    impl['a, K, V] Key: &'a (K, V) => &'a K, |pair| &pair.0;
    impl['a, K, V] Value: &'a (K, V) => &'a V, |pair| &pair.1;
    impl['a, K, V] Value: &'a mut (K, V) => &'a mut V, |pair| &mut pair.1;
    impl[K, V] Pairs: (K, V) => (K, V), |pair| pair;
    impl['a, K, V] Pairs: &'a (K, V) => (&'a K, &'a V), |pair| (&pair.0, &pair.1);
    impl['a, K, V] Pairs: &'a mut (K, V) => (&'a K, &'a mut V), |pair| (&pair.0, &mut pair.1);
    impl[I: Clone] Replay: &I => I, |iter| iter.clone();

    impl['a, P: Deref + ?Sized] Pointee<Shared>: &'a P => &'a P::Target, |pointer| pointer;
    impl['a, P: DerefMut + ?Sized] Pointee<Mutable>: &'a mut P => &'a mut P::Target,
        |pointer| pointer;

    impl['a, A, B] Contents: &'a (A, B) => &'a B, |pair| &pair.1;
    impl['a, A, B] Contents: &'a mut (A, B) => &'a mut B, |pair| &mut pair.1;
    impl[A, B] Contents: (A, B) => B, |pair| keep(pair.1, pair.0);

    impl['a, T: ?Sized] Unwrap: &'a T => &'a T, |reference| reference;
    impl['a, T: ?Sized] Unwrap: &'a mut T => &'a mut T, |reference| reference;
}

#[cfg(feature = "alloc")]
conversions! {
    impl[T] Pointee<Owned>: Box<T> => T, |boxed| *boxed;
    impl[T] Pointee<Owned>: Box<[T]> => Vec<T>, |boxed| boxed.into_vec();

    impl[T] Unwrap: Box<T> => T, |boxed| *boxed;
    impl[T] Unwrap: Box<[T]> => Vec<T>, |boxed| boxed.into_vec();
    impl['c, B: ToOwned + ?Sized] Unwrap: Cow<'c, B> => B::Owned, |cow| cow.into_owned();
    impl['a, 'c, B: ToOwned + ?Sized] ToMut: &'a mut Cow<'c, B> => &'a mut B::Owned,
        |cow| cow.to_mut();

    impl['a, B: ToOwned + ?Sized] Contents: &'a Cow<'_, B> => &'a B, |cow| cow;
    impl['a, B: ToOwned + ?Sized] Contents: &'a mut Cow<'_, B> => &'a mut B::Owned, |cow| cow.to_mut();
    impl[B: ToOwned + ?Sized] Contents: Cow<'_, B> => B::Owned, |cow| cow.into_owned();
}

conversions! {
    impl['a, T] Contents: &'a OnceCell<T> => Option<&'a T>, |cell| cell.get();
    impl['a, T] Contents: &'a mut OnceCell<T> => Option<&'a mut T>, |cell| cell.get_mut();
    impl[T] Contents: OnceCell<T> => Option<T>, |cell| cell.into_inner();
}

#[cfg(feature = "std")]
conversions! {
    impl['a, T] Contents: &'a std::sync::OnceLock<T> => Option<&'a T>, |cell| cell.get();
    impl['a, T] Contents: &'a mut std::sync::OnceLock<T> => Option<&'a mut T>, |cell| cell.get_mut();
    impl[T] Contents: std::sync::OnceLock<T> => Option<T>, |cell| cell.into_inner();
}
