//! A rewrite through `Arc`, and a walk of `serde_json::Value`.

use std::sync::Arc;

use fastrand::Rng;
use iter_derive::{Traverse, TraverseMut};
use serde_json::Value;

use crate::race::{Races, mix};

#[derive(Traverse, TraverseMut, Clone)]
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

fn json(random: &mut Rng, size: usize) -> Value {
    let count = random.usize(2..8);
    match (size, random.u8(..4)) {
        (0..2, 0) => random.bool().into(),
        (0..2, 1) => "text".into(),
        (0..2, _) => random.u32(..).into(),
        (_, 0 | 1) => (0..count).map(|_| json(random, size / count)).collect(),
        _ => (0..count).map(|key| (key.to_string(), json(random, size / count))).collect(),
    }
}

#[inline]
fn add(sum: u64, value: &Value) -> u64 {
    mix(sum, value.as_u64().unwrap_or(1))
}

#[inline]
fn count(sum: u64, value: &Value) -> u64 {
    mix(sum, value.is_string().into())
}

fn fold<const ADDS: bool>(sum: u64, value: &Value) -> u64 {
    let sum = if ADDS { add(sum, value) } else { count(sum, value) };
    match value {
        Value::Array(values) => values.iter().fold(sum, fold::<ADDS>),
        Value::Object(members) => members.values().fold(sum, fold::<ADDS>),
        _ => sum,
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
        races.borrowing(
            &format!("foreign/json-fold-numbers/{size}"),
            || json(&mut Rng::with_seed(1), size),
            &[
                ("ours", |it: &mut Value| it.walk().fold(0, add)),
                ("by hand", |it| fold::<true>(0, it)),
            ],
        );
        races.borrowing(
            &format!("foreign/json-fold-kinds/{size}"),
            || json(&mut Rng::with_seed(1), size),
            &[
                ("ours", |it: &mut Value| it.walk().fold(0, count)),
                ("by hand", |it| fold::<false>(0, it)),
            ],
        );
    }
}
