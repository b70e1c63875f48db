//! Views that follow ids, on the collections and the ids that programs have.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::fmt::Debug;
use std::num::NonZero;
use std::ops::Index;

use indexmap::IndexMap;
use iter_derive::{Aggregate, Traverse};
use slab::Slab;
use slotmap::{DefaultKey, SlotMap};
use std::rc::Rc;

#[derive(Clone)]
struct Cell<Id>(char, Option<Id>);

fn text<Id, N: std::borrow::Borrow<Cell<Link>>, Link>(
    walk: impl Iterator<Item = (Id, N)>,
) -> String {
    walk.map(|(_, cell)| cell.borrow().0).collect()
}

/// The list `ab` from `$start`, with `x` beside it, in the listed modes.
macro_rules! list {
    ($ty:ty [$($keys:tt)*] = $cells:expr, from $start:expr $(, $owned:ident)?) => {{
        #[derive(Aggregate)]
        #[iterate(name = "from", next = |cell| &cell.1, $($keys)*)]
        #[iterate(name = "once", edges = |cell| &cell.1, modes(ref, mut), $($keys)*)]
        struct List($ty);

        let mut list = List($cells);
        assert_eq!([text(list.from($start)), text(list.from($start).rev()), text(list.once($start))], ["ab", "ba", "ab"]);
        assert_eq!(list.from($start).next().map(|it| it.0), Some($start));
        list.from_mut($start).skip(1).for_each(|(_, cell)| cell.0 = 'c');
        assert_eq!(text(list.once_mut($start)), "ac");
        $(assert_eq!(text(list.$owned($start).rev()), "ca");)?
    }};
}

fn cells<Id>(b: Id) -> [Cell<Id>; 3] {
    [Cell('b', None), Cell('x', None), Cell('a', Some(b))]
}

