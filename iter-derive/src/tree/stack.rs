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
            inline: [const { None }; N],
            #[cfg(feature = "alloc")]
            spilled: Vec::new(),
        }
    }

    #[inline]
    pub fn push(&mut self, value: T) {
        match self.inline.get_mut(self.len) {
            Some(slot) => *slot = Some(value),
            #[cfg(feature = "alloc")]
            None => self.spilled.push(value),
            #[cfg(not(feature = "alloc"))]
            None => unreachable!("only lists are walked without `alloc`"),
        }
        self.len += 1;
    }

    #[inline]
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
}
