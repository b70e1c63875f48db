//! How each kind of collection hands out the nodes of a plan.

use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::{self, Vec};
#[cfg(feature = "std")]
use std::{collections::HashMap, hash::BuildHasher, hash::Hash};

use super::{Extent, Planned, address};

/// A collection by `&mut` or by value. `IS_STD` keeps the impls for std's apart from that for all others.
pub trait Store<const IS_STD: bool> {
    type Arena: ?Sized;
    type Node;
    /// `&mut Node` or `Node`.
    type Out;

    fn arena(&self) -> &Self::Arena;

    #[inline]
    fn extent(&self) -> Extent {
        Extent::default()
    }

    /// Returns a table with at least the nodes of the plan, and changes each spot to an index into that.
    fn hand_out<Id, D>(self, plan: &mut [Planned<Id, D>]) -> Vec<Option<Self::Out>>;
}

/// A table of all nodes is quicker than sorting, unless less than one in this many is reached.
const SPARSE: usize = 32;

/// Returns the spots in ascending order, and replaces each in the plan with its index in that list.
fn sorted<Id, D>(plan: &mut [Planned<Id, D>]) -> Vec<usize> {
    let mut spots: Vec<_> =
        plan.iter().enumerate().map(|(index, planned)| (planned.spot, index)).collect();
    spots.sort_unstable();
    let places = spots.into_iter().enumerate();
    let settle = |(place, (spot, index)): (usize, (usize, usize))| {
        plan[index].spot = place;
        spot
    };
    places.map(settle).collect()
}

/// The table for spots that are positions among `nodes`. The `nth` of that iterator takes constant time.
#[inline]
fn by_position<I: ExactSizeIterator, Id, D>(
    mut nodes: I,
    plan: &mut [Planned<Id, D>],
) -> Vec<Option<I::Item>> {
    if nodes.len() / SPARSE <= plan.len() {
        return nodes.map(Some).collect();
    }
    let mut passed = 0;
    let skips =
        sorted(plan).into_iter().map(|spot| spot - core::mem::replace(&mut passed, spot + 1));
    skips.map(|skip| nodes.nth(skip)).collect()
}

/// The table for spots that are addresses. It takes one pass over `nodes`, each of which has its address.
fn by_address<T, Id, D>(
    nodes: impl Iterator<Item = (usize, T)>,
    plan: &mut [Planned<Id, D>],
) -> Vec<Option<T>> {
    let spots = sorted(plan);
    let mut table = Vec::from_iter(spots.iter().map(|_| None));
    let reached =
        nodes.filter_map(|(address, node)| Some((spots.binary_search(&address).ok()?, node)));
    reached.take(spots.len()).for_each(|(place, node)| table[place] = Some(node));
    table
}

fn lend<'a, T: 'a, Id, D>(
    nodes: impl Iterator<Item = &'a mut T>,
    plan: &mut [Planned<Id, D>],
) -> Vec<Option<&'a mut T>> {
    by_address(nodes.map(|node| (address(node), node)), plan)
}

/// Each row has `IS_STD`, the impl's header, `Arena` and `Out`, and the bodies of the methods as closures.
macro_rules! stores {
    ($($is_std:literal: impl[$($generics:tt)*] $store:ty $(where [$($bounds:tt)*])? => $arena:ty, $out:ty,
        $(extent |$slice:ident| $extent:expr,)? |$this:pat_param, $plan:ident| $table:expr;
    )*) => {$(
        impl<$($generics)*> Store<$is_std> for $store $(where $($bounds)*)? {
            type Arena = $arena;
            type Node = T;
            type Out = $out;

            #[inline]
            fn arena(&self) -> &$arena {
                self
            }

            $(#[inline]
            fn extent(&self) -> Extent {
                let $slice = self;
                Extent::of($extent)
            })?

            #[inline]
            fn hand_out<Id, D>(self, $plan: &mut [Planned<Id, D>]) -> Vec<Option<$out>> {
                let $this = self;
                $table
            }
        }
    )*};
}

macro_rules! slices {
    ($(impl[$($generics:tt)*] $store:ty => $arena:ty, $out:ty;)*) => {
        stores!($(true: impl[$($generics)*] $store => $arena, $out, extent |it| &it[..], |it, plan| by_position(IntoIterator::into_iter(it), plan);)*);
    };
}

slices! {
    impl['a, T] &'a mut [T] => [T], &'a mut T;
    impl['a, T, const N: usize] &'a mut [T; N] => [T; N], &'a mut T;
    impl['a, T] &'a mut Vec<T> => Vec<T>, &'a mut T;
    impl[T, const N: usize] [T; N] => [T; N], T;
    impl[T] Vec<T> => Vec<T>, T;
}

/// The keys of the nodes of a plan, by which an owned map gives them up.
fn keys<'a, K: Clone + 'a, T: 'a, Id, D>(
    entries: impl Iterator<Item = (&'a K, &'a T)>,
    plan: &mut [Planned<Id, D>],
) -> vec::IntoIter<Option<K>> {
    let keys = by_address(entries.map(|(key, node)| (address(node), key)), plan);
    Vec::from_iter(keys.into_iter().map(Option::<&K>::cloned)).into_iter()
}

stores! {
    true: impl['a, K: Ord + Clone, T] &'a mut BTreeMap<K, T> => BTreeMap<K, T>, &'a mut T,
        |map, plan| lend(map.values_mut(), plan);
    true: impl[K: Ord + Clone, T] BTreeMap<K, T> => BTreeMap<K, T>, T,
        |mut map, plan| keys(map.iter(), plan).map(|key| map.remove(&key?)).collect();
}

#[cfg(feature = "std")]
stores! {
    true: impl['a, K: Hash + Eq + Clone, T, S: BuildHasher] &'a mut HashMap<K, T, S> => HashMap<K, T, S>, &'a mut T,
        |map, plan| lend(map.values_mut(), plan);
    true: impl[K: Hash + Eq + Clone, T, S: BuildHasher] HashMap<K, T, S> => HashMap<K, T, S>, T,
        |mut map, plan| keys(map.iter(), plan).map(|key| map.remove(&key?)).collect();
}

stores! {
    true: impl['a, T] &'a mut VecDeque<T> => VecDeque<T>, &'a mut T, |it, plan| lend(it.iter_mut(), plan);
    true: impl[T] VecDeque<T> => VecDeque<T>, T, |deque, plan| {
        let addresses = Vec::from_iter(deque.iter().map(address));
        by_address(addresses.into_iter().zip(deque), plan)
    };
}

/// What another crate's collection yields by `&mut`: a node, alone or after its id.
pub trait LentNode {
    type Node;
    type Out: core::ops::Deref<Target = Self::Node>;

    fn node(self) -> Self::Out;
}

impl<T> LentNode for &mut T {
    type Node = T;
    type Out = Self;

    #[inline]
    fn node(self) -> Self {
        self
    }
}

impl<'a, K, T> LentNode for (K, &'a mut T) {
    type Node = T;
    type Out = &'a mut T;

    #[inline]
    fn node(self) -> &'a mut T {
        self.1
    }
}

stores! {
    false: impl['a, C: ?Sized, T, E: LentNode<Node = T>] &'a mut C where [&'a mut C: IntoIterator<Item = E>] => C, E::Out,
        |it, plan| by_address(it.into_iter().map(E::node).map(|node| (address(&*node), node)), plan);
}
