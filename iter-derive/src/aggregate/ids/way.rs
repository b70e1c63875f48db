//! The ways from an id into a collection. Their impls would overlap, so the derive asks the compiler which
//! one applies, and passes that as the constant `WAY`.

use core::marker::PhantomData;
use core::ops::Index;

use super::arena::{Arena, Lookup};
use crate::probe::Never;

/// The collection is one of std's.
pub const STD: u8 = 0;
/// It is indexed by the id.
pub const BY_ID: u8 = 1;
/// It is indexed by a reference to the id.
pub const BY_REFERENCE: u8 = 2;
/// It is indexed by `usize`.
pub const BY_POSITION: u8 = 3;
/// It is indexed by what it yields before each node.
pub const BY_ITS_KEYS: u8 = 4;
/// It is an `IndexedMap`, and the type that the view's `index` gives says how to look in it.
pub const BY_KEY_OR_POSITION: u8 = 5;
/// It is an `IndexedMap`, and the ids are its keys.
pub const BY_KEY: u8 = 6;

/// A map that can be indexed by a reference to its key and by position, as an `IndexMap` can.
pub trait IndexedMap {
    type Key;
}

impl<C, K, N> IndexedMap for C
where
    C: IntoIterator<Item = (K, N)> + Index<usize, Output = N> + for<'k> Index<&'k K, Output = N>,
{
    type Key = K;
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum KeyOrPosition<K> {
    Key(K),
    Position(usize),
}

/// The key and the node of a collection that is entered in this way, with ids of this type.
#[diagnostic::on_unimplemented(
    message = "nodes cannot be looked up in `{Self}` by ids of type `{Id}`",
    label = "not indexed by these ids",
    note = "give the view `id = Type` if the ids are of another type, and `index = |id| ...` if the collection is indexed by something that is in them; mark the field `deref` if it points to the collection; a collection that is not std's needs `Index`"
)]
pub trait Locate<Id, const WAY: u8> {
    type Key;
    type Node;
}

#[diagnostic::do_not_recommend]
impl<C: Arena + ?Sized, Id> Locate<Id, STD> for C {
    type Key = C::Key;
    type Node = C::Node;
}

#[diagnostic::do_not_recommend]
impl<C: Index<Id, Output = N> + ?Sized, Id, N> Locate<Id, BY_ID> for C {
    type Key = Id;
    type Node = N;
}

#[diagnostic::do_not_recommend]
impl<C: for<'k> Index<&'k Id, Output = N> + ?Sized, Id, N> Locate<Id, BY_REFERENCE> for C {
    type Key = Id;
    type Node = N;
}

#[diagnostic::do_not_recommend]
impl<C: Index<usize, Output = N> + ?Sized, Id, N> Locate<Id, BY_POSITION> for C {
    type Key = usize;
    type Node = N;
}

#[diagnostic::do_not_recommend]
impl<C: IntoIterator<Item = (K, N)> + Index<K, Output = N>, Id, K, N> Locate<Id, BY_ITS_KEYS>
    for C
{
    type Key = K;
    type Node = N;
}

// These two do not ask for `Index`, so the nodes have a type even where the hasher has no bound.
#[diagnostic::do_not_recommend]
impl<C: IntoIterator<Item = (K, N)>, Id, K, N> Locate<Id, BY_KEY_OR_POSITION> for C {
    type Key = KeyOrPosition<K>;
    type Node = N;
}

#[diagnostic::do_not_recommend]
impl<C: IntoIterator<Item = (K, N)>, Id, K, N> Locate<Id, BY_KEY> for C {
    type Key = K;
    type Node = N;
}

// It never applies, and is here for the error: see `Never`.
#[diagnostic::do_not_recommend]
impl<C: ?Sized, Id, const WAY: u8> Locate<Id, WAY> for C
where
    fn(&C): Never,
{
    type Key = ();
    type Node = ();
}

/// A `&` to a collection, as a [`Lookup`].
pub trait Opens<Id, const WAY: u8> {
    type Lookup: Lookup;

