//! Questions about a field whose answer picks a type, and so has to be a constant.
//!
//! Such a constant cannot depend on a type parameter, so the question is asked with [`StandIn`] in
//! the place of each. A constant of [`Ask`] hides that of [`No`] where its bounds hold.

use crate::Link;
use crate::aggregate::closure::loose::Shorten;

/// It has most of std's traits, and none of this crate's.
pub type StandIn = core::num::Wrapping<u8>;

/// Names the type in question, if the stand-ins meet the bounds of the user's type.
pub trait Sample {
    type Type: ?Sized;
}

pub struct Ask<S>(S);

impl<S: Sample> Ask<S> {
    pub const IS_KNOWN: bool = true;
}

impl<S: Sample<Type: Link>> Ask<S> {
    pub const IS_LINK: bool = true;
}

impl<S: Sample<Type: IntoIterator<Item: Shorten<'static> + 'static> + Sized>> Ask<S> {
    pub const SHORTENS: bool = true;
}

pub trait No {
    const IS_KNOWN: bool = false;
    const IS_LINK: bool = false;
    const SHORTENS: bool = false;
}

impl<S> No for Ask<S> {}

/// The source that `A` makes of the field `H` if `IS_FIRST`, and else the one that `B` makes.
pub struct Picked<const IS_FIRST: bool, H, A, B>(pub H, pub fn(H) -> A, pub fn(H) -> B);

macro_rules! picked {
    ($($is_first:literal: $source:ident, $place:tt;)*) => {$(
        impl<H, A, B> IntoIterator for Picked<$is_first, H, A, B>
        where
            $source: IntoIterator,
        {
            type Item = $source::Item;
            type IntoIter = $source::IntoIter;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                (self.$place)(self.0).into_iter()
            }
        }
    )*};
}

picked!(true: A, 1; false: B, 2;);
