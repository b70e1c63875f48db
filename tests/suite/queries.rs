//! Views whose `args` have `impl Trait` or lifetimes of their own, `named_only` alone, and a stated item.

use std::collections::BTreeMap;
use std::fmt::Display;

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, script};

#[derive(Aggregate, Clone)]
#[iterate(name = "passing", args(test: impl Fn(u8) -> bool), filter = |n| test(*n))]
#[iterate(name = "among", args(allowed: &'p [u8]), filter = |n| allowed.contains(n))]
#[iterate(name = "by", args(key: &impl Fn(u8) -> u8, most: &'p u8), filter = |n| n <= most, sort_by_key = |n| key(*n))]
#[iterate(name = "shown", args(unit: &'p (impl Display + ?Sized)), map = |n| format!("{n}{unit}"), yields = String)]
#[iterate(name = "named", args(names: &'p [&'q str]), map = |n| names[usize::from(*n)], yields = &'q str)]
#[iterate(name = "fresh", args(is_new: impl FnMut(u8) -> bool), filter = |n| is_new(*n))]
#[iterate(name = "unused", args(_a: impl IntoIterator<Item = &'p u8>, _b: (impl Sized, impl Sized)), modes(ref, owned))]
struct Numbers(Vec<u8>);

#[derive(Aggregate, Clone)]
#[iterate(name = "unless", args(hides: impl Fn(&T) -> bool + Clone), prune = |node| hides(&node.item), filter = |item| !hides(item))]
#[iterate(name = "other_than", args(it: &'p T), filter = |item| item != it, where(T: PartialEq))]
struct Node<T = u8> {
    item: T,
    children: Vec<Self>,
}

#[derive(Aggregate)]
#[iterate(name = "chain", root = 0_usize, args(step: impl Fn(u8) -> Option<usize>), next = |n| step(*n), values, modes(ref, mut))]
struct Arena(Vec<u8>);

proptest! {
    #![proptest_config(config(128))]

    #[test]
    fn a_predicate_of_the_caller(script in script(), all: Vec<u8>, limit: u8) {
        let (mut numbers, is_small) = (Numbers(all.clone()), |n| n < limit);
        let small: Vec<_> = all.iter().copied().filter(|n| is_small(*n)).collect();
        script.cloned(numbers.passing(is_small).copied(), &small);
        script.both_ends(numbers.passing_mut(is_small).map(|n| *n), &small);
        script.cloned(numbers.among(&small).copied(), &small);
        script.cloned(numbers.into_passing(is_small), &small);

        let children = all.iter().map(|&item| Node { item, children: vec![] }).collect();
        let (tree, is_large) = (Node { item: 0, children }, |n: &u8| *n >= limit.max(1));
        let kept: Vec<_> = [0].into_iter().chain(all).filter(|n| !is_large(n)).collect();
        script.cloned(tree.unless(is_large).copied(), &kept);
        script.both_ends(tree.into_unless(is_large), &kept);
    }
}

#[test]
fn items_outlive_an_argument_with_a_lifetime_of_its_own() {
    let (numbers, tree) = (Numbers(vec![2, 0, 1]), Node { item: 4, children: vec![] });
    let (first, sorted, name, item) = {
        let (allowed, most, names) = (vec![1], 1, vec!["zero", "one", "two"]);
        let sorted: Vec<_> = numbers.by(&|n| 9 - n, &most).copied().collect();
        (
            numbers.among(&allowed).next(),
            sorted,
            numbers.named(&names).next(),
            tree.other_than(&most).next(),
        )
    };
    assert_eq!((first, sorted, name, item), (Some(&1), vec![1, 0], Some("two"), Some(&4)));
}

