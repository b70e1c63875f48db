//! A source after a view's `map` or `filter_map`, or a `select` that may not match.

use core::iter::FusedIterator;

use super::Reverse;
use crate::aggregate::closure::project::{PartialProjection, Projection};
use crate::aggregate::convert::Convert;

/// The source `S` after a `map`. std's adapter does the work, since it reaches specializations that are closed
/// to this crate.
pub struct Mapped<S, P>(pub S, pub P);

impl<S: IntoIterator, P: Projection<S::Item>> IntoIterator for Mapped<S, P> {
    type Item = P::Out;
    type IntoIter = MappedIter<S::IntoIter, P>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        MappedIter { iter: self.0.into_iter(), closure: self.1 }
    }
}

#[derive(Clone)]
pub struct MappedIter<I, P> {
    iter: I,
    closure: P,
}

impl<I: Iterator, P: Projection<I::Item>> Iterator for MappedIter<I, P> {
    type Item = P::Out;

    #[inline]
    fn next(&mut self) -> Option<P::Out> {
        self.iter.next().map(|item| self.closure.project(item))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.iter.size_hint()
    }

    #[inline]
    fn fold<Acc, G: FnMut(Acc, P::Out) -> Acc>(self, acc: Acc, f: G) -> Acc {
        let Self { iter, mut closure } = self;
        iter.map(move |item| closure.project(item)).fold(acc, f)
    }

    #[inline]
    fn collect<C: FromIterator<P::Out>>(self) -> C {
        let Self { iter, mut closure } = self;
        iter.map(move |item| closure.project(item)).collect()
    }
}

impl<I: DoubleEndedIterator, P: Projection<I::Item>> DoubleEndedIterator for MappedIter<I, P> {
    #[inline]
    fn next_back(&mut self) -> Option<P::Out> {
        self.iter.by_ref().map(|item| self.closure.project(item)).next_back()
    }

    #[inline]
    fn rfold<Acc, G: FnMut(Acc, P::Out) -> Acc>(self, acc: Acc, f: G) -> Acc {
        let Self { iter, mut closure } = self;
        iter.map(move |item| closure.project(item)).rfold(acc, f)
    }
}

impl<I: FusedIterator, P: Projection<I::Item>> FusedIterator for MappedIter<I, P> {}

/// The same after a projection that leaves some items out.
pub struct FilterMapped<S, P>(pub S, pub P);

impl<S: IntoIterator, P: PartialProjection<S::Item>> IntoIterator for FilterMapped<S, P> {
    type Item = P::Out;
    type IntoIter = FilterMappedIter<S::IntoIter, P>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        FilterMappedIter { iter: self.0.into_iter(), closure: self.1 }
    }
}

#[derive(Clone)]
pub struct FilterMappedIter<I, P> {
    iter: I,
    closure: P,
}

impl<I: Iterator, P: PartialProjection<I::Item>> Iterator for FilterMappedIter<I, P> {
    type Item = P::Out;

    #[inline]
    fn next(&mut self) -> Option<P::Out> {
        // A slice has a `find_map` of its own, which an adapter around a `&mut` to it would not reach.
        self.iter.find_map(|item| self.closure.try_project(item))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.iter.size_hint().1)
    }

    #[inline]
    fn fold<Acc, G: FnMut(Acc, P::Out) -> Acc>(self, acc: Acc, f: G) -> Acc {
        let Self { iter, mut closure } = self;
        iter.filter_map(move |item| closure.try_project(item)).fold(acc, f)
    }

    #[inline]
    fn collect<C: FromIterator<P::Out>>(self) -> C {
        let Self { iter, mut closure } = self;
        iter.filter_map(move |item| closure.try_project(item)).collect()
    }
}

impl<I: DoubleEndedIterator, P: PartialProjection<I::Item>> DoubleEndedIterator
    for FilterMappedIter<I, P>
{
    #[inline]
    fn next_back(&mut self) -> Option<P::Out> {
        self.iter.by_ref().filter_map(|item| self.closure.try_project(item)).next_back()
    }

    #[inline]
    fn rfold<Acc, G: FnMut(Acc, P::Out) -> Acc>(self, acc: Acc, f: G) -> Acc {
        let Self { iter, mut closure } = self;
        iter.filter_map(move |item| closure.try_project(item)).rfold(acc, f)
    }
}

impl<I: FusedIterator, P: PartialProjection<I::Item>> FusedIterator for FilterMappedIter<I, P> {}

impl<I: ExactSizeIterator, P: Projection<I::Item>> ExactSizeIterator for MappedIter<I, P> {}

/// Turns a collection round, for a `flatten` in a walk that runs backwards.
pub struct Backwards;

impl<S> Convert<S> for Backwards {
    type Out = Reverse<S>;

    #[inline]
    fn apply(source: S) -> Self::Out {
        Reverse(source)
    }
}

/// Gives each element of a collection the depth or the id that stands before the whole.
pub struct Spread;

#[derive(Clone)]
pub struct Label<D>(D);

impl<D, S> Convert<(D, S)> for Spread {
    type Out = Mapped<S, Label<D>>;

    #[inline]
    fn apply((label, source): (D, S)) -> Self::Out {
        Mapped(source, Label(label))
    }
}

impl<D: Clone, T> Projection<T> for Label<D> {
    type Out = (D, T);

    #[inline]
    fn project(&mut self, item: T) -> (D, T) {
        (self.0.clone(), item)
    }
}