fn named() -> impl Iterator<Item = (String, Cell<String>)> {
    cells("b".to_owned()).into_iter().map(|cell| (cell.0.to_string(), cell))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Id(u16);

#[test]
fn stds_collections() {
    type Names = HashMap<String, Cell<String>>;

    list!(Vec<Cell<usize>> [] = cells(0).into(), from 2, into_from);
    list!([Cell<u8>; 3] [] = cells(0), from 2, into_from);
    list!(Box<[Cell<u32>]> [id = u32] = cells(0).into(), from 2, into_from);
    list!(VecDeque<Cell<usize>> [] = cells(0).into_iter().rfold(VecDeque::new(), |mut all, it| { all.push_front(it); all }), from 2, into_from);
    list!(BTreeMap<String, Cell<String>> [] = named().collect(), from "a".to_owned(), into_from);
    list!(Names [] = named().collect(), from "a".to_owned(), into_from);
    list!(Names [id = String] = named().collect(), from "a".to_owned(), into_from);
}

#[test]
fn typed_ids() {
    type One = NonZero<u16>;
    let id = |n| One::new(n).unwrap();

    list!(Vec<Cell<Id>> [id = Id, index = |id| id.0] = cells(Id(0)).into(), from Id(2), into_from);
    list!(Vec<Cell<One>> [id = One, index = |id| id.get() - 1] = cells(id(1)).into(), from id(3), into_from);
    list!(HashMap<u16, Cell<Id>> [id = Id, index = |id| &id.0] = (0..).zip(cells(Id(0))).collect(), from Id(2), into_from);
    list!(BTreeMap<Id, Cell<Id>> [id = Id] = (0..).map(Id).zip(cells(Id(0))).collect(), from Id(2), into_from);

    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    struct Own(usize);
    impl Index<Own> for Vec<Cell<Own>> {
        type Output = Cell<Own>;
        fn index(&self, id: Own) -> &Cell<Own> {
            &self[id.0]
        }
    }
    list!(Vec<Cell<Own>> [id = Own] = cells(Own(0)).into(), from Own(2), into_from);
}

#[test]
fn other_crates_arenas() {
    list!(Slab<Cell<usize>> [] = cells(0).into_iter().enumerate().collect(), from 2);
    list!(Slab<Cell<u8>> [id = u8] = cells(0).into_iter().enumerate().collect(), from 2);
    list!(Slab<Cell<Id>> [id = Id, index = |id| id.0] = cells(Id(0)).into_iter().enumerate().collect(), from Id(2));
    list!(IndexMap<String, Cell<String>> [id = String] = named().collect(), from "a".to_owned());
    list!(IndexMap<u8, Cell<Id>> [id = Id, index = |id| usize::from(id.0)] = (5..).zip(cells(Id(0))).collect(), from Id(2));

    let mut slots = SlotMap::new();
    let b = slots.insert(Cell('b', None));
    let [_, a] = [Cell('x', None), Cell('a', Some(b))].map(|cell| slots.insert(cell));
    list!(SlotMap<DefaultKey, Cell<DefaultKey>> [id = DefaultKey] = slots, from a);

    #[derive(Clone, Debug, PartialEq)]
    struct Handle(DefaultKey);
    let mut slots = SlotMap::new();
    let b = Handle(slots.insert(Cell('b', None)));
    let a = Handle(slots.insert(Cell('a', Some(b))));
    list!(SlotMap<DefaultKey, Cell<Handle>> [id = Handle, index = |id| id.0] = slots, from a.clone());
}

#[test]
fn a_map_with_positions_whatever_its_keys_and_hasher() {
    #[derive(Aggregate)]
    #[iterate(name = "from", id = u8, next = |node| node.1, values)]
    struct Hashed<T, S>(IndexMap<u8, (T, Option<u8>), S>);
    #[derive(Clone, PartialEq, Eq, Hash)]
    struct Key(u8);
    #[derive(Aggregate)]
    #[iterate(name = "from", id = (Key, bool), index = |id| &id.0, next = |_| None, values)]
    struct Typed(IndexMap<Key, char>);
    #[derive(Aggregate)]
    #[iterate(name = "from", id = &'static str, index = |id| *id, next = |_| None, values)]
    struct Named(IndexMap<String, char>);

    let hashed = Hashed(IndexMap::from([(1, ('a', Some(0))), (0, ('b', None))]));
    assert!(hashed.from(1).map(|node| node.0).eq(['a', 'b']));
    assert!(Typed([(Key(1), 'a'), (Key(0), 'b')].into()).from((Key(0), true)).eq(&['b']));
    assert!(Named([("a".to_owned(), 'a')].into()).from("a").eq(&['a']));
}

#[test]
fn a_map_with_number_keys_and_positions() {
    /// `b` has the key 0 and `a` the key 2, and their positions are the other way round.
    fn map<K: From<u8> + std::hash::Hash + Eq, Id>(b: Id) -> IndexMap<K, Cell<Id>> {
        (0..3).map(K::from).zip(cells(b)).rev().collect()
    }

    list!(IndexMap<usize, Cell<usize>> [id = usize] = map(0), from 2);
    list!(IndexMap<u32, Cell<u32>> [id = u32] = map(0), from 2);
    list!(IndexMap<u16, Cell<Id>> [id = Id, index = |id| &id.0] = map(Id(0)), from Id(2));
    list!(IndexMap<usize, Cell<usize>> [index = |key| key] = map(0), from 2);
    list!(IndexMap<u16, Cell<Id>> [id = Id, index = |id| usize::from(id.0)] = map(Id(2)), from Id(0));
    list!(IndexMap<usize, Cell<usize>> [index = |at| *at] = map(2), from 0);
}

/// It copies its nodes when it is borrowed mutably while they are shared.
struct Shared<T>(Rc<Vec<T>>);

impl<T> Index<usize> for Shared<T> {
    type Output = T;
    fn index(&self, at: usize) -> &T {
        &self.0[at]
    }
}

impl<'a, T: Clone> IntoIterator for &'a mut Shared<T> {
    type Item = &'a mut T;
    type IntoIter = std::slice::IterMut<'a, T>;
    fn into_iter(self) -> Self::IntoIter {
        Rc::make_mut(&mut self.0).iter_mut()
    }
}

#[test]
fn an_arena_that_moves_its_nodes_when_it_is_lent() {
    let kept = Rc::new(Vec::from(cells(0)));
    list!(Shared<Cell<usize>> [] = Shared(kept.clone()), from 2);
    assert_eq!(kept[0].0, 'b');

    // Here the collection iterates by `&mut` only if `T` is `Clone`.
    #[derive(Aggregate)]
    #[iterate(name = "from", next = |node| node.1)]
    struct Generic<T>(Shared<(T, Option<usize>)>);

    let kept = Rc::new(vec![('b', None), ('a', Some(0))]);
    let mut list = Generic(Shared(kept.clone()));
    assert!(list.from_mut(1).map(|(id, node)| (id, node.0)).eq([(1, 'a'), (0, 'b')]));
}

#[test]
fn an_arena_behind_a_reference_outlives_its_owner() {
    #[derive(Aggregate)]
    #[iterate(root = self.1, next = |cell| cell.1)]
    struct Borrowed<'a>(&'a [Cell<usize>], usize);

    fn walk(cells: &[Cell<usize>]) -> impl DoubleEndedIterator<Item = (usize, &Cell<usize>)> {
        Borrowed(cells, 2).into_iter()
    }
    assert_eq!(text(walk(&cells(0)).rev()), "ba");
}

