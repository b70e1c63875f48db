//! `fold` over a subtree: recursion to a fixed depth, and the stack of an [`End`] below that.

use super::end::{Direction, End, Forward};
use crate::aggregate::tree::dismantle::OnDrop;
use crate::aggregate::tree::order::visit::{
    FrameOf, ItemOf, Part, PartOf, Visit, Waiting, discard_links, retire,
};

/// How many calls may nest. Large values get fewer, so the call stack stays within a fixed size.
pub const fn depth_limit<V: Visit, Acc>() -> usize {
    const LEVELS: usize = 48;
    const BYTES: usize = 6 * 1024;
    let per_level = size_of::<(FrameOf<V>, V::Node, ItemOf<V>, Acc, usize)>();
    if BYTES / per_level < LEVELS { BYTES / per_level } else { LEVELS }
}

pub struct Folder<'v, V, F> {
    pub visit: &'v mut V,
    pub f: F,
}

impl<V: Visit, F> Folder<'_, V, F> {
    /// Folds what is left at the forward end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn end<Acc, const N: usize, const K: usize>(
        &mut self,
        end: &mut End<V, N, K>,
        mut acc: Acc,
        levels: usize,
    ) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        if let Some(items) = end.take_items() {
            acc = items.fold(acc, &mut self.f);
        }
        if let Some(node) = end.node.take() {
            acc = self.subtree(node, acc, levels);
        }
        while let Some(waiting) = end.pop() {
            acc = match waiting {
                Waiting::Frame(frame) => self.whole_frame(frame, acc, levels),
                Waiting::Node(node) => self.subtree(node, acc, levels),
            };
        }
        acc
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn parts<Acc>(
        &mut self,
        parts: impl Iterator<Item = PartOf<V>>,
        mut acc: Acc,
        levels: usize,
    ) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        for part in parts {
            acc = match part {
                Part::Item(item) => (self.f)(acc, item),
                Part::Node(node) => self.subtree(node, acc, levels),
            };
        }
        acc
    }

    /// Folds what is left of a frame.
    fn whole_frame<Acc>(&mut self, frame: FrameOf<V>, acc: Acc, levels: usize) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        match self.frame(frame, acc, levels) {
            (acc, Some(last)) => self.subtree(last, acc, levels),
            (acc, None) => acc,
        }
    }

    /// Folds what is left of a frame, but for a last child that it returns to save a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn frame<Acc>(
        &mut self,
        mut frame: FrameOf<V>,
        mut acc: Acc,
        levels: usize,
    ) -> (Acc, Option<V::Node>)
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        let guard = OnDrop(&mut frame, |frame| discard_links::<V>(frame));
        for child in &mut guard.0.before {
            acc = self.subtree(child, acc, levels);
        }
        acc = guard.0.items.by_ref().fold(acc, &mut self.f);
        if V::AFTER > 1 {
            for child in &mut guard.0.after {
                acc = self.subtree(child, acc, levels);
            }
        }
        // Running it would be a call for each node, to find nothing left.
        core::mem::forget(guard);
        let last = if V::AFTER <= 1 { frame.after.next() } else { None };
        drop(retire::<V>(frame));
        (acc, last)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn subtree<Acc>(&mut self, node: V::Node, acc: Acc, levels: usize) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        if levels == 0 && !<Forward as Direction<V>>::IS_LIST {
            self.iterate(node, acc)
        } else {
            self.recurse(node, acc, levels.wrapping_sub(1))
        }
    }

    fn recurse<Acc>(&mut self, mut node: V::Node, mut acc: Acc, levels: usize) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        while let Some(frame) = self.visit.enter(node) {
            match self.frame(frame, acc, levels) {
                (next, Some(last)) => (acc, node) = (next, last),
                (done, None) => return done,
            }
        }
        acc
    }

    #[cold]
    #[inline(never)]
    fn iterate<Acc>(&mut self, node: V::Node, mut acc: Acc) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        let mut front = OnDrop(End::<V>::new(Some(node)), End::discard);
        while let Some(item) = front.0.next::<Forward>(self.visit, || None) {
            acc = (self.f)(acc, item);
        }
        acc
    }
}
