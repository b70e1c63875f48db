//! The last item of a depth-first walk, without a visit to the others.

use crate::aggregate::tree::order::visit::{ItemOf, Visit};
use crate::aggregate::tree::stack::Stack;

/// Follows the last link of each node, and turns back only from a subtree that has no item.
///
/// It drops the nodes that it passes over, so the derive calls it for borrowed nodes only.
pub fn last_below<V: Visit>(
    visit: &mut V,
    roots: impl Iterator<Item = V::Node>,
) -> Option<ItemOf<V>> {
    // The nodes that come after `last`.
    let mut later = Stack::<_, 8>::new();
    let mut last = None;
    roots.for_each(|root| later.push(root));
    while let Some(node) = later.pop() {
        let Some(frame) = visit.enter(node) else { continue };
        match frame.items.last() {
            None => frame.before.for_each(|child| later.push(child)),
            item => {
                last = item;
                while later.pop().is_some() {}
            }
        }
        frame.after.for_each(|child| later.push(child));
    }
    last
}
