//! Warnings about code that builds, and very likely does not do what its author meant.
//!
//! Stable Rust lets a macro warn only by using something deprecated. So the derive calls
//! `Doubt::<T, Node, _>::name()`. Where the bounds of the deprecated function of that name hold, the call
//! goes there. Where they do not, it goes to the function of [`Otherwise`], which says nothing.

use core::marker::PhantomData;

use super::plain::{Integer, KnowsItsLength};
use crate::Link;
use crate::aggregate::ids::way::IndexedMap;
use crate::aggregate::tree::link::kind::Rooted;
use crate::aggregate::tree::link::layout::Layout;
use crate::link::{MapKey, Wraps};

/// A type that is a `Node`, or has one inside std's containers or under `root` fields.
///
/// The impls would overlap without `Way`, which spells out where the node is. The compiler infers it.
pub trait Holds<Node: ?Sized, Way> {}

pub struct Here;
pub struct Inside<Way>(Way);
pub struct UnderRoots;

impl<Node: ?Sized> Holds<Node, Here> for Node {}
impl<C: Wraps<Inner: Holds<Node, Way>> + ?Sized, Node: ?Sized, Way> Holds<Node, Inside<Way>> for C {}
impl<C: Link<Via = Rooted<S>> + ?Sized, S: Layout> Holds<S::Node, UnderRoots> for C {}

/// A type whose outermost map or pair has a `Node` in its keys or first halves. `Kind` says which.
pub trait HoldsBeside<Node: ?Sized, Kind, Way> {}

impl<C: ?Sized, K, Node: ?Sized, Kind, Way> HoldsBeside<Node, Kind, (Way,)> for C
where
    C: Wraps<Beside = (Kind, K)>,
    K: Holds<Node, Way>,
{
}

impl<C: ?Sized, Node: ?Sized, Kind, Way> HoldsBeside<Node, Kind, Inside<Way>> for C where
    C: Wraps<Beside = (), Inner: HoldsBeside<Node, Kind, Way>>
{
}

/// Lets `Holds` look into another crate's collection `C`, by the items that it yields.
pub struct ItemsIn<C: ?Sized>(C);

impl<C: IntoIterator> Wraps for ItemsIn<C> {
    type Inner = C::Item;
    type Beside = ();
}

/// The field type `T` that a warning may be about. `Node` is the user's type, where that matters.
pub struct Doubt<T: ?Sized, Node: ?Sized = (), Way = ()>(PhantomData<fn(&T, &Node, Way)>);

impl<T: Holds<Node, Way> + ?Sized, Node: ?Sized, Way> Doubt<T, Node, Way> {
    #[deprecated = "this field holds further nodes, but is no link, so they are passed over: mark it `#[iterate(children)]` (or `next`, `left`, `right`) to follow it, or `skip`, `item` or `items` to leave it so"]
    pub fn unfollowed_link() {}
}

impl<T: HoldsBeside<Node, MapKey, Way> + ?Sized, Node: ?Sized, Way> Doubt<T, Node, Way> {
    #[deprecated = "the keys of this map hold nodes too, and a link follows only the values: mark the field `#[iterate(children)]` if that is meant, or derive `Traverse`, which enters each key"]
    pub fn nodes_in_keys() {}
}

impl<T: KnowsItsLength + ?Sized> Doubt<T> {
    #[deprecated = "`len` is of no use here: this collection knows its own length, and a view that leaves items out does not use the count. Remove `len`, or write `skip`; for a counted length, or to yield only the first elements, use `derive(Iterator)` on a struct of your own"]
    pub fn needless_len() {}
}

// Here it is the other way round: the warning is in `Otherwise`, for a source that does not iterate.
impl<S: IntoIterator> Doubt<S> {
    pub fn absent_mode() {}
}

// The derive has decided these by the spelling, so they have no bounds.
impl Doubt<()> {
    #[deprecated = "a modifier makes this field a collection, so the nodes in it are yielded and not entered: add `children` to follow it, or `items` to leave it so"]
    pub fn link_as_collection() {}

    #[deprecated = "this collection is taken for the node's one item, so it is yielded whole: mark it `#[iterate(items)]` to yield its elements, or `item` to leave it so"]
    pub fn collection_as_item() {}

    #[deprecated = "this link may be a way back, and is followed: mark it `#[iterate(skip)]`, or `children` or `next` if it leads on"]
    pub fn way_back() {}

    #[deprecated = "a view of nodes has only the shared mode: remove this one from `modes`; to change nodes, derive `TraverseMut` and call `walk_mut`"]
    pub fn mode_of_nodes() {}

    #[deprecated = "this variant has no field to iterate, so its closure never runs and it yields nothing: if the `with` of the type takes that field, give the variant its own `with(...)`, which may be empty; otherwise remove the closure"]
    pub fn idle_closure() {}
}

pub trait Otherwise {
    fn unfollowed_link() {}
    fn nodes_in_keys() {}
    fn needless_len() {}
    fn fixed_keys() {}
    fn ids_as_positions() {}
    #[deprecated = "the fields do not allow this mode, so it does not exist: remove it from `modes`"]
    fn absent_mode() {}
}

impl<T: ?Sized, Node: ?Sized> Otherwise for Doubt<T, Node> {}

impl<C: IndexedMap<Key: Integer>> Doubt<C> {
    #[deprecated = "this map has numbers as keys, and the ids are taken for positions in it: write `id = ...` with the type of the keys to go by key, or `index = |id| *id` to go by position"]
    pub fn ids_as_positions() {}
}
