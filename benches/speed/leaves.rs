//! Enum trees that have their data in the leaves, as tries and spatial trees do.

use std::iter::from_fn;

use fastrand::Rng;
use iter_derive::Aggregate;

use crate::race::Races;
use crate::trees::{SHAPES, forest};

#[derive(Aggregate)]
struct Record {
    #[iterate(item)]
    value: u64,
}

/// The leaf is a derived type.
#[derive(Aggregate)]
enum Bucket {
    One(#[iterate(items)] Record),
    Many(Vec<Self>),
}

/// The leaf has several items.
#[derive(Aggregate)]
enum Cell {
    Points(#[iterate(items)] Vec<u64>),
    Split(Vec<Self>),
}

/// The leaf is one item.
#[derive(Aggregate)]
enum Rope {
    Piece(u64),
    Both(Box<Self>, Box<Self>),
}

/// A tree of `size` leaves, whose other nodes have from two to `most` children.
fn tree<N>(
    size: usize,
    most: usize,
    random: &mut Rng,
    leaf: fn(&mut Rng) -> N,
    fork: fn(Vec<N>) -> N,
) -> N {
    if size == 1 {
        return leaf(random);
    }
    let count = random.usize(1..most);
    let mut cuts: Vec<_> = (0..count).map(|_| random.usize(1..size)).chain([0, size]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    fork(cuts.windows(2).map(|cut| tree(cut[1] - cut[0], most, random, leaf, fork)).collect())
}

fn records(top: &Bucket) -> impl Iterator<Item = &u64> {
    let mut waiting = vec![top];
    from_fn(move || {
        loop {
            match waiting.pop()? {
                Bucket::One(record) => return Some(&record.value),
                Bucket::Many(all) => waiting.extend(all.iter().rev()),
            }
        }
    })
}

fn points(top: &Cell) -> impl Iterator<Item = &u64> {
    let mut waiting = vec![top];
    let mut points = [].iter();
    from_fn(move || {
        loop {
            if let Some(point) = points.next() {
                return Some(point);
            }
            match waiting.pop()? {
                Cell::Points(all) => points = all.iter(),
                Cell::Split(all) => waiting.extend(all.iter().rev()),
            }
        }
    })
}

fn pieces(top: &Rope) -> impl Iterator<Item = &u64> {
    let mut waiting = vec![top];
    from_fn(move || {
        let mut rope = waiting.pop()?;
        loop {
            match rope {
                Rope::Piece(piece) => return Some(piece),
                Rope::Both(left, right) => {
                    waiting.push(right);
                    rope = left;
                }
            }
        }
    })
}

fn both(mut halves: Vec<Rope>) -> Rope {
    let right = halves.remove(1);
    Rope::Both(Box::new(halves.remove(0)), Box::new(right))
}

pub fn run(races: &mut Races) {
    for (shape, count, size, _) in SHAPES.into_iter().filter(|(.., is_chain)| !is_chain) {
        macro_rules! race {
            ($name:literal, $most:literal, $leaf:expr, $fork:expr, $by_hand:ident) => {
                let make = || forest(count, |random| tree(size, $most, random, $leaf, $fork));
                races.borrowing(
                    &format!("leaves/{}/{shape}", $name),
                    make,
                    &[
                        ("ours", each_tree!(iter(), |tree| by_for!(tree))),
                        ("by hand", each_tree!(iter(), |tree| by_for!($by_hand(tree)))),
                    ],
                );
            };
        }
        race!(
            "record",
            8,
            |random| Bucket::One(Record { value: random.u64(..) }),
            Bucket::Many,
            records
        );
        race!(
            "points",
            8,
            |random| Cell::Points(vec![random.u64(..); random.usize(1..5)]),
            Cell::Split,
            points
        );
        race!("piece", 2, |random| Rope::Piece(random.u64(..)), both, pieces);
    }
}
