#![allow(dead_code)]

use std::collections::{BTreeMap, BTreeSet, BinaryHeap, HashMap};
use std::rc::Rc;
use std::sync::Arc;

use iter_derive::{Traverse, TraverseMut};

#[derive(TraverseMut, Clone)]
struct Id(u32);
#[derive(Traverse)]
struct Name(String);

type Scopes = HashMap<String, Vec<BTreeSet<(Id, Id)>>>;
type Shared = Option<Arc<[Id]>>;

#[derive(TraverseMut)]
struct Unit<T> {
    scopes: Scopes,
    notes: (T, BTreeMap<Option<Id>, T>),
    queue: Box<BinaryHeap<std::cmp::Reverse<Id>>>,
    only_read: BTreeMap<Name, u8>,
    owners: BTreeSet<Box<Self>>,
    #[traverse(read_only(keys))]
    ids: Vec<Rc<Id>>,
    shared: Shared,
    #[traverse(items)]
    marked: Vec<Rc<Id>>,
}

struct Point;
type Points = Vec<Point>;

#[derive(TraverseMut)]
struct Leaves(#[traverse(leaf)] Option<BTreeSet<Point>>);

#[derive(Traverse, TraverseMut)]
struct Hidden(#[traverse(leaf)] Points, #[traverse(items, leaf)] Vec<Points>);

fn main() {}
