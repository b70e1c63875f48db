//! Recursive types as people write them.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap, LinkedList, VecDeque};
use std::rc::{Rc, Weak};
use std::sync::Arc;

use iter_derive::{Aggregate, Link, via};
use smallvec::SmallVec;

mod avl {
    use iter_derive::Aggregate;

    #[derive(Aggregate)]
    #[iterate(name = "from", args(low: &K), prune = |node| node.right.is_none() && node.key < *low, filter = |(key, _)| key >= low)]
    pub struct Map<K: Ord, V> {
        root: Option<Box<Node<K, V>>>,
        #[iterate(len)]
        len: usize,
    }

    #[derive(Aggregate)]
    struct Node<K, V> {
        #[iterate(key)]
        key: K,
        #[iterate(item)]
        value: V,
        _height: u8,
        left: Option<Box<Node<K, V>>>,
        right: Option<Box<Node<K, V>>>,
    }

    pub fn map<K: Ord, V>(entries: impl IntoIterator<Item = (K, V)>) -> Map<K, V> {
        let mut map = Map { root: None, len: 0 };
        for (key, value) in entries {
            let mut slot = &mut map.root;
            while let Some(node) = slot {
                slot = if key < node.key { &mut node.left } else { &mut node.right };
            }
            *slot = Some(Box::new(Node { key, value, _height: 0, left: None, right: None }));
            map.len += 1;
        }
        map
    }
}

