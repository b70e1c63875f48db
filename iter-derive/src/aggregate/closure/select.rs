//! What the body of a `select` needs where only the compiler knows the types.

/// An item of the shared mode, and what the other two yield in its place.
pub trait InOtherModes {
    type Mutable;
    /// For a `select` that reaches into the first half. No map yields this, so it lacks the mode.
    type AllMutable;
    type Owned;
}

impl<'a, T> InOtherModes for &'a T {
    type Mutable = &'a mut T;
    type AllMutable = &'a mut T;
    type Owned = T;
}

impl<'a, K, V> InOtherModes for (&'a K, &'a V) {
    type Mutable = (&'a K, &'a mut V);
    type AllMutable = (&'a mut K, &'a mut V);
    type Owned = (K, V);
}

/// An item of the mutable mode, for a type that need not have the shared one.
pub trait AsShared {
    type Shared;
}

impl<'a, T: ?Sized> AsShared for &'a mut T {
    type Shared = &'a T;
}

impl<'a, K, V: ?Sized> AsShared for (K, &'a mut V) {
    type Shared = (K, &'a V);
}

/// `select = .0` or `.1`, on a map's entry or on a reference to any tuple.
pub trait Half<const N: usize, Out> {
    /// For an entry, only a type on which `field` compiles.
    type Whole;

    fn half(self, field: impl FnOnce(Self::Whole) -> Out) -> Out;
}

impl<const N: usize, T: ?Sized, Out> Half<N, Out> for &T {
    type Whole = Self;

    #[inline]
    fn half(self, field: impl FnOnce(Self) -> Out) -> Out {
        field(self)
    }
}

impl<const N: usize, T: ?Sized, Out> Half<N, Out> for &mut T {
    type Whole = Self;

    #[inline]
    fn half(self, field: impl FnOnce(Self) -> Out) -> Out {
        field(self)
    }
}

macro_rules! half_of_entry {
    ($index:tt: impl[$($generics:tt)*] $entry:ty, $whole:ty => $out:ty) => {
        impl<'a, $($generics)*> Half<$index, $out> for $entry {
            type Whole = $whole;

            #[inline]
            fn half(self, _: impl FnOnce($whole) -> $out) -> $out {
                self.$index
            }
        }
    };
}

half_of_entry!(0: impl[K: ?Sized, V] (&'a K, V), &'a (K,) => &'a K);
half_of_entry!(0: impl[K: ?Sized, V] (&'a mut K, V), &'a mut (K,) => &'a mut K);
half_of_entry!(1: impl[K, V: ?Sized] (K, &'a V), &'a ((), V) => &'a V);
half_of_entry!(1: impl[K, V: ?Sized] (K, &'a mut V), &'a mut ((), V) => &'a mut V);

/// Holds if the selected part is what `yields` says. The error reads the same in all three modes,
/// and leaves `Out` unknown, so that no mismatch follows.
#[diagnostic::on_unimplemented(
    message = "`select` gives `{Self}`, and `yields` says `{Y}`",
    label = "the selected part is `{Self}`",
    note = "write `yields = {Self}`: each mode adds its own `&` or `&mut`"
)]
pub trait Yields<Y: ?Sized, Out> {
    fn check(part: &Self) -> Out;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized> Yields<T, Checked> for T {
    #[inline]
    fn check(_: &T) -> Checked {
        Checked
    }
}

pub struct Checked;

impl Checked {
    #[inline]
    pub fn pass<T>(self, part: T) -> T {
        part
    }
}
