//! What `edges` notes, so that it yields each node once.

use alloc::collections::{BTreeMap, BTreeSet, VecDeque};
use alloc::vec::Vec;

use super::arena::Lookup;
use super::finder::Memory;
use super::positions::Positions;
use super::way::Indexed;

/// A collection, with the kind of set that suits its keys.
pub trait Remember: Lookup {
    type Seen: Memory<Self>;

    fn none_seen(self) -> Self::Seen;
}

macro_rules! sequences {
    ($(impl[$($generics:tt)*] $arena:ty;)*) => {$(
        impl<T, $($generics)*> Remember for &$arena {
            type Seen = Positions;

            #[inline]
            fn none_seen(self) -> Positions {
                Positions::new(self.len())
            }
        }
    )*};
}

sequences! {
    impl[] [T];
    impl[const N: usize] [T; N];
    impl[] Vec<T>;
    impl[] VecDeque<T>;
}

impl<G: Lookup<Place = usize>> Memory<G> for Positions {
    #[inline]
    fn has_seen(&self, &place: &usize) -> bool {
        self.contains(place)
    }

    #[inline]
    fn see(&mut self, _: G, &place: &usize) -> bool {
        self.insert(place)
    }
}

/// Makes a set of keys the memory of the listed collections, whose places are pairs of a key and a node.
macro_rules! in_set {
    ($set:ident<K: $bound:path $(, $other:path)?> $(, impl[$($generics:tt)*] $arena:ty => $key:ty)*) => {
        impl<G: Lookup<Place = (K, Node)>, K: Clone + $bound $(+ $other)?, Node> Memory<G> for $set<K> {
            #[inline]
            fn has_seen(&self, place: &G::Place) -> bool {
                self.contains(&place.0)
            }

            #[inline]
            fn see(&mut self, _: G, place: &G::Place) -> bool {
                self.insert(place.0.clone())
            }
        }

        $(impl<'a, K, V, $($generics)*> Remember for $arena
        where
            Self: Lookup,
            $set<$key>: Memory<Self>,
        {
            type Seen = $set<$key>;

            fn none_seen(self) -> Self::Seen {
                $set::new()
            }
        })*
    };
}

in_set! {
    BTreeSet<K: Ord>,
    impl[] &'a BTreeMap<K, V> => &'a K,
    impl[C: ?Sized, const WAY: u8] Indexed<'a, C, K, V, WAY> => K
}

#[cfg(feature = "std")]
const _: () = {
    use std::collections::{HashMap, HashSet};

    in_set!(HashSet<K: core::hash::Hash, Eq>, impl[S] &'a HashMap<K, V, S> => &'a K);
};
