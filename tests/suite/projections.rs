//! `select`, `map` and `filter_map`.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use indexmap::{IndexMap, IndexSet};
use iter_derive::Aggregate;
use proptest::prelude::*;
use rayon::prelude::*;
use smallvec::SmallVec;

use crate::laws::{config, numbers, script};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Entry<T = u8> {
    at: (T, u8),
    kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Small(u8),
    Large { size: u8 },
    Odd,
}

fn entry(n: u8) -> Entry {
    let kind = match n {
        _ if n % 2 == 1 => Kind::Odd,
        ..100 => Kind::Small(n),
        size => Kind::Large { size },
    };
    Entry { at: (n, 0), kind }
}

fn entries<C: FromIterator<Entry>>(numbers: &[u8]) -> C {
    numbers.iter().copied().map(entry).collect()
}

#[derive(Aggregate)]
#[iterate(select = .at.0, yields = u8, parallel)]
#[iterate(name = "even", select = Entry { kind: Kind::Small(size) | Kind::Large { size }, .. }, yields = u8)]
#[iterate(name = "sorted", filter = |it| it.at.0 > 9, sort_by_key = |it| it.at, select = .at.0, yields = u8)]
#[iterate(name = "shifted", args(by: u8), map = |it| it.at.0.wrapping_add(by), yields = u8)]
#[iterate(name = "halves", filter_map = |it| (it.kind != Kind::Odd).then_some(&it.at.0), yields = &u8)]
struct Log(Vec<Entry>);

type Table = BTreeMap<u8, Entry>;

/// Only the compiler knows the items of these.
#[derive(Aggregate)]
#[iterate(named_only)]
#[iterate(name = "keys", of(table), select = .0, yields = u8)]
#[iterate(name = "values", of(table), select = .1, yields = Entry)]
#[iterate(name = "deep", of(table), select = .1.at.0, yields = u8)]
#[iterate(name = "small", of(small), select = .at.0, yields = T)]
#[iterate(name = "seconds", of(pairs), select = .1, yields = T)]
#[iterate(name = "indexed", of(indexed), select = (_, value), yields = T)]
#[iterate(name = "set", of(set), select = .at.0, yields = u8)]
struct Foreign<T> {
    table: Table,
    small: SmallVec<[Entry<T>; 2]>,
    pairs: SmallVec<[(char, T); 2]>,
    indexed: IndexMap<usize, T>,
    set: IndexSet<Entry>,
}

#[derive(Aggregate)]
#[iterate(name = "firsts", with_depth, select = .at.0, yields = u8)]
struct Node(Entry, Option<Box<Self>>);

#[derive(Aggregate)]
#[iterate(select = .at.0, yields = u8)]
#[iterate(name = "small", select = Entry { kind: Kind::Small(n), .. }, yields = u8)]
#[iterate(name = "ends", nodes, map = |node| node.1.is_none(), yields = bool)]
struct List(Option<Box<Node>>, #[iterate(len)] usize);

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn on_a_vec(script in script(), a in numbers()) {
        let log = || Log(entries(&a));
        let even = Vec::from_iter(a.iter().copied().filter(|n| n % 2 == 0));
        let mut sorted = Vec::from_iter(a.iter().copied().filter(|n| *n > 9));
        sorted.sort();
        in_all_modes!(script.exact, log(), a.clone());
        in_all_modes!(script.both_ends, log(), even.clone(), even even_mut into_even());
        in_all_modes!(script.exact, log(), sorted, sorted sorted_mut into_sorted());
        script.cloned(log().into_even(), &even);
        script.cloned(log().halves(), &even);
        let shifted = Vec::from_iter(a.iter().map(|n| n.wrapping_add(3)));
        script.exact(log().shifted(3), &shifted);
        script.cloned(log().shifted(3), &shifted);
        assert_eq!(log().into_par_iter().collect::<Vec<_>>(), a);
    }

    #[test]
    fn on_aliases_and_other_crates(script in script(), a in numbers()) {
        let keys = Vec::from_iter(0..a.len() as u8);
        let foreign = || Foreign {
            table: (0..).zip(entries::<Vec<_>>(&a)).collect(),
            small: entries(&a),
            pairs: a.iter().map(|n| ('x', *n)).collect(),
            indexed: a.iter().copied().enumerate().collect(),
            set: entries(&keys),
        };
        script.exact(foreign().keys(), &keys);
        script.exact(foreign().into_keys(), &keys);
        script.exact(foreign().into_set(), &keys);
        script.exact(foreign().values_mut(), &entries::<Vec<_>>(&a));
        in_all_modes!(script.exact, foreign(), a.clone(), deep deep_mut into_deep());
        in_all_modes!(script.exact, foreign(), a.clone(), small small_mut into_small());
        in_all_modes!(script.exact, foreign(), a.clone(), seconds seconds_mut into_seconds());
        in_all_modes!(script.exact, foreign(), a.clone(), indexed indexed_mut into_indexed());
    }

    #[test]
    fn on_a_list(script in script(), a in numbers()) {
        let nodes = || a.iter().rev().fold(None, |next, n| Some(Box::new(Node(entry(*n), next))));
        let list = || List(nodes(), a.len());
        in_all_modes!(script.exact, list(), a.clone());
        let small = Vec::from_iter(a.iter().filter(|n| **n % 2 == 0 && **n < 100));
        in_all_modes!(script.both_ends, list(), small, small small_mut into_small());
        script.both_ends(list().ends(), &Vec::from_iter((1..=a.len()).map(|n| n == a.len())));
        if let Some(head) = nodes() {
            in_all_modes!(script.both_ends, *head, Vec::from_iter(a.iter().enumerate()), firsts firsts_mut into_firsts());
        }
    }
}

