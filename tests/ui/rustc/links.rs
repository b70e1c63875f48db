use std::cell::RefCell;
use std::rc::Rc;

use iter_derive::Aggregate;

struct Underived<T>(T, Option<Box<Self>>);

#[derive(Aggregate)]
struct Tree<T> {
    root: Option<Box<Underived<T>>>,
}

struct Container<T>(T);

#[derive(Aggregate)]
struct Unknown {
    value: u8,
    children: Vec<Container<Self>>,
}

#[derive(Aggregate)]
#[iterate(nodes)]
struct Bare(Vec<Self>);

#[derive(Aggregate)]
struct Elsewhere {
    value: u8,
    #[iterate(next)]
    other: Option<Box<Bare>>,
}

#[derive(Aggregate)]
struct NoItems {
    root: Option<Box<Bare>>,
}

type Cell = Option<Rc<RefCell<Aliased>>>;

#[derive(Aggregate)]
struct Aliased {
    value: u8,
    #[iterate(next)]
    next: Cell,
}

#[derive(Aggregate)]
#[iterate(cloned)]
struct Boxed {
    value: u8,
    next: Option<Box<RefCell<Self>>>,
}

#[derive(Aggregate)]
struct Pair(u8, Vec<(Box<Self>, Self)>);

type Pairs = Vec<(Halves, Halves)>;

#[derive(Aggregate)]
struct Halves(u8, #[iterate(children)] Pairs);

#[derive(Aggregate)]
struct Layers(u8, #[iterate(children, values)] Vec<Self>, #[iterate(next, flatten, flatten)] Vec<u8>);

fn main() {}
