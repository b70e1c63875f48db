//! What `walk_mut` cannot change, and may pass over without a mark since it is not searched for.
//!
//! `tests/ui/built` has the searches that are refused.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::RangeInclusive;
use std::panic::catch_unwind;
use std::rc::Rc;

use iter_derive::{AnyOf, Traverse, TraverseMut};

type Names = BTreeSet<String>;

#[derive(Traverse, TraverseMut)]
struct Module<'s> {
    size: u8,
    names: Names,
    lines: RangeInclusive<u32>,
    path: &'s String,
    by_letter: HashMap<(char, Option<u16>), u8>,
    json: Rc<serde_json::Value>,
}

#[derive(AnyOf)]
enum Small<'a> {
    Byte(&'a mut u8),
    Flag(&'a mut bool),
}

#[test]
fn a_search_for_another_type_needs_no_mark() {
    let path = String::new();
    let by_letter = [(('a', None), 2)].into();
    let mut module = Module {
        size: 1,
        names: [].into(),
        lines: 0..=1,
        path: &path,
        by_letter,
        json: Rc::new(true.into()),
    };
    module.walk_mut::<u8>().for_each(|n| *n *= 10);
    Small::walk(&mut module).for_each(|small| match small {
        Small::Byte(n) => *n += 1,
        Small::Flag(flag) => *flag = false,
    });
    assert!(module.walk::<u8>().eq(&[11, 21]) && module.walk::<bool>().eq(&[false]));
}

#[test]
fn the_mark_covers_all_that_cannot_be_changed() {
    #[derive(Traverse, TraverseMut)]
    struct Hunk<'s>(
        #[traverse(read_only(keys))] (RangeInclusive<u32>, &'s u32, BTreeMap<u32, u32>),
    );

    let mut hunk = Hunk((1..=2, &3, [(4, 5)].into()));
    hunk.walk_mut::<u32>().for_each(|n| *n *= 10);
    assert!(hunk.walk::<u32>().eq(&[1, 2, 3, 4, 50]));
}

#[test]
fn a_search_for_the_keys_of_a_generic_map_panics() {
    #[derive(TraverseMut)]
    struct Table<K, V>(BTreeMap<K, V>);

    let mut table = Table([('a', 1_u8)].into());
    assert_eq!(table.walk_mut::<u8>().next(), Some(&mut 1));
    let search = move || table.walk_mut::<char>().for_each(|_| ());
    let message = catch_unwind(std::panic::AssertUnwindSafe(search)).unwrap_err();
    let message = message.downcast::<String>().unwrap();
    assert!(message.starts_with("`Table.0`") && message.contains("read_only(keys)"));
}

#[test]
fn a_skipped_type_is_not_copied_by_a_search_for_another() {
    #[derive(TraverseMut, Clone)]
    #[traverse(skip)]
    struct Schema;
    #[derive(TraverseMut)]
    struct Row(u8, Rc<Schema>);

    let schema = Rc::new(Schema);
    let mut row = Row(1, Rc::clone(&schema));
    row.walk_mut::<u8>().for_each(|n| *n += 1);
    assert!(row.0 == 2 && Rc::ptr_eq(&row.1, &schema));
}
