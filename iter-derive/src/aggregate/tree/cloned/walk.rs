//! The engine: a node at each end of the walk, and behind each a stack of what comes next there.
//!
//! A node is kept until its last part has been read. Each part is read when the walk comes to it, so the walk
//! sees changes to the parts that it has not reached.

use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem::{self, ManuallyDrop};
use core::ops::Deref;

use super::Start;
use super::linked::Linked;
use super::node::{Held, Node, Side, Take};
use super::order::{InPlace, Order, Part, Placing};
use crate::aggregate::closure::Test;
use crate::aggregate::tree::order::depth::Depth;
use crate::aggregate::tree::slot::fill;

const FRONT: usize = 0;
const BACK: usize = 1;

/// Enough for a small tree, so that it allocates once.
const FIRST_ROOM: usize = 16;

struct Visit<N: Node, D> {
    node: Held<N>,
    depth: D,
    /// One bit for each of the order's parts that is still to be read.
    unread: usize,
}

impl<N: Node, D: Depth> Visit<N, D> {
    #[inline]
    fn none() -> Self {
        Self { node: Held(None), depth: D::default(), unread: 0 }
    }

    /// Field by field, which is faster than a copy of memory that was just written.
    #[inline]
    fn take(&mut self) -> Self {
        Self {
            node: Held(self.node.0.take()),
            depth: self.depth,
            unread: mem::take(&mut self.unread),
        }
    }

    /// For an end that has no node.
    #[inline]
    fn set(&mut self, node: Option<Linked<N>>, depth: D, unread: usize) {
        self.depth = depth;
        self.unread = unread;
        fill(&mut self.node.0, node);
    }
}

enum Step<N: Node, Item, D> {
    Visit(Visit<N, D>),
    Yield(D, Item),
}

type StepOf<N, T, K> = Step<N, <T as Take<N>>::Item, <K as Order<<N as Node>::Inorder>>::Depth>;

pub struct Walk<Own, N: Node, T: Take<N>, P, K: Order<N::Inorder>> {
    own: Option<Own>,
    prune: P,
    ends: [Visit<N, K::Depth>; 2],
    /// An end whose stack is empty takes from the bottom of the other.
    stacks: [Vec<StepOf<N, T, K>>; 2],
    types: PhantomData<fn(T, K)>,
}

