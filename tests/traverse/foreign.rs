//! Other crates' types: the cargo features, `values`, `with`, `bound`, and what can be searched for.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::Arc;

use chrono::{DateTime, NaiveDate, TimeDelta, Utc};
use fastrand::Rng;
use indexmap::{IndexMap, IndexSet};
use iter_derive::{Searchable, SearchableMut, Step, Traverse, TraverseMut};
use serde_json::{Map, Number, Value, json};
use smallvec::SmallVec;
use smol_str::SmolStr;
use thin_vec::ThinVec;
use uuid::Uuid;

use crate::stack::on_a_small_stack;

/// Has neither trait.
#[derive(PartialEq, Eq, PartialOrd, Ord, Hash, Default)]
struct Opaque(u8);

fn json(random: &mut Rng, height: usize) -> Value {
    let width = random.usize(..4);
    match random.u8(..if height == 0 { 4 } else { 12 }) {
        0 => Value::Null,
        1 => random.bool().into(),
        2 => random.u8(..).into(),
        3 => random.alphabetic().to_string().into(),
        4..8 => (0..width).map(|_| json(random, height - 1)).collect(),
        _ => (0..width).map(|_| (random.alphabetic(), json(random, height - 1))).collect(),
    }
}

fn pointers<'a>(value: &'a Value, here: String, all: &mut Vec<(String, &'a Value)>) {
    all.push((here.clone(), value));
    for (at, inner) in value.as_array().into_iter().flatten().enumerate() {
        pointers(inner, format!("{here}/{at}"), all);
    }
    for (key, inner) in value.as_object().into_iter().flatten() {
        pointers(inner, format!("{here}/{key}"), all);
    }
}

#[test]
fn json_is_walked_as_a_recursion_walks_it() {
    for seed in 0..200 {
        let mut top = json(&mut Rng::with_seed(seed), 6);
        let mut expected = Vec::new();
        pointers(&top, String::new(), &mut expected);
        let (mut walk, mut found) = (top.walk::<Value>().with_path::<String>(), Vec::new());
        while let Some(value) = walk.next() {
            let steps = walk.path().iter().map(|step| match step {
                Step::Key(key) => format!("/{key}"),
                Step::Index(at) => format!("/{at}"),
                Step::Field(name) => format!(".{name}"),
            });
            found.push((steps.collect(), value));
        }
        drop(walk);
        assert_eq!(found, expected);

        let values = || expected.iter().map(|(_, value)| *value);
        assert!(top.walk::<Number>().eq(values().filter_map(Value::as_number)));
        assert!(top.walk::<Map<_, _>>().eq(values().filter_map(Value::as_object)));
        let count = expected.len();
        assert_eq!(top.walk::<Value>().count(), count);
        let mut lent = 0;
        top.walk_mut::<Value>().for_each(|_| lent += 1);
        top.walk_mut::<Value>().bottom_up(|value| {
            assert!(value.walk::<Value>().skip(1).all(Value::is_null));
            (*value, lent) = (Value::Null, lent + 1);
        });
        assert_eq!(lent, 2 * count);
    }
}

#[test]
fn the_keys_of_an_object_are_found_and_not_lent() {
    let mut top = json!({"a": ["b", true]});
    top.walk_mut::<String>().for_each(|text| text.make_ascii_uppercase());
    assert!(top.walk::<str>().eq(["a", "B"]));
}

#[test]
fn plain_values_are_found_and_are_keys() {
    #[derive(Traverse, TraverseMut)]
    struct Log {
        by_id: BTreeMap<Uuid, (DateTime<Utc>, TimeDelta)>,
        by_name: IndexMap<SmolStr, NaiveDate>,
    }

    let (id, name) = (Uuid::from_u128(7), SmolStr::new("a"));
    let mut log = Log {
        by_id: [(id, (DateTime::UNIX_EPOCH, TimeDelta::zero()))].into(),
        by_name: [(name.clone(), NaiveDate::MIN)].into(),
    };
    log.walk_mut::<TimeDelta>().for_each(|delta| *delta += TimeDelta::seconds(2));
    assert!(log.walk::<TimeDelta>().eq([&TimeDelta::seconds(2)]));
    assert!(log.walk::<Uuid>().eq([&id]) && log.walk::<str>().eq(["a"]));

    let mut walk = log.walk::<DateTime<Utc>>().with_path::<Uuid>();
    assert_eq!(walk.next(), Some(&DateTime::UNIX_EPOCH));
    assert_eq!(walk.path(), [Step::Field("by_id"), Step::Key(&id)]);
    let mut walk = log.walk::<NaiveDate>().with_path::<SmolStr>();
    assert_eq!(walk.next(), Some(&NaiveDate::MIN));
    assert_eq!(walk.path(), [Step::Field("by_name"), Step::Key(&name)]);
}

