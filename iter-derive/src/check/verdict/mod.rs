//! The messages of the checks. Each is a trait that only the answer yes implements, so that rustc prints
//! its `on_unimplemented` text for any other.

use crate::aggregate::convert::Convert;
use crate::probe::{Never, Passed, Probe, any};

/// Each row is the name of a trait, and the message, label and note of its error.
macro_rules! verdicts {
    ($($name:ident $message:literal, $label:literal, $note:literal;)*) => {$(
        #[diagnostic::on_unimplemented(message = $message, label = $label, note = $note)]
        pub trait $name<Owner: ?Sized, Out>: Sized {
            #[inline]
            fn check<With>(_: Probe<Owner, With, Self>) -> Probe<Owner, With, Out> {
                Probe::NEW
            }
        }

        #[diagnostic::do_not_recommend]
        impl<Owner: ?Sized, S> $name<Owner, S> for Passed<S> {}
    )*};
}

mod unmarked;
pub use self::unmarked::*;

verdicts! {
    IsStated
    "`yields` does not say what this view yields",
    "another type",
    "write the `T` of which the modes yield `&T`, `&mut T` and `T`; write `(K, V)` for keys and values, and `((A, B))` for an item that is a pair; where the modes yield something else, leave `yields` out";

    Collection
    "`{Owner}` cannot iterate this field: `{Self}` is not `IntoIterator`",
    "not a collection",
    "mark it `#[iterate(item)]` if it is one element, `root` if it leads to nodes, `deref` if it points to a collection, `replay` if it is an iterator to run again and again, or `skip`; if the type is itself the iterator, derive `Iterator` in place of `Aggregate`; if only another mode can work, list it first in `modes(...)`; a collection in a `RefCell` or a lock cannot be lent out, so borrow it first and iterate the guard";

    Nested
    "`flatten` in `{Owner}` needs elements that are collections, and `{Self}` is not `IntoIterator`",
    "nothing to flatten",
    "remove `flatten`; for the values of a map, write `values, flatten`";

    Entry
    "`keys`, `values` and `pairs` in `{Owner}` need a map or pairs, but this field yields `{Self}`",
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

    StdRange
    "`{Owner}` takes this field for std's range, and `{Self}` does not lead to an iterator that is `Clone`",
    "not one of std's ranges of integers",
    "write a type of your own by a path, as in `self::Range<T>`, or by an alias; a range that is one element needs `#[iterate(item)]`";

    Reversible
    "`{Owner}` cannot be iterated in reverse: one of its collections is not double-ended",
    "needs `DoubleEndedIterator`",
    "use a collection with an order, such as `Vec`, `BTreeSet` or `BTreeMap`, or add `sort_by_key`";

    Followable
    "`{Owner}` cannot follow `{Self}` to nodes",
    "not a link",
    "the node type needs `#[derive(Aggregate)]` and a link to itself; another container needs `flatten`, `values` or `deref` beside the role, or an impl of `iter_derive::Link`; a reference cannot leave a `RefCell` or a lock, so nodes in a `RefCell` need `#[iterate(cloned)]` on the type, and a lock has to be around the whole tree; an id is followed by the type that owns the collection, with a key such as `#[iterate(root = self.head, next = |node| node.next)]`; a field that is no link needs `#[iterate(items)]`, `skip` or another role; types that hold each other need `#[derive(Traverse)]`";

    Layered
    "`flatten` and `values` open a collection, and in this link of `{Owner}`, `{Self}` is not `IntoIterator`",
    "nothing to open",
    "write one modifier for each outer layer: `flatten` for a sequence, `values` for a map, `deref` for a pointer";

    SecondHalf
    "this link of `{Owner}` has a pair with nodes in its first half",
    "a link follows only the second half",
    "derive `Traverse`, which enters both halves";

    Movable
    "`{Owner}` implements `Drop`, so the owned mode cannot move this field out of it",
    "cannot be moved",
    "put `#[iterate(take)]` on the type to leave a default value in its place, or `#[iterate(modes(ref, mut))]`";

    CellFollowable
    "`{Owner}` is `cloned` and cannot follow `{Self}` to nodes",
    "not a link to shared nodes",
    "each node must be in an `Rc<RefCell<_>>` or an `Rc<_>`, and its type needs `#[derive(Aggregate)]` and `#[iterate(cloned)]`; a plain collection in a `RefCell` has no nodes, so borrow it first and iterate the guard";

    LeadsBack
    "this link of `{Owner}` leads to nodes of another type",
    "not a link to `{Owner}`",
    "a type in between may have only `root` fields; to walk a tree of another type, mark this field `#[iterate(root)]`; types that hold each other need `#[derive(Traverse)]`";

    Walkable
    "`{Owner}` cannot walk the nodes under this field",
    "the nodes yield nothing in this mode",
    "the node type needs an item field, or this view needs `nodes`; `cloned` goes on both types or on neither, and needs items that are `Clone`";

    HasNoDrop "`{Owner}` implements `Drop`, so `fold` and its like cannot move this field out of it",
        "cannot be moved",
        "put `#[iterate(in_place)]` on the type";
    NoCollection "`Iterator` needs a field that is an iterator, and `{Self}` is not",
        "not an iterator",
        "for a collection, derive `Aggregate` in place of `Iterator`; for an `Option` use `option::IntoIter` or a `Flatten` of that; a field that holds no items needs `#[iterate(skip)]`";
    EdgeIds "this must give ids of type `{Owner}`, and `{Self}` does not yield those",
    "not the ids of nodes",
    "`root` and `last` may give one id, and otherwise it is anything that iterates ids; a reference serves as the id, and any unsigned integer as a `usize`; ids of another type need `id = Type` on the view";

    Indexes
    "`index` must give what the collection is indexed by",
    "not a key or a position",
    "in a map that has both, a `usize` is a position and a reference is a key; in a sequence, any unsigned integer is a position";

    OneLink
    "this link must give an `Option` of an id of type `{Owner}`, and it gives `{Self}`",
    "not an `Option` of an id",
    "if a special value marks the end, turn it into `None`, as in `|node| (node.next != u32::MAX).then_some(node.next)`; if the link always leads on, write `Some(...)`; any unsigned integer serves as a `usize`, and ids of another type need `id = Type` on the view";

    Routable "`{Owner}` cannot follow these ids",
        "not fit for this view",
        "ids must be `Clone`, with `last` also `PartialEq`, and with `edges` over another crate's collection also `Ord`; `id` must be the key of a map, or have an `index`; the first of `modes` needs a collection that has it";

    ListedMode
    "the fields of `{Owner}` do not allow this mode",
    "this mode cannot exist",
    "remove it from `modes`; a set has no mutable mode, and what is behind `&`, `Rc` or `Arc` has only the shared one";

    Extendable
    "`extend` on `{Owner}` needs a collection that can grow, and `{Self}` is not `Extend`",
    "cannot be extended",
    "remove `extend`";

    Collectable
    "`from_iter` on `{Owner}` needs a collection that can be built, and `{Self}` is not `FromIterator`",
    "cannot be collected",
    "remove `from_iter`";
}

