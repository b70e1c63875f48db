//! What a link may pass through, which way it leads, and on which side it is.

use std::borrow::Cow;
use std::cell::{Cell, OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::ops::Deref;
use std::rc::Rc;

use arrayvec::ArrayVec;
use indexmap::IndexMap;
use iter_derive::Aggregate;
use proptest::prelude::*;
use smallvec::SmallVec;

use crate::laws::{config, script};
use crate::tree_laws::{Binary, Build, General, Keys, Plain, expected, forests, without_depth};

/// A node whose children are in `$links`, against plain recursion.
macro_rules! through {
    ($script:ident, $forest:ident: $($(#[$attr:meta])? $links:ty = |$children:ident| $build:expr;)*) => {$({
        #[derive(Aggregate, Clone)]
        struct Node(u8, $(#[$attr])? $links);

        fn build(plain: &Plain) -> Node {
            let $children = plain.rest.iter().map(build);
            Node(plain.items[0], $build)
        }
        for tree in $forest.chunks(1) {
            in_all_modes!($script.both_ends, build(&tree[0]), without_depth(expected(tree, Keys::default())));
        }
    })*};
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn containers(script in script(), forest in forests(1..=1, false, 3)) {
        through! { script, forest:
            OnceCell<Vec<(char, Node)>> = |nodes| OnceCell::from(Vec::from_iter(('a'..).zip(nodes)));
            Cow<'static, [Node]> = |nodes| nodes.collect();
            #[iterate(children, values, flatten)] Box<IndexMap<u8, SmallVec<[Box<Node>; 1]>>> =
                |nodes| Box::new((0..).zip(nodes.map(|node| [Box::new(node)].into())).collect());
        }
    }

    #[test]
    fn level_order_goes_across_root_fields(script in script(), a in forests(1..=1, true, 1), b in forests(0..=2, true, 3)) {
        #[derive(Aggregate)]
        #[iterate(order = "levelorder")]
        struct Mixed(#[iterate(root)] Vec<Binary>, #[iterate(item)] u8, #[iterate(root)] Vec<General>, #[iterate(item)] u8);
        #[derive(Aggregate)]
        #[iterate(order = "levelorder", with_depth)]
        struct Three(#[iterate(root)] Vec<Binary>, #[iterate(root)] Vec<Binary>, #[iterate(root)] Vec<Binary>);

        let levels = |forest: &[&[Plain]]| expected(&forest.concat(), Keys { order: "levelorder", ..Keys::default() });
        let between = [Plain { id: 0, items: vec![1], left: None, rest: Vec::new() }];
        let all = [without_depth(levels(&[&a, &between, &b])), vec![2]].concat();
        in_all_modes!(script.forward, Mixed(Build::all(&a), 1, Build::all(&b), 2), all);
        script.forward(Three(Build::all(&a), Vec::new(), Build::all(&a)).iter(), &levels(&[&a, &a]));
    }
}

#[test]
fn sets_have_no_mutable_mode() {
    #[derive(Aggregate, PartialEq, Eq, PartialOrd, Ord)]
    struct Sorted(u8, BTreeSet<Sorted>);
    #[derive(Aggregate)]
    struct Hashed(u8, HashSet<Hashed>);

    let leaf = |item| Sorted(item, BTreeSet::new());
    assert!(Sorted(1, [leaf(3), leaf(2)].into()).into_iter().rev().eq([3, 2, 1]));
    assert!(Hashed(1, HashSet::new()).iter().eq(&[1]));
    assert!(!implements!(&mut Sorted: IntoIterator) && !implements!(&mut Hashed: IntoIterator));
}

#[test]
fn another_crates_pointer_holds_one_node() {
    struct Handle<T>(Box<T>);
    impl<T> Deref for Handle<T> {
        type Target = T;

        fn deref(&self) -> &T {
            &self.0
        }
    }
    #[derive(Aggregate)]
    enum Node {
        Leaf(u8),
        Fork(#[iterate(left, deref)] Handle<Node>, u8, #[iterate(right, deref)] Handle<Node>),
    }

    let leaf = |item| Handle(Box::new(Node::Leaf(item)));
    assert!(Node::Fork(leaf(1), 2, leaf(3)).iter().eq(&[1, 2, 3]));
}

#[test]
fn roots_in_another_crates_container() {
    #[derive(Aggregate)]
    #[iterate(name = "some", prune = |node| node.0 == T::default(), filter = |item| **item != *"c")]
    struct Few<T: Default + PartialEq + Deref<Target = str>>(
        #[iterate(root, flatten)] ArrayVec<Node<T>, 2>,
    );
    #[derive(Aggregate)]
    struct Node<T>(T, #[iterate(children)] Named<T>);
    #[derive(Aggregate)]
    struct Named<T>(#[iterate(root, values)] IndexMap<u8, Node<T>>);
    #[derive(Aggregate)]
    #[iterate(cloned, interleave)]
    struct Page(#[iterate(items)] Vec<u8>, #[iterate(children, flatten)] SmallVec<[Rc<Page>; 2]>);

    let text = String::from("abc");
    let node = |item, below: Vec<_>| Node(item, Named((0..).zip(below).collect()));
    let below = vec![node("", vec![node(&text[1..2], vec![])]), node(&text[2..], vec![])];
    let few = Few(ArrayVec::from_iter([node(&text[..1], below)]));
    assert!(few.iter().eq(&["a", "", "b", "c"]));
    assert!(few.into_some().eq(["a"]));

    let leaf = |key| Rc::new(Page(vec![key], SmallVec::new()));
    assert!(Page(vec![2], [leaf(1), leaf(3)].into()).iter().eq(1..=3));
}

#[test]
fn a_way_back_is_not_followed() {
    type Shared<T> = Option<Rc<RefCell<T>>>;
    #[derive(Aggregate)]
    #[iterate(cloned)]
    struct Double {
        previous: Shared<Self>,
        item: u8,
        next: Shared<Self>,
    }
    #[derive(Aggregate)]
    struct Scope<'a> {
        item: u8,
        parent: Cell<Option<&'a Scope<'a>>>,
        children: Vec<&'a Scope<'a>>,
    }
    #[derive(Aggregate)]
    struct Owning {
        item: u8,
        parent: Option<Box<Self>>,
        children: Vec<Self>,
    }

    let first = Rc::new(RefCell::new(Double { previous: None, item: 1, next: None }));
    let second =
        Rc::new(RefCell::new(Double { previous: Some(first.clone()), item: 2, next: None }));
    first.borrow_mut().next = Some(second.clone());
    assert!(first.borrow().iter().take(9).eq([1, 2]));
    assert!(second.borrow_mut().previous.take().is_some());

    let inner = Scope { item: 2, parent: Cell::new(None), children: vec![] };
    let outer = Scope { item: 1, parent: Cell::new(None), children: vec![&inner] };
    inner.parent.set(Some(&outer));
    assert!(outer.iter().take(9).eq(&[1, 2]));

    let parent = Some(Box::new(Owning { item: 2, parent: None, children: vec![] }));
    assert!(Owning { item: 1, parent, children: vec![] }.iter().eq(&[1, 2]));
}

#[test]
fn a_name_may_start_with_a_side() {
    #[derive(Aggregate)]
    enum Node {
        Leaf(u8),
        Both { right_child: Box<Self>, item: u8, left_child: Box<Self> },
        OnlyRight { right_arm: Box<Self>, item: u8, other: Box<Self> },
        NoWord { first: Box<Self>, item: u8, leftover: Box<Self> },
        Corners { item: u8, top_left: Box<Self>, bottom_left: Box<Self>, rest: Vec<Self> },
    }

    let leaf = |item| Box::new(Node::Leaf(item));
    for node in [
        Node::Both { right_child: leaf(3), item: 2, left_child: leaf(1) },
        Node::OnlyRight { right_arm: leaf(3), item: 2, other: leaf(1) },
        Node::NoWord { first: leaf(1), item: 2, leftover: leaf(3) },
        Node::Corners { item: 1, top_left: leaf(2), bottom_left: leaf(3), rest: vec![] },
    ] {
        assert!(node.into_iter().eq(1..=3));
    }
}

#[test]
fn a_node_may_have_the_name_of_a_type_in_std() {
    macro_rules! named {
        ($($name:ident)*) => {$({
            #[derive(Aggregate)]
            struct $name<T>(Option<Box<$name<T>>>, T, Option<Box<$name<T>>>);

            let leaf = |item| Some(Box::new($name(None, item, None)));
            assert!($name(leaf(1), 2, leaf(3)).into_iter().eq(1..=3));
        })*};
    }
    named!(LinkedList Rc RefCell Weak);
}

#[test]
fn interleave_on_a_node_is_not_for_the_tree_under_its_root() {
    #[derive(Aggregate)]
    struct Key(u8, Option<Box<Key>>);
    #[derive(Aggregate)]
    #[iterate(interleave)]
    struct Page(#[iterate(root)] Key, BTreeMap<u8, Page>);

    let keys = |a, b| Key(a, Some(Box::new(Key(b, None))));
    let page =
        Page(keys(3, 6), (0..).zip([1, 4].map(|n| Page(keys(n, n + 1), [].into()))).collect());
    assert!(page.into_iter().eq(1..=6));
}
