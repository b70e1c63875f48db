//! What is entered, what can be searched for, and the marks.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::hash::BuildHasher;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::rc::{Rc, Weak};
use std::sync::Arc;
use std::time::Duration;

use arrayvec::ArrayVec;
use indexmap::{IndexMap, IndexSet};
use iter_derive::{Step, Traverse, TraverseMut};

#[derive(Traverse, TraverseMut, Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Id(u8);

struct Opaque;

fn ids<'s>(value: &impl Traverse<'s>) -> Vec<u8> {
    value.walk::<Id>().map(|id| id.0).collect()
}

#[test]
fn the_containers_of_std() {
    type Alias = Option<Result<Id, ()>>;
    #[derive(Traverse, TraverseMut)]
    struct Owned<'s>(
        Alias,
        (u8, Id, [Id; 1]),
        Box<[Id]>,
        Cow<'s, [Id]>,
        Pin<Box<Id>>,
        &'s mut Id,
        VecDeque<LinkedList<Id>>,
        HashMap<u8, Id>,
        std::ops::Range<Id>,
    );
    #[derive(Traverse, TraverseMut)]
    struct Keyed(
        #[traverse(read_only(keys))] BTreeMap<Id, Id>,
        #[traverse(read_only(keys))] BTreeSet<Id>,
        #[traverse(read_only(keys))] HashSet<Id>,
        #[traverse(read_only(keys))] BinaryHeap<Id>,
    );
    #[derive(Traverse)]
    struct Shared<'s>(Rc<Id>, Arc<[Id]>, &'s [Id]);

    let (borrowed, mut lent) = ([Id(5)], Id(7));
    let mut owned = Owned(
        Some(Ok(Id(1))),
        (0, Id(2), [Id(3)]),
        [Id(4)].into(),
        Cow::Borrowed(&borrowed),
        Box::pin(Id(6)),
        &mut lent,
        [[Id(8)].into()].into(),
        [(0, Id(9))].into(),
        Id(10)..Id(11),
    );
    owned.walk_mut::<String>().for_each(String::clear);
    assert!(ids(&owned).into_iter().eq(1..=11));
    owned.walk_mut::<Id>().for_each(|id| id.0 += 1);
    assert!(ids(&owned).into_iter().eq(2..=12) && borrowed == [Id(5)]);

    let mut keyed = Keyed([(Id(1), Id(2))].into(), [Id(3)].into(), [Id(4)].into(), [Id(5)].into());
    keyed.walk_mut::<Id>().for_each(|id| id.0 = 0);
    assert_eq!(ids(&keyed), [1, 0, 3, 4, 5]);
    assert_eq!(ids(&Shared(Rc::new(Id(1)), [Id(2)].into(), &[Id(3)])), [1, 2, 3]);
    assert_eq!([Id(1), Id(2)][..].walk::<u8>().sum::<u8>(), 3);
}

#[test]
fn plain_values_hold_nothing() {
    type Text<'s> = (&'s str, &'static str, Rc<str>, Arc<String>, Cow<'s, str>, &'s [u8]);

    #[derive(Traverse, TraverseMut)]
    struct Plain<'s>(
        Text<'s>,
        (PathBuf, Option<&'s Path>, Duration, PhantomData<Opaque>, Weak<Opaque>),
        (String, bool, char, f32, i128),
    );

    let text = ("", "", "".into(), Arc::new("a".into()), "b".into(), &[][..]);
    let others = (PathBuf::new(), None, Duration::ZERO, PhantomData, Weak::new());
    let mut plain = Plain(text, others, ("c".into(), true, 'd', 0.5, 6));
    plain.walk_mut::<String>().for_each(|text| text.push('!'));
    assert!(plain.walk::<String>().eq(["a!", "c!"]) && matches!(plain.0.4, Cow::Borrowed(_)));
    assert!(plain.walk::<bool>().eq(&[true]) && plain.walk::<char>().eq(&['d']));
    assert!(plain.walk::<f32>().eq(&[0.5]) && plain.walk::<i128>().eq(&[6]));
    assert_eq!(plain.walk::<u64>().count(), 0);
}

#[test]
fn the_marks() {
    #[derive(Traverse, TraverseMut)]
    enum Marked<'s, Unused, K, S: BuildHasher> {
        All {
            #[traverse(skip)]
            _skipped: (Id, Unused),
            #[traverse(read_only)]
            shared: Rc<Id>,
            #[traverse(items, items)]
            nested: IndexMap<K, ArrayVec<Id, 1>, S>,
            #[traverse(read_only, deref, items)]
            guarded: std::cell::Ref<'s, IndexSet<Id>>,
        },
        #[traverse(skip)]
        Skipped { _id: Id, _opaque: Opaque },
    }

    let set = std::cell::RefCell::new([Id(4)].into());
    let nested = IndexMap::from([(Id(2), [Id(3)].into())]);
    let mut all = Marked::All {
        _skipped: (Id(0), Opaque),
        shared: Id(1).into(),
        nested,
        guarded: set.borrow(),
    };
    all.walk_mut::<Id>().for_each(|id| id.0 *= 10);
    assert_eq!(ids(&all), [1, 2, 30, 4]);
    all = Marked::Skipped { _id: Id(1), _opaque: Opaque };
    assert!(ids(&all).is_empty());
}

