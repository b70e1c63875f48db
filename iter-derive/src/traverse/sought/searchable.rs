//! The types that can be searched for.

use crate::traverse::family::{Borrowing, Family, Fixed};
use crate::traverse::{Traverse, TraverseMut};

/// A type that [`walk`](Traverse::walk) can search for.
///
/// It is the bound for a function that is generic in the `T`. It is sealed: a type has it by deriving
/// [`Traverse`](macro@crate::Traverse), unless it is `transparent`.
///
/// ```
/// use iter_derive::{Searchable, Traverse};
///
/// fn count<'s, T: Searchable<'s>>(value: &impl Traverse<'s>) -> usize {
///     value.walk::<T>().count()
/// }
/// assert_eq!(count::<char>(&('a', 1_u8, ['b'])), 2);
/// ```
#[diagnostic::on_unimplemented(
    message = "`walk` cannot search for `{Self}`",
    label = "not a type that can be searched for",
    note = "search for a type that derives `Traverse` and is not `transparent`, or for `str`, `String`, `bool`, `char`, a number, or one of std's paths, durations and addresses; for another crate's type, mark its fields `leaf` and search for `LeafOf<_>` of it; containers and pointers are entered and never yielded, so to get a whole list, put it in a struct that has the derive",
    note = "a generic type that has the derive may ask it of a parameter that needs none: say what is needed in `#[traverse(bound(...))]` on that type"
)]
pub trait Searchable<'s>: Traverse<'s> + Sealed<'s> {}

/// A type that [`walk_mut`](TraverseMut::walk_mut) can search for. It is sealed, as [`Searchable`] is.
#[diagnostic::on_unimplemented(
    message = "`walk_mut` cannot search for `{Self}`",
    label = "not a type that can be searched for",
    note = "search for a type that derives `TraverseMut` and is not `transparent`, or for `String`, `bool`, `char`, a number, or one of std's paths, durations and addresses; for another crate's type, mark its fields `leaf` and search for `LeafOf<_>` of it; containers and pointers are entered and never lent, so to get a whole list, put it in a struct that has the derive",
    note = "a generic type that has the derive may ask it of a parameter that needs none: say what is needed in `#[traverse(bound(...))]` on that type"
)]
pub trait SearchableMut<'s>: TraverseMut<'s> + SealedMut<'s> {}

#[doc(hidden)]
pub trait Sealed<'s> {
    type __Family: Family<Of<'s> = Self>;
}

#[doc(hidden)]
pub trait SealedMut<'s> {
    type __FamilyMut: Family<Of<'s> = Self>;
}

#[doc(hidden)]
pub trait Findable: Family {}

impl<X: ?Sized + 'static> Findable for Fixed<X> {}
impl<F> Findable for Borrowing<F> where Self: Family {}

impl<'s, T: Traverse<'s, __Tag: Findable<Of<'s> = T>> + ?Sized> Sealed<'s> for T {
    type __Family = T::__Tag;
}

impl<'s, T: TraverseMut<'s, __TagMut: Findable<Of<'s> = T>> + ?Sized> SealedMut<'s> for T {
    type __FamilyMut = T::__TagMut;
}

#[diagnostic::do_not_recommend]
impl<'s, T: Traverse<'s> + Sealed<'s> + ?Sized> Searchable<'s> for T {}

#[diagnostic::do_not_recommend]
impl<'s, T: TraverseMut<'s> + SealedMut<'s> + ?Sized> SearchableMut<'s> for T {}
