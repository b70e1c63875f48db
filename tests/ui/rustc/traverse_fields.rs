use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use iter_derive::{Traverse, TraverseMut};

struct Opaque;

#[derive(Traverse)]
struct Fields {
    opaque: Vec<Option<Opaque>>,
    key: BTreeMap<Opaque, Self>,
    cell: Counter,
    #[traverse(items)]
    no_collection: Opaque,
    #[traverse(deref)]
    no_target: Box<Opaque>,
    #[traverse(values)]
    no_pairs: Vec<u8>,
    #[traverse(with = |it, parts| parts.enter(it))]
    no_part: Opaque,
}

#[derive(Traverse, TraverseMut)]
enum NotClone<'s> {
    Counted(Rc<Self>),
    Borrowed(&'s [String]),
    Fine(Rc<str>, #[traverse(read_only)] Rc<Self>),
    OnlyShared(#[traverse(with = |it, parts| parts.enter(&it.0))] (u8, Opaque)),
}

fn walk_any(_: &dyn Traverse<'static>) {}

fn main() {}

type Counter = RefCell<u8>;