impl<Own, N, T, P, K> Walk<Own, N, T, P, K>
where
    Own: Deref<Target = N>,
    N: Node,
    T: Take<N>,
    P: Test<N>,
    K: Order<N::Inorder>,
{
    const ALL_PARTS: usize = (1 << K::PARTS.len()) - 1;

    #[inline]
    pub(super) fn new(start: impl Start<Node = N, Own = Own>, prune: P) -> Self {
        let mut first = None;
        let mut others = Vec::new();
        let top = K::Depth::default();
        let own = start.start(&mut |root| match first {
            None => first = root,
            Some(_) => others.extend(root.map(|root| Self::visit(root, top))),
        });
        let unread = if own.is_some() || first.is_some() { Self::ALL_PARTS } else { 0 };
        let ends = [Visit { node: Held(first), depth: top, unread }, Visit::none()];
        Self { own, prune, ends, stacks: [Vec::new(), others], types: PhantomData }
    }

    #[inline]
    fn visit(node: Linked<N>, depth: K::Depth) -> StepOf<N, T, K> {
        Step::Visit(Visit { node: Held(Some(node)), depth, unread: Self::ALL_PARTS })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step<const END: usize>(&mut self) -> Option<<K::Depth as Depth>::Item<T::Item>> {
        'nodes: loop {
            let Visit { node, depth, unread } = &mut self.ends[END];
            let depth = *depth;
            if !P::NEVER_PASSES
                && *unread == Self::ALL_PARTS
                && look(&self.own, node, |node| self.prune.test(node))
            {
                *unread = 0;
            }
            for count in 0..K::PARTS.len() {
                let index = if END == FRONT { count } else { K::PARTS.len() - 1 - count };
                if self.ends[END].unread & 1 << index == 0 {
                    continue;
                }
                self.ends[END].unread ^= 1 << index;
                match K::PARTS[index] {
                    Part::Items => {
                        if let (Some(item), pushed) = self.read_items::<END>() {
                            if self.ends[END].unread == 0 || pushed > 0 {
                                self.put_back::<END>(pushed);
                            }
                            return Some(depth.attach(item));
                        }
                    }
                    Part::Links(side) => {
                        if let (Some(child), pushed) = self.read_links::<END>(side) {
                            self.put_back::<END>(pushed);
                            self.ends[END].set(Some(child), depth.deeper(), Self::ALL_PARTS);
                            continue 'nodes;
                        }
                    }
                    Part::Interleaved => {
                        let pushed = self.read_interleaved::<END>();
                        self.put_back::<END>(pushed);
                    }
                }
            }
            self.ends[END].node.clear();
            match self.pop::<END>()? {
                Step::Yield(depth, item) => return Some(depth.attach(item)),
                Step::Visit(mut next) => {
                    self.ends[END].set(next.node.0.take(), next.depth, next.unread)
                }
            }
        }
    }

    /// Pushes the items in order, but for the nearest. Returns that one, and the number of the others.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_items<const END: usize>(&mut self) -> (Option<T::Item>, usize) {
        let Visit { node: held, depth, .. } = &self.ends[END];
        let mut nearest = None;
        let mut pushed = 0;
        look(&self.own, held, |node| {
            if !K::HAS_LEAVES_ONLY || is_leaf(node) {
                for item in T::take(node, held.0.as_ref()) {
                    if let Some(further) = keep_nearest::<END, _>(&mut nearest, item) {
                        push(&mut self.stacks[END], Step::Yield(*depth, further));
                        pushed += 1;
                    }
                }
            }
        });
        (nearest, pushed)
    }

    /// The same for the children on one side, unless they come after all else.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_links<const END: usize>(&mut self, side: Side) -> (Option<Linked<N>>, usize) {
        let Visit { node, depth, .. } = &self.ends[END];
        let mut nearest = None;
        let mut pushed = 0;
        let mut add = |slot| {
            let Some(child) = slot else { return };
            if K::Children::IS_LAST {
                push(&mut self.stacks[BACK], Self::visit(child, depth.deeper()));
            } else if let Some(further) = keep_nearest::<END, _>(&mut nearest, child) {
                push(&mut self.stacks[END], Self::visit(further, depth.deeper()));
                pushed += 1;
            }
        };
        look(&self.own, node, |node| node.slots(side, &mut add));
        (nearest, pushed)
    }

    /// Pushes all children and items, in turns, and returns their number.
    fn read_interleaved<const END: usize>(&mut self) -> usize {
        let before = self.stacks[END].len();
        let Visit { node: held, depth, .. } = &self.ends[END];
        look(&self.own, held, |node| {
            let items =
                (!K::HAS_LEAVES_ONLY || is_leaf(node)).then(|| T::take(node, held.0.as_ref()));
            let mut items = items.into_iter().flatten().map(|item| Step::Yield(*depth, item));
            let mut is_first = true;
            node.all_slots(&mut |slot| {
                if !mem::take(&mut is_first) {
                    self.stacks[END].extend(items.next());
                }
                self.stacks[END].extend(slot.map(|child| Self::visit(child, depth.deeper())));
            });
            self.stacks[END].extend(items);
        });
        self.stacks[END].len() - before
    }

    /// Clears one end. The rest of its node goes below what was just `pushed`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put_back<const END: usize>(&mut self, pushed: usize) {
        let stack = &mut self.stacks[END];
        let has_rest = self.ends[END].unread != 0;
        let base = stack.len() - pushed;
        if has_rest {
            push(stack, Step::Visit(self.ends[END].take()));
        } else {
            self.ends[END].node.clear();
        }
        match END {
            FRONT if pushed > 0 => stack[base..].reverse(),
            BACK if pushed > 0 && has_rest => stack[base..].rotate_right(1),
            _ => {}
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop<const END: usize>(&mut self) -> Option<StepOf<N, T, K>> {
        let [front, back] = &mut self.stacks;
        let (own, other) = if END == FRONT { (front, back) } else { (back, front) };
        if own.is_empty() {
            if other.is_empty() {
                let other = &mut self.ends[BACK - END];
                return (other.unread != 0).then(|| Step::Visit(other.take()));
            }
            // Half, so that a walk is O(n) however its ends alternate.
            let count = if K::Children::IS_LAST { other.len() } else { other.len().div_ceil(2) };
            take_over(own, other, count);
        }
        own.pop()
    }
}

