//! Type errors in this crate's words.
//!
//! Generated impls are conditional, so a field that cannot be iterated would leave them absent
//! without a word. The derive therefore probes each field, in code that never runs, and hands the
//! result to a trait that has a message and accepts only [`Passed`]. What comes out of a failed check
//! is of unknown type, which silences the checks that follow from it.
//!
//! No function here has a bound that can fail, since rustc would quote it.

pub mod ask;
pub mod doubt;
pub mod guess;
mod plain;
pub mod verdict;
pub mod ways;

use core::borrow::Borrow;
use core::marker::PhantomData;

use self::doubt::{FirstHalf, HoldsBeside};
use super::mode::Cloning;
use super::source::convert::Convert;
use super::tree::link::route::Reach;
use super::tree::link::shape::NodeOf;
use super::tree::link::{Follow, Links, Slots};
use crate::Link;
use crate::tries::tries;

pub(crate) fn any<T>() -> T {
    unreachable!("checks are compiled, never run")
}

/// The fields of `Owner`, to be checked in the mode `M`.
pub type Fields<'a, Owner, M> = Probe<Owner, M, &'a Owner>;

/// Has the method of each check that `S` passes. The others are found at a later `TRY`.
///
/// `With` is the mode, or a second type where a check needs one.
pub struct Probe<Owner: ?Sized, With, S, const TRY: u8 = 0>(PhantomData<fn(&Owner, With, S)>);

impl<Owner: ?Sized, With, S> Clone for Probe<Owner, With, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Owner: ?Sized, With, S> Copy for Probe<Owner, With, S> {}

tries!(impl[Owner: ?Sized, With, S] Probe<Owner, With, S>: 0 1 2);

// These take `self` by value, which no method of a trait in the user's scope can get ahead of.
impl<Owner: ?Sized, With, S> Probe<Owner, With, S> {
    /// The name is for whoever reads the expansion.
    pub fn get<Field>(self, _name: &str) -> Probe<Owner, With, Field> {
        any()
    }

    /// Unknown if `Item` is, which has had its error.
    pub fn after<Item: Then<Self>>(self) -> Item::Next {
        any()
    }

    pub fn with<Other>(self) -> Probe<Owner, Other, S> {
        any()
    }

    pub fn beside<W, Other>(self, _: Probe<Owner, W, Other>) -> Probe<Owner, Other, S> {
        any()
    }
}

impl<Owner: ?Sized, With, S: IntoIterator> Probe<Owner, With, S> {
    pub fn element(self) -> Probe<Owner, With, S::Item> {
        any()
    }
}

impl<Owner: ?Sized, With, S> Probe<Owner, With, S> {
    pub(super) const NEW: Self = Self(PhantomData);
}

pub trait Then<Next> {
    type Next;
}

impl<T, Next> Then<Next> for T {
    type Next = Next;
}

pub struct Passed<S>(S);

macro_rules! probes {
    ($(fn $method:ident() -> $passed:ty where [$($bounds:tt)*];)*) => {$(
        impl<Owner: ?Sized, With, S> Probe<Owner, With, S> where $($bounds)* {
            pub fn $method(self) -> Probe<Owner, With, Passed<$passed>> {
                any()
            }
        }

        impl<Owner: ?Sized, With, S> Probe<Owner, With, S, 1> {
            pub fn $method(&self) -> Probe<Owner, With, S> {
                any()
            }
        }
    )*};
}

probes! {
    fn items() -> S where [S: IntoIterator];
    fn convert() -> With::Out where [With: Convert<S>];
    fn replay() -> With::Out where [With: Convert<S, Out: IntoIterator>];
    fn back() -> S where [S: IntoIterator<IntoIter: DoubleEndedIterator>];
    fn link() -> S where [S: Reach<With>];
    fn link_back() -> S where [S: Reach<With, Nodes: DoubleEndedIterator>];
    fn links_back() -> S where [With: Links<Iter: DoubleEndedIterator>];
    fn cell_link() -> S where [Follow<S, Cloning>: Slots];
    fn walk() -> S where [With: IntoIterator];
    fn walked() -> With::Item where [With: IntoIterator];
    fn walk_back() -> S where [With: IntoIterator<IntoIter: DoubleEndedIterator>];
    fn cloned() -> S where [S: Clone];
    fn extend() -> S where [S: Extend<With>];
    fn collect() -> S where [S: FromIterator<With>];
}

impl<Owner: ?Sized, M, S: Reach<M, Node: Borrow<Owner>>> Probe<Owner, M, S> {
    pub fn target(self) -> Probe<Owner, M, Passed<S>> {
        any()
    }
}

impl<Owner: ?Sized, M, S: Reach<M>> Probe<Owner, M, S, 1> {
    pub fn target(&self) -> Probe<Owner, M, S> {
        any()
    }
}

// What is no link at all has had its error.
impl<Owner: ?Sized, M, S> Probe<Owner, M, S, 2> {
    pub fn target(&self) -> Probe<Owner, M, Passed<S>> {
        any()
    }
}

impl<Owner: ?Sized, Way, S: Link + HoldsBeside<NodeOf<S>, FirstHalf, Way>> Probe<Owner, Way, S> {
    pub fn nodes_in_first_half(self) -> Self {
        any()
    }
}

impl<Owner: ?Sized, S> Probe<Owner, (), S, 1> {
    pub fn nodes_in_first_half(&self) -> Probe<Owner, (), Passed<S>> {
        any()
    }
}

/// Starts a check of the field `S` of `Owner`.
#[inline]
pub fn probe<Owner: ?Sized, S>() -> Probe<Owner, (), S> {
    Probe::NEW
}

// The check of a field that is about to be moved out of its owner. It runs, and does nothing: it stands
// in the same function as the move, where its error replaces that of the borrow checker.
impl<Owner: ?Sized, S: Copy> Probe<Owner, (), S> {
    #[inline]
    pub fn out_of_owner(self) -> Probe<Owner, (), Passed<S>> {
        Probe::NEW
    }
}

#[expect(drop_bounds, reason = "the question is about the impl, not about the fields")]
impl<Owner: Drop + ?Sized, S> Probe<Owner, (), S, 1> {
    pub fn out_of_owner(&self) -> Probe<Owner, (), S> {
        any()
    }
}

impl<Owner: ?Sized, S> Probe<Owner, (), S, 2> {
    #[inline]
    pub fn out_of_owner(&self) -> Probe<Owner, (), Passed<S>> {
        Probe::NEW
    }
}

/// Starts the same check for a whole iterator, which `find` fails if it implements `Drop`.
#[inline]
pub fn drop_impl_of<Owner>() -> Probe<Owner, (), Owner> {
    Probe::NEW
}

#[expect(drop_bounds, reason = "the question is about the impl, not about the fields")]
impl<Owner: Drop> Probe<Owner, (), Owner> {
    pub fn find(self) -> Self {
        any()
    }
}

impl<Owner> Probe<Owner, (), Owner, 1> {
    #[inline]
    pub fn find(&self) -> Probe<Owner, (), Passed<()>> {
        Probe::NEW
    }
}

#[cfg(feature = "rayon")]
probes! {
    fn parallel() -> S where [With: rayon::iter::IntoParallelIterator];
}