#[test]
fn a_mark_means_the_same_where_a_feature_makes_it_needless() {
    /// Yields what `C` yields, and has no feature.
    struct Unknown<C>(C);

    impl<'a, C> IntoIterator for &'a Unknown<C>
    where
        &'a C: IntoIterator,
    {
        type Item = <&'a C as IntoIterator>::Item;
        type IntoIter = <&'a C as IntoIterator>::IntoIter;

        fn into_iter(self) -> Self::IntoIter {
            self.0.into_iter()
        }
    }

    type Parts = (IndexMap<u8, u8>, IndexSet<u8>, SmallVec<[u8; 1]>, ThinVec<u8>);

    macro_rules! found {
        ($($ty:ty = $value:expr),*) => {{
            #[derive(Traverse)]
            struct Marked($(#[traverse(items)] $ty),*);

            let marked = Marked($($value),*);
            let (mut walk, mut all) = (marked.walk::<u8>().with_path::<u8>(), Vec::new());
            while let Some(n) = walk.next() {
                all.push(format!("{n} {:?}", walk.path()));
            }
            all
        }};
    }

    let (a, b, c, d): Parts = ([(1, 2)].into(), [3].into(), [4].into(), [5, 6].into());
    let known = found!(
        IndexMap<u8, u8> = a.clone(), IndexSet<u8> = b.clone(), SmallVec<[u8; 1]> = c.clone(), ThinVec<u8> = d.clone()
    );
    let unknown = found!(
        Unknown<IndexMap<u8, u8>> = Unknown(a), Unknown<IndexSet<u8>> = Unknown(b),
        Unknown<SmallVec<[u8; 1]>> = Unknown(c), Unknown<ThinVec<u8>> = Unknown(d)
    );
    assert_eq!((known.len(), known), (6, unknown));
}

#[derive(Traverse, TraverseMut, Default)]
enum Deep {
    #[default]
    End,
    Values(#[traverse(values)] BTreeMap<Opaque, Deep>),
    With(#[traverse(with = |(_, below), parts| parts.enter(below))] (Opaque, Box<Deep>)),
    Whole(Box<Whole>),
    Thin(ThinVec<Deep>),
    Small(SmallVec<[Box<Deep>; 1]>),
    Indexed(IndexMap<u8, Deep>),
}

#[derive(Traverse, TraverseMut)]
#[traverse(with = |Whole(_, below), parts| parts.enter(below))]
struct Whole(#[expect(dead_code, reason = "it is there to lack the traits")] Opaque, Deep);

fn walk_deep<'s, T: Searchable<'s> + SearchableMut<'s> + Default>(above: impl Fn(T) -> T) {
    let mut top = (0..50_000).fold(T::default(), |below, _| above(below));
    assert_eq!(top.walk::<T>().count(), 50_001);
    assert_eq!(top.walk::<T>().with_path::<u8>().count(), 50_001);
    assert_eq!(top.walk::<char>().next(), None);
    let mut lent = 0;
    top.walk_mut::<char>().for_each(|_| lent += 1);
    top.walk_mut::<T>().for_each(|_| lent += 1);
    top.walk_mut::<T>().bottom_up(|node| (*node, lent) = (T::default(), lent + 1));
    assert_eq!(lent, 100_002);
}

#[test]
fn no_way_in_needs_stack() {
    on_a_small_stack(|| {
        let ways: [fn(Deep) -> Deep; 6] = [
            |below| Deep::Values([(Opaque(0), below)].into()),
            |below| Deep::With((Opaque(0), below.into())),
            |below| Deep::Whole(Whole(Opaque(0), below).into()),
            |below| Deep::Thin([below].into()),
            |below| Deep::Small([Box::new(below)].into()),
            |below| Deep::Indexed([(0, below)].into()),
        ];
        ways.into_iter().for_each(walk_deep);
        walk_deep(|below| Value::Array(vec![below]));
        walk_deep(|below| Value::Object(Map::from_iter([(String::new(), below)])));
    });
}

#[test]
fn values_is_a_layer_like_the_others() {
    #[derive(Traverse, TraverseMut)]
    struct Layers {
        #[traverse(items, values)]
        optional: Option<IndexMap<Opaque, u8>>,
        #[traverse(values, values)]
        nested: Vec<(u8, BTreeMap<u8, u8>)>,
    }

    let nested = vec![(7, [].into()), (8, [(9, 2)].into())];
    let mut layers = Layers { optional: Some([(Opaque(0), 1)].into()), nested };
    layers.walk_mut::<u8>().for_each(|n| *n *= 10);
    let mut walk = layers.walk::<u8>().with_path::<u8>();
    assert!(walk.by_ref().take(2).eq(&[10, 20]));
    assert_eq!(walk.path(), [Step::Field("nested"), Step::Index(1), Step::Index(0)]);
    assert_eq!(walk.next(), None);
}

#[test]
fn with_states_the_order_and_with_mut_the_other_methods() {
    #[derive(Traverse, TraverseMut)]
    #[traverse(with = |Let { value, name }, parts| { parts.enter(value); parts.enter(name) })]
    struct Let {
        name: u8,
        value: Guarded,
    }

    #[derive(Traverse, TraverseMut)]
    struct Guarded {
        #[traverse(with = |it, parts| parts.enter(&it.0), with_mut = |it, parts| parts.enter(&mut it.0))]
        inner: Opaque,
    }

    let mut top = Let { name: 1, value: Guarded { inner: Opaque(2) } };
    let mut order = Vec::new();
    top.walk_mut::<u8>().for_each(|n| order.push(*n));
    assert_eq!(order, [2, 1]);
    let mut walk = top.walk::<u8>().with_path::<u8>();
    assert_eq!(walk.next(), Some(&2));
    assert_eq!(walk.path(), [Step::Index(0), Step::Field("inner"), Step::Index(0)]);
    assert_eq!((walk.next(), walk.path()), (Some(&1), &[Step::Index(1)][..]));
}

#[test]
fn a_family_may_be_generic_over_a_phase() {
    trait Phase {
        type Name;
    }

    struct Resolved;

    impl Phase for Resolved {
        type Name = u32;
    }

    #[derive(Traverse, TraverseMut)]
    #[traverse(bound(P::Name))]
    enum Expr<P: Phase> {
        Var(P::Name),
        Block(Vec<Stmt<P>>),
    }

    #[derive(Traverse, TraverseMut)]
    #[traverse(bound(P::Name))]
    struct Stmt<P: Phase>(Expr<P>);

    #[derive(Traverse, TraverseMut)]
    #[traverse(bound())]
    struct Id<T>(u32, Marker<T>);
    type Marker<T> = std::marker::PhantomData<T>;

    let mut top = Expr::<Resolved>::Block(vec![Stmt(Expr::Var(1))]);
    top.walk_mut::<u32>().for_each(|name| *name += 1);
    assert!(top.walk::<u32>().eq(&[2]));
    assert!(Id::<Opaque>(3, Marker::default()).walk::<u32>().eq(&[3]));
}

#[test]
fn all_text_is_a_str() {
    #[derive(Traverse)]
    struct Texts<'s>(String, &'s str, Box<str>, Cow<'s, str>, Cow<'s, str>, Rc<str>, Arc<String>);

    let local = String::from("b");
    let owned = Cow::Owned("e".into());
    let texts =
        Texts("a".into(), &local, "c".into(), "d".into(), owned, "f".into(), Arc::new("g".into()));
    assert_eq!(texts.walk::<str>().collect::<String>(), "abcdefg");
}
