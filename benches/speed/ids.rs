//! Lists and trees in arenas, and positions, against the loops that one would write.

use std::hint::black_box;

use fastrand::Rng;
use indextree::NodeId;
use iter_derive::Aggregate;

use crate::race::{Races, Touch, mix};

#[derive(Clone, Default)]
struct Slot {
    value: u64,
    next: Option<usize>,
}

#[derive(Aggregate)]
#[iterate(root = self.head, next = |slot| slot.next, values, select = .value, yields = u64)]
struct List {
    slots: Vec<Slot>,
    head: Option<usize>,
}

/// A list of `len` nodes in random slots out of `slots`.
fn list(len: usize, slots: usize) -> List {
    let (mut list, mut order) =
        (List { slots: vec![Slot::default(); slots], head: None }, Vec::from_iter(0..slots));
    Rng::with_seed(1).shuffle(&mut order);
    for &id in &order[..len] {
        list.slots[id] = Slot { value: id as u64, next: list.head.replace(id) };
    }
    list
}

macro_rules! by_loop {
    ($list:ident, $($borrow:tt)+) => {{
        let (mut next, mut sum) = ($list.head, 0);
        while let Some(id) = next {
            let slot = $($borrow)+ $list.slots[id];
            next = slot.next;
            sum = mix(sum, ($($borrow)+ slot.value).touch());
        }
        sum
    }};
}

#[derive(Clone, Default)]
struct Fork {
    value: u64,
    sides: [Option<u32>; 2],
}

#[derive(Aggregate)]
#[iterate(root = 0, left = |n| n.sides[0], right = |n| n.sides[1], values, select = .value, yields = u64)]
struct Binary(Vec<Fork>);

fn binary(size: usize, random: &mut Rng) -> Binary {
    let mut nodes = vec![Fork::default()];
    for id in 1..size {
        let (value, mut at) = (random.u64(..), 0);
        nodes.push(Fork { value, sides: [None; 2] });
        while at != id {
            let side = usize::from(value > nodes[at].value);
            at = *nodes[at].sides[side].get_or_insert(id as u32) as usize;
        }
    }
    Binary(nodes)
}

#[inline]
fn inorder(nodes: &[Fork], mut sum: u64) -> u64 {
    let (mut stack, mut next) = (Vec::with_capacity(32), Some(0));
    loop {
        while let Some(id) = next {
            let node = &nodes[id as usize];
            stack.push(node);
            next = node.sides[0];
        }
        let Some(node) = stack.pop() else { return sum };
        (sum, next) = (mix(sum, node.value), node.sides[1]);
    }
}

struct Parent {
    value: u64,
    children: Vec<u32>,
}

#[derive(Aggregate)]
#[iterate(root = 0, children = |n| &n.children, values, select = .value, yields = u64)]
struct Nary(Vec<Parent>);

fn nary(size: usize, random: &mut Rng) -> Nary {
    let mut nodes =
        Vec::from_iter((0..size).map(|_| Parent { value: random.u64(..), children: Vec::new() }));
    (1..size).for_each(|id| nodes[random.usize(..id)].children.push(id as u32));
    Nary(nodes)
}

#[inline]
fn preorder(nodes: &[Parent], mut sum: u64) -> u64 {
    let mut stack = Vec::with_capacity(32);
    stack.push(0);
    while let Some(id) = stack.pop() {
        let node: &Parent = &nodes[id as usize];
        sum = mix(sum, node.value);
        stack.extend(node.children.iter().rev());
    }
    sum
}

#[derive(Aggregate)]
#[iterate(root = self.top, id = NodeId, first_child = |n| n.first_child(), next_sibling = |n| n.next_sibling())]
struct Theirs {
    arena: indextree::Arena<u64>,
    top: NodeId,
}

fn theirs(size: usize, random: &mut Rng) -> Theirs {
    let mut arena = indextree::Arena::new();
    let mut ids = vec![arena.new_node(0)];
    (1..size)
        .for_each(|id| ids.push(ids[random.usize(..id)].append_value(random.u64(..), &mut arena)));
    Theirs { arena, top: ids[0] }
}

#[derive(Aggregate)]
#[iterate(with_index)]
struct Numbered(Vec<u32>);

/// The checksum of a `for` loop over each tree.
macro_rules! over_all {
    ($trees:ident, |$tree:ident| $items:expr) => {{
        let mut sum = 0;
        for $tree in $trees.iter() {
            for item in $items {
                sum = mix(sum, *item);
            }
        }
        sum
    }};
}

fn many<T>(count: usize, size: usize, make: fn(usize, &mut Rng) -> T) -> impl Fn() -> Vec<T> {
    move || {
        let mut random = Rng::with_seed(1);
        (0..count).map(|_| make(size, &mut random)).collect()
    }
}

/// The checksum is the count, since the lists that race differ.
fn few(list: &mut List) -> u64 {
    (0..100).map(|_| list.iter_mut().map(black_box).fold(0, |count, _| count + 1)).sum()
}

#[inline(always)]
fn weigh((index, n): (usize, &u32)) -> u32 {
    index as u32 ^ n
}

pub fn run(races: &mut Races) {
    for size in [1000, 1_000_000] {
        let make = || list(size, size);
        races.borrowing(
            &format!("ids/list/shared/{size}"),
            make,
            &[("ours", |it| by_for!(it.iter())), ("while let", |it| by_loop!(it, &))],
        );
        races.borrowing(
            &format!("ids/list/mutable/{size}"),
            make,
            &[("ours", |it| by_for!(it.iter_mut())), ("a loop", |it| by_loop!(it, &mut))],
        );
    }
    races.borrowing(
        "ids/list/8-mutable/1000000",
        || (list(8, 1_000_000), list(8, 10_000)),
        &[("ours", |(large, _)| few(large)), ("in 10,000", |(_, small)| few(small))],
    );
    for (count, size) in [(2000, 15), (60, 1000), (1, 1_000_000)] {
        races.borrowing(
            &format!("ids/binary/{count}x{size}"),
            many(count, size, binary),
            &[
                ("ours", |all| over_all!(all, |it| it)),
                ("a stack", |all| all.iter().fold(0, |sum, it| inorder(&it.0, sum))),
            ],
        );
        races.borrowing(
            &format!("ids/children/{count}x{size}"),
            many(count, size, nary),
            &[
                ("ours", |all| over_all!(all, |it| it)),
                ("a stack", |all| all.iter().fold(0, |sum, it| preorder(&it.0, sum))),
            ],
        );
        races.borrowing(
            &format!("ids/indextree/{count}x{size}"),
            many(count, size, theirs),
            &[
                ("ours", |all| over_all!(all, |it| it.iter().map(|(_, node)| node.get()))),
                ("descendants", |all| {
                    over_all!(all, |it| it.top.descendants(&it.arena).map(|id| it.arena[id].get()))
                }),
            ],
        );
    }
    let numbers = || Numbered((0..4096).collect());
    races.borrowing(
        "ids/with_index/for",
        numbers,
        &[
            ("ours", |it| by_for!(it.iter().map(weigh))),
            ("enumerate", |it| by_for!(it.0.iter().enumerate().map(weigh))),
        ],
    );
    races.borrowing(
        "ids/with_index/fold",
        numbers,
        &[
            ("ours", |it| by_fold!(it.iter().map(weigh))),
            ("enumerate", |it| by_fold!(it.0.iter().enumerate().map(weigh))),
        ],
    );
}
