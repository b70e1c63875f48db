use std::cell::RefCell;
use std::rc::Rc;

use iter_derive::{Traverse, TraverseMut};

struct Opaque;

#[derive(Traverse)]
struct Fields {
    opaque: Vec<Option<Opaque>>,
    cell: RefCell<u8>,
    #[traverse(items)]
    no_collection: Opaque,
    #[traverse(deref)]
    no_target: Box<Opaque>,
}

#[derive(Traverse, TraverseMut)]
enum Shared<'s> {
    Counted(Rc<Self>),
    Borrowed(&'s [String]),
    Fine(Rc<str>, #[traverse(read_only)] Rc<Self>),
}

fn main() {}
