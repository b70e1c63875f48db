//! From an id to its node, by a view's `index`, and whether the walk goes there.

use core::marker::PhantomData;
use core::ops::Deref;

use super::arena::{Lookup, Naming};
use super::closure::Ids;
use super::edge::AsKey;
use super::faults;
use super::prune::Prunes;

/// How an id becomes a key of the collection `G`.
pub trait Indexer<G: Lookup> {
    type Id;
    /// What a walk must keep beside a node's place to give its id later: the id, or nothing if it is the key.
    type IdCopy: Clone;

    fn find(&mut self, arena: G, id: &Self::Id, view: &'static str) -> (G::Place, Self::IdCopy);
    fn id(found: &(G::Place, Self::IdCopy)) -> &Self::Id;
    fn into_id(found: (G::Place, Self::IdCopy)) -> Self::Id;
}

/// The ids are the keys.
#[derive(Clone)]
pub struct IdsAreKeys;

/// The ids are those that `N` names, and the closure `X` makes a key of each.
pub struct ByIndex<N, X>(pub X, pub PhantomData<fn(N)>);

impl<N, X: Clone> Clone for ByIndex<N, X> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

/// Stands for the `index` of a view that has `id` alone.
#[derive(Clone)]
pub struct IdAsKey;

impl<Id: AsKey<K>, K> Ids<Id, K, ()> for IdAsKey {
    const VIEW: &'static str = "";

    #[inline]
    fn pass(&mut self, (): &(), id: &Id, _: &mut bool, sink: impl FnMut(&K)) {
        id.with_key(sink);
    }
}

impl<G: Lookup> Indexer<G> for IdsAreKeys {
    type Id = G::Key;
    type IdCopy = ();

    #[inline]
    fn find(&mut self, arena: G, key: &G::Key, view: &'static str) -> (G::Place, ()) {
        (arena.find(key, view), ())
    }

    #[inline]
    fn id((place, ()): &(G::Place, ())) -> &G::Key {
        G::key(place)
    }

    #[inline]
    fn into_id((place, ()): (G::Place, ())) -> G::Key {
        G::into_key(place)
    }
}

impl<G: Lookup, N: Naming<Id = Id>, Id: Clone, X: Ids<Id, G::Key, ()>> Indexer<G>
    for ByIndex<N, X>
{
    type Id = Id;
    type IdCopy = Id;

    #[inline]
    fn find(&mut self, arena: G, id: &Id, view: &'static str) -> (G::Place, Id) {
        let mut place = None;
        self.0.each(&(), id, |key| place = Some(arena.find(key, view)));
        (place.expect("`index` gives one key"), id.clone())
    }

    #[inline]
    fn id((_, id): &(G::Place, Id)) -> &Id {
        id
    }

    #[inline]
    fn into_id((_, id): (G::Place, Id)) -> Id {
        id
    }
}

/// What a walk does at a node that it has reached before.
pub enum Again {
    Enter,
    PassBy,
    Panic,
}

/// What a walk notes of the nodes that it has reached. `()` notes nothing.
pub trait Memory<G: Lookup> {
    const AGAIN: Again = Again::PassBy;

    /// Whether a node is sure to be passed by.
    #[inline]
    fn has_seen(&self, _: &G::Place) -> bool {
        false
    }

    /// Notes a node, and tells whether it is new.
    #[inline]
    fn see(&mut self, _: G, _: &G::Place) -> bool {
        true
    }
}

impl<G: Lookup> Memory<G> for () {
    const AGAIN: Again = Again::Enter;
}

/// Looks nodes up in the collection `G`, by the [`Indexer`] `X`. `P` is the `prune`, and `M` the [`Memory`].
#[derive(Clone)]
pub struct Finder<G, X, P, M> {
    pub(super) arena: G,
    pub(super) index: X,
    pub(super) prune: P,
    pub(super) memory: M,
}

/// A [`Finder`] without its parameters, as the shapes use it. `Found` is a node together with its id.
pub trait Find {
    type Id;
    type Node;
    type Ref: Copy + Deref<Target = Self::Node>;
    type Found: Clone;
    /// Whether a node that comes again is passed by, as in a graph.
    const PASSES_BY: bool;

    fn find(&mut self, id: &Self::Id, view: &'static str) -> Self::Found;
    fn node(&self, found: &Self::Found) -> Self::Ref;
    fn id(found: &Self::Found) -> &Self::Id;
    fn into_id(found: Self::Found) -> Self::Id;
    fn is_pruned(&mut self, found: &Self::Found) -> bool;
    fn has_seen(&self, found: &Self::Found) -> bool;
    /// Notes a node, and tells whether it is new. In the modes that lend, a node that comes again panics.
    /// A pruned one is exempt, as it is not lent, unless the walk goes on to its sibling (`leads_on`).
    fn see(&mut self, found: &Self::Found, leads_on: bool, view: &'static str) -> bool;
}

impl<G: Lookup, X: Indexer<G>, P: Prunes<X::Id, G::Node>, M: Memory<G>> Find
    for Finder<G, X, P, M>
{
    type Id = X::Id;
    type Node = G::Node;
    type Ref = G::Ref;
    type Found = (G::Place, X::IdCopy);
    const PASSES_BY: bool = matches!(M::AGAIN, Again::PassBy);

    #[inline]
    fn find(&mut self, id: &X::Id, view: &'static str) -> Self::Found {
        self.index.find(self.arena, id, view)
    }

    #[inline]
    fn node(&self, found: &Self::Found) -> G::Ref {
        self.arena.node(&found.0)
    }

    #[inline]
    fn id(found: &Self::Found) -> &X::Id {
        X::id(found)
    }

    #[inline]
    fn into_id(found: Self::Found) -> X::Id {
        X::into_id(found)
    }

    #[inline]
    fn is_pruned(&mut self, found: &Self::Found) -> bool {
        self.prune.prunes(X::id(found), &self.arena.node(&found.0))
    }

    #[inline]
    fn has_seen(&self, found: &Self::Found) -> bool {
        self.memory.has_seen(&found.0)
    }

    #[inline]
    fn see(&mut self, found: &Self::Found, leads_on: bool, view: &'static str) -> bool {
        let is_new = self.memory.see(self.arena, &found.0);
        if matches!(M::AGAIN, Again::Panic) && !is_new && (leads_on || !self.is_pruned(found)) {
            faults::twice(view);
        }
        is_new
    }
}
