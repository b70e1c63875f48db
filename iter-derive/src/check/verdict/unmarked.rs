//! The messages for a field that may be meant in two ways. Each says which marks settle it.

use crate::probe::{Passed, Probe};

verdicts! {
    IsNoSecondCollection
    "cannot tell whether to iterate this field, which is a collection too",
    "would be left out",
    "mark each collection that is to be iterated `#[iterate(items)]`, or mark this one `#[iterate(skip)]`";

    IsNoElement
    "cannot tell whether to iterate this field, which has the type of the items beside it",
    "would be left out",
    "to yield it, mark it `#[iterate(item)]`, or `items` if it is an `Option`, and mark the other field `#[iterate]`; otherwise mark it `#[iterate(skip)]`";

    HoldsNoItems
    "cannot tell whether to iterate this collection, which holds the type of the `item` beside it",
    "would be left out",
    "mark it `#[iterate(items)]` to yield its elements, or `#[iterate(skip)]`";

    IsOneItem
    "cannot tell whether this field is one item, or holds the items",
    "would be yielded whole",
    "mark it `#[iterate(items)]` to yield what is in it, or `#[iterate(item)]` to yield it whole";

    YieldsNoNodes
    "cannot tell whether to yield the nodes in this field, or to walk them",
    "only these top nodes would be yielded",
    "mark it `#[iterate(root)]` to walk them, with `flatten` or `values` for another crate's collection, or `#[iterate(items)]` to yield the top nodes";

    HoldsNoNodes
    "cannot tell whether to follow this field, which holds further `{Owner}`s",
    "would not be followed",
    "mark it `#[iterate(children)]`, `next`, `left` or `right` to follow it; `skip`, `item` or `items` says that it is no link";

    HasNoNodesInKeys
    "the keys of this map hold `{Owner}`s too, and a link follows only the values",
    "its keys would not be followed",
    "mark it `#[iterate(children)]` if that is meant, or derive `Traverse`, which enters each key";

    HoldsNoWeak
    "this field is named like a link, and a `Weak` cannot be followed",
    "would not be followed",
    "mark it `#[iterate(skip)]`, or hold these nodes by `Rc`";

    NeedsLen
    "`len` would give a wrong length or do nothing, since this collection knows its own",
    "is not needed",
    "write `skip` in place of `len`; to yield only the first elements, or for a counted length under a filter, use `derive(Iterator)` on a struct of your own";

    HasLeftLink
    "cannot tell whether one of these two links comes before the item",
    "the second link",
    "mark that one `#[iterate(left)]`, or mark this one `#[iterate(next)]` if both come after the item";

    HasInorder
    "`{Owner}` cannot walk these nodes in-order, since their type does not say which of its two links comes before the item",
    "has no in-order",
    "in the node type, mark one link `#[iterate(left)]`, or mark the second `#[iterate(next)]` if both come after the item; or give this view another `order`";

    IsOneLeaf
    "cannot tell whether the leaf is this collection, or each value in it",
    "would be one leaf",
    "write `items, leaf` to find each value, or `leaf(whole)` to find the field's type as it is";
}
