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

    /// True if a frame with nothing left but children stays off the stack while they are leaves.
    const KEEPS_FORK: bool = !V::ONE_ITEM && Self::FAR > 1;

    fn near(frame: &mut FrameOf<V>) -> Option<V::Node>;
    fn item(items: &mut V::Items) -> Option<ItemOf<V>>;
    fn far(frame: &mut FrameOf<V>) -> Option<V::Node>;
    fn has_far(frame: &FrameOf<V>) -> bool;
}

pub struct Forward;

impl<V: Visit> Direction<V> for Forward {
    const NEAR: usize = V::BEFORE;
    const FAR: usize = V::AFTER;

    #[inline]
    fn near(frame: &mut FrameOf<V>) -> Option<V::Node> {
        frame.before.next()
    }

    #[inline]
    fn item(items: &mut V::Items) -> Option<ItemOf<V>> {
        items.next()
    }

    #[inline]
    fn far(frame: &mut FrameOf<V>) -> Option<V::Node> {
        frame.after.next()
    }

    #[inline]
    fn has_far(frame: &FrameOf<V>) -> bool {
        !is_spent(&frame.after)
    }
}

#[cfg(feature = "alloc")]
pub struct Backward;

#[cfg(feature = "alloc")]
impl<V> Direction<V> for Backward
where
    V: Visit<Before: DoubleEndedIterator, Items: DoubleEndedIterator, After: DoubleEndedIterator>,
{
    const NEAR: usize = V::AFTER;
    const FAR: usize = V::BEFORE;

    #[inline]
    fn near(frame: &mut FrameOf<V>) -> Option<V::Node> {
        frame.after.next_back()
    }

    #[inline]
    fn item(items: &mut V::Items) -> Option<ItemOf<V>> {
        items.next_back()
    }

    #[inline]
    fn far(frame: &mut FrameOf<V>) -> Option<V::Node> {
        frame.before.next_back()
    }

    #[inline]
    fn has_far(frame: &FrameOf<V>) -> bool {
        !is_spent(&frame.before)
    }
}

enum Step<V: Visit> {
    Enter(V::Node),
    /// `None` at the end of the walk.
    Yield(Option<ItemOf<V>>),
    Again,
}

/// The innermost of what is left, where nodes may have several items. It stays off the stack, since most
/// nodes are leaves.
#[derive(Clone)]
struct Tip<I, F> {
    /// The items of a node that needs no frame, such as a leaf. They come first.
    items: Option<I>,
    /// A frame with nothing left but far links. While there is one, no node is to be entered next.
    fork: Option<F>,
}

/// It is always stepped in the same direction. `N` and `K` are those of `Inline`.
pub struct End<V: Visit, const N: usize = 0, const K: usize = 1> {
    tip: [Tip<V::Items, FrameOf<V>>; K],
    /// Comes before all frames.
    pub node: Option<V::Node>,
    /// In each frame, a single near link is spent. So is a single item if there is no near link.
    stack: Stack<WaitingOf<V>, N>,
}

impl<V: Visit<Node: Clone, Items: Clone>, const N: usize, const K: usize> Clone for End<V, N, K>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self { tip: self.tip.clone(), node: self.node.clone(), stack: self.stack.clone() }
    }
}

impl<V: Visit, const N: usize, const K: usize> End<V, N, K> {
    #[inline]
    pub fn new(node: Option<V::Node>) -> Self {
        let tip = core::array::from_fn(|_| Tip { items: None, fork: None });
        Self { tip, node, stack: Stack::new() }
    }

    /// Takes out the items that come before all else.
    #[inline]
    pub fn take_items(&mut self) -> Option<V::Items> {
        if V::ONE_ITEM { None } else { self.tip[0].items.take() }
    }

