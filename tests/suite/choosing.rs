//! Views that choose their fields, steps and modes, and `len` without a `root`.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::rc::Rc;

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, numbers, script};

/// Neither `Clone` nor `Copy`.
#[derive(Default)]
struct Limit(u8);

#[derive(Aggregate)]
#[iterate(named_only)]
#[iterate(name = "all", of(waiting, first, done))]
#[iterate(name = "back", of(done, waiting), order = "reverse")]
#[iterate(name = "days", of(planned), keys)]
#[iterate(name = "later", of(planned), values, flatten)]
#[iterate(name = "big", of(waiting), with(limit), filter = |n| *n > limit.0 || *n == 0)]
#[iterate(name = "near", of(waiting), args(least: u8), with(limit),
          filter = |n| *n >= least && *n != limit.0, sort_by_key = |n| n.abs_diff(limit.0))]
struct Jobs {
    #[iterate(filter = |n| n % 2 == 0)]
    done: Vec<u8>,
    #[iterate(item)]
    first: u8,
    #[iterate(skip)]
    waiting: VecDeque<u8>,
    planned: BTreeMap<u8, Vec<u8>>,
    limit: Limit,
}

#[derive(Aggregate)]
#[iterate(name = "rows", of(slots))]
#[iterate(name = "spares", of(spare))]
struct Buckets {
    #[iterate(flatten)]
    slots: Vec<Vec<u8>>,
    spare: Vec<u8>,
    #[iterate(len)]
    len: usize,
}

/// Each node has several values for one key.
#[derive(Aggregate)]
#[iterate(name = "keys", keys)]
#[iterate(name = "values", values, flatten)]
#[iterate(name = "back", values, flatten, order = "reverse", with_depth, filter = |n| *n > 9)]
struct Index {
    #[iterate(key)]
    key: u8,
    values: Vec<u8>,
    next: Option<Box<Self>>,
}

#[derive(Aggregate)]
struct Run(u8, #[iterate(len)] usize, Option<Box<Self>>);

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn fields_and_steps(script in script(), a in numbers(), b in numbers()) {
        let planned: BTreeMap<_, _> = a.iter().map(|&day| (day, b.clone())).collect();
        let jobs = || Jobs { done: a.clone(), first: 7, waiting: b.clone().into(), planned: planned.clone(), limit: Limit(99) };
        let even = Vec::from_iter(a.iter().copied().filter(|n| n % 2 == 0));
        in_all_modes!(script.both_ends, jobs(), [&b[..], &[7], &even].concat(), all all_mut into_all());
        in_all_modes!(script.both_ends, jobs(), Vec::from_iter(even.iter().chain(&b).rev()), back back_mut into_back());
        in_all_modes!(script.both_ends, jobs(), b.repeat(planned.len()), later later_mut into_later());
        script.exact(jobs().days(), &Vec::from_iter(planned.keys()));
        script.exact(jobs().into_days(), &Vec::from_iter(planned.keys()));

        let big = Vec::from_iter(b.iter().filter(|n| **n > 99 || **n == 0));
        script.cloned(jobs().big(), &big);
        in_all_modes!(script.both_ends, jobs(), big, big big_mut into_big());
        let mut near = Vec::from_iter(b.iter().filter(|n| **n >= 20 && **n != 99));
        near.sort_by_key(|n| n.abs_diff(99));
        in_all_modes!(script.exact, jobs(), near, near near_mut into_near(20));
    }

    #[test]
    fn steps_on_a_list(script in script(), a in numbers(), b in numbers()) {
        let list = || {
            let last = Index { key: 2, values: b.clone(), next: None };
            Index { key: 1, values: a.clone(), next: Some(Box::new(last)) }
        };
        script.both_ends(list().keys(), &[1, 2]);
        in_all_modes!(script.both_ends, list(), [&a[..], &b].concat(), values values_mut into_values());
        let with_depth = a.iter().map(|n| (0, n)).chain(b.iter().map(|n| (1, n)));
        let back = Vec::from_iter(with_depth.rev().filter(|(_, n)| **n > 9));
        in_all_modes!(script.both_ends, list(), back, back back_mut into_back());
    }

    #[test]
    fn len_without_a_root(script in script(), a in numbers(), b in numbers()) {
        let all = [&a[..], &b].concat();
        let buckets = || Buckets { slots: vec![a.clone(), vec![], b.clone()], spare: vec![1], len: all.len() };
        in_all_modes!(script.exact, buckets(), all.clone());
        script.exact(buckets().rows(), &all);
        script.exact(buckets().spares(), &[1]);
        in_all_modes!(script.exact, Run(4, 2, Some(Box::new(Run(5, 1, None)))), [4, 5]);
    }
}

