//! The back end of a depth-first walk, which costs nothing until it is asked for.

use alloc::collections::VecDeque;

use crate::aggregate::tree::order::visit::{FrameOf, PartOf, Visit};

/// The frames that follow the roots, in the order in which they are walked.
pub struct Back<V: Visit>(pub VecDeque<FrameOf<V>>);

impl<V: Visit> Back<V> {
    #[inline]
    pub fn new() -> Self {
        Self(VecDeque::new())
    }

    /// The first step, for the front end when it has nothing else left.
    pub fn step(&mut self) -> Option<PartOf<V>> {
        loop {
            if let Some(step) = self.0.front_mut()?.step() {
                return Some(step);
            }
            self.0.pop_front();
        }
    }

    /// The last step.
    #[inline]
    pub fn step_back(&mut self) -> Option<PartOf<V>>
    where
        V::Before: DoubleEndedIterator,
        V::Items: DoubleEndedIterator,
        V::After: DoubleEndedIterator,
    {
        loop {
            let frame = self.0.back_mut()?;
            let step = frame.step_back();
            if step.is_none() || V::ONE_ITEM && frame.is_spent() {
                self.0.pop_back();
            }
            if step.is_some() {
                return step;
            }
        }
    }
}

impl<V: Visit> Clone for Back<V>
where
    FrameOf<V>: Clone,
{
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
