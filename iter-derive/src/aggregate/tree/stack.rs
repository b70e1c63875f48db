//! A stack that allocates only past its first `N` entries.

#[cfg(feature = "alloc")]
use alloc::vec::Vec;

#[derive(Clone)]
pub struct Stack<T, const N: usize> {
    len: usize,
    inline: [Option<T>; N],
    #[cfg(feature = "alloc")]
    spilled: Vec<T>,
}

impl<T, const N: usize> Stack<T, N> {
    #[inline]
    pub fn new() -> Self {
        Self {
            len: 0,
            // A constant array would be filled whole, where only the tags need writing.
            inline: core::array::from_fn(|_| None),
            #[cfg(feature = "alloc")]
            spilled: Vec::new(),
        }
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    #[inline(always)]
    pub fn push(&mut self, value: T) {
        match self.inline.get_mut(self.len) {
            // The slot is empty, and an assignment would call its drop all the same.
            Some(slot) => core::mem::forget(slot.replace(value)),
            #[cfg(feature = "alloc")]
            None => {
                if self.spilled.capacity() == 0 {
                    self.spilled = Vec::with_capacity(16);
                }
                self.spilled.push(value);
            }
            #[cfg(not(feature = "alloc"))]
            None => unreachable!("only lists are walked without `alloc`"),
        }
        self.len += 1;
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<T> {
        self.len = self.len.checked_sub(1)?;
        match self.inline.get_mut(self.len) {
            Some(slot) => slot.take(),
            #[cfg(feature = "alloc")]
            None => self.spilled.pop(),
            #[cfg(not(feature = "alloc"))]
            None => None,
        }
    }

    #[inline(always)]
    pub fn last_mut(&mut self) -> Option<&mut T> {
        match self.inline.get_mut(self.len.wrapping_sub(1)) {
            Some(slot) => slot.as_mut(),
            #[cfg(feature = "alloc")]
            None => self.spilled.last_mut(),
            #[cfg(not(feature = "alloc"))]
            None => None,
        }
    }
}
