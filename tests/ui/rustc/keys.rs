use std::rc::Rc;

use iter_derive::{Aggregate, LeafOf, Traverse, TraverseMut};

struct Name;

#[derive(Aggregate)]
#[iterate(name = "sorted", where(T: Ord), sort_by_key = |it| it)]
struct Bag<T>(Vec<T>);

#[derive(Aggregate)]
#[iterate(name = "from", next = |id, _| id + 1)]
struct Line(Vec<u8>);

#[derive(TraverseMut)]
struct Fields<'s> {
    #[traverse(leaf)]
    borrowed: &'s Name,
    #[traverse(leaf)]
    shared: Rc<Name>,
}

#[derive(Traverse)]
struct Marked(#[traverse(leaf)] Name);

fn main() {
    Bag(vec![0.5_f32]).sorted();
    Marked(Name).walk::<LeafOf<Name>>().count();
    let _ = Marked(Name).walk::<Name>();
}
