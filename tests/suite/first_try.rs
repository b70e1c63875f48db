//! Ordinary types get no warning, and the advice of each message leads to what was meant.

#![deny(deprecated)]

use std::borrow::Cow;
use std::cell::{Ref, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::rc::Rc;

use iter_derive::Aggregate;
use rayon::prelude::*;
use smallvec::SmallVec;

#[derive(Aggregate)]
struct Node(u8, Vec<Node>);

fn node() -> Node {
    Node(1, vec![Node(2, vec![])])
}

#[test]
fn a_total_a_title_or_a_position_is_no_element() {
    type Cents = u32;

    #[derive(Aggregate)]
    struct Bill {
        _total: Cents,
        lines: Vec<Cents>,
    }
    #[derive(Aggregate)]
    struct Post<'a> {
        _title: Cow<'a, str>,
        tags: Vec<Cow<'a, str>>,
    }
    #[derive(Aggregate)]
    struct Project(#[expect(dead_code, reason = "it is left out")] PathBuf, Vec<PathBuf>);
    #[derive(Aggregate)]
    struct Ring {
        head: usize,
        slots: Vec<usize>,
    }

    assert!(Bill { _total: 3, lines: vec![1, 2] }.into_iter().eq([1, 2]));
    assert!(Post { _title: "t".into(), tags: vec!["a".into()] }.into_iter().eq(["a"]));
    assert_eq!(Project("/".into(), vec![]).iter().len(), 0);
    let ring = Ring { head: 0, slots: vec![7] };
    assert_eq!(ring.iter().nth(ring.head), Some(&7));
}

#[test]
fn a_field_that_a_view_names_or_opens_is_not_in_doubt() {
    #[derive(Aggregate)]
    #[iterate(name = "above", with(floor), filter = |it| it > floor, modes(ref))]
    struct Above<T: Ord> {
        floor: T,
        all: Vec<T>,
    }
    #[derive(Aggregate)]
    #[iterate(flatten)]
    struct Opened(Vec<u8>, Vec<Self>);
    #[derive(Aggregate)]
    #[iterate(nodes)]
    struct OnlyNodes(Vec<u8>, Vec<Self>);
    #[derive(Aggregate)]
    struct Keyed(#[iterate(key)] char, Vec<u8>, Option<Box<Self>>);
    #[derive(Aggregate)]
    struct Whole(Box<Node>);
    #[derive(Aggregate)]
    struct Undo(#[iterate(item)] u8, #[expect(dead_code, reason = "it is left out")] Option<u8>);

    assert!(Above { floor: 1, all: vec![1, 2] }.above().eq(&[2]));
    assert!(Opened(vec![1, 2], vec![]).into_iter().eq([1, 2]));
    assert_eq!(OnlyNodes(vec![1], vec![]).iter().map(|it| it.0.len()).sum::<usize>(), 1);
    assert!(Keyed('k', vec![1], None).into_iter().eq([('k', vec![1])]));
    assert!(Whole(Box::new(node())).into_iter().eq([1, 2]));
    assert!(Undo(1, Some(0)).into_iter().eq([1]));
}

#[test]
fn a_question_about_two_lifetimes_is_no_error() {
    #[expect(dead_code, reason = "only its type matters")]
    struct Word<'a>(&'a str);

    #[derive(Aggregate)]
    #[allow(deprecated, reason = "lifetimes aside, the two have one type")]
    struct Words<'a, 'b>(#[expect(dead_code, reason = "it is left out")] Word<'a>, Vec<Word<'b>>);

    assert_eq!(Words(Word("a"), vec![Word("b")]).iter().len(), 1);
}

#[test]
fn the_advice_of_the_warnings() {
    #[derive(Aggregate)]
    struct AtLeastOne<T>(#[iterate(item)] T, #[iterate(items)] Vec<T>);
    #[derive(Aggregate)]
    enum Rope<T> {
        One(T),
        Many(#[iterate(items)] Vec<T>),
        Both(Box<Self>, Box<Self>),
    }
    #[derive(Aggregate)]
    struct Tree(#[iterate(root)] Option<Node>);
    #[derive(Aggregate)]
    struct Forest(#[iterate(root, flatten)] SmallVec<[Node; 1]>);

    assert!(AtLeastOne(1, vec![2]).into_iter().eq([1, 2]));
    let rope = Rope::Both(Box::new(Rope::One(1)), Box::new(Rope::Many(vec![2, 3])));
    assert!(rope.into_iter().eq([1, 2, 3]));
    assert!(Tree(Some(node())).into_iter().eq([1, 2]));
    assert!(Forest([node()].into()).iter().eq(&[1, 2]));
}

#[test]
fn the_advice_about_roles() {
    #[derive(Aggregate)]
    struct Line(Vec<u8>);
    #[derive(Aggregate)]
    struct Curve(BTreeSet<u8>);
    #[derive(Aggregate)]
    enum Path {
        Line(#[iterate(items)] Line),
        Curve(#[iterate(items)] Curve),
    }
    #[derive(Aggregate)]
    struct Log<'a>(#[iterate(deref)] Ref<'a, Vec<u8>>);
    #[derive(Aggregate)]
    #[iterate(parallel)]
    struct Few(#[iterate(deref)] SmallVec<[u8; 2]>);
    #[derive(Aggregate)]
    struct Chapters(#[iterate(flatten, values)] Vec<BTreeMap<char, u8>>);

    let paths = [Path::Line(Line(vec![1])), Path::Curve(Curve([2].into()))];
    assert!(paths.iter().flatten().eq(&[1, 2]));
    let shared = Rc::new(RefCell::new(vec![1, 2]));
    assert!(shared.borrow().iter().eq(&Log(shared.borrow())));
    assert_eq!(Few([1, 2].into()).par_iter().sum::<u8>(), 3);
    assert!(Chapters(vec![[('a', 1)].into()]).into_iter().eq([1]));
}

#[test]
fn the_advice_about_views() {
    #[derive(Aggregate)]
    #[iterate(name = "depths", of(top), with_depth)]
    struct Mixed {
        #[iterate(root)]
        top: Vec<Node>,
        #[iterate(item)]
        last: u8,
    }
    #[derive(Aggregate)]
    #[iterate(extend, retain)]
    #[iterate(name = "all", of(new, old))]
    struct Two {
        #[iterate]
        new: Vec<u8>,
        old: Vec<u8>,
    }
    #[derive(Aggregate)]
    #[iterate(name = "labels", nodes, select = .1, yields = char)]
    struct Labelled(#[iterate(item)] u8, char, Vec<Self>);

    let mixed = Mixed { top: vec![node()], last: 3 };
    assert!(mixed.depths().eq([(0, &1), (1, &2)]) && mixed.into_iter().eq([1, 2, 3]));
    let mut two = Two { new: vec![1], old: vec![9] };
    two.extend([2]);
    two.retain(|n| *n > 1);
    assert!(two.into_all().eq([2, 9]));
    assert!(Labelled(1, 'a', vec![Labelled(2, 'b', vec![])]).labels().eq(&['a', 'b']));
}

#[test]
fn structs_take_the_name_that_is_given() {
    // `Filter` and `Item` are names that the expansion has a use for too.
    #[derive(Aggregate)]
    #[iterate(iterator = Iter)]
    #[iterate(name = "odd", filter = |n| n % 2 == 1, iterator = Filter)]
    #[iterate(name = "back", order = "reverse", iterator = "Item")]
    struct Table(BTreeSet<u8>);

    let table = || Table([1, 2, 3].into());
    let one = table();
    let (all, odd, back): (Iter<'_>, Filter<'_>, Item<'_>) = (one.iter(), one.odd(), one.back());
    assert!(all.eq(back.rev()) && odd.eq(&[1, 3]));
    let (all, odd): (IntoIter, IntoFilter) = (table().into_iter(), table().into_odd());
    assert_eq!((all.len(), format!("{odd:?}")), (3, "IntoFilter { .. }".to_owned()));
}

#[test]
fn closures_need_no_shared_mode() {
    struct Bag<T>(Vec<T>);
    impl<T> IntoIterator for Bag<T> {
        type Item = T;
        type IntoIter = std::vec::IntoIter<T>;
        fn into_iter(self) -> Self::IntoIter {
            self.0.into_iter()
        }
    }
    impl<'a, T> IntoIterator for &'a mut Bag<T> {
        type Item = &'a mut T;
        type IntoIter = std::slice::IterMut<'a, T>;
        fn into_iter(self) -> Self::IntoIter {
            self.0.iter_mut()
        }
    }

    #[derive(Aggregate)]
    #[iterate(modes(owned, mut), filter = |pair| pair.1, select = .0, yields = T)]
    struct Firsts<T>(Bag<(T, bool)>);
    #[derive(Aggregate)]
    #[iterate(modes(mut, owned), select = .1, yields = u8)]
    struct Seconds(indexmap::IndexMap<char, u8>);

    let mut firsts = Firsts(Bag(vec![(1, true), (2, false)]));
    firsts.iter_mut().for_each(|n| *n += 10);
    assert!(firsts.into_iter().eq([11]));
    let mut seconds = Seconds([('a', 1)].into());
    seconds.iter_mut().for_each(|n| *n += 1);
    assert!(seconds.into_iter().eq([2]));
}

#[test]
fn retain_goes_through_derived_wrappers() {
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Inner<T>(SmallVec<[T; 2]>);
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Middle<T>(Inner<T>);
    #[derive(Aggregate)]
    #[iterate(retain, filter = |n| *n < 9)]
    struct Outer(Middle<u8>);
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Index(indexmap::IndexMap<char, u8>);
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Indexed(Index);

    let mut outer = Outer(Middle(Inner([1, 2, 9].into_iter().collect())));
    outer.retain(|n| *n > 1);
    assert!(outer.iter().eq(&[2]) && outer.0.iter().eq(&[2, 9]));
    let mut indexed = Indexed(Index([('a', 1), ('b', 2)].into()));
    indexed.retain(|(key, _)| *key == 'b');
    assert!(indexed.into_iter().eq([('b', 2)]));
}

/// The suite is linted with warnings denied, so each of these is sure to get none.
#[test]
#[expect(dead_code, reason = "the fields are there to be left out")]
fn a_field_that_only_shares_a_type_with_the_items_is_left_out_in_peace() {
    struct Point(u8);
    #[derive(Aggregate)]
    struct Cloud {
        min: Point,
        max: Point,
        points: Vec<Point>,
    }
    #[derive(Aggregate)]
    struct Person {
        first: String,
        last: String,
        nicknames: Vec<String>,
    }
    #[derive(Aggregate)]
    struct Command {
        #[iterate(item)]
        name: String,
        aliases: Vec<String>,
        below: Vec<Command>,
    }

    assert_eq!(Cloud { min: Point(0), max: Point(1), points: vec![] }.iter().len(), 0);
    assert_eq!(Person { first: "A".into(), last: "B".into(), nicknames: vec![] }.iter().len(), 0);
    assert!(
        Command { name: "a".into(), aliases: vec!["b".into()], below: vec![] }.iter().eq(["a"])
    );
}

#[test]
#[expect(deprecated, dead_code, reason = "the warnings are right, and must not become errors")]
fn a_warning_asks_nothing_of_lifetimes() {
    macro_rules! text { ($lifetime:lifetime) => { Box<&$lifetime str> }; }
    #[derive(Aggregate)]
    struct Calls<'a> {
        first: Box<dyn Fn() -> &'static str>,
        rest: Vec<Box<dyn Fn() -> &'a str>>,
    }
    #[derive(Aggregate)]
    struct Pointers<'a, T>(fn(&'static T), Vec<fn(&'a T)>)
    where
        T: 'static;
    #[derive(Aggregate)]
    #[allow(clippy::vec_box, reason = "it is the macro that matters")]
    struct Made<'a>(text!('static), Vec<text!('a)>);

    assert_eq!(Calls { first: Box::new(|| "a"), rest: vec![] }.iter().len(), 0);
    assert_eq!(Pointers::<u8>(|_| (), vec![]).iter().len(), 0);
    assert_eq!(Made(Box::new("a"), vec![]).iter().len(), 0);
}
