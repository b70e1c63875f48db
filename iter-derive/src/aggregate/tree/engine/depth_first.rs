//! The depth-first engine.
//!
//! What remains of a walk is always: the frames of the front end, the roots, the frames of the back
//! end. An end that runs dry takes from the next of these, so the two ends meet exactly.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::iter::{Fuse, FusedIterator};

#[cfg(feature = "alloc")]
use super::back::Back;
use super::fold::{Folder, depth_limit};
use super::front::Front;
use super::owning::{Discard, Draining, Owning};
use crate::aggregate::tree::order::Order;
use crate::aggregate::tree::order::visit::{FrameOf, ItemOf, Part, Visit};

/// Frames kept inside a borrowing iterator: enough for any tree of 16 nodes or levels.
const INLINE_FRAMES: usize = 16;

/// The nodes from the start `S`, in the order `K`.
pub struct DepthFirst<S, K>(pub S, pub K);

impl<S, K: Order<S>> IntoIterator for DepthFirst<S, K> {
    type Item = ItemOf<K::Visit>;
    type IntoIter = DepthFirstIter<K::Roots, K::Visit, INLINE_FRAMES>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let (roots, visit) = K::start(self.0);
        DepthFirstIter::new(roots, visit)
    }
}

// Owned frames hold the items themselves, which may be of any size, so only the one that a
// list needs is inline.
impl<S, K: Order<S>> IntoIterator for Owning<DepthFirst<S, K>> {
    type Item = ItemOf<K::Visit>;
    type IntoIter = Draining<DepthFirstIter<K::Roots, K::Visit, 1>>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let (roots, visit) = K::start(self.0.0);
        Draining(DepthFirstIter::new(roots, visit))
    }
}

pub struct DepthFirstIter<R, V: Visit, const N: usize> {
    visit: V,
    front: Front<V, N>,
    roots: Fuse<R>,
    #[cfg(feature = "alloc")]
    /// Boxed, so that the compiler can keep the rest in registers while there is none.
    back: Option<Box<Back<V>>>,
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize> DepthFirstIter<R, V, N> {
    #[inline]
    pub(crate) fn new(roots: R, visit: V) -> Self {
        #[cfg(not(feature = "alloc"))]
        const {
            assert!(
                Front::<V, N>::IS_LIST,
                "this walk needs a stack: enable the cargo feature `alloc` of iter-derive"
            );
        }
        Self {
            visit,
            front: Front::new(None),
            roots: roots.fuse(),
            #[cfg(feature = "alloc")]
            back: None,
        }
    }
}

impl<R: Clone, V: Visit<Node: Clone> + Clone, const N: usize> Clone for DepthFirstIter<R, V, N>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self {
            visit: self.visit.clone(),
            front: self.front.clone(),
            roots: self.roots.clone(),
            #[cfg(feature = "alloc")]
            back: self.back.clone(),
        }
    }
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize> Iterator for DepthFirstIter<R, V, N> {
    type Item = ItemOf<V>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.front.next(&mut self.visit, || {
            let root = self.roots.next().map(Part::Node);
            #[cfg(feature = "alloc")]
            let root = root.or_else(|| self.back.as_mut()?.step());
            root
        })
    }

    #[inline(always)]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(mut self, acc: Acc, f: F) -> Acc {
        self.fold_rest(acc, f)
    }
}

#[cfg(feature = "alloc")]
impl<R, V, const N: usize> DoubleEndedIterator for DepthFirstIter<R, V, N>
where
    R: DoubleEndedIterator<Item = V::Node>,
    V: Visit<Before: DoubleEndedIterator, Items: DoubleEndedIterator, After: DoubleEndedIterator>,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let back = self.back.get_or_insert_with(|| Box::new(Back::new()));
        loop {
            let node = match back.step_back().or_else(|| self.roots.next_back().map(Part::Node)) {
                Some(Part::Item(item)) => return Some(item),
                Some(Part::Node(node)) => node,
                None if self.front.stack.is_empty() => self.front.node.take()?,
                // A frame moves at most once, so a walk is O(n) however the ends alternate.
                None => {
                    back.0.extend(core::iter::from_fn(|| self.front.stack.pop()));
                    continue;
                }
            };
            if let Some(frame) = self.visit.enter(node) {
                back.0.push_back(frame);
            }
        }
    }
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize> FusedIterator
    for DepthFirstIter<R, V, N>
{
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize> Discard for DepthFirstIter<R, V, N> {
    fn discard_rest(&mut self) {
        self.front.discard();
        self.roots.by_ref().for_each(V::discard);
        #[cfg(feature = "alloc")]
        while let Some(mut frame) = self.back.as_mut().and_then(|back| back.0.pop_front()) {
            crate::aggregate::tree::order::visit::discard_links::<V>(&mut frame);
        }
    }

    #[inline(always)]
    fn fold_rest<Acc>(&mut self, mut acc: Acc, f: impl FnMut(Acc, Self::Item) -> Acc) -> Acc {
        let levels = const { depth_limit::<V, Acc>() };
        let mut folder = Folder { visit: &mut self.visit, f };
        if let Some(node) = self.front.node.take() {
            acc = folder.subtree(node, acc, levels);
        }
        while let Some(frame) = self.front.stack.pop() {
            acc = folder.whole_frame(frame, acc, levels);
        }
        for root in &mut self.roots {
            acc = folder.subtree(root, acc, levels);
        }
        #[cfg(feature = "alloc")]
        while let Some(frame) = self.back.as_mut().and_then(|back| back.0.pop_front()) {
            acc = folder.whole_frame(frame, acc, levels);
        }
        acc
    }
}
