use std::cell::{Cell, RefCell};
use std::rc::Rc;

use iter_derive::{Aggregate, Traverse, TraverseMut};

#[derive(Aggregate)]
#[iterate(named_only)]
struct Node<T>(T, Vec<Self>);

#[derive(Aggregate)]
#[iterate(yields = u8)]
#[iterate(name = "borrowed", yields = &T)]
struct Forest<T>(#[iterate(root)] Vec<Node<T>>);

#[derive(Aggregate)]
#[iterate(yields = (u8, u8))]
struct Points(#[iterate(root)] Node<(u8, u8)>);

#[derive(Aggregate)]
#[iterate(cloned, named_only)]
struct Bead<T>(T, Option<Rc<RefCell<Self>>>);

#[derive(Aggregate)]
#[iterate(cloned, yields = u8)]
struct Thread<T>(#[iterate(root)] Rc<RefCell<Bead<T>>>);

#[derive(Aggregate)]
#[iterate(named_only)]
struct Doubtful(Option<u8>, Vec<Self>);

#[derive(Aggregate)]
#[iterate(named_only)]
struct Itemless(u8, char, Vec<Self>);

#[derive(Aggregate)]
struct AroundItemless(#[iterate(root)] Itemless);

#[derive(Aggregate)]
#[iterate(name = "twice", args(test: impl Fn(u8) -> bool), filter = |n| test(*n), sort_by_key = |n| test(*n))]
#[iterate(name = "passing", args(test: impl Fn(u8) -> bool), filter = |n| test(*n))]
struct Numbers(Vec<u8>);

#[derive(Traverse, TraverseMut)]
struct Counter(#[traverse(skip)] Cell<u8>);

fn main() {
    Node(1, vec![]).iter();
    Numbers(vec![]).passing(7);

    let mut counter = Counter(Cell::new(0));
    let _ = counter.walk_mut::<Counter>().try_for_each(|_| true);
    let _: &dyn Send = &counter.walk::<Counter>().into_send();
}