/// Whether a field can be iterated, for a field whose items a closure gets.
///
/// The impl that holds the closure has to name the type of those items, so this check is part of that
/// type. Every mention then makes the same error at the same place, and rustc shows such errors once.
/// `tests/ui/rustc/one_cause.rs` fails if it stops doing so.
#[diagnostic::on_unimplemented(
    message = "`{Owner}` cannot iterate this field: `&{Self}` is not `IntoIterator`",
    label = "not a collection",
    note = "mark it `#[iterate(item)]` if it is one element, `root` if it leads to nodes, `deref` if it points to a collection, `replay` if it is an iterator to run again and again, or `skip`; if the type is itself the iterator, derive `Iterator` in place of `Aggregate`; if only another mode can work, list it first in `modes(...)`; a collection in a `RefCell` or a lock cannot be lent out, so borrow it first and iterate the guard"
)]
pub trait Iterable<Owner: ?Sized> {
    type Checked: ?Sized;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, C: ?Sized + 'static> Iterable<Owner> for C
where
    &'static C: IntoIterator,
{
    type Checked = C;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, C: ?Sized> Iterable<Owner> for C
where
    fn(&C): Never,
{
    type Checked = C;
}

/// As [`Iterable`], for a `flatten` of each item after the conversion `F`.
#[diagnostic::on_unimplemented(
    message = "`flatten` in `{Owner}` needs elements that are collections, and `{Self}` is not `IntoIterator`",
    label = "nothing to flatten",
    note = "remove `flatten`; for the values of a map, write `values, flatten`"
)]
pub trait Flattens<Owner: ?Sized, F> {
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, F: Convert<S, Out: IntoIterator>, S> Flattens<Owner, F> for S {
    type Checked = <F::Out as IntoIterator>::Item;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, F, S> Flattens<Owner, F> for S
where
    fn(&S): Never,
{
    type Checked = S;
}

/// As [`Iterable`], for what the conversion `F` makes of each entry.
#[diagnostic::on_unimplemented(
    message = "`keys`, `values` and `pairs` in `{Owner}` need a map or pairs, but this field yields `{Self}`",
    label = "not a map",
    note = "remove the modifier; for a collection of maps, write `flatten` before it"
)]
pub trait Splits<Owner: ?Sized, F> {
    type Checked;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, F: Convert<S>, S> Splits<Owner, F> for S {
    type Checked = F::Out;
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, F, S> Splits<Owner, F> for S
where
    fn(&S): Never,
{
    type Checked = S;
}

/// `IntoIterator` with a message of its own, as the bound on the iterators of a `cloned` type.
#[diagnostic::on_unimplemented(
    message = "this `cloned` type cannot be walked with these type parameters",
    label = "its items must be `Clone`",
    note = "a reference cannot leave a `RefCell`, so each item is cloned: derive `Clone` for it, or keep it in an `Rc`"
)]
pub trait ClonedItems: IntoIterator {}

