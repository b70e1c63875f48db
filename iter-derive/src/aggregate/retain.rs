//! One `retain` for std's sequences, sets and maps, whose own differ in their closures.

#[cfg(feature = "alloc")]
use alloc::{
    collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque},
    vec::Vec,
};
use core::ops::{Deref, DerefMut};
#[cfg(feature = "std")]
use {
    core::hash::{BuildHasher, Hash},
    std::collections::{HashMap, HashSet},
};

/// A collection whose filters get `&Element`.
pub trait Retain {
    type Element;

    fn retain(&mut self, keep: impl FnMut(&Self::Element) -> bool);
}

/// A collection whose filters get `(&Key, &Value)`.
pub trait RetainEntries {
    type Key;
    type Value;

    fn retain(&mut self, keep: impl FnMut((&Self::Key, &Self::Value)) -> bool);
}

macro_rules! retain {
    (impl[$($generics:tt)*] $collection:ty, |$this:ident, $keep:ident| $body:expr) => {
        impl<$($generics)*> Retain for $collection {
            type Element = T;

            fn retain(&mut self, mut $keep: impl FnMut(&T) -> bool) {
                let ($this, $keep) = (self, &mut $keep);
                $body;
            }
        }
    };
}

retain!(impl[T] Option<T>, |option, keep| option.take_if(|item| !keep(item)));
#[cfg(feature = "alloc")]
const _: () = {
    retain!(impl[T] Vec<T>, |items, keep| items.retain(keep));
    retain!(impl[T] VecDeque<T>, |items, keep| items.retain(keep));
    retain!(impl[T] LinkedList<T>, |list, keep| retain_in_list(list, keep));
    retain!(impl[T: Ord] BTreeSet<T>, |items, keep| items.retain(keep));
    retain!(impl[T: Ord] BinaryHeap<T>, |items, keep| items.retain(keep));
};
#[cfg(feature = "std")]
retain!(impl[T: Hash + Eq, S: BuildHasher] HashSet<T, S>, |items, keep| items.retain(keep));

/// Relinks the cells that stay. If `keep` panics, the list has all that it has not refused.
#[cfg(feature = "alloc")]
fn retain_in_list<T>(list: &mut LinkedList<T>, mut keep: impl FnMut(&T) -> bool) {
    let mut lists =
        crate::aggregate::tree::dismantle::OnDrop((core::mem::take(list), list), |(rest, kept)| {
            kept.append(rest);
        });
    let (rest, kept) = &mut lists.0;
    while let Some(first) = rest.front() {
        if keep(first) {
            let others = rest.split_off(1);
            kept.append(&mut core::mem::replace(rest, others));
        } else {
            rest.pop_front();
        }
    }
}

#[cfg(feature = "alloc")]
macro_rules! retain_entries {
    (impl[$($generics:tt)*] $map:ty) => {
        impl<$($generics)*> RetainEntries for $map {
            type Key = K;
            type Value = V;

            fn retain(&mut self, mut keep: impl FnMut((&K, &V)) -> bool) {
                self.retain(|key, value| keep((key, value)));
            }
        }
    };
}

#[cfg(feature = "alloc")]
retain_entries!(impl[K: Ord, V] BTreeMap<K, V>);
#[cfg(feature = "std")]
retain_entries!(impl[K, V, S] HashMap<K, V, S>);

/// A collection whose spelling does not say what it is. A call of `retain` finds the one of std's
/// maps or `LinkedList` here, and otherwise goes on to the collection's own.
pub struct Unknown<'a, C: ?Sized>(pub &'a mut C);

#[cfg(feature = "alloc")]
impl<K: Ord, V> Unknown<'_, BTreeMap<K, V>> {
    pub fn retain(&mut self, keep: impl FnMut((&K, &V)) -> bool) {
        RetainEntries::retain(self.0, keep);
    }
}

#[cfg(feature = "std")]
impl<K, V, S> Unknown<'_, HashMap<K, V, S>> {
    pub fn retain(&mut self, keep: impl FnMut((&K, &V)) -> bool) {
        RetainEntries::retain(self.0, keep);
    }
}

#[cfg(feature = "alloc")]
impl<T> Unknown<'_, LinkedList<T>> {
    pub fn retain(&mut self, keep: impl FnMut(&T) -> bool) {
        Retain::retain(self.0, keep);
    }
}

impl<C: ?Sized> Deref for Unknown<'_, C> {
    type Target = C;

    fn deref(&self) -> &C {
        self.0
    }
}

impl<C: ?Sized> DerefMut for Unknown<'_, C> {
    fn deref_mut(&mut self) -> &mut C {
        self.0
    }
}
