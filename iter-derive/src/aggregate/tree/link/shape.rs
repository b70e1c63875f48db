//! What is known about a link in every mode.

use core::marker::PhantomData;

use crate::aggregate::source::chain::Chain;
use crate::aggregate::source::either::{Either, Optional};
use crate::{Link, via};

/// Stands for any number above two.
pub const MANY: usize = 3;

pub const fn sum(a: usize, b: usize) -> usize {
    if a + b < MANY { a + b } else { MANY }
}

pub const fn max(a: usize, b: usize) -> usize {
    if a < b { b } else { a }
}

pub trait Shape {
    /// The type of the nodes at the end of the link.
    type Node;

    /// How many nodes the link can hold: 0, 1, 2 or `MANY`.
    const MOST: usize;
}

pub type NodeOf<L> = <<L as Link>::Via as Shape>::Node;

/// A node: the end of every link.
pub struct Itself<N>(PhantomData<N>);

/// An `Option`.
pub struct Maybe<L>(PhantomData<L>);

/// One of std's collections, whose iterators are fused and know their size.
pub struct Elements<L>(PhantomData<L>);

/// One of std's maps.
pub struct Values<L>(PhantomData<L>);

/// What has the shape `V` once the conversion `F` is applied.
pub struct Converted<F, V>(PhantomData<(F, V)>);

/// A link with nothing around it.
pub struct Just<L: ?Sized>(PhantomData<L>);

/// A `RefCell`, which only the `cloned` engine can enter.
pub struct Cell<L>(PhantomData<L>);

/// A derived type that has only `root` fields. `S` combines their shapes as sources combine.
pub struct Rooted<S>(PhantomData<S>);

macro_rules! shapes {
    ($(impl[$($generics:tt)*] $shape:ty => $node:ty, $most:expr;)*) => {$(
        impl<$($generics)*> Shape for $shape {
            type Node = $node;
            const MOST: usize = $most;
        }
    )*};
}

shapes! {
    impl[N] Itself<N> => N, 1;
    impl[L: Link] Maybe<L> => NodeOf<L>, L::Via::MOST;
    impl[L: Link] Cell<L> => NodeOf<L>, L::Via::MOST;
    impl[L: Link + ?Sized] via::Pointer<L> => NodeOf<L>, L::Via::MOST;
    impl[L: Link] via::Elements<L> => NodeOf<L>, MANY;
    impl[L: Link] via::Values<L> => NodeOf<L>, MANY;
    impl[L: Link] Elements<L> => NodeOf<L>, MANY;
    impl[L: Link] Values<L> => NodeOf<L>, MANY;
    impl[L: Link + ?Sized] Just<L> => NodeOf<L>, L::Via::MOST;
    impl[F, V: Shape] Converted<F, V> => V::Node, V::MOST;

    impl[S: Shape] Rooted<S> => S::Node, S::MOST;
    impl[S: Shape] Optional<S> => S::Node, S::MOST;
    impl[A: Shape, B: Shape] Chain<A, B> => A::Node, sum(A::MOST, B::MOST);
    impl[A: Shape, B: Shape] Either<A, B> => A::Node, max(A::MOST, B::MOST);
}

/// Whether two links, whose spelling does not tell, each hold at most one node.
pub const fn both_single<A: Shape, B: Shape>() -> bool {
    A::MOST <= 1 && B::MOST <= 1
}
