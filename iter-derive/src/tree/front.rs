//! The forward end of a depth-first walk: a stack of the nodes that have been entered.

use super::links::is_spent;
use super::shape::MANY;
use super::stack::Stack;
use super::visit::{FrameOf, ItemOf, Step, StepOf, Visit};

pub struct Front<V: Visit, const N: usize> {
    /// The node whose items come next. Its `before` is spent, and so is a single item.
    top: Option<FrameOf<V>>,
    /// Its ancestors that have something left. A single `before` is spent.
    stack: Stack<FrameOf<V>, N>,
}

impl<V: Visit, const N: usize> Clone for Front<V, N>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self { top: self.top.clone(), stack: self.stack.clone() }
    }
}

impl<V: Visit, const N: usize> Front<V, N> {
    /// False for a list walked from its head, which never has to return to a node.
    pub const NEEDS_STACK: bool = V::BEFORE > 0 || V::AFTER == MANY;

    #[inline]
    pub fn new() -> Self {
        Self { top: None, stack: Stack::new() }
    }

    /// Removes the innermost frame.
    #[inline]
    pub fn pop(&mut self) -> Option<FrameOf<V>> {
        self.top.take().or_else(|| self.stack.pop())
    }

    /// The next item. When the frames run out, `refill` gives what follows them.
    #[inline]
    pub fn next(
        &mut self,
        visit: &mut V,
        mut refill: impl FnMut() -> Option<StepOf<V>>,
    ) -> Option<ItemOf<V>> {
        loop {
            let mut node = match self.resume().or_else(&mut refill)? {
                Step::Item(item) => return Some(item),
                Step::Node(node) => node,
            };
            while let Some(mut frame) = visit.enter(node) {
                if let Some(child) = frame.before.next() {
                    self.stack.push(frame);
                    node = child;
                } else if let Some(item) = self.top.insert(frame).items.next() {
                    return Some(item);
                } else {
                    break;
                }
            }
        }
    }

    /// The next step of the innermost frame that has one.
    #[inline]
    fn resume(&mut self) -> Option<StepOf<V>> {
        loop {
            if let Some(top) = &mut self.top {
                if !V::ONE_ITEM
                    && let Some(item) = top.items.next()
                {
                    return Some(Step::Item(item));
                }
                if let Some(child) = top.after.next() {
                    if V::AFTER == MANY
                        && !is_spent(&top.after)
                        && let Some(top) = self.top.take()
                    {
                        self.stack.push(top);
                    }
                    return Some(Step::Node(child));
                }
            }
            let Some(mut frame) = Self::NEEDS_STACK.then(|| self.stack.pop()).flatten() else {
                self.top = None;
                return None;
            };
            if V::BEFORE == MANY
                && let Some(child) = frame.before.next()
            {
                self.stack.push(frame);
                return Some(Step::Node(child));
            }
            if let Some(item) = self.top.insert(frame).items.next() {
                return Some(Step::Item(item));
            }
        }
    }
}
