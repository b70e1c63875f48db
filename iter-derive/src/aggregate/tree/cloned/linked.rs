//! The handles by which a `cloned` walk keeps its nodes alive, and the way from a link to those.
//!
//! A reference into a `RefCell` cannot outlive its guard, so these nodes are held by `Rc`.

use alloc::boxed::Box;
use alloc::rc::Rc;
use core::cell::RefCell;

use crate::aggregate::mode::Cloning;
use crate::aggregate::tree::link::holder;
use crate::aggregate::tree::link::kind::{Cell, Itself};
use crate::aggregate::tree::link::slots::Fill;
use crate::aggregate::tree::link::{Follow, Slots};
use crate::aggregate::tree::link::{Link, via};

/// A node that was reached through a link.
pub enum Linked<N> {
    Plain(Rc<N>),
    Cell(Rc<RefCell<N>>),
}

impl<N> Clone for Linked<N> {
    #[inline]
    fn clone(&self) -> Self {
        match self {
            Self::Plain(node) => Self::Plain(Rc::clone(node)),
            Self::Cell(node) => Self::Cell(Rc::clone(node)),
        }
    }
}

impl<N> Linked<N> {
    #[inline]
    pub(super) fn with<R>(&self, look: impl FnOnce(&N) -> R) -> R {
        match self {
            Self::Plain(node) => look(node),
            Self::Cell(node) => look(&node.borrow()),
        }
    }

    #[inline]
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

    #[inline]
    fn hold(pointer: Rc<N>) -> Linked<N> {
        Linked::Plain(pointer)
    }
}

impl<N: Link<Via = Itself<N>>> Anchor<RefCell<N>> for Cell<N> {
    type Node = N;

    #[inline]
    fn hold(pointer: Rc<RefCell<N>>) -> Linked<N> {
        Linked::Cell(pointer)
    }
}

impl<L: Link<Via: Anchor<L>>> Fill<&Rc<L>, Cloning> for via::Pointer<L> {
    type Node = Linked<<L::Via as Anchor<L>>::Node>;

    #[inline]
    fn slots(link: &Rc<L>, _: Cloning, sink: &mut impl FnMut(Option<Self::Node>)) {
        sink(Some(L::Via::hold(Rc::clone(link))));
    }
}

impl<'a, L: ?Sized> Fill<&'a Box<L>, Cloning> for via::Pointer<L>
where
    Follow<&'a L, Cloning>: Slots,
{
    type Node = <Follow<&'a L, Cloning> as Slots>::Node;

    #[inline]
    fn slots(link: &'a Box<L>, mode: Cloning, sink: &mut impl FnMut(Option<Self::Node>)) {
        Follow(&**link, mode).slots(sink);
    }
}

impl<L, H> Fill<&RefCell<L>, Cloning> for Cell<L>
where
    for<'x> Follow<&'x L, Cloning>: Slots<Node = H>,
{
    type Node = H;

    #[inline]
    fn slots(link: &RefCell<L>, mode: Cloning, sink: &mut impl FnMut(Option<H>)) {
        Follow(&*link.borrow(), mode).slots(sink);
    }
}

/// The `Rc` in which a [`Holder`](holder::Holder) has its `N`.
pub trait RcOf<N> {
    type Rc;

    /// `None` if the node is in the other kind of `Rc`.
    fn rc_of(node: &Linked<N>) -> Option<Self::Rc>;
}

impl<N> RcOf<N> for holder::InPointer {
    type Rc = Rc<N>;

    #[inline]
    fn rc_of(node: &Linked<N>) -> Option<Rc<N>> {
        if let Linked::Plain(node) = node { Some(Rc::clone(node)) } else { None }
    }
}

impl<N> RcOf<N> for holder::InPointerToCell {
    type Rc = Rc<RefCell<N>>;

    #[inline]
    fn rc_of(node: &Linked<N>) -> Option<Self::Rc> {
        if let Linked::Cell(node) = node { Some(Rc::clone(node)) } else { None }
    }
}
