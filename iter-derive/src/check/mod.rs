//! Errors about the user's types, in this crate's words.
//!
//! Generated impls are conditional, so a field that cannot be iterated would leave them absent without
//! a word. The derive therefore puts questions to a [`Probe`] of each field, in code that never runs.
//! This file has the questions. The answer goes to a trait in [`verdict`], which has the message and
//! accepts only [`Passed`]. What comes out of a failed check counts as an error for rustc, which then
//! says nothing about the checks that follow from it.
//!
//! No function here has a bound that can fail, since rustc would quote our source in the error. The
//! `.stderr` files in `tests/ui/rustc` would show that.
//!
//! [`unmarked`] has the questions about guessed roles. [`ask`] and [`ways`] give answers as constants.

pub mod ask;
pub mod holds;
mod kinds;
pub mod unmarked;
pub mod verdict;
pub mod ways;

use core::borrow::Borrow;

use self::holds::HoldsBeside;
use crate::aggregate::convert::Convert;
use crate::aggregate::mode::Cloning;
use crate::aggregate::tree::link::Link;
use crate::aggregate::tree::link::layout::NodeOf;
use crate::aggregate::tree::link::public::FirstHalf;
use crate::aggregate::tree::link::reach::Reach;
use crate::aggregate::tree::link::{Follow, Links, Slots};
use crate::probe::{Passed, Probe, answers, any};

/// The fields of `Owner`, to be checked in the mode `M`.
pub type Fields<'a, Owner, M> = Probe<Owner, M, &'a Owner>;

impl<Owner: ?Sized, With, S: IntoIterator> Probe<Owner, With, S> {
    pub fn element(self) -> Probe<Owner, With, S::Item> {
        any()
    }
}

/// Each row is a question. It is passed where the bounds hold, and the next one is then about the type
/// after the arrow. Otherwise the probe comes back as it was, which no verdict accepts.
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

// Whether a link leads back to nodes of the type that has it.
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

// A field that is no link at all passes here, since an earlier check has reported it.
impl<Owner: ?Sized, M, S> Probe<Owner, M, S, 2> {
    pub fn target(&self) -> Probe<Owner, M, Passed<S>> {
        any()
    }
}

// Here the bounds describe the mistake, so it is the second impl that passes.
impl<Owner: ?Sized, Trail, S: Link + HoldsBeside<NodeOf<S>, FirstHalf, Trail>>
    Probe<Owner, Trail, S>
{
    pub fn nodes_in_first_half(self) -> Self {
        any()
    }
}

impl<Owner: ?Sized, S> Probe<Owner, (), S, 1> {
    pub fn nodes_in_first_half(&self) -> Probe<Owner, (), Passed<S>> {
        any()
    }
}

// Whether a field can be moved out of its owner: it is `Copy`, or the owner has no `Drop`. This check
// stands in the function that makes the move, and does nothing at run time. rustc does not borrow-check a
// function with a type error, so our message replaces its own. `tests/ui/rustc/types.rs` holds that.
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

/// The answer where `yields` is wrong. It names no type, so that the three modes make one error.
pub struct AnotherItem;

answers! {
    yields_that {
        0: impl[S: IntoIterator<Item = Item>, Item] Item, S => (), Passed<()>;
        1: impl[S: IntoIterator, Item] Item, S => (), AnotherItem;
        2: impl[S, Item] Item, S => (), Passed<()>;
    }
}
