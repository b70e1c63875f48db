//! Drops what an owned iterator still holds, without the recursion of Rust's own drop.

use crate::aggregate::tree::link::is_spent;
use crate::aggregate::tree::stack::Stack;

/// Runs a clean-up on a value when it goes out of scope, by return or by panic.
pub struct OnDrop<T, F: FnMut(&mut T)>(pub T, pub F);

impl<T, F: FnMut(&mut T)> Drop for OnDrop<T, F> {
    #[inline]
    fn drop(&mut self) {
        (self.1)(&mut self.0);
    }
}

/// Runs `clear`, which drops things, and runs it once more if one of those drops panics.
#[inline]
pub fn despite_panic<T>(state: &mut T, clear: impl Fn(&mut T)) {
    let guard = OnDrop(state, |state| clear(state));
    clear(guard.0);
    core::mem::forget(guard);
}

/// Drops `root` and all below it. `split` gives a node's children and whatever else it held.
#[cold]
pub fn dismantle<H, L: Iterator<Item = H>, Rest>(root: H, split: impl Fn(H) -> (L, Rest)) {
    despite_panic(&mut (Some(root), Stack::<L, 1>::new()), |(next, pending)| {
        loop {
            if let Some(node) = next.take() {
                let (links, rest) = split(node);
                pending.push(links);
                drop(rest);
            }
            let Some(mut links) = pending.pop() else { break };
            *next = links.next();
            if next.is_some() && !is_spent(&links) {
                pending.push(links);
            }
        }
    });
}
