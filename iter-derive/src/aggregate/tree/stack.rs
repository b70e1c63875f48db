//! A stack that allocates only past its first `N` entries.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use core::mem::ManuallyDrop;

use super::slot::fill;

/// Says that an iterator keeps `N` frames inside it. `K` is 1 if a node may have several items, which takes
/// room for two more.
pub struct Inline<const N: usize, const K: usize = 0>;

#[derive(Clone)]
pub struct Stack<T, const N: usize> {
    /// The first is the number of inline entries, or `N + 1` while some have spilled. As an array it
    /// takes no room in a list's iterator.
    mark: [u32; N],
    inline: [Option<T>; N],
    #[cfg(feature = "alloc")]
    spilled: Vec<T>,
}

impl<T, const N: usize> Stack<T, N> {
    #[inline]
    pub fn new() -> Self {
        Self {
            mark: [0; N],
            // A constant array would be filled whole, where only the tags need writing.
            inline: core::array::from_fn(|_| None),
            #[cfg(feature = "alloc")]
            spilled: Vec::new(),
        }
    }

    #[inline]
    fn mark(&self) -> usize {
        self.mark.first().map_or(0, |mark| *mark as usize)
    }

    #[inline]
    fn set_mark(&mut self, to: usize) {
        if let Some(mark) = self.mark.first_mut() {
            *mark = to as u32;
        }
    }

    #[cfg(feature = "alloc")]
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.mark() == 0 && self.spilled.is_empty()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, value: T) {
        // Without a drop to run if growing panics, the value can stay in registers.
        let mark = self.mark();
        let value = ManuallyDrop::new(value);
        match self.inline.get_mut(mark) {
            Some(slot) => {
                fill(slot, Some(ManuallyDrop::into_inner(value)));
                self.set_mark(mark + 1);
            }
            #[cfg(feature = "alloc")]
            None => {
                self.set_mark(N + 1);
                while self.spilled.len() == self.spilled.capacity() {
                    Self::grow(&mut self.spilled);
                }
                self.spilled.push(ManuallyDrop::into_inner(value));
            }
            #[cfg(not(feature = "alloc"))]
            None => unreachable!("only lists are walked without `alloc`"),
        }
    }

    /// The first allocation has room for a small tree, if its entries are small too.
    #[cfg(feature = "alloc")]
    #[cold]
    fn grow(spilled: &mut Vec<T>) {
        spilled.reserve((512 / size_of::<T>().max(1)).clamp(1, 16));
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<T> {
        let top = self.mark().wrapping_sub(1);
        match self.inline.get_mut(top) {
            Some(slot) => {
                let value = slot.take()?;
                self.set_mark(top);
                Some(value)
            }
            #[cfg(feature = "alloc")]
            None => {
                if self.spilled.len() == 1 {
                    self.set_mark(N);
                }
                self.spilled.pop()
            }
            #[cfg(not(feature = "alloc"))]
            None => None,
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn remove_last(&mut self) {
        let top = self.mark().wrapping_sub(1);
        match self.inline.get_mut(top) {
            Some(slot) => {
                *slot = None;
                self.set_mark(top);
            }
            None => drop(self.pop()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn last_mut(&mut self) -> Option<&mut T> {
        let top = self.mark().wrapping_sub(1);
        match self.inline.get_mut(top) {
            Some(slot) => slot.as_mut(),
            #[cfg(feature = "alloc")]
            None => self.spilled.last_mut(),
            #[cfg(not(feature = "alloc"))]
            None => None,
        }
    }
}