#[test]
fn parameters_with_bounds_of_the_users() {
    trait Language {
        type Name;
    }
    impl Language for u8 {
        type Name = char;
    }
    type Table<T> = HashMap<u8, (T, Option<u8>)>;

    #[derive(Aggregate)]
    #[iterate(name = "from", next = |node| node.1)]
    struct Slots<L: Language>(Slab<(L::Name, Option<usize>)>);

    #[derive(Aggregate)]
    #[iterate(name = "from", id = u8, next = |node| node.1)]
    struct Aliased<L: Language>(Table<L>);

    let mut slots = Slots::<u8>([(0, ('b', None)), (1, ('a', Some(0)))].into_iter().collect());
    assert_eq!(slots.from_mut(1).map(|(_, node)| node.0).collect::<String>(), "ab");
    let table = Aliased([(7, (1_u8, None)), (5, (2, Some(7)))].into());
    assert!(table.into_from(5).map(|(id, node)| (id, node.0)).eq([(5, 2), (7, 1)]));
}

#[test]
fn an_arena_that_cannot_be_iterated() {
    use la_arena::{Arena, Idx};

    enum Expr<T> {
        Leaf(T),
        Sum(Vec<Idx<Self>>),
    }

    #[derive(Aggregate)]
    #[iterate(name = "leaves", id = Idx<Expr<T>>, values, select = Expr::Leaf(it), yields = T,
        children = |expr| match expr { Expr::Sum(all) => &all[..], Expr::Leaf(_) => &[] })]
    struct Body<T: Clone>(Arena<Expr<T>>);

    #[derive(Aggregate)]
    #[iterate(name = "once", id = Idx<Expr<u8>>, edges = |expr| if let Expr::Sum(all) = expr { all.clone() } else { vec![] })]
    struct Bytes(Arena<Expr<u8>>);

    let mut body = Body(Arena::new());
    let [one, two] = [1, 2].map(|n| body.0.alloc(Expr::Leaf(n)));
    let sum = body.0.alloc(Expr::Sum(vec![two, one, two]));
    assert!(body.leaves(sum).eq(&[2, 1, 2]));
    assert!(Bytes(body.0).once(sum).map(|it| it.0).eq([sum, two, one]));
}

