//! Reads one part of a node, under a borrow that ends before the walk returns.

use alloc::vec;
use core::marker::PhantomData;

use super::linked::{Linked, RcOf};
use crate::aggregate::mode::Cloning;
use crate::aggregate::tree::dismantle::despite_panic;
use crate::aggregate::tree::link::Slots;
use crate::aggregate::tree::link::layout::Layout;
use crate::aggregate::tree::node::Split;

#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Left,
    Rest,
}

/// A `cloned` node type.
pub trait Node: Sized {
    /// As [`Split::Inorder`].
    type Inorder;

    /// Visits each place for a child on one side, empty ones too.
    fn slots(&self, side: Side, sink: &mut impl FnMut(Option<Linked<Self>>));

    #[inline]
    fn all_slots(&self, sink: &mut impl FnMut(Option<Linked<Self>>)) {
        self.slots(Side::Left, sink);
        self.slots(Side::Rest, sink);
    }
}

impl<N, Inorder> Node for N
where
    for<'x> &'x N: HasLinks<N, Inorder = Inorder>,
{
    type Inorder = Inorder;

    #[inline]
    fn slots(&self, side: Side, sink: &mut impl FnMut(Option<Linked<N>>)) {
        HasLinks::links(self, side, sink);
    }
}

/// The links of the [`Split`] of a `&N`, in terms that do not depend on the lifetime of the borrow.
pub trait HasLinks<N> {
    type Inorder;

    fn links(self, side: Side, sink: &mut impl FnMut(Option<Linked<N>>));
}

impl<H, N, L, I, R> HasLinks<N> for H
where
    H: Split<Cloning, Sections = (L, I, R)>,
    L: Slots<Node = Linked<N>>,
    R: Slots<Node = Linked<N>>,
{
    type Inorder = H::Inorder;

    #[inline]
    fn links(self, side: Side, sink: &mut impl FnMut(Option<Linked<N>>)) {
        let (left, _, rest) = self.split();
        if side == Side::Left { left.slots(sink) } else { rest.slots(sink) }
    }
}

/// The same for its items.
pub trait HasItems {
    type Item;

    fn clones(self) -> impl Iterator<Item = Self::Item>;
}

impl<H: Split<Cloning, Sections = (L, I, R)>, L, I: IntoIterator<Item: Detach>, R> HasItems for H {
    type Item = <I::Item as Detach>::Owned;

    #[inline]
    fn clones(self) -> impl Iterator<Item = Self::Item> {
        self.split().1.into_iter().map(Detach::detach)
    }
}

/// Clones what the shared mode would yield.
pub trait Detach {
    type Owned;

    fn detach(self) -> Self::Owned;
}

impl<T: Clone> Detach for &T {
    type Owned = T;

    #[inline]
    fn detach(self) -> T {
        self.clone()
    }
}

impl<K: Clone, V: Clone> Detach for (&K, &V) {
    type Owned = (K, V);

    #[inline]
    fn detach(self) -> (K, V) {
        (self.0.clone(), self.1.clone())
    }
}

/// What a view takes from each node.
pub trait Take<N> {
    type Item;

    /// `handle` is `None` for the node that the walk was called on.
    fn take(node: &N, handle: Option<&Linked<N>>) -> impl Iterator<Item = Self::Item>;
}

/// Takes clones of the items.
pub struct Clones;

impl<N, T> Take<N> for Clones
where
    for<'x> &'x N: HasItems<Item = T>,
{
    type Item = T;

    #[inline]
    fn take(node: &N, _: Option<&Linked<N>>) -> impl Iterator<Item = T> {
        node.clones()
    }
}

/// Takes the `Rc` of each node under a `root` whose layout is `S`.
pub struct Rcs<S>(pub PhantomData<S>);

pub type RcAround<S> = <<S as Layout>::Holder as RcOf<<S as Layout>::Node>>::Rc;

impl<S: Layout<Holder: RcOf<N>>, N> Take<N> for Rcs<S> {
    type Item = <S::Holder as RcOf<N>>::Rc;

    #[inline]
    fn take(_: &N, handle: Option<&Linked<N>>) -> impl Iterator<Item = Self::Item> {
        const MIXED: &str = "`nodes` needs each node in the kind of `Rc` that the `root` has";
        handle.map(|handle| S::Holder::rc_of(handle).expect(MIXED)).into_iter()
    }
}

/// A handle, or `None` for the node that the walk was called on.
///
/// The tree may let go of a node during a walk. This is then the last handle to a whole subtree, and drops
/// it without recursion.
pub struct Held<N: Node>(pub Option<Linked<N>>);

impl<N: Node> Clone for Held<N> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<N: Node> Held<N> {
    #[inline]
    pub fn clear(&mut self) {
        match self.0.take() {
            Some(last) if last.is_last_handle() => release(last),
            other => drop(other),
        }
    }
}

impl<N: Node> Drop for Held<N> {
    #[inline]
    fn drop(&mut self) {
        self.clear();
    }
}

/// Takes a handle to each child before a node goes, so that its drop stops at them.
#[cold]
fn release<N: Node>(node: Linked<N>) {
    despite_panic(&mut vec![node], |pending| {
        while let Some(node) = pending.pop() {
            if node.is_last_handle() {
                node.with(|node| node.all_slots(&mut |child| pending.extend(child)));
            }
        }
    });
}
