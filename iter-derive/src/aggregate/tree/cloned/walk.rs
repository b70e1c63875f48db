//! The engine: a node at each end of the walk, and between them a queue of all else that is left.
//!
//! A node is kept until its last part has been read. Each part is read when the walk comes to it, so the walk
//! sees changes to the parts that it has not reached.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::mem;
use core::ops::Deref;

use super::Start;
use super::linked::Linked;
use super::node::{Held, Node, Side, Take};
use super::order::{InPlace, Order, Part, Placing};
use crate::aggregate::closure::Test;
use crate::aggregate::tree::order::depth::Depth;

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

    #[inline]
    fn set(&mut self, node: Option<Linked<N>>, depth: D, unread: usize) {
        self.depth = depth;
        self.unread = unread;
        self.node.set(node);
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
    queue: VecDeque<StepOf<N, T, K>>,
    /// What the part at hand holds beside its nearest value, in order. It is empty between calls.
    further: Vec<StepOf<N, T, K>>,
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
        let mut queue = VecDeque::new();
        let top = K::Depth::default();
        let own = start.start(&mut |root| match first {
            None => first = root,
            Some(_) => queue.extend(root.map(|root| Self::visit(root, top))),
        });
        let unread = if own.is_some() || first.is_some() { Self::ALL_PARTS } else { 0 };
        let ends = [Visit { node: Held(first), depth: top, unread }, Visit::none()];
        Self { own, prune, ends, queue, further: Vec::new(), types: PhantomData }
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
            if *unread == Self::ALL_PARTS && look(&self.own, node, |node| self.prune.test(node)) {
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
                        if let Some(item) = self.read_items::<END>() {
                            if self.ends[END].unread == 0 || !self.further.is_empty() {
                                self.put_back::<END>();
                            }
                            return Some(depth.attach(item));
                        }
                    }
                    Part::Links(side) => {
                        if let Some(child) = self.read_links::<END>(side) {
                            self.put_back::<END>();
                            self.ends[END].set(Some(child), depth.deeper(), Self::ALL_PARTS);
                            continue 'nodes;
                        }
                    }
                    Part::Interleaved => {
                        self.read_interleaved::<END>();
                        self.put_back::<END>();
                    }
                }
            }
            self.ends[END].node.set(None);
            match self.pop::<END>()? {
                Step::Yield(depth, item) => return Some(depth.attach(item)),
                Step::Visit(mut next) => {
                    self.ends[END].set(next.node.0.take(), next.depth, next.unread)
                }
            }
        }
    }

    /// Returns the nearest item, and leaves the others in `further`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_items<const END: usize>(&mut self) -> Option<T::Item> {
        let Visit { node: held, depth, .. } = &self.ends[END];
        let mut nearest = None;
        look(&self.own, held, |node| {
            if !K::HAS_LEAVES_ONLY || is_leaf(node) {
                for item in T::take(node, held.0.as_ref()) {
                    let further = keep_nearest::<END, _>(&mut nearest, item);
                    self.further.extend(further.map(|item| Step::Yield(*depth, item)));
                }
            }
        });
        nearest
    }

    /// The same for the children on one side, unless they go to the end of the queue.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_links<const END: usize>(&mut self, side: Side) -> Option<Linked<N>> {
        let Visit { node, depth, .. } = &self.ends[END];
        let mut nearest = None;
        let mut add = |slot| {
            let Some(child) = slot else { return };
            if K::Children::IS_LAST {
                make_room(&mut self.queue);
                self.queue.push_back(Self::visit(child, depth.deeper()));
            } else if let Some(further) = keep_nearest::<END, _>(&mut nearest, child) {
                self.further.push(Self::visit(further, depth.deeper()));
            }
        };
        look(&self.own, node, |node| node.slots(side, &mut add));
        nearest
    }

    /// Leaves all children and items in `further`, in turns.
    fn read_interleaved<const END: usize>(&mut self) {
        let Visit { node: held, depth, .. } = &self.ends[END];
        look(&self.own, held, |node| {
            let items =
                (!K::HAS_LEAVES_ONLY || is_leaf(node)).then(|| T::take(node, held.0.as_ref()));
            let mut items = items.into_iter().flatten().map(|item| Step::Yield(*depth, item));
            let mut is_first = true;
            node.all_slots(&mut |slot| {
                if !mem::take(&mut is_first) {
                    self.further.extend(items.next());
                }
                self.further.extend(slot.map(|child| Self::visit(child, depth.deeper())));
            });
            self.further.extend(items);
        });
    }

    /// Clears one end. The rest of its node goes to the queue, and then what is in `further`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put_back<const END: usize>(&mut self) {
        if self.ends[END].unread == 0 {
            self.ends[END].node.set(None);
        } else {
            make_room(&mut self.queue);
            let rest = Step::Visit(self.ends[END].take());
            if END == FRONT { self.queue.push_front(rest) } else { self.queue.push_back(rest) }
        }
        if END == BACK {
            self.queue.extend(self.further.drain(..));
        }
        while let Some(step) = self.further.pop() {
            make_room(&mut self.queue);
            self.queue.push_front(step);
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop<const END: usize>(&mut self) -> Option<StepOf<N, T, K>> {
        let next = if END == FRONT { self.queue.pop_front() } else { self.queue.pop_back() };
        if next.is_some() {
            return next;
        }
        let other = &mut self.ends[BACK - END];
        (other.unread != 0).then(|| Step::Visit(other.take()))
    }
}

/// Keeps the value that is nearest to this end, of those that come in order, and returns the other.
#[inline]
fn keep_nearest<const END: usize, T>(nearest: &mut Option<T>, value: T) -> Option<T> {
    if END == FRONT && nearest.is_some() { Some(value) } else { nearest.replace(value) }
}

#[inline]
fn make_room<T>(queue: &mut VecDeque<T>) {
    if queue.capacity() == 0 {
        queue.reserve(FIRST_ROOM);
    }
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
            queue: self.queue.clone(),
            further: Vec::new(),
            types: PhantomData,
        }
    }
}
