#![allow(dead_code)]

use std::collections::{BTreeMap, HashMap, VecDeque};

use iter_derive::Aggregate;

struct Point(i8, i8);
type Corner = Point;

#[derive(Aggregate)]
struct Polygon(Corner, Box<[Point]>);

#[derive(Aggregate)]
enum Word {
    Letters { head: char, tail: Vec<char> },
}

type Stops = VecDeque<u8>;

#[derive(Aggregate)]
struct Route(#[iterate(item)] u8, Stops);

#[derive(Aggregate)]
pub enum Rope<T> {
    One(T),
    Many(#[iterate] Vec<T>),
    Both(Box<Self>, Box<Self>),
}

#[derive(Aggregate)]
struct Node(u8, Vec<Self>);

#[derive(Aggregate)]
struct Forest(Vec<Box<Node>>);

#[derive(Aggregate)]
#[iterate(name = "tries", of(by_letter))]
struct Index {
    #[iterate]
    words: Stops,
    by_letter: HashMap<char, Node>,
    #[iterate(len)]
    len: usize,
}

#[derive(Aggregate)]
struct Pool {
    used: Stops,
    shared: Shared,
    free: Vec<usize>,
}

type Shared = std::sync::Arc<[u8]>;

#[derive(Aggregate)]
struct Pile<T> {
    top: Option<T>,
    below: Vec<T>,
}

#[derive(Aggregate)]
struct Table<K, V> {
    first: (K, V),
    others: BTreeMap<K, V>,
}

#[derive(Aggregate)]
struct Link<T>(T, Option<Box<Self>>);

#[derive(Aggregate)]
struct List<T> {
    head: T,
    tail: Option<Box<Link<T>>>,
}

#[derive(Aggregate)]
struct Packet {
    bytes: [u8; 8],
    used: usize,
}

#[derive(Aggregate)]
struct Trie(Option<u8>, Vec<Self>);

#[derive(Aggregate)]
enum Journey {
    Direct(u8),
    Slow(Stops),
}

struct Slots(Vec<(u32, Option<u32>)>);

impl IntoIterator for Slots {
    type Item = (u32, Option<u32>);
    type IntoIter = std::vec::IntoIter<Self::Item>;
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl std::ops::Index<usize> for Slots {
    type Output = Option<u32>;
    fn index(&self, at: usize) -> &Option<u32> {
        &self.0[at].1
    }
}

impl std::ops::Index<&u32> for Slots {
    type Output = Option<u32>;
    fn index(&self, key: &u32) -> &Option<u32> {
        &self.0.iter().find(|slot| slot.0 == *key).unwrap().1
    }
}

#[derive(Aggregate)]
#[iterate(name = "from", next = |to| to)]
struct KeysOrPositions(Slots);

#[derive(Aggregate)]
#[iterate(name = "from", id = u32, index = |id| *id, next = |to| to)]
struct KeyByValue(Slots);

#[derive(iter_derive::Iterator)]
#[iterate(with(rest), map = |n| n + rest.start, yields = u8)]
enum Idle {
    Both { first: std::ops::Range<u8>, rest: std::ops::Range<u8> },
    #[iterate(map = |n| n)]
    Rest { rest: std::ops::Range<u8> },
}

fn main() {}
