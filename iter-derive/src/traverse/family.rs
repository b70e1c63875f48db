//! "Is this the `T`?" without `unsafe`, also for types that borrow.
//!
//! `Any` knows only `'static` types. So each type names a `'static` [`Family`], and what is downcast
//! is a function that converts between two families. Both are constants, so the test folds away.

use core::any::{Any, TypeId};
use core::marker::PhantomData;

use super::contents::Contents;

/// One type, for every lifetime that it may borrow through.
pub trait Family: 'static {
    type Of<'s>: ?Sized;
}

/// The tag of a type that borrows nothing.
pub struct Fixed<X: ?Sized>(PhantomData<X>);

/// The tag of a type `X<'s>`, where `F` is `for<'s> fn(&'s ()) -> PhantomData<X<'s>>`. Such a type
/// needs no impl of its own, so the two derives need not know of each other.
pub struct Borrowing<F>(PhantomData<F>);

/// The tag of a plain value that can be a key of a path, and is not searched for.
pub struct OnlyKey<X>(PhantomData<X>);

impl<X: ?Sized + 'static> Family for Fixed<X> {
    type Of<'s> = X;
}

impl<X: 'static> Family for OnlyKey<X> {
    type Of<'s> = X;
}

impl<F: for<'s> Returns<'s> + 'static> Family for Borrowing<F> {
    type Of<'s> = <F as Returns<'s>>::Type;
}

pub trait Returns<'s> {
    type Type: ?Sized;
}

impl<'s, F: FnOnce(&'s ()) -> PhantomData<X>, X: ?Sized> Returns<'s> for F {
    type Type = X;
}

type Shared<A, B> = for<'a, 's> fn(&'a <A as Family>::Of<'s>, &'s ()) -> &'a <B as Family>::Of<'s>;
type Mutable<A, B> =
    for<'a, 's> fn(&'a mut <A as Family>::Of<'s>, &'s ()) -> &'a mut <B as Family>::Of<'s>;

/// Proof that two families are one.
pub struct Same<A: Family, B: Family>(Shared<A, B>, Mutable<A, B>);

impl<B: Family> Same<B, B> {
    const PROOF: &'static dyn Any = &Self(|value, _| value, |value, _| value);
}

impl<A: Family, B: Family> Same<A, B> {
    #[inline(always)]
    pub fn cast<'a, 's>(value: &'a A::Of<'s>) -> Option<&'a B::Of<'s>> {
        match Same::<B, B>::PROOF.downcast_ref::<Self>() {
            Some(same) => Some(same.0(value, &())),
            None => None,
        }
    }

    #[inline(always)]
    pub fn cast_mut<'a, 's>(
        value: &'a mut A::Of<'s>,
    ) -> Result<&'a mut B::Of<'s>, &'a mut A::Of<'s>> {
        match Same::<B, B>::PROOF.downcast_ref::<Self>() {
            Some(same) => Ok(same.1(value, &())),
            None => Err(value),
        }
    }
}

pub trait Query<'s> {
    /// The types that are searched for by `&mut`.
    const SOUGHT: Contents = Contents::NOTHING;

    /// Whether the types of this family are searched for.
    fn includes(family: TypeId) -> bool;

    #[inline(always)]
    fn seeks<F: Family>() -> bool {
        Self::includes(TypeId::of::<F>())
    }
}