#[test]
fn a_public_map_over_private_nodes() {
    let mut map = avl::map([(2, 'b'), (1, 'a'), (3, 'c')]);
    assert_eq!(map.iter().len(), 3);
    map.from_mut(&2).for_each(|(_, value)| value.make_ascii_uppercase());
    assert!(map.into_iter().rev().eq([(3, 'C'), (2, 'B'), (1, 'a')]));
    assert!(implements!(avl::MapIter<'_, u8, u8>: Send + Sync + Clone));
    assert!(!implements!(avl::MapIter<'_, u8, Rc<u8>>: Send));
}

#[test]
fn a_borrow_ends_at_the_last_use_of_its_iterator() {
    let mut map = avl::map([(1, 1)]);
    let mut iter = map.iter_mut();
    iter.next().into_iter().for_each(|(_, value)| *value += 1);
    assert!(map.iter().eq([(&1, &2)]));
}

#[test]
fn a_list_behind_an_alias_with_its_own_drop() {
    type Link<T> = Option<Box<Node<T>>>;
    #[derive(Aggregate)]
    struct Node<T>(T, #[iterate(next)] Link<T>);
    #[derive(Aggregate)]
    #[iterate(take)]
    struct List<T>(#[iterate(root)] Link<T>);
    impl<T> Drop for List<T> {
        fn drop(&mut self) {
            while let Some(node) = self.0.take() {
                self.0 = node.1;
            }
        }
    }
    #[derive(Aggregate)]
    struct Dropping(u8, Option<Box<Self>>);
    impl Drop for Dropping {
        fn drop(&mut self) {}
    }

    assert!(
        List(Some(Box::new(Node("a", Some(Box::new(Node("b", None))))))).into_iter().eq(["a", "b"])
    );
    assert!(Dropping(1, Some(Box::new(Dropping(2, None)))).into_iter().eq([1, 2]));
}

#[test]
fn cons_lists_and_shared_lists() {
    #[derive(Aggregate)]
    enum Cons<T> {
        Pair(T, Box<Cons<T>>),
        Nil,
    }
    #[derive(Aggregate)]
    struct Persistent<T>(Option<Rc<Cell<T>>>);
    #[derive(Aggregate)]
    struct Cell<T>(T, Option<Rc<Cell<T>>>);
    #[derive(Aggregate)]
    struct Scope<'a> {
        parent: Option<&'a Scope<'a>>,
        name: &'a str,
    }
    #[derive(Aggregate)]
    struct Chain<'a>(u8, Option<&'a mut Chain<'a>>);

    let mut cons = Cons::Pair(1, Box::new(Cons::Pair(2, Box::new(Cons::Nil))));
    cons.iter_mut().for_each(|n| *n *= 2);
    assert!(cons.into_iter().rev().eq([4, 2]));

    let tail = Rc::new(Cell(2, None));
    assert!(Persistent(Some(Rc::new(Cell(1, Some(tail.clone()))))).iter().eq(&[1, 2]));
    assert!(
        !implements!(&mut Persistent<u8>: IntoIterator) && !implements!(Cell<u8>: IntoIterator)
    );

    let outer = Scope { parent: None, name: "outer" };
    assert!(Scope { parent: Some(&outer), name: "inner" }.iter().eq(&["inner", "outer"]));
    let mut last = Chain(2, None);
    assert!(Chain(1, Some(&mut last)).iter_mut().eq([&mut 1, &mut 2]));
}

#[test]
fn an_enum_around_a_node_that_holds_two_of_it() {
    #[derive(Aggregate)]
    #[iterate(name = "levels", order = "levelorder")]
    pub enum Tree<T> {
        Empty,
        NonEmpty(#[iterate(root)] Box<Node<T>>),
    }
    #[derive(Aggregate)]
    pub struct Node<T> {
        element: T,
        #[iterate(left)]
        left: Tree<T>,
        #[iterate(right)]
        right: Tree<T>,
    }

    let node = |left, element, right| Tree::NonEmpty(Box::new(Node { element, left, right }));
    let mut tree = node(node(Tree::Empty, 1, Tree::Empty), 2, node(Tree::Empty, 3, Tree::Empty));
    tree.iter_mut().for_each(|n| *n *= 2);
    assert!(tree.levels().eq(&[4, 2, 6]));
    assert!(tree.into_iter().rev().eq([6, 4, 2]));
}

#[test]
fn a_file_tree_and_a_forest() {
    #[derive(Aggregate)]
    #[iterate(name = "visible", prune = |entry| matches!(entry, Self::Folder { name, .. } if name.starts_with('.')))]
    enum Entry {
        File(u64),
        Folder {
            #[iterate(skip)]
            name: &'static str,
            entries: BTreeMap<u8, Entry>,
        },
    }
    #[derive(Aggregate)]
    #[iterate(order = "levelorder", with_depth)]
    struct Disks(#[iterate(root)] Vec<Entry>);

    let folder =
        |name, entries: Vec<Entry>| Entry::Folder { name, entries: (0..).zip(entries).collect() };
    let home = folder("home", vec![folder(".git", vec![Entry::File(1)]), Entry::File(2)]);
    assert!(home.visible().eq(&[2]));
    assert!(Disks(vec![home, Entry::File(3)]).into_iter().eq([(0, 3), (1, 2), (2, 1)]));
}

#[test]
fn a_trie_with_hashed_children() {
    #[derive(Aggregate, Default)]
    #[iterate(name = "large", filter = |n| *n > 1)]
    struct Trie {
        #[iterate(items)]
        value: Option<u8>,
        children: HashMap<char, Trie>,
    }

    let mut trie = Trie::default();
    for (word, value) in [("abc", 3), ("a", 1), ("ab", 2)] {
        word.chars().fold(&mut trie, |node, c| node.children.entry(c).or_default()).value =
            Some(value);
    }
    assert!(trie.iter().eq(&[1, 2, 3]));
    assert!(trie.into_large().eq([2, 3]));
    assert!(!implements!(TrieIter<'_>: DoubleEndedIterator));
}

#[test]
fn quadtrees_and_other_nestings() {
    #[derive(Aggregate, Default)]
    struct Quad {
        #[iterate(items)]
        points: Vec<u8>,
        boxed: Option<Box<[Quad; 2]>>,
        sparse: [Option<Box<Quad>>; 2],
        slice: Box<[Quad]>,
        deep: VecDeque<LinkedList<BTreeMap<u8, Quad>>>,
    }
    #[derive(Aggregate)]
    struct Shared(u8, Arc<[Arc<Shared>]>);

    let leaf = |point| Quad { points: vec![point], ..Quad::default() };
    let quad = || Quad {
        points: vec![1],
        boxed: Some(Box::new([leaf(2), leaf(3)])),
        sparse: [None, Some(Box::new(leaf(4)))],
        slice: Box::new([leaf(5)]),
        deep: [[[(0, leaf(6)), (1, leaf(7))].into()].into()].into(),
    };
    assert!(quad().iter_mut().map(|n| *n).eq(1..=7));
    assert!(quad().into_iter().rev().eq((1..=7).rev()));
    assert!(Shared(1, [Arc::new(Shared(2, [].into()))].into()).iter().eq(&[1, 2]));
}

#[test]
fn b_trees_keep_a_place_for_a_missing_child() {
    #[derive(Aggregate)]
    #[iterate(interleave)]
    enum TwoThree {
        Two(Option<Box<Self>>, u8, Option<Box<Self>>),
        Three(#[iterate(items)] [u8; 2], [Option<Box<Self>>; 3]),
    }
    #[derive(Aggregate)]
    struct Page(#[iterate(items)] BTreeMap<u8, char>, Vec<Page>);
    #[derive(Aggregate)]
    #[iterate(interleave)]
    struct Index(Option<Box<Page>>);

    let two = |left, item, right| Some(Box::new(TwoThree::Two(left, item, right)));
    let tree =
        TwoThree::Three([1, 4], [None, two(None, 2, two(None, 3, None)), two(None, 5, None)]);
    assert!(tree.into_iter().eq(1..=5));

    let page = |key, value, children| Page([(key, value)].into(), children);
    let index =
        Index(Some(Box::new(page(2, 'b', vec![page(1, 'a', vec![]), page(3, 'c', vec![])]))));
    assert!(index.into_iter().eq([(1, 'a'), (2, 'b'), (3, 'c')]));
}

#[test]
fn a_json_value() {
    #[derive(Aggregate, Debug, PartialEq)]
    #[iterate(nodes)]
    #[iterate(name = "scalars", nodes, leaves, with_depth)]
    enum Json {
        Null,
        Bool(bool),
        Text(String),
        Array(Vec<Json>),
        Object(BTreeMap<String, Json>),
    }
    impl Drop for Json {
        fn drop(&mut self) {}
    }

    let list = Json::Array(vec![Json::Null, Json::Bool(true)]);
    let json = Json::Object([("a".into(), list), ("b".into(), Json::Text("x".into()))].into());
    assert_eq!(json.iter().count(), 5);
    assert!(json.scalars().eq([
        (2, &Json::Null),
        (2, &Json::Bool(true)),
        (1, &Json::Text("x".into()))
    ]));
}

#[test]
fn an_ast_that_recurses_through_a_second_type() {
    #[derive(Aggregate)]
    #[iterate(name = "walk", nodes, order = "postorder")]
    enum Expr {
        Number(i32),
        Name(&'static str),
        Add(Box<Expr>, Box<Expr>),
        Block(#[iterate(children)] Vec<Statement>),
    }
    #[derive(Aggregate)]
    #[iterate(nodes)]
    enum Statement {
        Nothing,
        Let((), #[iterate(root)] Expr),
        If(#[iterate(root)] Expr, #[iterate(root)] Option<Box<Expr>>),
    }

    let sum = Expr::Add(Box::new(Expr::Number(1)), Box::new(Expr::Name("x")));
    let check = Statement::If(Expr::Name("y"), Some(Box::new(Expr::Number(2))));
    assert_eq!(check.iter().count(), 2);
    let block = Expr::Block(vec![Statement::Let((), sum), Statement::Nothing, check]);
    let words = block.walk().map(|expr| match expr {
        Expr::Number(n) => n.to_string(),
        Expr::Name(name) => (*name).to_owned(),
        Expr::Add(..) => "+".to_owned(),
        Expr::Block(_) => "{}".to_owned(),
    });
    assert_eq!(words.collect::<String>(), "1x+y2{}");
}

#[test]
fn a_weak_parent_is_neither_a_link_nor_the_item() {
    #[derive(Aggregate)]
    struct Node {
        value: u8,
        parent: RefCell<Weak<Node>>,
        _siblings: Vec<Weak<Node>>,
        children: Vec<Rc<Node>>,
    }

    let node = |value, children| {
        Rc::new(Node { value, parent: RefCell::default(), _siblings: vec![], children })
    };
    let root = node(1, vec![node(2, vec![])]);
    *root.children[0].parent.borrow_mut() = Rc::downgrade(&root);
    assert!(root.iter().eq(&[1, 2]));
}

#[test]
fn which_link_is_the_left_one() {
    type One<T> = Option<Box<T>>;
    type Many<T> = Vec<T>;
    #[derive(Aggregate)]
    enum Node {
        Leaf(u8),
        Unnamed(Box<Self>, Box<Self>, u8),
        RightFirst { right: Box<Self>, item: u8, other: Box<Self> },
        Sibling { child: Box<Self>, next: Box<Self>, item: u8 },
        Marked(Box<Self>, #[iterate(left)] Box<Self>, u8),
        Three(Box<Self>, Box<Self>, Box<Self>, u8),
        Aliased(One<Self>, One<Self>, u8),
        AliasedMany(One<Self>, Many<Self>, u8),
    }

    let leaf = |item| Box::new(Node::Leaf(item));
    for node in [
        Node::Unnamed(leaf(1), leaf(3), 2),
        Node::RightFirst { right: leaf(3), item: 2, other: leaf(1) },
        Node::Sibling { child: leaf(2), next: leaf(3), item: 1 },
        Node::Marked(leaf(3), leaf(1), 2),
        Node::Aliased(Some(leaf(1)), Some(leaf(3)), 2),
        Node::AliasedMany(Some(leaf(2)), vec![*leaf(3)], 1),
    ] {
        assert!(node.into_iter().eq(1..=3));
    }
    assert!(Node::Three(leaf(2), leaf(3), leaf(4), 1).into_iter().eq(1..=4));
}

#[test]
fn a_container_of_the_users_is_a_link() {
    #[derive(Aggregate)]
    struct Few<T>(SmallVec<[T; 2]>);
    impl<L: Link> Link for Few<L> {
        type Via = via::Elements<L>;
    }
    #[derive(Aggregate)]
    struct Named<T>(indexmap::IndexMap<char, T>);
    impl<L: Link> Link for Named<L> {
        type Via = via::Values<L>;
    }
    #[derive(Aggregate)]
    struct Node(u8, Few<Box<Node>>, Named<Node>);

    let node = |item, few: Vec<Node>, named: Vec<Node>| {
        Node(
            item,
            Few(few.into_iter().map(Box::new).collect()),
            Named(('a'..).zip(named).collect()),
        )
    };
    let mut tree = node(1, vec![node(2, vec![], vec![])], vec![node(3, vec![], vec![])]);
    tree.iter_mut().for_each(|n| *n += 1);
    assert!(tree.into_iter().rev().eq([4, 3, 2]));
}

#[test]
fn a_pruned_subtree_is_never_entered() {
    #[derive(Aggregate)]
    #[iterate(name = "watched", args(seen: &mut Vec<u8>), prune = |node| { seen.push(node.0); node.0 == 2 })]
    struct Node(u8, Vec<Node>);

    let tree = Node(1, vec![Node(2, vec![Node(3, vec![])]), Node(4, vec![])]);
    let mut seen = Vec::new();
    assert_eq!(tree.watched(&mut seen).next(), Some(&1));
    assert!(tree.into_watched(&mut seen).eq([1, 4]));
    assert_eq!(seen, [1, 1, 2, 4]);
}

#[test]
fn what_a_node_holds_besides_its_parts_is_dropped() {
    #[derive(Aggregate)]
    enum Extra {
        Node(#[iterate(item)] u8, Vec<Self>),
        #[iterate(skip)]
        Skipped {
            _witness: Rc<()>,
        },
    }
    #[derive(Aggregate)]
    struct Counting<'a, T>(#[iterate(items)] Option<T>, &'a RefCell<u8>, Vec<Self>);
    impl<T> Drop for Counting<'_, T> {
        fn drop(&mut self) {
            *self.1.borrow_mut() += 1;
        }
    }

    let witness = Rc::new(());
    assert!(Extra::Node(1, vec![Extra::Skipped { _witness: witness.clone() }]).into_iter().eq([1]));
    let drops = RefCell::new(0);
    assert!(Counting(Some(1), &drops, vec![Counting(None, &drops, vec![])]).into_iter().eq([1]));
    assert_eq!((Rc::strong_count(&witness), drops.into_inner()), (1, 2));
}
