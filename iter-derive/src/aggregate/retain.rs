//! Calls the `retain` of any collection, whether its closure takes an item or a key and a value.

#[cfg(feature = "alloc")]
use alloc::{
    collections::{BTreeSet, BinaryHeap, LinkedList, VecDeque},
    vec::Vec,
};
use core::marker::PhantomData;
use core::ops::{Deref, DerefMut};

use crate::tries::tries;

/// A closure of one argument and of two. No value has this type, and it need only pass the type
/// checker, which infers the arguments of the form that a `retain` asks for.
pub trait EitherArity<Item, Key, Value>: FnMut(Item) -> bool + FnMut(Key, Value) -> bool {}

/// The arguments that inference left open.
pub enum Uninferred {}

/// Picks one of two calls, by what the collection's `retain` made of an `EitherArity`. The other
/// has to compile too, so it is given `Absent`. What is not found here is found at the next `TRY`.
pub struct Arity<Item, Key, Value, const TRY: u8 = 0>(PhantomData<fn(Item, Key, Value)>);

tries!(impl[Item, Key, Value] Arity<Item, Key, Value>: 0 1);

impl<Item, Key, Value> Arity<Item, Key, Value> {
    pub const UNKNOWN: Self = Self(PhantomData);

    /// The inferred types do not hold for every lifetime, so the call has to be kept from the borrow
    /// checker. It stands behind a condition that diverges, which no lint reports.
    pub fn either(&self) -> &mut dyn EitherArity<Item, Key, Value> {
        unreachable!("it is compiled, never run")
    }
}

impl<Item> Arity<Item, Uninferred, Uninferred> {
    #[inline]
    pub fn retain_by_arity<C: ?Sized, F, Unused>(
        &self,
        (collection, keep): (&mut C, F),
        by_item: impl FnOnce(&mut C, F),
        _: impl FnOnce(&mut Absent<2>, fn(Unused) -> bool),
    ) {
        by_item(collection, keep);
    }
}

impl<Key, Value> Arity<Uninferred, Key, Value, 1> {
    #[inline]
    pub fn retain_by_arity<C: ?Sized, F, Unused>(
        &self,
        (collection, keep): (&mut C, F),
        _: impl FnOnce(&mut Absent<1>, fn(Unused) -> bool),
        by_entry: impl FnOnce(&mut C, F),
    ) {
        by_entry(collection, keep);
    }
}

/// The argument of a `retain` whose collection is not spelled, from its source for the short lifetime `'x` and
/// for a long one. The first is right for any item, but makes the contents `'static` if the collection's impl
/// spells `T: 'a`. So references come from the second, cut down.
pub type RetainArg<'x, Short, Long, const FORM: u8> =
    <Form<FORM> as ArgOf<'x, Short, <Long as IntoIterator>::Item>>::Item;

pub struct Form<const FORM: u8>;

/// Any item, as the short source yields it.
pub const AS_YIELDED: u8 = 0;
// Under `for<'x>`, rustc needs the outline of the item before it has worked out that of another
// derived type. These two give it. `retain_goes_through_derived_wrappers` in `tests/suite/first_try.rs`
// needs them.
pub const REFERENCE: u8 = 1;
pub const ENTRY: u8 = 2;

pub trait ArgOf<'x, Short, Long, Implied = &'x Long> {
    type Item;
}

impl<Short: IntoIterator, Long> ArgOf<'_, Short, Long> for Form<AS_YIELDED> {
    type Item = Short::Item;
}

impl<'x, Short, T: ?Sized> ArgOf<'x, Short, &T> for Form<REFERENCE> {
    type Item = &'x T;
}

impl<'x, Short, K: ?Sized, V: ?Sized> ArgOf<'x, Short, (&K, &V)> for Form<ENTRY> {
    type Item = (&'x K, &'x V);
}

/// What a `retain` passes to its closure, as the shared mode of a map has it.
pub trait AsEntry {
    type Entry;

    fn entry(item: Self) -> Self::Entry;
}

impl<K, V> AsEntry for (K, V) {
    type Entry = (K, V);

    #[inline]
    fn entry(entry: Self) -> (K, V) {
        entry
    }
}

impl<'a, K, V> AsEntry for &'a (K, V) {
    type Entry = (&'a K, &'a V);

    #[inline]
    fn entry(pair: Self) -> (&'a K, &'a V) {
        (&pair.0, &pair.1)
    }
}

impl<'a, K, V> AsEntry for &'a mut (K, V) {
    type Entry = (&'a K, &'a V);

    #[inline]
    fn entry(pair: Self) -> (&'a K, &'a V) {
        (&pair.0, &pair.1)
    }
}

/// A collection that never exists, whose closure takes `N` arguments.
pub enum Absent<const N: u8> {}

impl Absent<1> {
    pub fn retain(&mut self, _: impl FnMut(((), ())) -> bool) {}
}

impl Absent<2> {
    pub fn retain(&mut self, _: impl FnMut((), &'static ()) -> bool) {}
}

/// A call of `retain` finds that of a [`Retain`] here, and otherwise goes on to the collection's own.
pub struct Retainable<'a, C: ?Sized>(pub &'a mut C);

impl<C: Retain> Retainable<'_, C> {
    pub fn retain(&mut self, keep: impl FnMut(&C::Element) -> bool) {
        self.0.retain(keep);
    }
}

impl<C: ?Sized> Deref for Retainable<'_, C> {
    type Target = C;

    fn deref(&self) -> &C {
        self.0
    }
}

impl<C: ?Sized> DerefMut for Retainable<'_, C> {
    fn deref_mut(&mut self) -> &mut C {
        self.0
    }
}

/// std's sequences and sets, as a bound for a collection that is a type parameter.
pub trait Retain {
    type Element;

    fn retain(&mut self, keep: impl FnMut(&Self::Element) -> bool);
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
retain!(impl[T, S] std::collections::HashSet<T, S>, |items, keep| items.retain(keep));

/// Relinks the cells that stay. If `keep` panics, the list has all that it has not refused.
#[cfg(feature = "alloc")]
fn retain_in_list<T>(list: &mut LinkedList<T>, mut keep: impl FnMut(&T) -> bool) {
    let mut lists =
        super::tree::dismantle::OnDrop((core::mem::take(list), list), |(rest, kept)| {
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
