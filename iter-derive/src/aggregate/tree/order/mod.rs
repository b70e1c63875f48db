//! The depth-first orders: where a node's items go among its links.

pub mod depth;
#[cfg(feature = "alloc")]
pub mod interleave;
pub mod leaves;
pub mod visit;

use core::iter::Rev;
use core::marker::PhantomData;

use self::visit::{Frame, FrameOf, Visit};
use crate::aggregate::source::chain::Chain;
use crate::aggregate::tree::link::{Links, NoLinks};
use crate::aggregate::tree::node::open::{Open, Start};

pub struct Preorder;
pub struct Postorder;

/// Whichever of `LeftFirst` and `Alternating` the node type asks for.
pub struct Inorder;

/// The left link, the items, the other links.
pub struct LeftFirst;

/// The in-order of a node type that does not say which of its two links is the left one. It is no `Order`.
pub struct Unplaced;

/// How a walk from the [`Start`] `S` goes on.
pub trait Order<S> {
    type Visit: Visit;
    type Roots: Iterator<Item = <Self::Visit as Visit>::Node>;

    fn start(start: S) -> (Self::Roots, Self::Visit);
}

impl<S: Start<Open: Open<S::Node, Inorder = K>>, K: Order<S>> Order<S> for Inorder {
    type Visit = K::Visit;
    type Roots = K::Roots;

    #[inline]
    fn start(start: S) -> (Self::Roots, Self::Visit) {
        K::start(start)
    }
}

/// The [`Visit`] of the order `K` over nodes held as `H`.
pub struct Ordered<H, O, K>(pub(super) O, PhantomData<fn(K) -> H>);

impl<H, O, K> Ordered<H, O, K> {
    #[inline]
    pub(super) fn new(open: O) -> Self {
        Self(open, PhantomData)
    }
}

impl<H, O: Clone, K> Clone for Ordered<H, O, K> {
    fn clone(&self) -> Self {
        Self::new(self.0.clone())
    }
}

macro_rules! orders {
    ($($order:ty: |$left:ident, $rest:ident| -> ($before:ty, $after:ty) $arrange:block)*) => {$(
        impl<S: Start<Open: Open<S::Node>>> Order<S> for $order {
            type Visit = Ordered<S::Node, S::Open, Self>;
            type Roots = <S::Roots as Links>::Iter;

            #[inline]
            fn start(start: S) -> (Self::Roots, Self::Visit) {
                let (roots, open) = start.start();
                (roots.nodes(), Ordered::new(open))
            }
        }

        impl<H, O: Open<H>> Visit for Ordered<H, O, $order> {
            type Node = H;
            type Before = <$before as Links>::Iter;
            type Items = O::Items;
            type After = <$after as Links>::Iter;
            type Room = O::Room;
            const BEFORE: usize = <$before>::MOST;
            const AFTER: usize = <$after>::MOST;
            const ONE_ITEM: bool = O::ONE_ITEM;
            const OWNS: bool = O::OWNS;

            #[inline]
            fn enter(&mut self, node: H) -> Option<FrameOf<Self>> {
                let ($left, items, $rest) = self.0.open(node)?;
                let (before, after): ($before, $after) = $arrange;
                Some(Frame { before: before.nodes(), items, after: after.nodes() })
            }

            #[inline]
            fn discard(node: H) {
                O::discard(node);
            }

            #[inline]
            fn begin_call(&mut self) {
                self.0.begin_call();
            }
        }
    )*};
}

orders! {
    LeftFirst: |left, rest| -> (O::Left, O::Rest) { (left, rest) }
    Preorder: |left, rest| -> (NoLinks<H>, Chain<O::Left, O::Rest>) {
        (NoLinks::default(), Chain(left, rest))
    }
    Postorder: |left, rest| -> (Chain<O::Left, O::Rest>, NoLinks<H>) {
        (Chain(left, rest), NoLinks::default())
    }
}

/// An order backwards. It runs on the forward engine, which is faster than `next_back`.
#[derive(Clone)]
pub struct Mirrored<T>(pub T);

impl<S, T: Order<S, Roots: DoubleEndedIterator>> Order<S> for Mirrored<T>
where
    Mirrored<T::Visit>: Visit<Node = <T::Visit as Visit>::Node>,
{
    type Visit = Mirrored<T::Visit>;
    type Roots = Rev<T::Roots>;

    #[inline]
    fn start(start: S) -> (Self::Roots, Self::Visit) {
        let (roots, visit) = T::start(start);
        (roots.rev(), Mirrored(visit))
    }
}

impl<V> Visit for Mirrored<V>
where
    V: Visit<Before: DoubleEndedIterator, Items: DoubleEndedIterator, After: DoubleEndedIterator>,
{
    type Node = V::Node;
    type Before = Rev<V::After>;
    type Items = Rev<V::Items>;
    type After = Rev<V::Before>;
    type Room = V::Room;
    const BEFORE: usize = V::AFTER;
    const AFTER: usize = V::BEFORE;
    const ONE_ITEM: bool = V::ONE_ITEM;
    const OWNS: bool = V::OWNS;

    #[inline]
    fn enter(&mut self, node: V::Node) -> Option<FrameOf<Self>> {
        let Frame { before, items, after } = self.0.enter(node)?;
        Some(Frame { before: after.rev(), items: items.rev(), after: before.rev() })
    }

    #[inline]
    fn discard(node: V::Node) {
        V::discard(node);
    }

    #[inline]
    fn stands_in(node: &V::Node) -> bool {
        V::stands_in(node)
    }
}
