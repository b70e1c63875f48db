//! Where a value is.

use alloc::vec::Vec;
use core::convert::Infallible;
use core::fmt;

use crate::traverse::sink::step::Step;

/// Marks a [`Walk`](super::Walk) that keeps its path, with keys of type `K`.
pub struct WithPath<'a, K>(pub(super) Vec<Step<'a, K>>);

impl<K> fmt::Debug for WithPath<'_, K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("WithPath").finish_non_exhaustive()
    }
}

/// A path, or `()` for none, whose parts then take no room.
#[doc(hidden)]
pub trait Trail<'a>: 'a {
    type Key: 'a;
    type Step: Copy;
    type Length: Copy + Default;
    const EXISTS: bool;

    fn new() -> Self;
    fn copy(&self) -> Self;
    fn keep(step: Step<'a, Self::Key>) -> Option<Self::Step>;
    fn store(length: usize) -> Self::Length;
    fn load(length: Self::Length) -> usize;

    /// Cuts the path to `length`, and goes on by `step`.
    fn go(&mut self, length: usize, step: Option<Self::Step>);
}

impl<'a> Trail<'a> for () {
    type Key = ();
    type Step = Infallible;
    type Length = ();
    const EXISTS: bool = false;

    #[inline]
    fn new() {}

    fn copy(&self) {}

    fn keep(_: Step<'a, ()>) -> Option<Infallible> {
        None
    }

    #[inline]
    fn store(_: usize) {}

    #[inline]
    fn load((): ()) -> usize {
        0
    }

    #[inline]
    fn go(&mut self, _: usize, _: Option<Infallible>) {}
}

impl<'a, K> Trail<'a> for WithPath<'a, K> {
    type Key = K;
    type Step = Step<'a, K>;
    type Length = usize;
    const EXISTS: bool = true;

    #[inline]
    fn new() -> Self {
        Self(Vec::new())
    }

    fn copy(&self) -> Self {
        Self(self.0.clone())
    }

    #[inline]
    fn keep(step: Self::Step) -> Option<Self::Step> {
        Some(step)
    }

    #[inline]
    fn store(length: usize) -> usize {
        length
    }

    #[inline]
    fn load(length: usize) -> usize {
        length
    }

    #[inline]
    fn go(&mut self, length: usize, step: Option<Self::Step>) {
        self.0.truncate(length);
        self.0.extend(step);
    }
}