#[test]
fn a_mode_that_the_part_cannot_have_is_absent() {
    #[derive(Aggregate)]
    #[iterate(select = (key, _), yields = u8)]
    struct Spelled(BTreeMap<u8, u8>);

    #[derive(Aggregate)]
    #[iterate(select = (key, _), yields = u8)]
    struct Aliased(Table);

    #[derive(Aggregate)]
    #[iterate(select = .kind, yields = Kind)]
    struct Counted(Vec<Rc<Entry>>);

    assert!(!implements!(&'static mut Spelled: IntoIterator));
    assert!(!implements!(&'static mut Aliased: IntoIterator));
    assert!(
        !implements!(&'static mut Counted: IntoIterator) && !implements!(Counted: IntoIterator)
    );
    assert!(Spelled([(1, 2)].into()).into_iter().eq([1]));
    assert_eq!(Aliased([(1, entry(2))].into()).into_iter().len(), 1);
    assert!(Counted(vec![entry(1).into()]).iter().eq(&[Kind::Odd]));
}

#[test]
fn on_another_derived_collection() {
    #[derive(Aggregate)]
    pub struct Inner(Vec<Entry>);

    #[derive(Aggregate)]
    #[iterate(select = .kind, yields = Kind)]
    #[iterate(name = "firsts", map = |it| &it.at.0, yields = &u8)]
    struct Outer(Inner);

    let outer = Outer(Inner(entries(&[1])));
    assert!(outer.firsts().eq(&[1]) && outer.into_iter().eq([Kind::Odd]));
}

#[test]
fn through_pointers_and_borrows() {
    #[derive(Aggregate)]
    #[iterate(named_only)]
    #[iterate(name = "boxed", of(boxed), select = Kind::Small(n), yields = u8)]
    #[iterate(name = "lent", of(lent), select = .0, yields = &'s str)]
    #[iterate(name = "small", of(boxed), select = whole @ Kind::Small(_), yields = Kind)]
    struct Held<'s> {
        boxed: [Box<Kind>; 2],
        lent: &'s [(&'s str, u8)],
    }

    let mut held = Held { boxed: [Kind::Odd, Kind::Small(1)].map(Box::new), lent: &[("a", 1)] };
    held.boxed_mut().for_each(|n| *n += 1);
    assert!(held.small().eq(&[Kind::Small(2)]));
    assert!(held.into_lent().eq(&["a"]));
}

#[test]
fn on_enums_graphs_and_cells() {
    #[derive(Aggregate)]
    #[iterate(select = .kind, yields = Kind)]
    enum Some<C: IntoIterator<Item = Entry>> {
        One(Entry),
        Many(#[iterate(items)] C),
    }
    assert!(Some::<Vec<_>>::One(entry(1)).iter().eq(&[Kind::Odd]));
    assert!(Some::Many([entry(2)]).iter_mut().eq(&[Kind::Small(2)]));

    #[derive(Aggregate)]
    #[iterate(name = "names", edges = |stop| stop.1, select = .0, yields = char)]
    #[iterate(name = "upper", edges = |stop| stop.1, values, map = |stop| stop.0.to_ascii_uppercase(), yields = char)]
    struct Line(Vec<(char, Option<usize>)>);
    let line = Line(vec![('a', None), ('b', Option::Some(0))]);
    assert!(line.names(1).eq([(1, &'b'), (0, &'a')]) && line.upper(1).eq(['B', 'A']));

    #[derive(Aggregate)]
    #[iterate(cloned, select = .kind, yields = Kind)]
    struct Shared(Entry, Option<Rc<RefCell<Self>>>);
    assert!(Shared(entry(1), None).iter().eq([Kind::Odd]));
}

#[test]
fn a_result_borrows_from_the_item_a_field_and_an_argument() {
    #[derive(Aggregate)]
    #[iterate(name = "cells", args(sign: &str), with(unit), map = |n| (sign, n, unit.as_str()), yields = (&str, &u8, &str))]
    #[iterate(name = "watched", args(calls: &Cell<u8>), map = |_| calls.set(calls.get() + 1), yields = ())]
    #[iterate(parallel, with(unit), filter_map = |n| unit.chars().nth((*n).into()), yields = char)]
    struct Column {
        values: Vec<u8>,
        unit: String,
    }

    let (column, calls) = (Column { values: vec![1, 2], unit: "kg".into() }, Cell::new(0));
    assert!(column.cells("+").eq([("+", &1, "kg"), ("+", &2, "kg")]));
    assert_eq!(column.par_iter().collect::<String>(), "g");
    // As with std's `map`, the closure also sees what is passed over.
    column.watched(&calls).nth(1);
    assert_eq!(calls.get(), 2);
}

#[test]
fn in_parallel() {
    #[derive(Aggregate)]
    #[iterate(parallel, flatten, filter_map = |n| n.checked_sub(2), yields = u8)]
    struct Tree(Vec<u8>, Vec<Self>);

    #[derive(Aggregate)]
    #[iterate(parallel, values, map = ToString::to_string, yields = String)]
    struct Texts(BTreeMap<u8, u8>);

    let tree = Tree(vec![1, 2], vec![Tree(vec![3], vec![])]);
    assert_eq!(tree.par_iter().collect::<Vec<_>>(), [0, 1]);
    assert_eq!(Texts([(1, 2)].into()).par_iter().collect::<Vec<_>>(), ["2"]);
}
