//! `with_index`, `with_id` and `pairs`.

use std::collections::{BTreeMap, VecDeque};

use iter_derive::Aggregate;
use proptest::prelude::*;
use rayon::prelude::*;
use smallvec::SmallVec;

use crate::laws::{config, script};

#[derive(Debug, PartialEq)]
struct Place(usize, usize);

#[derive(Aggregate)]
#[iterate(with_index, parallel)]
#[iterate(name = "odd", order = "reverse", with_index, filter = |n| n % 2 == 1)]
#[iterate(name = "sorted", with_index, sort_by_key = |n| n, order = "reverse")]
#[iterate(name = "places", args(top: usize), with(width), id = Place, with_id = |n| Place(top + n / width, n % width))]
#[iterate(name = "halves", id = u64, with_id = |n| n as u64, filter_map = |n| (n % 2 == 0).then_some(n / 2), yields = u8)]
struct Grid {
    #[iterate]
    first: Vec<u8>,
    #[iterate]
    second: VecDeque<u8>,
    width: usize,
}

#[derive(Aggregate)]
#[iterate(values, flatten, with_index, select = Some(n), yields = T)]
struct Buckets<T>(BTreeMap<u8, Vec<Option<T>>>);

type Entries = SmallVec<[(u8, u8); 2]>;

#[derive(Aggregate)]
#[iterate(retain, extend)]
#[iterate(name = "keys", keys)]
#[iterate(name = "large", filter = |(key, value)| key < value, select = .1, yields = u8)]
struct Record(#[iterate(pairs)] Vec<(u8, u8)>);

#[derive(Aggregate)]
#[iterate(retain)]
#[iterate(name = "large", filter = |(key, value)| key < value)]
struct Aliased(#[iterate(pairs)] Entries);

proptest! {
    #![proptest_config(config(128))]

    #[test]
    fn a_position_stays_with_its_item(script in script(), first in prop::collection::vec(0..9_u8, 0..8), second in prop::collection::vec(0..9_u8, 0..8)) {
        let grid = || Grid { first: first.clone(), second: second.clone().into(), width: 3 };
        let all = Vec::from_iter(first.iter().chain(&second).copied().enumerate());
        in_all_modes!(script.exact, grid(), &all);
        assert_eq!(grid().into_par_iter().collect::<Vec<_>>(), all);
        in_all_modes!(script.both_ends, grid(), Vec::from_iter(all.iter().rev().filter(|it| it.1 % 2 == 1)), odd odd_mut into_odd());
        let places = Vec::from_iter(all.iter().map(|(n, it)| (Place(5 + n / 3, n % 3), it)));
        in_all_modes!(script.exact, grid(), places, places places_mut into_places(5));
        script.both_ends(grid().halves(), &Vec::from_iter(all.iter().filter(|it| it.1 % 2 == 0).map(|(n, it)| (n, it / 2))));
        let mut sorted = all.clone();
        sorted.sort_by_key(|it| it.1);
        sorted.reverse();
        in_all_modes!(script.exact, grid(), sorted, sorted sorted_mut into_sorted());
    }

    #[test]
    fn it_counts_after_the_steps(script in script(), all in prop::collection::btree_map(0..4_u8, prop::collection::vec(any::<Option<u8>>(), 0..4), 0..4)) {
        let used = Vec::from_iter(all.values().flatten().enumerate().filter_map(|(n, it)| Some((n, (*it)?))));
        in_all_modes!(script.forward, Buckets(all.clone()), used);
    }

    #[test]
    fn pairs_are_read_as_a_map(script in script(), all in prop::collection::vec((0..4_u8, 0..4_u8), 0..8)) {
        in_all_modes!(script.exact, Record(all.clone()), &all);
        script.exact(Record(all.clone()).keys(), &Vec::from_iter(all.iter().map(|it| it.0)));
        let large = Vec::from_iter(all.iter().filter(|it| it.0 < it.1));
        in_all_modes!(script.both_ends, Aliased(all.clone().into()), &large, large large_mut into_large());
        in_all_modes!(script.both_ends, Record(all.clone()), Vec::from_iter(large.iter().map(|it| it.1)), large large_mut into_large());
    }
}

#[test]
fn the_keys_of_pairs_are_never_mutable_and_retain_gets_entries() {
    let mut record = Record(vec![(1, 1)]);
    record.extend([(2, 2)]);
    let entry: Option<(&u8, &mut u8)> = record.iter_mut().next();
    *entry.unwrap().1 = 5;
    record.retain(|(key, value)| key < value);
    assert_eq!(record.0, [(1, 5)]);

    let mut aliased = Aliased([(1, 2), (2, 1)].into());
    aliased.retain(|(key, value)| key > value);
    assert!(aliased.into_iter().eq([(2, 1)]));
}

#[test]
fn keys_and_values_take_pairs_without_the_mark() {
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Ages(#[iterate(values)] Vec<(char, u8)>);
    #[derive(Aggregate)]
    #[iterate(name = "names", keys)]
    #[iterate(name = "all", values, flatten, filter = |it| *it != T::default())]
    struct Groups<T: Default + PartialEq>(Box<[(char, Vec<T>)]>);
    #[derive(Aggregate)]
    struct Labelled(u8, #[iterate(children, values)] Vec<(char, Self)>);

    let mut ages = Ages(vec![('a', 1), ('b', 2)]);
    ages.iter_mut().for_each(|age| *age += 1);
    ages.retain(|age| *age > 2);
    assert_eq!(ages.0, [('b', 3)]);
    let groups = Groups([('a', vec![0, 1])].into());
    assert!(groups.names().eq(&['a']) && groups.into_all().eq([1]));
    assert!(Labelled(1, vec![('a', Labelled(2, vec![]))]).into_iter().eq([1, 2]));
}
