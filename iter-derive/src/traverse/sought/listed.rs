//! How the code of an `AnyOf` speaks of the type in one variant.
//!
//! All its mentions go through one trait with one impl, so an unfit type gives one short error.

use core::any::TypeId;

use super::searchable::{Searchable, SearchableMut};
use crate::traverse::contents::Contents;
use crate::traverse::family::{Family, Same};
use crate::traverse::sink::{Reader, Writer};

#[diagnostic::on_unimplemented(
    message = "`AnyOf` cannot search for `{Self}`",
    label = "not a type that can be searched for",
    note = "list a type that derives `Traverse` and is not `transparent`, or `str`, `String`, `bool`, `char` or a number; containers and pointers are entered and never yielded, so to get a whole list, put it in a struct that has the derive",
    note = "a generic type that has the derive may ask it of a parameter that needs none: say what is needed in `#[traverse(bound(...))]` on that type"
)]
pub trait Listed<'s> {
    fn is(family: TypeId) -> bool;

    fn cast<'a, F: Family>(value: &'a F::Of<'s>) -> Option<&'a Self>;

    fn parts<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
    where
        's: 'a;
}

#[diagnostic::do_not_recommend]
impl<'s, T: Searchable<'s> + ?Sized> Listed<'s> for T {
    #[inline(always)]
    fn is(family: TypeId) -> bool {
        family == TypeId::of::<T::__Family>()
    }

    #[inline(always)]
    fn cast<'a, F: Family>(value: &'a F::Of<'s>) -> Option<&'a T> {
        Same::<F, T::__Family>::cast(value)
    }

    #[inline]
    fn parts<'a, S: Reader<'a, 's>>(this: &'a T, sink: &mut S)
    where
        's: 'a,
    {
        T::__parts(this, sink);
    }
}

#[diagnostic::on_unimplemented(
    message = "`AnyOf` cannot search for `{Self}` by `&mut`",
    label = "not a type that can be searched for",
    note = "list a type that derives `TraverseMut` and is not `transparent`, or `String`, `bool`, `char` or a number; containers and pointers are entered and never lent, so to get a whole list, put it in a struct that has the derive",
    note = "a generic type that has the derive may ask it of a parameter that needs none: say what is needed in `#[traverse(bound(...))]` on that type"
)]
pub trait ListedMut<'s> {
    const CONTENTS: Contents;

    fn is(family: TypeId) -> bool;

    fn cast<'a, F: Family>(value: &'a mut F::Of<'s>) -> Result<&'a mut Self, &'a mut F::Of<'s>>;

    fn parts<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S);
}

#[diagnostic::do_not_recommend]
impl<'s, T: SearchableMut<'s> + ?Sized> ListedMut<'s> for T {
    const CONTENTS: Contents = T::__CONTENTS;

    #[inline(always)]
    fn is(family: TypeId) -> bool {
        family == TypeId::of::<T::__FamilyMut>()
    }

    #[inline(always)]
    fn cast<'a, F: Family>(value: &'a mut F::Of<'s>) -> Result<&'a mut T, &'a mut F::Of<'s>> {
        Same::<F, T::__FamilyMut>::cast_mut(value)
    }

    #[inline]
    fn parts<'a, S: Writer<'a, 's>>(this: &'a mut T, sink: &mut S) {
        T::__parts_mut(this, sink);
    }
}