#[inline(never)]
fn take_over<T>(own: &mut Vec<T>, other: &mut Vec<T>, count: usize) {
    mem::swap(own, other);
    other.extend(own.drain(count..));
    own.reverse();
}

/// Keeps the value that is nearest to this end, of those that come in order, and returns the other.
#[inline]
fn keep_nearest<const END: usize, T>(nearest: &mut Option<T>, value: T) -> Option<T> {
    if END == FRONT && nearest.is_some() { Some(value) } else { nearest.replace(value) }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn push<T>(stack: &mut Vec<T>, value: T) {
    #[cold]
    fn grow<T>(stack: &mut Vec<T>) {
        stack.reserve(FIRST_ROOM);
    }
    // Without a drop to run if growing panics, the value can stay in registers.
    let value = ManuallyDrop::new(value);
    while stack.len() == stack.capacity() {
        grow(stack);
    }
    stack.push(ManuallyDrop::into_inner(value));
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn look<N: Node, R>(
    own: &Option<impl Deref<Target = N>>,
    held: &Held<N>,
    read: impl FnOnce(&N) -> R,
) -> R {
    match &held.0 {
        Some(node) => node.with(read),
        None => read(own.as_ref().expect("only the walk's own node has no handle")),
    }
}

#[inline]
fn is_leaf(node: &impl Node) -> bool {
    let mut is_leaf = true;
    node.all_slots(&mut |slot| is_leaf &= slot.is_none());
    is_leaf
}

impl<Own, N, T, P, K> Iterator for Walk<Own, N, T, P, K>
where
    Own: Deref<Target = N>,
    N: Node,
    T: Take<N>,
    P: Test<N>,
    K: Order<N::Inorder>,
{
    type Item = <K::Depth as Depth>::Item<T::Item>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.step::<FRONT>()
    }
}

impl<Own, N, T, P, K> DoubleEndedIterator for Walk<Own, N, T, P, K>
where
    Own: Deref<Target = N>,
    N: Node,
    T: Take<N>,
    P: Test<N>,
    K: Order<N::Inorder, Children = InPlace>,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.step::<BACK>()
    }
}

impl<Own, N: Node, T: Take<N>, P, K: Order<N::Inorder>> FusedIterator for Walk<Own, N, T, P, K> where
    Self: Iterator
{
}

impl<N: Node, D: Copy> Clone for Visit<N, D> {
    fn clone(&self) -> Self {
        Self { node: self.node.clone(), ..*self }
    }
}

impl<N: Node, Item: Clone, D: Copy> Clone for Step<N, Item, D> {
    fn clone(&self) -> Self {
        match self {
            Self::Visit(visit) => Self::Visit(visit.clone()),
            Self::Yield(depth, item) => Self::Yield(*depth, item.clone()),
        }
    }
}

impl<Own: Clone, N: Node, T: Take<N, Item: Clone>, P: Clone, K: Order<N::Inorder>> Clone
    for Walk<Own, N, T, P, K>
{
    fn clone(&self) -> Self {
        Self {
            own: self.own.clone(),
            prune: self.prune.clone(),
            ends: self.ends.clone(),
            stacks: self.stacks.clone(),
            types: PhantomData,
        }
    }
}
