//! What generic types ask of their parameters, and the marks that stand for a whole type or variant.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{BuildHasher, RandomState};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicU8;

use chrono::{DateTime, TimeZone, Utc};
use indexmap::{IndexMap, IndexSet};
use iter_derive::{Step, Traverse, TraverseMut};
use smallvec::{Array, SmallVec};

#[derive(Hash, PartialEq, Eq)]
struct Opaque;

fn bumped<'s>(mut value: impl TraverseMut<'s>) -> Vec<u8> {
    let mut seen = Vec::new();
    value.walk_mut::<u8>().for_each(|n| seen.push(*n + 1));
    seen
}

#[test]
fn a_declared_clone_is_all_that_an_rc_needs() {
    #[derive(TraverseMut, Clone)]
    #[expect(clippy::redundant_allocation, reason = "a pointer in a pointer is one of the cases")]
    enum Expr<T: Clone> {
        Literals(Rc<T>, Vec<Arc<Box<T>>>, Rc<[T]>),
        Block(Rc<Stmt<T>>),
    }
    #[derive(TraverseMut, Clone)]
    #[traverse(copy_on_write)]
    struct Stmt<T: Clone>(Expr<T>);

    fn generic<T: for<'s> TraverseMut<'s> + Clone + 'static>(it: T) -> [Vec<u8>; 2] {
        let literals =
            Expr::Literals(Rc::new(it.clone()), vec![Arc::new(Box::new(it.clone()))], [].into());
        [bumped(Expr::Block(Rc::new(Stmt(literals)))), bumped(Rc::new(it))]
    }
    assert_eq!(generic(1_u8), [vec![2, 2], vec![2]]);
}

#[test]
fn without_it_the_target_may_be_anything_that_can_be_entered() {
    #[derive(TraverseMut)]
    struct Shared<T: ?Sized>(u8, Arc<T>);
    #[derive(TraverseMut)]
    #[traverse(bound(T))]
    struct Listed<T>(Rc<T>);

    assert_eq!(bumped(Shared(1, Arc::new(Box::new(AtomicU8::new(0))))), [2]);
    assert_eq!(bumped(Shared::<str>(1, "text".into())), [2]);
    assert_eq!(bumped(Listed(Rc::new(1_u8))), [2]);
}

#[test]
fn bound_replaces_what_is_inferred() {
    #[derive(TraverseMut)]
    #[traverse(bound(Vec<Rc<T>>))]
    enum Expr<T> {
        Literals(Vec<Rc<T>>),
        Block(Box<Stmt<T>>),
    }
    #[derive(TraverseMut)]
    #[traverse(bound(Vec<Rc<T>>))]
    struct Stmt<T>(Expr<T>);

    assert_eq!(bumped(Expr::Block(Box::new(Stmt(Expr::Literals(vec![Rc::new(1_u8)]))))), [2]);
}

#[test]
fn the_types_of_features_take_parameters() {
    #[derive(Traverse, TraverseMut)]
    struct All<K, V, S, Z: TimeZone, A: Array> {
        map: IndexMap<K, Vec<V>, S>,
        set: Option<IndexSet<K, S>>,
        at: Vec<DateTime<Z>>,
        few: SmallVec<A>,
    }
    #[derive(TraverseMut)]
    enum Value<K> {
        Number(u8),
        Map(IndexMap<K, Self>),
    }

    fn all<K: std::hash::Hash + Eq>(key: K) -> All<K, u8, RandomState, Utc, [u8; 1]> {
        let at = vec![DateTime::UNIX_EPOCH];
        All { map: [(key, vec![1])].into(), set: None, at, few: [2].into() }
    }
    assert_eq!(bumped(all(Opaque)), [2, 3]);
    assert!(all(0_u8).walk::<u8>().eq(&[0, 1, 2]));
    assert_eq!(bumped(Value::Map([(Opaque, Value::Number(1))].into())), [2]);
}

#[test]
fn a_hasher_behind_a_pointer_needs_no_trait() {
    #[derive(Traverse)]
    struct Hashed<T, H>(T, #[traverse(skip)] H);
    #[derive(Traverse)]
    struct Ids<H: BuildHasher>(Hashed<u8, Arc<H>>);

    assert!(Ids(Hashed(1, Arc::new(RandomState::new()))).walk::<u8>().eq(&[1]));
}

#[test]
fn a_skipped_type_holds_nothing_and_is_found() {
    #[derive(Traverse, TraverseMut, Clone)]
    #[traverse(skip, copy_on_write)]
    struct Env<T>(RefCell<Vec<T>>, u8);
    #[derive(Traverse, TraverseMut)]
    struct Body(Rc<Env<Rc<Opaque>>>, u8);

    let env = Rc::new(Env(RefCell::default(), 7));
    let mut body = Body(env.clone(), 1);
    assert_eq!((body.walk::<Env<Rc<Opaque>>>().count(), bumped(&mut body)), (1, vec![2]));
    assert!(Rc::ptr_eq(&env, &body.0) && env.0.borrow().is_empty());
    body.walk_mut::<Env<Rc<Opaque>>>().for_each(|env| env.1 = 8);
    assert_eq!((env.1, body.0.1), (7, 8));
}

#[test]
fn with_on_a_variant_speaks_for_that_one() {
    #[derive(Traverse, TraverseMut)]
    enum Piece<T> {
        One(T),
        #[traverse(with = |it, parts| match it {
            Self::Swapped { a, b, .. } => { parts.enter(b); parts.enter(a) }
            _ => unreachable!("it is called for its own variant"),
        })]
        Swapped {
            a: Box<Self>,
            b: T,
            _cell: RefCell<u8>,
        },
    }

    let piece = Piece::Swapped { a: Box::new(Piece::One(1_u8)), b: 2, _cell: RefCell::new(9) };
    let mut walk = piece.walk::<u8>().with_path::<char>();
    assert_eq!((walk.nth(1), walk.path()), (Some(&1), &[Step::Index(1)][..]));
    drop(walk);
    assert_eq!(bumped(piece), [3, 2]);
}

