//! Conversions: functions with a name in the type system, behind `keys`, `values`, `deref` and `replay`.

#[cfg(feature = "alloc")]
use alloc::{
    borrow::{Cow, ToOwned},
    boxed::Box,
    vec::Vec,
};
use core::ops::{Deref, DerefMut};

#[cfg(feature = "alloc")]
use crate::aggregate::mode::Owned;
use crate::aggregate::mode::{Mutable, Shared};

pub trait Convert<In> {
    type Out;

    fn apply(input: In) -> Self::Out;
}

/// The key of a map's entry.
pub struct Key;

/// The value of a map's entry.
pub struct Value;

/// A clone of an iterator.
pub struct Replay;

/// What a pointer points to, in the mode `M`.
pub struct Pointee<M>(pub M);

/// The contents of a `Cow`, cloned on write.
#[cfg(feature = "alloc")]
pub struct ToMut;

/// As `Pointee<Owned>`, but a reference stays as it is and a `Cow` is cloned.
pub struct Unwrap;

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
    impl[T] (): T => T, |input| input;
    impl[T, A: Convert<T>, B: Convert<A::Out>] (A, B): T => B::Out, |input| B::apply(A::apply(input));

    impl[K, V] Key: (K, V) => K, |entry| entry.0;
    impl[K, V] Value: (K, V) => V, |entry| entry.1;
    impl[I: Clone] Replay: &I => I, |iter| iter.clone();

    impl['a, P: Deref + ?Sized] Pointee<Shared>: &'a P => &'a P::Target, |pointer| pointer;
    impl['a, P: DerefMut + ?Sized] Pointee<Mutable>: &'a mut P => &'a mut P::Target,
        |pointer| pointer;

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
}
