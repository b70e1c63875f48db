//! A rewrite through `Arc`.

use std::sync::Arc;

use fastrand::Rng;
use iter_derive::{Traverse, TraverseMut};

use crate::race::{Races, mix};

#[derive(Traverse, TraverseMut, Clone)]
#[traverse(copy_on_write)]
enum Plan {
    Scan { table: String, rows: u64 },
    Limit { rows: u64, input: Arc<Plan> },
    Join { left: Arc<Plan>, right: Arc<Plan> },
    Union(Vec<Arc<Plan>>),
}

fn plan(random: &mut Rng, size: usize) -> Plan {
    let input = |random: &mut Rng, size| Arc::new(plan(random, size));
    match (size, random.u8(..3)) {
        (0..3, _) => Plan::Scan { table: "t".into(), rows: random.u64(..) },
        (_, 0) => Plan::Limit { rows: random.u64(..), input: input(random, size - 1) },
        (_, 1) => {
            let left = random.usize(..size);
            Plan::Join { left: input(random, left), right: input(random, size - left) }
        }
        _ => {
            let count = random.usize(2..5);
            Plan::Union((0..count).map(|_| input(random, size / count)).collect())
        }
    }
}

#[inline]
fn change(plan: &mut Plan, sum: &mut u64) {
    if let Plan::Scan { rows, .. } | Plan::Limit { rows, .. } = plan {
        *rows = !*rows;
        *sum = mix(*sum, *rows);
    }
}

fn rewrite<const DOWN: bool>(plan: &mut Plan, sum: &mut u64) {
    if DOWN {
        change(plan, sum);
    }
    let mut enter = |input| rewrite::<DOWN>(Arc::make_mut(input), sum);
    match plan {
        Plan::Scan { .. } => {}
        Plan::Limit { input, .. } => enter(input),
        Plan::Join { left, right } => {
            enter(left);
            enter(right);
        }
        Plan::Union(inputs) => inputs.iter_mut().for_each(enter),
    }
    if !DOWN {
        change(plan, sum);
    }
}

macro_rules! summing {
    (|$it:ident, $sum:ident| $run:expr) => {
        |$it| {
            let mut $sum = 0;
            $run;
            $sum
        }
    };
}

pub fn run(races: &mut Races) {
    for size in [10_000, 100_000] {
        let make = || plan(&mut Rng::with_seed(1), size);
        races.borrowing(
            &format!("foreign/arc-for_each/{size}"),
            make,
            &[
                ("ours", summing!(|it, sum| it.walk_mut().for_each(|it| change(it, &mut sum)))),
                ("by hand", summing!(|it, sum| rewrite::<true>(it, &mut sum))),
            ],
        );
        races.borrowing(
            &format!("foreign/arc-bottom_up/{size}"),
            make,
            &[
                ("ours", summing!(|it, sum| it.walk_mut().bottom_up(|it| change(it, &mut sum)))),
                ("by hand", summing!(|it, sum| rewrite::<false>(it, &mut sum))),
            ],
        );
    }
}
