//! The orders, as the sequence in which a node's parts are read.

use super::node::Side;
use crate::aggregate::tree::order::depth::{Depth, WithDepth};
use crate::aggregate::tree::order::interleave::Alternating;
use crate::aggregate::tree::order::leaves::Leaves;
use crate::aggregate::tree::order::{Inorder, LeftFirst, Postorder, Preorder};

#[derive(Clone, Copy)]
pub enum Part {
    Items,
    Links(Side),
    /// All children and items, in turns.
    Interleaved,
}

const LEFT: Part = Part::Links(Side::Left);
const REST: Part = Part::Links(Side::Rest);

/// An order over a node type whose own in-order is `Own`.
pub trait Order<Own> {
    const PARTS: &[Part];
    const HAS_LEAVES_ONLY: bool = false;
    /// [`InPlace`] or [`ByLevel`].
    type Children: Placing;
    type Depth: Depth;
}

/// Where children wait.
pub trait Placing {
    const IS_LAST: bool;
}

/// Where their link stands among the parts of their parent.
pub struct InPlace;

/// After all else. It is also the name of that order.
pub struct ByLevel;

impl Placing for InPlace {
    const IS_LAST: bool = false;
}

impl Placing for ByLevel {
    const IS_LAST: bool = true;
}

macro_rules! orders {
    ($($order:ty: $parts:expr, $children:ty;)*) => {$(
        impl<Own> Order<Own> for $order {
            const PARTS: &[Part] = &$parts;
            type Children = $children;
            type Depth = ();
        }
    )*};
}

orders! {
    Preorder: [Part::Items, LEFT, REST], InPlace;
    LeftFirst: [LEFT, Part::Items, REST], InPlace;
    Postorder: [LEFT, REST, Part::Items], InPlace;
    Alternating: [Part::Interleaved], InPlace;
    ByLevel: [Part::Items, LEFT, REST], ByLevel;
}

impl<Own: Order<Own>> Order<Own> for Inorder {
    const PARTS: &[Part] = Own::PARTS;
    type Children = Own::Children;
    type Depth = ();
}

impl<Own, K: Order<Own>> Order<Own> for Leaves<K> {
    const PARTS: &[Part] = K::PARTS;
    const HAS_LEAVES_ONLY: bool = true;
    type Children = K::Children;
    type Depth = K::Depth;
}

impl<Own, K: Order<Own>> Order<Own> for WithDepth<K> {
    const PARTS: &[Part] = K::PARTS;
    const HAS_LEAVES_ONLY: bool = K::HAS_LEAVES_ONLY;
    type Children = K::Children;
    type Depth = usize;
}
