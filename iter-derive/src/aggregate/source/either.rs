//! One of several sources: the variants of an enum.

use core::iter::{self, FusedIterator};

pub enum Either<A, B> {
    Left(A),
    Right(B),
}

/// A source, or nothing for the variants that yield nothing.
pub struct Optional<S>(pub Option<S>);

impl<A: IntoIterator, B: IntoIterator<Item = A::Item>> IntoIterator for Either<A, B> {
    type Item = A::Item;
    type IntoIter = EitherIter<A::IntoIter, B::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        match self {
            Self::Left(source) => EitherIter::Left(source.into_iter()),
            Self::Right(source) => EitherIter::Right(source.into_iter()),
        }
    }
}

impl<S: IntoIterator> IntoIterator for Optional<S> {
    type Item = S::Item;
    type IntoIter = OptionalIter<S::IntoIter, S::Item>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        OptionalIter::new(self.0.map(S::into_iter))
    }
}

#[derive(Clone)]
pub enum EitherIter<A, B> {
    Left(A),
    Right(B),
}

pub type OptionalIter<I, T> = EitherIter<I, iter::Empty<T>>;

impl<I, T> OptionalIter<I, T> {
    #[inline]
    pub(crate) fn new(iter: Option<I>) -> Self {
        iter.map_or(Self::Right(iter::empty()), Self::Left)
    }
}

macro_rules! either {
    ($value:expr, $iter:ident => $body:expr) => {
        match $value {
            EitherIter::Left($iter) => $body,
            EitherIter::Right($iter) => $body,
        }
    };
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for EitherIter<A, B> {
    type Item = A::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        either!(self, iter => iter.next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        either!(self, iter => iter.size_hint())
    }

    #[inline]
    fn nth(&mut self, n: usize) -> Option<Self::Item> {
        either!(self, iter => iter.nth(n))
    }

    #[inline]
    fn count(self) -> usize {
        either!(self, iter => iter.count())
    }

    #[inline]
    fn last(self) -> Option<Self::Item> {
        either!(self, iter => iter.last())
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        either!(self, iter => iter.fold(acc, f))
    }

    #[inline]
    fn collect<C: FromIterator<Self::Item>>(self) -> C {
        either!(self, iter => iter.collect())
    }
}

impl<A, B> DoubleEndedIterator for EitherIter<A, B>
where
    A: DoubleEndedIterator,
    B: DoubleEndedIterator<Item = A::Item>,
{
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        either!(self, iter => iter.next_back())
    }

    #[inline]
    fn nth_back(&mut self, n: usize) -> Option<Self::Item> {
        either!(self, iter => iter.nth_back(n))
    }

    #[inline]
    fn rfold<Acc, F: FnMut(Acc, Self::Item) -> Acc>(self, acc: Acc, f: F) -> Acc {
        either!(self, iter => iter.rfold(acc, f))
    }
}

impl<A, B> ExactSizeIterator for EitherIter<A, B>
where
    A: ExactSizeIterator,
    B: ExactSizeIterator<Item = A::Item>,
{
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for EitherIter<A, B> {}