#[diagnostic::do_not_recommend]
impl<S: IntoIterator> ClonedItems for S {}

/// The same for the mutable and owned modes of a walk by id.
#[diagnostic::on_unimplemented(
    message = "this walk by id does not have this mode, since its collection cannot hand out the nodes",
    label = "this mode does not exist",
    note = "the mutable mode needs `IntoIterator` for a `&mut` to the collection, with `&mut Node` or `(id, &mut Node)` as its item; the owned mode needs one of std's collections; both need the cargo feature `alloc`; without them, collect the ids from the shared mode and index the collection yourself"
)]
pub trait LendsNodes: IntoIterator {}

#[diagnostic::do_not_recommend]
impl<S: IntoIterator> LendsNodes for S {}

#[cfg(feature = "rayon")]
verdicts! {
    Parallel
    "`parallel` on `{Owner}` needs fields that rayon can iterate",
    "not `IntoParallelIterator`",
    "a collection that rayon does not know, such as a `SmallVec`, needs `#[iterate(deref)]` to be read as a slice; a derived type inside needs `parallel` too; and the items must be `Send` and `Sync`";
}

#[diagnostic::on_unimplemented(
    message = "the fields of `{Owner}` disagree: this one yields `{Self}`, an earlier one `{First}`",
    label = "yields `{Self}`",
    note = "where one of them is a collection of what the others yield, mark it `#[iterate(items)]`, and where all are collections, mark each; `item` yields a field whole, and `skip` leaves it out"
)]
pub trait Agrees<Owner: ?Sized, First, Out>: Sized {
    fn check(_: Probe<Owner, First, Self>) -> Probe<Owner, (), Out> {
        any()
    }
}

#[diagnostic::do_not_recommend]
impl<Owner: ?Sized, T> Agrees<Owner, T, T> for T {}
