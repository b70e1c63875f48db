//! What each type says of itself: the [`Family`] that it is of, or that it has none.

use core::any::TypeId;
use core::marker::PhantomData;

use super::hit::{Hit, HitMut};
use crate::traverse::family::{Family, Query};
use crate::traverse::sink::key::Key;

/// The tag of a type that is only entered.
pub struct Transparent;

/// The tag of a type in which there is nothing to change.
pub struct Inert;

/// The tag of a `Box` around a type with the tag `T`.
pub struct Boxed<T>(PhantomData<T>);

/// The tag of `X`.
pub trait Tag<'s, X: ?Sized> {
    fn family() -> Option<TypeId> {
        None
    }

    #[inline(always)]
    fn is_sought<Q: Query<'s>>() -> bool {
        false
    }

    #[inline(always)]
    fn key<'a, K: Key<'a, 's>>(_: &'a X) -> Option<&'a K> {
        None
    }

    #[inline(always)]
    fn find<'a, H: Hit<'a, 's>>(_: &'a X) -> Option<H> {
        None
    }

    #[inline(always)]
    fn find_mut<'a, H: HitMut<'a, 's>>(value: &'a mut X) -> Result<H, &'a mut X> {
        Err(value)
    }
}

impl<'s, Own: Family> Tag<'s, Own::Of<'s>> for Own {
    fn family() -> Option<TypeId> {
        Some(TypeId::of::<Own>())
    }

    #[inline(always)]
    fn is_sought<Q: Query<'s>>() -> bool {
        Q::seeks::<Own>()
    }

    #[inline(always)]
    fn key<'a, K: Key<'a, 's>>(value: &'a Own::Of<'s>) -> Option<&'a K> {
        K::of_value::<Own>(value)
    }

    #[inline(always)]
    fn find<'a, H: Hit<'a, 's>>(value: &'a Own::Of<'s>) -> Option<H> {
        H::of::<Own>(value)
    }

    #[inline(always)]
    fn find_mut<'a, H: HitMut<'a, 's>>(
        value: &'a mut Own::Of<'s>,
    ) -> Result<H, &'a mut Own::Of<'s>> {
        H::of::<Own>(value)
    }
}

impl<X: ?Sized> Tag<'_, X> for Transparent {}
impl<X: ?Sized> Tag<'_, X> for Inert {}
impl<X: ?Sized, T> Tag<'_, X> for Boxed<T> {}
