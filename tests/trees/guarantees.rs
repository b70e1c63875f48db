//! Depth, drops, time and memory.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::stack::on_a_small_stack;
use allocation_counter::measure;
use iter_derive::Aggregate;

/// Three bytes a level would overflow the small stack.
pub const DEEP: u32 = 100_000;

/// Derives a node with a view for each order.
macro_rules! with_orders {
    ($node:item) => {
        #[derive(Aggregate)]
        #[iterate(name = "pre", order = "preorder")]
        #[iterate(name = "post", order = "postorder")]
        #[iterate(name = "back", order = "reverse")]
        #[iterate(name = "levels", order = "levelorder")]
        #[iterate(name = "tips", leaves)]
        #[iterate(name = "until", args(stop: &dyn Fn(&T) -> bool), prune = |node| stop(&node.item))]
        $node
    };
}

with_orders! {
    struct Binary<T> {
        item: T,
        left: Option<Box<Self>>,
        right: Option<Box<Self>>,
    }
}

with_orders! {
    struct Nested<T> {
        item: T,
        children: Vec<Self>,
    }
}

with_orders! {
    #[iterate(interleave)]
    struct Page<T> {
        item: T,
        children: Vec<Self>,
    }
}

with_orders! {
    struct List<T> {
        item: T,
        next: Option<Box<Self>>,
    }
}

/// A chain whose root has the first item. `goes_left` picks each turn.
fn binary<T>(items: impl DoubleEndedIterator<Item = T>, goes_left: fn(usize) -> bool) -> Binary<T> {
    let root = items.rev().enumerate().fold(None, |below, (index, item)| {
        let (left, right) = if goes_left(index) { (below, None) } else { (None, below) };
        Some(Box::new(Binary { item, left, right }))
    });
    *root.expect("there are items")
}

fn nested<T>(items: impl DoubleEndedIterator<Item = T>) -> Nested<T> {
    items.rfold(Vec::new(), |children, item| vec![Nested { item, children }]).remove(0)
}

/// The first hundred items in one chain, and the others in a second beside it.
fn forked<T>(items: impl Iterator<Item = T>) -> Nested<T> {
    let mut items = Vec::from_iter(items);
    let second = nested(items.split_off(100).into_iter());
    let mut top = nested(items.into_iter());
    top.children.push(second);
    top
}

fn pages<T>(items: impl DoubleEndedIterator<Item = T>) -> Page<T> {
    items.rfold(Vec::new(), |children, item| vec![Page { item, children }]).remove(0)
}

fn list<T>(items: impl DoubleEndedIterator<Item = T>) -> List<T> {
    *items.rfold(None, |next, item| Some(Box::new(List { item, next }))).expect("there are items")
}

fn full(depth: u32) -> Binary<u32> {
    let child = || (depth > 1).then(|| Box::new(full(depth - 1)));
    Binary { item: depth, left: child(), right: child() }
}

fn count_by(mut step: impl FnMut() -> bool) -> u32 {
    let mut count = 0;
    while step() {
        count += 1;
    }
    count
}

/// Walks a chain in every order and mode, by `next`, `fold` and `next_back`.
macro_rules! deep {
    (@by $make:expr; $($way:ident)*) => { $(assert_eq!(deep!(@$way $make), DEEP);)* };
    (@next $iter:expr) => {{ let mut iter = $iter; count_by(|| iter.next().is_some()) }};
    (@next_back $iter:expr) => {{ let mut iter = $iter; count_by(|| iter.next_back().is_some()) }};
    (@fold $iter:expr) => { $iter.fold(0, |count, _| count + 1) };
    (@view $name:ident, $chain:expr, $shared:ident $mutable:ident $owned:ident; $($way:ident)*) => {
        #[test]
        fn $name() {
            on_a_small_stack(|| {
                let mut chain = $chain;
                deep!(@by chain.$shared(); $($way)*);
                deep!(@by chain.$mutable(); $($way)*);
                let mut first = Some(chain);
                deep!(@by first.take().unwrap_or_else(|| $chain).$owned(); $($way)*);
            });
        }
    };
    ($($name:ident: $chain:expr;)*) => {$(
        mod $name {
            use super::*;

            deep!(@view inorder, $chain, iter iter_mut into_iter; next fold next_back);
            deep!(@view preorder, $chain, pre pre_mut into_pre; next fold next_back);
            deep!(@view postorder, $chain, post post_mut into_post; next fold next_back);
            deep!(@view reverse, $chain, back back_mut into_back; next fold next_back);
            deep!(@view levelorder, $chain, levels levels_mut into_levels; next fold);
        }
    )*};
}

deep! {
    deep_left: binary(0..DEEP, |_| true);
    deep_right: binary(0..DEEP, |_| false);
    deep_zigzag: binary(0..DEEP, |index| index % 2 == 0);
    deep_through_vec: nested(0..DEEP);
    deep_interleaved: pages(0..DEEP);
    deep_list: list(0..DEEP);
}

#[test]
fn a_million_levels() {
    on_a_small_stack(|| {
        let chain = binary(0..1_000_000, |index| index % 2 == 0);
        assert_eq!(chain.iter().count(), 1_000_000);
        assert_eq!(chain.into_post().next_back(), Some(0));
    });
}

#[test]
fn large_items_do_not_fill_the_stack() {
    on_a_small_stack(|| {
        let chain = || binary((0..500).map(|_| [1_u8; 2048]), |_| true);
        assert_eq!(chain().into_post().fold([0; 2048], |_, item| item)[0], 1);
        assert_eq!(chain().into_iter().rev().count(), 500);
    });
}

