//! Random graphs with four edges a node, against petgraph's walkers on its own graph type.

use iter_derive::Aggregate;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, Dfs, DfsPostOrder, Walker};

use crate::race::Races;

#[derive(Aggregate)]
#[iterate(name = "dfs", edges = |to| to)]
#[iterate(name = "post", order = "postorder", edges = |to| to)]
#[iterate(name = "bfs", order = "levelorder", edges = |to| to)]
struct Graph(Vec<Vec<usize>>);

/// petgraph's depth-first walkers take a node's edges as added, and `Bfs` takes them backwards.
fn graphs(size: usize, backwards: bool) -> (Graph, DiGraph<(), ()>) {
    let mut random = fastrand::Rng::with_seed(1);
    let ours = Graph((0..size).map(|_| (0..4).map(|_| random.usize(..size)).collect()).collect());
    let mut theirs = DiGraph::new();
    for (from, mut targets) in ours.iter().cloned().enumerate() {
        if backwards {
            targets.reverse();
        }
        theirs.extend_with_edges(
            targets.into_iter().map(|to| (NodeIndex::new(from), NodeIndex::new(to))),
        );
    }
    (ours, theirs)
}

pub fn run(races: &mut Races) {
    macro_rules! walks {
        ($size:ident; $($ours:ident, $theirs:ident, $backwards:literal;)*) => {$(
            let make = || graphs($size, $backwards);
            races.borrowing(&format!("graph/{}/{}", stringify!($ours), $size), make, &[
                ("ours", |(graph, _)| by_for!(graph.$ours(0).map(|(id, _)| id as u64))),
                (stringify!($theirs), |(_, graph)| {
                    by_for!($theirs::new(&*graph, NodeIndex::new(0)).iter(&*graph).map(|id| id.index() as u64))
                }),
            ]);
        )*};
    }
    for size in [10_000, 1_000_000] {
        walks!(size; dfs, Dfs, false; post, DfsPostOrder, false; bfs, Bfs, true;);
    }
}
