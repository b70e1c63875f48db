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

/// Drops `root` and all below it. `split` gives a node's children and whatever else it held.
#[cold]
pub fn dismantle<H, L: Iterator<Item = H>, Rest>(root: H, split: impl Fn(H) -> (L, Rest)) {
    let clear = |pending: &mut Stack<L, 1>| {
        while let Some(mut links) = pending.pop() {
            let Some(node) = links.next() else { continue };
            if !is_spent(&links) {
                pending.push(links);
            }
            let (links, rest) = split(node);
            pending.push(links);
            drop(rest);
        }
    };
    // The guard carries on if the drop of an item panics.
    let mut pending = OnDrop(Stack::new(), clear);
    let (links, rest) = split(root);
    pending.0.push(links);
    drop(rest);
    clear(&mut pending.0);
}
