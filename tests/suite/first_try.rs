//! Ordinary types need no mark, and the advice of each message leads to what was meant.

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
    struct Project {
        _top: PathBuf,
        files: Vec<PathBuf>,
    }
    #[derive(Aggregate)]
    struct Ring {
        head: usize,
        slots: Vec<usize>,
    }

    assert!(Bill { _total: 3, lines: vec![1, 2] }.into_iter().eq([1, 2]));
    assert!(Post { _title: "t".into(), tags: vec!["a".into()] }.into_iter().eq(["a"]));
    assert_eq!(Project { _top: "/".into(), files: vec![] }.iter().len(), 0);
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
    struct Words<'a, 'b>(
        #[expect(dead_code, reason = "it is left out")] (Word<'a>,),
        Vec<Word<'b>>,
    );

    assert_eq!(Words((Word("a"),), vec![Word("b")]).iter().len(), 1);
}

#[test]
fn the_advice_of_the_errors() {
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

#[test]
#[expect(dead_code, reason = "the fields are there to be left out")]
fn what_can_be_left_out_without_a_mark() {
    type Score = u32;
    type Cached = Option<Vec<u8>>;
    #[derive(Aggregate)]
    struct Game<'a> {
        best: Option<Score>,
        total: Score,
        file: Rc<std::path::Path>,
        cached: Cached,
        rounds: std::ops::Range<u8>,
        chosen: Option<&'a Score>,
        scores: Vec<Score>,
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
    #[derive(Aggregate)]
    struct Vector<Unit>([f32; 2], std::marker::PhantomData<Unit>);

    let file = std::path::Path::new("a").into();
    let game = Game {
        best: None,
        total: 0,
        file,
        cached: None,
        rounds: 0..1,
        chosen: None,
        scores: vec![7],
    };
    assert!(game.iter().eq(&[7]));
    assert_eq!(Person { first: "A".into(), last: "B".into(), nicknames: vec![] }.iter().len(), 0);
    assert!(
        Command { name: "a".into(), aliases: vec!["b".into()], below: vec![] }.iter().eq(["a"])
    );
    assert_eq!(Vector::<()>([1.0, 2.0], std::marker::PhantomData).iter().len(), 2);
}

#[test]
fn what_can_be_a_nodes_item_without_a_mark() {
    type Point = [i8; 2];
    #[derive(Aggregate)]
    struct Region(Point, Vec<Self>);
    #[derive(Aggregate)]
    struct Folder(PathBuf, Vec<Self>);
    #[derive(Aggregate)]
    #[iterate(flatten)]
    struct Chunk(SmallVec<[u8; 2]>, Option<Box<Self>>);

    assert!(Region([1, 2], vec![]).into_iter().eq([[1, 2]]));
    assert_eq!(Folder("a/b".into(), vec![]).iter().count(), 1);
    assert!(Chunk([1, 2].into(), None).into_iter().eq([1, 2]));
}

#[test]
fn two_links_need_no_mark_where_no_view_is_in_order() {
    #[derive(Aggregate)]
    #[iterate(order = "preorder")]
    struct Heading {
        title: char,
        first_child: Option<Box<Self>>,
        next_sibling: Option<Box<Self>>,
    }
    #[derive(Aggregate)]
    struct Section {
        title: char,
        first_child: Option<Box<Self>>,
        #[iterate(next)]
        next_sibling: Option<Box<Self>>,
    }

    macro_rules! outline {
        ($name:ident) => {{
            let leaf =
                |title| Some(Box::new($name { title, first_child: None, next_sibling: None }));
            $name { title: 'a', first_child: leaf('b'), next_sibling: leaf('c') }
                .iter()
                .collect::<String>()
        }};
    }
    assert_eq!([outline!(Heading), outline!(Section)], ["abc"; 2]);
}

#[test]
fn a_way_back_may_stand_behind_an_alias() {
    type Link = Option<Rc<Car>>;
    #[derive(Aggregate)]
    struct Car {
        #[iterate(item)]
        load: u8,
        prev: Link,
        #[iterate(next)]
        next: Link,
    }

    let car = |load| Some(Rc::new(Car { load, prev: None, next: None }));
    let middle = Car { load: 2, prev: car(1), next: car(3) };
    assert!(middle.iter().eq(&[2, 3]) && middle.prev.is_some());
}

#[test]
#[expect(dead_code, reason = "the fields are there to be left out")]
fn a_question_asks_nothing_of_lifetimes() {
    #[derive(Aggregate)]
    struct Labels<'a> {
        title: Option<&'static str>,
        all: Vec<&'a str>,
    }
    #[derive(Aggregate)]
    struct Chained<'a> {
        #[iterate(item)]
        text: &'a str,
        prev: Option<&'static crate::first_try::Empty>,
        next: Option<&'a Self>,
    }

    assert_eq!(Labels { title: None, all: vec!["a"] }.iter().len(), 1);
    assert_eq!(Chained { text: "a", prev: None, next: None }.iter().count(), 1);
}

struct Empty;
