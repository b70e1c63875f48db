extern crate iterators as iter_derive;

use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(parallel)]
struct Parallel([u8; 2]);

#[derive(Aggregate)]
#[iterate(sort_by_key = |n| *n)]
struct Sorted([u8; 2]);

#[derive(Aggregate)]
struct Tree<'a>(u8, &'a [Self]);

#[derive(Aggregate)]
#[iterate(order = "reverse")]
struct List<'a>(u8, Option<&'a Self>);

#[derive(Aggregate)]
#[iterate(root = [1_u8, 0])]
struct Listed([u8; 2]);

fn main() {}
