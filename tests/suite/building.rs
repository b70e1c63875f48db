//! `extend`, `from_iter` and `retain`, against the collections' own.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};

use indexmap::{IndexMap, IndexSet};
use iter_derive::Aggregate;
use proptest::prelude::*;
use smallvec::SmallVec;

use crate::laws::{config, numbers};

/// Builds, extends and thins a wrapper, whose default view hides everything.
macro_rules! agrees {
    ($($ty:ty),*; $first:expr, $more:expr, $keep:expr, $model:expr) => {$({
        #[derive(Aggregate)]
        #[iterate(extend, from_iter, retain, filter = |_| false)]
        struct Wrapper(#[iterate] $ty, String);

        let mut wrapper: Wrapper = $first.iter().copied().collect();
        wrapper.extend($more.iter().copied());
        wrapper.retain($keep);
        let all: $ty = $first.iter().chain(&$more).copied().collect();
        assert_eq!((wrapper.0, wrapper.1), (all.into_iter().filter($model).collect::<$ty>(), String::new()));
    })*};
}

type List = LinkedList<u8>;
type Stock = BTreeMap<u8, u8>;

proptest! {
    #![proptest_config(config(128))]

    #[test]
    fn sequences_and_sets(first in numbers(), more in numbers()) {
        agrees!(
            Vec<u8>, VecDeque<u8>, LinkedList<u8>, List, SmallVec<[u8; 2]>, BTreeSet<u8>, HashSet<u8>, IndexSet<u8>;
            first, more, |n| *n > 99, |n| *n > 99
        );
    }

    #[test]
    fn maps(first in any::<[(u8, u8); 5]>(), more in any::<[(u8, u8); 3]>()) {
        agrees!(BTreeMap<u8, u8>, HashMap<u8, u8>, Stock, IndexMap<u8, u8>; first, more, |(k, v)| k < v, |(k, v)| k < v);
    }
}

#[test]
fn retain_goes_by_the_collection_and_not_by_its_name() {
    mod renamed {
        pub use indexmap::IndexMap as HashMap;
        #[derive(iter_derive::Aggregate)]
        #[iterate(retain)]
        pub struct Stock<K>(pub HashMap<K, u8>);
    }
    type Table = IndexMap<u8, u8>;
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct SortedMap<K, V>(BTreeMap<K, V>);
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Nested(SortedMap<u8, u8>);
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Aliased(#[iterate(values)] Table);

    let pairs = [(1, 0), (2, 3)];
    let (mut stock, mut nested) = (renamed::Stock(pairs.into()), Nested(SortedMap(pairs.into())));
    let mut aliased = Aliased(pairs.into());
    stock.retain(|(key, value)| key < value);
    nested.retain(|(key, value)| key < value);
    aliased.retain(|value| *value > 0);
    assert!(stock.into_iter().chain(nested).eq([(2, 3); 2]) && aliased.into_iter().eq([3]));
}

#[test]
fn generic_types_get_the_bounds_that_they_need() {
    #[derive(Aggregate)]
    #[iterate(extend, from_iter, retain)]
    struct Values<K, V, Extra>(#[iterate(values)] BTreeMap<K, V>, Extra);
    #[derive(Aggregate)]
    #[iterate(extend, retain)]
    struct Any<C>(Box<C>);

    let mut values: Values<_, _, u8> = [(1, 'a'), (2, 'b')].into_iter().collect();
    values.retain(char::is_ascii_lowercase);
    values.retain(|value| *value != 'a');
    assert_eq!((Vec::from_iter(&values), values.1), (vec![&'b'], 0));

    let mut any = Any(Box::new(vec![1]));
    any.extend(&[2, 3]);
    any.retain(|n| *n != 2);
    assert!(any.into_iter().eq([1, 3]));
}

/// A collection of another crate's that yields `$item`, and whose `retain` takes `$args`.
macro_rules! foreign {
    ($name:ident<$lifetime:lifetime, $ty:ident>: |$it:ident| -> $item:ty $make:block, ($($arg:ty),*) = ($($value:expr),*)) => {
        struct $name<$ty>(Vec<(u8, $ty)>);

        impl<$lifetime, $ty: Copy> IntoIterator for &$lifetime $name<$ty> {
            type Item = $item;
            type IntoIter = std::iter::Map<std::slice::Iter<$lifetime, (u8, $ty)>, fn(&$lifetime (u8, $ty)) -> $item>;

            fn into_iter(self) -> Self::IntoIter {
                self.0.iter().map(|$it| $make)
            }
        }

        impl<$ty: Copy> $name<$ty> {
            fn retain(&mut self, mut keep: impl FnMut($($arg),*) -> bool) {
                self.0.retain_mut(|$it| keep($($value),*));
            }
        }
    };
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Slot(u8);

foreign!(Points<'a, T>: |it| -> (T, T) { (it.1, it.1) }, ((T, T)) = ((it.1, it.1)));
foreign!(PairMap<'a, T>: |it| -> (&'a u8, &'a T) { (&it.0, &it.1) }, ((&u8, &T)) = ((&it.0, &it.1)));
foreign!(Table<'a, T>: |it| -> (&'a u8, &'a T) { (&it.0, &it.1) }, (&u8, &mut T) = (&it.0, &mut it.1));
foreign!(Slots<'a, T>: |it| -> (Slot, &'a T) { (Slot(it.0), &it.1) }, (Slot, &mut T) = (Slot(it.0), &mut it.1));
foreign!(Sparse<'a, T>: |it| -> Option<&'a T> { Some(&it.1) }, (Option<&T>) = (Some(&it.1)));

#[test]
fn retain_calls_the_method_that_exists_with_any_item() {
    macro_rules! keeps_the_second {
        ($($name:ident: $keep:expr;)*) => {$({
            #[derive(Aggregate)]
            #[iterate(retain, modes(ref))]
            struct Concrete($name<char>);
            #[derive(Aggregate)]
            #[iterate(retain, modes(ref))]
            struct Generic<T: Copy>($name<T>);

            let both = || $name(vec![(1, 'a'), (2, 'b')]);
            let (mut concrete, mut generic) = (Concrete(both()), Generic(both()));
            concrete.retain($keep);
            generic.retain($keep);
            assert_eq!([concrete.0.0, generic.0.0], [[(2, 'b')]; 2]);
        })*};
    }
    keeps_the_second! {
        Points: |(x, _)| x == 'b';
        PairMap: |(key, _)| *key == 2;
        Table: |(_, value)| *value == 'b';
        Slots: |(slot, _)| slot == Slot(2);
        Sparse: |value| value == Some(&'b');
    }
}

#[test]
fn retain_on_generic_types_of_every_form() {
    trait Shape: Copy {}
    impl Shape for char {}
    impl Shape for &str {}
    #[derive(Aggregate)]
    #[iterate(retain)]
    struct Few<'s, T: Shape, const N: usize, const FLAG: bool>(arrayvec::ArrayVec<(&'s u8, T), N>);
    #[derive(Aggregate)]
    #[iterate(retain, modes(ref))]
    struct Shapes<T: Shape + 'static>(Slots<T>);
    #[derive(Aggregate)]
    #[iterate(retain, modes(ref))]
    struct Beside<'s, T>(#[iterate] Slots<char>, std::marker::PhantomData<&'s T>);

    let (number, text) = (1, String::from("a"));
    let mut few = Few::<_, 2, true>([(&number, &text[..]), (&number, "b")].into());
    few.retain(|(_, text)| *text == "a");
    let mut shapes = Shapes(Slots(vec![(1, 'a')]));
    shapes.retain(|(slot, _)| slot.0 > 1);
    let mut beside = Beside::<u8>(Slots(vec![(1, 'a')]), std::marker::PhantomData);
    beside.retain(|(slot, _)| slot.0 == 1);
    assert_eq!((few.iter().count(), shapes.iter().count(), beside.iter().count()), (1, 0, 1));
}

#[test]
fn extend_takes_associated_types_and_leaves_room() {
    trait Graph {
        type Node;
    }
    impl Graph for () {
        type Node = u8;
    }
    type NodeOf<G> = <G as Graph>::Node;
    #[derive(Aggregate)]
    #[iterate(extend, from_iter)]
    struct Path<G: Graph>(Vec<G::Node>);
    #[derive(Aggregate)]
    #[iterate(extend)]
    struct Parents<G: Graph>(BTreeMap<NodeOf<G>, NodeOf<G>>);
    #[derive(Debug, PartialEq)]
    struct Boxed<T>(T);
    #[derive(Aggregate)]
    #[iterate(extend)]
    struct Shelf<T>(Vec<Boxed<T>>);
    impl<T> Extend<T> for Shelf<T> {
        fn extend<I: IntoIterator<Item = T>>(&mut self, items: I) {
            self.0.extend(items.into_iter().map(Boxed));
        }
    }

    let (mut path, mut parents) = (Path::<()>::from_iter([1]), Parents::<()>([].into()));
    path.extend([2]);
    path.extend(&[3]);
    parents.extend([(1, 2)]);
    parents.extend([(&3, &4)]);
    assert!(path.into_iter().eq(1..=3) && parents.into_iter().eq([(1, 2), (3, 4)]));
    let mut shelf = Shelf::<char>(Vec::new());
    shelf.extend(['a']);
    shelf.extend([Boxed('b')]);
    assert!(shelf.into_iter().eq([Boxed('a'), Boxed('b')]));
}
