//! The collections in which a graph finds its nodes by id.

use alloc::collections::{BTreeMap, BTreeSet};
use alloc::vec::Vec;
#[cfg(feature = "std")]
use core::hash::{BuildHasher, Hash};
#[cfg(feature = "std")]
use std::collections::{HashMap, HashSet};

use super::marks::Marks;

#[diagnostic::on_unimplemented(
    message = "`edges` cannot look up nodes in `{Self}`",
    label = "has no ids",
    note = "keep the nodes in a `Vec`, a slice, an array, a `HashMap` or a `BTreeMap`"
)]
pub trait Arena {
    type Id;
    type Node;
}

/// An [`Arena`], borrowed for a walk.
pub trait Lookup: Copy {
    type Id;
    type NodeRef: Copy;

    /// A node that has been found. Cheaper to keep than an id, which may own memory.
    type Place: Copy;
    type Seen;

    fn find(self, id: &Self::Id) -> Option<Self::Place>;
    fn id(place: Self::Place) -> Self::Id;
    fn node(self, place: Self::Place) -> Self::NodeRef;
    fn none_seen(self) -> Self::Seen;
    fn has_seen(seen: &Self::Seen, place: Self::Place) -> bool;

    /// Marks a node, and tells whether it is new.
    fn see(seen: &mut Self::Seen, place: Self::Place) -> bool;

    /// The id as a number, if it is one, for the panic message.
    fn index(_: &Self::Id) -> Option<usize> {
        None
    }
}

macro_rules! indexed {
    ($(impl[$($generics:tt)*] $arena:ty;)*) => {$(
        impl<T, $($generics)*> Arena for $arena {
            type Id = usize;
            type Node = T;
        }

        impl<'a, T, $($generics)*> Lookup for &'a $arena {
            type Id = usize;
            type NodeRef = &'a T;
            type Place = usize;
            type Seen = Marks;

            #[inline]
            fn find(self, &id: &usize) -> Option<usize> {
                (id < self.len()).then_some(id)
            }

            #[inline]
            fn id(place: usize) -> usize {
                place
            }

            #[inline]
            fn node(self, place: usize) -> &'a T {
                &self[place]
            }

            #[inline]
            fn none_seen(self) -> Marks {
                Marks::new(self.len())
            }

            #[inline]
            fn has_seen(seen: &Marks, place: usize) -> bool {
                seen.contains(place)
            }

            #[inline]
            fn see(seen: &mut Marks, place: usize) -> bool {
                seen.insert(place)
            }

            fn index(&id: &usize) -> Option<usize> {
                Some(id)
            }
        }
    )*};
}

indexed! {
    impl[] [T];
    impl[] Vec<T>;
    impl[const N: usize] [T; N];
}

macro_rules! keyed {
    (impl[$($generics:tt)*] $arena:ty, seen in $set:ident where $($bounds:tt)*) => {
        impl<K, V, $($generics)*> Arena for $arena {
            type Id = K;
            type Node = V;
        }

        impl<'a, K: Clone, V, $($generics)*> Lookup for &'a $arena where $($bounds)* {
            type Id = K;
            type NodeRef = &'a V;
            type Place = (&'a K, &'a V);
            type Seen = $set<&'a K>;

            #[inline]
            fn find(self, id: &K) -> Option<Self::Place> {
                self.get_key_value(id)
            }

            #[inline]
            fn id(place: Self::Place) -> K {
                place.0.clone()
            }

            #[inline]
            fn node(self, place: Self::Place) -> &'a V {
                place.1
            }

            fn none_seen(self) -> Self::Seen {
                $set::new()
            }

            #[inline]
            fn has_seen(seen: &Self::Seen, place: Self::Place) -> bool {
                seen.contains(place.0)
            }

            #[inline]
            fn see(seen: &mut Self::Seen, place: Self::Place) -> bool {
                seen.insert(place.0)
            }
        }
    };
}

keyed!(impl[] BTreeMap<K, V>, seen in BTreeSet where K: Ord);
#[cfg(feature = "std")]
keyed!(impl[S] HashMap<K, V, S>, seen in HashSet where K: Hash + Eq, S: BuildHasher);
