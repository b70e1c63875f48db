//! Random graphs with four edges a node, against petgraph's walkers on the same data and on a copy
//! in its own graph type.

use std::iter::{Copied, Rev};
use std::slice;

use iter_derive::Aggregate;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{Bfs, Dfs, DfsPostOrder, GraphBase, IntoNeighbors, Visitable, Walker};

use crate::race::Races;

#[derive(Aggregate)]
#[iterate(name = "dfs", edges = |to| to)]
#[iterate(name = "post", order = "postorder", edges = |to| to)]
#[iterate(name = "bfs", order = "levelorder", edges = |to| to)]
struct Graph(Vec<Vec<usize>>);

/// Shows petgraph the graph, with each node's edges as the iterator `$edges` gives them.
macro_rules! adapters {
    ($($name:ident: $edges:ty = |$to:ident| $iter:expr;)*) => {$(
        #[derive(Clone, Copy)]
        struct $name<'a>(&'a Graph);

        impl GraphBase for $name<'_> {
            type NodeId = usize;
            type EdgeId = ();
        }

        impl petgraph::visit::GraphRef for $name<'_> {}

        impl<'a> IntoNeighbors for $name<'a> {
            type Neighbors = Copied<$edges>;

            fn neighbors(self, id: usize) -> Self::Neighbors {
                let $to = &self.0.0[id];
                $iter.copied()
            }
        }

        impl Visitable for $name<'_> {
            type Map = <DiGraph<(), ()> as Visitable>::Map;

            fn visit_map(&self) -> Self::Map {
                Self::Map::with_capacity(self.0.0.len())
            }

            fn reset_map(&self, map: &mut Self::Map) {
                map.clear();
            }
        }
    )*};
}

adapters! {
    Forwards: slice::Iter<'a, usize> = |to| to.iter();
    Backwards: Rev<slice::Iter<'a, usize>> = |to| to.iter().rev();
}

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
        ($size:ident; $($ours:ident, $theirs:ident, $adapter:ident, $backwards:literal;)*) => {$(
            let make = || graphs($size, $backwards);
            races.borrowing(&format!("graph/{}/{}", stringify!($ours), $size), make, &[
                ("ours", |(graph, _)| by_for!(graph.$ours(0).map(|(id, _)| id as u64))),
                (stringify!($theirs), |(graph, _)| {
                    by_for!($theirs::new($adapter(graph), 0).iter($adapter(graph)).map(|id| id as u64))
                }),
                (concat!(stringify!($theirs), " on a DiGraph"), |(_, graph)| {
                    by_for!($theirs::new(&*graph, NodeIndex::new(0)).iter(&*graph).map(|id| id.index() as u64))
                }),
            ]);
        )*};
    }
    // The same number of walks of three nodes, in a large arena and in a small one.
    let paths =
        |size| Graph((0..size).map(|n| Vec::from_iter((n % 3 < 2).then_some(n + 1))).collect());
    fn walk_paths(graph: &Graph) -> u64 {
        (0..1_000).map(|path| by_for!(graph.dfs(3 * path).map(|(id, _)| id as u64))).sum()
    }
    races.borrowing(
        "graph/three-of-3000000",
        || (paths(3_000_000), paths(30_000)),
        &[
            ("ours", |(large, _)| walk_paths(large)),
            ("three of 30000", |(_, small)| walk_paths(small)),
        ],
    );
    for size in [10_000, 1_000_000] {
        walks!(size; dfs, Dfs, Backwards, false; post, DfsPostOrder, Backwards, false; bfs, Bfs, Forwards, true;);
    }
}
