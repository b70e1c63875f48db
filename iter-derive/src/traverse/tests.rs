//! Every way of walking under a stack guard that always says no, as it does in this crate's own tests.

use alloc::boxed::Box;
use alloc::vec;
use alloc::vec::Vec;

use crate::traverse::sink::stack::StackLimit;
use crate::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut)]
#[traverse(crate = crate)]
enum Node {
    End,
    Boxed(u32, Box<Node>),
    Listed(Vec<Node>),
    Marked(#[traverse(items, deref)] [Box<Node>; 1]),
}

#[test]
fn every_walk_gets_to_its_end_within_its_stack() {
    const MARKS: u32 = 5_000;
    const NODES: usize = 3 * MARKS as usize + 1;
    let walk_in_every_way = || {
        assert!(!StackLimit::from_here().has_room());
        let above = |below, mark| {
            Node::Boxed(mark, Box::new(Node::Listed(vec![Node::Marked([Box::new(below)])])))
        };
        let mut top = (0..MARKS).rev().fold(Node::End, above);
        assert!(top.walk::<u32>().copied().eq(0..MARKS));
        assert!(top.walk::<u32>().with_path::<char>().copied().eq(0..MARKS));
        assert_eq!(
            (top.walk::<Node>().count(), top.walk::<Node>().events().count()),
            (NODES, 2 * NODES)
        );

        let mut walk = top.walk_mut::<Node>();
        let mut lent = 0;
        while walk.next().is_some() {
            lent += 1;
        }
        drop(walk);
        top.walk_mut::<u32>().for_each(|mark| *mark += 1);
        assert!(top.walk::<u32>().copied().eq(1..=MARKS));
        top.walk_mut::<Node>().bottom_up(|node| (*node, lent) = (Node::End, lent + 1));
        assert_eq!(lent, 2 * NODES);
    };
    let thread = std::thread::Builder::new().stack_size(64 * 1024).spawn(walk_in_every_way);
    thread.expect("a thread can be spawned").join().expect("it does not panic");
}
