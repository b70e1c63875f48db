//! A parallel walk of a tree against the sequential one, with real work for each item.

use iter_derive::Aggregate;
use rayon::prelude::*;

use crate::binary::{Node, tree};
use crate::race::Races;

#[derive(Aggregate)]
#[iterate(parallel)]
struct Tree(Option<Box<Node>>);

/// About 3,000 cycles, which is about a microsecond.
fn work(value: &u64) -> u64 {
    (0..600).fold(*value, |x, _| (x ^ x >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)) >> 32
}

pub fn run(races: &mut Races) {
    for size in [10_000, 100_000] {
        let make = || Tree(tree(size, false, &mut fastrand::Rng::with_seed(1)));
        races.borrowing(
            &format!("parallel/{size}"),
            make,
            &[
                ("ours", |tree| tree.par_iter().map(work).sum()),
                ("sequential", |tree| tree.iter().map(work).sum()),
            ],
        );
    }
}
