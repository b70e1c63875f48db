//! The handle for a node in the owned mode, by the [`Storage`] of its links.

#[cfg(feature = "alloc")]
use alloc::boxed::Box;

use super::Split;
use crate::aggregate::convert::Convert;
use crate::aggregate::mode::Owned;
use crate::aggregate::tree::link::layout::Layout;
#[cfg(feature = "alloc")]
use crate::aggregate::tree::link::storage::HoldBoxed;
use crate::aggregate::tree::link::storage::{Hold, Storage};

type StorageOf<L, R> = <<L as Layout>::Storage as Storage>::And<<R as Layout>::Storage>;

impl<N: Split<Owned, Sections = (L, I, R)>, L: Layout, I, R: Layout> Convert<N> for Hold {
    type Out = <StorageOf<L, R> as Storage>::Held<N>;

    #[inline]
    fn apply(node: N) -> Self::Out {
        StorageOf::<L, R>::hold(node)
    }
}

#[cfg(feature = "alloc")]
impl<N: Split<Owned, Sections = (L, I, R)>, L: Layout, I, R: Layout> Convert<Box<N>> for HoldBoxed {
    type Out = <StorageOf<L, R> as Storage>::Held<N>;

    #[inline]
    fn apply(node: Box<N>) -> Self::Out {
        StorageOf::<L, R>::hold_boxed(node)
    }
}

#[cfg(feature = "alloc")]
impl<N: Split<Owned>> Split<Owned> for Box<N> {
    type Sections = N::Sections;
    type Inorder = N::Inorder;
    type Room = N::Room;
    const ONE_ITEM: bool = N::ONE_ITEM;
    const DROPS: bool = N::DROPS;

    #[inline]
    fn split(self) -> N::Sections {
        N::split(*self)
    }

    #[inline]
    fn split_into(self, parts: &mut Option<N::Sections>) {
        N::split_into(*self, parts);
    }
}
