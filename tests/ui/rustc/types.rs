use std::collections::{BTreeMap, HashMap, HashSet};

use iter_derive::Aggregate;

struct Plain;

#[derive(Aggregate)]
struct NotIterable(u8);

#[derive(Aggregate)]
#[iterate(order = "reverse", filter = |n| *n > 1)]
struct OneOfTwo {
    #[iterate]
    good: Vec<u8>,
    #[iterate]
    bad: Plain,
}

#[derive(Aggregate)]
#[iterate(order = "reverse")]
struct NoBackEnd<T>(HashSet<T>);

#[derive(Aggregate)]
#[iterate(name = "back", order = "reverse")]
struct Trie(u8, HashMap<char, Self>);

#[derive(Aggregate)]
struct Disagree {
    #[iterate]
    first: Vec<String>,
    #[iterate]
    second: Vec<u8>,
    #[iterate(item)]
    third: u8,
}

#[derive(Aggregate)]
enum Variants {
    Number(u8),
    Text(String),
}

#[derive(Aggregate)]
struct Modifiers {
    #[iterate(keys)]
    a: Vec<u8>,
    #[iterate(flatten)]
    b: BTreeMap<u8, Vec<u8>>,
    #[iterate(deref)]
    c: Plain,
    #[iterate(replay)]
    d: Plain,
    #[iterate(order = "reverse")]
    e: HashSet<u8>,
}

#[derive(Aggregate)]
#[iterate(modes(mut, ref))]
struct FirstMode(HashSet<u8>);

#[derive(Aggregate)]
#[iterate(extend, from_iter)]
struct Fixed([u8; 2]);

#[derive(Aggregate)]
#[iterate(name = "from", edges = |to| to)]
struct Signed(Vec<Vec<i32>>);

#[derive(Aggregate)]
struct Dropped([String; 1]);

impl Drop for Dropped {
    fn drop(&mut self) {}
}

fn main() {}
