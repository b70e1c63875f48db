//! One end of a depth-first walk: the node to enter next, and a stack of entered ones.
//!
//! The tests of constants leave, for each shape and order, the loop that one would write by hand.

use crate::aggregate::tree::link::is_spent;
use crate::aggregate::tree::order::visit::{
    FrameOf, ItemOf, Part, PartOf, Visit, Waiting, WaitingOf, discard_waiting, is_bounded, retire,
};
use crate::aggregate::tree::slot::fill;
use crate::aggregate::tree::stack::Stack;

/// How an end reads a frame: the near links, the items, the far links.
pub trait Direction<V: Visit> {
    /// As [`Visit::BEFORE`].
    const NEAR: usize;
    const FAR: usize;

    /// True for a list walked from its head, which never has to return to a node.
    const IS_LIST: bool = Self::NEAR == 0 && Self::FAR <= 1;

    /// True if a node is returned to once, for its one item and perhaps one more link.
    const RETURNS_ONCE: bool = V::ONE_ITEM && Self::NEAR == 1 && Self::FAR <= 1;

    /// True if all that is left of an entered node is a second child, which then waits by itself.
    const KEEPS_NODES: bool = V::ONE_ITEM
        && Self::NEAR == 0
        && Self::FAR == 2
        && size_of::<V::Node>() <= size_of::<FrameOf<V>>();

    fn near(frame: &mut FrameOf<V>) -> Option<V::Node>;
    fn item(frame: &mut FrameOf<V>) -> Option<ItemOf<V>>;
    fn far(frame: &mut FrameOf<V>) -> Option<V::Node>;
    fn has_far(frame: &FrameOf<V>) -> bool;
}

macro_rules! direction {
    ($name:ident: $near:ident $most_near:ident, $far:ident $most_far:ident, $step:ident, $($bound:tt)*) => {
        pub struct $name;

        impl<V: $($bound)*> Direction<V> for $name {
            const NEAR: usize = V::$most_near;
            const FAR: usize = V::$most_far;

            #[inline]
            fn near(frame: &mut FrameOf<V>) -> Option<V::Node> {
                frame.$near.$step()
            }

            #[inline]
            fn item(frame: &mut FrameOf<V>) -> Option<ItemOf<V>> {
                frame.items.$step()
            }

            #[inline]
            fn far(frame: &mut FrameOf<V>) -> Option<V::Node> {
                frame.$far.$step()
            }

            #[inline]
            fn has_far(frame: &FrameOf<V>) -> bool {
                !is_spent(&frame.$far)
            }
        }
    };
}

direction!(Forward: before BEFORE, after AFTER, next, Visit);
#[cfg(feature = "alloc")]
direction!(
    Backward: after AFTER, before BEFORE, next_back,
    Visit<Before: DoubleEndedIterator, Items: DoubleEndedIterator, After: DoubleEndedIterator>
);

enum Step<V: Visit> {
    Enter(V::Node),
    /// `None` at the end of the walk.
    Yield(Option<ItemOf<V>>),
    Again,
}

/// It is always stepped in the same direction.
pub struct End<V: Visit, const N: usize> {
    /// Comes before all frames.
    pub node: Option<V::Node>,
    /// In each frame, a single near link is spent. So is a single item if there is no near link.
    pub stack: Stack<WaitingOf<V>, N>,
}

impl<V: Visit<Node: Clone>, const N: usize> Clone for End<V, N>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self { node: self.node.clone(), stack: self.stack.clone() }
    }
}

impl<V: Visit, const N: usize> End<V, N> {
    #[inline]
    pub fn new(node: Option<V::Node>) -> Self {
        Self { node, stack: Stack::new() }
    }

    /// The next item. When nothing is left here, `refill` gives what follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next<D: Direction<V>>(
        &mut self,
        visit: &mut V,
        mut refill: impl FnMut() -> Option<PartOf<V>>,
    ) -> Option<ItemOf<V>> {
        loop {
            match self.step::<D>(&mut refill) {
                Step::Enter(node) => {
                    let item = self.descend::<D>(visit, node);
                    if item.is_some() {
                        return item;
                    }
                }
                Step::Yield(item) => return item,
                Step::Again => {}
            }
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step<D: Direction<V>>(&mut self, refill: impl FnOnce() -> Option<PartOf<V>>) -> Step<V> {
        if let Some(node) = self.node.take() {
            return Step::Enter(node);
        }
        if D::KEEPS_NODES {
            if let Some(node) = self.stack.pop().and_then(Waiting::into_node) {
                return Step::Enter(node);
            }
        } else if D::RETURNS_ONCE {
            if let Some(mut frame) = self.stack.pop().and_then(Waiting::into_frame) {
                let (child, item) = (D::far(&mut frame), D::item(&mut frame));
                retire::<V>(frame);
                return self.then(item, child);
            }
        } else if !(V::ONE_ITEM && D::IS_LIST) && self.stack.last_mut().is_some() {
            return self.resume::<D>();
        }
        match refill() {
            Some(Part::Node(node)) => Step::Enter(node),
            Some(Part::Item(item)) => Step::Yield(Some(item)),
            None => Step::Yield(None),
        }
    }

    /// Takes a step in the innermost frame.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn resume<D: Direction<V>>(&mut self) -> Step<V> {
        let Some(Waiting::Frame(frame)) = self.stack.last_mut() else { return Step::Again };
        if D::NEAR > 1 {
            if let Some(child) = D::near(frame) {
                return Step::Enter(child);
            }
        }
        let item = if V::ONE_ITEM && D::NEAR == 0 { None } else { D::item(frame) };
        if !V::ONE_ITEM && item.is_some() {
            return Step::Yield(item);
        }
        let child = D::far(frame);
        if D::FAR <= 1 || child.is_none() || !D::has_far(frame) {
            if V::OWNS && is_bounded::<V>() {
                if let Some(frame) = self.stack.pop().and_then(Waiting::into_frame) {
                    retire::<V>(frame);
                }
            } else {
                self.stack.remove_last();
            }
        }
        self.then(item, child)
    }

    /// The first of an item and a node, either of which may be missing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn then(&mut self, item: Option<ItemOf<V>>, child: Option<V::Node>) -> Step<V> {
        if item.is_some() {
            fill(&mut self.node, child);
            Step::Yield(item)
        } else {
            child.map_or(Step::Again, Step::Enter)
        }
    }

    /// Enters nodes down the near links, and returns an item if the last has one at once.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn descend<D: Direction<V>>(&mut self, visit: &mut V, mut node: V::Node) -> Option<ItemOf<V>> {
        loop {
            let mut frame = visit.enter(node)?;
            match D::near(&mut frame) {
                Some(child) => node = child,
                None if V::ONE_ITEM => {
                    let item = D::item(&mut frame);
                    fill(&mut self.node, D::far(&mut frame));
                    if D::KEEPS_NODES {
                        if let Some(second) = D::far(&mut frame) {
                            self.stack.push(Waiting::Node(second));
                        }
                    } else if D::FAR > 1 && D::has_far(&frame) {
                        self.stack.push(Waiting::Frame(frame));
                        return item;
                    }
                    retire::<V>(frame);
                    return item;
                }
                None => {
                    self.stack.push(Waiting::Frame(frame));
                    return None;
                }
            }
            self.stack.push(Waiting::Frame(frame));
        }
    }

    pub fn discard(&mut self) {
        self.node.take().into_iter().for_each(V::discard);
        while let Some(waiting) = self.stack.pop() {
            discard_waiting::<V>(waiting);
        }
    }
}
