//! The form in which the engines see every order: links before, items, links after.

use crate::aggregate::tree::dismantle::despite_panic;

/// The three parts are fused, and the size hints of the links are right.
pub trait Visit {
    type Node;
    type Before: Iterator<Item = Self::Node>;
    type Items: Iterator;
    type After: Iterator<Item = Self::Node>;

    /// As [`Split::Room`](crate::aggregate::tree::node::Split::Room).
    type Room;

    /// How many nodes `Before` can hold: 0, 1, 2 or `MANY`.
    const BEFORE: usize;

    /// How many nodes `After` can hold.
    const AFTER: usize;

    /// Whether `Items` never holds more than one.
    const ONE_ITEM: bool;

    /// Whether nodes that are left over must go to [`discard`](Self::discard).
    const OWNS: bool;

    /// The parts of a node, or `None` to skip it and all below it.
    fn enter(&mut self, node: Self::Node) -> Option<FrameOf<Self>>;

    /// Drops a subtree without recursion.
    fn discard(node: Self::Node);

    /// Whether this is no node of the user's, but an item of its parent placed among the children.
    #[inline]
    fn stands_in(_: &Self::Node) -> bool {
        false
    }
}

pub type ItemOf<V> = <<V as Visit>::Items as Iterator>::Item;
pub type FrameOf<V> = Frame<<V as Visit>::Before, <V as Visit>::Items, <V as Visit>::After>;
pub type PartOf<V> = Part<<V as Visit>::Node, ItemOf<V>>;

/// What is left of a node that has been entered.
#[derive(Clone)]
pub struct Frame<A, I, B> {
    pub before: A,
    pub items: I,
    pub after: B,
}

#[derive(Clone)]
pub enum Part<H, T> {
    Node(H),
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "it comes from the back end"))]
    Item(T),
}

#[cfg(feature = "alloc")]
impl<A: Iterator, I: Iterator, B: Iterator<Item = A::Item>> Frame<A, I, B> {
    #[inline]
    pub fn step(&mut self) -> Option<Part<A::Item, I::Item>> {
        (self.before.next().map(Part::Node))
            .or_else(|| self.items.next().map(Part::Item))
            .or_else(|| self.after.next().map(Part::Node))
    }

    #[inline]
    pub fn step_back(&mut self) -> Option<Part<A::Item, I::Item>>
    where
        A: DoubleEndedIterator,
        I: DoubleEndedIterator,
        B: DoubleEndedIterator,
    {
        (self.after.next_back().map(Part::Node))
            .or_else(|| self.items.next_back().map(Part::Item))
            .or_else(|| self.before.next_back().map(Part::Node))
    }
}

/// Discards the subtrees that a frame still links to.
#[inline]
pub fn discard_links<V: Visit>(frame: &mut FrameOf<V>) {
    if V::OWNS {
        despite_panic(frame, |frame| {
            frame.before.by_ref().for_each(V::discard);
            frame.after.by_ref().for_each(V::discard);
        });
    }
}
