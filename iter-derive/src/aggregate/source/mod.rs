//! Sources: values that say how the fields of a type combine into one iterator.
//!
//! The derive nests them, as in `Filter(Reverse(Chain(&a, &b)), ..)`. Each is `IntoIterator` only
//! if its parts allow it, so a single bound on the whole source decides whether a mode exists.

pub mod chain;
pub mod concat;
pub mod counted;
pub mod either;
pub mod filter;
pub mod given;
pub mod map;
pub mod merge;
pub mod numbered;
pub mod opaque;
#[cfg(feature = "alloc")]
pub mod outliving;
pub mod projected;
pub mod skip;
#[cfg(feature = "alloc")]
pub mod sorted;

use core::{iter, option};

/// A single item.
pub struct One<T>(pub T);

impl<T> IntoIterator for One<T> {
    type Item = T;
    type IntoIter = option::IntoIter<T>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        Some(self.0).into_iter()
    }
}

/// A source whose iterator stays at its end.
pub struct Fused<S>(pub S);

impl<S: IntoIterator> IntoIterator for Fused<S> {
    type Item = S::Item;
    type IntoIter = iter::Fuse<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().fuse()
    }
}

/// A source backwards.
pub struct Reverse<S>(pub S);

impl<S: IntoIterator<IntoIter: DoubleEndedIterator>> IntoIterator for Reverse<S> {
    type Item = S::Item;
    type IntoIter = iter::Rev<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().rev()
    }
}

/// The elements of a source's elements.
pub struct Flatten<S>(pub S);

impl<S: IntoIterator<Item: IntoIterator>> IntoIterator for Flatten<S> {
    type Item = <S::Item as IntoIterator>::Item;
    type IntoIter = iter::Flatten<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().flatten()
    }
}

/// The size hint of two iterators, one after the other.
#[inline]
pub(crate) fn add_hints(
    (a_min, a_max): (usize, Option<usize>),
    (b_min, b_max): (usize, Option<usize>),
) -> (usize, Option<usize>) {
    (a_min.saturating_add(b_min), a_max.zip(b_max).and_then(|(a, b)| a.checked_add(b)))
}
