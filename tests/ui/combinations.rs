use std::cell::RefCell;
use std::collections::LinkedList;
use std::rc::Rc;

use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(args(n: u8), vis = "pub", edges = |n| [*n])]
struct Unnamed(Vec<usize>);

#[derive(Aggregate)]
#[iterate(order = "postorder", leaves, with_depth)]
#[iterate(name = "a", nodes, prune = |_| true)]
#[iterate(name = "b", take)]
#[iterate(interleave)]
struct Flat(Vec<u8>);

#[derive(Aggregate)]
#[iterate(extend, from_iter, retain, transparent)]
struct Two(#[iterate] Vec<u8>, #[iterate] Vec<u8>);

#[derive(Aggregate)]
#[iterate(transparent, order = "reverse", retain)]
struct Fixed([u8; 3]);

#[derive(Aggregate)]
#[iterate(retain)]
struct Flattened(#[iterate(flatten)] Vec<Vec<u8>>);

#[derive(Aggregate)]
#[iterate(name = "a", edges = |to| to, order = "reverse", leaves, nodes)]
struct Graph(Vec<Vec<usize>>);

#[derive(Aggregate)]
#[iterate(name = "a", edges = |to| to)]
struct NoIds(LinkedList<Vec<usize>>);

#[derive(Aggregate)]
#[iterate(name = "a", edges = |node| [node.0])]
struct Linked(usize, Vec<Self>);

#[derive(Aggregate)]
#[iterate(modes(mut))]
#[iterate(name = "a", nodes)]
struct Shared(u8, Option<Rc<Self>>);

#[derive(Aggregate)]
#[iterate(with_depth)]
struct Mixed(#[iterate(root)] Vec<Linked>, #[iterate(item)] usize);

#[derive(Aggregate)]
struct NotCloned {
    value: u8,
    left: Option<Rc<RefCell<Self>>>,
    right: Option<Rc<RefCell<Self>>>,
}

#[derive(Aggregate)]
#[iterate(cloned, parallel, nodes, modes(ref, mut, owned))]
struct Cloned(u8, Option<Rc<RefCell<Self>>>);

fn main() {}
