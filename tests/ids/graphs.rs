//! Views with `edges`.

use std::cell::Cell;
use std::collections::{BTreeMap, HashMap};

use iter_derive::Aggregate;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, Dfs, DfsEvent, NodeFiltered, Walker, depth_first_search};
use proptest::prelude::*;

use crate::laws::{config, script};
use crate::stack::on_a_small_stack;

const DEEP: u32 = 100_000;

#[derive(Aggregate)]
#[iterate(name = "dfs", edges = |to| to)]
#[iterate(name = "post", order = "postorder", edges = |to| to.iter().copied())]
#[iterate(name = "bfs", order = "levelorder", edges = "Vec::clone")]
#[iterate(name = "tree", with_depth, edges = |to| to, args(most: usize), prune = |to| to.len() > most)]
#[iterate(name = "hops", with_depth, order = "levelorder", edges = |to| to)]
#[iterate(name = "odd", edges = |to| to, filter = |(id, _)| id % 2 == 1, sort_by_key = |(id, _)| id)]
#[iterate(name = "near", order = "levelorder", edges = |to| to, args(most: usize), prune = |to| to.len() > most)]
#[iterate(name = "counted", edges = |to| { calls.set(calls.get() + 1); to }, args(calls: &Cell<u8>))]
struct Graph(Vec<Vec<usize>>);