#[test]
fn indextrees_own_iterators_agree() {
    use indextree::{Arena, NodeEdge, NodeId};

    #[derive(Aggregate)]
    #[iterate(name = "below", id = NodeId, first_child = |n| n.first_child(), next_sibling = |n| n.next_sibling())]
    #[iterate(name = "post", order = "postorder", keys, id = NodeId, first_child = |n| n.first_child(), next_sibling = |n| n.next_sibling())]
    #[iterate(name = "above", keys, id = NodeId, next = indextree::Node::parent)]
    struct Tree<T>(Arena<T>);

    let (mut tree, mut random) = (Tree(Arena::new()), fastrand::Rng::with_seed(1));
    let mut ids = vec![tree.0.new_node(0)];
    for n in 1..200 {
        ids.push(ids[random.usize(..ids.len())].append_value(n, &mut tree.0));
    }
    for id in ids {
        assert!(tree.below(id).map(|it| it.0).eq(id.descendants(&tree.0)));
        assert!(tree.above(id).eq(id.ancestors(&tree.0)));
        let ends = id
            .traverse(&tree.0)
            .filter_map(|edge| if let NodeEdge::End(id) = edge { Some(id) } else { None });
        assert!(tree.post(id).eq(ends));
        tree.below_mut(id).for_each(|(_, node)| *node.get_mut() = 0);
        assert!(id.descendants(&tree.0).all(|id| *tree.0[id].get() == 0));
    }
}

#[test]
fn a_panic_in_another_crates_index_passes_through() {
    struct Failing;
    impl std::ops::Index<usize> for Failing {
        type Output = Option<usize>;

        fn index(&self, _: usize) -> &Option<usize> {
            panic!("its own words")
        }
    }
    #[derive(Aggregate)]
    #[iterate(name = "from", next = |to| *to)]
    struct Chain(Failing);

    let payload = std::panic::catch_unwind(|| Chain(Failing).from(0).count()).unwrap_err();
    assert_eq!(payload.downcast_ref::<&str>(), Some(&"its own words"));
}

