//! Type errors in this crate's words.
//!
//! Generated impls are conditional, so a field that cannot be iterated would leave them absent
//! without a word. The derive therefore passes each source through these checks, in code that
//! never runs. A failed check asks for a trait that has a message and no impls. Its result is of
//! unknown type, which silences the checks that follow from it.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::ops::Deref;

use crate::mode::Cloning;
use crate::source::step::{Key, Step};
use crate::tree::links::{Follow, Slots};
use crate::tree::route::Reach;

pub fn any<T>() -> T {
    unreachable!("checks are compiled, never run")
}

/// Has the method of each check that `S` passes. The others are found on [`Failed`].
pub struct Probe<Owner: ?Sized, With, S>(Failed<Owner, With, S>);

pub struct Failed<Owner: ?Sized, With, S>(PhantomData<fn(&Owner, With, S)>);

impl<Owner: ?Sized, With, S> Deref for Probe<Owner, With, S> {
    type Target = Failed<Owner, With, S>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

/// `Owner` is the user's type, for the message. `With` is a second type, where a check needs one.
pub fn probe<Owner: ?Sized, With, S>(_: &S) -> Probe<Owner, With, S> {
    any()
}

macro_rules! checks {
    ($(
        fn $method:ident: $name:ident where [$($bounds:tt)*]
        $message:literal, $label:literal, $note:literal;
    )*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = $label, note = $note)]
        pub trait $name<Owner: ?Sized> {
            type Unknown;
        }

        impl<Owner: ?Sized, With, S> Probe<Owner, With, S> where $($bounds)* {
            pub fn $method(&self, _: &S) -> S {
                any()
            }
        }

        impl<Owner: ?Sized, With, S> Failed<Owner, With, S> {
            // With the bound on `S`, method lookup would report it in its own words.
            pub fn $method<T: $name<Owner>>(&self, _: &T) -> T::Unknown {
                any()
            }
        }
    )*};
}

checks! {
    fn items: Collection where [S: IntoIterator]
    "`{Owner}` cannot iterate this field: `{Self}` is not `IntoIterator`",
    "not a collection",
    "mark it `#[iterate(item)]` if it is one element, `root` if it leads to nodes, `deref` if it points to a collection, `replay` if it is an iterator, or `skip`; if only another mode can work, list it first in `modes(...)`";

    fn flatten: Nested where [S: IntoIterator]
    "`flatten` in `{Owner}` needs elements that are collections, and `{Self}` is not `IntoIterator`",
    "nothing to flatten",
    "remove `flatten`; for the values of a map, write `values, flatten`";

    fn entry: Entry where [Key: Step<S>]
    "`keys` and `values` in `{Owner}` need a map, but this field yields `{Self}`",
    "not a map",
    "remove the modifier; for a collection of maps, write `flatten` before it";

    fn pointer: Pointer where [With: Step<S>]
    "`deref` in `{Owner}` needs a pointer, and `{Self}` does not lead to one",
    "has no `Deref` target",
    "remove `deref`";

    fn replay: Replayable where [With: Step<S, Out: IntoIterator>]
    "`replay` in `{Owner}` needs an iterator that is `Clone`, and `{Self}` does not lead to one",
    "cannot be replayed",
    "remove `replay`; an iterator that runs only once needs `modes(owned)` on the type";

    fn back: Reversible where [S: IntoIterator<IntoIter: DoubleEndedIterator>]
    "`{Owner}` cannot be iterated in reverse: one of its collections has no back end",
    "needs `DoubleEndedIterator`",
    "use a collection with an order, such as `Vec`, `BTreeSet` or `BTreeMap`, or add `sort_by_key`";

    fn link: Followable where [S: Reach<With>]
    "`{Owner}` cannot follow `{Self}` to nodes",
    "not a link",
    "the node type needs `#[derive(Aggregate)]` and a link to itself; a container of your own needs an impl of `iter_derive::Link`; a `RefCell` needs `#[iterate(cloned)]` on the type; a field that is no link needs `#[iterate(skip)]` or another role";

    fn cell_link: CellFollowable where [Follow<S, Cloning>: Slots]
    "`{Owner}` is `cloned` and cannot follow `{Self}` to nodes",
    "not a link to shared nodes",
    "each node must be in an `Rc<RefCell<_>>` or an `Rc<_>`, and its type needs `#[derive(Aggregate)]` and `#[iterate(cloned)]`";

    fn leads_back: LeadsBack where [S: Iterator<Item: Borrow<Owner>>]
    "this link of `{Owner}` leads to nodes of another type",
    "not a link to `{Owner}`",
    "a type in between may have only `root` fields; to walk a tree of another type, mark this field `#[iterate(root)]`";

    fn walk: Walkable where [S: IntoIterator]
    "`{Owner}` cannot walk the nodes under this field",
    "the nodes yield nothing in this mode",
    "the node type needs an item field, or this view needs `nodes`; `cloned` goes on both types or on neither, and needs items that are `Clone`";

    fn extend: Extendable where [S: Extend<With>]
    "`extend` on `{Owner}` needs a collection that can grow, and `{Self}` is not `Extend`",
    "cannot be extended",
    "remove `extend`";

    fn collect: Collectable where [S: FromIterator<With>]
    "`from_iter` on `{Owner}` needs a collection that can be built, and `{Self}` is not `FromIterator`",
    "cannot be collected",
    "remove `from_iter`";
}

#[cfg(feature = "rayon")]
checks! {
    fn parallel: Parallel where [S: rayon::iter::IntoParallelIterator]
    "`parallel` on `{Owner}` needs fields that rayon can iterate",
    "not `IntoParallelIterator`",
    "the items must be `Send` and `Sync`, and a derived type inside needs `parallel` too";
}

/// The nodes of a link.
pub fn nodes<M, H: Reach<M>>(_: &H) -> H::Nodes {
    any()
}

/// An element of a source.
pub fn element<S: IntoIterator>(_: &S) -> S::Item {
    any()
}

/// What the step `F` makes of a value.
pub fn step<F: Step<In>, In>(_: In) -> F::Out {
    any()
}

#[diagnostic::on_unimplemented(
    message = "the fields of `{Owner}` disagree: this one yields `{Self}`, an earlier one `{First}`",
    label = "yields `{Self}`",
    note = "give the fields one item type, or mark one of them `#[iterate(skip)]`"
)]
pub trait Agrees<Owner: ?Sized, First> {
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, T> Agrees<Owner, T> for T {
    type Checked = T;
}

pub fn agree<Owner: ?Sized, First, T: Agrees<Owner, First>>(_: First, _: T) -> T::Checked {
    any()
}