#[derive(Aggregate)]
#[iterate(name = "dfs", edges = |to| to)]
struct Sorted(#[iterate(values)] BTreeMap<usize, Vec<usize>>);

#[derive(Aggregate)]
#[iterate(name = "bfs", order = "levelorder", edges = |to| to.iter())]
struct Hashed<K>(HashMap<K, Vec<K>>);

fn graphs() -> impl Strategy<Value = Vec<Vec<usize>>> {
    (1..14_usize)
        .prop_flat_map(|size| prop::collection::vec(prop::collection::vec(0..size, 0..4), size))
}

/// petgraph lists a node's neighbours from the last edge added.
fn petgraph(nodes: &[Vec<usize>], first_edge_first: bool) -> DiGraph<(), ()> {
    let mut graph = DiGraph::new();
    let ids: Vec<_> = nodes.iter().map(|_| graph.add_node(())).collect();
    let mut edges: Vec<_> = nodes
        .iter()
        .zip(&ids)
        .flat_map(|(to, &from)| to.iter().map(move |&to| (from, NodeIndex::new(to))))
        .collect();
    if first_edge_first {
        edges.reverse();
    }
    graph.extend_with_edges(edges);
    graph
}

proptest! {
    #![proptest_config(config(512))]

    #[test]
    fn walks_agree_with_petgraph(script in script(), nodes in graphs()) {
        let (ours, theirs, start) = (Graph(nodes.clone()), petgraph(&nodes, true), NodeIndex::new(0));
        let entry = |id: NodeIndex| (id.index(), &nodes[id.index()]);

        let (mut pre, mut post) = (Vec::new(), Vec::new());
        depth_first_search(&theirs, [start], |event| match event {
            DfsEvent::Discover(id, _) => pre.push(entry(id)),
            DfsEvent::Finish(id, _) => post.push(entry(id)),
            _ => {}
        });
        script.forward(ours.dfs(0), &pre);
        script.forward(ours.post(0), &post);
        script.forward(Sorted((0..).zip(nodes.clone()).collect()).dfs(0), &pre);
        let backwards = petgraph(&nodes, false);
        script.forward(ours.dfs(0).clone(), &Vec::from_iter(Dfs::new(&backwards, start).iter(&backwards).map(entry)));

        let levels: Vec<_> = Bfs::new(&theirs, start).iter(&theirs).map(entry).collect();
        script.forward(ours.bfs(0), &levels);
        script.forward(Hashed((0..).zip(nodes.clone()).collect()).bfs(0), &levels);
        let distance = petgraph::algo::dijkstra(&theirs, start, None, |_| 1);
        script.forward(ours.hops(0), &Vec::from_iter(levels.iter().map(|entry| (distance[&NodeIndex::new(entry.0)], entry))));

        pre.retain(|(id, _)| id % 2 == 1);
        pre.sort();
        script.exact(ours.odd(0), &pre);
    }

    #[test]
    fn pruning_removes_nodes_from_the_graph(script in script(), nodes in graphs()) {
        let (ours, whole) = (Graph(nodes.clone()), petgraph(&nodes, true));
        let theirs = NodeFiltered::from_fn(&whole, |id| nodes[id.index()].len() <= 2);
        let start = (nodes[0].len() <= 2).then(|| NodeIndex::new(0));
        let entry = |id: NodeIndex| (id.index(), &nodes[id.index()]);

        let (mut depth, mut pre) = (0, Vec::new());
        depth_first_search(&theirs, start, |event| match event {
            DfsEvent::Discover(id, _) => {
                pre.push((depth, entry(id)));
                depth += 1;
            }
            DfsEvent::Finish(..) => depth -= 1,
            _ => {}
        });
        script.forward(ours.tree(0, 2), &pre);
        let levels = start.into_iter().flat_map(|start| Bfs::new(&theirs, start).iter(&theirs));
        script.forward(ours.near(0, 2), &Vec::from_iter(levels.map(entry)));
    }
}

#[test]
fn edges_are_asked_for_when_they_are_needed() {
    let (graph, calls) = (Graph(vec![vec![1], vec![2], vec![]]), Cell::new(0));
    assert_eq!((graph.counted(0, &calls).nth(1).map(|(id, _)| id), calls.get()), (Some(1), 1));
}

#[test]
fn a_long_path() {
    on_a_small_stack(|| {
        let size = DEEP as usize;
        let path = Graph((1..=size).map(|next| vec![next % size]).collect());
        assert!(path.dfs(0).map(|(id, _)| id).eq(0..size));
        assert!(path.post(0).map(|(id, _)| id).eq((0..size).rev()));
        assert!(path.bfs(0).map(|(id, _)| id).eq(0..size));
    });
}

#[test]
fn slices_arrays_aliases_and_string_keys() {
    struct Step(Option<usize>);
    type Steps = [Step; 2];
    #[derive(Aggregate)]
    #[iterate(name = "from", edges = |step| step.0)]
    struct Borrowed<'a>(&'a [Step]);
    #[derive(Aggregate)]
    #[iterate(name = "from", edges = |step| step.0, filter = |(id, _)| id > 0)]
    struct Aliased(Steps);

    let steps = [Step(None), Step(Some(0))];
    assert!(Borrowed(&steps).from(1).map(|(id, _)| id).eq([1, 0]));
    assert!(Aliased(steps).from(1).map(|(id, _)| id).eq([1]));
    let crates = Hashed([("a".to_owned(), vec!["b".to_owned()]), ("b".to_owned(), vec![])].into());
    assert!(crates.bfs("a".to_owned()).map(|(id, _)| id).eq(["a", "b"]));
}

#[test]
#[should_panic(expected = "`Graph::bfs`: no node has the id 7")]
fn a_start_that_leads_nowhere() {
    drop(Graph(vec![vec![]]).bfs(7));
}

#[test]
#[should_panic(expected = "`Hashed::bfs`: the start or an edge is a key that has no node")]
fn an_edge_that_leads_nowhere() {
    Hashed([('a', vec!['b'])].into()).bfs('a').for_each(drop);
}

#[test]
fn an_index_may_be_any_unsigned_integer() {
    #[derive(Aggregate)]
    #[iterate(name = "narrow", edges = |node| &node.0)]
    #[iterate(name = "wide", edges = |node| node.1)]
    #[iterate(name = "literal", edges = |_| [1])]
    #[iterate(name = "boxed", edges = |_| [Box::new(1_usize)])]
    struct Arena(Vec<(Vec<u16>, Option<u64>)>);

    let arena = Arena(vec![(vec![1], Some(1)), (vec![], None)]);
    let counts = [
        arena.narrow(0).count(),
        arena.wide(0).count(),
        arena.literal(0).count(),
        arena.boxed(0).count(),
    ];
    assert_eq!(counts, [2; 4]);
}
