//! Nodes that link to any number: `edges`, `children`, and siblings by level.
//!
//! The tree engines keep an iterator over each open node's links, and the type that these closures return
//! cannot be named. So all the ids that they give are put on one stack or queue at once.

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use super::Shape;
use super::closure::{Ids, Starts};
use super::faults;
use super::finder::{Find, Finder};
use super::memory::Remember;
use super::order::{Explore, Frontier, GraphOrder};
use super::two_way::{Gathering, Shortcut};
use crate::aggregate::tree::order::depth::Depth;

/// How many nodes can wait before a walk allocates a second time.
const FIRST_ROOM: usize = 32;

/// The shape of `edges`, whose closure is `E`, in the order `K`.
pub struct Graph<E, K>(pub E, pub K);

/// The shape of a tree whose `Neighbours` are `E`, in the order `K`.
pub struct Tree<E, K, const LEAVES: bool = false>(pub E, pub K);

/// The closure that gives all of a node's neighbours.
#[derive(Clone)]
pub struct AllOf<E>(pub E);

/// The closures of `first_child` and `next_sibling`.
#[derive(Clone)]
pub struct Siblings<First, Next>(pub First, pub Next);

/// The nodes to which one node links.
pub trait Neighbours<F: Find> {
    const VIEW: &'static str;
    /// Whether one neighbour leads to the next, even if it is pruned.
    const LEAD_ON: bool = false;

    /// `backwards` is as for [`Edges`](super::closure::Edges).
    fn each(
        &mut self,
        finder: &mut F,
        from: &F::Found,
        backwards: &mut bool,
        sink: impl FnMut(&mut F, F::Found),
    );
    fn has_any(&mut self, id: &F::Id, node: &F::Node) -> bool;
}

impl<F: Find, E: Ids<F::Node, F::Id>> Neighbours<F> for AllOf<E> {
    const VIEW: &'static str = E::VIEW;

    #[inline]
    fn each(
        &mut self,
        finder: &mut F,
        from: &F::Found,
        backwards: &mut bool,
        mut sink: impl FnMut(&mut F, F::Found),
    ) {
        self.0.pass(F::id(from), &finder.node(from), backwards, |id| {
            let found = finder.find(id, E::VIEW);
            sink(finder, found);
        });
    }

    #[inline]
    fn has_any(&mut self, id: &F::Id, node: &F::Node) -> bool {
        let mut has_any = false;
        self.0.each(id, node, |_| has_any = true);
        has_any
    }
}

impl<F: Find<Id: Clone>, First: Ids<F::Node, F::Id>, Next: Ids<F::Node, F::Id>> Neighbours<F>
    for Siblings<First, Next>
{
    const VIEW: &'static str = First::VIEW;
    const LEAD_ON: bool = true;

    #[inline]
    fn each(
        &mut self,
        finder: &mut F,
        from: &F::Found,
        _: &mut bool,
        mut sink: impl FnMut(&mut F, F::Found),
    ) {
        let mut next = self.0.one(F::id(from), &finder.node(from));
        while let Some(id) = next {
            let found = finder.find(&id, First::VIEW);
            next = self.1.one(&id, &finder.node(&found));
            sink(finder, found);
        }
    }

    #[inline]
    fn has_any(&mut self, id: &F::Id, node: &F::Node) -> bool {
        self.0.one(id, node).is_some()
    }
}

/// `D` counts the depth for the view, and `P` the steps from the start, which give a cycle away.
#[derive(Clone)]
pub struct Search<F, E, D, P> {
    finder: F,
    links: E,
    most_nodes: usize,
    counts: PhantomData<(D, P)>,
}

impl<F: Find, E: Neighbours<F>, D: Depth, P: Depth> Explore for Search<F, E, D, P> {
    type Vertex = (F::Found, D, P);
    const IS_LAZY: bool = F::PASSES_BY;

    #[inline]
    fn see(&mut self, vertex: &Self::Vertex) -> bool {
        self.finder.see(&vertex.0, E::LEAD_ON, E::VIEW)
    }

    #[inline]
    fn is_pruned(&mut self, vertex: &Self::Vertex) -> bool {
        self.finder.is_pruned(&vertex.0)
    }

