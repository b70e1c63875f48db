//! The handles by which a `cloned` walk keeps its nodes alive.

use alloc::vec;
use core::ops::Deref;

use super::cell::{Linked, Snapshot};
use crate::aggregate::tree::dismantle::despite_panic;

/// A node. `Start` is the one that the walk was called on.
pub enum Held<S, N> {
    Start(S),
    Kept(Kept<N>),
}

/// The tree may let go of a node during a walk. This is then the last handle to a whole subtree,
/// and must drop it without recursion.
pub struct Kept<N> {
    /// Empty only while it is dropped.
    node: Option<Linked<N>>,
    release: fn(Linked<N>),
}

impl<N> Drop for Kept<N> {
    fn drop(&mut self) {
        if let Some(node) = self.node.take().filter(Linked::is_last_handle) {
            (self.release)(node);
        }
    }
}

/// Takes a handle to each child before a node goes, so that its drop stops at them.
fn release<N>(node: Linked<N>)
where
    for<'x> &'x N: Snapshot<N>,
{
    despite_panic(&mut vec![node], |pending| {
        while let Some(node) = pending.pop() {
            for left in [true, false].into_iter().filter(|_| node.is_last_handle()) {
                node.with(|node| node.links(left, &mut |child| pending.extend(child)));
            }
        }
    });
}

impl<S: Clone, N> Clone for Held<S, N> {
    fn clone(&self) -> Self {
        match self {
            Self::Start(node) => Self::Start(node.clone()),
            Self::Kept(Kept { node, release }) => {
                Self::Kept(Kept { node: node.clone(), release: *release })
            }
        }
    }
}

impl<S: Deref<Target = N>, N> Held<S, N> {
    pub(super) fn from_link(node: Linked<N>) -> Self
    where
        for<'x> &'x N: Snapshot<N>,
    {
        Self::Kept(Kept { node: Some(node), release })
    }

    pub(super) fn with<R>(&self, look: impl FnOnce(&N) -> R) -> R {
        match self {
            Self::Start(node) => look(node),
            Self::Kept(kept) => kept.node.as_ref().expect("it is not being dropped").with(look),
        }
    }
}
