//! Ids that do not stand in the nodes: a plain list of them, and closures that get `|id, node|`.

#![deny(warnings)]

use std::collections::{BTreeMap, HashMap};
use std::panic::{AssertUnwindSafe, catch_unwind};

use iter_derive::Aggregate;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, Walker};
use proptest::prelude::*;
use slab::Slab;

use crate::laws::{config, numbers, script};

#[derive(Aggregate)]
#[iterate(root = self.order)]
#[iterate(name = "back", order = "reverse", values)]
#[iterate(name = "even", filter = |(_, n)| n % 2 == 0)]
#[iterate(name = "picked", args(ids: &[u8]), root = ids.iter().rev(), values)]
#[iterate(name = "stored", of(tracks))]
struct Playlist {
    #[iterate]
    tracks: Vec<u8>,
    order: Vec<u8>,
}

/// The children of `at` are `2 * at + 1` and `2 * at + 2`, and each shape says so in its own way.
#[derive(Aggregate)]
#[iterate(named_only)]
#[iterate(name = "binary", order = "preorder", args(len: usize), with_depth, prune = |at, _| *at >= len,
    left = |at, _| Some(2 * at + 1).filter(|it| *it < len), right = |at, _| Some(2 * at + 2).filter(|it| *it < len))]
#[iterate(name = "listed", args(len: usize), with_depth, children = |&at, _| 2 * at + 1..len.min(2 * at + 3))]
#[iterate(name = "tips", args(len: usize), leaves, keys, children = |&at, _| 2 * at + 1..len.min(2 * at + 3))]
#[iterate(name = "siblings", args(len: usize), with_depth, first_child = |at, _| Some(2 * at + 1).filter(|it| *it < len),
    next_sibling = |at, _| (at % 2 == 1 && at + 1 < len).then(|| at + 1))]
#[iterate(name = "levels", order = "levelorder", args(len: usize), first_child = |at, _| Some(2 * at + 1).filter(|it| *it < len),
    next_sibling = |at, _| (at % 2 == 1 && at + 1 < len).then(|| at + 1))]
#[iterate(name = "line", args(len: usize), next = |at, _| Some(at + 1), last = len - 1, prev = |at, _| at.checked_sub(1))]
struct Heap(Vec<u8>);

fn preorder(all: &[u8], at: usize, depth: usize) -> Vec<(usize, (usize, u8))> {
    let Some(&item) = all.get(at) else { return Vec::new() };
    let below = [1, 2].map(|side| preorder(all, 2 * at + side, depth + 1));
    [vec![(depth, (at, item))], below.concat()].concat()
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn a_list_of_ids(script in script(), tracks in numbers(), seed in any::<u64>()) {
        let (mut order, mut random) = (Vec::from_iter(0..tracks.len() as u8), fastrand::Rng::with_seed(seed));
        random.shuffle(&mut order);
        order.truncate(random.usize(..=tracks.len()));
        let list = || Playlist { tracks: tracks.clone(), order: order.clone() };
        let all = Vec::from_iter(order.iter().map(|&id| (usize::from(id), tracks[usize::from(id)])));
        let back = Vec::from_iter(all.iter().rev().map(|it| it.1));
        in_all_modes!(script.exact, list(), &all);
        script.cloned(list().iter(), &all);
        in_all_modes!(script.exact, list(), &back, back back_mut into_back());
        in_all_modes!(script.exact, list(), &back, picked picked_mut into_picked(&order));
        in_all_modes!(script.both_ends, list(), Vec::from_iter(all.iter().filter(|it| it.1 % 2 == 0)), even even_mut into_even());
        script.exact(list().stored(), &tracks);
    }

    #[test]
    fn computed_links(script in script(), mut all in numbers()) {
        all.push(7);
        let (heap, len, tree) = (|| Heap(all.clone()), all.len(), preorder(&all, 0, 0));
        let line = Vec::from_iter(all.iter().enumerate());
        in_all_modes!(script.both_ends, heap(), &tree, binary binary_mut into_binary(0, len));
        in_all_modes!(script.both_ends, heap(), &tree, listed listed_mut into_listed(0, len));
        in_all_modes!(script.both_ends, heap(), &tree, siblings siblings_mut into_siblings(0, len));
        in_all_modes!(script.forward, heap(), &line, levels levels_mut into_levels(0, len));
        in_all_modes!(script.both_ends, heap(), &line, line line_mut into_line(0, len));
        let tips = tree.iter().map(|it| it.1.0).filter(|at| 2 * at + 1 >= len);
        script.both_ends(heap().tips(0, len), &Vec::from_iter(tips));
    }

    #[test]
    fn a_graph_of_petgraph(edges in prop::collection::vec((0..9_u32, 0..9_u32), 1..20)) {
        #[derive(Aggregate)]
        #[iterate(name = "bfs", order = "levelorder", id = NodeIndex, with(graph), edges = |id, _| graph.neighbors(*id), keys)]
        struct Network { graph: DiGraph<(), ()> }

        let (start, network) = (NodeIndex::from(edges[0].0), Network { graph: DiGraph::from_edges(edges) });
        prop_assert!(network.bfs(start).eq(Bfs::new(&network.graph, start).iter(&network.graph)));
    }
}