#[test]
fn read_only_keys_leaves_the_keys_to_walk() {
    #[derive(Traverse, TraverseMut, PartialEq, Eq, PartialOrd, Ord)]
    struct Id(u8);
    #[derive(Traverse, TraverseMut)]
    struct Unit<K> {
        #[traverse(read_only(keys))]
        sizes: BTreeMap<Id, u8>,
        #[traverse(values)]
        said: BTreeMap<Id, u8>,
        plain: BTreeMap<(String, u16), Id>,
        #[traverse(read_only(keys))]
        unknown: BTreeSet<K>,
    }

    let unit = Unit::<u8> {
        sizes: [(Id(1), 2)].into(),
        said: [(Id(3), 4)].into(),
        plain: BTreeMap::new(),
        unknown: BTreeSet::new(),
    };
    assert!(unit.walk::<u8>().eq(&[1, 2, 4]));
    assert_eq!(bumped(unit), [3, 5]);
}

#[test]
fn a_weak_lives_until_the_walk_comes_to_its_target() {
    #[derive(TraverseMut, Clone)]
    #[traverse(copy_on_write)]
    struct Dir(u8, Vec<Rc<Dir>>);

    let dirs = [1, 2].map(|n| Rc::new(Dir(n, vec![])));
    let weak = dirs.each_ref().map(Rc::downgrade);
    let mut top = Dir(0, dirs.into());
    let mut walk = top.walk_mut::<u8>();
    for alive in [[true, true], [false, true], [false, false]] {
        assert!(walk.next().is_some());
        assert_eq!(weak.each_ref().map(|it| it.strong_count() > 0), alive);
    }
}

#[test]
fn shared_json_is_copied_only_for_what_it_can_hold() {
    let json = Arc::new(serde_json::json!({"a": [true, "text", 1]}));
    let mut held = (json.clone(), Arc::new(json.as_object().unwrap().clone()));
    let map = held.1.clone();
    assert_eq!(bumped(&mut held), [0; 0]);
    assert!(Arc::ptr_eq(&json, &held.0) && Arc::ptr_eq(&map, &held.1));
    held.walk_mut::<bool>().for_each(|it| *it = false);
    held.walk_mut::<String>().for_each(String::clear);
    assert_eq!(*held.0, serde_json::json!({"a": [false, "", 1]}));
    assert!(json.walk::<str>().eq(["a", "text"]));
}

#[test]
fn a_pointer_keeps_its_bound_beside_a_type_that_mentions_it() {
    #[derive(Traverse, TraverseMut)]
    struct Call<'a, T: 'static>(Rc<T>, std::borrow::Cow<'a, [Rc<T>]>);

    #[derive(Traverse, TraverseMut, Clone)]
    #[traverse(copy_on_write)]
    struct Name<T>(#[traverse(skip)] T, u8);
    #[derive(Traverse, TraverseMut)]
    struct Spanned<T>(T);
    #[derive(Traverse, TraverseMut)]
    #[traverse(bound())]
    struct Item<T>(Spanned<Rc<Name<T>>>);

    assert_eq!(bumped(Call(Rc::new(1_u8), vec![Rc::new(2)].into())), [2, 3]);
    assert_eq!(bumped(Item(Spanned(Rc::new(Name('a', 1))))), [2]);
}

#[test]
fn two_fields_may_differ_in_a_lifetime_alone() {
    use std::borrow::Cow;
    #[derive(Traverse, TraverseMut)]
    struct Row<'a, T: Clone + 'static>(Cow<'a, [T]>, Cow<'static, [T]>);

    assert_eq!(bumped(Row(Cow::Borrowed(&[1_u8]), Cow::Borrowed(&[2]))), [2, 3]);
}

#[test]
fn a_hasher_inside_one_of_the_types_of_std_is_entered() {
    use std::hash::{BuildHasher, DefaultHasher};
    #[derive(Traverse, TraverseMut)]
    struct Seed(u8);
    impl BuildHasher for Seed {
        type Hasher = DefaultHasher;
        fn build_hasher(&self) -> DefaultHasher {
            DefaultHasher::new()
        }
    }
    #[derive(Traverse, TraverseMut)]
    struct Tried<H: BuildHasher>(Result<Box<H>, String>);
    #[derive(Traverse, TraverseMut)]
    struct Third<H: BuildHasher>((char, char, H));
    #[derive(Traverse, TraverseMut)]
    struct Values<H: BuildHasher>(IndexMap<char, H>);

    assert_eq!(bumped(Values([('a', Seed(1))].into())), [2]);
    assert_eq!(bumped(Tried(Ok(Box::new(Seed(1))))), [2]);
    assert_eq!(bumped(Third(('a', 'b', Seed(1)))), [2]);
}
