//! Links that do not end where they should: cycles, rings, and lists that miss their `last`.

use std::panic::{AssertUnwindSafe, catch_unwind};

use iter_derive::Aggregate;
use slab::Slab;

#[track_caller]
fn panics<T>(view: &str, words: &[&str], run: impl FnOnce() -> T) {
    let payload = catch_unwind(AssertUnwindSafe(|| drop(run()))).expect_err("it panics");
    let message = payload.downcast::<String>().unwrap();
    assert!(message.contains(&format!("::{view}`")), "{message}");
    assert!(words.iter().all(|word| message.contains(word)), "{message}");
}

const CYCLE: &[&str] = &["cycle", "`edges`"];

#[derive(Aggregate)]
#[iterate(root = 0, next = |to| Some(*to), keys)]
#[iterate(name = "far", keys, filter = |id| id > 9)]
#[iterate(name = "zeros", keys, filter = |id| id == 0)]
#[iterate(name = "lowered", keys, filter_map = |id| id.checked_sub(9), yields = usize)]
#[iterate(name = "sorted", keys, sort_by_key = |id| id)]
#[iterate(name = "post", order = "postorder")]
#[iterate(name = "tip", leaves)]
struct Ring(Vec<usize>);

#[test]
fn a_ring_can_be_walked_lazily() {
    let ring = Ring(vec![1, 2, 0]);
    assert!(ring.iter().take(100).eq((0..3).cycle().take(100)));
    assert_eq!((ring.iter().nth(100), ring.zeros().take(50).count()), (Some(1), 50));
    assert_eq!(Ring(vec![0]).iter().take(9).count(), 9);
}

#[test]
fn no_single_call_goes_round_a_ring_for_ever() {
    let ring = Ring(vec![1, 2, 0]);
    panics("iter", CYCLE, || ring.iter().count());
    panics("iter", CYCLE, || Iterator::last(ring.iter()));
    panics("iter", CYCLE, || ring.iter().next_back());
    panics("iter", CYCLE, || ring.iter().skip(7).sum::<usize>());
    panics("far", CYCLE, || ring.far().next());
    panics("lowered", CYCLE, || ring.lowered().next());
    panics("sorted", CYCLE, || ring.sorted());
    panics("post", CYCLE, || ring.post().next());
    panics("tip", CYCLE, || ring.tip().next());
}

type Forks = (Option<usize>, Option<usize>);

macro_rules! trees {
    ($name:ident: $arena:ty) => {
        #[derive(Aggregate)]
        #[iterate(named_only, modes(ref))]
        #[iterate(name = "binary", root = 0, left = |it| it.0, right = |it| it.1)]
        #[iterate(name = "binary_levels", root = 0, left = |it| it.0, right = |it| it.1, order = "levelorder")]
        #[iterate(name = "pre", root = 0, children = |it| it.0.into_iter().chain(it.1))]
        #[iterate(name = "post", root = 0, children = |it| it.0.into_iter().chain(it.1), order = "postorder")]
        #[iterate(name = "levels", root = 0, children = |it| it.0.into_iter().chain(it.1), order = "levelorder")]
        #[iterate(name = "siblings", root = 0, first_child = |it| it.0, next_sibling = |it| it.1)]
        #[iterate(name = "sibling_levels", root = 0, first_child = |it| it.0, next_sibling = |it| it.1, order = "levelorder")]
        struct $name($arena);

        impl $name {
            fn new(nodes: &[Forks]) -> Self {
                let mut arena = <$arena>::default();
                nodes.iter().enumerate().for_each(|(id, node)| Put::put(&mut arena, id, *node));
                Self(arena)
            }

            fn views(&self) -> [(&str, Box<dyn Fn() -> usize + '_>); 7] {
                [
                    ("binary", Box::new(|| self.binary().collect::<Vec<_>>().len())),
                    ("binary_levels", Box::new(|| self.binary_levels().count())),
                    ("pre", Box::new(|| self.pre().collect::<Vec<_>>().len())),
                    ("post", Box::new(|| self.post().count())),
                    ("levels", Box::new(|| self.levels().count())),
                    ("siblings", Box::new(|| self.siblings().rev().count())),
                    ("sibling_levels", Box::new(|| self.sibling_levels().count())),
                ]
            }
        }
    };
}

trait Put {
    fn put(&mut self, id: usize, node: Forks);
}

impl Put for Vec<Forks> {
    fn put(&mut self, id: usize, node: Forks) {
        self.insert(id, node);
    }
}

impl Put for Slab<Forks> {
    fn put(&mut self, id: usize, node: Forks) {
        assert_eq!(self.insert(node), id);
    }
}

trees!(InVec: Vec<Forks>);
trees!(InSlab: Slab<Forks>);

#[test]
fn a_cycle_in_a_tree_panics() {
    let downwards = [(Some(1), None), (Some(0), None)];
    let sideways = [(Some(1), None), (None, Some(2)), (None, Some(1))];
    for nodes in [&downwards[..], &sideways] {
        for (view, count) in InVec::new(nodes).views().into_iter().chain(InSlab::new(nodes).views())
        {
            panics(view, CYCLE, count);
        }
    }
}

#[test]
fn a_path_through_all_nodes_is_no_cycle() {
    let downwards = [(Some(1), None), (Some(2), None), (None, None)];
    let sideways = [(Some(1), None), (None, Some(2)), (None, None)];
    for nodes in [downwards, sideways] {
        for (view, count) in
            InVec::new(&nodes).views().into_iter().chain(InSlab::new(&nodes).views())
        {
            assert_eq!(count(), 3, "{view}");
        }
    }
    let shared = [(Some(1), Some(1)), (Some(2), Some(2)), (None, None)];
    assert_eq!(InVec::new(&shared).pre().count(), 7);
}

#[derive(Aggregate)]
#[iterate(root = self.ends.0, last = self.ends.1, next = |it| it.1, prev = |it| it.0)]
#[iterate(name = "deep", with_depth)]
struct Stretch {
    nodes: Vec<Forks>,
    ends: (usize, usize),
}

#[test]
fn a_list_that_misses_its_other_end_panics() {
    let nodes = vec![(None, Some(1)), (Some(0), Some(2)), (Some(1), None)];
    let mut list = Stretch { nodes, ends: (2, 1) };
    let apart = &["`root`", "`last`"];
    panics("iter", apart, || list.iter().count());
    panics("iter", apart, || list.iter().rev().count());
    panics("deep", apart, || list.deep().count());
    panics("deep", apart, || list.deep().next_back());
    panics("iter", apart, || list.iter_mut().count());
    panics("iter", apart, || list.into_iter());

    let nodes = vec![(Some(1), Some(1)), (Some(0), Some(0)), (Some(2), Some(2))];
    let rings = Stretch { nodes, ends: (0, 2) };
    panics("iter", CYCLE, || rings.iter().collect::<Vec<_>>());
    panics("iter", CYCLE, || rings.iter().rev().count());
    panics("deep", CYCLE, || rings.deep().collect::<Vec<_>>());
}

#[test]
fn last_is_found_by_its_id() {
    struct Constant;
    impl std::ops::Index<usize> for Constant {
        type Output = ();

        fn index(&self, _: usize) -> &() {
            &()
        }
    }
    #[derive(Aggregate)]
    #[iterate(root = 1, last = 3, next = |id, _| Some(id + 1), prev = |id, _| Some(id - 1), keys)]
    struct Row(Constant);

    assert!(Row(Constant).iter().eq(1..=3) && Row(Constant).iter().rev().eq([3, 2, 1]));
}
