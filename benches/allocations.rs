//! Counts the allocations of a walk. Apart from the timings, since counting slows the allocator.

#![forbid(unsafe_code)]

use std::hint::black_box;

use fastrand::Rng;
use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(name = "pre", order = "preorder")]
#[iterate(name = "post", order = "postorder")]
#[iterate(name = "back", order = "reverse")]
#[iterate(name = "levels", order = "levelorder")]
struct Tree(Option<Box<Node>>);

#[derive(Aggregate)]
struct Node(Option<Box<Self>>, u8, Option<Box<Self>>);

fn tree(size: usize, random: &mut Rng) -> Tree {
    Tree((size > 0).then(|| {
        let left = random.usize(..size);
        Box::new(Node(tree(left, random).0, 0, tree(size - 1 - left, random).0))
    }))
}

/// The most that a walk allocates, over 200 random trees of each size.
fn most(walk: fn(Tree)) -> String {
    let counts = [15, 1000].map(|size| {
        let counts = (0..200).map(|seed| {
            let tree = tree(size, &mut Rng::with_seed(seed));
            allocation_counter::measure(|| walk(tree)).count_total
        });
        counts.max().unwrap_or_default().to_string()
    });
    counts.join(" / ")
}

fn walk(items: impl Iterator) {
    for item in items {
        black_box(item);
    }
}

fn main() {
    println!("| allocations, 15 / 1,000 nodes | shared | mutable | owned |\n|---|---|---|---|");
    macro_rules! rows {
        ($($order:literal: $shared:ident $mutable:ident $owned:ident;)*) => {$(
            let shared = most(|tree| walk(tree.$shared()));
            let mutable = most(|mut tree| walk(tree.$mutable()));
            println!("| {} | {shared} | {mutable} | {} |", $order, most(|tree| walk(tree.$owned())));
        )*};
    }
    rows! {
        "inorder": iter iter_mut into_iter;
        "preorder": pre pre_mut into_pre;
        "postorder": post post_mut into_post;
        "reverse": back back_mut into_back;
        "levelorder": levels levels_mut into_levels;
    }
}