#[test]
fn what_is_left_out_is_free_for_the_user() {
    #[derive(Aggregate)]
    #[iterate(named_only)]
    #[iterate(name = "ids", modes(ref))]
    struct Guarded(Vec<u8>);

    struct GuardedIter(u8);

    impl Guarded {
        fn iter(&self) -> impl Iterator<Item = GuardedIter> {
            self.ids().map(|id| GuardedIter(*id))
        }

        fn ids_mut(&mut self) -> &mut [u8] {
            &mut self.0
        }
    }

    let mut guarded = Guarded(vec![1]);
    guarded.ids_mut()[0] += 1;
    assert!(guarded.iter().map(|it| it.0).eq([2]));
    assert!(!implements!(&'static Guarded: IntoIterator) && !implements!(Guarded: IntoIterator));
    assert!(!implements!(Guarded: Aggregate));
}

#[test]
fn a_view_has_modes_that_the_type_leaves_out() {
    #[derive(Aggregate)]
    #[iterate(modes(ref))]
    #[iterate(name = "each", modes(mut))]
    struct Node(u8, Vec<Self>);

    let mut tree = Node(1, vec![Node(2, vec![])]);
    tree.each_mut().for_each(|n| *n *= 10);
    assert!(tree.iter().eq(&[10, 20]));
    assert!(!implements!(&'static mut Node: IntoIterator));
}

#[test]
fn the_default_view_chooses_and_the_settings_follow_it() {
    #[derive(Aggregate)]
    #[iterate(of(1), extend, retain)]
    #[iterate(name = "shared", of(0, 1))]
    struct Two(Rc<[u8]>, Vec<u8>);

    let mut two = Two([1].into(), vec![2]);
    two.extend([3, 4]);
    two.retain(|n| *n != 3);
    assert!(two.shared().eq(&[1, 2, 4]));
    assert!(two.into_iter().eq([2, 4]));
}

#[test]
fn a_field_for_the_closures_of_a_type_with_drop() {
    #[derive(Aggregate)]
    #[iterate(take, with(banned), filter = |n| !banned.contains(n))]
    struct Guard<T: Ord> {
        #[iterate]
        all: Vec<T>,
        banned: BTreeSet<T>,
    }

    impl<T: Ord> Drop for Guard<T> {
        fn drop(&mut self) {}
    }

    assert!(Guard { all: vec![1, 2], banned: [1].into() }.into_iter().eq([2]));
}

#[test]
fn a_field_for_the_closures_of_trees_and_graphs() {
    #[derive(Aggregate)]
    struct Node(u8, Vec<Self>);

    #[derive(Aggregate)]
    #[iterate(named_only)]
    #[iterate(name = "open", of(old, new), with(limit), prune = |node| node.0 > limit.0)]
    struct Forest {
        new: Option<Box<Node>>,
        old: Option<Box<Node>>,
        limit: Limit,
    }

    let tree = |n| Some(Box::new(Node(n, vec![Node(9, vec![Node(0, vec![])])])));
    let forest = Forest { new: tree(2), old: tree(1), limit: Limit(5) };
    assert!(forest.open().eq(&[1, 2]) && forest.into_open().eq([1, 2]));

    #[derive(Aggregate)]
    #[iterate(name = "ids", of(stops), with(roads), edges = |stop| &roads[*stop], keys, filter = |id| id > 0)]
    #[iterate(name = "onward", of(roads), edges = |to| to, flatten, with_depth)]
    struct Atlas {
        #[iterate]
        stops: Vec<usize>,
        roads: Vec<Vec<usize>>,
    }

    let atlas = Atlas { stops: vec![0, 1, 2], roads: vec![vec![2], vec![], vec![1]] };
    assert!(atlas.ids(0).eq([2, 1]));
    assert!(atlas.onward(0).eq([(0, (0, &2)), (1, (2, &1))]));
}

#[test]
fn flatten_tells_an_optional_collection_from_a_root() {
    #[derive(Debug, PartialEq)]
    struct Book(u8);
    #[derive(Aggregate)]
    struct Chapter(#[iterate(item)] Vec<u8>, Vec<Chapter>);

    #[derive(Aggregate)]
    #[iterate(name = "bytes", flatten)]
    struct Bytes(Option<Box<[u8]>>);
    #[derive(Aggregate)]
    #[iterate(flatten, order = "reverse", filter = |book| book.0 > 1)]
    struct Books(Option<Box<[Book]>>);
    #[derive(Aggregate)]
    #[iterate(flatten)]
    #[expect(clippy::box_collection, reason = "the nesting is the test")]
    struct Any<T>(Option<Box<Vec<T>>>);
    #[derive(Aggregate)]
    #[iterate(named_only)]
    #[iterate(name = "books", of(by_id), flatten, values)]
    struct Catalog {
        by_id: Option<std::rc::Rc<BTreeMap<u8, Book>>>,
    }
    #[derive(Aggregate)]
    #[iterate(flatten)]
    struct Chapters(Option<Box<[Chapter]>>);

    assert!(Bytes(Some([1, 2].into())).into_bytes().eq([1, 2]));
    let mut books = Books(Some([1, 2, 3].map(Book).into()));
    books.iter_mut().for_each(|book| book.0 *= 2);
    assert!(books.into_iter().eq([Book(6), Book(4)]));
    assert!(Any(Some(vec!['a'].into())).iter().eq(&['a']));
    let by_id = Some(BTreeMap::from([(1, Book(2))]).into());
    assert!(Catalog { by_id }.books().eq(&[Book(2)]));
    let chapter = Chapter(vec![1, 2], vec![Chapter(vec![3], vec![])]);
    assert!(Chapters(Some([chapter].into())).into_iter().eq(1..=3));
}
