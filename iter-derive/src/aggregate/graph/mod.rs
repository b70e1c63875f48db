//! Walks of graphs whose nodes name each other by id.

pub mod arena;
pub mod edge;
mod marks;
pub mod order;
pub mod search;

use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Deref;

use self::arena::{Arena, Lookup};
use self::order::{Frontier, GraphOrder};
use self::search::{Depth, Explore, Search, find};
use crate::aggregate::closure::{Call, Test};

/// An `edges` closure. See `closure` for the parameters.
pub trait Edges<Borrow, Tag, Args> {
    type Arg;
    type Id;

    /// The type and the view, for the panic message.
    const VIEW: &'static str;

    fn edges(node: Self::Arg, args: &mut Args, sink: impl FnMut(&Self::Id));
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
        let search = Search::new(arena, edges, prune);
        GraphWalk { search, frontier: K::Frontier::new((start, D::default())) }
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
