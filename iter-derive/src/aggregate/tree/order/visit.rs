//! The form in which the engines see every order: links before, items, links after.

use crate::aggregate::tree::dismantle::despite_panic;
use crate::aggregate::tree::link::layout::MANY;

/// The three parts are fused, and the size hints of the links are right.
pub trait Visit {
    type Node;
    type Before: Iterator<Item = Self::Node>;
    type Items: Iterator;
    type After: Iterator<Item = Self::Node>;

    /// As [`Split::Room`](crate::aggregate::tree::node::Split::Room).
    type Room;

    /// How many nodes `Before` can hold: up to `MANY`.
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

    /// As [`Open::begin_call`](crate::aggregate::tree::node::open::Open::begin_call).
    #[inline]
    fn begin_call(&mut self) {}

    /// Whether this is no node of the user's, but an item of its parent placed among the children.
    #[inline]
    fn stands_in(_: &Self::Node) -> bool {
        false
    }
}

pub type ItemOf<V> = <<V as Visit>::Items as Iterator>::Item;
pub type FrameOf<V> = Frame<<V as Visit>::Before, <V as Visit>::Items, <V as Visit>::After>;
pub type WaitingOf<V> = Waiting<FrameOf<V>, <V as Visit>::Node>;
pub type PartOf<V> = Part<<V as Visit>::Node, ItemOf<V>>;

/// What is left of a node that has been entered.
#[derive(Clone)]
pub struct Frame<A, I, B> {
    pub before: A,
    pub items: I,
    pub after: B,
}

/// What waits on a stack.
#[derive(Clone)]
pub enum Waiting<F, H> {
    Frame(F),
    Node(H),
}

#[derive(Clone)]
pub enum Part<H, T> {
    Node(H),
    #[cfg_attr(not(feature = "alloc"), expect(dead_code, reason = "only `next_back` makes one"))]
    Item(T),
}

impl<F, H> Waiting<F, H> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn into_frame(self) -> Option<F> {
        match self {
            Self::Frame(frame) => Some(frame),
            Self::Node(_) => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn into_node(self) -> Option<H> {
        match self {
            Self::Frame(_) => None,
            Self::Node(node) => Some(node),
        }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub fn frame(&mut self) -> Option<&mut F> {
        match self {
            Self::Frame(frame) => Some(frame),
            Self::Node(_) => None,
        }
    }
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

pub fn discard_waiting<V: Visit>(waiting: WaitingOf<V>) {
    match waiting {
        Waiting::Frame(mut frame) => discard_links::<V>(&mut frame),
        Waiting::Node(node) => V::discard(node),
    }
}

/// Whether no link is a collection.
pub const fn is_bounded<V: Visit>() -> bool {
    V::BEFORE < MANY && V::AFTER < MANY
}

/// Drops the links of a frame, which are spent. Only a collection still owns anything then, but the compiler
/// cannot see that through a recursive type, and would make a call for each node.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn retire<V: Visit>(frame: FrameOf<V>) -> V::Items {
    if is_bounded::<V>() {
        core::mem::forget(frame.before);
        core::mem::forget(frame.after);
    }
    frame.items
}
