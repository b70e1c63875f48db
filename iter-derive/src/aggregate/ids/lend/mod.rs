//! The mutable and owned modes: a shared walk makes a plan, and the collection then hands out the nodes.
//!
//! A node is known by its *spot*: its position if the collection is a slice, and else its address.

pub mod store;

use alloc::boxed::Box;
use alloc::collections::BTreeSet;
use alloc::vec::{self, Vec};
use core::iter::FusedIterator;
use core::ptr;

use self::store::Store;
use super::arena::{Lookup, Naming};
use super::finder::{Again, Depth, Memory};
use super::marks::Marks;
use super::{Lending, Over, Route};
use crate::aggregate::source::convert::Convert;

/// The addresses of a slice's elements, or none.
#[derive(Clone, Copy, Default)]
pub struct Span {
    start: usize,
    len: usize,
}

impl Span {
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

/// The nodes that a plan has reached. It stops a cycle in any order, whether or not that yields.
pub struct Reached {
    positions: Marks,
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

/// A node in its turn. Once the nodes are in a table, its spot is its place there.
#[derive(Clone)]
pub struct Turn<Id, D> {
    id: Id,
    depth: D,
    spot: usize,
}

/// A route over `C`, a `&` to the collection, in terms that do not depend on the lifetime of that.
pub trait Plans<C, Ref, Id, D> {
    fn plan(self, collection: C, span: Span) -> Vec<Turn<Id, D>>;
}

impl<'x, R, C, Node, Id, D: Depth> Plans<C, &'x Node, Id, D> for R
where
    R: Over<C, Box<Reached>, Iter: Iterator<Item = D::Item<(Id, &'x Node)>>>,
{
    #[inline]
    fn plan(self, collection: C, span: Span) -> Vec<Turn<Id, D>> {
        let reached = Reached { positions: Marks::new(span.len), addresses: BTreeSet::new() };
        let mut turns = Vec::with_capacity(span.len.min(FIRST_ROOM));
        for item in self.over(collection, Box::new(reached)) {
            let (depth, (id, node)) = D::detach(item);
            turns.push(Turn { id, depth, spot: span.spot(node) });
        }
        turns
    }
}

/// How many turns a plan has room for before it grows.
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
    type IntoIter = Lent<Id, D, C::Out>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let store = F::apply(self.0);
        let mut turns = self.2.plan(store.arena(), store.span());
        Lent { table: store.hand_out(&mut turns), turns: turns.into_iter() }
    }
}

#[derive(Clone)]
pub struct Lent<Id, D, Out> {
    turns: vec::IntoIter<Turn<Id, D>>,
    table: Vec<Option<Out>>,
}

impl<Id, D: Depth, Out> Lent<Id, D, Out> {
    #[inline]
    fn item(&mut self, Turn { id, depth, spot }: Turn<Id, D>) -> D::Item<(Id, Out)> {
        depth.attach((id, self.table.get_mut(spot).and_then(Option::take).expect(FOREIGN)))
    }
}

impl<Id, D: Depth, Out> Iterator for Lent<Id, D, Out> {
    type Item = D::Item<(Id, Out)>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let turn = self.turns.next()?;
        Some(self.item(turn))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.turns.size_hint()
    }
}

impl<Id, D: Depth, Out> DoubleEndedIterator for Lent<Id, D, Out> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let turn = self.turns.next_back()?;
        Some(self.item(turn))
    }
}

impl<Id, D: Depth, Out> ExactSizeIterator for Lent<Id, D, Out> {}
impl<Id, D: Depth, Out> FusedIterator for Lent<Id, D, Out> {}
