#![deny(warnings)]
#![allow(dead_code)]

use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap, VecDeque};

use iter_derive::{Aggregate, TraverseMut};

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

#[derive(TraverseMut)]
struct Id(u32);
type Scopes = HashMap<String, Vec<BTreeSet<(Id, Id)>>>;

#[derive(TraverseMut)]
struct Unit<T> {
    scopes: Scopes,
    notes: (T, BTreeMap<Option<Id>, T>),
    queue: Box<BinaryHeap<std::cmp::Reverse<Id>>>,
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

#[derive(iter_derive::Iterator)]
#[iterate(with(rest), map = |n| n + rest.start, yields = u8)]
enum Idle {
    Both { first: std::ops::Range<u8>, rest: std::ops::Range<u8> },
    #[iterate(map = |n| n)]
    Rest { rest: std::ops::Range<u8> },
}

#[derive(TraverseMut)]
struct Leaves(#[traverse(leaf)] Option<BTreeSet<Point>>);

fn main() {}
