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

fn main() {}
