use iterators::Aggregate;

#[derive(Aggregate)]
#[iterate(crate = iterators, parallel)]
struct Parallel([u8; 2]);

#[derive(Aggregate)]
#[iterate(crate = iterators, sort_by_key = |n| *n)]
struct Sorted([u8; 2]);

#[derive(Aggregate)]
#[iterate(crate = iterators)]
struct Tree<'a>(u8, &'a [Self]);

#[derive(Aggregate)]
#[iterate(crate = iterators, order = "reverse")]
struct List<'a>(u8, Option<&'a Self>);

fn main() {}
