//! Holds and reads nodes whose links pass through `RefCell`.
//!
//! A reference into a `RefCell` cannot outlive its guard, so these nodes are held by `Rc`.

use alloc::boxed::Box;
use alloc::rc::Rc;
use core::cell::RefCell;

use super::Split;
use crate::aggregate::mode::Cloning;
use crate::aggregate::tree::link::kind::{Cell, Itself};
use crate::aggregate::tree::link::slots::Fill;
use crate::aggregate::tree::link::{Follow, Slots};
use crate::{Link, via};

/// A node that was reached through a link.
pub enum Linked<N> {
    Plain(Rc<N>),
    Cell(Rc<RefCell<N>>),
}

impl<N> Clone for Linked<N> {
    fn clone(&self) -> Self {
        match self {
            Self::Plain(node) => Self::Plain(Rc::clone(node)),
            Self::Cell(node) => Self::Cell(Rc::clone(node)),
        }
    }
}

impl<N> Linked<N> {
    pub(super) fn with<R>(&self, look: impl FnOnce(&N) -> R) -> R {
        match self {
            Self::Plain(node) => look(node),
            Self::Cell(node) => look(&node.borrow()),
        }
    }

    pub(super) fn is_last_handle(&self) -> bool {
        match self {
            Self::Plain(node) => Rc::strong_count(node) == 1,
            Self::Cell(node) => Rc::strong_count(node) == 1,
        }
    }
}

/// What an `Rc` must point to, by its `Link::Via`, to keep a node alive: `N` or `RefCell<N>`.
pub trait Anchor<L> {
    type Node;

    fn hold(pointer: Rc<L>) -> Linked<Self::Node>;
}

impl<N> Anchor<N> for Itself<N> {
    type Node = N;

    fn hold(pointer: Rc<N>) -> Linked<N> {
        Linked::Plain(pointer)
    }
}

impl<N: Link<Via = Itself<N>>> Anchor<RefCell<N>> for Cell<N> {
    type Node = N;

    fn hold(pointer: Rc<RefCell<N>>) -> Linked<N> {
        Linked::Cell(pointer)
    }
}

impl<L: Link<Via: Anchor<L>>> Fill<&Rc<L>, Cloning> for via::Pointer<L> {
    type Node = Linked<<L::Via as Anchor<L>>::Node>;

    fn slots(link: &Rc<L>, _: Cloning, sink: &mut impl FnMut(Option<Self::Node>)) {
        sink(Some(L::Via::hold(Rc::clone(link))));
    }
}

impl<'a, L: ?Sized> Fill<&'a Box<L>, Cloning> for via::Pointer<L>
where
    Follow<&'a L, Cloning>: Slots,
{
    type Node = <Follow<&'a L, Cloning> as Slots>::Node;

    fn slots(link: &'a Box<L>, mode: Cloning, sink: &mut impl FnMut(Option<Self::Node>)) {
        Follow(&**link, mode).slots(sink);
    }
}

impl<L, H> Fill<&RefCell<L>, Cloning> for Cell<L>
where
    for<'x> Follow<&'x L, Cloning>: Slots<Node = H>,
{
    type Node = H;

    fn slots(link: &RefCell<L>, mode: Cloning, sink: &mut impl FnMut(Option<H>)) {
        Follow(&*link.borrow(), mode).slots(sink);
    }
}

/// Clones what the shared mode would yield.
pub trait Detach {
    type Owned;

    fn detach(self) -> Self::Owned;
}

impl<T: Clone> Detach for &T {
    type Owned = T;

    fn detach(self) -> T {
        self.clone()
    }
}

impl<K: Clone, V: Clone> Detach for (&K, &V) {
    type Owned = (K, V);

    fn detach(self) -> (K, V) {
        (self.0.clone(), self.1.clone())
    }
}

/// [`Split`] for `&N`, in terms that do not depend on the lifetime of the borrow.
pub trait Snapshot<N> {
    type Item;
    type Inorder;

    fn links(self, left: bool, sink: &mut impl FnMut(Option<Linked<N>>));
    fn items(self) -> impl Iterator<Item = Self::Item>;
}

impl<H, N, L, I, R> Snapshot<N> for H
where
    H: Split<Cloning, Parts = (L, I, R)>,
    L: Slots<Node = Linked<N>>,
    I: IntoIterator<Item: Detach>,
    R: Slots<Node = Linked<N>>,
{
    type Item = <I::Item as Detach>::Owned;
    type Inorder = H::Inorder;

    fn links(self, left: bool, sink: &mut impl FnMut(Option<Linked<N>>)) {
        let parts = self.split();
        if left { parts.0.slots(sink) } else { parts.2.slots(sink) }
    }

    fn items(self) -> impl Iterator<Item = Self::Item> {
        self.split().1.into_iter().map(Detach::detach)
    }
}
