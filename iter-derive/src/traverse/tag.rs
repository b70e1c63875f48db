//! "Is this the `T`?" without `unsafe`, also for types that borrow.
//!
//! `Any` knows only `'static` types. So each type names a `'static` [`Family`], and what is downcast
//! is a function that converts between two families. Both are constants, so the test folds away.

use core::any::Any;
use core::marker::PhantomData;

use super::{Traverse, TraverseMut};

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

/// The tag of a type that is only entered.
pub struct Transparent;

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
struct Same<A: Family, B: Family>(Shared<A, B>, Mutable<A, B>);

impl<A: Family, B: Family> Same<A, B> {
    #[inline(always)]
    fn get() -> Option<&'static Self> {
        let same: &'static Same<B, B> = &Same(|value, _| value, |value, _| value);
        <dyn Any>::downcast_ref(same)
    }
}

/// The tag of `X`.
pub trait Tag<'s, X: ?Sized> {
    fn cast<F: Family>(value: &X) -> Option<&F::Of<'s>>;
    fn cast_mut<F: Family>(value: &mut X) -> Result<&mut F::Of<'s>, &mut X>;
}

impl<'s, Own: Family> Tag<'s, Own::Of<'s>> for Own {
    #[inline(always)]
    fn cast<'a, F: Family>(value: &'a Own::Of<'s>) -> Option<&'a F::Of<'s>> {
        Some(Same::<Own, F>::get()?.0(value, &()))
    }

    #[inline(always)]
    fn cast_mut<'a, F: Family>(
        value: &'a mut Own::Of<'s>,
    ) -> Result<&'a mut F::Of<'s>, &'a mut Own::Of<'s>> {
        match Same::<Own, F>::get() {
            Some(same) => Ok(same.1(value, &())),
            None => Err(value),
        }
    }
}

impl<'s, X: ?Sized> Tag<'s, X> for Transparent {
    #[inline(always)]
    fn cast<F: Family>(_: &X) -> Option<&F::Of<'s>> {
        None
    }

    #[inline(always)]
    fn cast_mut<F: Family>(value: &mut X) -> Result<&mut F::Of<'s>, &mut X> {
        Err(value)
    }
}

/// The families that can be searched for.
pub trait Findable: Family {}

impl<X: ?Sized + 'static> Findable for Fixed<X> {}
impl<F> Findable for Borrowing<F> where Self: Family {}

#[diagnostic::on_unimplemented(
    message = "`walk` cannot search for `{Self}`",
    label = "not a type that can be searched for",
    note = "search for a type that derives `Traverse` and is not `transparent`, or for `String`, `bool`, `char` or a number; containers and pointers are entered and never yielded"
)]
pub trait Searchable<'s>: Traverse<'s> + Sized {
    type Family: Family<Of<'s> = Self>;
}

#[diagnostic::do_not_recommend]
impl<'s, T: Traverse<'s, __Tag: Findable<Of<'s> = T>>> Searchable<'s> for T {
    type Family = T::__Tag;
}

#[diagnostic::on_unimplemented(
    message = "`walk_mut` cannot search for `{Self}`",
    label = "not a type that can be searched for",
    note = "search for a type that derives `TraverseMut` and is not `transparent`, or for `String`, `bool`, `char` or a number; containers and pointers are entered and never lent"
)]
pub trait SearchableMut<'s>: TraverseMut<'s> + Sized {
    type Family: Family<Of<'s> = Self>;
}

#[diagnostic::do_not_recommend]
impl<'s, T: TraverseMut<'s, __TagMut: Findable<Of<'s> = T>>> SearchableMut<'s> for T {
    type Family = T::__TagMut;
}
