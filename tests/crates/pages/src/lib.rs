//! A library whose rustdoc pages `tests/pages.rs` reads.

#![expect(dead_code, reason = "only the signatures matter")]

use std::borrow::Cow;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque, hash_map};
use std::iter::{Enumerate, Once, Peekable};
use std::ops::Range;
use std::rc::Rc;
use std::slice;

use iter_derive::{Aggregate, AnyOf, Iterator, LeafOf, Traverse, TraverseMut};

#[derive(Clone)]
pub struct Book(u32);

/// It can be iterated by `&` alone, and is not `Sync` though its iterator is.
pub struct Bag<T>(Vec<T>, Cell<u8>);

impl<'a, T> IntoIterator for &'a Bag<T> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.iter()
    }
}

pub trait Phase {
    type Name;
}

#[derive(Aggregate)]
#[iterate(order = "filter = |book| book.0 > 100", retain, extend)]
#[iterate(name = "longer", args(pages: u32, author: String), filter = |book| book.0 > pages && !author.is_empty())]
pub struct Shelf(Vec<Book>);

#[derive(Aggregate)]
#[iterate(with_index)]
pub struct Rows<T>(#[iterate(flatten)] VecDeque<Box<[T]>>);

#[derive(Aggregate)]
pub enum Few<T> {
    One(T),
    Many(Vec<T>),
}

#[derive(Aggregate)]
pub struct Tags(HashSet<String>);

#[derive(Aggregate)]
#[iterate(parallel, values)]
pub struct Prices<V>(HashMap<String, V>);

#[derive(Aggregate)]
pub struct Frozen(Rc<BTreeMap<u8, Book>>);

#[derive(Aggregate)]
pub struct Handles(BTreeMap<u8, Rc<u8>>);

#[derive(Aggregate)]
#[iterate(sort_by_key = |word| word.len())]
pub struct Sorted(HashSet<String>);

#[derive(Aggregate)]
pub struct Lent<'s>(Cow<'s, [u8]>);

#[derive(Aggregate)]
#[iterate(parallel)]
pub struct Tree<T>(Option<Box<Self>>, T, Option<Box<Self>>);

#[derive(Aggregate)]
pub struct Trie(u8, HashMap<char, Trie>);

#[derive(Aggregate)]
#[iterate(cloned)]
pub struct Shared(u8, Option<Rc<RefCell<Shared>>>);

#[derive(Aggregate)]
#[iterate(root = 0_usize, next = |slot| slot.1)]
pub struct Queue(Vec<(u8, Option<usize>)>);

#[derive(Aggregate)]
struct Node(Book, Vec<Node>);

#[derive(Aggregate)]
pub struct Forest(#[iterate(root)] Vec<Node>);

#[derive(Aggregate)]
pub struct Bagged(Bag<u8>);

const WIDTH: usize = 2;

#[derive(Aggregate)]
pub struct Grid(#[iterate(flatten)] Bag<[u8; WIDTH]>);

#[derive(Aggregate)]
#[iterate(retain)]
pub struct Any<C>(C);

#[derive(Aggregate)]
pub struct Bounded<C>(C)
where
    for<'x> &'x C: IntoIterator;

#[derive(Aggregate)]
#[iterate(extend)]
pub struct Names<P: Phase>(Vec<P::Name>);

#[derive(Aggregate)]
#[iterate(transparent)]
pub struct Open(BTreeSet<u8>);

/// Its signature needs the impls that rustdoc is shown.
pub struct Cursor<'a>(
    Peekable<ForestIter<'a>>,
    Peekable<PricesIntoIter<u8>>,
    Peekable<OpenIter<'a>>,
);

#[derive(Iterator)]
pub struct Numbered<I>(Enumerate<I>);

#[derive(Iterator)]
#[iterate(map = |(name, _)| name.as_str(), yields = &'a str)]
pub struct Keys<'a, V>(hash_map::Iter<'a, String, V>);

#[derive(Iterator)]
#[iterate(yields = u8)]
pub enum Outer {
    One(Once<u8>),
    Nested(Box<Inner>),
}

#[derive(Iterator)]
#[iterate(yields = u8)]
pub enum Inner {
    Run(Range<u8>),
    Nested(Box<Outer>),
}

#[derive(Clone, Traverse, TraverseMut)]
pub struct Plan<T>(T, Vec<Rc<Plan<T>>>);

#[derive(Clone, Copy, AnyOf)]
pub enum Part<'a, T> {
    Plan(&'a Plan<T>),
    Book(&'a LeafOf<Book>),
}

#[derive(Traverse, TraverseMut)]
pub struct Cited<T>(#[traverse(leaf)] Vec<Rc<T>>);

#[derive(Aggregate)]
#[iterate(without(DoubleEndedIterator, Clone))]
#[iterate(name = "sorted", where(K: Ord), keys, sort_by_key = |it| it)]
pub struct Promised<K>(BTreeMap<K, u8>);

#[derive(Aggregate)]
#[iterate(root = self.1)]
pub struct Playlist(#[iterate] Vec<Book>, Vec<usize>);

const SIDES: usize = 2;
type Side = Vec<Book>;

/// rustc has a constant and an alias to work out in its field.
#[derive(Aggregate)]
#[iterate(order = "reverse")]
pub struct Record(#[iterate(flatten)] Bag<[Side; SIDES]>);

#[derive(Aggregate)]
#[iterate(named_only)]
pub struct Entry<K, V>(#[iterate(key)] K, #[iterate(item)] V, Vec<Self>);

#[derive(Aggregate)]
#[iterate(yields = (K, V))]
#[iterate(name = "unless", args(hides: &'p impl Fn(&K) -> bool), prune = |it| hides(&it.0), values, yields = V)]
#[iterate(name = "levels", order = "levelorder", values, with_depth, yields = V)]
pub struct Index<K, V>(#[iterate(root)] Vec<Entry<K, V>>);

#[derive(Aggregate)]
#[iterate(named_only)]
#[iterate(name = "unless", args(hides: impl Fn(u8) -> bool), prune = |entry| hides(entry.0))]
pub struct ForestOfPairs(#[iterate(root)] Vec<Entry<u8, u8>>);
