//! The depth-first orders: where a node's items go among its links.

use core::iter::Rev;
use core::marker::PhantomData;

use super::links::{Links, NoLinks};
use super::open::Open;
use super::visit::{Frame, FrameOf, Traversal, Visit};
use crate::source::chain::Chain;

/// The tree under the links `R`, opened by `O`, in the order `K`.
pub struct Tree<R, O, K>(pub R, pub O, pub K);

pub struct Preorder;
pub struct Postorder;

/// Whichever of `LeftFirst` and `Alternating` the node type asks for.
pub struct Inorder;

/// The left link, the items, the other links.
pub struct LeftFirst;

pub trait Order<R, O> {
    type Visit: Visit;
    type Roots: Iterator<Item = <Self::Visit as Visit>::Node>;

    fn start(roots: R, open: O) -> (Self::Roots, Self::Visit);
}

impl<R, O, K: Order<R, O>> Traversal for Tree<R, O, K> {
    type Visit = K::Visit;
    type Roots = K::Roots;

    #[inline]
    fn start(self) -> (Self::Roots, Self::Visit) {
        K::start(self.0, self.1)
    }
}

impl<R: Links, O: Open<R::Node, Inorder: Order<R, O>>> Order<R, O> for Inorder {
    type Visit = <O::Inorder as Order<R, O>>::Visit;
    type Roots = <O::Inorder as Order<R, O>>::Roots;

    #[inline]
    fn start(roots: R, open: O) -> (Self::Roots, Self::Visit) {
        O::Inorder::start(roots, open)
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
        impl<R: Links, O: Open<R::Node>> Order<R, O> for $order {
            type Visit = Ordered<R::Node, O, Self>;
            type Roots = R::Iter;

            #[inline]
            fn start(roots: R, open: O) -> (Self::Roots, Self::Visit) {
                (roots.nodes(), Ordered::new(open))
            }
        }

        impl<H, O: Open<H>> Visit for Ordered<H, O, $order> {
            type Node = H;
            type Before = <$before as Links>::Iter;
            type Items = O::Items;
            type After = <$after as Links>::Iter;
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

/// A traversal backwards. It runs on the forward engine, which is faster than the back end.
#[derive(Clone)]
pub struct Mirrored<T>(pub T);

impl<T: Traversal<Roots: DoubleEndedIterator>> Traversal for Mirrored<T>
where
    Mirrored<T::Visit>: Visit<Node = <T::Visit as Visit>::Node>,
{
    type Visit = Mirrored<T::Visit>;
    type Roots = Rev<T::Roots>;

    #[inline]
    fn start(self) -> (Self::Roots, Self::Visit) {
        let (roots, visit) = self.0.start();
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
