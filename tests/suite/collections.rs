//! Wrappers around one collection.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, HashSet, LinkedList, VecDeque};
use std::iter::FusedIterator;
use std::ops::{Range, RangeInclusive};
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;
use iter_derive::Aggregate;
use proptest::prelude::*;
use smallvec::SmallVec;

use crate::laws::{config, numbers, script};

fn is_even(n: &u8) -> bool {
    n % 2 == 0
}

fn apply<T>(item: T, filter: impl Fn(T) -> bool) -> bool {
    filter(item)
}

/// Checks a wrapper of `$ty`, plain, reversed and filtered, against the collection's own iterator.
macro_rules! wrapper_laws {
    ($script:ident, $ty:ty = $value:expr, $filter:expr) => {{
        #[derive(Aggregate)]
        #[iterate(name = "back", order = "reverse")]
        #[iterate(name = "some", order = "reverse", filter = $filter)]
        struct Wrapper($ty);

        let value: $ty = $value;
        let all: Vec<_> = value.clone().into_iter().collect();
        let back: Vec<_> = all.iter().rev().collect();
        let some: Vec<_> = value.iter().rev().filter(|&item| apply(item, $filter)).collect();
        in_all_modes!($script.exact, Wrapper(value.clone()), &all);
        in_all_modes!($script.exact, Wrapper(value.clone()), &back, back back_mut into_back());
        in_all_modes!($script.both_ends, Wrapper(value.clone()), &some, some some_mut into_some());
        $script.cloned(Wrapper(value.clone()).some(), &some);
    }};
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn sequences(script in script(), items in numbers()) {
        wrapper_laws!(script, Vec<u8> = items.clone(), is_even);
        wrapper_laws!(script, Box<[u8]> = items.clone().into(), |n| *n > 99);
        wrapper_laws!(script, VecDeque<u8> = items.clone().into(), is_even);
        wrapper_laws!(script, LinkedList<u8> = items.iter().copied().collect(), is_even);
        wrapper_laws!(script, SmallVec<[u8; 4]> = items.clone().into(), is_even);
        wrapper_laws!(script, Option<u8> = items.first().copied(), is_even);
        wrapper_laws!(script, [u8; 3] = [1, 2, 4], is_even);
    }

    #[test]
    fn maps_and_pairs(script in script(), pairs in prop::collection::vec(any::<(u8, u8)>(), 0..12)) {
        wrapper_laws!(script, BTreeMap<u8, u8> = pairs.iter().copied().collect(), |(k, v)| k < v);
        wrapper_laws!(script, IndexMap<u8, u8> = pairs.iter().copied().collect(), |(k, v)| k < v);
        wrapper_laws!(script, Vec<(u8, u8)> = pairs.clone(), |&(k, v)| k < v);
    }

    #[test]
    fn sets(script in script(), items in numbers()) {
        #[derive(Aggregate)]
        struct Sorted(BTreeSet<u8>);
        #[derive(Aggregate)]
        #[iterate(filter = is_even)]
        struct Hashed(HashSet<u8>);

        let sorted = Sorted(items.iter().copied().collect());
        let expected = Vec::from_iter(sorted.0.clone());
        script.exact(sorted.iter(), &expected);
        script.exact(sorted.into_iter(), &expected);

        let hashed = Hashed(items.into_iter().collect());
        let expected: Vec<_> = hashed.0.iter().copied().filter(is_even).collect();
        script.forward(hashed.iter(), &expected);
        script.forward(hashed.into_iter(), &expected);
    }

    #[test]
    fn borrowed_and_shared_slices(script in script(), mut items in numbers()) {
        #[derive(Aggregate)]
        #[iterate(filter = is_even)]
        struct Slice<'a>(&'a [u8]);
        #[derive(Aggregate)]
        #[iterate(filter = is_even)]
        struct SliceMut<'a>(&'a mut [u8]);
        #[derive(Aggregate)]
        #[iterate(filter = is_even)]
        struct Borrowed<'a>(Cow<'a, [u8]>);
        #[derive(Aggregate)]
        struct Counted(Rc<[u8]>);
        #[derive(Aggregate)]
        struct Atomic(Arc<VecDeque<u8>>);

        let even: Vec<_> = items.iter().copied().filter(is_even).collect();
        script.both_ends(Slice(&items).iter(), &even);
        script.both_ends(Slice(&items).into_iter(), &even);
        in_all_modes!(script.both_ends, SliceMut(&mut items), &even);
        in_all_modes!(script.both_ends, Borrowed(Cow::Borrowed(&items)), &even);
        script.exact(Counted(items.clone().into()).iter(), &items);
        script.exact(Atomic(Arc::new(items.clone().into())).iter(), &items);
    }

    #[test]
    fn ranges_and_iterators(script in script(), end in 0..20_u8) {
        #[derive(Aggregate)]
        #[iterate(name = "late", filter = |n| n > 4)]
        struct Span(Range<u8>);
        #[derive(Aggregate)]
        #[iterate(order = "reverse")]
        struct Closed<T>(RangeInclusive<T>);
        #[derive(Aggregate)]
        #[iterate(filter = |c| c != 'b')]
        struct Letters<'a>(#[iterate(replay)] std::str::Chars<'a>);

        script.exact(Span(0..end).iter(), &Vec::from_iter(0..end));
        script.both_ends(Span(0..end).late(), &Vec::from_iter(5..end));
        script.both_ends(Span(0..end).into_late(), &Vec::from_iter(5..end));
        script.exact(Closed(0..=end).iter(), &Vec::from_iter((0..=end).rev()));
        script.both_ends(Letters("abc".chars()).iter(), &['a', 'c']);
        script.both_ends(Letters("abc".chars()).into_iter(), &['a', 'c']);
    }
}