    #[inline]
    fn unseen_neighbours<const MARK: bool>(
        &mut self,
        &(ref from, depth, mut steps): &Self::Vertex,
        backwards: &mut bool,
        mut sink: impl FnMut(Self::Vertex),
    ) {
        let most_nodes = self.most_nodes;
        if steps.reaches(most_nodes) {
            faults::cycle(E::VIEW);
        }
        self.links.each(&mut self.finder, from, backwards, |finder, found| {
            let is_new = if MARK {
                finder.see(&found, E::LEAD_ON, E::VIEW)
            } else {
                !finder.has_seen(&found)
            };
            if is_new {
                sink((found, depth.deeper(), steps.deeper()));
            }
            if E::LEAD_ON {
                steps = steps.deeper();
                if steps.reaches(most_nodes) {
                    faults::cycle(E::VIEW);
                }
            }
        });
    }
}

#[derive(Clone)]
pub struct GraphWalk<X, Fr, const LEAVES: bool> {
    search: X,
    frontier: Fr,
}

impl<F, E, D, P, Fr, const LEAVES: bool> GraphWalk<Search<F, E, D, P>, Fr, LEAVES>
where
    F: Find,
    E: Neighbours<F>,
    D: Depth,
    P: Depth,
    Fr: Frontier<(F::Found, D, P)>,
{
    #[inline]
    fn new(mut finder: F, links: E, starts: Starts<F::Id>) -> Self {
        let most_nodes = starts.most_nodes;
        let mut vertices = Vec::with_capacity(FIRST_ROOM);
        vertices.extend(starts.map(|id| (finder.find(&id, E::VIEW), D::default(), P::default())));
        let mut search = Search { finder, links, most_nodes, counts: PhantomData };
        Self { frontier: Fr::new(vertices, &mut search), search }
    }
}

impl<F, E, D, P, Fr, const LEAVES: bool> Iterator for GraphWalk<Search<F, E, D, P>, Fr, LEAVES>
where
    F: Find,
    E: Neighbours<F>,
    D: Depth,
    P: Depth,
    Fr: Frontier<(F::Found, D, P)>,
{
    type Item = D::Item<(F::Id, F::Ref)>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            let (found, depth, _) = self.frontier.next(&mut self.search)?;
            let node = self.search.finder.node(&found);
            if !(LEAVES && self.search.links.has_any(F::id(&found), &node)) {
                return Some(depth.attach((F::into_id(found), node)));
            }
        }
    }
}

impl<X, Fr, const LEAVES: bool> FusedIterator for GraphWalk<X, Fr, LEAVES> where Self: Iterator {}
impl<X, Fr, const LEAVES: bool> Shortcut for GraphWalk<X, Fr, LEAVES> where Self: Iterator {}

impl<
    F: Find<Id = Id>,
    Id,
    D: Depth,
    E: Neighbours<F>,
    K: GraphOrder<(F::Found, D, usize)>,
    const LEAVES: bool,
> Shape<F, Id, D> for Tree<E, K, LEAVES>
{
    type Iter = Gathering<GraphWalk<Search<F, E, D, usize>, K::Frontier, LEAVES>>;

    #[inline]
    fn walk(self, finder: F, starts: Starts<Id>) -> Self::Iter {
        Gathering::new(GraphWalk::new(finder, self.0, starts))
    }
}

// A graph passes by the nodes that it has seen in every mode, so it replaces the finder's memory.
impl<G: Remember, X, P, M, Id, Found, D: Depth, E, K: GraphOrder<(Found, D, ())>>
    Shape<Finder<G, X, P, M>, Id, D> for Graph<E, K>
where
    Finder<G, X, P, G::Seen>: Find<Id = Id, Found = Found>,
    E: Neighbours<Finder<G, X, P, G::Seen>>,
{
    type Iter = GraphWalk<Search<Finder<G, X, P, G::Seen>, E, D, ()>, K::Frontier, false>;

    #[inline]
    fn walk(
        self,
        Finder { arena, index, prune, .. }: Finder<G, X, P, M>,
        starts: Starts<Id>,
    ) -> Self::Iter {
        GraphWalk::new(Finder { arena, index, prune, memory: arena.none_seen() }, self.0, starts)
    }
}
