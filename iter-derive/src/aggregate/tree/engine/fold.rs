//! `fold` over a subtree: recursion to a fixed depth, and the stack of [`Front`] below that.

use super::front::Front;
use crate::aggregate::tree::dismantle::OnDrop;
use crate::aggregate::tree::link::shape::MANY;
use crate::aggregate::tree::order::visit::{FrameOf, ItemOf, Visit, discard_links};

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
    /// Folds what is left of a frame.
    pub fn whole_frame<Acc>(&mut self, frame: FrameOf<V>, acc: Acc, levels: usize) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        match self.frame(frame, acc, levels) {
            (acc, Some(last)) => self.subtree(last, acc, levels),
            (acc, None) => acc,
        }
    }

    /// Folds what is left of a frame, but for a last child that it returns to save a call.
    #[inline(always)]
    fn frame<Acc>(
        &mut self,
        frame: FrameOf<V>,
        mut acc: Acc,
        levels: usize,
    ) -> (Acc, Option<V::Node>)
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        let mut frame = OnDrop(frame, discard_links::<V>);
        for child in &mut frame.0.before {
            acc = self.subtree(child, acc, levels);
        }
        acc = frame.0.items.by_ref().fold(acc, &mut self.f);
        if V::AFTER < MANY {
            return (acc, frame.0.after.next());
        }
        for child in &mut frame.0.after {
            acc = self.subtree(child, acc, levels);
        }
        (acc, None)
    }

    #[inline(always)]
    pub fn subtree<Acc>(&mut self, node: V::Node, acc: Acc, levels: usize) -> Acc
    where
        F: FnMut(Acc, ItemOf<V>) -> Acc,
    {
        if levels == 0 && !Front::<V, 0>::IS_LIST {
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
        let mut front = OnDrop(Front::<V, 0>::new(Some(node)), Front::discard);
        while let Some(item) = front.0.next(self.visit, || None) {
            acc = (self.f)(acc, item);
        }
        acc
    }
}
