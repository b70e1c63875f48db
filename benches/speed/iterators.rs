//! `derive(Iterator)` against std's adapters and a hand-written enum.

use std::hint::black_box;
use std::iter::{Copied, Enumerate, Rev};
use std::slice::Iter;

use iter_derive::Iterator;

use crate::race::{Races, Touch, mix};

#[derive(Iterator)]
struct Plain<'a>(Iter<'a, u32>);

#[derive(Iterator)]
#[iterate(with(by), map = |n| n ^ by, yields = u32)]
struct Mapped<'a> {
    all: Iter<'a, u32>,
    by: u32,
}

#[derive(Iterator)]
#[iterate(filter = |n| **n > 9999)]
struct Filtered<'a>(Iter<'a, u32>);

#[derive(Iterator)]
#[iterate(filter_map = |(id, n)| rest(id, n), yields = u32)]
struct Sifted<'a>(Enumerate<Iter<'a, u32>>);

#[inline(always)]
fn rest(id: usize, n: &u32) -> Option<u32> {
    Some(n.checked_sub(9999)? ^ id as u32)
}

#[derive(Iterator)]
enum Derived<L, R> {
    Left(L),
    Right(R),
}

enum ByHand<L, R> {
    Left(L),
    Right(R),
}

macro_rules! either {
    ($value:expr, $it:ident => $body:expr) => {
        match $value {
            ByHand::Left($it) => $body,
            ByHand::Right($it) => $body,
        }
    };
}

impl<L: Iterator, R: Iterator<Item = L::Item>> Iterator for ByHand<L, R> {
    type Item = L::Item;

    fn next(&mut self) -> Option<L::Item> {
        either!(self, it => it.next())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        either!(self, it => it.size_hint())
    }

    fn nth(&mut self, n: usize) -> Option<L::Item> {
        either!(self, it => it.nth(n))
    }

    fn fold<B, F: FnMut(B, L::Item) -> B>(self, init: B, f: F) -> B {
        either!(self, it => it.fold(init, f))
    }

    fn collect<C: FromIterator<L::Item>>(self) -> C {
        either!(self, it => it.collect())
    }
}

impl<L: DoubleEndedIterator, R: DoubleEndedIterator<Item = L::Item>> DoubleEndedIterator
    for ByHand<L, R>
{
    fn next_back(&mut self) -> Option<L::Item> {
        either!(self, it => it.next_back())
    }
}

/// The variant is not known to the optimizer.
macro_rules! variant {
    ($name:ident, $all:ident) => {
        if black_box(true) {
            $name::<Copied<Iter<u32>>, Rev<Copied<Iter<u32>>>>::Left($all.iter().copied())
        } else {
            $name::Right($all.iter().copied().rev())
        }
    };
}

macro_rules! by_nth {
    ($items:expr) => {{
        let (mut items, mut sum) = ($items, 0);
        while let Some(item) = items.nth(black_box(5)) {
            sum = mix(sum, item.touch());
        }
        sum
    }};
}

macro_rules! by_rev {
    ($items:expr) => {
        by_for!($items.rev())
    };
}

macro_rules! rows {
    ($races:ident, |$all:ident| $($name:literal: $ours:expr, $theirs:expr;)*) => {$(
        rows!(@ways $races, $name, $all, $ours, $theirs, "for" by_for "fold" by_fold "nth" by_nth "collect" by_collect "rev" by_rev);
    )*};
    (@ways $races:ident, $name:literal, $all:ident, $ours:expr, $theirs:expr, $($way:literal $by:ident)*) => {$(
        $races.borrowing(concat!("iterator/", $name, "/", $way), numbers, &[
            ("ours", |$all| $by!($ours)),
            ("std or by hand", |$all| $by!($theirs)),
        ]);
    )*};
}

fn numbers() -> Vec<u32> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..4096).map(|_| random.u32(..1 << 16)).collect()
}

pub fn run(races: &mut Races) {
    rows! { races, |all|
        "plain": Plain(all.iter()), all.iter();
        "map": Mapped { all: all.iter(), by: black_box(3) }, { let by = black_box(3); all.iter().map(move |n| n ^ by) };
        "filter": Filtered(all.iter()), all.iter().filter(|n| **n > 9999);
        "filter_map": Sifted(all.iter().enumerate()), all.iter().enumerate().filter_map(|(id, n)| rest(id, n));
        "enum": variant!(Derived, all), variant!(ByHand, all);
    }
}
