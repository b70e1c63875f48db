//! The value through which generated code asks the compiler about a type.
//!
//! A [`Probe`] is empty, and has the type in question as a parameter. Each question is a method that
//! exists more than once: under the bounds that mean yes, and again without them at a later `TRY`, which
//! the call reaches by `Deref` only if those bounds fail. So the type of the result is the answer.

use core::marker::PhantomData;

use crate::tries::tries;

/// Asks about the type `S`, which belongs to the user's type `Owner`.
///
/// `With` is the mode in which `S` is used, or a second type where a question needs one.
pub struct Probe<Owner: ?Sized, With, S, const TRY: u8 = 0>(PhantomData<fn(&Owner, With, S)>);

impl<Owner: ?Sized, With, S> Clone for Probe<Owner, With, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Owner: ?Sized, With, S> Copy for Probe<Owner, With, S> {}

tries!(impl[Owner: ?Sized, With, S] Probe<Owner, With, S>: 0 1 2 3);

// These take `self` by value, so that no method of a trait in the user's scope is found before them.
impl<Owner: ?Sized, With, S> Probe<Owner, With, S> {
    pub(crate) const NEW: Self = Self(PhantomData);

    /// Turns to a field, unless an earlier check has failed. Its name is only there for whoever reads the
    /// expansion.
    pub fn get<Field>(self, _name: &str) -> <S as Then<Probe<Owner, With, Field>>>::Next {
        any()
    }

    /// The same probe, unless the type `Item` is itself a compile error. The result is then an error
    /// too, so the questions that follow add no second message about the same mistake.
    pub fn after<Item: Then<Self>>(self) -> Item::Next {
        any()
    }

    /// Sets the second type.
    pub fn with<Other>(self) -> Probe<Owner, Other, S> {
        any()
    }

    /// Sets the second type to the one that another probe asks about.
    pub fn beside<W, Other>(self, _: Probe<Owner, W, Other>) -> Probe<Owner, Other, S> {
        any()
    }
}

/// Defines questions by their answers. Each row has a `TRY`, then the `With` and the `S` that it applies to,
/// and after the arrow those of the result. A call takes the first row whose bounds hold.
macro_rules! answers {
    ($($method:ident {$(
        $try:literal: impl[$($generics:tt)*] $with:ty, $from:ty => $out_with:ty, $out:ty
        $(where [$($bounds:tt)*])?;
    )*})*) => {$($(
        impl<$($generics)*, Owner: ?Sized> $crate::probe::Probe<Owner, $with, $from, $try>
        $(where $($bounds)*)?
        {
            pub fn $method(&self) -> $crate::probe::Probe<Owner, $out_with, $out> {
                $crate::probe::any()
            }
        }
    )*)*};
}
pub(crate) use answers;

/// Starts a check of the field `S` of `Owner`.
#[inline]
pub fn probe<Owner: ?Sized, S>() -> Probe<Owner, (), S> {
    Probe::NEW
}

/// The answer is yes, and the next question is about `S`.
pub struct Passed<S>(S);

/// `<T as Then<Next>>::Next` is `Next` for every `T`, except that a `T` which is a compile error makes
/// it one too. rustc accepts any use of such a type in silence, which `tests/ui/rustc/one_cause.rs` holds.
pub trait Then<Next> {
    type Next;
}

impl<T, Next> Then<Next> for T {
    type Next = Next;
}

/// No type has it, so an impl with this bound never applies.
///
/// Such an impl is there for the error message. Given one impl, rustc takes it and then reports the bound
/// that fails. Given two, it reports the trait, in our words. `tests/ui/rustc/types.rs` fails if that changes.
pub trait Never {}

/// A value for the body of a function that is only ever type-checked.
pub(crate) fn any<T>() -> T {
    unreachable!("checks are compiled, never run")
}
