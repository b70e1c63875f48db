//! Several fields, enums, modifiers, and the roles that need no mark.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::{Rc, Weak};

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, numbers, script};

#[derive(Aggregate, Clone, Debug)]
#[iterate(name = "back", order = "reverse")]
#[expect(dead_code, reason = "some fields are there to be passed over")]
enum Choice {
    Nothing,
    One(u8),
    Many(Vec<u8>),
    Again {
        items: Vec<u8>,
    },
    Queue(&'static str, VecDeque<u8>),
    Both {
        #[iterate(item)]
        first: u8,
        #[iterate]
        rest: Vec<u8>,
        _note: char,
    },
    #[iterate(skip)]
    Hidden(u64, u64),
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn chains(script in script(), a in numbers(), b in numbers(), c in numbers(), lead: u8) {
        #[derive(Aggregate)]
        struct Alike(#[iterate] Vec<u8>, #[iterate] Vec<u8>, #[iterate] Vec<u8>);
        #[derive(Aggregate)]
        #[iterate(name = "back", order = "reverse")]
        struct Mixed {
            #[iterate(item)] lead: u8,
            #[iterate] a: Vec<u8>,
            #[iterate(skip)] _other: Vec<u8>,
            #[iterate(order = "reverse")] b: VecDeque<u8>,
            #[iterate(items)] guest: Option<u8>,
            #[iterate] c: Box<[u8]>,
        }

        let all = [&a[..], &b, &c].concat();
        in_all_modes!(script.exact, Alike(a.clone(), b.clone(), c.clone()), &all);
        script.cloned(Alike(a.clone(), b.clone(), c.clone()).iter(), &all);

        let guest = a.first().copied();
        let mixed = || Mixed { lead, a: a.clone(), _other: vec![0], b: b.clone().into(), guest, c: c.clone().into() };
        let mut all: Vec<_> = [&lead].into_iter().chain(&a).chain(b.iter().rev()).chain(&guest).chain(&c).collect();
        in_all_modes!(script.exact, mixed(), &all);
        script.cloned(mixed().into_iter(), &all);
        all.reverse();
        in_all_modes!(script.exact, mixed(), &all, back back_mut into_back());
    }

    #[test]
    fn enums(script in script(), items in numbers(), first: u8) {
        let both = Choice::Both { first, rest: items.clone(), _note: 'x' };
        for (choice, mut expected) in [
            (Choice::Nothing, vec![]),
            (Choice::Hidden(1, 2), vec![]),
            (Choice::One(first), vec![first]),
            (Choice::Many(items.clone()), items.clone()),
            (Choice::Again { items: items.clone() }, items.clone()),
            (Choice::Queue("name", items.clone().into()), items.clone()),
            (both, [&[first], &items[..]].concat()),
        ] {
            in_all_modes!(script.exact, choice.clone(), &expected);
            script.cloned(choice.iter(), &expected);
            expected.reverse();
            in_all_modes!(script.exact, choice, &expected, back back_mut into_back());
        }
    }

    #[test]
    fn modifiers_apply_in_the_order_written(script in script(), rows in prop::collection::vec(numbers(), 0..5)) {
        #[derive(Aggregate)]
        struct Shelf(Vec<u8>);
        #[derive(Aggregate)]
        struct Rows {
            #[iterate(order = "reverse", flatten)] outer_reversed: Vec<Vec<u8>>,
            #[iterate(flatten, order = "reverse")] all_reversed: Vec<Box<[u8]>>,
            #[iterate(filter = |row| row.len() > 2, flatten, filter = |n| *n > 99)] filtered: Vec<Vec<u8>>,
            #[iterate(filter = |(k, _)| **k != 1, values, flatten)] by_key: BTreeMap<Box<usize>, Vec<u8>>,
            #[iterate(flatten)] shelves: Vec<Shelf>,
            #[iterate(flatten, flatten)] maybe: Option<Vec<Vec<u8>>>,
        }

        let flat = || rows.iter().flatten();
        let expected: Vec<_> = (rows.iter().rev().flatten())
            .chain(flat().rev())
            .chain(rows.iter().filter(|row| row.len() > 2).flatten().filter(|n| **n > 99))
            .chain(rows.iter().enumerate().filter(|(k, _)| *k != 1).flat_map(|(_, row)| row))
            .chain(flat())
            .chain(flat())
            .collect();
        let value = Rows {
            outer_reversed: rows.clone(),
            all_reversed: rows.iter().cloned().map(Into::into).collect(),
            filtered: rows.clone(),
            by_key: (0..).map(Box::new).zip(rows.clone()).collect(),
            shelves: rows.iter().cloned().map(Shelf).collect(),
            maybe: Some(rows.clone()),
        };
        in_all_modes!(script.both_ends, value, expected);
    }

    #[test]
    fn one_side_of_a_map(script in script(), map in prop::collection::btree_map(any::<u8>(), any::<char>(), 0..12)) {
        #[derive(Aggregate)]
        struct Keys(#[iterate(keys)] BTreeMap<u8, char>);
        #[derive(Aggregate)]
        struct Values<K, V>(#[iterate(values)] BTreeMap<K, V>);

        script.exact(Keys(map.clone()).iter(), &Vec::from_iter(map.keys()));
        script.exact(Keys(map.clone()).into_iter(), &Vec::from_iter(map.keys()));
        in_all_modes!(script.exact, Values(map.clone()), Vec::from_iter(map.values()));
        assert!(!implements!(&mut Keys: IntoIterator));
    }
}

#[test]
fn deref_reaches_through_any_pointer() {
    struct Guard(Vec<u8>);
    impl Deref for Guard {
        type Target = [u8];

        fn deref(&self) -> &[u8] {
            &self.0
        }
    }
    #[derive(Aggregate)]
    struct Pointers<'a> {
        #[iterate(deref)]
        guard: Guard,
        #[iterate(deref)]
        spelled: Rc<BTreeSet<u8>>,
        #[iterate(flatten)]
        implied: Vec<&'a [u8]>,
        #[iterate(flatten, deref)]
        inner: Vec<Guard>,
        #[iterate(values, deref, flatten)]
        by_key: BTreeMap<u8, Guard>,
    }

    let pointers = Pointers {
        guard: Guard(vec![1]),
        spelled: Rc::new([2].into()),
        implied: vec![&[3], &[4]],
        inner: vec![Guard(vec![5])],
        by_key: [(0, Guard(vec![6]))].into(),
    };
    assert!(pointers.iter().copied().eq(1..=6));
}

#[test]
fn a_key_makes_pairs() {
    #[derive(Aggregate)]
    #[iterate(filter = |(key, _)| *key != 'x')]
    struct Entries {
        value: u8,
        #[iterate(key)]
        key: char,
    }

    let mut entries = Entries { key: 'a', value: 1 };
    for (_, value) in &mut entries {
        *value += 1;
    }
    assert!(entries.into_iter().eq([('a', 2)]));
}

#[test]
fn variants_may_mix_owned_and_borrowed_collections() {
    #[derive(Aggregate)]
    enum OwnedFirst<'a, T> {
        Owned(Vec<T>),
        Borrowed(&'a [T]),
    }
    #[derive(Aggregate)]
    #[iterate(filter = |n| *n > 0)]
    enum BorrowedFirst<'a> {
        Borrowed(&'a [u8]),
        Counted(Rc<Vec<u8>>),
        Either(Cow<'a, [u8]>),
        Owned(Vec<u8>),
    }
    #[derive(Aggregate)]
    enum Writable<'a> {
        Borrowed(&'a mut Vec<u8>),
        Owned([u8; 1]),
    }

    assert!(OwnedFirst::Owned(vec![1]).iter().eq(OwnedFirst::Borrowed(&[1]).iter()));
    assert!(!implements!(OwnedFirst<'_, u8>: IntoIterator));
    let all = [
        BorrowedFirst::Borrowed(&[0, 1]),
        BorrowedFirst::Counted(vec![2].into()),
        BorrowedFirst::Either(vec![3].into()),
        BorrowedFirst::Owned(vec![4]),
    ];
    assert!(all.iter().flatten().copied().eq(1..=4));

    let mut numbers = vec![1];
    for mut writable in [Writable::Borrowed(&mut numbers), Writable::Owned([1])] {
        writable.iter_mut().for_each(|n| *n += 1);
        assert!(writable.iter().eq(&[2]));
    }
}

#[test]
fn unmarked_fields_that_cannot_be_meant_are_passed_over() {
    mod json {
        pub struct Value;
    }
    #[derive(Aggregate)]
    struct Value {
        #[iterate]
        items: [u8; Self::SIZE],
        _parent: Weak<Self>,
        _raw: *const Self,
        _make: fn() -> Self,
        _visit: Option<&'static dyn Fn(&Self)>,
        _marker: PhantomData<Self>,
        _namesake: json::Value,
    }
    impl Value {
        const SIZE: usize = 2;
    }
    #[derive(Aggregate)]
    struct Tagged<C, Tag>(PhantomData<Tag>, C, #[iterate(skip)] Vec<u8>);
    #[derive(Aggregate)]
    struct Observers(Vec<Weak<u8>>, u8);

    let value = Value {
        items: [1, 2],
        _parent: Weak::new(),
        _raw: std::ptr::null(),
        _make: || unimplemented!(),
        _visit: None,
        _marker: PhantomData,
        _namesake: json::Value,
    };
    assert!(value.into_iter().eq([1, 2]));
    let tagged = Tagged::<_, ()>(PhantomData, [3], vec![4]);
    assert_eq!((tagged.iter().next(), &tagged.2[..]), (Some(&3), &[4][..]));
    let observers = Observers(vec![Weak::new()], 1);
    assert_eq!(observers.iter().len(), usize::from(observers.1));
}

#[test]
fn a_type_with_drop_is_emptied_and_then_dropped() {
    #[derive(Aggregate)]
    struct Spelled(#[iterate] Vec<u8>, #[iterate(items)] Option<u8>, Rc<()>);
    impl Drop for Spelled {
        fn drop(&mut self) {
            assert!(self.0.is_empty() && self.1.is_none() && Rc::strong_count(&self.2) == 2);
        }
    }
    #[derive(Aggregate)]
    #[iterate(take)]
    #[iterate(name = "back", order = "reverse")]
    enum Taken<C> {
        Set(BTreeSet<u8>),
        Other(#[iterate(items)] C),
    }
    impl<C> Drop for Taken<C> {
        fn drop(&mut self) {}
    }

    let witness = Rc::new(());
    assert!(Spelled(vec![1], Some(2), witness.clone()).into_iter().eq([1, 2]));
    assert_eq!(Rc::strong_count(&witness), 1);
    assert!(Taken::<Vec<u8>>::Set([1, 2].into()).into_back().eq([2, 1]));
    assert!(Taken::Other(vec![3]).into_iter().eq([3]));
}
