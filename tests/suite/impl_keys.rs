//! `without` and `where`, on views and on iterator structs.

#![deny(warnings)]

use std::collections::{BTreeMap, HashSet};
use std::fmt::{self, Debug};
use std::iter::{Chain, FusedIterator, Peekable};
use std::ops::Range;
use std::slice;

use iter_derive::{Aggregate, Iterator};
use proptest::prelude::*;
use rayon::prelude::*;

use crate::laws::{config, numbers, script};

/// Which of the five traits a type has, in the order of `without`'s list.
macro_rules! traits {
    ($ty:ty) => {
        [
            implements!($ty: DoubleEndedIterator),
            implements!($ty: ExactSizeIterator),
            implements!($ty: FusedIterator),
            implements!($ty: Clone),
            implements!($ty: Debug),
        ]
    };
}

#[test]
fn without_leaves_out_what_it_names_and_is_not_inherited() {
    macro_rules! each_form {
        ($($field:ty),*) => {$({
            #[derive(Aggregate, Clone)]
            #[iterate(without(std::iter::DoubleEndedIterator, Debug))]
            #[iterate(name = "plain")]
            #[iterate(name = "bare", without(ExactSizeIterator, FusedIterator, Clone))]
            struct Bag($field);

            assert_eq!(traits!(BagIter<'static>), [false, true, true, true, false]);
            assert_eq!(traits!(BagIterMut<'static>), [false, true, true, false, false]);
            assert_eq!(traits!(BagPlain<'static>), [true; 5]);
            assert_eq!(traits!(BagIntoBare), [true, false, false, false, true]);
            assert_eq!(Bag(Default::default()).bare().size_hint(), (0, Some(0)));
        })*};
    }
    type Alias = Vec<u8>;
    each_form!(Vec<u8>, Option<u8>, Alias, BTreeMap<u8, u8>);
}

#[derive(Aggregate)]
#[iterate(without(Debug, ExactSizeIterator), modes(ref))]
struct Node<T>(T, Vec<Self>);

impl<T: Debug> Debug for NodeIter<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

#[derive(Iterator)]
#[iterate(without(ExactSizeIterator))]
struct Halves<'a, T>(Chain<slice::Iter<'a, T>, slice::Iter<'a, T>>);

impl<T> ExactSizeIterator for Halves<'_, T> {}

#[derive(Iterator)]
#[iterate(order = "reverse", without(DoubleEndedIterator, FusedIterator))]
struct Countdown(Range<u8>);

#[test]
fn the_user_writes_what_is_left_out() {
    assert_eq!(format!("{:?}", Node(1, vec![Node(2, vec![])]).iter()), "[1, 2]");
    assert_eq!(traits!(Countdown)[..3], [false, true, false]);
    assert!(Countdown(0..3).eq([2, 1, 0]));
}

/// It has no trait at all.
struct Opaque;

#[derive(Aggregate)]
#[iterate(where(T: PartialEq + Default), filter = |it| *it != T::default(), extend, from_iter, retain, parallel)]
#[iterate(name = "all")]
#[iterate(name = "sorted", where(T: Ord), sort_by_key = |it| it)]
#[iterate(name = "above", where(T: PartialOrd), args(floor: &T), filter = |it| it > floor)]
#[iterate(name = "doubled", where(for<'a> &'a T: std::ops::Add<Output = T>), map = |it| it + it, yields = T)]
#[iterate(name = "lasting", where(T: 'static, Self: Sized), filter = |it| (it as &dyn std::any::Any).is::<u8>())]
struct Bag<T>(Vec<T>);

#[derive(Iterator)]
#[iterate(where(T: PartialEq), with(banned), filter = |it| !banned.contains(*it), yields = &'a T)]
struct Allowed<'a, T> {
    all: slice::Iter<'a, T>,
    banned: &'a [T],
}

proptest! {
    #![proptest_config(config(48))]

    #[test]
    fn views_with_bounds(script in script(), all in numbers()) {
        let (bag, kept) = (|| Bag(all.clone()), |keep: fn(&&u8) -> bool| Vec::from_iter(all.iter().filter(keep)));
        let mut sorted = all.clone();
        sorted.sort();
        in_all_modes!(script.both_ends, bag(), kept(|n| **n != 0));
        in_all_modes!(script.exact, bag(), sorted, sorted sorted_mut into_sorted());
        in_all_modes!(script.both_ends, bag(), kept(|n| **n > 99), above above_mut into_above(&99));
        in_all_modes!(script.both_ends, bag(), &all, lasting lasting_mut into_lasting());
        script.both_ends(Allowed { all: all.iter(), banned: &[1, 2] }, &kept(|n| !matches!(n, 1 | 2)));
        let (front, back) = all.split_at(all.len() / 2);
        script.exact(Halves(front.iter().chain(back)), &all);
    }
}

#[test]
fn the_type_and_its_other_views_stay_free_of_the_bounds() {
    let mut bag = Bag::from_iter([Opaque]);
    bag.extend([Opaque]);
    bag.retain(|_| true);
    assert_eq!(bag.all().len(), 2);
    assert!(
        !implements!(Bag<Opaque>: IntoIterator) && !implements!(Allowed<'static, Opaque>: Iterator)
    );
    assert!(Bag(vec![2, 0]).doubled().eq([4, 0]));
    assert_eq!(Bag(vec![2, 0, 1]).par_iter().count(), 2);
}

trait Named {
    type Name: ?Sized;
    fn name(&self) -> &Self::Name;
}

impl Named for (u8, String) {
    type Name = str;
    fn name(&self) -> &str {
        &self.1
    }
}

#[test]
fn bounds_on_trees_sets_arenas_and_adapters() {
    #[derive(Aggregate)]
    #[iterate(name = "small", where(T: Ord), args(limit: &T), prune = |node| node.0 > *limit)]
    #[iterate(name = "names", where(T: Named), map = T::name, yields = &T::Name)]
    struct Tree<T>(T, Vec<Self>);

    let leaf = |n, name: &str| Tree((n, name.to_owned()), vec![]);
    let tree = Tree((1, "a".to_owned()), vec![leaf(9, "b"), leaf(2, "c")]);
    assert!(tree.names().eq(["a", "b", "c"]));
    assert!(tree.into_small(&(5, String::new())).map(|it| it.0).eq([1, 2]));

    #[derive(Aggregate)]
    #[iterate(name = "sorted", where(T: Ord), sort_by_key = |it| it)]
    struct Set<T>(HashSet<T>);

    assert!(Set([2, 1].into()).into_sorted().eq([1, 2]));

    #[derive(Aggregate)]
    #[iterate(name = "from", where(K: Ord + Clone), next = |to| to, keys)]
    struct Chain<K>(BTreeMap<K, Option<K>>);

    assert!(Chain([('a', Some('b')), ('b', None)].into()).from('a').eq(['a', 'b']));

    #[derive(Iterator)]
    #[iterate(where(I: std::iter::Iterator<Item = u8>), map = |n| n + 1, yields = u8)]
    struct Next<I>(std::iter::Fuse<I>);

    assert!(Next((0..2).fuse()).rev().eq([2, 1]));

    #[derive(Iterator)]
    #[iterate(where(I::Item: Into<u32>), map = |it| it.into(), yields = u32)]
    struct Wide<I: std::iter::Iterator>(Peekable<I>);

    assert!(Wide("a".chars().peekable()).eq([97]));
}

#[test]
fn a_default_parameter_need_not_meet_the_bounds_of_a_view_or_a_mode() {
    #[derive(Aggregate)]
    #[iterate(name = "sorted", where(T: Ord), sort_by_key = |it| it)]
    #[iterate(name = "zeros", where(T: Eq + Default), filter = |it| *it == T::default())]
    struct Samples<T = f32>(Vec<T>);

    #[derive(Aggregate)]
    #[iterate(take)]
    struct Lines<C = std::sync::mpsc::Receiver<u8>>(C);

    assert!(Samples(vec![2, 1]).into_sorted().eq([1, 2]));
    assert!(Samples(vec![2, 0]).zeros().eq(&[0]));
    let floats: Samples = Samples(vec![0.5]);
    let iter: SamplesIter<'_> = floats.iter();
    assert_eq!(iter.len(), 1);
    assert!(Lines(vec![1]).into_iter().eq([1]));
}

#[test]
fn links_are_inherited_with_the_bounds_that_they_may_need() {
    trait Linked {
        fn next(&self) -> Option<usize>;
    }
    impl Linked for u8 {
        fn next(&self) -> Option<usize> {
            (*self > 0).then(|| usize::from(*self))
        }
    }
    #[derive(Aggregate)]
    #[iterate(where(T: Linked), root = 0, next = |node| node.next())]
    #[iterate(name = "ids", keys)]
    #[iterate(name = "sorted", where(T: Ord), values, sort_by_key = |node| node)]
    struct List<T>(Vec<T>);

    #[derive(Aggregate)]
    #[iterate(where(T: Ord), root = 0, next = |node| node.1, sort_by_key = |(_, node)| &node.0)]
    #[iterate(name = "ids", keys)]
    struct Ranked<T>(Vec<(T, Option<usize>)>);

    let list = List(vec![2_u8, 0, 1]);
    assert!(list.ids().eq([0, 2, 1]) && list.sorted().eq(&[0, 1, 2]));
    assert!(Ranked(vec![(0.5, None)]).ids().eq([0]));
}
