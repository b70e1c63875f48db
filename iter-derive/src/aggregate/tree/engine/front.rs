//! The forward end of a depth-first walk: the node to enter next, and a stack of entered ones.
//!
//! The tests of constants leave, for each shape and order, the loop that one would write by hand.

use crate::aggregate::tree::link::is_spent;
use crate::aggregate::tree::link::shape::MANY;
use crate::aggregate::tree::order::visit::{FrameOf, ItemOf, Part, PartOf, Visit, discard_links};
use crate::aggregate::tree::stack::Stack;

pub struct Front<V: Visit, const N: usize> {
    /// Comes before all frames.
    pub node: Option<V::Node>,
    /// In each, a single `before` is spent. So is a single item if there is no `before`.
    pub stack: Stack<FrameOf<V>, N>,
}

impl<V: Visit<Node: Clone>, const N: usize> Clone for Front<V, N>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self { node: self.node.clone(), stack: self.stack.clone() }
    }
}

impl<V: Visit, const N: usize> Front<V, N> {
    /// True for a list walked from its head, which never has to return to a node.
    pub const IS_LIST: bool = V::BEFORE == 0 && V::AFTER < MANY;

    #[inline]
    pub fn new(node: Option<V::Node>) -> Self {
        Self { node, stack: Stack::new() }
    }

    /// The next item. When nothing is left here, `refill` gives what follows.
    #[inline(always)]
    pub fn next(
        &mut self,
        visit: &mut V,
        mut refill: impl FnMut() -> Option<PartOf<V>>,
    ) -> Option<ItemOf<V>> {
        loop {
            if let Some(item) = self.descend(visit) {
                return Some(item);
            }
            let never_pushes = Self::IS_LIST && V::ONE_ITEM;
            if !never_pushes && !self.stack.is_empty() {
                if let Some(item) = self.resume() {
                    return Some(item);
                }
                continue;
            }
            match refill()? {
                Part::Item(item) => return Some(item),
                Part::Node(node) => self.set_node(Some(node)),
            }
        }
    }

    /// Enters nodes until one gives an item at once, or there is none to enter.
    #[inline(always)]
    fn descend(&mut self, visit: &mut V) -> Option<ItemOf<V>> {
        while let Some(node) = self.node.take() {
            let mut frame = visit.enter(node)?;
            let child = frame.before.next();
            if child.is_some() || !V::ONE_ITEM {
                self.set_node(child);
                self.stack.push(frame);
                continue;
            }
            let item = frame.items.next();
            self.set_node(frame.after.next());
            if V::AFTER == MANY && !is_spent(&frame.after) {
                self.stack.push(frame);
            }
            if item.is_some() {
                return item;
            }
        }
        None
    }

    /// Takes a step in the innermost frame.
    #[inline(always)]
    fn resume(&mut self) -> Option<ItemOf<V>> {
        let frame = self.stack.last_mut()?;
        if V::BEFORE == MANY {
            if let Some(child) = frame.before.next() {
                self.set_node(Some(child));
                return None;
            }
        }
        let item = if V::ONE_ITEM && V::BEFORE == 0 { None } else { frame.items.next() };
        if V::ONE_ITEM || item.is_none() {
            let child = frame.after.next();
            let is_done = V::AFTER < MANY || child.is_none() || is_spent(&frame.after);
            self.set_node(child);
            if is_done {
                self.stack.pop();
            }
        }
        item
    }

    #[inline(always)]
    fn set_node(&mut self, node: Option<V::Node>) {
        // The old value is `None`, and an assignment would call its drop all the same.
        core::mem::forget(core::mem::replace(&mut self.node, node));
    }

    pub fn discard(&mut self) {
        self.node.take().into_iter().for_each(V::discard);
        while let Some(mut frame) = self.stack.pop() {
            discard_links::<V>(&mut frame);
        }
    }
}
