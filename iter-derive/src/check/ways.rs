//! The questions by which the derive picks the [way](crate::aggregate::ids::way) into a collection.

use core::marker::PhantomData;

use super::ask::{Ask, Sample};
use super::kinds::Plain;
use crate::aggregate::ids::arena::Arena;
use crate::aggregate::ids::edge::AsKey;
use crate::aggregate::ids::way::{
    BY_ID, BY_ITS_KEYS, BY_POSITION, BY_REFERENCE, IndexedMap, Locate,
};
use crate::probe::Never;

/// A collection and the type of its ids.
pub struct WithIds<C: ?Sized, Id>(PhantomData<Id>, C);

/// Holds if the answer to the question with this number is yes. The number only keeps the impls apart.
pub trait Yes<const QUESTION: u8> {}

/// Each row is a constant of [`Ask`], which is true if the collection `C` and its `Id` meet the bounds.
macro_rules! questions {
    ($($number:literal $name:ident: [$($bounds:tt)*];)*) => {
        $(
            impl<C: ?Sized, Id> Yes<$number> for WithIds<C, Id> where $($bounds)* {}

            impl<S: Sample<Type: Yes<$number>>> Ask<S> {
                pub const $name: bool = true;
            }
        )*

        /// The answers where the bounds do not hold.
        pub trait NoWay {
            $(const $name: bool = false;)*
        }
    };
}

questions! {
    0 IS_STD: [C: Arena];
    1 HAS_STD_KEYS: [C: Arena, Id: AsKey<C::Key>];
    2 TAKES_IDS: [C: Locate<Id, BY_ID>];
    3 TAKES_REFERENCES: [C: Locate<Id, BY_REFERENCE>];
    4 TAKES_POSITIONS: [C: Locate<Id, BY_POSITION>];
    5 WIDENS_IDS: [C: Locate<Id, BY_POSITION>, Id: AsKey<usize>];
    6 TAKES_ITS_KEYS: [C: Locate<Id, BY_ITS_KEYS>];
    7 HAS_IDS_AS_KEYS: [C: IndexedMap<Key = Id>];
    8 HAS_PLAIN_KEYS: [C: IndexedMap<Key: Plain + Clone + Ord>];
    9 HAS_ORDERED_KEYS: [C: IndexedMap<Key: Clone + Ord>];
    10 HAS_CLONED_KEYS: [C: IndexedMap<Key: Clone>];
    11 HAS_KEYS_AND_POSITIONS: [C: IndexedMap];
}

impl<S> NoWay for Ask<S> {}

/// Stands for the way where none fits.
pub const NO_WAY: u8 = u8::MAX;

/// Stands for the way into a map with positions, where the view does not say which of the two the ids are.
pub const KEY_OR_POSITION_UNSTATED: u8 = u8::MAX - 1;

/// It holds if a way was found. Otherwise it fails with the error of [`Locate`].
pub trait WayFound<const IS_FOUND: bool> {}

impl<S> WayFound<true> for S {}
impl<S: Sample<Type = WithIds<C, Id>>, C: Locate<Id, NO_WAY> + ?Sized, Id> WayFound<false> for S {}

#[diagnostic::on_unimplemented(
    message = "cannot tell whether these ids are keys of the map, or positions in it",
    label = "the map has both",
    note = "to go by key, write `id = ...` with the type of the keys; to go by position, write `index = |id| ...` and have it give a `usize`"
)]
pub trait WayStated<const IS_STATED: bool> {}

#[diagnostic::do_not_recommend]
impl<S> WayStated<true> for S {}

#[diagnostic::do_not_recommend]
impl<S: Never> WayStated<false> for S {}

impl<S> Ask<S> {
    pub const fn checked<const IS_FOUND: bool>(way: u8) -> u8
    where
        S: WayFound<IS_FOUND>,
    {
        way
    }

    pub const fn stated<const IS_STATED: bool>(way: u8) -> u8
    where
        S: WayStated<IS_STATED>,
    {
        way
    }
}