#[test]
fn the_type_checker_decides_what_exists() {
    type Tags = HashSet<u8>;
    #[derive(Aggregate)]
    struct Hashed(Tags);
    #[derive(Aggregate)]
    struct Heap(BinaryHeap<u8>);
    #[derive(Aggregate)]
    struct Counted(Rc<[u8]>);
    struct Opaque;
    #[derive(Aggregate)]
    struct Opaques(Vec<Opaque>);

    assert!(implements!(&Hashed: IntoIterator) && implements!(Hashed: IntoIterator));
    assert!(!implements!(&mut Hashed: IntoIterator) && !implements!(&mut Heap: IntoIterator));
    assert!(!implements!(&mut Counted: IntoIterator) && !implements!(Counted: IntoIterator));
    assert!(!implements!(HashedIter<'_>: DoubleEndedIterator));
    assert!(implements!(HashedIter<'_>: ExactSizeIterator + FusedIterator + Clone + Send + Sync));
    assert!(implements!(OpaquesIter<'_>: Clone) && !implements!(OpaquesIntoIter: Clone));
    assert_eq!(format!("{:?}", Opaques(vec![Opaque]).into_iter()), "OpaquesIntoIter { .. }");
}

#[test]
fn a_cow_is_cloned_on_write_only() {
    #[derive(Aggregate)]
    struct Samples<'a>(Cow<'a, [u8]>);

    let source = [1, 2];
    let mut samples = Samples(Cow::Borrowed(&source));
    assert_eq!(samples.iter().count(), 2);
    assert!(matches!(samples.0, Cow::Borrowed(_)));
    samples.iter_mut().for_each(|n| *n += 1);
    assert_eq!((&*samples.0, source), (&[2, 3][..], [1, 2]));
}

#[test]
fn slice_iterators_are_covariant() {
    #[derive(Aggregate)]
    struct Names<'n>(Vec<&'n str>);

    fn shorten<'a>(iter: NamesIter<'a, 'static>) -> NamesIter<'a, 'a> {
        iter
    }
    assert!(shorten(Names(vec!["a"]).iter()).eq(&["a"]));
}

#[test]
fn a_collection_that_yields_values_can_be_filtered() {
    struct Bits(u8);
    impl IntoIterator for &Bits {
        type Item = u8;
        type IntoIter = std::vec::IntoIter<u8>;

        fn into_iter(self) -> Self::IntoIter {
            Vec::from_iter((0..8).filter(|bit| self.0 >> bit & 1 == 1)).into_iter()
        }
    }
    #[derive(Aggregate)]
    #[iterate(filter = |bit| bit > 0)]
    struct Flags(Bits);

    assert!(Flags(Bits(0b1011)).iter().eq([1, 3]));
}

#[test]
fn transparent_hands_out_the_fields_own_iterators() {
    #[derive(Aggregate)]
    #[iterate(transparent)]
    #[iterate(name = "back", order = "reverse")]
    pub struct Samples<T, Unit>(Vec<T>, std::marker::PhantomData<Unit>);
    #[derive(Aggregate)]
    #[iterate(transparent)]
    pub struct Prices(HashMap<char, u8>);
    #[derive(Aggregate)]
    #[iterate(transparent)]
    pub struct Tags(HashSet<u8>);
    #[derive(Aggregate)]
    #[iterate(transparent)]
    pub struct Any<C>(C);

    let mut samples = Samples::<u8, ()>(vec![1, 2], std::marker::PhantomData);
    let iter: SamplesIterMut<'_, u8, ()> = samples.iter_mut();
    iter.into_slice()[0] = 7;
    assert!(samples.back().eq(&[2, 7]));
    assert_eq!(samples.into_iter().as_slice(), [7, 2]);

    let iter: std::collections::hash_map::IntoIter<char, u8> =
        Prices([('a', 1)].into()).into_iter();
    assert!(iter.eq([('a', 1)]));
    assert!(Tags([1].into()).iter().eq(&[1]));
    assert_eq!(Any(vec![1]).iter().as_slice(), [1]);
}

#[test]
fn modes_limits_what_is_generated() {
    #[derive(Aggregate)]
    #[iterate(modes(ref))]
    struct ReadOnly(Vec<u8>);
    #[derive(Aggregate)]
    #[iterate(modes(owned), filter = |n| *n > 1)]
    struct Stream(Box<dyn Iterator<Item = u8>>);
    #[derive(Aggregate)]
    #[iterate(modes(owned))]
    struct Pending(std::vec::IntoIter<u8>);

    assert!(ReadOnly(vec![1]).iter().eq(&[1]));
    assert!(!implements!(&mut ReadOnly: IntoIterator) && !implements!(ReadOnly: IntoIterator));
    assert!(Stream(Box::new(1..4)).into_iter().eq([2, 3]));
    assert!(Pending(vec![1].into_iter()).into_iter().eq([1]));
}
