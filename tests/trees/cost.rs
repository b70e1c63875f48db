//! The size of iterators, and the stack and memory that a walk takes.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use allocation_counter::measure;
use iter_derive::Aggregate;

const WORD: usize = size_of::<usize>();

#[test]
fn a_list_has_no_room_for_frames() {
    type Link<T> = Option<Box<Cell<T>>>;

    #[derive(Aggregate)]
    struct Cell<T>(T, #[iterate(next)] Link<T>);

    #[derive(Aggregate)]
    struct List<T>(#[iterate(root)] Link<T>);

    assert!(size_of::<ListIter<'_, [u8; 999]>>() <= 6 * WORD);
    assert!(size_of::<CellIterMut<'_, u8>>() <= 6 * WORD);
    assert!(List(Some(Box::new(Cell(1, None)))).iter().eq(&[1]));
}

#[test]
fn frames_get_a_budget_in_bytes() {
    #[derive(Aggregate)]
    struct Trie(#[iterate(items)] BTreeMap<u8, u8>, BTreeMap<u8, Self>);

    #[derive(Aggregate)]
    struct Inner(u8, Vec<Self>);

    #[derive(Aggregate)]
    struct Middle(#[iterate(items)] Inner, Vec<Self>);

    #[derive(Aggregate)]
    struct Outer(#[iterate(root)] Vec<Middle>, Vec<Self>);

    assert!(size_of::<TrieIter<'_>>() <= 128 * WORD);
    assert!(size_of::<MiddleIter<'_>>() <= 2 * size_of::<InnerIter<'_>>() + 16 * WORD);
    assert!(size_of::<OuterIter<'_>>() <= 2 * size_of::<MiddleIter<'_>>() + 16 * WORD);
    assert!(Outer(vec![Middle(Inner(1, vec![]), vec![])], vec![]).iter().eq(&[1]));
    assert_eq!(Trie([(1, 2)].into(), [].into()).iter().count(), 1);
}

#[test]
fn large_items_stay_out_of_the_iterator_and_take_little_stack() {
    const SIZE: usize = 16 * 1024;

    #[derive(Aggregate)]
    #[iterate(cloned)]
    struct Shared([u8; SIZE], Option<Rc<RefCell<Self>>>);

    #[derive(Aggregate)]
    struct Owned(Option<Box<Self>>, [u8; SIZE], Option<Box<Self>>);

    assert!(size_of::<SharedIter<'_>>() < SIZE && size_of::<OwnedIntoIter>() < 3 * SIZE);
    let walk = || {
        let leaf = || Some(Box::new(Owned(None, [1; SIZE], None)));
        let mut sum = Shared([1; SIZE], None).iter().count();
        for block in Owned(leaf(), [1; SIZE], leaf()) {
            sum += usize::from(block[0]);
        }
        sum
    };
    let thread = std::thread::Builder::new().stack_size(40 * SIZE).spawn(walk);
    assert_eq!(thread.unwrap().join().unwrap(), 4);
}

#[derive(Aggregate)]
#[iterate(name = "down", edges = |to| to)]
#[iterate(name = "up", edges = |to| to, order = "postorder")]
#[iterate(name = "wide", edges = |to| to, order = "levelorder")]
struct Rings(Vec<[u32; 2]>);

/// Each node leads to the next of its ring, and to the first.
fn rings(nodes: u32, each: u32) -> Rings {
    Rings((0..nodes).map(|n| [(n + 1) % each, 0].map(|to| n - n % each + to)).collect())
}

#[test]
fn a_graph_walk_costs_what_it_reaches() {
    let graph = rings(300_000, 3);
    let used =
        measure(|| assert_eq!(graph.down(3).chain(graph.up(6)).chain(graph.wide(9)).count(), 9));
    assert!(used.bytes_total < 2_000, "{used:?}");
}

#[test]
fn a_graph_walk_keeps_its_marks_as_it_grows() {
    for each in 1..12 {
        let (graph, all) = (rings(20_000, each), each as usize..2 * each as usize);
        assert!(graph.down(all.start).map(|(id, _)| id).eq(all.clone()));
        assert!(graph.wide(all.start).map(|(id, _)| id).eq(all.clone()));
        assert!(graph.up(all.start).map(|(id, _)| id).eq(all.rev()));
    }
}

#[test]
fn last_passes_over_the_other_nodes() {
    thread_local!(static READ: std::cell::Cell<u32> = const { std::cell::Cell::new(0) });

    struct Watched(Vec<u8>);
    impl<'a> IntoIterator for &'a Watched {
        type Item = &'a u8;
        type IntoIter = std::slice::Iter<'a, u8>;

        fn into_iter(self) -> Self::IntoIter {
            READ.set(READ.get() + 1);
            self.0.iter()
        }
    }

    #[derive(Aggregate)]
    struct Page(#[iterate(items)] Watched, Vec<Self>);

    let leaf = |items| Page(Watched(items), vec![]);
    let leaves = (0..50).map(|item| leaf(vec![item, item + 1])).chain([leaf(vec![])]);
    assert_eq!(Page(Watched(vec![99]), leaves.collect()).iter().last(), Some(&50));
    assert_eq!(READ.get(), 3, "the top, the empty leaf and the one before it");
}
