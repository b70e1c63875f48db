//! `cloned`: trees whose links pass through `RefCell`.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::guarantees::{DEEP, on_a_small_stack};
use crate::laws::{config, script};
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
