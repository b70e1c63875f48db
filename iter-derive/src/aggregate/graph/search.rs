//! What a walk knows of a graph: which nodes it has seen, pruned and reached at what depth.

use core::marker::PhantomData;
use core::ops::Deref;

use super::Neighbours;
use super::arena::Lookup;
use crate::aggregate::closure::Test;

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

#[inline]
pub fn find<G: Lookup, E: Neighbours<G>>(arena: G, id: &G::Id) -> G::Place {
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

    /// Passes on the neighbours that have not been seen, and marks them if `MARK` is set.
    fn unseen_neighbours<const MARK: bool>(
        &mut self,
        entry: Self::Entry,
        sink: impl FnMut(Self::Entry),
    );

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

impl<G: Lookup, E, P, D> Search<G, G::Seen, E, P, D> {
    #[inline]
    pub fn new(arena: G, edges: E, prune: P) -> Self {
        Self { arena, seen: arena.none_seen(), edges, prune, depth: PhantomData }
    }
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
    fn unseen_neighbours<const MARK: bool>(
        &mut self,
        (from, depth): Self::Entry,
        mut sink: impl FnMut(Self::Entry),
    ) {
        let arena = self.arena;
        self.edges.neighbours(arena.node(from), |id| {
            let place = find::<G, E>(arena, id);
            let is_new =
                if MARK { G::see(&mut self.seen, place) } else { !G::has_seen(&self.seen, place) };
            if is_new {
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