#[test]
fn free_slots_a_value_for_none_and_a_type_with_drop() {
    const NONE: u32 = u32::MAX;

    enum Slot<T> {
        Free(u32),
        Used(T, u32),
    }

    #[derive(Aggregate)]
    #[iterate(root = self.head, next = |(Slot::Free(to) | Slot::Used(_, to))| (*to != NONE).then_some(to))]
    #[iterate(values, select = Slot::Used(value, _), yields = T)]
    #[iterate(name = "free", root = self.free, keys)]
    #[iterate(name = "slots", of(slots))]
    pub struct Pool<T: Debug> {
        slots: Vec<Slot<T>>,
        head: u32,
        free: Option<u32>,
        #[iterate(len)]
        used: usize,
    }

    impl<T: Debug> Drop for Pool<T> {
        fn drop(&mut self) {}
    }

    let word = String::from("a");
    let slots = vec![Slot::Used("b", NONE), Slot::Free(NONE), Slot::Used(&*word, 0)];
    let mut pool = Pool { slots, head: 2, free: Some(1), used: 2 };
    assert!(pool.free().eq([1]) && !implements!(PoolFree<'static, u8>: ExactSizeIterator));
    assert_eq!((pool.slots().len(), pool.iter_mut().count()), (3, 2));
    assert!(pool.create_iterator().eq(&["a", "b"]) && pool.into_iter().eq(["a", "b"]));
}

#[test]
fn closures_see_with_and_args_in_all_modes() {
    struct Scope {
        names: Vec<char>,
        parent: usize,
    }

    #[derive(Aggregate)]
    #[iterate(root = self.scopes.len(), with(base), index = |id| id - base, next = |scope| (scope.parent >= *base).then_some(scope.parent))]
    #[iterate(name = "names", args(not: usize), values, filter = |scope| scope.parent != not, select = .names, yields = Vec<char>)]
    #[iterate(name = "odd", with_depth, filter = |(id, scope)| id % 2 == 1 && !scope.names.is_empty(), select = .parent, yields = usize)]
    #[iterate(name = "sorted", sort_by_key = |(id, _)| id, select = .parent, yields = usize)]
    struct Scopes {
        scopes: Vec<Scope>,
        base: usize,
    }

    let scope = |name, parent| Scope { names: vec![name], parent };
    let scopes = || Scopes { scopes: vec![scope('a', 0), scope('b', 0), scope('c', 1)], base: 1 };
    assert!(scopes().iter().map(|it| it.0).eq([3, 1]));
    scopes().names_mut(0).for_each(|names| assert_eq!(names, &['c']));
    assert!(scopes().into_names(1).eq([['a']]));
    assert!(scopes().odd_mut().eq([(0, (3, &mut 1)), (1, (1, &mut 0))]));
    assert!(scopes().into_odd().rev().eq([(1, (1, 0)), (0, (3, 1))]));
    assert!(scopes().into_sorted().eq([(1, 0), (3, 1)]));
}

#[test]
fn roots_of_every_kind() {
    #[derive(Aggregate)]
    #[iterate(named_only, modes(ref))]
    #[iterate(name = "literal", root = 1, children = |to| to, keys)]
    #[iterate(name = "small", root = self.small, children = |to| to, keys)]
    #[iterate(name = "borrowed", root = self.borrowed, children = |to| to, keys)]
    #[iterate(name = "all", order = "levelorder", root = 0..self.nodes.len(), edges = |to| to, keys)]
    #[iterate(name = "given", args(tops: &[u8]), order = "postorder", root = tops, edges = |to| to, keys)]
    struct Roots<'a> {
        nodes: Vec<Vec<usize>>,
        small: u8,
        borrowed: &'a [usize],
    }

    let roots = Roots { nodes: vec![vec![2], vec![], vec![]], small: 0, borrowed: &[1, 0] };
    assert!(roots.literal().eq([1]) && roots.small().eq([0, 2]) && roots.borrowed().eq([1, 0, 2]));
    assert!(roots.all().eq([0, 1, 2]) && roots.given(&[0, 2, 1]).eq([2, 0, 1]));
}

#[test]
fn self_inside_macro_rules() {
    macro_rules! queue {
        ($name:ident, $head:ident, $tail:expr) => {
            #[derive(Aggregate)]
            #[iterate(root = self.$head, next = |cell| cell.1, last = $tail, prev = |_| None)]
            struct $name {
                cells: Vec<Cell<usize>>,
                $head: Vec<usize>,
            }
        };
    }
    queue!(Queue, first, self.first.first());

    assert_eq!(text(Queue { cells: cells(0).into(), first: vec![2] }.into_iter()), "a");
}

#[test]
fn traverse_finds_the_ids() {
    #[derive(Traverse, Clone)]
    struct ExprId(u8);
    #[derive(Traverse)]
    enum Expr {
        Number(i64),
        Call(ExprId, Vec<(char, ExprId)>),
    }

    #[derive(Aggregate)]
    #[iterate(root = self.1, id = ExprId, index = |id| id.0, edges = |expr| expr.walk::<ExprId>(), modes(ref, mut, owned))]
    #[iterate(values, select = Expr::Number(n), yields = i64)]
    struct Body(Vec<Expr>, ExprId);

    let call = Expr::Call(ExprId(1), vec![('x', ExprId(0)), ('y', ExprId(1))]);
    let mut body = Body(vec![Expr::Number(1), Expr::Number(2), call], ExprId(2));
    body.iter_mut().for_each(|n| *n *= 10);
    assert!(body.into_iter().eq([20, 10]));
}

#[test]
fn children_that_are_computed_come_in_their_own_order() {
    // Each node has its first child and their number. Run backwards, the closure would count the same way.
    #[derive(Aggregate)]
    #[iterate(root = 0, keys, children = |&(mut next, count)| (0..count).map(move |_| { next += 1; next - 1 }))]
    #[iterate(name = "post", order = "postorder", keys)]
    struct Packed(Vec<(usize, u8)>);

    let tree = Packed(vec![(1, 3), (4, 2), (0, 0), (0, 0), (0, 0), (0, 0)]);
    assert!(tree.iter().eq([0, 1, 4, 5, 2, 3]));
    assert!(tree.post().eq([4, 5, 1, 2, 3, 0]));
}
