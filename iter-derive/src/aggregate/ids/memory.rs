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

// The places of the other collections are pairs of a key and a node, and a set has the keys.

impl<G: Lookup<Place = (K, Node)>, K: Clone + Ord, Node> Memory<G> for BTreeSet<K> {
    #[inline]
    fn has_seen(&self, place: &G::Place) -> bool {
        self.contains(&place.0)
    }

    #[inline]
    fn see(&mut self, _: G, place: &G::Place) -> bool {
        self.insert(place.0.clone())
    }
}

impl<'a, K, V> Remember for &'a BTreeMap<K, V>
where
    Self: Lookup,
    BTreeSet<&'a K>: Memory<Self>,
{
    type Seen = BTreeSet<&'a K>;

    fn none_seen(self) -> Self::Seen {
        BTreeSet::new()
    }
}

impl<C: ?Sized, K, V, const WAY: u8> Remember for Indexed<'_, C, K, V, WAY>
where
    Self: Lookup,
    BTreeSet<K>: Memory<Self>,
{
    type Seen = BTreeSet<K>;

    fn none_seen(self) -> Self::Seen {
        BTreeSet::new()
    }
}

#[cfg(feature = "std")]
const _: () = {
    use std::collections::{HashMap, HashSet};
    use std::hash::Hash;

    impl<G: Lookup<Place = (K, Node)>, K: Clone + Hash + Eq, Node> Memory<G> for HashSet<K> {
        #[inline]
        fn has_seen(&self, place: &G::Place) -> bool {
            self.contains(&place.0)
        }

        #[inline]
        fn see(&mut self, _: G, place: &G::Place) -> bool {
            self.insert(place.0.clone())
        }
    }

    impl<'a, K, V, S> Remember for &'a HashMap<K, V, S>
    where
        Self: Lookup,
        HashSet<&'a K>: Memory<Self>,
    {
        type Seen = HashSet<&'a K>;

        fn none_seen(self) -> Self::Seen {
            HashSet::new()
        }
    }
};
