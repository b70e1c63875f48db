//! What an owned iterator does with the rest of its value, and the auto traits of each kind.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::marker::PhantomPinned;
use std::panic::{AssertUnwindSafe, RefUnwindSafe, UnwindSafe, catch_unwind};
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

/// `Send`, `Sync`, `Unpin`, `UnwindSafe` and `RefUnwindSafe`, each by its letter or a dash.
macro_rules! auto_traits {
    ($($ty:ty),+ => $expected:literal) => {$(
        let has = [
            implements!($ty: Send),
            implements!($ty: Sync),
            implements!($ty: Unpin),
            implements!($ty: UnwindSafe),
            implements!($ty: RefUnwindSafe),
        ];
        let letters: String = "SYPUR".chars().zip(has).map(|(it, has)| if has { it } else { '-' }).collect();
        assert_eq!(letters, $expected, stringify!($ty));
    )+};
}

#[test]
fn each_kind_of_iterator_keeps_its_auto_traits() {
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

    // The field that is pinned is no item, and so is no part of a walk.
    #[derive(Aggregate)]
    struct Link(#[iterate(item)] u8, PhantomPinned, Option<Box<Self>>);
    #[derive(Aggregate)]
    #[iterate(name = "levels", order = "levelorder")]
    struct List(Option<Box<Link>>);

    #[derive(Aggregate)]
    #[iterate(name = "levels", order = "levelorder")]
    struct Fork(Option<Box<Self>>, #[iterate(item)] u8, PhantomPinned, Option<Box<Self>>);

    auto_traits!(FieldsIter<'static>, FieldsIntoIter, FieldsOdd<'static>, FieldsSorted<'static> => "SYPUR");
    auto_traits!(GraphIter<'static>, GraphIntoIter, GraphFrom<'static> => "SYPUR");
    auto_traits!(ListIter<'static>, ListLevels<'static>, ListIntoLevels => "SYPUR");
    auto_traits!(ForkIter<'static>, ForkIntoIter, ForkLevels<'static>, ForkIntoLevels => "SYPUR");
    auto_traits!(FieldsIterMut<'static>, ListIterMut<'static>, ForkLevelsMut<'static> => "SYP-R");
    auto_traits!(ArenaIter<'static>, ArenaBelow<'static>, ArenaIntoIter => "SYPUR");
    auto_traits!(ArenaIterMut<'static>, ArenaBelowMut<'static> => "SYP-R");
    auto_traits!(ListIntoIter => "SY-UR");
    auto_traits!(JobIter<'static> => "--P--");
    auto_traits!(iter_derive::Walk<'static, u8, Vec<u8>>, iter_derive::WalkMut<'static, u8, Vec<u8>> => "--P--");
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
