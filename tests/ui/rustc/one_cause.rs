use std::cell::RefCell;
use std::rc::Rc;

use iter_derive::Aggregate;

struct Shelf(u8);

#[derive(Aggregate)]
#[iterate(name = "a", map = |jar| *jar, yields = u8)]
#[iterate(name = "b", filter_map = |jar| jar.checked_sub(1), yields = u8)]
#[iterate(name = "c", select = .0, yields = u8)]
#[iterate(name = "d", filter = |jar| *jar > 1, sort_by_key = |jar| *jar)]
struct Pantry(Shelf);

#[derive(Aggregate)]
#[iterate(flatten)]
struct NoCollection(Option<Box<Shelf>>);

#[derive(Aggregate)]
#[iterate(name = "odd", flatten, filter_map = |n| (n % 2 == 1).then_some(*n), yields = u8)]
struct Shelves(Vec<Shelf>);

#[derive(Aggregate)]
#[iterate(flatten, filter = |n| *n > 1)]
struct InNodes(u8, Vec<Self>);

#[derive(Aggregate)]
#[iterate(parallel)]
struct Sequential(Shelves);

struct Range<T>(T, T);

#[derive(Aggregate)]
struct Span(Range<u8>);

#[derive(Aggregate)]
#[iterate(cloned)]
struct Bead<T>(T, Option<Rc<RefCell<Self>>>);

#[derive(Aggregate)]
#[iterate(cloned, modes(ref, owned))]
struct Thread<T>(Option<Rc<RefCell<Bead<T>>>>);

fn before_the_type<T>(knot: &Knot<T>) -> KnotIter<'_, T> {
    knot.iter()
}

#[derive(Aggregate)]
struct Row<T>(Vec<T>);

#[derive(Aggregate)]
struct Knot<T>(#[iterate(item)] T, #[iterate(children)] Row<Knot<T>>);

#[derive(Aggregate)]
#[iterate(name = "back", order = "reverse")]
struct NoNodes(#[iterate(root)] Option<Box<Shelf>>);

#[derive(Aggregate)]
#[iterate(name = "half_typed", filter = |shelf| shelf., order = "reverse")]
struct Typing(Vec<Shelf>);

fn main() {
    before_the_type(&Knot(1, Row(vec![]))).count();
    for _ in NoNodes(None).back().chain(&NoNodes(None)) {}
    Typing(vec![]).half_typed().count();
    Thread::<Shelf>(None).into_iter();
    Thread::<Shelf>(None).iter();
    for _ in &Thread::<Shelf>(None) {}
}
