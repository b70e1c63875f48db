//! Splits a depth-first walk by subtree.

use alloc::collections::VecDeque;

use rayon::iter::plumbing::{Folder, Reducer, UnindexedConsumer};
use rayon::iter::{IntoParallelIterator, ParallelIterator};

use crate::aggregate::tree::dismantle::despite_panic;
use crate::aggregate::tree::engine::depth_first::{DepthFirst, DepthFirstIter};
use crate::aggregate::tree::engine::owning::{Draining, Owning};
use crate::aggregate::tree::order::Order;
use crate::aggregate::tree::order::visit::{Frame, ItemOf, Part, Visit};

/// Halvings beyond one piece for each thread. Subtrees differ in size, so idle threads need spares.
const SPARE_SPLITS: u32 = 7;

/// How many nodes in a row a split enters before it gives up on finding a fork.
const PATIENCE: usize = 64;

impl<S, K: Order<S>> IntoParallelIterator for DepthFirst<S, K>
where
    Piece<K::Visit>: ParallelIterator,
{
    type Iter = Piece<K::Visit>;
    type Item = <Self::Iter as ParallelIterator>::Item;

    fn into_par_iter(self) -> Self::Iter {
        let (roots, visit) = K::start(self.0);
        Piece { visit, parts: roots.map(Part::Node).collect() }
    }
}

impl<S, K> IntoParallelIterator for Owning<DepthFirst<S, K>>
where
    DepthFirst<S, K>: IntoParallelIterator,
{
    type Iter = <DepthFirst<S, K> as IntoParallelIterator>::Iter;
    type Item = <DepthFirst<S, K> as IntoParallelIterator>::Item;

    fn into_par_iter(self) -> Self::Iter {
        self.0.into_par_iter()
    }
}

/// A stretch of a walk: whole subtrees, and the items of the nodes that were entered to split it.
pub struct Piece<V: Visit> {
    visit: V,
    parts: VecDeque<Part<V::Node, V::Items>>,
}

impl<V: Visit> Drop for Piece<V> {
    fn drop(&mut self) {
        despite_panic(&mut self.parts, |parts| {
            while let Some(part) = parts.pop_front() {
                if let Part::Node(node) = part {
                    V::discard(node);
                }
            }
        });
    }
}

impl<V> ParallelIterator for Piece<V>
where
    V: Visit<Node: Send, Items: Iterator<Item: Send> + Send> + Clone + Send,
{
    type Item = ItemOf<V>;

    fn drive_unindexed<C: UnindexedConsumer<Self::Item>>(self, consumer: C) -> C::Result {
        self.drive(consumer, rayon::current_num_threads().ilog2() + SPARE_SPLITS)
    }
}

impl<V> Piece<V>
where
    V: Visit<Node: Send, Items: Iterator<Item: Send> + Send> + Clone + Send,
{
    // rayon's own bridge splits again after every steal, which on a deep tree nests without limit.
    fn drive<C: UnindexedConsumer<ItemOf<V>>>(mut self, consumer: C, splits: u32) -> C::Result {
        let second = if splits > 0 && !consumer.full() { self.split() } else { None };
        let Some(second) = second else {
            return self.consume(consumer.into_folder()).complete();
        };
        let reducer = consumer.to_reducer();
        let first_consumer = consumer.split_off_left();
        let (first, second) = rayon::join(
            || self.drive(first_consumer, splits - 1),
            || second.drive(consumer, splits - 1),
        );
        reducer.reduce(first, second)
    }

    /// Gives away the later half of the subtrees, entering a lone one until it forks.
    fn split(&mut self) -> Option<Self> {
        for _ in 0..PATIENCE {
            let is_node = |&at: &usize| matches!(self.parts[at], Part::Node(_));
            let mut subtrees = (0..self.parts.len()).filter(is_node);
            let count = subtrees.clone().count();
            let middle = subtrees.nth(count / 2)?;
            if count > 1 {
                return Some(Self {
                    visit: self.visit.clone(),
                    parts: self.parts.split_off(middle),
                });
            }
            let Some(Part::Node(node)) = self.parts.remove(middle) else { return None };
            if let Some(Frame { before, items, after }) = self.visit.enter(node) {
                let mut later = self.parts.split_off(middle);
                self.parts.extend(before.map(Part::Node));
                self.parts.push_back(Part::Item(items));
                self.parts.extend(after.map(Part::Node));
                self.parts.append(&mut later);
            }
        }
        None
    }

    fn consume<F: Folder<ItemOf<V>>>(mut self, mut folder: F) -> F {
        while !folder.full() {
            let Some(part) = self.parts.pop_front() else { break };
            folder = match part {
                Part::Item(items) => folder.consume_iter(items),
                Part::Node(node) => {
                    let walk = DepthFirstIter::<_, V, 0, 1>::new(
                        Some(node).into_iter(),
                        self.visit.clone(),
                    );
                    folder.consume_iter(Draining(walk))
                }
            };
        }
        folder
    }
}
