//! Walks of graphs whose nodes name each other by id.

pub mod arena;
pub mod order;

use core::borrow::Borrow;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Deref;

use self::arena::{Arena, Lookup};
use self::order::{Frontier, GraphOrder};
use crate::callback::{Call, Test};

/// An `edges` closure. See [`callback`](crate::callback) for the parameters.
pub trait Edges<Borrow, Tag, Args> {
    type Arg;
    type Id;

    /// The type and the view, for the panic message.
    const VIEW: &'static str;

    fn edges(node: Self::Arg, args: &mut Args, sink: impl FnMut(&Self::Id));
}

/// Runs the user's closure, which may give ids or references to them.
#[inline]
pub fn each_edge<Node, Id, Ids: IntoIterator<Item: Borrow<Id>>>(
    node: Node,
    edges: impl FnOnce(Node) -> Ids,
    mut sink: impl FnMut(&Id),
) {
    edges(node).into_iter().for_each(|id| sink(id.borrow()));
}

/// [`Edges`] with its `args`.
pub trait Neighbours<G: Lookup> {
    const VIEW: &'static str;

    fn neighbours(&mut self, node: G::NodeRef, sink: impl FnMut(&G::Id));
}

impl<G: Lookup, Owner, Tag, Args, B> Neighbours<G> for Call<Owner, Tag, Args, B>
where
    Owner: Edges<B, Tag, Args, Arg = G::NodeRef, Id = G::Id> + ?Sized,
{
    const VIEW: &'static str = Owner::VIEW;

    #[inline]
    fn neighbours(&mut self, node: G::NodeRef, sink: impl FnMut(&G::Id)) {
        Owner::edges(node, &mut self.args, sink);
    }
}

/// The `prune` of a view that has none.
#[derive(Clone)]
pub struct KeepAll;

impl<T> Test<T> for KeepAll {
    #[inline]
    fn test(&mut self, _: &T) -> bool {
        false
    }
}

/// Whether a walk counts depth: `usize` if it does, else `()`.
pub trait Depth: Copy + Default {
    type Item<T>;

    fn deeper(self) -> Self;
    fn attach<T>(self, item: T) -> Self::Item<T>;
}

impl Depth for () {
    type Item<T> = T;

    #[inline]
    fn deeper(self) {}

    #[inline]
    fn attach<T>(self, item: T) -> T {
        item
    }
}

impl Depth for usize {
    type Item<T> = (usize, T);

    #[inline]
    fn deeper(self) -> usize {
        self + 1
    }

    #[inline]
    fn attach<T>(self, item: T) -> (usize, T) {
        (self, item)
    }
}

/// The nodes of `arena` that `edges` reaches from `start`, in the order `K`.
pub struct Graph<G: Deref<Target: Arena>, E, P, K, D> {
    pub arena: G,
    pub start: <G::Target as Arena>::Id,
    pub edges: E,
    pub prune: P,
    pub order: PhantomData<(K, D)>,
}

impl<G, Id, E, P, K, D> IntoIterator for Graph<G, E, P, K, D>
where
    G: Deref<Target: Arena<Id = Id>> + Lookup<Id = Id, NodeRef: Deref<Target: Sized>>,
    E: Neighbours<G>,
    P: Test<<G::NodeRef as Deref>::Target>,
    K: GraphOrder<(G::Place, D)>,
    D: Depth,
{
    type Item = D::Item<(Id, G::NodeRef)>;
    type IntoIter = GraphWalk<Search<G, G::Seen, E, P, D>, K::Frontier>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let Self { arena, start, edges, prune, order: _ } = self;
        let start = find::<G, E>(arena, &start);
        let search = Search { arena, seen: arena.none_seen(), edges, prune, depth: PhantomData };
        GraphWalk { search, frontier: K::Frontier::new((start, D::default())) }
    }
}

#[inline]
fn find<G: Lookup, E: Neighbours<G>>(arena: G, id: &G::Id) -> G::Place {
    arena.find(id).unwrap_or_else(|| no_node(E::VIEW, G::index(id)))
}

#[cold]
fn no_node(view: &str, index: Option<usize>) -> ! {
    match index {
        Some(index) => panic!("`{view}`: no node has the id {index}"),
        None => panic!("`{view}`: the start or an edge is a key that has no node"),
    }
}

/// What the three orders need from a graph. An `Entry` is a node at a depth.
pub trait Explore {
    type Entry: Copy;
    type Item;

    /// Marks a node, and tells whether it is new and not pruned.
    fn admit(&mut self, entry: Self::Entry) -> bool;

    /// Passes on the neighbours that have not been seen.
    fn unseen_neighbours(&mut self, entry: Self::Entry, sink: impl FnMut(Self::Entry));

    /// Marks and passes on the neighbours that have not been seen.
    fn new_neighbours(&mut self, entry: Self::Entry, sink: impl FnMut(Self::Entry));

    fn is_pruned(&mut self, entry: Self::Entry) -> bool;
    fn item(&self, entry: Self::Entry) -> Self::Item;
}

#[derive(Clone)]
pub struct Search<G, Seen, E, P, D> {
    arena: G,
    seen: Seen,
    edges: E,
    prune: P,
    depth: PhantomData<D>,
}

impl<G, Seen, E, P, D> Explore for Search<G, Seen, E, P, D>
where
    G: Lookup<Seen = Seen, NodeRef: Deref<Target: Sized>>,
    E: Neighbours<G>,
    P: Test<<G::NodeRef as Deref>::Target>,
    D: Depth,
{
    type Entry = (G::Place, D);
    type Item = D::Item<(G::Id, G::NodeRef)>;

    #[inline]
    fn admit(&mut self, entry: Self::Entry) -> bool {
        G::see(&mut self.seen, entry.0) && !self.is_pruned(entry)
    }

    #[inline]
    fn unseen_neighbours(&mut self, (from, depth): Self::Entry, mut sink: impl FnMut(Self::Entry)) {
        let arena = self.arena;
        self.edges.neighbours(arena.node(from), |id| {
            let place = find::<G, E>(arena, id);
            if !G::has_seen(&self.seen, place) {
                sink((place, depth.deeper()));
            }
        });
    }

    #[inline]
    fn new_neighbours(&mut self, (from, depth): Self::Entry, mut sink: impl FnMut(Self::Entry)) {
        let arena = self.arena;
        self.edges.neighbours(arena.node(from), |id| {
            let place = find::<G, E>(arena, id);
            if G::see(&mut self.seen, place) {
                sink((place, depth.deeper()));
            }
        });
    }

    #[inline]
    fn is_pruned(&mut self, (place, _): Self::Entry) -> bool {
        self.prune.test(&self.arena.node(place))
    }

    #[inline]
    fn item(&self, (place, depth): Self::Entry) -> Self::Item {
        depth.attach((G::id(place), self.arena.node(place)))
    }
}

#[derive(Clone)]
pub struct GraphWalk<X, F> {
    search: X,
    frontier: F,
}

impl<X: Explore, F: Frontier<X::Entry>> Iterator for GraphWalk<X, F> {
    type Item = X::Item;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let entry = self.frontier.next(&mut self.search)?;
        Some(self.search.item(entry))
    }
}

impl<X: Explore, F: Frontier<X::Entry>> FusedIterator for GraphWalk<X, F> {}
