//! What a view takes from each node, whatever the order: its items, the node itself, or nothing.

use core::option;

use super::dismantle::{OnDrop, dismantle};
use super::links::Links;
use super::node::Node;
use crate::callback::Test;
use crate::mode::{Handle, Mode, Shared};
use crate::source::chain::Chain;

pub trait Open<H> {
    type Left: Links<Node = H>;
    type Items: Iterator;
    type Rest: Links<Node = H>;

    /// The user's node type.
    type Target: ?Sized;

    /// As [`Node::Inorder`].
    type Inorder;

    /// As [`Node::ONE_ITEM`].
    const ONE_ITEM: bool;

    /// As [`Mode::OWNS`].
    const OWNS: bool;

    /// The parts of a node, or `None` to skip it and all below it.
    fn open(&mut self, node: H) -> Option<(Self::Left, Self::Items, Self::Rest)>;

    fn peek<R>(node: &H, look: impl FnOnce(&Self::Target) -> R) -> R;

    /// Drops a subtree without recursion.
    #[inline]
    fn discard(_: H) {}
}

/// Takes the items, in the mode `M`.
#[derive(Clone)]
pub struct Items<M>(pub M);

impl<H, M, L, I, R> Open<H> for Items<M>
where
    M: Mode + Handle<H>,
    H: Node<M, Parts = (L, I, R)>,
    L: Links<Node = H>,
    I: IntoIterator,
    R: Links<Node = H>,
{
    type Left = L;
    type Items = I::IntoIter;
    type Rest = R;
    type Target = M::Target;
    type Inorder = H::Inorder;
    const ONE_ITEM: bool = H::ONE_ITEM;
    const OWNS: bool = M::OWNS;

    #[inline]
    fn open(&mut self, node: H) -> Option<(L, Self::Items, R)> {
        let (left, items, rest) = node.split();
        Some((left, items.into_iter(), rest))
    }

    #[inline]
    fn peek<T>(node: &H, look: impl FnOnce(&M::Target) -> T) -> T {
        look(M::target(node))
    }

    #[inline]
    fn discard(node: H) {
        if M::OWNS {
            dismantle(node, |node: H| {
                let (left, items, rest) = node.split();
                (Chain(left, rest).nodes(), items)
            });
        }
    }
}

/// Takes the node itself.
#[derive(Clone)]
pub struct Nodes;

impl<'a, N: ?Sized, L, I, R> Open<&'a N> for Nodes
where
    &'a N: Node<Shared, Parts = (L, I, R)>,
    L: Links<Node = &'a N>,
    R: Links<Node = &'a N>,
{
    type Left = L;
    type Items = option::IntoIter<&'a N>;
    type Rest = R;
    type Target = N;
    type Inorder = <&'a N as Node<Shared>>::Inorder;
    const ONE_ITEM: bool = true;
    const OWNS: bool = false;

    #[inline]
    fn open(&mut self, node: &'a N) -> Option<(L, Self::Items, R)> {
        let (left, _, rest) = node.split();
        Some((left, Some(node).into_iter(), rest))
    }

    #[inline]
    fn peek<T>(node: &&'a N, look: impl FnOnce(&N) -> T) -> T {
        look(node)
    }
}

/// Skips the subtrees whose top node passes the test `F`.
#[derive(Clone)]
pub struct Pruned<O, F>(pub O, pub F);

impl<H, O: Open<H, Target: Sized>, F: Test<O::Target>> Open<H> for Pruned<O, F> {
    type Left = O::Left;
    type Items = O::Items;
    type Rest = O::Rest;
    type Target = O::Target;
    type Inorder = O::Inorder;
    const ONE_ITEM: bool = O::ONE_ITEM;
    const OWNS: bool = O::OWNS;

    #[inline]
    fn open(&mut self, node: H) -> Option<(O::Left, O::Items, O::Rest)> {
        // Discards the node when it is pruned, and also when the user's test panics.
        let mut held = OnDrop(Some(node), |held: &mut Option<H>| {
            held.take().into_iter().for_each(O::discard);
        });
        let node = held.0.take_if(|node| !O::peek(node, |node| self.1.test(node)))?;
        self.0.open(node)
    }

    #[inline]
    fn peek<R>(node: &H, look: impl FnOnce(&O::Target) -> R) -> R {
        O::peek(node, look)
    }

    #[inline]
    fn discard(node: H) {
        O::discard(node);
    }
}
