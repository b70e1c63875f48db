//! A depth-first walk from the back, which costs nothing until it is asked for.

use alloc::collections::VecDeque;

use super::end::End;
use crate::aggregate::tree::order::visit::{
    FrameOf, Part, PartOf, Visit, Waiting, WaitingOf, discard_waiting,
};

/// What follows the roots: the frames in the middle, then the end.
pub struct Back<V: Visit> {
    /// Frames that one end took over from the other, in the order of the walk. Each moves here at
    /// most once, so a walk is O(n) however the ends alternate.
    pub middle: VecDeque<WaitingOf<V>>,
    pub end: End<V>,
}

impl<V: Visit> Back<V> {
    #[inline]
    pub fn new() -> Self {
        Self { middle: VecDeque::new(), end: End::new(None) }
    }

    /// The first step, for the walk from the front when it has nothing else left.
    pub fn step(&mut self) -> Option<PartOf<V>> {
        loop {
            match self.middle.front_mut().map(|waiting| waiting.frame()?.step()) {
                Some(Some(step)) => return Some(step),
                Some(None) => {
                    if let Some(Waiting::Node(node)) = self.middle.pop_front() {
                        return Some(Part::Node(node));
                    }
                }
                None if !self.end.has_waiting() => return self.end.take_farthest(Iterator::next),
                None => {
                    while let Some(frame) = self.end.pop() {
                        self.middle.push_front(frame);
                    }
                }
            }
        }
    }

    pub fn discard(&mut self) {
        while let Some(waiting) = self.middle.pop_front() {
            discard_waiting::<V>(waiting);
        }
        self.end.discard();
    }
}

/// The last step of all that comes before the walk from the back, for when that has nothing else left.
#[cold]
pub fn step_back<V, const N: usize, const K: usize>(
    front: &mut End<V, N, K>,
    roots: &mut impl DoubleEndedIterator<Item = V::Node>,
    middle: &mut VecDeque<WaitingOf<V>>,
) -> Option<PartOf<V>>
where
    V: Visit<Before: DoubleEndedIterator, Items: DoubleEndedIterator, After: DoubleEndedIterator>,
{
    loop {
        match middle.back_mut().map(|waiting| waiting.frame()?.step_back()) {
            Some(Some(step)) => return Some(step),
            Some(None) => {
                if let Some(Waiting::Node(node)) = middle.pop_back() {
                    return Some(Part::Node(node));
                }
            }
            None => match roots.next_back() {
                None if !front.has_waiting() => {
                    return front.take_farthest(DoubleEndedIterator::next_back);
                }
                None => middle.extend(core::iter::from_fn(|| front.pop())),
                root => return root.map(Part::Node),
            },
        }
    }
}

impl<V: Visit<Node: Clone, Items: Clone>> Clone for Back<V>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self { middle: self.middle.clone(), end: self.end.clone() }
    }
}
