//! What an owned iterator does with the rest of its value, and the auto traits of each kind.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use iter_derive::Aggregate;

struct Guard(bool);

impl Drop for Guard {
    fn drop(&mut self) {
        assert!(!self.0, "the guard fails");
    }
}

#[derive(Aggregate)]
#[iterate(name = "levels", order = "levelorder")]
struct Node {
    #[iterate(item)]
    item: Rc<()>,
    _guard: Guard,
    children: Vec<Node>,
}

#[derive(Aggregate)]
pub struct Dropping {
    #[iterate(item)]
    item: Option<Rc<()>>,
    #[iterate(skip)]
    fails: bool,
    left: Option<Box<Self>>,
    right: Option<Box<Self>>,
}

impl Drop for Dropping {
    fn drop(&mut self) {
        assert!(!self.fails, "the node fails");
    }
}

#[derive(Aggregate)]
struct Tree {
    #[iterate(root)]
    top: Vec<Node>,
    _guard: Guard,
}

#[derive(Aggregate)]
struct Flat(Vec<Rc<()>>, #[expect(dead_code, reason = "it is dropped")] Guard);

fn chain(item: &Rc<()>, fails_at: Option<usize>) -> Vec<Node> {
    (0..50_000).rev().fold(Vec::new(), |children, depth| {
        vec![Node { item: item.clone(), _guard: Guard(Some(depth) == fails_at), children }]
    })
}

#[test]
fn a_panic_in_the_drop_of_another_field_leaks_nothing_at_any_depth() {
    let ways: [fn(&Rc<()>); 6] = [
        |item| chain(item, Some(0)).remove(0).into_iter().for_each(drop),
        |item| chain(item, Some(3)).remove(0).into_levels().for_each(drop),
        |item| drop(chain(item, Some(3)).remove(0).into_iter()),
        |item| drop(Tree { top: chain(item, None), _guard: Guard(true) }.into_iter()),
        |item| drop(Flat(vec![item.clone()], Guard(true)).into_iter()),
        |item| {
            let above =
                |right, fails| Dropping { item: Some(item.clone()), fails, left: None, right };
            let below = (0..50_000).fold(None, |right, _| Some(Box::new(above(right, false))));
            above(below, true).into_iter().for_each(drop);
        },
    ];
    for (index, way) in ways.into_iter().enumerate() {
        let run = move || {
            let item = Rc::new(());
            assert!(catch_unwind(AssertUnwindSafe(|| way(&item))).is_err());
            Rc::strong_count(&item)
        };
        let thread = std::thread::Builder::new().stack_size(256 * 1024).spawn(run).unwrap();
        assert_eq!(thread.join().unwrap(), 1, "way {index}");
    }
}

#[derive(Aggregate)]
#[iterate(cloned)]
struct Job(u8, Option<Rc<RefCell<Job>>>);

fn jobs() -> Option<Rc<RefCell<Job>>> {
    [2, 1].into_iter().fold(None, |next, n| Some(Rc::new(RefCell::new(Job(n, next)))))
}

#[test]
fn take_empties_a_cloned_wrapper() {
    #[derive(Aggregate, Default)]
    #[iterate(cloned, modes(ref, owned))]
    struct Unlinking(Option<Rc<RefCell<Job>>>);

    impl Drop for Unlinking {
        fn drop(&mut self) {
            while let Some(job) = self.0.take() {
                self.0 = job.borrow_mut().1.take();
            }
        }
    }

    #[derive(Aggregate)]
    #[iterate(cloned, take, modes(ref, owned))]
    struct Jobs(#[iterate(root)] Option<Rc<RefCell<Job>>>, #[iterate(root)] Unlinking);

    impl Drop for Jobs {
        fn drop(&mut self) {
            assert!(self.0.is_none() && self.1.0.is_none(), "jobs were lost");
        }
    }

    assert!(Jobs(jobs(), Unlinking(jobs())).into_iter().eq([1, 2, 1, 2]));
}

macro_rules! send_and_sync {
    ($($ty:ty),+ => $expected:literal) => {$(
        assert_eq!([implements!($ty: Send), implements!($ty: Sync)], [$expected; 2], stringify!($ty));
    )+};
}

#[test]
fn only_the_cloned_and_the_erased_walks_stay_on_one_thread() {
    #[derive(Aggregate)]
    #[iterate(name = "odd", args(rest: u8), filter = |n| n % 2 == rest, map = |n| *n, yields = u8)]
    #[iterate(name = "sorted", sort_by_key = |n| *n)]
    struct Fields(#[iterate] Vec<u8>, #[iterate(values)] BTreeMap<u8, u8>);

    #[derive(Aggregate)]
    #[iterate(name = "from", edges = |to| to)]
    struct Graph(Vec<Vec<usize>>);

    #[derive(Aggregate)]
    #[iterate(root = 0, next = |to| to.first())]
    #[iterate(name = "below", children = |to| to)]
    struct Arena(Vec<Vec<usize>>);

    #[derive(Aggregate)]
    struct Link(u8, Option<Box<Self>>);
    #[derive(Aggregate)]
    #[iterate(name = "levels", order = "levelorder")]
    struct List(Option<Box<Link>>);

    #[derive(Aggregate)]
    #[iterate(name = "levels", order = "levelorder")]
    struct Fork(Option<Box<Self>>, u8, Option<Box<Self>>);

    send_and_sync!(FieldsIter<'static>, FieldsIterMut<'static>, FieldsIntoIter => true);
    send_and_sync!(FieldsOdd<'static>, FieldsSorted<'static> => true);
    send_and_sync!(GraphIter<'static>, GraphIntoIter, GraphFrom<'static> => true);
    send_and_sync!(ListIter<'static>, ListIterMut<'static>, ListIntoIter => true);
    send_and_sync!(ListLevels<'static>, ListIntoLevels => true);
    send_and_sync!(ForkIter<'static>, ForkIntoIter => true);
    send_and_sync!(ForkLevels<'static>, ForkLevelsMut<'static>, ForkIntoLevels => true);
    send_and_sync!(ArenaIter<'static>, ArenaIterMut<'static>, ArenaIntoIter => true);
    send_and_sync!(ArenaBelow<'static>, ArenaBelowMut<'static> => true);
    send_and_sync!(JobIter<'static> => false);
    send_and_sync!(iter_derive::Walk<'static, u8, Vec<u8>>, iter_derive::WalkMut<'static, u8, Vec<u8>> => false);
}

#[test]
fn a_panic_in_the_drop_of_a_label_leaks_no_node() {
    use std::collections::BTreeMap;
    use std::panic::{AssertUnwindSafe, catch_unwind};
    use std::rc::Rc;

    #[derive(PartialEq, Eq, PartialOrd, Ord)]
    struct Label(bool);
    impl Drop for Label {
        fn drop(&mut self) {
            assert!(!self.0, "label");
        }
    }
    #[derive(Aggregate)]
    struct Node(
        Rc<()>,
        #[iterate(children)] Vec<(Label, Node)>,
        #[iterate(children)] BTreeMap<Label, Node>,
    );

    let live = Rc::new(());
    let leaf = || Node(live.clone(), vec![], BTreeMap::new());
    let in_pair =
        || Node(live.clone(), vec![(Label(true), leaf()), (Label(false), leaf())], BTreeMap::new());
    let in_map = || Node(live.clone(), vec![], [(Label(true), leaf())].into());
    for tree in [&in_pair as &dyn Fn() -> Node, &in_map] {
        assert!(catch_unwind(AssertUnwindSafe(|| drop(tree().into_iter()))).is_err());
        assert!(catch_unwind(AssertUnwindSafe(|| tree().into_iter().count())).is_err());
        assert_eq!(Rc::strong_count(&live), 1);
    }
}

#[test]
fn a_pinned_field_that_is_no_item_leaves_a_walk_unpin() {
    #[derive(Aggregate)]
    struct Link(#[iterate(item)] u8, std::marker::PhantomPinned, Option<Box<Self>>);
    #[derive(Aggregate)]
    #[iterate(order = "levelorder")]
    struct List(Option<Box<Link>>);

    assert!(implements!(ListIntoIter: Unpin));
}
