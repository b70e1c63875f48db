//! Every shape, order and mode of a view that follows ids, against plain recursion.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::rc::Rc;

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, script};
use crate::stack::on_a_small_stack;

/// It has the links of every shape. The binary tree is the one of first children and next siblings.
#[derive(Clone, Debug, Default)]
struct Node {
    mark: u8,
    children: Vec<u32>,
    first: Option<usize>,
    after: Option<usize>,
    before: Option<usize>,
    _alive: Rc<()>,
}

impl Node {
    fn is_hidden(&self) -> bool {
        self.mark % 5 == 4
    }
}

/// A type for each shape, with a view for each order, and for the keys that change a walk.
macro_rules! shapes {
    ($($name:ident [$($links:tt)*])*) => {$(
        #[derive(Aggregate)]
        #[iterate(root = self.tops, $($links)*, select = .mark, yields = u8)]
        #[iterate(name = "back", order = "reverse", select = .mark, yields = u8)]
        #[iterate(name = "pre", order = "preorder", with_depth, select = .mark, yields = u8)]
        #[iterate(name = "post", order = "postorder", with_depth, prune = Node::is_hidden, select = .mark, yields = u8)]
        #[iterate(name = "levels", order = "levelorder", with_depth, prune = Node::is_hidden, select = .mark, yields = u8)]
        #[iterate(name = "tips", leaves, prune = Node::is_hidden, select = .mark, yields = u8)]
        struct $name {
            nodes: Vec<Node>,
            tops: Vec<usize>,
            #[iterate(len)]
            len: usize,
        }
    )*};
}

shapes! {
    List [next = |n| n.after]
    Binary [left = |n| n.first, right = |n| n.after]
    Listed [children = |n| &n.children]
    Siblings [first_child = |n| n.first, next_sibling = |n| n.after]
}

/// A forest in scattered slots, some of which no link leads to, and its tops.
fn forest() -> impl Strategy<Value = (Vec<Node>, Vec<usize>)> {
    let node = (any::<u8>(), any::<prop::sample::Index>(), 0..8);
    let slots = |len: usize| Just(Vec::from_iter(0..len + 2)).prop_shuffle();
    let shaped =
        prop::collection::vec(node, 0..30).prop_flat_map(move |all| (slots(all.len()), Just(all)));
    (shaped, prop::sample::select(&[0, 2000][..])).prop_map(|((slots, all), spare)| {
        let (mut nodes, mut tops) = (vec![Node::default(); slots.len() + spare], Vec::new());
        for (index, (mark, parent, kind)) in all.into_iter().enumerate() {
            let id = slots[index];
            nodes[id].mark = mark;
            if index == 0 || kind == 0 {
                tops.push(id);
                continue;
            }
            let parent = slots[if kind < 3 { index - 1 } else { parent.index(index) }];
            match nodes[parent].children.last() {
                Some(&elder) => nodes[elder as usize].after = Some(id),
                None => nodes[parent].first = Some(id),
            }
            nodes[parent].children.push(id as u32);
        }
        (nodes, tops)
    })
}

type Seen = (usize, (usize, u8));

/// Plain recursion. `sides` gives the children before a node in the in-order, and those after it.
struct Model<'n> {
    nodes: &'n [Node],
    tops: &'n [usize],
    sides: fn(&Node) -> [Vec<usize>; 2],
}

impl Model<'_> {
    /// `turn` is how many of the two sides come before a node.
    fn walk(&self, turn: usize, prunes: bool) -> Vec<Seen> {
        let mut seen = Vec::new();
        self.tops.iter().for_each(|top| self.visit(*top, 0, turn, prunes, &mut seen));
        seen
    }

    fn visit(&self, id: usize, depth: usize, turn: usize, prunes: bool, seen: &mut Vec<Seen>) {
        let node = &self.nodes[id];
        if prunes && node.is_hidden() {
            return;
        }
        for (index, side) in (self.sides)(node).into_iter().chain([vec![]]).enumerate() {
            seen.extend((index == turn).then_some((depth, (id, node.mark))));
            side.into_iter().for_each(|child| self.visit(child, depth + 1, turn, prunes, seen));
        }
    }
}

