//! `cloned`: trees whose links pass through `RefCell`.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::guarantees::DEEP;
use crate::laws::{config, script};
use crate::stack::on_a_small_stack;
use crate::tree_laws::{Keys, Plain, expected, forests, without_depth};

type Shared<T> = Option<Rc<RefCell<Node<T>>>>;

#[derive(Aggregate)]
#[iterate(cloned)]
#[iterate(name = "pre", order = "preorder", prune = |node| node.id % 7 == 0)]
#[iterate(name = "post", order = "postorder", leaves)]
#[iterate(name = "back", order = "reverse")]
#[iterate(name = "levels", order = "levelorder", with_depth)]
pub struct Node<T> {
    #[iterate(item)]
    item: T,
    id: u8,
    left: Option<Rc<RefCell<Self>>>,
    #[iterate(right)]
    right: Shared<T>,
}

#[derive(Aggregate)]
#[iterate(cloned)]
#[iterate(name = "some", filter = |item| item % 3 != 0, sort_by_key = |item| item % 4)]
#[iterate(name = "handles", nodes, order = "postorder", prune = |node| node.id % 7 == 0)]
struct Forest(#[iterate(root)] Vec<Shared<u8>>);

fn node<T>(left: Shared<T>, item: T, right: Shared<T>) -> Shared<T> {
    Some(Rc::new(RefCell::new(Node { item, id: 1, left, right })))
}

fn build(plain: Option<&Plain>) -> Shared<u8> {
    let plain = plain?;
    let node = node(build(plain.left.as_deref()), plain.items[0], build(plain.rest.first()));
    node.inspect(|node| node.borrow_mut().id = plain.id)
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn every_order(script in script(), forest in forests(1..=1, true, 1)) {
        let roots = Forest(forest.iter().map(|tree| build(Some(tree))).collect());
        let keys = |order| Keys { order, ..Keys::default() };
        script.cloned(roots.iter(), &without_depth(expected(&forest, keys("inorder"))));
        script.exact(roots.some(), &without_depth(expected(&forest, Keys { filter: true, sort: true, ..keys("inorder") })));
        let handles = roots.handles().map(|node| node.borrow().item);
        script.both_ends(handles, &without_depth(expected(&forest, Keys { prune: true, ..keys("postorder") })));

        for (tree, root) in forest.chunks(1).zip(roots.0.iter().flatten()) {
            let (root, items) = (root.borrow(), |keys| without_depth(expected(tree, keys)));
            script.both_ends(root.iter(), &items(keys("inorder")));
            script.both_ends(root.pre(), &items(Keys { prune: true, ..keys("preorder") }));
            script.both_ends(root.post(), &items(Keys { leaves: true, ..keys("postorder") }));
            script.both_ends(root.back(), &items(keys("reverse")));
            script.forward(root.levels(), &expected(tree, keys("levelorder")));
        }
    }
}

#[test]
fn no_borrow_is_held_between_steps() {
    let (left, right) = (node(None, 1, None), node(None, 3, None));
    let root = node(left.clone(), 2, right.clone());
    let forest = Forest(vec![root.clone()]);
    let mut seen = Vec::new();
    for item in &forest {
        seen.push(item);
        [&left, &root, &right].into_iter().flatten().for_each(|node| node.borrow_mut().item += 10);
    }
    assert_eq!(seen, [1, 12, 23]);
}

#[test]
fn a_change_is_seen_in_the_parts_that_are_not_reached() {
    let top = node(node(None, 1, None), 2, None);
    let forest = Forest(vec![top.clone()]);
    let mut iter = forest.iter();
    assert_eq!(iter.next(), Some(1));
    *top.unwrap().borrow_mut() =
        Node { left: node(None, 7, None), item: 8, id: 1, right: node(None, 9, None) };
    assert!(iter.eq([8, 9]));
}

#[test]
fn nodes_are_changed_through_their_handles() {
    let forest = Forest(vec![node(node(None, 1, None), 2, None)]);
    forest.handles().for_each(|node| node.borrow_mut().item *= 10);
    assert!(forest.iter().eq([10, 20]));
}

#[test]
#[should_panic = "the kind of `Rc` that the `root` has"]
fn handles_are_all_of_one_kind() {
    #[derive(Aggregate)]
    #[iterate(cloned, nodes)]
    struct Frozen(#[iterate(root)] Rc<Node<u8>>);

    let top = Node { left: node(None, 1, None), item: 2, id: 1, right: None };
    Frozen(Rc::new(top)).iter().for_each(drop);
}

#[test]
fn the_cell_may_be_around_the_links() {
    #[derive(Aggregate)]
    #[iterate(cloned, interleave)]
    struct Page {
        #[iterate(items)]
        keys: Vec<String>,
        _parent: RefCell<Weak<Page>>,
        children: RefCell<Vec<Rc<Page>>>,
    }

    let page = |key: &str, children| {
        Rc::new(Page {
            keys: vec![key.into()],
            _parent: RefCell::default(),
            children: RefCell::new(children),
        })
    };
    assert!(page("b", vec![page("a", vec![]), page("c", vec![])]).iter().eq(["a", "b", "c"]));
}

#[test]
fn a_deep_chain() {
    on_a_small_stack(|| {
        let mut root = (0..DEEP).fold(None, |left, item| node(left, item, None));
        assert!(root.iter().all(|root| root.borrow().iter().eq(0..DEEP)));
        while let Some(node) = root {
            root = node.borrow_mut().left.take();
        }
    });
}

#[derive(Aggregate)]
#[iterate(cloned, take, modes(ref, owned))]
#[iterate(name = "odd", filter = |item| item % 2 == 1, order = "levelorder")]
struct Top(#[iterate(root)] Shared<u32>);

#[test]
fn an_owned_iterator_keeps_its_own_handles() {
    fn items(top: &Shared<u32>) -> impl DoubleEndedIterator<Item = u32> + use<> {
        Top(top.clone()).into_iter()
    }
    let top = node(node(None, 1, None), 2, node(None, 3, None));
    for item in items(&top).rev().take(1) {
        top.iter().for_each(|top| top.borrow_mut().item += item);
    }
    assert!(items(&top).eq([1, 5, 3]));
    assert!(Top(top).into_odd().eq([5, 1, 3]));
}

#[test]
fn the_last_handle_drops_a_deep_chain_without_recursion() {
    on_a_small_stack(|| {
        let chain = || Top((0..DEEP).fold(None, |right, item| node(None, item, right)));
        drop(chain().into_iter());
        assert_eq!(chain().into_iter().nth(9), Some(DEEP - 10));

        let top = chain();
        let mut iter = top.iter();
        iter.nth(9);
        let mut below = top.0.as_ref().and_then(|top| top.borrow_mut().right.take());
        while let Some(Ok(node)) = below.take().map(Rc::try_unwrap) {
            below = node.into_inner().right;
        }
        assert_eq!(iter.next(), Some(DEEP - 11));
    });
}

type CarLink = Option<Rc<RefCell<Car>>>;

#[derive(Aggregate)]
#[iterate(cloned)]
struct Car {
    #[iterate(item)]
    cargo: Rc<u8>,
    #[iterate(next)]
    next: CarLink,
    #[iterate(skip)]
    prev: CarLink,
}

#[derive(Aggregate)]
#[iterate(cloned, modes(ref, owned))]
#[iterate(name = "heavy", with(limit), filter = |cargo| *cargo > *limit)]
struct Train {
    #[iterate(root)]
    first: CarLink,
    limit: u8,
}

impl Drop for Train {
    fn drop(&mut self) {
        while let Some(car) = self.first.take() {
            self.first = car.borrow_mut().next.take();
            self.first.iter().for_each(|next| next.borrow_mut().prev = None);
            assert_eq!(Rc::strong_count(&car), 1, "the iterator has let go");
        }
    }
}

#[test]
fn a_wrapper_is_dropped_whole_after_its_owned_iterator() {
    #[derive(Aggregate)]
    #[iterate(cloned, modes(ref, owned))]
    enum Yard {
        Trains(#[iterate(root)] Vec<Train>),
    }

    let cargo = Rc::new(1);
    let train = || {
        let first = (0..3).fold(None, |next: CarLink, _| {
            let car = Car { cargo: cargo.clone(), next: next.clone(), prev: None };
            let car = Some(Rc::new(RefCell::new(car)));
            next.iter().for_each(|next| next.borrow_mut().prev.clone_from(&car));
            car
        });
        Train { first, limit: 0 }
    };
    assert_eq!((train().into_iter().count(), train().into_heavy().rev().count()), (3, 3));
    let mut half = train().into_iter();
    half.next();
    let copy = half.clone();
    drop(half);
    assert_eq!(copy.count(), 2);
    let yard = Yard::Trains(vec![train(), train()]);
    assert_eq!((yard.into_iter().count(), Rc::strong_count(&cargo)), (6, 1));
}

#[test]
fn a_generic_type_may_have_its_own_into_iter() {
    #[derive(Aggregate)]
    #[iterate(cloned)]
    struct List<T>(#[iterate(root)] Shared<T>);
    impl<T: Clone> List<T> {
        fn into_iter(self) -> Vec<T> {
            self.iter().collect()
        }
    }
    #[derive(Aggregate)]
    #[iterate(cloned)]
    struct Plain<T>(#[iterate(root)] Shared<T>);

    assert_eq!(List(node(None, 1, None)).into_iter(), [1]);
    assert!((&Plain(node(None, 1, None))).into_iter().eq([1]));
}

#[test]
fn a_wrapper_is_kept_to_the_end_or_else_emptied_by_take() {
    use std::cell::Cell;

    #[derive(Aggregate)]
    #[iterate(cloned)]
    struct Knot<T>(T, Option<Rc<RefCell<Knot<T>>>>);
    type Sure<T> = Rc<RefCell<Knot<T>>>;
    type Maybe<T> = Option<Sure<T>>;

    #[derive(Aggregate)]
    #[iterate(cloned, modes(ref, owned))]
    struct Kept<'d, T>(#[iterate(root)] Sure<T>, &'d Cell<bool>);
    #[derive(Aggregate)]
    #[iterate(cloned, take, modes(ref, owned))]
    enum Emptied<T> {
        Only(#[iterate(root)] Maybe<T>),
    }

    impl<T> Drop for Kept<'_, T> {
        fn drop(&mut self) {
            self.1.set(true);
        }
    }
    impl<T> Drop for Emptied<T> {
        fn drop(&mut self) {
            assert!(matches!(self, Self::Only(None)), "the root was left in");
        }
    }

    let (knot, is_dropped) = (|| Rc::new(RefCell::new(Knot(1, None))), Cell::new(false));
    let iter = Kept(knot(), &is_dropped).into_iter();
    assert!(!is_dropped.get() && iter.eq([1]) && is_dropped.get());
    assert!(Emptied::Only(Some(knot())).into_iter().eq([1]));
}
