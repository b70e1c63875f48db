//! Questions about a field whose answer decides which type is generated, and so has to be a constant.
//!
//! A constant in a type cannot depend on a type parameter, so the question is asked with [`StandIn`] in
//! the place of each. The derive writes `Ask::<S>::NAME`. That is the constant of [`Ask`] where its bounds
//! hold, and else the one of the trait [`No`].

use core::hash::{BuildHasher, Hasher};
use core::marker::PhantomData;

use crate::aggregate::retain::{AS_YIELDED, ENTRY, REFERENCE};
use crate::aggregate::tree::link::Link;
use crate::probe::any;

/// Takes the place of the user's type parameters. It has most of std's traits, and none of this crate's.
pub type StandIn = core::num::Wrapping<u8>;

/// Names the type in question. The derive implements it under the bounds of the user's type, so there is
/// no answer if the stand-ins do not meet those.
pub trait Sample {
    type Type: ?Sized;

    /// Its value means nothing. If a check in its body fails, each type that has the constant is unknown to
    /// rustc, which accepts any use of such a type. `tests/ui/rustc/one_cause.rs` holds that.
    const CHECKED: usize = 0;
}

/// A [`Sample`] whatever the bounds of the user's type are. `F` is `for<'x> fn(&'x ()) -> PhantomData<(_, T)>`,
/// with a [`Tied`] in `T` for each parameter.
///
/// rustc does not check the bounds of a type that has a lifetime of a `for` in it. `tests/ids/arenas.rs`
/// fails if it starts to.
pub struct Unchecked<F>(F);

impl<F: FnOnce(&'static ()) -> PhantomData<(Params, T)>, Params, T: ?Sized> Sample
    for Unchecked<F>
{
    type Type = T;
}

/// A stand-in with a lifetime. It has the traits of a key and of a hasher if `T` does.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tied<'x, T>(PhantomData<&'x ()>, T);

/// A stand-in without traits, to find out whether a collection needs any of its parameters.
pub struct NoTraits;

impl BuildHasher for Tied<'_, StandIn> {
    type Hasher = Self;

    fn build_hasher(&self) -> Self {
        any()
    }
}

impl Hasher for Tied<'_, StandIn> {
    fn finish(&self) -> u64 {
        any()
    }

    fn write(&mut self, _: &[u8]) {}
}

/// Has the answers about the [`Sample`] `S` as constants.
pub struct Ask<S>(S);

impl<S: Sample> Ask<S> {
    pub const IS_KNOWN: bool = true;
    pub const CHECKED: usize = S::CHECKED;
}

impl<S: Sample<Type: IntoIterator + Sized>> Ask<S> {
    pub const ITERATES: bool = true;
}

impl<S: Sample<Type: Link>> Ask<S> {
    pub const IS_LINK: bool = true;
}

impl<S: Sample<Type: IntoIterator<Item: Outlined> + Sized>> Ask<S> {
    /// The form in which the closure of `retain` gets an item of this collection.
    pub const RETAIN_FORM: u8 = <S::Type as IntoIterator>::Item::FORM;
}

/// An item for which `retain` has a form of its own.
pub trait Outlined {
    const FORM: u8;
}

impl<T: ?Sized> Outlined for &T {
    const FORM: u8 = REFERENCE;
}

impl<K: ?Sized, V: ?Sized> Outlined for (&K, &V) {
    const FORM: u8 = ENTRY;
}

/// The answers where the bounds of a constant of [`Ask`] do not hold.
pub trait No {
    const IS_KNOWN: bool = false;
    const CHECKED: usize = 0;
    const ITERATES: bool = false;
    const IS_LINK: bool = false;
    const RETAIN_FORM: u8 = AS_YIELDED;
}

impl<S> No for Ask<S> {}

/// The source that `A` makes of the field `H` if `IS_FIRST`, and else the one that `B` makes.
pub struct Picked<const IS_FIRST: bool, H, A, B>(pub H, pub fn(H) -> A, pub fn(H) -> B);

impl<H, A: IntoIterator, B> IntoIterator for Picked<true, H, A, B> {
    type Item = A::Item;
    type IntoIter = A::IntoIter;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        (self.1)(self.0).into_iter()
    }
}

impl<H, A, B: IntoIterator> IntoIterator for Picked<false, H, A, B> {
    type Item = B::Item;
    type IntoIter = B::IntoIter;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        (self.2)(self.0).into_iter()
    }
}