macro_rules! laws {
    ($script:ident, $name:ident, $nodes:ident, $tops:expr, $sides:expr) => {{
        let (tops, bare) = ($tops, |seen: Vec<Seen>| Vec::from_iter(seen.into_iter().map(|it| it.1)));
        let model = Model { nodes: &$nodes, tops: &tops, sides: $sides };
        let all = bare(model.walk(1, false));
        let value = || $name { nodes: $nodes.clone(), tops: tops.clone(), len: all.len() };
        in_all_modes!($script.exact, value(), &all);
        $script.cloned(value().iter(), &all);
        in_all_modes!($script.exact, value(), Vec::from_iter(all.iter().rev()), back back_mut into_back());
        in_all_modes!($script.exact, value(), model.walk(0, false), pre pre_mut into_pre());
        in_all_modes!($script.both_ends, value(), model.walk(2, true), post post_mut into_post());
        let mut levels = model.walk(0, true);
        levels.sort_by_key(|seen| seen.0);
        in_all_modes!($script.forward, value(), levels, levels levels_mut into_levels());
        let mut tips = bare(model.walk(1, true));
        tips.retain(|(id, _)| (model.sides)(&$nodes[*id]).concat().is_empty());
        in_all_modes!($script.both_ends, value(), tips, tips tips_mut into_tips());
    }};
}

fn children(node: &Node) -> [Vec<usize>; 2] {
    [vec![], node.children.iter().map(|id| *id as usize).collect()]
}

#[derive(Aggregate)]
#[iterate(root = self.heads, next = |n| n.after, last = self.tail, prev = |n| n.before, select = .mark, yields = u8)]
#[iterate(name = "back", order = "reverse", keys)]
#[iterate(name = "from", args(head: usize), root = head, keys)]
struct Ring {
    nodes: Vec<Node>,
    heads: Vec<usize>,
    tail: Option<usize>,
}

/// A part of a circle of nodes. `to` is an argument that only `last` uses.
#[derive(Aggregate)]
#[iterate(root = self.ends.map(|it| it.0), next = |n| n.after, last = self.ends.map(|it| it.1).unwrap(), prev = |n| n.before)]
#[iterate(select = .mark, yields = u8)]
#[iterate(name = "back", order = "reverse", select = .mark, yields = u8)]
#[iterate(name = "post", order = "postorder", with_depth, select = .mark, yields = u8)]
#[iterate(name = "levels", order = "levelorder", select = .mark, yields = u8)]
#[iterate(name = "shown", prune = Node::is_hidden, select = .mark, yields = u8)]
#[iterate(name = "tip", leaves, select = .mark, yields = u8)]
#[iterate(name = "up_to", args(to: usize), last = to, select = .mark, yields = u8)]
struct Stretch {
    nodes: Vec<Node>,
    ends: Option<(usize, usize)>,
}

