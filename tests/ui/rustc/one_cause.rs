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

fn main() {
    Thread::<Shelf>(None).into_iter();
    Thread::<Shelf>(None).iter();
    for _ in &Thread::<Shelf>(None) {}
}
