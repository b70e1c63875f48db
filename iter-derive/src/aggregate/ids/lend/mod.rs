//! The mutable and owned modes of a walk by id.
//!
//! Safe code cannot lend one node mutably while it reads the links of the others. So the shared walk runs
//! to its end first, and makes a *plan*: a list of the nodes in the order in which they will be yielded.
//! The collection then hands out those nodes into a table, from which each step takes one.
//!
//! The plan knows a node by its *spot*: its position if the collection is a slice, and else its address.

pub mod store;

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::vec::{self, Vec};
use core::iter::FusedIterator;
use core::ptr;

use self::store::Store;
use super::arena::{Lookup, Naming};
use super::finder::{Again, Memory};
use super::positions::Positions;
use super::{Lending, Over, Route};
use crate::aggregate::convert::Convert;
use crate::aggregate::tree::order::depth::Depth;

/// Where a slice lies in memory, to turn the address of a node into its position. It is empty for any
/// other collection.
#[derive(Clone, Copy, Default)]
pub struct Extent {
    start: usize,
    len: usize,
}

impl Extent {
    #[inline]
    fn of<T>(nodes: &[T]) -> Self {
        Self { start: nodes.as_ptr().addr(), len: nodes.len() }
    }

    #[inline]
    fn spot<T>(self, node: &T) -> usize {
        if self.len == 0 { address(node) } else { (address(node) - self.start) / size_of::<T>() }
    }
}

#[inline]
fn address<T>(node: &T) -> usize {
    const { assert!(size_of::<T>() > 0, "nodes of no size cannot be told apart: use the shared mode") };
    ptr::from_ref(node).addr()
}

/// The nodes that the plan has reached, to panic at one that comes again. They are noted on the way down,
/// since a post-order walk of a cycle would never yield one.
pub struct Reached {
    positions: Positions,
    addresses: BTreeSet<usize>,
}

// Boxed, so that its calls do not keep the rest of the walk out of registers.
impl<G: Lookup> Memory<G> for Box<Reached> {
    const AGAIN: Again = Again::Panic;

    #[inline]
    fn see(&mut self, arena: G, place: &G::Place) -> bool {
        match G::position(place) {
            Some(position) => self.positions.insert(position),
            None => self.addresses.insert(address(&*arena.node(place))),
        }
    }
}

/// One node of the plan. `hand_out` replaces its `spot` with the node's index in the table.
#[derive(Clone)]
pub struct Planned<Id, D> {
    id: Id,
    depth: D,
    spot: usize,
}

/// Makes the plan of a route over `C`, a `&` to the collection. The result does not borrow from `C`, so the
/// collection can be borrowed mutably afterwards.
pub trait Plans<C, Ref, Id, D> {
    fn plan(self, collection: C, extent: Extent) -> Vec<Planned<Id, D>>;
}

impl<'x, R, C, Node, Id, D: Depth> Plans<C, &'x Node, Id, D> for R
where
    R: Over<C, Box<Reached>, Iter: Iterator<Item = D::Item<(Id, &'x Node)>>>,
{
    #[inline]
    fn plan(self, collection: C, extent: Extent) -> Vec<Planned<Id, D>> {
        let reached = Reached { positions: Positions::new(extent.len), addresses: BTreeSet::new() };
        let mut plan = Vec::with_capacity(extent.len.min(FIRST_ROOM));
        for item in self.over(collection, Box::new(reached)) {
            let (depth, (id, node)) = D::detach(item);
            plan.push(Planned { id, depth, spot: extent.spot(node) });
        }
        plan
    }
}

/// How many nodes a plan has room for before it grows.
const FIRST_ROOM: usize = 1024;

const FOREIGN: &str = "the collection gives a node for an id, and does not hold that node";

impl<H, F, C, Ids, Id, Links, const WAY: u8, Index, Prune, D: Depth, const IS_STD: bool>
    IntoIterator for Lending<H, F, Route<Ids, Links, WAY, Index, Prune, D>, IS_STD>
where
    Ids: Naming<Id = Id>,
    F: Convert<H, Out = C>,
    C: Store<IS_STD>,
    Route<Ids, Links, WAY, Index, Prune, D>: for<'x> Plans<&'x C::Arena, &'x C::Node, Id, D>,
{
    type Item = D::Item<(Id, C::Out)>;
    type IntoIter = LentNodes<Id, D, C::Out>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let store = F::apply(self.0);
        let mut plan = self.2.plan(store.arena(), store.extent());
        LentNodes { table: store.hand_out(&mut plan), plan: plan.into_iter() }
    }
}

/// Goes through the plan, and takes each node out of the table.
#[derive(Clone)]
pub struct LentNodes<Id, D, Out> {
    plan: vec::IntoIter<Planned<Id, D>>,
    table: Vec<Option<Out>>,
}

impl<Id, D: Depth, Out> LentNodes<Id, D, Out> {
    #[inline]
    fn item(&mut self, Planned { id, depth, spot }: Planned<Id, D>) -> D::Item<(Id, Out)> {
        depth.attach((id, self.table.get_mut(spot).and_then(Option::take).expect(FOREIGN)))
    }
}

impl<Id, D: Depth, Out> Iterator for LentNodes<Id, D, Out> {
    type Item = D::Item<(Id, Out)>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let planned = self.plan.next()?;
        Some(self.item(planned))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.plan.size_hint()
    }
}

impl<Id, D: Depth, Out> DoubleEndedIterator for LentNodes<Id, D, Out> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let planned = self.plan.next_back()?;
        Some(self.item(planned))
    }
}

impl<Id, D: Depth, Out> ExactSizeIterator for LentNodes<Id, D, Out> {}
impl<Id, D: Depth, Out> FusedIterator for LentNodes<Id, D, Out> {}
