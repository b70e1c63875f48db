//! Which types a type can hold, so that a walk passes over those that cannot hold what it seeks.
//!
//! Types hold each other in cycles, which neither a trait nor a constant can follow. So the question is
//! answered when it first comes up, and the answer is kept for the life of the program. It is asked at
//! pointers, and at types that name themselves. To ask at each collection too slowed the walks that skip nothing.

use core::any::TypeId;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::family::Query;
use super::sought::tag::Tag;
use super::{Traverse, TraverseMut};

/// A type, as one of the two walks sees it.
#[derive(Clone, Copy)]
pub struct Outline {
    family: fn() -> Option<TypeId>,
    holds: Holds,
}

/// The types of a value's parts, or `None` if they may be any.
type Holds = fn() -> Option<&'static [Outline]>;

/// A search that has met this many types without an answer takes it for a yes.
const MOST_TYPES: usize = 256;

impl Outline {
    pub const ANYTHING: Self = Self { family: || None, holds: || None };

    pub const fn of<'s, X: Traverse<'s> + ?Sized>() -> Self {
        Self { family: <X::__Tag as Tag<'s, X>>::family, holds: X::__holds }
    }

    pub const fn of_mut<'s, X: TraverseMut<'s> + ?Sized>() -> Self {
        Self { family: <X::__TagMut as Tag<'s, X>>::family, holds: X::__holds_mut }
    }
}

/// Whether any part of a type, however deep, may be of a family that is sought. It does not allocate.
fn leads_to(start: Holds, is_sought: fn(TypeId) -> bool) -> bool {
    let mut met = [start; MOST_TYPES];
    let mut done = 0;
    let mut count = 1;
    while done < count {
        let Some(parts) = met[done]() else { return true };
        for &Outline { family, holds } in parts {
            let is_new = met[..count].iter().all(|&other| other as usize != holds as usize);
            if family().is_some_and(is_sought) || is_new && count == MOST_TYPES {
                return true;
            }
            if is_new {
                met[count] = holds;
                count += 1;
            }
        }
        done += 1;
    }
    false
}

/// Whether `X` is what `Q` seeks, or may hold it.
#[inline(always)]
pub fn is_wanted<'s, X: Traverse<'s> + ?Sized, Q: Query<'s>>() -> bool {
    X::__Tag::is_sought::<Q>() || remembered(|| leads_to(X::__holds, Q::includes))
}

#[inline(always)]
pub fn is_wanted_mut<'s, X: TraverseMut<'s> + ?Sized, Q: Query<'s>>() -> bool {
    X::__TagMut::is_sought::<Q>() || remembered(|| leads_to(X::__holds_mut, Q::includes))
}

/// The address of one question, under its answer. Each write is true by itself, so threads need no lock: a
/// race at worst loses an answer, which is then worked out again.
struct Slot {
    yes: AtomicUsize,
    no: AtomicUsize,
}

const SLOTS: usize = if usize::BITS < 64 { 128 } else { 2048 };

/// How many slots a question may take its pick of.
const TRIES: usize = 8;

static ANSWERS: [Slot; SLOTS] =
    [const { Slot { yes: AtomicUsize::new(0), no: AtomicUsize::new(0) } }; SLOTS];

#[inline(always)]
fn first_slot(address: usize) -> usize {
    // Functions take at least as many bytes as a slot, except in WebAssembly, which numbers them.
    let stride = if cfg!(target_family = "wasm") { 1 } else { size_of::<Slot>() };
    address / stride % SLOTS
}

/// Calls `question`, unless it has answered before. Without room for its answer, says yes.
///
/// Functions share an address only if they have the same code, and so the same answer.
#[inline(always)]
fn remembered(question: fn() -> bool) -> bool {
    let address = question as usize;
    let Slot { yes, no } = &ANSWERS[first_slot(address)];
    yes.load(Relaxed) == address || no.load(Relaxed) != address && look_further(question)
}

#[cold]
fn look_further(question: fn() -> bool) -> bool {
    let address = question as usize;
    for index in (first_slot(address)..).take(TRIES) {
        let Slot { yes, no } = &ANSWERS[index % SLOTS];
        match (yes.load(Relaxed), no.load(Relaxed)) {
            (known, _) if known == address => return true,
            (_, known) if known == address => return false,
            (0, 0) => {
                let answer = question();
                if answer { yes } else { no }.store(address, Relaxed);
                return answer;
            }
            _ => {}
        }
    }
    true
}
