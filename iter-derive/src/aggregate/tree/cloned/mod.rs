//! Walks of `cloned` trees, whose links pass through `RefCell`.
//!
//! [`linked`] gets from a link to its nodes, [`node`] reads those, and [`walk`] does so in an [`order`].

pub mod linked;
pub mod node;
pub mod order;
mod walk;

use alloc::rc::Rc;
use alloc::vec::Vec;
use core::ops::Deref;

use self::linked::Linked;
use self::node::{Node, Take};
use self::order::Order;
use self::walk::Walk;
use super::link::Slots;
use super::link::layout::Layout;
use crate::aggregate::closure::Test;

/// The walk from the start `S`, which takes `T` from each node that the test `P` does not prune, in the
/// order `K`.
pub struct CellWalk<S, T, P, K>(pub S, pub T, pub P, pub K);

impl<S, N, T, P, K> IntoIterator for CellWalk<S, T, P, K>
where
    S: Start<Node = N>,
    N: Node,
    T: Take<N>,
    P: Test<N>,
    K: Order<N::Inorder>,
{
    type Item = <Self::IntoIter as Iterator>::Item;
    type IntoIter = Walk<S::Own, N, T, P, K>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        let Self(start, _, prune, _) = self;
        Walk::new(start, prune)
    }
}

/// The `prune` of a view that has none.
#[derive(Clone)]
pub struct Unpruned;

impl<N> Test<N> for Unpruned {
    const NEVER_PASSES: bool = true;

    #[inline]
    fn test(&mut self, _: &N) -> bool {
        false
    }
}

/// Where a walk starts.
pub trait Start {
    type Node;
    /// A pointer to the node that the walk was called on.
    type Own: Deref<Target = Self::Node>;

    /// Returns that node, or else passes on the roots.
    fn start(self, roots: &mut impl FnMut(Option<Linked<Self::Node>>)) -> Option<Self::Own>;
}

/// The node that the walk was called on.
pub struct CellStart<'a, N>(pub &'a N);

impl<'a, N> Start for CellStart<'a, N> {
    type Node = N;
    type Own = &'a N;

    #[inline]
    fn start(self, _: &mut impl FnMut(Option<Linked<N>>)) -> Option<&'a N> {
        Some(self.0)
    }
}

/// The nodes of a `root` field.
pub struct CellRoots<L>(pub L);

impl<L: Slots<Node = Linked<N>>, N> Start for CellRoots<L> {
    type Node = N;
    type Own = Rc<N>;

    #[inline]
    fn start(self, roots: &mut impl FnMut(Option<Linked<N>>)) -> Option<Rc<N>> {
        self.0.slots(roots);
        None
    }
}

/// The same without a borrow of the field, whose layout is `S`, for the owned mode.
pub struct Detached<S: Layout>(Vec<Linked<S::Node>>);

impl<S: Layout<Node = N>, N> Detached<S> {
    pub fn new(links: impl Slots<Node = Linked<N>>) -> Self {
        let mut roots = Vec::new();
        links.slots(&mut |slot| roots.extend(slot));
        Self(roots)
    }
}

impl<S: Layout<Node = N>, N> Start for Detached<S> {
    type Node = N;
    type Own = Rc<N>;

    fn start(self, roots: &mut impl FnMut(Option<Linked<N>>)) -> Option<Rc<N>> {
        self.0.into_iter().map(Some).for_each(roots);
        None
    }
}
