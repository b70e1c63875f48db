// Compilers align line numbers of unequal width differently, so no error may span lines 9 and 10.

use std::ops::Range;

use iter_derive::{Aggregate, Iterator, Traverse};

struct Name;

// Each view or field has one mistake.
#[derive(Aggregate)]
#[iterate(name = "a", without(Iterator))]
#[iterate(name = "b", without(Clone, Clone))]
#[iterate(name = "c", without)]
#[iterate(name = "d", where = |n| *n > 1)]
#[iterate(name = "e", bound(T: Ord))]
#[iterate(name = "f", where(T))]
#[iterate(name = "g", root = 0, prune = |_| true)]
#[iterate(name = "h", root = 0, order = "levelorder")]
#[iterate(name = "i", root = 0, with_index)]
#[iterate(name = "j", next = |_, _, _| None)]
#[iterate(name = "k", next = |_| None, filter = |id, node| true)]
struct Views<T>(Vec<T>);

#[derive(Aggregate)]
#[iterate(transparent, without(Debug))]
struct Open(Vec<u8>);

#[derive(Aggregate)]
#[iterate(prune = |id, node| true)]
struct Boxes(u8, Vec<Self>);

#[derive(Iterator)]
#[iterate(without(Clone))]
struct Numbers(Range<u8>);

#[derive(Iterator)]
#[iterate(without(ExactSizeIterator), bound(I: Clone))]
struct Own<I>(I);

impl<I> ExactSizeIterator for Own<I> {}

#[derive(Traverse)]
struct Leaves<'s> {
    #[traverse(leaf)]
    pairs: Vec<(u8, Name)>,
    #[traverse(leaf)]
    result: Option<Result<Name, u8>>,
    #[traverse(leaf)]
    below: Vec<Box<Self>>,
    #[traverse(leaf)]
    borrows: std::str::Chars<'s>,
    #[traverse(leaf, items)]
    late: Vec<Name>,
    #[traverse(leaf, skip)]
    skipped: Name,
    #[traverse(leaf, with = |_, _| ())]
    opened: Name,
}

#[derive(Traverse)]
#[traverse(leaf)]
struct Whole(Name);

fn main() {}
