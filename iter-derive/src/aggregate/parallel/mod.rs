//! The sources as rayon's parallel iterators.

mod tree;

use alloc::vec::Vec;

use rayon::iter::{self, IndexedParallelIterator, IntoParallelIterator, ParallelIterator};

use crate::aggregate::closure::Test;
use crate::aggregate::closure::project::{PartialProjection, Projection};
use crate::aggregate::convert::Convert;
use crate::aggregate::source::chain::Chain;
use crate::aggregate::source::either::{Either, Optional};
use crate::aggregate::source::filter::Filter;
use crate::aggregate::source::given::Given;
use crate::aggregate::source::map::{Map, Through};
use crate::aggregate::source::projected::{FilterMapped, Mapped};
use crate::aggregate::source::{Flatten, One, Reverse};

/// Runs a source in sequence and shares out the result, for orders that cannot be split.
pub struct Gathered<S>(pub S);

/// As [`Flatten`], where the inner collections are known to be parallel too.
pub struct FlattenBoth<S>(pub S);

/// As [`Known`](crate::aggregate::source::given::Known).
pub trait KnownParallel<S> {
    type Iter: ParallelIterator;

    fn iter(source: S) -> Self::Iter;
}

impl<P: ?Sized, S: IntoParallelIterator> KnownParallel<S> for P {
    type Iter = S::Iter;

    fn iter(source: S) -> Self::Iter {
        source.into_par_iter()
    }
}

macro_rules! parallel {
    ($(
        impl[$($generics:tt)*] $source:ty where [$($bounds:tt)*] => $iter:ty,
        |$this:ident| $body:expr;
    )*) => {$(
        impl<$($generics)*> IntoParallelIterator for $source where $($bounds)* {
            type Iter = $iter;
            type Item = <$iter as ParallelIterator>::Item;

            fn into_par_iter(self) -> Self::Iter {
                let $this = self;
                $body
            }
        }
    )*};
}

parallel! {
    impl[P: ?Sized, S] Given<P, S> where [P: KnownParallel<S>] => P::Iter, |this| P::iter(this.0);

    impl[T] One<T> where [T: Send] => rayon::option::IntoIter<T>,
        |this| Some(this.0).into_par_iter();

    impl[S] Gathered<S> where [S: IntoIterator<Item: Send>] => rayon::vec::IntoIter<S::Item>,
        |this| Vec::from_iter(this.0).into_par_iter();

    impl[S] Reverse<S> where [S: IntoParallelIterator<Iter: IndexedParallelIterator>]
        => iter::Rev<S::Iter>,
        |this| this.0.into_par_iter().rev();

    impl[S] Flatten<S> where [S: IntoParallelIterator<Item: IntoIterator<Item: Send>>]
        => iter::FlattenIter<S::Iter>,
        |this| this.0.into_par_iter().flatten_iter();

    impl[S] FlattenBoth<S> where [S: IntoParallelIterator<Item: IntoParallelIterator>]
        => iter::Flatten<S::Iter>,
        |this| this.0.into_par_iter().flatten();

    impl[H, F] Through<H, F> where [F: Convert<H, Out: IntoParallelIterator>]
        => <F::Out as IntoParallelIterator>::Iter,
        |this| F::apply(this.0).into_par_iter();

    impl[S, F] Map<S, F> where [S: IntoParallelIterator, F: Convert<S::Item, Out: Send>]
        => iter::Map<S::Iter, fn(S::Item) -> F::Out>,
        |this| this.0.into_par_iter().map(F::apply);

    impl[S, F] Filter<S, F> where [S: IntoParallelIterator, F: Test<S::Item> + Default]
        => iter::Filter<S::Iter, fn(&S::Item) -> bool>,
        |this| this.0.into_par_iter().filter(|item: &S::Item| F::default().test(item));

    impl[S, P] Mapped<S, P>
        where [S: IntoParallelIterator, P: Projection<S::Item, Out: Send> + Default]
        => iter::Map<S::Iter, fn(S::Item) -> P::Out>,
        |this| this.0.into_par_iter().map(|item| P::default().project(item));

    impl[S, P] FilterMapped<S, P> where [S: IntoParallelIterator, P: PartialProjection<S::Item, Out: Send> + Default]
        => iter::FilterMap<S::Iter, fn(S::Item) -> Option<P::Out>>,
        |this| this.0.into_par_iter().filter_map(|item| P::default().try_project(item));

    impl[A, B] Chain<A, B> where [A: IntoParallelIterator, B: IntoParallelIterator<Item = A::Item>]
        => iter::Chain<A::Iter, B::Iter>,
        |this| this.0.into_par_iter().chain(this.1);

    impl[A, B] Either<A, B> where [A: IntoParallelIterator, B: IntoParallelIterator<Item = A::Item>]
        => iter::Either<A::Iter, B::Iter>,
        |this| match this {
            Either::Left(source) => iter::Either::Left(source.into_par_iter()),
            Either::Right(source) => iter::Either::Right(source.into_par_iter()),
        };

    impl[S] Optional<S> where [S: IntoParallelIterator]
        => iter::Either<S::Iter, iter::Empty<S::Item>>,
        |this| match this.0 {
            Some(source) => iter::Either::Left(source.into_par_iter()),
            None => iter::Either::Right(iter::empty()),
        };
}
