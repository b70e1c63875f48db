//! The indices that a walk has seen, at a cost in proportion to their number.

use alloc::collections::BTreeSet;
use alloc::vec;
use alloc::vec::Vec;

/// The bits are used once one index in this many has been seen. Clearing that many bits takes less time
/// than one look-up in the set.
const BITS_FOR_EACH: usize = 4096;

/// A `BTreeSet` while few are seen, so that a short walk of a large arena is cheap. Then a bit for each node.
#[derive(Clone)]
pub struct Positions {
    /// Empty while the set is in use, so that the bounds check tells the two apart.
    bits: Vec<u64>,
    few: BTreeSet<usize>,
    nodes: usize,
}

impl Positions {
    #[inline]
    pub fn new(nodes: usize) -> Self {
        Self { bits: Vec::new(), few: BTreeSet::new(), nodes }
    }

    #[inline]
    pub fn contains(&self, index: usize) -> bool {
        match self.bits.get(index / 64) {
            Some(word) => word & bit(index) != 0,
            None => self.is_among_few(index),
        }
    }

    /// Tells whether it is new.
    #[inline]
    pub fn insert(&mut self, index: usize) -> bool {
        let Some(word) = self.bits.get_mut(index / 64) else { return self.add_to_few(index) };
        let is_new = *word & bit(index) == 0;
        *word |= bit(index);
        is_new
    }

    #[cold]
    fn is_among_few(&self, index: usize) -> bool {
        self.few.contains(&index)
    }

    #[cold]
    fn add_to_few(&mut self, index: usize) -> bool {
        if self.few.len() < self.nodes / BITS_FOR_EACH {
            return self.few.insert(index);
        }
        self.bits = vec![0; self.nodes.div_ceil(64)];
        for seen in core::mem::take(&mut self.few) {
            self.insert(seen);
        }
        self.insert(index)
    }
}

#[inline]
fn bit(index: usize) -> u64 {
    1 << (index % 64)
}
