//! Wrappers of a `Vec`, chained fields, and a linked list.

use std::collections::VecDeque;
use std::hint::black_box;
use std::mem::take;

use iter_derive::Aggregate;

use crate::race::{Races, Touch, mix};

#[derive(Aggregate)]
#[iterate(name = "back", order = "reverse")]
#[iterate(name = "some", filter = keeps)]
#[iterate(name = "over", args(floor: u32), filter = |n| *n > floor)]
struct Ours(Vec<u32>);

#[derive(Aggregate)]
#[iterate(transparent)]
struct Transparent(Vec<u32>);

#[derive(derive_more::IntoIterator)]
#[into_iterator(owned, ref, ref_mut)]
struct Theirs(Vec<u32>);

fn keeps(n: &u32) -> bool {
    n & 3 != 0
}

fn numbers() -> Vec<u32> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..4096).map(|_| random.u32(..1 << 16)).collect()
}

/// Wraps the numbers for one run, and puts them back.
macro_rules! lend {
    ($wrapper:ident, $numbers:ident, |$name:ident| $body:expr) => {{
        #[allow(unused_mut, reason = "for the mutable mode")]
        let mut $name = $wrapper(take($numbers));
        let sum = $body;
        *$numbers = $name.0;
        sum
    }};
}

/// A `for` loop with less work than the checksum, whose two cycles would hide the iterator's cost.
macro_rules! by_adding {
    ($items:expr) => {{
        let mut sum = 0;
        for item in $items {
            sum += item.touch();
        }
        sum
    }};
}

macro_rules! by_nth {
    ($items:expr) => {{
        let (mut items, step) = ($items, black_box(3));
        by_for!(std::iter::from_fn(|| items.nth(step)))
    }};
}

macro_rules! ways {
    ($races:ident: $($way:literal $by:ident),*) => {$(
        $races.borrowing(concat!("wrapper/", $way, "/shared"), numbers, &[
            ("ours", |v| lend!(Ours, v, |w| $by!(w.iter()))),
            ("std", |v| $by!(v.iter())),
            ("derive_more", |v| lend!(Theirs, v, |w| $by!((&w).into_iter()))),
        ]);
        $races.borrowing(concat!("wrapper/", $way, "/mutable"), numbers, &[
            ("ours", |v| lend!(Ours, v, |w| $by!(w.iter_mut()))),
            ("std", |v| $by!(v.iter_mut())),
            ("derive_more", |v| lend!(Theirs, v, |w| $by!((&mut w).into_iter()))),
        ]);
        $races.consuming(concat!("wrapper/", $way, "/owned"), numbers, &[
            ("ours", |v| $by!(Ours(take(v)).into_iter())),
            ("std", |v| $by!(take(v).into_iter())),
            ("derive_more", |v| $by!(Theirs(take(v)).into_iter())),
        ]);
        ways!(@view $races, concat!("reversed/", $way), $by, back back_mut into_back, .rev(), .rev(), .rev());
        ways!(@view $races, concat!("filtered/", $way), $by, some some_mut into_some,
            .filter(|n| keeps(n)), .filter(|n| keeps(n)), .filter(keeps));
    )*};
    (@view $races:ident, $name:expr, $by:ident, $shared:ident $mutable:ident $owned:ident, .$a:ident $aa:tt, .$b:ident $ba:tt, .$c:ident $ca:tt) => {
        $races.borrowing(concat!($name, "/shared"), numbers, &[
            ("ours", |v| lend!(Ours, v, |w| $by!(w.$shared()))),
            ("std", |v| $by!(v.iter().$a $aa)),
        ]);
        $races.borrowing(concat!($name, "/mutable"), numbers, &[
            ("ours", |v| lend!(Ours, v, |w| $by!(w.$mutable()))),
            ("std", |v| $by!(v.iter_mut().$b $ba)),
        ]);
        $races.consuming(concat!($name, "/owned"), numbers, &[
            ("ours", |v| $by!(Ours(take(v)).$owned())),
            ("std", |v| $by!(take(v).into_iter().$c $ca)),
        ]);
    };
}

