use std::rc::Rc;

use iter_derive::TraverseMut;

#[derive(TraverseMut, Clone)]
struct Node;
#[derive(TraverseMut, Clone)]
#[traverse(skip)]
struct Key;

#[derive(TraverseMut)]
struct Keyed(Rc<Key>);
#[derive(TraverseMut)]
struct Opened(#[traverse(with = |node, parts| parts.enter(node))] Rc<Node>);

fn main() {
    vec![Rc::new(Node)].walk_mut::<u8>().next();
    Keyed(Rc::new(Key)).walk_mut::<Key>().next();
    Opened(Rc::new(Node)).walk_mut::<u8>().next();
}
