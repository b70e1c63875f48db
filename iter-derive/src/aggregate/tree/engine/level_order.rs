//! The level-order engine.

use alloc::collections::VecDeque;
use core::iter::FusedIterator;

use super::owning::{Discard, Draining, Owning};
use crate::aggregate::tree::link::is_spent;
use crate::aggregate::tree::link::layout::MANY;
use crate::aggregate::tree::order::Order;
use crate::aggregate::tree::order::visit::{ItemOf, Visit};
use crate::aggregate::tree::queue::Queue;

/// `K` is a pre-order, which has all links after the items.
pub struct LevelOrder<S, K>(pub S, pub K);

impl<S, K: Order<S>> IntoIterator for LevelOrder<S, K> {
    type Item = ItemOf<K::Visit>;
    type IntoIter = Levels<K::Roots, K::Visit>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        const { assert!(K::Visit::BEFORE == 0) };
        let (roots, visit) = K::start(self.0);
        Levels {
            visit,
            items: None,
            roots,
            siblings: None,
            queue: VecDeque::new(),
            nodes: Queue::new(),
        }
    }
}

impl<S, K: Order<S>> IntoIterator for Owning<LevelOrder<S, K>> {
    type Item = ItemOf<K::Visit>;
    type IntoIter = Draining<Levels<K::Roots, K::Visit>>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        Draining(self.0.into_iter())
    }
}

pub struct Levels<R, V: Visit> {
    visit: V,
    items: Option<V::Items>,
    roots: R,
    /// With `queue`, the links that wait. A collection takes one place, however long it is.
    siblings: Option<V::After>,
    queue: VecDeque<V::After>,
    /// Serves in their place if [`BY_NODES`](Self::BY_NODES).
    nodes: Queue<V::Node>,
}

impl<R: Clone, V: Visit<Node: Clone, Items: Clone, After: Clone> + Clone> Clone for Levels<R, V> {
    fn clone(&self) -> Self {
        Self {
            visit: self.visit.clone(),
            items: self.items.clone(),
            roots: self.roots.clone(),
            siblings: self.siblings.clone(),
            queue: self.queue.clone(),
            nodes: self.nodes.clone(),
        }
    }
}

impl<R: Iterator<Item = V::Node>, V: Visit> Levels<R, V> {
    /// Whether a node has a few links that each hold one node at most, by a handle that is cheap to move.
    const BY_NODES: bool =
        1 < V::AFTER && V::AFTER < MANY && size_of::<V::Node>() <= 2 * size_of::<usize>();

    #[inline]
    fn next_node(&mut self) -> Option<V::Node> {
        // Asking first saves a store for each node.
        if !is_spent(&self.roots) {
            if let Some(root) = self.roots.next() {
                return Some(root);
            }
        }
        if Self::BY_NODES {
            return self.nodes.pop();
        }
        loop {
            if let Some(node) = self.siblings.as_mut().and_then(Iterator::next) {
                return Some(node);
            }
            self.siblings = self.queue.pop_front();
            self.siblings.as_ref()?;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn enqueue(&mut self, links: V::After) {
        if Self::BY_NODES {
            return self.nodes.extend(links, V::AFTER);
        }
        if is_spent(&links) {
            return;
        }
        // A chain never has two links waiting, so it gets by without the queue.
        if self.queue.is_empty() && self.siblings.as_ref().is_none_or(is_spent) {
            self.siblings = Some(links);
        } else {
            self.queue.push_back(links);
        }
    }
}

impl<R: Iterator<Item = V::Node>, V: Visit> Iterator for Levels<R, V> {
    type Item = ItemOf<V>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if let (false, Some(items)) = (V::ONE_ITEM, &mut self.items) {
            match items.next() {
                Some(item) => return Some(item),
                None => self.items = None,
            }
        }
        loop {
            let node = self.next_node()?;
            let Some(mut frame) = self.visit.enter(node) else { continue };
            self.enqueue(frame.after);
            if let Some(item) = frame.items.next() {
                if !V::ONE_ITEM {
                    self.items = Some(frame.items);
                }
                return Some(item);
            }
        }
    }
}

impl<R: Iterator<Item = V::Node>, V: Visit> FusedIterator for Levels<R, V> {}

impl<R: Iterator<Item = V::Node>, V: Visit> Discard for Levels<R, V> {
    fn discard_rest(&mut self) {
        while let Some(node) = self.next_node() {
            V::discard(node);
        }
    }

    #[inline]
    fn fold_rest<Acc>(&mut self, acc: Acc, f: impl FnMut(Acc, Self::Item) -> Acc) -> Acc {
        self.fold(acc, f)
    }
}
