//! What a closure may give for ids: ids, references to them, or any unsigned integer as an index.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::{mem, slice};

use super::way::KeyOrPosition;
use crate::aggregate::check::{Passed, Probe};
use crate::tries::tries;

/// Has `pass_edges_to` if `Ids` yields the id itself. That is tried first, so that a bare literal
/// becomes an id. Indices are the second `TRY`, and anything else is an error.
pub struct EdgeList<Ids, Id, const TRY: u8 = 0>(PhantomData<fn(Ids, Id)>);

impl<Ids, Id> EdgeList<Ids, Id> {
    #[inline]
    pub fn of(_: &Ids) -> Self {
        Self(PhantomData)
    }
}

tries!(impl[Ids, Id] EdgeList<Ids, Id>: 0 1 2 3);

type Done<Id> = Probe<Id, (), Passed<()>>;

impl<Ids: IntoIterator<Item: Borrow<Id>>, Id> EdgeList<Ids, Id> {
    #[inline]
    pub fn pass_edges_to(&self, ids: Ids, mut sink: impl FnMut(&Id)) -> Done<Id> {
        ids.into_iter().for_each(|id| sink(id.borrow()));
        Probe::NEW
    }
}

impl<Ids: IntoIterator<Item: Index>> EdgeList<Ids, usize, 1> {
    #[inline]
    pub fn pass_edges_to(&self, ids: Ids, mut sink: impl FnMut(&usize)) -> Done<usize> {
        ids.into_iter().for_each(|id| sink(&id.index()));
        Probe::NEW
    }
}

// The last two are errors, in which the user's type stands as it is.
impl<T, Id> EdgeList<NoOption<T>, Id, 2> {
    pub fn pass_edges_to(&self, _: NoOption<T>, _: impl FnMut(&Id)) -> Probe<Id, (), T> {
        Probe::NEW
    }
}

impl<Ids, Id> EdgeList<Ids, Id, 3> {
    pub fn pass_edges_to(&self, _: Ids, _: impl FnMut(&Id)) -> Probe<Id, (), Ids> {
        Probe::NEW
    }
}

/// Each method makes a closure's result fit for `pass_edges_to`, by the first of its impls that applies.
macro_rules! forms {
    ($($method:ident {$($try:literal: impl[$($generics:tt)*] $from:ty, $id:ty => $to:ty, |$it:ident| $body:expr;)*})*) => {$($(
        impl<$($generics)*> EdgeList<$from, $id, $try> {
            #[inline]
            pub fn $method(&self, $it: $from) -> $to {
                $body
            }
        }
    )*)*};
}

forms! {
    // For `root` and `last`, which may give one id. A field comes by reference, even if it is one.
    one_or_several {
        0: impl[T: Borrow<Id>, Id] T, Id => [T; 1], |id| [id];
        1: impl[T: Index] T, usize => [T; 1], |id| [id];
        2: impl['x, 'y, T: ?Sized, Id] &'x &'y T, Id => &'y T, |ids| *ids;
        3: impl[T, Id] T, Id => T, |ids| ids;
    }
    // For `index`. In a map that has positions too, a `usize` is a position, and the key's type a key.
    one_key {
        0: impl[T: Borrow<usize>, K] T, KeyOrPosition<K> => [KeyOrPosition<K>; 1], |at| [KeyOrPosition::Position(*at.borrow())];
        1: impl[T: Borrow<K>, K: Clone] T, KeyOrPosition<K> => [KeyOrPosition<K>; 1], |key| [KeyOrPosition::Key(key.borrow().clone())];
        2: impl[T: Index, K] T, KeyOrPosition<K> => [KeyOrPosition<K>; 1], |at| [KeyOrPosition::Position(at.index())];
        3: impl[T, Id] T, Id => [T; 1], |key| [key];
    }
    // For a single link. The id itself comes first, which gives a bare `None` its type.
    at_most_one {
        0: impl[Id] Option<Id>, Id => Option<Id>, |id| id;
        1: impl[T, Id] Option<T>, Id => Option<T>, |id| id;
        2: impl['x, T, Id] &'x Option<T>, Id => Option<&'x T>, |id| id.as_ref();
        3: impl[T, Id] T, Id => NoOption<T>, |other| NoOption(other);
    }
}

// For `children`. Only a slice is turned: any other iterator may hold a closure that counts on the order.
impl<'x, Ids: IntoIterator<IntoIter = slice::Iter<'x, T>>, T: 'x, Id> EdgeList<Ids, Id> {
    #[inline]
    pub fn turned(&self, ids: Ids, turn: &mut bool) -> Turned<slice::Iter<'x, T>> {
        Turned(ids.into_iter(), mem::take(turn))
    }
}

impl<Ids, Id> EdgeList<Ids, Id, 1> {
    #[inline]
    pub fn turned(&self, ids: Ids, _: &mut bool) -> Ids {
        ids
    }
}

/// An iterator, and whether it runs backwards.
pub struct Turned<I>(I, bool);

impl<I: DoubleEndedIterator> Iterator for Turned<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.1 { self.0.next_back() } else { self.0.next() }
    }
}

/// What a single link gave in place of an `Option`.
pub struct NoOption<T>(T);

pub trait Index {
    fn index(&self) -> usize;
}

impl<T: Index> Index for &T {
    #[inline]
    fn index(&self) -> usize {
        T::index(self)
    }
}

macro_rules! indices {
    ($($ty:ty)*) => {$(
        impl Index for $ty {
            #[inline]
            fn index(&self) -> usize {
                // No collection has a node that far out.
                usize::try_from(*self).unwrap_or(usize::MAX)
            }
        }

        impl AsKey<usize> for $ty {
            #[inline]
            fn with_key<R>(&self, look: impl FnOnce(&usize) -> R) -> R {
                look(&self.index())
            }
        }
    )*};
}

indices!(u8 u16 u32 u64 u128);

/// An id that serves as the key `K` without an `index`.
pub trait AsKey<K> {
    fn with_key<R>(&self, look: impl FnOnce(&K) -> R) -> R;
}

impl<K> AsKey<K> for K {
    #[inline]
    fn with_key<R>(&self, look: impl FnOnce(&K) -> R) -> R {
        look(self)
    }
}