    /// The next item. When nothing is left here, `refill` gives what follows.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next<D: Direction<V>>(
        &mut self,
        visit: &mut V,
        mut refill: impl FnMut() -> Option<PartOf<V>>,
    ) -> Option<ItemOf<V>> {
        if let (false, Some(Tip { items: Some(items), .. })) = (V::ONE_ITEM, self.tip.first_mut()) {
            match D::item(items) {
                Some(item) => return Some(item),
                None => self.tip[0].items = None,
            }
        }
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
    fn step<D: Direction<V>>(&mut self, refill: &mut impl FnMut() -> Option<PartOf<V>>) -> Step<V> {
        if let (true, Some(Tip { fork: Some(fork), .. })) = (D::KEEPS_FORK, self.tip.first_mut()) {
            match D::far(fork) {
                Some(child) => return Step::Enter(child),
                None => self.tip[0].fork = None,
            }
        }
        if let Some(node) = self.node.take() {
            return Step::Enter(node);
        }
        if D::KEEPS_NODES {
            if let Some(node) = self.stack.pop().and_then(Waiting::into_node) {
                return Step::Enter(node);
            }
        } else if D::RETURNS_ONCE {
            if let Some(mut frame) = self.stack.pop().and_then(Waiting::into_frame) {
                let child = D::far(&mut frame);
                let item = D::item(&mut frame.items);
                drop(retire::<V>(frame));
                return self.then(item, child);
            }
        } else if !D::IS_LIST && self.stack.last_mut().is_some() {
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
        let item = if V::ONE_ITEM && D::NEAR == 0 { None } else { D::item(&mut frame.items) };
        if !V::ONE_ITEM && item.is_some() {
            return Step::Yield(item);
        }
        let child = D::far(frame);
        if D::FAR <= 1 || child.is_none() || !D::has_far(frame) {
            if V::OWNS && is_bounded::<V>() {
                if let Some(frame) = self.stack.pop().and_then(Waiting::into_frame) {
                    drop(retire::<V>(frame));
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
                    let item = D::item(&mut frame.items);
                    fill(&mut self.node, D::far(&mut frame));
                    if D::KEEPS_NODES {
                        if let Some(second) = D::far(&mut frame) {
                            self.stack.push(Waiting::Node(second));
                        }
                    } else if D::FAR > 1 && D::has_far(&frame) {
                        self.stack.push(Waiting::Frame(frame));
                        return item;
                    }
                    drop(retire::<V>(frame));
                    return item;
                }
                None if D::FAR <= 1 || !D::has_far(&frame) => {
                    if D::FAR <= 1 {
                        fill(&mut self.node, D::far(&mut frame));
                    }
                    let mut items = retire::<V>(frame);
                    let item = D::item(&mut items)?;
                    fill(&mut self.tip[0].items, Some(items));
                    return Some(item);
                }
                None => {
                    self.stack_fork::<D>();
                    let item = D::item(&mut self.tip[0].fork.insert(frame).items);
                    if item.is_some() {
                        self.stack_fork::<D>();
                    }
                    return item;
                }
            }
            self.stack_fork::<D>();
            self.stack.push(Waiting::Frame(frame));
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn stack_fork<D: Direction<V>>(&mut self) {
        if D::KEEPS_FORK {
            if let Some(fork) = self.tip[0].fork.take().filter(D::has_far) {
                self.stack.push(Waiting::Frame(fork));
            }
        }
    }

    /// Takes out the innermost of what waits.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<WaitingOf<V>> {
        let fork = if V::ONE_ITEM { None } else { self.tip[0].fork.take() };
        fork.map(Waiting::Frame).or_else(|| self.stack.pop())
    }

    #[cfg(feature = "alloc")]
    pub fn has_waiting(&self) -> bool {
        self.tip.iter().any(|tip| tip.fork.is_some()) || !self.stack.is_empty()
    }

    /// For the other end, once nothing waits. `item` steps from that end.
    #[cfg(feature = "alloc")]
    pub fn take_farthest(
        &mut self,
        item: impl FnOnce(&mut V::Items) -> Option<ItemOf<V>>,
    ) -> Option<PartOf<V>> {
        self.node
            .take()
            .map(Part::Node)
            .or_else(|| self.tip.first_mut()?.items.as_mut().and_then(item).map(Part::Item))
    }

    pub fn discard(&mut self) {
        drop(self.take_items());
        self.node.take().into_iter().for_each(V::discard);
        while let Some(waiting) = self.pop() {
            discard_waiting::<V>(waiting);
        }
    }
}
