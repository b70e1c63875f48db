//! What a closure may give for ids: ids, references to them, or any unsigned integer as an index.

use core::borrow::Borrow;
use core::marker::PhantomData;
use core::{mem, slice};

use super::way::KeyOrPosition;
use crate::probe::{Passed, Probe};
use crate::tries::tries;

/// Picks how the result `Ids` of a user's closure is read, by methods that exist at several `TRY`s.
///
/// `pass_edges_to` first tries whether `Ids` yields the id itself, so that a bare literal gets the id's
/// type. Then it tries unsigned integers. Anything else gives an answer that becomes a compile error.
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

// The last two tries are mistakes. They return the type that the closure gave, so that the error names it.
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
    // For `index`. In a map that has positions too, a `usize` is a position, and a reference is a key.
    one_key {
        0: impl[K] usize, KeyOrPosition<K> => [KeyOrPosition<K>; 1], |at| [KeyOrPosition::Position(at)];
        1: impl['x, K: Clone] &'x K, KeyOrPosition<K> => [KeyOrPosition<K>; 1], |key| [KeyOrPosition::Key(key.clone())];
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

// A key in its borrowed form, such as a `&str`.
#[cfg(feature = "alloc")]
forms! {
    one_key {
        2: impl['x, Q: alloc::borrow::ToOwned + ?Sized] &'x Q, KeyOrPosition<Q::Owned> => [KeyOrPosition<Q::Owned>; 1], |key| [KeyOrPosition::Key(key.to_owned())];
    }
}

// For `children`, which a stack wants last to first. Only a slice is run backwards. Any other iterator may
// hold a closure with state, which would then give other ids.
impl<'x, Ids: IntoIterator<IntoIter = slice::Iter<'x, T>>, T: 'x, Id> EdgeList<Ids, Id> {
    #[inline]
    pub fn turned(&self, ids: Ids, backwards: &mut bool) -> Turned<slice::Iter<'x, T>> {
        Turned { iter: ids.into_iter(), is_backwards: mem::take(backwards) }
    }
}

impl<Ids, Id> EdgeList<Ids, Id, 1> {
    #[inline]
    pub fn turned(&self, ids: Ids, _: &mut bool) -> Ids {
        ids
    }
}

/// An iterator that runs in either direction.
pub struct Turned<I> {
    iter: I,
    is_backwards: bool,
}

impl<I: DoubleEndedIterator> Iterator for Turned<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        if self.is_backwards { self.iter.next_back() } else { self.iter.next() }
    }
}

/// What a single link gave in place of an `Option`.
pub struct NoOption<T>(T);

/// An unsigned integer that serves as a `usize`, or a reference to one.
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
