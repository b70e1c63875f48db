// Compilers align line numbers of unequal width differently, so no error may span lines 9 and 10.

use std::ops::Range;

use iter_derive::{Aggregate, Iterator};

type Numbers = Range<u8>;

// Each type has one mistake.
#[derive(Iterator)]
struct Two {
    first: Numbers,
    second: Numbers,
}

#[derive(Iterator)]
struct Both(#[iterate] Numbers, #[iterate] Numbers);

#[derive(Iterator)]
struct Unit;

#[derive(Iterator)]
#[iterate(map = |n| n + 1)]
struct Untold(Numbers);

#[derive(Iterator)]
enum Rope {
    Flat(Numbers),
    Boxed(Box<Self>),
}

#[derive(Iterator)]
#[iterate(map = |n| n, filter_map = Some, yields = u8)]
struct TwoMaps(Numbers);

#[derive(Iterator)]
#[iterate(map = |_| "", yields = &str)]
struct Elided(Numbers);

#[derive(Iterator)]
#[iterate(with(flor), filter = |n| n > floor)]
struct Misspelled {
    all: Numbers,
    floor: u8,
}

#[derive(Iterator)]
#[iterate(with(left), filter = |_| *left > 0)]
struct Changing {
    all: Numbers,
    #[iterate(len)]
    left: usize,
}

#[derive(Iterator)]
#[iterate(order = "levelorder")]
struct Levels(Numbers);

#[derive(Iterator)]
#[iterate(sort_by_key = |n| *n)]
struct Sorted(Numbers);

#[derive(Iterator)]
struct Marked(#[iterate(items)] Numbers, u8);

#[derive(Aggregate)]
#[iterate(in_place)]
struct InPlace(Vec<u8>);

#[derive(Iterator)]
struct Optional(Option<char>);

#[derive(Iterator)]
struct Counter {
    at: usize,
    end: usize,
}

#[derive(Iterator)]
#[iterate(flatten, with_index)]
struct Adapters(Numbers);

fn main() {
    let _: Vec<char> = Untold(0..1).rev().collect();
}
