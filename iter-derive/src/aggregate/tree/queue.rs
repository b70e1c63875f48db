//! A queue that is given a node or none without a branch, which a tree's shape would mispredict.

use alloc::vec::Vec;
use core::mem::{self, ManuallyDrop};

use super::slot::fill;

#[derive(Clone)]
pub struct Queue<T> {
    /// Serves until two are waiting, so a chain needs no allocation.
    only: Option<T>,
    /// Those from `head` up to `tail` are filled, and all others are empty.
    slots: Vec<Option<T>>,
    head: usize,
    tail: usize,
}

// It never pins what it holds, and a node must not make its walk `!Unpin`.
impl<T> Unpin for Queue<T> {}

impl<T> Queue<T> {
    #[inline]
    pub fn new() -> Self {
        Self { only: None, slots: Vec::new(), head: 0, tail: 0 }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pop(&mut self) -> Option<T> {
        let Some(slot) = self.slots.get_mut(self.head) else { return self.only.take() };
        let value = slot.take()?;
        self.head += 1;
        Some(value)
    }

    /// Adds `values`, which are no collection and no more than `most`, a small number.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn extend(&mut self, values: impl Iterator<Item = T>, most: usize) {
        let Some(free) = self.slots.get_mut(self.tail..self.tail.wrapping_add(most)) else {
            return values.for_each(|value| self.push(value));
        };
        // It will have nothing left to drop, but through a recursive type that would still be a call.
        let mut values = ManuallyDrop::new(values);
        let mut tail = self.tail;
        for slot in free {
            let value = values.next();
            tail += usize::from(value.is_some());
            fill(slot, value);
        }
        self.tail = tail;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn push(&mut self, value: T) {
        if self.slots.is_empty() && self.only.is_none() {
            return fill(&mut self.only, Some(value));
        }
        if self.tail >= self.slots.len() {
            let slots = mem::take(&mut self.slots);
            let head = mem::take(&mut self.head);
            self.tail = self.tail - head + usize::from(self.only.is_some());
            self.slots = with_room(slots, head, self.only.take(), self.tail);
        }
        fill(&mut self.slots[self.tail], Some(value));
        self.tail += 1;
    }
}

/// Slides the waiting values to the front. It works by value, so the queue can stay in registers.
#[cold]
#[inline(never)]
fn with_room<T>(
    mut slots: Vec<Option<T>>,
    head: usize,
    only: Option<T>,
    waiting: usize,
) -> Vec<Option<T>> {
    // Spare room saves slides. But while nodes are being freed, a large request is slow to serve.
    let spare = if mem::needs_drop::<T>() { 2 } else { 8 };
    let len =
        (waiting * spare).min(waiting * 2 + 1024).max(slots.len()).max(32).next_power_of_two();
    slots.drain(..head);
    slots.reserve_exact(len - slots.len());
    slots.extend(only.map(Some));
    slots.resize_with(len, || None);
    slots
}