    fn open(self) -> Self::Lookup;
}

impl<G: Lookup, Id> Opens<Id, STD> for G {
    type Lookup = G;

    #[inline]
    fn open(self) -> G {
        self
    }
}

// One impl for all ways would overlap the one for `STD`.
macro_rules! opens_as_indexed {
    ($($way:ident),*) => {$(
        impl<'a, C: Locate<Id, $way> + ?Sized, Id: 'a> Opens<Id, $way> for &'a C
        where
            Indexed<'a, C, C::Key, &'a C::Node, $way>: Lookup,
        {
            type Lookup = Indexed<'a, C, C::Key, &'a C::Node, $way>;

            #[inline]
            fn open(self) -> Self::Lookup {
                Indexed(self, PhantomData)
            }
        }
    )*};
}

opens_as_indexed!(BY_ID, BY_REFERENCE, BY_POSITION, BY_ITS_KEYS, BY_KEY_OR_POSITION, BY_KEY);

/// Another crate's collection, which is indexed by a `K` and gives a `Ref`.
pub struct Indexed<'a, C: ?Sized, K, Ref, const WAY: u8>(&'a C, PhantomData<fn(K) -> Ref>);

impl<C: ?Sized, K, Ref, const WAY: u8> Clone for Indexed<'_, C, K, Ref, WAY> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: ?Sized, K, Ref, const WAY: u8> Copy for Indexed<'_, C, K, Ref, WAY> {}

/// How a key of type `K` is given to the `Index` of the collection `C`.
pub trait Passes<C: ?Sized, K, N> {
    fn index<'a>(collection: &'a C, key: &K) -> &'a N;
}

pub struct Way<const WAY: u8>;

macro_rules! passes_by_value {
    ($($way:ident),*) => {$(
        impl<C: Index<K, Output = N> + ?Sized, K: Clone, N> Passes<C, K, N> for Way<$way> {
            #[inline]
            fn index<'a>(collection: &'a C, key: &K) -> &'a N {
                &collection[key.clone()]
            }
        }
    )*};
}

passes_by_value!(BY_ID, BY_POSITION, BY_ITS_KEYS);

impl<C: for<'k> Index<&'k K, Output = N> + ?Sized, K, N> Passes<C, K, N> for Way<BY_REFERENCE> {
    #[inline]
    fn index<'a>(collection: &'a C, key: &K) -> &'a N {
        &collection[key]
    }
}

impl<C: for<'k> Index<&'k K, Output = N>, K, N> Passes<C, K, N> for Way<BY_KEY> {
    #[inline]
    fn index<'a>(collection: &'a C, key: &K) -> &'a N {
        &collection[key]
    }
}

impl<C, K, N> Passes<C, KeyOrPosition<K>, N> for Way<BY_KEY_OR_POSITION>
where
    C: Index<usize, Output = N> + for<'k> Index<&'k K, Output = N>,
{
    #[inline]
    fn index<'a>(collection: &'a C, key: &KeyOrPosition<K>) -> &'a N {
        match key {
            KeyOrPosition::Key(key) => &collection[key],
            KeyOrPosition::Position(position) => &collection[*position],
        }
    }
}

impl<'a, C: ?Sized, K: Clone, N, const WAY: u8> Lookup for Indexed<'a, C, K, &'a N, WAY>
where
    Way<WAY>: Passes<C, K, N>,
{
    type Key = K;
    type Node = N;
    type Ref = &'a N;
    type Place = (K, &'a N);

    #[inline]
    fn find(self, key: &K, _: &'static str) -> Self::Place {
        (key.clone(), Way::<WAY>::index(self.0, key))
    }

    #[inline]
    fn key(place: &Self::Place) -> &K {
        &place.0
    }

    #[inline]
    fn into_key(place: Self::Place) -> K {
        place.0
    }

    #[inline]
    fn node(self, place: &Self::Place) -> &'a N {
        place.1
    }

    #[inline]
    fn most_nodes(self) -> usize {
        usize::MAX
    }
}
