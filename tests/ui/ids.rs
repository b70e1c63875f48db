// Compilers align line numbers of unequal width differently, so no error may span lines 9 and 10.

use std::collections::BTreeSet;

use iter_derive::Aggregate;

type Next = Option<usize>;

// Each view has one mistake.
#[derive(Aggregate)]
#[iterate(next = |to| to)]
struct NoStart(Vec<Next>);

#[derive(Aggregate)]
#[iterate(name = "a", next = |to| to, prev = |to| to)]
#[iterate(name = "b", next = |to| to, last = 0)]
#[iterate(name = "c", left = |to| to)]
#[iterate(name = "d", next_sibling = |to| to)]
#[iterate(name = "e", next = |to| to, children = |to| to)]
#[iterate(name = "f", index = |id| id)]
#[iterate(name = "g", next = |to| to, root = |it| it.1)]
#[iterate(name = "h", children = |to| to, nodes)]
#[iterate(name = "i", next = |to| to, with_index)]
#[iterate(name = "j", with_id = |n| n)]
#[iterate(name = "k", with_index, with_id = |n| n, id = usize)]
struct Views(Vec<Next>);

#[derive(Aggregate)]
#[iterate(root = self.1, next = |to| to, extend, transparent)]
struct Growing(Vec<Next>, Next);

#[derive(Aggregate)]
#[iterate(name = "from", next = |to| to)]
struct NoPositions(BTreeSet<Next>);

#[derive(Aggregate)]
struct Node {
    value: char,
    #[iterate(children)]
    below: Vec<u32>,
}

#[derive(Aggregate)]
struct Owner {
    #[iterate(items)]
    slots: Vec<Next>,
    #[iterate(root)]
    head: Option<usize>,
}

#[derive(Aggregate)]
#[iterate(with_index)]
struct Filtered(#[iterate(filter = |n| *n > 0)] Vec<u8>);

#[derive(Aggregate)]
#[iterate(with_index, order = "reverse")]
struct Nested(#[iterate(flatten)] Vec<Vec<u8>>);

fn main() {
    Views(Vec::new()).a(0).count();
}
