//! What a view takes from each node, whatever the order: its items, the node itself, or nothing.

use core::borrow::Borrow;
use core::option;

use super::Split;
use crate::aggregate::closure::Test;
use crate::aggregate::mode::{Handle, Mode, Shared};
use crate::aggregate::source::chain::Chain;
use crate::aggregate::tree::dismantle::{OnDrop, dismantle};
use crate::aggregate::tree::link::Link;
use crate::aggregate::tree::link::layers::Each;
use crate::aggregate::tree::link::layout::NodeOf;
use crate::aggregate::tree::link::{Follow, Links};

pub trait Open<H> {
    type Left: Links<Node = H>;
    type Items: Iterator;
    type Rest: Links<Node = H>;

    /// The user's node type.
    type Target: ?Sized;

    /// As [`Split::Inorder`].
    type Inorder;

    /// As [`Split::Room`].
    type Room;

    /// As [`Split::ONE_ITEM`].
    const ONE_ITEM: bool;

    /// As [`Mode::OWNS`].
    const OWNS: bool;

    /// The parts of a node, or `None` to skip it and all below it.
    fn open(&mut self, node: H) -> Option<(Self::Left, Self::Items, Self::Rest)>;

    fn peek<R>(node: &H, look: impl FnOnce(&Self::Target) -> R) -> R;

    /// Drops a subtree without recursion.
    #[inline]
    fn discard(_: H) {}

    /// Tells that the user has asked for one more item from the front.
    #[inline]
    fn begin_call(&mut self) {}
}

/// Where a walk starts, and what it takes from each node.
pub trait Start {
    type Node;
    type Roots: Links<Node = Self::Node>;
    type Open;

    fn start(self) -> (Self::Roots, Self::Open);
}

impl<H, M: Copy> Start for Follow<H, M>
where
    Self: Links,
{
    type Node = <Self as Links>::Node;
    type Roots = Self;
    type Open = Items<M>;

    #[inline]
    fn start(self) -> (Self, Items<M>) {
        let mode = self.1;
        (self, Items(mode))
    }
}

impl<H, M: Copy, const SEVERAL: bool> Start for Each<H, M, SEVERAL>
where
    Self: Links,
{
    type Node = <Self as Links>::Node;
    type Roots = Self;
    type Open = Items<M>;

    #[inline]
    fn start(self) -> (Self, Items<M>) {
        let mode = self.1;
        (self, Items(mode))
    }
}

/// Takes the items, in the mode `M`.
#[derive(Clone)]
pub struct Items<M>(pub M);

impl<H, M, L, I, R> Open<H> for Items<M>
where
    M: Mode + Handle<H, Target: Link + Borrow<NodeOf<M::Target>>>,
    H: Split<M, Sections = (L, I, R)>,
    L: Links<Node = H>,
    I: IntoIterator,
    R: Links<Node = H>,
{
    type Left = L;
    type Items = I::IntoIter;
    type Rest = R;
    type Target = NodeOf<M::Target>;
    type Inorder = H::Inorder;
    type Room = H::Room;
    const ONE_ITEM: bool = H::ONE_ITEM;
    const OWNS: bool = M::OWNS;

    #[inline]
    fn open(&mut self, node: H) -> Option<(L, Self::Items, R)> {
        let (left, items, rest) =
            if H::DROPS { split_with_care(node, Self::discard) } else { node.split() };
        Some((left, items.into_iter(), rest))
    }

    #[inline]
    fn peek<T>(node: &H, look: impl FnOnce(&Self::Target) -> T) -> T {
        look(M::target(node).borrow())
    }

    #[inline]
    fn discard(node: H) {
        if M::OWNS {
            dismantle(node, |node: H| {
                let (left, items, rest) =
                    if H::DROPS { split_with_care(node, Self::discard) } else { node.split() };
                // As an iterator, a tree among the items is dropped without recursion too.
                (Chain(left, rest).nodes(), items.into_iter())
            });
        }
    }
}

/// Hands the children to `discard` if the drop of the node's other fields panics.
#[inline]
fn split_with_care<H, M, L, I, R>(node: H, discard: fn(H)) -> (L, I, R)
where
    H: Split<M, Sections = (L, I, R)>,
    L: Links<Node = H>,
    I: IntoIterator,
    R: Links<Node = H>,
{
    let mut parts = OnDrop(None, |parts: &mut Option<(L, I, R)>| {
        if let Some((left, items, rest)) = parts.take() {
            Chain(left, rest).nodes().for_each(discard);
            drop(items.into_iter());
        }
    });
    node.split_into(&mut parts.0);
    parts.0.take().expect("`split_into` fills it")
}

/// Takes the node itself.
#[derive(Clone)]
pub struct Nodes<S>(pub S);

impl<S: Start> Start for Nodes<S> {
    type Node = S::Node;
    type Roots = S::Roots;
    type Open = Nodes<()>;

    #[inline]
    fn start(self) -> (S::Roots, Nodes<()>) {
        (self.0.start().0, Nodes(()))
    }
}

impl<'a, N: ?Sized, L, I, R> Open<&'a N> for Nodes<()>
where
    &'a N: Split<Shared, Sections = (L, I, R)>,
    L: Links<Node = &'a N>,
    R: Links<Node = &'a N>,
{
    type Left = L;
    type Items = option::IntoIter<&'a N>;
    type Rest = R;
    type Target = N;
    type Inorder = <&'a N as Split<Shared>>::Inorder;
    type Room = <&'a N as Split<Shared>>::Room;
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
pub struct Pruned<S, F>(pub S, pub F);

impl<S: Start, F> Start for Pruned<S, F> {
    type Node = S::Node;
    type Roots = S::Roots;
    type Open = Pruned<S::Open, F>;

    #[inline]
    fn start(self) -> (S::Roots, Self::Open) {
        let (roots, open) = self.0.start();
        (roots, Pruned(open, self.1))
    }
}

impl<H, O: Open<H, Target: Sized>, F: Test<O::Target>> Open<H> for Pruned<O, F> {
    type Left = O::Left;
    type Items = O::Items;
    type Rest = O::Rest;
    type Target = O::Target;
    type Inorder = O::Inorder;
    type Room = O::Room;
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
