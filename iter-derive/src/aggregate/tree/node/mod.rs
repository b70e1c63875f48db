//! What the derive says about a recursive type.

pub mod open;
mod owned;

use crate::aggregate::mode::Shared;

/// How a node comes apart in the mode `M`. Implemented for `&N`, `&mut N` and `N`.
///
/// The impls put no bounds on the parts: on a recursive type, such bounds overflow the trait
/// solver. The engines ask for what they need instead.
pub trait Split<M>: Sized {
    /// The left link, the source of the items, and the other links. All three are fused.
    type Sections;

    /// What in-order means for this type: `LeftFirst`, `Alternating` or `Unplaced`.
    type Inorder;

    /// How many frames a walk keeps inside its iterator, as an `Inline`. The size of a frame is no
    /// type, so the derive estimates it.
    type Room;

    /// Whether no node has more than one item.
    const ONE_ITEM: bool;

    /// Whether `split` ends by dropping something of the user's, which may panic.
    const DROPS: bool = false;

    fn split(self) -> Self::Sections;

    /// As `split`. Rust would leak the value that a function returns if such a drop panics.
    #[inline]
    fn split_into(self, parts: &mut Option<Self::Sections>) {
        *parts = Some(self.split());
    }
}

/// The source of a node's items, in a form that is quick to type-check.
pub type ItemsOf<H> = <<H as Split<Shared>>::Sections as Middle>::Type;

pub trait Middle {
    type Type;
}

impl<A, B, C> Middle for (A, B, C) {
    type Type = B;
}

/// The items of a node type that has no item field. Not a source, so only `nodes` views exist.
pub struct NoItems;

/// Tells whether `T` itself implements `Drop`: the inherent constant hides that of [`NoDrop`].
pub struct DropOf<T: ?Sized>(T);

#[expect(drop_bounds, reason = "the question is about the impl, not about the fields")]
impl<T: Drop + ?Sized> DropOf<T> {
    pub const EXISTS: bool = true;
}

pub trait NoDrop {
    const EXISTS: bool = false;
}

impl<T: ?Sized> NoDrop for DropOf<T> {}
