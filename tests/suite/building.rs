//! `extend`, `from_iter` and `retain`, against the collections' own.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet, LinkedList, VecDeque};

use indexmap::{IndexMap, IndexSet};
use iter_derive::Aggregate;
use proptest::prelude::*;
use smallvec::SmallVec;

use crate::collections::numbers;
use crate::laws::config;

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
