//! A walk passes over the types that cannot hold what it seeks. `tests/families.rs` has random families.

use std::borrow::{Borrow, Cow};
use std::cell::Cell;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::ops::Deref;
use std::rc::Rc;

use iter_derive::{AnyOf, LeafOf, Traverse, TraverseMut};

#[derive(Traverse, TraverseMut, Clone, Default)]
#[traverse(copy_on_write)]
struct Gem(u8);

/// Counts how often it is entered.
struct Watched<T>(T, Cell<u32>);

impl<T> Deref for Watched<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.1.set(self.1.get() + 1);
        &self.0
    }
}

#[test]
fn what_cannot_hold_the_sought_type_is_not_entered() {
    #[derive(Traverse)]
    struct Recursive(#[traverse(deref)] Watched<char>, Vec<Self>);

    #[derive(Traverse)]
    struct Flat(#[traverse(deref)] Watched<char>);

    #[derive(Clone, Copy, AnyOf)]
    enum Either<'a> {
        Gem(&'a Gem),
        Letter(&'a char),
    }

    let watched = || Watched('a', Cell::new(0));
    let all = (Recursive(watched(), vec![]), Box::new(Flat(watched())), Gem(1));
    let visits = || all.0.0.1.get() + all.1.0.1.get();
    assert_eq!((all.walk::<Gem>().count(), all.walk::<u8>().last(), visits()), (1, Some(&1), 0));
    assert!(all.walk::<Gem>().nth(1).is_none() && visits() == 0);

    let found = Either::walk(&all).map(|found| match found {
        Either::Gem(gem) => char::from(b'0' + gem.0),
        Either::Letter(letter) => *letter,
    });
    assert_eq!((found.collect::<String>(), visits()), ("aa1".to_owned(), 2));
}

#[test]
fn nor_is_it_copied() {
    let shared = Rc::new(Gem(1));
    let mut all = (Rc::clone(&shared), 'a');
    all.walk_mut::<char>().for_each(char::make_ascii_uppercase);
    assert!(all.1 == 'A' && Rc::ptr_eq(&all.0, &shared));
}

#[test]
fn the_owned_form_of_a_cow_may_hold_more() {
    #[derive(TraverseMut)]
    struct Part;

    #[derive(TraverseMut)]
    struct Whole(Part, Gem);

    impl Borrow<Part> for Whole {
        fn borrow(&self) -> &Part {
            &self.0
        }
    }

    impl ToOwned for Part {
        type Owned = Whole;

        fn to_owned(&self) -> Whole {
            Whole(Self, Gem(7))
        }
    }

    let mut parts = Box::new(vec![Cow::Borrowed(&Part)]);
    assert_eq!(parts.walk_mut::<Gem>().next().map(|gem| gem.0), Some(7));
}

#[test]
fn a_leaf_is_what_the_compiler_finds_behind_a_namesake() {
    /// Holds other things than its parameter says.
    struct Vec<T>([u16; 1], PhantomData<T>);

    impl<'a, T> IntoIterator for &'a Vec<T> {
        type Item = &'a u16;
        type IntoIter = std::slice::Iter<'a, u16>;

        fn into_iter(self) -> Self::IntoIter {
            self.0.iter()
        }
    }

    #[derive(Traverse)]
    struct Odd(#[traverse(leaf)] Vec<bool>);

    assert_eq!(Box::new(Odd(Vec([3], PhantomData))).walk::<LeafOf<u16>>().count(), 1);
}

#[test]
fn json_holds_its_values_and_keys() {
    let json = serde_json::json!([{ "a": true, "b": 1 }]);
    let mut object = Box::new(json[0].as_object().unwrap().clone());
    let mut json = Box::new(json);
    assert_eq!([json.walk::<bool>().count(), json.walk::<str>().count()], [1, 2]);
    assert_eq!([object.walk::<serde_json::Number>().count(), object.walk::<str>().count()], [1, 2]);
    assert!(json.walk_mut::<bool>().next().is_some() && object.walk_mut::<bool>().next().is_some());
}

#[test]
#[should_panic = "would leave those values stale"]
fn keys_that_are_sought_are_still_refused() {
    #[derive(TraverseMut)]
    struct Table<K>(BTreeMap<K, u8>);

    Box::new(Table([('a', 1)].into())).walk_mut::<char>().for_each(|_| {});
}

#[test]
fn a_family_that_is_too_large_to_survey_is_entered() {
    #[derive(Traverse, Default)]
    struct Tens<T>([T; 1], [T; 2], [T; 3], [T; 4], [T; 5], [T; 6], [T; 7], [T; 8], [T; 9], [T; 10]);

    #[derive(Traverse, Default)]
    struct Tag<const N: u8, T>(Option<T>);

    macro_rules! wide {
        ($($n:literal)*) => {
            #[derive(Traverse, Default)]
            struct Wide($(Option<Tens<Tag<$n, u8>>>,)* Tag<0, Tag<0, Tag<0, Tag<0, Gem>>>>);
        };
    }
    wide!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24);

    let mut wide = Box::<Wide>::default();
    wide.24 = Tag(Some(Tag(Some(Tag(Some(Tag(Some(Gem(1)))))))));
    assert_eq!(wide.walk::<Gem>().count(), 1);
}
