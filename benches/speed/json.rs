//! A walk of `serde_json::Value`.

use fastrand::Rng;
use iter_derive::Traverse;
use serde_json::Value;

use crate::race::{Races, mix};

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

pub fn run(races: &mut Races) {
    for size in [10_000, 100_000] {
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