proptest! {
    #![proptest_config(config(96))]

    #[test]
    fn a_list_ends_after_its_last_node(script in script(), order in Just(Vec::from_iter(0..9)).prop_shuffle(), len in 0..=9_usize) {
        let mut nodes = vec![Node::default(); 9];
        for (at, &id) in order.iter().enumerate() {
            (nodes[id].before, nodes[id].after, nodes[id].mark) = (Some(order[(at + 8) % 9]), Some(order[(at + 1) % 9]), at as u8);
        }
        let value = || Stretch { nodes: nodes.clone(), ends: order[..len].last().map(|last| (order[0], *last)) };
        let all = Vec::from_iter(order[..len].iter().map(|id| (*id, nodes[*id].mark)));
        in_all_modes!(script.both_ends, value(), &all);
        in_all_modes!(script.both_ends, value(), Vec::from_iter(all.iter().rev()), back back_mut into_back());
        in_all_modes!(script.both_ends, value(), Vec::from_iter(all.iter().enumerate().rev()), post post_mut into_post());
        in_all_modes!(script.forward, value(), &all, levels levels_mut into_levels());
        in_all_modes!(script.both_ends, value(), &all[..len.min(4)], shown shown_mut into_shown());
        in_all_modes!(script.both_ends, value(), &all[len.saturating_sub(1)..], tip tip_mut into_tip());
        in_all_modes!(script.both_ends, value(), &all[..len.div_ceil(2)], up_to up_to_mut into_up_to(order[len.saturating_sub(1) / 2]));
    }

    #[test]
    fn lists(script in script(), (nodes, tops) in forest()) {
        let heads = Vec::from_iter(tops.iter().filter_map(|top| nodes[*top].first));
        laws!(script, List, nodes, heads, |node| [vec![], Vec::from_iter(node.after)]);
    }

    #[test]
    fn binary_trees(script in script(), (nodes, tops) in forest()) {
        laws!(script, Binary, nodes, tops, |node| [node.first, node.after].map(Vec::from_iter));
    }

    #[test]
    fn trees_with_lists_of_children(script in script(), (nodes, tops) in forest()) {
        laws!(script, Listed, nodes, tops, children);
    }

    #[test]
    fn trees_with_siblings(script in script(), (nodes, tops) in forest()) {
        // These have siblings, which are no part of the walk.
        let firsts = Vec::from_iter(tops.iter().filter_map(|top| nodes[*top].first));
        laws!(script, Siblings, nodes, [tops.as_slice(), &firsts][firsts.len() % 2].to_vec(), children);
    }

    #[test]
    fn lists_with_prev(script in script(), order in Just(Vec::from_iter(0..9)).prop_shuffle(), len in 0..9_usize, cut in 0..18_usize) {
        let (order, mut nodes) = (&order[..len], vec![Node::default(); 9]);
        for (at, pair) in order.windows(2).enumerate().filter(|(at, _)| at + 1 != cut) {
            (nodes[pair[0]].after, nodes[pair[1]].before, nodes[pair[1]].mark) = (Some(pair[1]), Some(pair[0]), at as u8);
        }
        let heads = Vec::from_iter(order.iter().copied().filter(|id| nodes[*id].before.is_none()));
        let ring = || Ring { nodes: nodes.clone(), heads: heads.clone(), tail: order.last().copied() };
        let all = Vec::from_iter(order.iter().map(|id| (*id, nodes[*id].mark)));
        in_all_modes!(script.both_ends, ring(), &all);
        script.both_ends(ring().back(), &Vec::from_iter(order.iter().rev()));
        // With several starts the lists may overlap, which `prev` and `last` cannot know.
        if let [.., before, last] = *order {
            let twice = Ring { heads: vec![last, before], ..ring() };
            let from = |head| ring().from(head).collect::<Vec<_>>();
            script.both_ends(twice.back(), &Vec::from_iter([from(last), from(before)].concat().into_iter().rev()));
        }
        if let Some(&head) = order.first() {
            script.both_ends(ring().from(head), &order[..if (1..len).contains(&cut) { cut } else { len }]);
        }
    }
}

#[test]
fn a_million_levels() {
    const LEVELS: usize = 1_000_000;

    #[derive(Aggregate)]
    #[iterate(named_only)]
    #[iterate(name = "list", order = "postorder", next = |to| to)]
    #[iterate(name = "binary", left = |to| to, right = |_| None)]
    #[iterate(name = "listed", order = "postorder", children = |to| to)]
    #[iterate(name = "siblings", order = "postorder", first_child = |to| to, next_sibling = |_| None)]
    struct Chain(Vec<Option<usize>>);

    let counts = on_a_small_stack(|| {
        let mut chain = Chain((1..=LEVELS).map(|id| (id < LEVELS).then_some(id)).collect());
        let shared =
            [chain.list(0).count(), chain.binary(0).rev().count(), chain.listed(0).count()];
        (shared, chain.siblings_mut(0).count(), chain.into_binary(0).count())
    });
    assert_eq!(counts, ([LEVELS; 3], LEVELS, LEVELS));
}

fn message(run: impl FnOnce()) -> String {
    *catch_unwind(AssertUnwindSafe(run)).unwrap_err().downcast::<String>().unwrap()
}