/// Counts its drop, and panics in it if told to.
struct Token<'c> {
    number: u32,
    drops: &'c [Cell<u8>],
    panics: bool,
}

/// Unwinds without a message, and without the stack that a backtrace takes.
fn fail() -> ! {
    resume_unwind(Box::new(()))
}

impl Drop for Token<'_> {
    fn drop(&mut self) {
        let drops = &self.drops[self.number as usize];
        drops.set(drops.get() + 1);
        if self.panics {
            fail();
        }
    }
}

/// Runs `$use` on each kind of deep chain, and checks that every item was then dropped once.
macro_rules! drops_all {
    ($($name:ident: $panics:expr, bomb $bomb:expr, |$chain:ident| $use:expr;)*) => {$(
        #[test]
        fn $name() {
            drops_all!(@on |items| binary(items, |index| index % 3 == 0), $panics, $bomb, |$chain| $use);
            drops_all!(@on nested, $panics, $bomb, |$chain| $use);
            drops_all!(@on pages, $panics, $bomb, |$chain| $use);
            drops_all!(@on forked, $panics, $bomb, |$chain| $use);
            drops_all!(@on list, $panics, $bomb, |$chain| $use);
        }
    )*};
    (@on $build:expr, $panics:expr, $bomb:expr, |$chain:ident| $use:expr) => {
        on_a_small_stack(|| {
            let drops = vec![Cell::new(0); 50_000];
            let $chain = ($build)((0..50_000).map(|number| Token { number, drops: &drops, panics: Some(number) == $bomb }));
            assert_eq!(catch_unwind(AssertUnwindSafe(|| drop($use))).is_err(), $panics);
            assert!(drops.iter().all(|drops| drops.get() == 1));
        })
    };
}

drops_all! {
    unused: false, bomb None, |chain| chain.into_iter();
    half_used: false, bomb None, |chain| chain.into_pre().nth(100);
    half_used_from_both_ends: false, bomb None, |chain| {
        let mut iter = chain.into_post();
        (iter.nth_back(100), iter.nth(100), iter.next_back())
    };
    half_used_by_level: false, bomb None, |chain| chain.into_levels().nth(100);
    pruned: false, bomb None, |chain| chain.into_until(&|token| token.number == 9).last();
    prune_panics: true, bomb None, |chain| chain.into_until(&|token| token.number == 9 && fail()).last();
    fold_panics_near_the_root: true, bomb None, |chain| chain.into_pre().inspect(|token| assert_ne_quietly(token, 9)).last();
    fold_panics_below_the_recursion: true, bomb None, |chain| chain.into_pre().inspect(|token| assert_ne_quietly(token, 999)).last();
    fold_by_level_panics: true, bomb None, |chain| chain.into_levels().inspect(|token| assert_ne_quietly(token, 9)).last();
    an_inner_items_drop_panics_under_leaves: true, bomb Some(9), |chain| chain.into_tips().last();
    an_items_drop_panics_after_a_step: true, bomb Some(9), |chain| chain.into_pre().next();
    an_items_drop_panics: true, bomb Some(9), |chain| chain.into_iter();
}

#[test]
fn a_deep_tree_among_the_items_of_a_node_is_dropped_too() {
    #[derive(Aggregate)]
    #[iterate(name = "first", prune = |bucket| bucket.2.is_none())]
    struct Bucket(#[iterate(root)] List<u32>, #[iterate(items)] List<u32>, Option<Box<Bucket>>);

    on_a_small_stack(|| {
        let deep = || Some(Box::new(Bucket(list(0..DEEP), list(0..DEEP), None)));
        let buckets = || Bucket(list(0..1), list(1..2), deep());
        assert_eq!(buckets().into_iter().next(), Some(0));
        assert!(buckets().into_first().eq([0, 1]));
    });
}

fn assert_ne_quietly(token: &Token<'_>, number: u32) {
    if token.number == number {
        fail();
    }
}

/// Quadratic work on this many nodes would not end in good time, and each node is entered once.
#[test]
fn alternating_ends_stay_linear() {
    for goes_left in [|_| true, |_| false, |index| index % 2 == 0] {
        let entered = Cell::new(0);
        let stop = |_: &u32| entered.replace(entered.get() + 1) == u32::MAX;
        let mut iter = binary(0..DEEP, goes_left).into_until(&stop);
        assert_eq!(count_by(|| iter.next().and(iter.next_back()).is_some()), DEEP / 2);
        assert_eq!(entered.get(), DEEP);
    }
}

#[test]
fn a_depth_first_walk_holds_memory_for_its_depth_only() {
    let mut tree = full(18);
    let used = measure(|| {
        tree.iter().for_each(drop);
        tree.post_mut().rev().for_each(drop);
        let mut iter = tree.pre();
        assert_eq!(count_by(|| iter.next().or(iter.next_back()).is_some()), 1 << 17);
    });
    assert!(used.bytes_max <= 18 * 128, "{used:?}");
}

#[test]
fn a_forward_walk_of_a_list_allocates_nothing() {
    let (mut short, long) = (list(0..100), list(0..DEEP));
    let used = measure(|| {
        assert!(short.iter().eq(short.levels()));
        assert_eq!(short.pre_mut().count(), 100);
        assert_eq!(long.into_iter().nth(100), Some(100));
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn a_borrowing_walk_of_fifteen_nodes_allocates_nothing() {
    let (mut chain, nested) = (binary(0..15, |_| true), nested(0..15));
    let used = measure(|| {
        assert!(chain.iter().eq(nested.post()));
        assert!(chain.pre_mut().map(|n| &*n).eq(nested.iter()));
    });
    assert_eq!(used.count_total, 0);
}