#[test]
fn the_parameters_of_arguments_come_after_the_borrow_and_last() {
    let numbers = Numbers(vec![1, 1, 2]);
    let shown: NumbersShown<'_, 'static, str> = numbers.shown("kg");
    assert!(shown.eq(["1kg", "1kg", "2kg"]));

    let tree = Node { item: 'a', children: vec![] };
    let none: NodeUnless<'_, char, fn(&char) -> bool> = tree.unless(char::is_ascii);
    assert_eq!(none.count(), 0);

    let mut last = 0;
    assert!(numbers.fresh(|n| std::mem::replace(&mut last, n) != n).eq(&[1, 2]));
    assert_eq!(numbers.into_unused(&[1], (2, "three")).len(), 3);
    assert!(Arena(vec![2, 9, 1]).chain(|n| (n < 9).then_some(n.into())).eq(&[2, 1, 9]));
}

#[test]
fn an_impl_trait_may_come_from_a_macro() {
    macro_rules! declare {
        ($test:ty) => {
            #[derive(Aggregate)]
            #[iterate(name = "passing", args(test: $test), filter = |n| test(*n))]
            struct Digits(Vec<u8>);
        };
    }
    declare!(impl FnMut(u8) -> bool);

    assert!(Digits(vec![1, 2]).passing(|n| n > 1).eq(&[2]));
}

#[test]
fn a_mere_node_or_link_gains_no_names() {
    #[derive(Aggregate)]
    #[iterate(named_only)]
    enum Trie {
        Leaf(u8),
        Branch(#[iterate(children)] Branch),
    }

    #[derive(Aggregate)]
    #[iterate(named_only)]
    struct Branch(#[iterate(root)] Vec<Trie>);

    #[derive(Aggregate)]
    struct Set(#[iterate(root)] Trie);

    // Each of these would collide with a generated item.
    struct TrieIter;
    impl Trie {
        const fn iter(&self) -> TrieIter {
            TrieIter
        }
    }
    impl IntoIterator for Branch {
        type Item = Trie;
        type IntoIter = std::vec::IntoIter<Trie>;

        fn into_iter(self) -> Self::IntoIter {
            self.0.into_iter()
        }
    }

    let mut set = Set(Trie::Branch(Branch(vec![Trie::Leaf(1), Trie::Leaf(2)])));
    let TrieIter = set.0.iter();
    set.iter_mut().for_each(|n| *n += 1);
    assert!(set.iter().eq(&[2, 3]) && set.into_iter().eq([2, 3]));
}

#[test]
fn a_stated_item_changes_nothing() {
    #[derive(Aggregate)]
    struct Entry<K, V>(#[iterate(key)] K, #[iterate(item)] V, Vec<Self>);

    #[derive(Aggregate)]
    #[iterate(yields = (K, V))]
    #[iterate(name = "deep", values, with_depth, yields = V)]
    struct Map<K, V>(#[iterate(root)] Entry<K, V>);

    #[derive(Aggregate)]
    #[iterate(yields = ((u8, u8)))]
    struct Points(#[iterate(root)] Node<(u8, u8)>);

    #[derive(Aggregate)]
    #[iterate(yields = (u8, u8))]
    struct Pairs(Vec<(u8, u8)>);

    #[derive(Aggregate)]
    #[iterate(yields = (u8, u8))]
    struct Table(BTreeMap<u8, u8>);

    let map = Map(Entry('a', 1, vec![]));
    assert!(map.iter().eq([(&'a', &1)]) && map.deep().eq([(0, &1)]));
    assert!(Points(Node { item: (1, 2), children: vec![] }).iter().eq(&Pairs(vec![(1, 2)])));
    assert!(Table([(1, 2)].into()).iter().eq([(&1, &2)]));
}

#[test]
fn a_node_without_views_may_list_its_modes() {
    #[derive(Aggregate)]
    #[iterate(named_only, modes(ref, mut))]
    struct Link(u8, Option<Box<Link>>);
    #[derive(Aggregate)]
    struct List(Option<Box<Link>>);

    let mut list = List(Some(Box::new(Link(1, None))));
    list.iter_mut().for_each(|n| *n += 1);
    assert!(list.iter().eq(&[2]));
}
