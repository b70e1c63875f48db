//! `leaf`, and std's plain values as what is searched for.

#![deny(warnings)]

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap, VecDeque};
use std::ffi::{CString, OsString};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, SystemTime};

use iter_derive::{AnyOf, LeafOf, Searchable, SearchableMut, Step, Traverse, TraverseMut};
use la_arena::{Arena, Idx};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::stack::on_a_small_stack;

/// It stands for another crate's type, and has none of our traits.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Name(u8);

fn names<'s>(value: &impl Traverse<'s>) -> Vec<u8> {
    value.walk::<LeafOf<Name>>().map(|name| name.0).collect()
}

type Names = Vec<Name>;

#[test]
fn through_each_layer() {
    macro_rules! field {
        ($ty:ty $([$($marks:tt)*])? = $value:expr) => {{
            #[derive(Traverse, TraverseMut)]
            struct Holder(#[traverse($($($marks)*,)? leaf)] $ty);

            let mut holder = Holder($value);
            assert_eq!(names(&holder), [1]);
            holder.walk_mut::<LeafOf<Name>>().for_each(|name| name.0 += 1);
            assert_eq!(names(&holder), [2]);
        }};
    }
    field!(Name = Name(1));
    field!(Option<Box<Name>> = Some(Box::new(Name(1))));
    field!([Vec<Option<Name>>; 1] = [vec![None, Some(Name(1))]]);
    field!(Box<[Name]> = [Name(1)].into());
    field!(std::collections::VecDeque<Rc<Name>> = VecDeque::from([Rc::new(Name(1))]));
    field!(Arc<[Name]> = [Name(1)].into());
    field!(Cow<'static, [Name]> = Cow::Borrowed(&[Name(1)]));
    field!(HashMap<u8, Vec<Name>> = [(7, vec![Name(1)])].into());
    field!(BTreeMap < Name, Option < Name >> [values] = [(Name(7), Some(Name(1)))].into());
    field!(Vec<(Name, Box<Name>)> [values] = vec![(Name(7), Box::new(Name(1)))]);
    field!(Result < Name, Name > [items] = Ok(Name(1)));
    field!(Names[items] = vec![Name(1)]);
    field!(Option<slab::Slab<Name>> [items, items] = Some([(3, Name(1))].into_iter().collect()));
}

#[test]
fn what_is_not_spelled_as_a_layer_is_the_leaf() {
    #[derive(Traverse)]
    struct Holder(#[traverse(leaf(whole))] Names, #[traverse(leaf)] Vec<Box<dyn Fn() -> u8>>);

    let holder = Holder(vec![Name(1)], vec![Box::new(|| 2)]);
    assert_eq!((names(&holder).len(), holder.walk::<LeafOf<Names>>().count()), (0, 1));
    assert!(holder.walk::<LeafOf<Box<dyn Fn() -> u8>>>().map(|call| call()).eq([2]));
}

#[test]
fn keys_are_entered_and_stand_in_the_path() {
    #[derive(Traverse)]
    struct Scope<K> {
        #[traverse(leaf)]
        names: BTreeMap<K, Vec<Name>>,
    }

    let scope = Scope { names: [('a', vec![Name(1), Name(2)])].into() };
    let mut walk = scope.walk::<LeafOf<Name>>().with_path::<char>();
    assert_eq!(format!("{:?}", walk.nth(1)), "Some(Name(2))");
    assert_eq!(walk.path(), [Step::Field("names"), Step::Key(&'a'), Step::Index(1)]);
    assert!(scope.walk::<char>().eq(&['a']));
}

#[test]
fn a_shared_pointer_is_copied_only_on_the_way_to_what_is_sought() {
    #[derive(Traverse, TraverseMut)]
    struct Holder<T>(u8, #[traverse(leaf)] Rc<T>);

    let kept = Rc::new(Name(1));
    let mut holder = Holder(0, kept.clone());
    holder.walk_mut::<u8>().for_each(|n| *n += 1);
    assert!(Rc::ptr_eq(&kept, &holder.1));
    holder.walk_mut::<LeafOf<Name>>().for_each(|name| **name = Name(2));
    assert_eq!((kept.0, holder.1.0), (1, 2));
}

#[test]
fn sets_references_parameters_and_closures() {
    #[derive(Traverse, TraverseMut)]
    #[traverse(transparent)]
    struct Mixed<'s, T, Inner> {
        #[traverse(leaf, read_only(keys))]
        set: BTreeSet<T>,
        #[traverse(leaf, read_only)]
        borrowed: &'s [T],
        #[traverse(leaf)]
        lent: &'s mut T,
        #[traverse(with = |(_, name), parts| parts.enter(name as &LeafOf<Name>))]
        #[traverse(with_mut = |(_, name), parts| parts.enter(name as &mut LeafOf<Name>))]
        pair: (u8, Name),
        inner: Inner,
    }

    let (mut lent, text) = (Name(3), String::from("borrows"));
    let mut mixed = Mixed {
        set: [Name(1)].into(),
        borrowed: &[Name(2)],
        lent: &mut lent,
        pair: (0, Name(4)),
        inner: &*text,
    };
    mixed.walk_mut::<LeafOf<Name>>().for_each(|name| name.0 *= 10);
    assert_eq!(names(&mixed), [1, 2, 30, 40]);
}

#[derive(Clone, Debug, Traverse, TraverseMut)]
enum Expr {
    Var(#[traverse(leaf)] Name),
    Stored(#[traverse(leaf)] Idx<Self>),
    Call {
        #[traverse(leaf)]
        path: Vec<Name>,
        args: Vec<Expr>,
        #[traverse(leaf)]
        label: Option<Name>,
    },
}

fn by_recursion(expr: &Expr) -> Vec<u8> {
    match expr {
        Expr::Var(name) => vec![name.0],
        Expr::Stored(_) => Vec::new(),
        Expr::Call { path, args, label } => {
            let (path, label) = (path.iter().map(|it| it.0), label.iter().map(|it| it.0));
            path.chain(args.iter().flat_map(by_recursion)).chain(label).collect()
        }
    }
}

fn exprs() -> impl Strategy<Value = Expr> {
    let name = || any::<u8>().prop_map(Name);
    name().prop_map(Expr::Var).prop_recursive(5, 40, 4, move |expr| {
        (
            prop::collection::vec(name(), 0..7),
            prop::collection::vec(expr, 0..4),
            prop::option::of(name()),
        )
            .prop_map(|(path, args, label)| Expr::Call { path, args, label })
    })
}

proptest! {
    #![proptest_config(Config { cases: 64, rng_seed: RngSeed::Fixed(1994), failure_persistence: None, ..Config::default() })]

    #[test]
    fn every_way_to_walk_agrees_with_recursion(mut expr in exprs(), steps in 0..6_usize) {
        let all = by_recursion(&expr);
        prop_assert_eq!(&names(&expr), &all);
        let mut walk = expr.walk::<LeafOf<Name>>();
        let mut seen = Vec::from_iter(walk.by_ref().take(steps).map(|name| name.0));
        walk.clone().for_each(|name| seen.push(name.0));
        drop(walk);
        prop_assert_eq!(&seen, &all);

        let (mut lent, mut upwards) = (Vec::new(), Vec::new());
        let mut walk = expr.walk_mut::<LeafOf<Name>>();
        while let Some(name) = walk.next() {
            lent.push(name.0);
        }
        drop(walk);
        expr.walk_mut::<LeafOf<Name>>().bottom_up(|name| upwards.push(name.0));
        prop_assert_eq!([&lent, &upwards], [&all; 2]);
    }
}

#[test]
fn in_any_of_and_at_any_depth() {
    #[derive(AnyOf)]
    enum Part<'a> {
        Expr(&'a mut Expr),
        Name(&'a mut LeafOf<Name>),
        Link(&'a mut LeafOf<Idx<Expr>>),
    }

    let counts = on_a_small_stack(|| {
        let mut arena = Arena::new();
        let [old, new] = [1, 2].map(|n| arena.alloc(Expr::Var(Name(n))));
        let call = |inner, _| Expr::Call { path: vec![Name(0)], args: vec![inner], label: None };
        let (mut expr, mut calls) = ((0..50_000).fold(Expr::Stored(old), call), 0);
        Part::walk(&mut expr).bottom_up(|part| match part {
            Part::Expr(expr) => calls += usize::from(matches!(expr, Expr::Call { .. })),
            Part::Name(name) => name.0 = 1,
            Part::Link(link) => **link = new,
        });
        assert!(expr.walk::<LeafOf<Idx<Expr>>>().map(|link| **link).eq([new]));
        let ones = names(&expr).into_iter().filter(|n| *n == 1).count();
        // Its own `Drop` would recurse.
        std::mem::forget(expr);
        [calls, ones]
    });
    assert_eq!(counts, [50_000; 2]);
}

#[test]
fn paths_durations_and_addresses_need_no_mark() {
    fn replace<T>(old: T, new: T)
    where
        T: Clone + PartialEq + Searchable<'static> + SearchableMut<'static>,
    {
        let mut value = ('a', vec![Some(old)]);
        value.walk_mut::<T>().for_each(|it| *it = new.clone());
        assert!(value.walk::<T>().eq([&new]));
    }
    let (four, six) = (Ipv4Addr::LOCALHOST, Ipv6Addr::LOCALHOST);
    replace(PathBuf::new(), "a".into());
    replace(OsString::new(), "a".into());
    replace(CString::default(), c"a".into());
    replace(Duration::ZERO, Duration::MAX);
    replace(SystemTime::UNIX_EPOCH, SystemTime::UNIX_EPOCH + Duration::from_secs(1));
    replace(IpAddr::from(four), six.into());
    replace(Ipv4Addr::BROADCAST, four);
    replace(Ipv6Addr::UNSPECIFIED, six);
    replace(SocketAddr::from((four, 1)), (six, 2).into());
    replace(SocketAddrV4::new(four, 1), SocketAddrV4::new(four, 2));
    replace(SocketAddrV6::new(six, 1, 0, 0), SocketAddrV6::new(six, 2, 0, 0));
}
