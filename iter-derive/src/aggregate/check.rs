//! Type errors in this crate's words.
//!
//! Generated impls are conditional, so a field that cannot be iterated would leave them absent
//! without a word. The derive therefore probes each field, in code that never runs, and hands the
//! result to a trait that has a message and accepts only [`Passed`]. What comes out of a failed check
//! is of unknown type, which silences the checks that follow from it.
//!
//! No function here has a bound that can fail, since rustc would quote it.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::ops::Deref;

use super::mode::Cloning;
use super::source::convert::Convert;
use super::tree::link::route::Reach;
use super::tree::link::{Follow, Slots};

fn any<T>() -> T {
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

impl<Owner: ?Sized, With, S> Deref for Probe<Owner, With, S> {
    type Target = Probe<Owner, With, S, 1>;

    fn deref(&self) -> &Self::Target {
        any()
    }
}

impl<Owner: ?Sized, With, S> Deref for Probe<Owner, With, S, 1> {
    type Target = Probe<Owner, With, S, 2>;

    fn deref(&self) -> &Self::Target {
        any()
    }
}

// These take `self` by value, which no method of a trait in the user's scope can get ahead of.
impl<Owner: ?Sized, With, S> Probe<Owner, With, S> {
    /// The name is for whoever reads the expansion.
    pub fn get<Field>(self, _name: &str) -> Probe<Owner, With, Field> {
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

pub struct Passed<S>(S);

macro_rules! verdicts {
    ($($name:ident $message:literal, $label:literal, $note:literal;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = $label, note = $note)]
        pub trait $name<Owner: ?Sized, Out>: Sized {
            fn check<With>(_: Probe<Owner, With, Self>) -> Probe<Owner, With, Out> {
                any()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Owner: ?Sized, S> $name<Owner, S> for Passed<S> {}
    )*};
}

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
    fn cell_link() -> S where [Follow<S, Cloning>: Slots];
    fn walk() -> S where [With: IntoIterator];
    fn walked() -> With::Item where [With: IntoIterator];
    fn walk_back() -> S where [With: IntoIterator<IntoIter: DoubleEndedIterator>];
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

#[diagnostic::on_unimplemented(
    message = "the fields of `{Owner}` disagree: this one yields `{Self}`, an earlier one `{First}`",
    label = "yields `{Self}`",
    note = "give the fields one item type, or mark one of them `#[iterate(skip)]`"
)]
pub trait Agrees<Owner: ?Sized, First, Out>: Sized {
    fn check(_: Probe<Owner, First, Self>) -> Probe<Owner, (), Out> {
        any()
    }
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, T> Agrees<Owner, T, T> for T {}

verdicts! {
    Collection
    "`{Owner}` cannot iterate this field: `{Self}` is not `IntoIterator`",
    "not a collection",
    "mark it `#[iterate(item)]` if it is one element, `root` if it leads to nodes, `deref` if it points to a collection, `replay` if it is an iterator, or `skip`; if only another mode can work, list it first in `modes(...)`";

    Nested
    "`flatten` in `{Owner}` needs elements that are collections, and `{Self}` is not `IntoIterator`",
    "nothing to flatten",
    "remove `flatten`; for the values of a map, write `values, flatten`";

    Entry
    "`keys` and `values` in `{Owner}` need a map, but this field yields `{Self}`",
    "not a map",
    "remove the modifier; for a collection of maps, write `flatten` before it";

    Pointer
    "`deref` in `{Owner}` needs a pointer, and `{Self}` does not lead to one",
    "has no `Deref` target",
    "remove `deref`";

    Replayable
    "`replay` in `{Owner}` needs an iterator that is `Clone`, and `{Self}` does not lead to one",
    "cannot be replayed",
    "remove `replay`; an iterator that runs only once needs `modes(owned)` on the type";

    Reversible
    "`{Owner}` cannot be iterated in reverse: one of its collections has no back end",
    "needs `DoubleEndedIterator`",
    "use a collection with an order, such as `Vec`, `BTreeSet` or `BTreeMap`, or add `sort_by_key`";

    Followable
    "`{Owner}` cannot follow `{Self}` to nodes",
    "not a link",
    "the node type needs `#[derive(Aggregate)]` and a link to itself; a container of your own needs an impl of `iter_derive::Link`; a `RefCell` needs `#[iterate(cloned)]` on the type; a field that is no link needs `#[iterate(skip)]` or another role";

    CellFollowable
    "`{Owner}` is `cloned` and cannot follow `{Self}` to nodes",
    "not a link to shared nodes",
    "each node must be in an `Rc<RefCell<_>>` or an `Rc<_>`, and its type needs `#[derive(Aggregate)]` and `#[iterate(cloned)]`";

    LeadsBack
    "this link of `{Owner}` leads to nodes of another type",
    "not a link to `{Owner}`",
    "a type in between may have only `root` fields; to walk a tree of another type, mark this field `#[iterate(root)]`";

    Walkable
    "`{Owner}` cannot walk the nodes under this field",
    "the nodes yield nothing in this mode",
    "the node type needs an item field, or this view needs `nodes`; `cloned` goes on both types or on neither, and needs items that are `Clone`";

    Extendable
    "`extend` on `{Owner}` needs a collection that can grow, and `{Self}` is not `Extend`",
    "cannot be extended",
    "remove `extend`";

    Collectable
    "`from_iter` on `{Owner}` needs a collection that can be built, and `{Self}` is not `FromIterator`",
    "cannot be collected",
    "remove `from_iter`";
}

#[cfg(feature = "rayon")]
probes! {
    fn parallel() -> S where [With: rayon::iter::IntoParallelIterator];
}

#[cfg(feature = "rayon")]
verdicts! {
    Parallel
    "`parallel` on `{Owner}` needs fields that rayon can iterate",
    "not `IntoParallelIterator`",
    "the items must be `Send` and `Sync`, and a derived type inside needs `parallel` too";
}
