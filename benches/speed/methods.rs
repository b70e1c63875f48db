//! The methods other than `for` and `fold`, on wrappers and trees, and the cursor.

use std::collections::BTreeSet;

use fastrand::Rng;
use iter_derive::{Aggregate, Cursor};

use crate::race::{Races, mix};
use crate::trees::forest;

#[derive(Aggregate)]
struct Node {
    left: Option<Box<Self>>,
    value: u64,
    right: Option<Box<Self>>,
}

#[derive(Aggregate)]
struct Sorted(BTreeSet<u64>);

#[derive(Aggregate)]
#[iterate(root = self.order, values)]
struct Playlist {
    #[iterate]
    tracks: Vec<u64>,
    order: Vec<usize>,
}

fn tree(size: usize, random: &mut Rng) -> Node {
    let left = random.usize(..size);
    let value = random.u64(1..);
    let mut below = |size| (size > 0).then(|| Box::new(tree(size, random)));
    Node { left: below(left), value, right: below(size - 1 - left) }
}

fn find(node: &Node, test: &impl Fn(u64) -> bool) -> Option<u64> {
    let below = |link: &Option<Box<Node>>| find(link.as_ref()?, test);
    below(&node.left)
        .or_else(|| test(node.value).then_some(node.value))
        .or_else(|| below(&node.right))
}

fn sum_backwards(node: &Node) -> u64 {
    let below = |link: &Option<Box<Node>>| link.as_deref().map_or(0, sum_backwards);
    below(&node.right) + node.value % 8 + below(&node.left)
}

fn outermost(mut node: &Node, side: fn(&Node) -> &Option<Box<Node>>) -> u64 {
    while let Some(below) = side(node) {
        node = below;
    }
    node.value
}

fn trees(races: &mut Races, count: usize, size: usize) {
    let make = || forest(count, |random| tree(size, random));
    macro_rules! race {
        ($name:literal, |$tree:ident| $ours:expr, $by_hand:expr) => {
            races.borrowing(
                &format!("methods/tree/{}/{size}", $name),
                make,
                &[
                    ("ours", each_tree!(iter(), |$tree| $ours)),
                    ("by hand", each_tree!(iter(), |$tree| $by_hand)),
                ],
            );
        };
    }
    race!(
        "any",
        |tree| tree.iter().any(|n| *n == 0).into(),
        find(tree, &|n| n == 0).is_some().into()
    );
    race!(
        "find",
        |tree| *tree.iter().find(|n| *n % 512 == 0).unwrap_or(&0),
        find(tree, &|n| n % 512 == 0).unwrap_or(0)
    );
    race!("first", |tree| *tree.iter().next().unwrap(), outermost(tree, |node| &node.left));
    race!("last", |tree| *tree.iter().last().unwrap(), outermost(tree, |node| &node.right));
    race!("rev_sum", |tree| tree.iter().rev().map(|n| n % 8).sum(), sum_backwards(tree));
}

fn collections(races: &mut Races, count: usize, size: usize) {
    let numbers = |random: &mut Rng| (0..size).map(|_| random.u64(..)).collect::<Vec<_>>();
    let sets = || forest(count, |random| Sorted(numbers(random).into_iter().collect()));
    races.borrowing(
        &format!("methods/set/min/{size}"),
        sets,
        &[
            ("ours", each_tree!(iter(), |set| *set.iter().min().unwrap())),
            ("std", each_tree!(iter(), |set| *set.0.iter().min().unwrap())),
        ],
    );

    let playlist = |random: &mut Rng| {
        let mut order = Vec::from_iter(0..size);
        random.shuffle(&mut order);
        Playlist { tracks: numbers(random), order }
    };
    let playlists = || forest(count, playlist);
    races.borrowing(
        &format!("methods/root/for/{size}"),
        playlists,
        &[
            ("ours", each_tree!(iter(), |list| by_for!(list))),
            (
                "by hand",
                each_tree!(iter(), |list| by_for!(list.order.iter().map(|id| &list.tracks[*id]))),
            ),
        ],
    );
    races.borrowing(
        &format!("methods/root/first/{size}"),
        playlists,
        &[
            ("ours", each_tree!(iter(), |list| *list.iter().next().unwrap())),
            ("by hand", each_tree!(iter(), |list| list.tracks[list.order[0]])),
        ],
    );

    let lists = || forest(count, numbers);
    races.borrowing(
        &format!("methods/cursor/{size}"),
        lists,
        &[
            (
                "ours",
                each_tree!(iter(), |list| {
                    let mut cursor = Cursor::new(list);
                    let mut sum = 0;
                    while cursor.has_next() {
                        sum = mix(sum, *cursor.next().unwrap());
                    }
                    sum
                }),
            ),
            (
                "Peekable",
                each_tree!(iter(), |list| {
                    let mut rest = list.iter().peekable();
                    let mut sum = 0;
                    while rest.peek().is_some() {
                        sum = mix(sum, *rest.next().unwrap());
                    }
                    sum
                }),
            ),
        ],
    );
}

pub fn run(races: &mut Races) {
    for (count, size) in [(2000, 15), (6, 10_000)] {
        trees(races, count, size);
        collections(races, count, size);
    }
}
