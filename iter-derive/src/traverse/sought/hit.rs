//! A *hit* is what a search yields: a reference to one type, or an enum of references to several.

use core::any::TypeId;

use super::searchable::{Searchable, SearchableMut};
use crate::traverse::contents::Contents;
use crate::traverse::family::{Family, Query, Same};
use crate::traverse::sink::{Reader, Writer};

pub trait Hit<'a, 's>: Query<'s> + Copy + 'a {
    /// The hit of a value of the family `F`, if that is searched for.
    fn of<F: Family>(value: &'a F::Of<'s>) -> Option<Self>;

    /// Hands what is inside the value to the sink.
    fn parts<S: Reader<'a, 's>>(self, sink: &mut S)
    where
        's: 'a;
}

pub trait HitMut<'a, 's>: Query<'s> + Sized {
    fn of<F: Family>(value: &'a mut F::Of<'s>) -> Result<Self, &'a mut F::Of<'s>>;

    fn parts<S: Writer<'a, 's>>(self, sink: &mut S);
}

/// A mutable hit for the shorter borrow `'x`.
///
/// An associated type with a lifetime would make the hit `'static` under `for<'x>`. Here the
/// second parameter implies that it outlives `'x`.
pub trait HitAt<'x, Implied = &'x Self> {
    type At;
}

pub type At<'x, H> = <H as HitAt<'x>>::At;

/// The hit `H`, for a borrow of any length.
pub trait Reborrow<H: for<'x> HitAt<'x>> {
    fn reborrow<'x>(&'x mut self) -> At<'x, H>
    where
        H: 'x;
}

/// A mutable hit that can be lent again and again.
pub trait Reborrowable<'s>:
    for<'x> HitAt<'x, At: HitMut<'x, 's> + Reborrow<Self>> + Query<'s> + Sized
{
}

impl<'s, H> Reborrowable<'s> for H where
    H: for<'x> HitAt<'x, At: HitMut<'x, 's> + Reborrow<H>> + Query<'s>
{
}

impl<'s, T: Searchable<'s> + ?Sized> Query<'s> for &T {
    #[inline(always)]
    fn includes(family: TypeId) -> bool {
        family == TypeId::of::<T::__Family>()
    }
}

impl<'a, 's, T: Searchable<'s> + ?Sized> Hit<'a, 's> for &'a T {
    #[inline(always)]
    fn of<F: Family>(value: &'a F::Of<'s>) -> Option<Self> {
        Same::<F, T::__Family>::cast(value)
    }

    #[inline]
    fn parts<S: Reader<'a, 's>>(self, sink: &mut S)
    where
        's: 'a,
    {
        T::__parts(self, sink);
    }
}

impl<'s, T: SearchableMut<'s> + ?Sized> Query<'s> for &mut T {
    const SOUGHT: Contents = T::__CONTENTS;

    #[inline(always)]
    fn includes(family: TypeId) -> bool {
        family == TypeId::of::<T::__FamilyMut>()
    }
}

impl<'a, 's, T: SearchableMut<'s> + ?Sized> HitMut<'a, 's> for &'a mut T {
    #[inline(always)]
    fn of<F: Family>(value: &'a mut F::Of<'s>) -> Result<Self, &'a mut F::Of<'s>> {
        Same::<F, T::__FamilyMut>::cast_mut(value)
    }

    #[inline]
    fn parts<S: Writer<'a, 's>>(self, sink: &mut S) {
        T::__parts_mut(self, sink);
    }
}

impl<'x, T: ?Sized> HitAt<'x> for &mut T {
    type At = &'x mut T;
}

impl<'h, T: ?Sized> Reborrow<&'h mut T> for &mut T {
    #[inline(always)]
    fn reborrow<'x>(&'x mut self) -> &'x mut T
    where
        &'h mut T: 'x,
    {
        self
    }
}