/// What std does faster for its own iterators, by traits that no other crate can implement.
macro_rules! trusted {
    ($races:ident: $($name:literal $wrapper:ident),*) => {$(
        $races.borrowing(concat!($name, "/map-collect"), numbers, &[
            ("ours", |v| lend!($wrapper, v, |w| by_collect!(w.iter().map(|n| n + 1)))),
            ("std", |v| by_collect!(v.iter().map(|n| n + 1))),
        ]);
        $races.borrowing(concat!($name, "/zip"), numbers, &[
            ("ours", |v| lend!($wrapper, v, |w| dot(w.iter(), black_box(&w).iter()))),
            ("std", |v| dot(v.iter(), black_box(&*v).iter())),
        ]);
    )*};
}

fn dot<'a>(a: impl Iterator<Item = &'a u32>, b: impl Iterator<Item = &'a u32>) -> u64 {
    a.zip(b).fold(0_u32, |sum, (a, b)| sum.wrapping_add(a ^ (b >> 1))).into()
}

/// Not inlined, so that its assembly is easy to find.
#[inline(never)]
fn sum_of_wrapper(wrapper: &Ours) -> u32 {
    wrapper.iter().sum()
}

#[derive(Aggregate)]
struct Three(#[iterate] Vec<u32>, #[iterate] Vec<u32>, #[iterate] Vec<u32>);

#[derive(Aggregate)]
struct Mixed(#[iterate] Vec<u32>, #[iterate] VecDeque<u32>, #[iterate] Vec<u32>);

#[derive(Aggregate)]
struct Cell(u64, Option<Box<Cell>>);

fn chains(races: &mut Races) {
    let three = || Three(numbers(), numbers(), numbers());
    races.borrowing(
        "chain/for",
        three,
        &[
            ("ours", |t| by_adding!(&*t)),
            ("chain", |t| by_adding!(t.0.iter().chain(&t.1).chain(&t.2))),
        ],
    );
    races.borrowing(
        "chain/fold",
        three,
        &[
            ("ours", |t| by_fold!(t.iter())),
            ("chain", |t| by_fold!(t.0.iter().chain(&t.1).chain(&t.2))),
        ],
    );
    let mixed = || Mixed(numbers(), numbers().into(), numbers());
    races.borrowing(
        "chain-of-mixed-types/for",
        mixed,
        &[
            ("ours", |t| by_adding!(&*t)),
            ("chain", |t| by_adding!(t.0.iter().chain(&t.1).chain(&t.2))),
        ],
    );
}

fn list(races: &mut Races) {
    let list = || (1..1000).fold(Cell(0, None), |rest, n| Cell(n, Some(Box::new(rest))));
    let by_hand = |head: &mut Cell| {
        let (mut sum, mut rest) = (0, Some(&*head));
        while let Some(cell) = rest {
            sum = mix(sum, cell.0);
            rest = cell.1.as_deref();
        }
        sum
    };
    races.borrowing("list/for", list, &[("ours", |head| by_for!(&*head)), ("while let", by_hand)]);
}

pub fn run(races: &mut Races) {
    ways!(races: "for" by_for, "sum" by_sum, "nth" by_nth, "collect" by_collect);
    trusted!(races: "transparent" Transparent, "wrapper" Ours);
    races.borrowing(
        "wrapper/sum-of-u32",
        numbers,
        &[
            ("ours", |v| lend!(Ours, v, |w| sum_of_wrapper(&w).into())),
            ("std", |v| v.iter().sum::<u32>().into()),
        ],
    );
    races.borrowing(
        "filtered-by-argument/for",
        numbers,
        &[
            ("ours", |v| lend!(Ours, v, |w| by_for!(w.over(black_box(9999))))),
            ("std", |v| {
                let floor = black_box(9999);
                by_for!(v.iter().filter(|n| **n > floor))
            }),
        ],
    );
    chains(races);
    list(races);
}
