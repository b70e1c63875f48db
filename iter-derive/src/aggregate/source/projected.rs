//! A source after a view's `map` or `filter_map`, or a `select` that may not match.

use core::iter::FusedIterator;

use super::Reverse;
use super::convert::Convert;
use crate::aggregate::closure::project::{Projection, Sieve};

/// std's adapter does the work, since it reaches specializations that are closed to this crate.
macro_rules! adapter {
    ($source:ident, $iter:ident, $bound:ident::$call:ident, $adapt:ident, |$hint:ident| $size:expr, |$inner:ident, $step:ident| $next:expr) => {
        pub struct $source<S, P>(pub S, pub P);

        impl<S: IntoIterator, P: $bound<S::Item>> IntoIterator for $source<S, P> {
            type Item = P::Out;
            type IntoIter = $iter<S::IntoIter, P>;

            #[inline]
            fn into_iter(self) -> Self::IntoIter {
                $iter { iter: self.0.into_iter(), closure: self.1 }
            }
        }

        #[derive(Clone)]
        pub struct $iter<I, P> {
            iter: I,
            closure: P,
        }

        impl<I: Iterator, P: $bound<I::Item>> Iterator for $iter<I, P> {
            type Item = P::Out;

            #[inline]
            fn next(&mut self) -> Option<P::Out> {
                let ($inner, $step) = (&mut self.iter, |item| self.closure.$call(item));
                $next
            }

            #[inline]
            fn size_hint(&self) -> (usize, Option<usize>) {
                let $hint = self.iter.size_hint();
                $size
            }

            #[inline]
            fn fold<Acc, G: FnMut(Acc, P::Out) -> Acc>(self, acc: Acc, f: G) -> Acc {
                let Self { iter, mut closure } = self;
                iter.$adapt(move |item| closure.$call(item)).fold(acc, f)
            }

            #[inline]
            fn collect<C: FromIterator<P::Out>>(self) -> C {
                let Self { iter, mut closure } = self;
                iter.$adapt(move |item| closure.$call(item)).collect()
            }
        }

        impl<I: DoubleEndedIterator, P: $bound<I::Item>> DoubleEndedIterator for $iter<I, P> {
            #[inline]
            fn next_back(&mut self) -> Option<P::Out> {
                self.iter.by_ref().$adapt(|item| self.closure.$call(item)).next_back()
            }

            #[inline]
            fn rfold<Acc, G: FnMut(Acc, P::Out) -> Acc>(self, acc: Acc, f: G) -> Acc {
                let Self { iter, mut closure } = self;
                iter.$adapt(move |item| closure.$call(item)).rfold(acc, f)
            }
        }

        impl<I: FusedIterator, P: $bound<I::Item>> FusedIterator for $iter<I, P> {}
    };
}

adapter!(Mapped, MappedIter, Projection::project, map, |hint| hint, |iter, step| iter
    .next()
    .map(step));
// A slice has a `find_map` of its own, which an adapter around a `&mut` to it would not reach.
adapter!(Sifted, SiftedIter, Sieve::sift, filter_map, |hint| (0, hint.1), |iter, step| iter
    .find_map(step));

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