#[test]
fn generic_types() {
    trait Phase {
        type Note;
    }
    impl Phase for Opaque {
        type Note = Id;
    }
    #[derive(Traverse, TraverseMut)]
    struct Tree<'s, P: Phase, T = Id, const N: usize = 1> {
        name: &'s str,
        notes: [P::Note; N],
        value: BTreeMap<u8, T>,
        below: Vec<Tree<'s, P, T, N>>,
        last: Option<Box<Self>>,
    }
    #[derive(Traverse, TraverseMut)]
    #[traverse(transparent)]
    struct Spanned<T: ?Sized>(usize, T);

    let text = String::from("a");
    let tree = |id, below| Tree::<Opaque> {
        name: &text,
        notes: [Id(id)],
        value: [].into(),
        below,
        last: None,
    };
    let mut spanned = Spanned(0, tree(1, vec![tree(2, vec![])]));
    spanned.walk_mut::<Tree<Opaque>>().bottom_up(|tree| tree.name = &tree.name[..tree.below.len()]);
    assert!(spanned.walk::<Tree<Opaque>>().map(|tree| tree.name).eq(["a", ""]));
    assert_eq!((ids(&spanned), spanned.walk::<Tree<Opaque, u8>>().count()), (vec![1, 2], 0));
    let tail: &Spanned<[Id]> = &Spanned(0, [Id(1)]);
    assert!(tail.walk::<Id>().eq(&[Id(1)]));
}

#[test]
fn lifetimes_are_kept() {
    #[derive(Traverse, TraverseMut)]
    struct Name<'s>(&'s str);
    #[derive(Traverse, TraverseMut)]
    struct Builtins(Vec<Name<'static>>);
    #[derive(Traverse)]
    struct Scope<'s>(Builtins, Name<'s>);
    #[derive(TraverseMut)]
    struct OnlyMutable(u8);

    fn names<'s>(scope: Scope<'s>) -> Vec<&'s str> {
        scope.walk::<Name<'s>>().map(|name| name.0).collect()
    }
    let mut builtins = Builtins(vec![Name("")]);
    builtins.walk_mut::<Name>().for_each(|name| name.0 = "a");
    assert_eq!(names(Scope(builtins, Name(&String::from("b")))), ["a", "b"]);

    let mut only = OnlyMutable(1);
    only.walk_mut::<OnlyMutable>().for_each(|it| it.0 += 1);
    assert_eq!(only.0, 2);
}

#[test]
fn keys_of_any_kind() {
    macro_rules! last_path {
        ($value:expr, $key:ty, $expected:expr) => {{
            let value = $value;
            let mut walk = value.walk::<bool>().with_path::<$key>();
            walk.next();
            assert_eq!(format!("{:?}", walk.path()), $expected);
        }};
    }
    let text = String::from("k");
    last_path!(BTreeMap::from([(&text[..], true)]), &str, r#"[Key("k")]"#);
    last_path!(vec![(Cow::from(&text), true)], Cow<str>, r#"[Key("k")]"#);
    last_path!(HashMap::from([(Rc::<str>::from("k"), true)]), Rc<str>, r#"[Key("k")]"#);
    last_path!([Box::new((PathBuf::from("k"), true))], PathBuf, r#"[Key("k")]"#);
    last_path!(BTreeMap::from([(Id(1), [Some((2_u8, true))])]), Id, "[Key(Id(1)), Index(0)]");
    last_path!(BTreeMap::from([('a', (true,))]), String, "[Index(0)]");

    let keyed = BTreeMap::from([('a', 'b')]);
    let mut walk = keyed.walk::<char>().with_path::<char>();
    assert_eq!((walk.next(), walk.path()), (Some(&'a'), &[Step::Key(&'a')][..]));
    assert_eq!(format!("{walk:?}"), "Walk { depth: 0, .. }");
}

#[test]
fn a_hasher_needs_no_trait() {
    #[derive(Traverse)]
    struct InClause<S>(#[traverse(items)] IndexSet<Id, S>)
    where
        S: Default + BuildHasher;
    #[derive(Traverse, TraverseMut)]
    struct Unbounded<S>(#[traverse(items)] IndexMap<u8, Id, S>);
    #[derive(Traverse)]
    struct Around<S>(InClause<S>)
    where
        S: BuildHasher + Default;

    assert_eq!(ids(&Around(InClause(IndexSet::from([Id(1)])))), [1]);
    assert_eq!(ids(&Unbounded(IndexMap::from([(0, Id(2))]))), [2]);
}
