//! The depth-first engine.
//!
//! What remains of a walk is always: the frames that `next` has opened, the roots, and the frames that
//! `next_back` has opened. An end that runs dry takes from the next of these, so the two ends meet exactly.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;
use core::iter::FusedIterator;

#[cfg(feature = "alloc")]
use super::back::{Back, step_back};
#[cfg(feature = "alloc")]
use super::end::Backward;
use super::end::{Direction, End, Forward};
use super::fold::{Folder, depth_limit};
#[cfg(feature = "alloc")]
use super::last::last_below;
use super::owning::{Discard, Draining, Owning};
use crate::aggregate::tree::order::Order;
use crate::aggregate::tree::order::visit::{FrameOf, ItemOf, Part, Visit};
use crate::aggregate::tree::stack::Inline;

/// The nodes from the start `S`, in the order `O`.
pub struct DepthFirst<S, O>(pub S, pub O);

impl<S, O: Order<S, Visit: Visit<Room = Inline<N, K>>>, const N: usize, const K: usize> IntoIterator
    for DepthFirst<S, O>
{
    type Item = ItemOf<O::Visit>;
    type IntoIter = DepthFirstIter<O::Roots, O::Visit, N, K>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let (roots, visit) = O::start(self.0);
        DepthFirstIter::new(roots, visit)
    }
}

impl<S, O: Order<S, Visit: Visit<Room = Inline<N, K>>>, const N: usize, const K: usize> IntoIterator
    for Owning<DepthFirst<S, O>>
{
    type Item = ItemOf<O::Visit>;
    type IntoIter = Draining<DepthFirstIter<O::Roots, O::Visit, N, K>>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let (roots, visit) = O::start(self.0.0);
        Draining(DepthFirstIter::new(roots, visit))
    }
}

pub struct DepthFirstIter<R, V: Visit, const N: usize, const K: usize> {
    visit: V,
    front: End<V, N, K>,
    /// Fused, as all links are.
    roots: R,
    #[cfg(feature = "alloc")]
    /// Boxed, so that the compiler can keep the rest in registers while there is none.
    back: Option<Box<Back<V>>>,
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize, const K: usize>
    DepthFirstIter<R, V, N, K>
{
    #[inline]
    pub(crate) fn new(roots: R, visit: V) -> Self {
        #[cfg(not(feature = "alloc"))]
        const {
            assert!(
                <Forward as Direction<V>>::IS_LIST,
                "this walk needs a stack: enable the cargo feature `alloc` of iter-derive"
            );
        }
        Self {
            visit,
            front: End::new(None),
            roots,
            #[cfg(feature = "alloc")]
            back: None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&mut self) -> Option<ItemOf<V>> {
        self.front.next::<Forward>(&mut self.visit, || {
            let root = self.roots.next().map(Part::Node);
            #[cfg(feature = "alloc")]
            let root = root.or_else(|| self.back.as_mut()?.step());
            root
        })
    }
}

impl<R: Clone, V: Visit<Node: Clone, Items: Clone> + Clone, const N: usize, const K: usize> Clone
    for DepthFirstIter<R, V, N, K>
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

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize, const K: usize> Iterator
    for DepthFirstIter<R, V, N, K>
{
    type Item = ItemOf<V>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        self.visit.begin_call();
        self.step()
    }

    // A view's filter calls these two, and its search is one call.
    #[inline]
    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut test: P) -> Option<Self::Item> {
        self.find_map(|item| Some(item).filter(&mut test))
    }

    #[inline]
    fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, f: F) -> Option<B> {
        self.visit.begin_call();
        core::iter::from_fn(|| self.step()).find_map(f)
    }

    #[cfg(feature = "alloc")]
    #[inline]
    fn last(mut self) -> Option<Self::Item> {
        let ends_in_roots = self.back.is_none() && !<Forward as Direction<V>>::IS_LIST;
        let last = ends_in_roots.then(|| last_below(&mut self.visit, &mut self.roots));
        last.flatten().or_else(|| self.fold(None, |_, item| Some(item)))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(mut self, acc: Acc, f: F) -> Acc {
        self.fold_rest(acc, f)
    }
}

#[cfg(feature = "alloc")]
impl<R, V, const N: usize, const K: usize> DoubleEndedIterator for DepthFirstIter<R, V, N, K>
where
    R: DoubleEndedIterator<Item = V::Node>,
    V: Visit<Before: DoubleEndedIterator, Items: DoubleEndedIterator, After: DoubleEndedIterator>,
{
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_back(&mut self) -> Option<Self::Item> {
        let Back { middle, end } = &mut **self.back.get_or_insert_with(|| Box::new(Back::new()));
        end.next::<Backward>(&mut self.visit, || {
            step_back(&mut self.front, &mut self.roots, middle)
        })
    }
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize, const K: usize> FusedIterator
    for DepthFirstIter<R, V, N, K>
{
}

impl<R: Iterator<Item = V::Node>, V: Visit, const N: usize, const K: usize> Discard
    for DepthFirstIter<R, V, N, K>
{
    fn discard_rest(&mut self) {
        self.front.discard();
        self.roots.by_ref().for_each(V::discard);
        #[cfg(feature = "alloc")]
        self.back.iter_mut().for_each(|back| back.discard());
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fold_rest<Acc>(&mut self, mut acc: Acc, f: impl FnMut(Acc, Self::Item) -> Acc) -> Acc {
        let levels = const { depth_limit::<V, Acc>() };
        let mut folder = Folder { visit: &mut self.visit, f };
        acc = folder.end(&mut self.front, acc, levels);
        acc = folder.parts(self.roots.by_ref().map(Part::Node), acc, levels);
        #[cfg(feature = "alloc")]
        if let Some(back) = &mut self.back {
            acc = folder.parts(core::iter::from_fn(|| back.step()), acc, levels);
        }
        acc
    }
}
