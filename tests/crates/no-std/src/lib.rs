//! Generated code without std, with the dependency renamed and re-exported.

#![no_std]
#![forbid(warnings)]

#[cfg(feature = "alloc")]
extern crate alloc;

use iterators::Aggregate;

pub mod facade {
    pub use iterators;
}

#[derive(Aggregate)]
#[iterate(crate = iterators)]
#[iterate(name = "over", args(floor: u8), filter = |n| *n > floor, order = "reverse")]
pub enum Readings<'a> {
    Nothing,
    Fixed([u8; 2]),
    Both(#[iterate(item)] u8, #[iterate(flatten)] &'a [[u8; 1]]),
}

#[derive(Aggregate)]
#[iterate(crate = "crate::facade::iterators")]
#[iterate(name = "numbered", with_depth, prune = |scope| scope.names.is_empty())]
pub struct Scope<'a> {
    #[iterate(items)]
    pub names: &'a [char],
    pub outer: Option<&'a Scope<'a>>,
}

#[cfg(feature = "alloc")]
#[derive(Aggregate)]
#[iterate(crate = ::iterators, order = "levelorder")]
#[iterate(name = "sorted", sort_by_key = |n| *n)]
pub struct Tree(pub u8, pub alloc::vec::Vec<Self>);

#[test]
fn collections_enums_filters_and_lists() {
    assert!(Readings::Both(1, &[[2], [3]]).over(1).eq(&[3, 2]));
    let outer = Scope { names: &['c'], outer: None };
    let inner = Scope { names: &['a', 'b'], outer: Some(&outer) };
    assert!(inner.numbered().eq([(0, &'a'), (0, &'b'), (1, &'c')]));
    assert_eq!(inner.iter().count(), 3);
    assert_eq!(iterators::Cursor::new(&inner).nth(1), Some(&'b'));
}

#[cfg(feature = "alloc")]
#[test]
fn trees() {
    let tree = Tree(2, alloc::vec![Tree(1, alloc::vec![])]);
    assert!(tree.create_iterator().eq(&[2, 1]));
    assert!(tree.into_sorted().eq([1, 2]));
}

#[cfg(feature = "alloc")]
#[test]
fn families() {
    use iterators::{Traverse, TraverseMut};

    #[derive(Traverse, TraverseMut)]
    #[traverse(crate = crate::facade::iterators)]
    struct Node(u8, alloc::vec::Vec<Self>);

    let mut node = Node(1, alloc::vec![Node(2, alloc::vec![])]);
    node.walk_mut::<Node>().bottom_up(|node| node.0 += 1);
    assert!(node.walk::<u8>().eq(&[2, 3]));

    #[derive(Clone, Copy, iterators::AnyOf)]
    #[traverse(crate = iterators)]
    enum Any<'a> {
        Node(&'a Node),
        Number(&'a u8),
    }
    assert_eq!((Any::walk(&node).count(), Any::Node(&node).children().count()), (4, 2));
}

#[derive(iterators::Iterator)]
#[iterate(crate = iterators, filter_map = Option::as_ref, yields = &'a T)]
pub struct Used<'a, T>(pub core::slice::Iter<'a, Option<T>>, #[iterate(len)] pub usize);

#[test]
fn iterator_structs() {
    assert!(Used([None, Some(1), Some(2)].iter(), 2).rev().enumerate().eq([(0, &2), (1, &1)]));
}

#[derive(Aggregate)]
#[iterate(crate = iterators, root = self.head, next = |it| it.0, last = self.tail, prev = |it| it.1, keys)]
#[iterate(name = "newest", order = "reverse", keys)]
#[iterate(name = "from", next = |it| it.0, with_depth, keys)]
pub struct Slots {
    pub links: [(Option<u8>, Option<u8>); 3],
    pub head: Option<u8>,
    pub tail: Option<u8>,
}

#[test]
fn lists_in_an_array() {
    let slots = Slots {
        links: [(None, Some(2)), (None, None), (Some(0), None)],
        head: Some(2),
        tail: Some(0),
    };
    assert!(slots.iter().eq([2, 0]) && slots.newest().eq([0, 2]));
    assert!(slots.from(2).eq([(0, 2), (1, 0)]));
}
