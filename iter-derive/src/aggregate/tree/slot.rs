//! The places in which an engine keeps what waits.

use core::mem;

/// Writes to a slot that is empty. An assignment would call its drop all the same.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn fill<T>(slot: &mut Option<T>, value: Option<T>) {
    mem::forget(mem::replace(slot, value));
}
