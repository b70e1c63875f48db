//! The traits of std that the derives implement for an iterator.

use super::forward::End;

#[derive(Clone, Copy, PartialEq)]
pub enum Trait {
    Iterator,
    DoubleEnded,
    ExactSize,
    Fused,
    Clone,
    Debug,
}

impl Trait {
    /// Those that rest on `Iterator`.
    pub const BEYOND_ITERATOR: [Self; 3] = [Self::DoubleEnded, Self::ExactSize, Self::Fused];

    pub fn name(self) -> &'static str {
        match self {
            Self::Iterator => "Iterator",
            Self::DoubleEnded => "DoubleEndedIterator",
            Self::ExactSize => "ExactSizeIterator",
            Self::Fused => "FusedIterator",
            Self::Clone => "Clone",
            Self::Debug => "Debug",
        }
    }

    /// The end from which its methods take items, if it has such methods.
    pub fn end(self) -> Option<End> {
        match self {
            Self::Iterator => Some(End::Front),
            Self::DoubleEnded => Some(End::Back),
            _ => None,
        }
    }
}