#[test]
fn a_cycle_or_a_stale_id_panics_with_the_views_name_and_drops_each_node_once() {
    let alive = Rc::new(());
    let linked = |to: usize| Node {
        children: vec![to as u32],
        first: Some(to),
        after: Some(to),
        _alive: alive.clone(),
        ..Node::default()
    };
    macro_rules! each {
        ($($name:ident)*) => {$(
            for (to, fault) in [(0, "the links reach a node twice"), (7, "no node has the id 7")] {
                let value = || $name { nodes: vec![linked(to.max(1)), linked(to)], tops: vec![0], len: 2 };
                let views: [(_, &dyn Fn()); 5] = [
                    ("iter", &|| drop(value().iter_mut())),
                    ("pre", &|| drop(value().into_pre())),
                    ("post", &|| drop(value().post_mut())),
                    ("levels", &|| drop(value().into_levels())),
                    ("tips", &|| drop(value().tips_mut())),
                ];
                for (view, run) in views {
                    let expected = format!("`{}::{view}`: {fault}", stringify!($name));
                    assert_eq!(message(run).get(..expected.len()), Some(&*expected));
                }
            }
        )*};
    }
    each!(List Binary Listed Siblings);
    assert_eq!(Rc::strong_count(&alive), 1);

    // Siblings that are pruned still lead to each other.
    let hidden = Node { mark: 4, ..linked(1) };
    let mut circle = Siblings { nodes: vec![linked(1), hidden], tops: vec![0], len: 2 };
    assert!(message(|| drop(circle.post_mut())).contains("twice"));
    assert!(message(|| drop(circle.levels_mut())).contains("twice"));
}

#[test]
fn the_shared_mode_is_lazy_and_meets_a_node_for_each_path() {
    let node = |mark, first, after| Node { mark, first, after, ..Node::default() };
    let circle =
        List { nodes: vec![node(1, None, Some(1)), node(2, None, Some(0))], tops: vec![0], len: 0 };
    assert!(circle.iter().take(5).map(|(id, _)| id).eq([0, 1, 0, 1, 0]));

    let stale = Binary {
        nodes: vec![node(1, Some(9), Some(1)), node(2, None, None)],
        tops: vec![0],
        len: 2,
    };
    assert!(stale.iter().rev().take(2).eq([(1, &2), (0, &1)]));

    let mut shared = Binary {
        nodes: vec![node(1, Some(1), Some(1)), node(4, None, None)],
        tops: vec![0],
        len: 3,
    };
    assert!(shared.iter().map(|(id, _)| id).eq([1, 0, 1]));
    assert_eq!(shared.post_mut().count(), 1, "what is pruned is not lent");

    let ring = Ring {
        nodes: vec![node(1, None, Some(9)), node(2, None, None)],
        heads: vec![0],
        tail: Some(1),
    };
    assert_eq!(ring.iter().next_back(), Some((1, &2)), "`prev` does not walk the list");
}

#[test]
fn the_other_modes_follow_the_links_as_they_were() {
    #[derive(Aggregate)]
    #[iterate(name = "from", next = |to| to.0)]
    struct Chain(Vec<(Option<usize>, Rc<()>)>);

    let alive = Rc::new(());
    let mut chain = Chain([Some(2), None, None].map(|to| (to, alive.clone())).into());
    assert_eq!(chain.from_mut(0).map(|(_, node)| node.0 = Some(1)).count(), 2);
    let reached = Vec::from_iter(chain.into_from(0));
    assert_eq!((reached.len(), Rc::strong_count(&alive)), (2, 3));
}

#[test]
fn a_shared_walk_of_a_list_allocates_nothing() {
    let node = |after, before| Node { after, before, ..Node::default() };
    let nodes = vec![node(Some(1), None), node(None, Some(0))];
    let list = List { nodes: nodes.clone(), tops: vec![0], len: 2 };
    let ring = Ring { nodes, heads: vec![0], tail: Some(1) };
    let used = allocation_counter::measure(|| {
        assert_eq!(
            [
                list.iter().count(),
                list.pre().count(),
                ring.iter().count(),
                ring.back().take(2).count()
            ],
            [2; 4]
        );
    });
    assert_eq!(used.count_total, 0);
}
