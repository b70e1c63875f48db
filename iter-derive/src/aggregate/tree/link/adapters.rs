//! The iterators that links need besides those of std.

use core::iter;
use core::mem::ManuallyDrop;

use crate::aggregate::convert::Convert;

/// What an `Option` holds, by value or by reference.
#[inline]
pub fn contents<H: IntoIterator>(option: H) -> Option<H::Item> {
    // Nothing is left to drop, but through a recursive type that would still be a call.
    ManuallyDrop::new(option.into_iter()).next()
}

/// Flattens `Option`s without the two buffers that `Flatten` keeps.
#[derive(Clone)]
pub struct Present<I>(pub I);

impl<I: Iterator<Item: IntoIterator>> Iterator for Present<I> {
    type Item = <I::Item as IntoIterator>::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.find_map(contents)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.size_hint().1)
    }
}

impl<I: DoubleEndedIterator<Item: IntoIterator>> DoubleEndedIterator for Present<I> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.by_ref().rev().find_map(contents)
    }
}

/// Makes a collection of the user's [`Unhinted`].
pub struct IgnoreHints;

impl<H: IntoIterator> Convert<H> for IgnoreHints {
    type Out = Unhinted<H::IntoIter>;

    #[inline]
    fn apply(collection: H) -> Self::Out {
        Unhinted::new(collection)
    }
}

/// An iterator that is fused and has no size hint, since the engines rely on both.
#[derive(Clone)]
pub struct Unhinted<I>(iter::Fuse<I>);

impl<I: Iterator> Unhinted<I> {
    #[inline]
    pub fn new(collection: impl IntoIterator<IntoIter = I>) -> Self {
        Self(collection.into_iter().fuse())
    }
}

impl<I: Iterator> Iterator for Unhinted<I> {
    type Item = I::Item;

    #[inline]
    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Unhinted<I> {
    #[inline]
    fn next_back(&mut self) -> Option<I::Item> {
        self.0.next_back()
    }
}
