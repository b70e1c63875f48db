//! The collections in which a walk finds its nodes, and the impls for those of std.

#[cfg(feature = "alloc")]
use alloc::{collections::BTreeMap, collections::VecDeque, vec::Vec};
use core::marker::PhantomData;
use core::ops::Deref;
#[cfg(feature = "std")]
use std::{collections::HashMap, hash::BuildHasher, hash::Hash};

use super::faults;

/// One of std's collections, with the type by which it is indexed and the type of its nodes.
pub trait Arena {
    type Key;
    type Node;
}

/// A collection, borrowed for a walk.
pub trait Lookup: Copy {
    type Key;
    type Node;
    type Ref: Copy + Deref<Target = Self::Node>;
    /// What a walk keeps of a node that it has found: a position, or references to the key and the node.
    /// That is cheaper than a copy of the key, which may own memory.
    type Place: Clone;

    /// Panics if no node has that key, and names the `view`.
    fn find(self, key: &Self::Key, view: &'static str) -> Self::Place;
    fn key(place: &Self::Place) -> &Self::Key;
    fn into_key(place: Self::Place) -> Self::Key;
    fn node(self, place: &Self::Place) -> Self::Ref;

    /// Where a node stands, if the collection is a slice.
    #[inline]
    fn position(_: &Self::Place) -> Option<usize> {
        None
    }

    /// How many nodes there can be, as far as the type of the collection tells.
    fn most_nodes(self) -> usize;
}

macro_rules! sequences {
    ($(impl[$($generics:tt)*] $arena:ty, is_slice: $is_slice:literal;)*) => {$(
        impl<T, $($generics)*> Arena for $arena {
            type Key = usize;
            type Node = T;
        }

        impl<'a, T, $($generics)*> Lookup for &'a $arena {
            type Key = usize;
            type Node = T;
            type Ref = &'a T;
            type Place = usize;

            #[inline]
            fn find(self, &key: &usize, view: &'static str) -> usize {
                if key < self.len() { key } else { faults::no_node(view, key) }
            }

            #[inline]
            fn key(place: &usize) -> &usize {
                place
            }

            #[inline]
            fn into_key(place: usize) -> usize {
                place
            }

            #[inline]
            fn node(self, &place: &usize) -> &'a T {
                &self[place]
            }

            #[inline]
            fn position(&place: &usize) -> Option<usize> {
                $is_slice.then_some(place)
            }

            #[inline]
            fn most_nodes(self) -> usize {
                self.len()
            }
        }
    )*};
}

sequences! {
    impl[] [T], is_slice: true;
    impl[const N: usize] [T; N], is_slice: true;
}

#[cfg(feature = "alloc")]
sequences! {
    impl[] Vec<T>, is_slice: true;
    impl[] VecDeque<T>, is_slice: false;
}

/// What one of std's maps does for its [`Lookup`].
#[cfg(feature = "alloc")]
pub trait MapArena: Arena<Key: Clone> {
    fn key_and_node(&self, key: &Self::Key) -> Option<(&Self::Key, &Self::Node)>;
    fn node_count(&self) -> usize;
}

#[cfg(feature = "alloc")]
impl<'a, M: MapArena> Lookup for &'a M {
    type Key = M::Key;
    type Node = M::Node;
    type Ref = &'a M::Node;
    type Place = (&'a M::Key, &'a M::Node);

    #[inline]
    fn find(self, key: &M::Key, view: &'static str) -> Self::Place {
        self.key_and_node(key).unwrap_or_else(|| faults::no_node_for_key(view))
    }

    #[inline]
    fn most_nodes(self) -> usize {
        self.node_count()
    }

    #[inline]
    fn key(place: &Self::Place) -> &M::Key {
        place.0
    }

    #[inline]
    fn into_key(place: Self::Place) -> M::Key {
        place.0.clone()
    }

    #[inline]
    fn node(self, place: &Self::Place) -> &'a M::Node {
        place.1
    }
}

#[cfg(feature = "alloc")]
impl<K, V> Arena for BTreeMap<K, V> {
    type Key = K;
    type Node = V;
}

#[cfg(feature = "alloc")]
impl<K: Clone + Ord, V> MapArena for BTreeMap<K, V> {
    #[inline]
    fn key_and_node(&self, key: &K) -> Option<(&K, &V)> {
        self.get_key_value(key)
    }

    #[inline]
    fn node_count(&self) -> usize {
        self.len()
    }
}

#[cfg(feature = "std")]
impl<K, V, S> Arena for HashMap<K, V, S> {
    type Key = K;
    type Node = V;
}

#[cfg(feature = "std")]
impl<K: Clone + Hash + Eq, V, S: BuildHasher> MapArena for HashMap<K, V, S> {
    #[inline]
    fn key_and_node(&self, key: &K) -> Option<(&K, &V)> {
        self.get_key_value(key)
    }

    #[inline]
    fn node_count(&self) -> usize {
        self.len()
    }
}

/// Asks another crate's collection for its length, by the source `S`. Where that has none, the inherent
/// method is missing, and that of [`NoLength`] answers.
pub struct Length<S>(pub S);

impl<S: IntoIterator<IntoIter: ExactSizeIterator>> Length<S> {
    #[inline]
    pub fn most_nodes(self) -> usize {
        self.0.into_iter().len()
    }
}

pub trait NoLength {
    #[inline]
    fn most_nodes(&self) -> usize {
        usize::MAX
    }
}

impl<S> NoLength for Length<S> {}

/// Names the type of the ids. A source cannot do that by an associated type, which rustc would not
/// match with the bounds of the iterator's impls. The aliased map in `tests/ids/arenas.rs` needs this.
pub trait Naming {
    type Id;
}

pub struct IdsOfType<Id>(PhantomData<Id>);

/// The keys of `C` if `IS_STD`, and else `usize`.
pub struct KeysIn<C: ?Sized, const IS_STD: bool>(C);

/// Stands for the collection behind the pointer `P`, without naming `P::Target`.
pub struct Behind<P: ?Sized>(P);

impl<Id> Naming for IdsOfType<Id> {
    type Id = Id;
}

impl<C: Arena + ?Sized> Naming for KeysIn<C, true> {
    type Id = C::Key;
}

impl<C: ?Sized> Naming for KeysIn<C, false> {
    type Id = usize;
}

impl<P: Deref<Target: Arena> + ?Sized> Arena for Behind<P> {
    type Key = <P::Target as Arena>::Key;
    type Node = <P::Target as Arena>::Node;
}
