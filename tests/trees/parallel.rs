//! `parallel`, against the sequential walk.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use iter_derive::Aggregate;
use proptest::prelude::*;
use rayon::prelude::*;

use crate::guarantees::DEEP;
use crate::laws::{config, numbers};
use crate::tree_laws::{Binary, Build, General, Page, forests};

/// Declares a parallel type, and compares its three modes with its sequential view.
macro_rules! agrees {
    (($($keys:tt)*) $item:item, $value:expr) => {{
        #[derive(Aggregate)]
        #[iterate(parallel, $($keys)*)]
        $item

        let expected = format!("{:?}", Vec::from_iter($value));
        assert_eq!(format!("{:?}", $value.par_iter().collect::<Vec<_>>()), expected);
        assert_eq!(format!("{:?}", $value.par_iter_mut().collect::<Vec<_>>()), expected);
        assert_eq!(format!("{:?}", $value.into_par_iter().collect::<Vec<_>>()), expected);
    }};
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn collections(a in numbers(), b in numbers()) {
        let map: BTreeMap<_, _> = a.iter().copied().zip(b.clone()).collect();
        agrees!(() struct S<C>(C);, S(a.clone()));
        agrees!((order = "reverse", filter = |n| *n > 99) struct S(Vec<u8>);, S(a.clone()));
        agrees!((order = "reverse", filter = |(k, v)| k < v) struct S(BTreeMap<u8, u8>);, S(map.clone()));
        agrees!((sort_by_key = |n| n % 4) struct S(Box<[u8]>);, S(a.clone().into()));
        agrees!(
            (order = "reverse") struct S(#[iterate(item)] u8, #[iterate] Vec<u8>, #[iterate] Vec<u8>, #[iterate] VecDeque<u8>);,
            S(1, a.clone(), b.clone(), a.clone().into())
        );
        agrees!(
            () struct S(#[iterate(flatten, filter = |n| *n > 99)] Vec<Vec<u8>>, #[iterate(values)] BTreeMap<u8, u8>);,
            S(vec![a.clone(), b.clone()], map.clone())
        );
        agrees!(() enum E { Empty, One(u8), Many(Vec<u8>) }, match a[..] {
            [] => E::Empty,
            [only] => E::One(only),
            _ => E::Many(a.clone()),
        });
    }

    #[test]
    fn trees(binary in forests(1..=1, true, 1), general in forests(0..=3, false, 4)) {
        agrees!(() struct S(#[iterate(root)] Vec<Binary>);, S(Build::all(&binary)));
        agrees!((order = "reverse", leaves) struct S(#[iterate(root)] Vec<Binary>);, S(Build::all(&binary)));
        agrees!((order = "levelorder") struct S(#[iterate(root)] Vec<Binary>);, S(Build::all(&binary)));
        agrees!((order = "postorder", with_depth, filter = |n| *n > 99) struct S(#[iterate(root)] Vec<General>);, S(Build::all(&general)));
        agrees!((prune = |page| page.iter().count() == 2) struct S(#[iterate(root)] Vec<Page>);, S(Build::all(&general)));
    }
}

#[test]
fn what_rayon_cannot_index_is_gathered_to_be_reversed() {
    type Sorted = BTreeSet<u64>;
    #[derive(Aggregate)]
    #[iterate(parallel, order = "reverse", modes(owned))]
    struct Both(#[iterate] std::ops::Range<u64>, #[iterate] Sorted);
    #[derive(Aggregate)]
    #[iterate(parallel)]
    struct Field(#[iterate(order = "reverse")] Sorted);

    assert_eq!(Both(0..2, [2, 3].into()).into_par_iter().collect::<Vec<_>>(), [3, 2, 1, 0]);
    assert_eq!(Field([1, 2].into()).par_iter().collect::<Vec<_>>(), [&2, &1]);
}

#[test]
fn a_drop_that_panics_in_a_piece() {
    use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
    struct Bomb(bool);
    impl Drop for Bomb {
        fn drop(&mut self) {
            if self.0 {
                resume_unwind(Box::new(()));
            }
        }
    }
    #[derive(Aggregate)]
    #[iterate(parallel)]
    struct Node(Bomb, Vec<Node>);

    let chain = (0..DEEP)
        .fold(Node(Bomb(false), vec![]), |below, n| Node(Bomb(n == DEEP - 9), vec![below]));
    let top = Node(Bomb(false), vec![chain]);
    let find = || top.into_par_iter().find_any(|_| true).is_some();
    assert!(pool().install(|| catch_unwind(AssertUnwindSafe(find)).is_err()));
}

#[test]
fn a_collection_keeps_its_own_parallel_iterator() {
    #[derive(Aggregate)]
    #[iterate(parallel)]
    struct Plain(Vec<u8>);
    #[derive(Aggregate)]
    #[iterate(parallel, order = "reverse")]
    struct Indexed(#[iterate] Vec<u8>, #[iterate(item)] u8);
    #[derive(Aggregate)]
    #[iterate(parallel)]
    struct Set(BTreeSet<u8>);

    let plain = Plain(vec![1, 2]);
    let own: rayon::slice::Iter<'_, u8> = plain.par_iter();
    assert_eq!(own.zip(&Indexed(vec![3], 4)).collect::<Vec<_>>(), [(&1, &4), (&2, &3)]);
    assert!(
        implements!(&Set: IntoParallelIterator) && !implements!(&mut Set: IntoParallelIterator)
    );
}

mod private {
    #[derive(iter_derive::Aggregate)]
    #[iterate(parallel, filter = |_| true)]
    pub struct Tree(Option<Box<Node>>);

    #[derive(iter_derive::Aggregate)]
    struct Node(Option<Box<Node>>, u32, Option<Box<Node>>);

    /// A spine with a leaf at each step, which can be split again and again.
    pub fn comb(teeth: u32) -> Tree {
        Tree((0..teeth).fold(None, |below, n| {
            Some(Box::new(Node(below, 2 * n, Some(Box::new(Node(None, 2 * n + 1, None))))))
        }))
    }

    pub fn full(depth: u32) -> Tree {
        Tree((depth > 0).then(|| Box::new(Node(full(depth - 1).0, depth, full(depth - 1).0))))
    }
}

fn pool() -> rayon::ThreadPool {
    rayon::ThreadPoolBuilder::new()
        .num_threads(2)
        .stack_size(256 * 1024)
        .build()
        .expect("threads can be spawned")
}

#[test]
fn a_deep_tree_on_small_stacks() {
    pool().install(|| {
        let mut tree = private::comb(DEEP);
        tree.par_iter_mut().for_each(|n| *n += 1);
        assert_eq!(tree.par_iter().count(), 2 * DEEP as usize);
        assert!(tree.into_par_iter().collect::<Vec<_>>().into_iter().eq(1..=2 * DEEP));
        assert_eq!(private::comb(DEEP).into_par_iter().find_any(|n| *n == 7), Some(7));
    });
}

#[test]
fn a_tree_is_split_into_small_pieces() {
    let tree = private::full(12);
    let largest = pool().install(|| tree.par_iter().fold(|| 0, |size, _| size + 1).max());
    assert!(largest.is_some_and(|largest| (1..64).contains(&largest)), "{largest:?}");
    assert_eq!(tree.par_iter().count(), 4095);
}