#[test]
fn an_id_may_come_twice_in_the_shared_mode_alone() {
    let message = |run: &mut dyn FnMut()| {
        *catch_unwind(AssertUnwindSafe(run)).unwrap_err().downcast::<String>().unwrap()
    };
    let mut list = Playlist { tracks: vec![5, 6], order: vec![1, 1] };
    assert!(list.back().eq(&[6, 6]));
    assert!(message(&mut || drop(list.back_mut())).contains("`root` names it twice"));
    assert_eq!(
        message(&mut || list.picked(&[2]).for_each(drop)),
        "`Playlist::picked`: no node has the id 2"
    );
}

#[test]
fn lists_of_keys_and_typed_ids() {
    #[derive(Clone, Copy)]
    struct Id(u8);

    #[derive(Aggregate)]
    #[iterate(named_only)]
    #[iterate(name = "drawn", of(layers), root = self.order, values)]
    #[iterate(name = "selected", of(slots), root = self.selection, id = Id, index = |id| id.0, values)]
    struct Scene {
        layers: HashMap<String, u8>,
        order: [String; 2],
        slots: Slab<u8>,
        selection: Option<Id>,
    }

    let mut scene = Scene {
        layers: [("a".into(), 1), ("b".into(), 2)].into(),
        order: ["b".into(), "a".into()],
        slots: [(3, 4)].into_iter().collect(),
        selection: Some(Id(3)),
    };
    scene.selected_mut().for_each(|n| *n += 1);
    assert!(scene.selected().eq(&[5]) && scene.into_drawn().eq([2, 1]));
}

#[test]
fn links_in_a_side_table() {
    #[derive(Aggregate)]
    #[iterate(root = self.top, with(below), children = |name, _| below.get(name).into_iter().flatten(), values)]
    #[iterate(name = "shown", args(hidden: &str), prune = |name, size| name == hidden || *size == 0, keys)]
    struct Layout {
        #[iterate]
        sizes: BTreeMap<String, u8>,
        below: HashMap<String, Vec<String>>,
        top: String,
    }

    let [a, b, c, d] = ["a", "b", "c", "d"].map(str::to_owned);
    let mut layout = Layout {
        sizes: [(a.clone(), 1), (b.clone(), 2), (c.clone(), 3), (d.clone(), 0)].into(),
        below: [(a.clone(), vec![c, d, b])].into(),
        top: a,
    };
    layout.iter_mut().for_each(|size| *size *= 10);
    assert!(layout.shown("c").eq(["a", "b"]) && layout.into_iter().eq([10, 30, 0, 20]));
}

#[test]
fn root_and_last_may_use_an_argument_up() {
    #[derive(Aggregate)]
    #[iterate(name = "picked", args(ids: Vec<usize>), root = ids, values)]
    #[iterate(name = "any", args(ids: impl IntoIterator<Item = usize>), root = ids, values)]
    #[iterate(name = "span", args(range: std::ops::Range<usize>), root = range.rev(), values)]
    #[iterate(name = "lone", args(ids: Vec<usize>), root = ids, keys, filter = |id| !ids.contains(&(id + 1)))]
    struct Tracks(Vec<char>);

    #[derive(Aggregate)]
    #[iterate(name = "between", args(from: String, to: String), root = from, last = to, next = |to| to.1.as_ref(), prev = |to| to.0.as_ref(), keys)]
    struct Stops(std::collections::BTreeMap<String, (Option<String>, Option<String>)>);

    let mut tracks = Tracks(vec!['a', 'b', 'c']);
    tracks.picked_mut(vec![2, 0]).for_each(char::make_ascii_uppercase);
    assert!(tracks.any([1, 0]).eq(&['b', 'A']) && tracks.lone(vec![0, 1]).eq([1]));
    assert!(tracks.into_span(1..3).eq(['C', 'b']));
    let stops = Stops(
        [("a".into(), (None, Some("b".into()))), ("b".into(), (Some("a".into()), None))].into(),
    );
    assert!(stops.between("a".into(), "b".into()).rev().eq(["b", "a"]));
}
