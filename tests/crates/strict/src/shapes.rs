//! Every kind of generated item, for public types over private ones.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashSet};
use std::rc::Rc;

use iter_derive::Aggregate;

/// Every setting and view key of a collection.
#[derive(Aggregate, Debug, Default)]
#[iterate(extend, from_iter, retain)]
#[cfg_attr(feature = "rayon", iterate(parallel, filter = |_| true))]
#[iterate(name = "match", args(r#in: &str), filter = |word| r#in.contains(*word))]
#[iterate(name = "by_length", sort_by_key = |word| word.len(), order = "reverse")]
#[iterate(name = "hidden", vis = "pub(crate)")]
pub struct Words<'a>(Vec<&'a str>);

/// A private collection, and a private type that is never iterated by itself.
#[derive(Aggregate, Debug)]
#[iterate(filter = |n| *n > 0)]
pub struct Shelves(#[iterate(flatten)] Vec<Shelf>);

#[derive(Aggregate, Debug)]
#[iterate(name = "unused", order = "reverse")]
struct Shelf(Vec<u8>);

impl Shelves {
    /// Returns shelves with these numbers.
    #[must_use]
    pub fn new(shelves: &[&[u8]]) -> Self {
        Self(shelves.iter().map(|shelf| Shelf(shelf.to_vec())).collect())
    }
}

/// Private nodes.
#[derive(Aggregate, Debug)]
#[cfg_attr(feature = "rayon", iterate(parallel))]
#[iterate(name = "outline", order = "levelorder", with_depth, prune = |node| node.1.len() > 9)]
pub struct Tree<T>(Option<Box<Node<T>>>, #[iterate(len)] usize);

#[derive(Aggregate, Debug)]
struct Node<T>(T, Vec<Self>);

impl<T> Tree<T> {
    /// Returns a root with one child.
    pub fn new(root: T, child: T) -> Self {
        Self(Some(Box::new(Node(root, vec![Node(child, Vec::new())]))), 2)
    }
}

/// A public node with private parts.
#[derive(Aggregate, Debug)]
#[iterate(interleave)]
pub struct Page(#[iterate(items)] Shelf, #[iterate(children)] Pages);

#[derive(Aggregate, Debug)]
struct Pages(#[iterate(root)] Vec<Page>);

impl Page {
    /// Returns a page with these keys and children.
    #[must_use]
    pub const fn new(keys: Vec<u8>, children: Vec<Self>) -> Self {
        Self(Shelf(keys), Pages(children))
    }
}

/// A private item type.
#[derive(Aggregate, Debug)]
pub struct Secrets(Vec<Shelf>);

/// An item type that might be private, in every kind of view.
#[derive(Aggregate, Debug)]
#[cfg_attr(feature = "rayon", iterate(parallel))]
#[iterate(name = "some", filter = |_| true, sort_by_key = |_| 0, with_depth)]
pub struct Tangle(#[iterate(items)] BTreeMap<u8, Secrets>, Vec<Self>);

/// The same for an alias.
#[derive(Aggregate, Debug)]
#[iterate(transparent)]
pub struct Vault(Vec<Secrets>);

/// A mode that does not exist.
#[derive(Aggregate, Debug)]
#[iterate(transparent)]
#[iterate(name = "all")]
pub struct Tags<T: Eq, Unused>(HashSet<T>, std::marker::PhantomData<Unused>);

/// A bound of the user's on references.
#[derive(Aggregate, Debug)]
#[iterate(filter = |n| *n > 1)]
pub struct Bounded<C>(pub C)
where
    for<'x> &'x C: IntoIterator<Item = &'x u8>;

/// A graph.
#[derive(Aggregate, Debug)]
#[iterate(name = "from", edges = |to| to, args(start: u8), filter = |(id, _)| id != start)]
pub struct Graph(BTreeMap<u8, Vec<u8>>);

/// Shared nodes.
#[derive(Aggregate, Debug)]
#[iterate(cloned)]
pub struct Shared<T>(T, Option<Rc<RefCell<Self>>>);

/// Names that generated code uses, and parts that are absent or deprecated.
#[derive(Aggregate, Debug)]
#[iterate(name = "type", order = "reverse")]
pub enum r#Odd {
    /// Like the associated type.
    Item(u8),
    /// Like the other one.
    IntoIter {
        /// A keyword.
        #[deprecated]
        r#type: Vec<u8>,
        /// Would be a second candidate.
        #[cfg(any())]
        absent: Vec<u8>,
    },
    /// On its way out.
    #[deprecated]
    Parts(u8),
    /// Would disagree.
    #[cfg(any())]
    Arg(String),
}

/// The same for a node.
#[derive(Aggregate, Debug)]
#[iterate(filter = |n| *n > 0)]
pub enum OddNode {
    /// Like an associated type.
    Parts(u8),
    /// Like another.
    Arg(Box<Self>),
    /// And another.
    Via(#[deprecated] Vec<Self>),
}

macro_rules! wrapper {
    ($vis:vis $name:ident<$lifetime:lifetime>($ty:ty), $view:literal, $order:literal, $arg:ident, $filter:expr, $key:path) => {
        /// Written by a macro.
        #[derive(Aggregate, Debug)]
        #[iterate(name = $view, vis = $vis, order = $order, args($arg: u8), filter = $filter, sort_by_key = $key)]
        $vis struct $name<$lifetime>($vis $ty, $vis &$lifetime str);
    };
}

wrapper!(pub Fragments<'a>(Vec<u8>), "over", "reverse", floor, |n| *n > floor, Clone::clone);

macro_rules! node {
    ($name:ident, $field:ident: $link:ty, $(#[$attr:meta])*) => {
        /// Written by a macro.
        #[derive(Aggregate, Debug)]
        $(#[$attr])*
        pub struct $name {
            item: u8,
            $field: $link,
        }
    };
}

node!(Chain, next: Option<Box<Chain>>, #[iterate(order = postorder)]);

/// Its iterators stay out of the docs with it.
#[doc(hidden)]
#[derive(Aggregate, Debug)]
pub struct Undocumented(Vec<u8>);

/// Derives inside a function.
#[must_use]
pub fn local() -> u8 {
    #[derive(Aggregate)]
    #[iterate(filter = |n| *n > 1)]
    struct Local(u8, Vec<Self>);

    Local(1, vec![Local(2, Vec::new())]).into_iter().sum()
}

#[derive(Debug)]
struct Secret {
    code: u8,
    note: Option<String>,
}

/// Views that choose, over private types.
#[derive(Aggregate, Debug)]
#[iterate(named_only)]
#[iterate(name = "codes", of(secrets), select = .code, yields = u8)]
#[iterate(name = "notes", of(secrets), select = Secret { note: Some(note), .. }, yields = String)]
#[iterate(name = "sums", of(secrets), with(floor), map = |secret| secret.code + floor, yields = u8)]
#[iterate(name = "high", of(pages), values, flatten, with(floor), filter = |n| n > floor, modes(mut, owned))]
#[iterate(name = "numbers", of(pages), select = .0, yields = u8)]
pub struct Safe {
    secrets: Vec<Secret>,
    pages: BTreeMap<u8, Vec<u8>>,
    floor: u8,
}

/// Ids that are public, of nodes that are not.
#[derive(Clone, Copy, Debug)]
pub struct SlotId(u8);

#[derive(Debug)]
struct Slot<T> {
    value: T,
    links: [Option<SlotId>; 2],
}

type Slots<T> = BTreeMap<u8, Slot<T>>;

/// Every key of a view that follows ids.
#[derive(Aggregate, Debug)]
#[iterate(root = self.ends[0], last = self.ends[1], next = |it| it.links[0], prev = |it| it.links[1])]
#[iterate(id = SlotId, index = |id| id.0, values, select = .value, yields = T)]
#[iterate(name = "ids", keys, iterator = Ids)]
#[iterate(name = "below", id = SlotId, index = |id| id.0, children = |it| it.links.iter().flatten(), keys)]
#[iterate(name = "numbered", of(ends), with_index)]
pub struct Linked<T> {
    #[iterate]
    slots: Slots<T>,
    ends: [Option<SlotId>; 2],
    #[iterate(len)]
    len: usize,
}

/// Only a node for others.
#[derive(Aggregate, Debug)]
#[iterate(named_only)]
pub struct Twig<T>(T, Vec<Self>);

/// Queries with parameters of their own, and a stated item.
#[derive(Aggregate, Debug)]
#[iterate(yields = T)]
#[iterate(name = "unless", args(hides: impl FnMut(&T) -> bool), prune = |twig| hides(&twig.0), yields = T)]
#[iterate(name = "passing", args(test: &'p impl Fn(&T) -> bool), filter = test)]
pub struct Bush<T>(#[iterate(root)] Twig<T>);

/// The same around a slice.
#[derive(Aggregate, Debug)]
#[iterate(name = "passing", args(test: impl Fn(u8) -> bool, but: &'p [u8]), filter = |n| test(*n) && !but.contains(n))]
pub struct Digits(Vec<u8>);
