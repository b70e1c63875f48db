//! Bounds the call stack that a recursion takes, in bytes.
//!
//! A count of levels would not do: in a debug build, one level of a large enum takes kilobytes. Where
//! locals are not on the stack, as under AddressSanitizer, there may never seem to be room. So work
//! that was refused is later done without asking again.

/// The tests also run with no room at all.
const BYTES: usize = if cfg!(any(test, iter_derive_no_stack)) { 0 } else { 24 * 1024 };

/// The stretch of addresses around the place where a recursion began.
#[derive(Clone, Copy)]
pub struct StackLimit {
    lowest: usize,
}

#[inline(always)]
fn here() -> usize {
    let local = 0_u8;
    (&raw const local).addr()
}

impl StackLimit {
    #[inline(always)]
    pub fn from_here() -> Self {
        Self { lowest: here().wrapping_sub(BYTES) }
    }

    /// A stack may grow either way.
    #[inline(always)]
    pub fn has_room(self) -> bool {
        (0..2 * BYTES).contains(&here().wrapping_sub(self.lowest))
    }
}
