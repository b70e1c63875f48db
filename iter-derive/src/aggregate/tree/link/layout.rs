//! What is known about a link in every mode.

use super::holder::{Holder, Unheld};
use super::kind::{Cell, Converted, Elements, Itself, Just, Maybe, Rooted, Values, Wrapped};
use super::storage::{Bare, Here, Storage};
use super::{Follow, NoLinks};
use super::{Link, via};
use crate::aggregate::source::chain::Chain;
use crate::aggregate::source::either::{Either, Optional};

/// Stands for any number above four.
pub const MANY: usize = 5;

pub const fn sum(a: usize, b: usize) -> usize {
    if a + b < MANY { a + b } else { MANY }
}

pub const fn max(a: usize, b: usize) -> usize {
    if a < b { b } else { a }
}

/// What a link is made of, as far as that is the same in every mode.
pub trait Layout {
    /// The type of the nodes at the end of the link.
    type Node;

    /// How many nodes the link can hold: up to `MANY`.
    const MOST: usize;

    /// Whether it passes through a `cloned` wrapper that implements `Drop`.
    const HAS_DROP: bool = false;

    /// Where its nodes are stored.
    type Storage: Storage;

    /// What is right around each of them.
    type Holder: Holder;
}

pub type NodeOf<L> = <<L as Link>::Via as Layout>::Node;

type Inside<S> = <<S as Layout>::Storage as Storage>::Inside;
type Behind<S> = <<S as Layout>::Storage as Storage>::Behind;
type Both<A, B> = <<A as Layout>::Storage as Storage>::And<<B as Layout>::Storage>;

pub trait Wrapper {
    const HAS_DROP: bool;
}

/// Each row gives the layouts inside, of which the first tells the node.
macro_rules! shapes {
    ($(impl[$($generics:tt)*] $shape:ty => [$inner:ty $(, $other:ty)?], $most:expr, $storage:ty $(, $around:ident)?;)*) => {$(
        impl<$($generics)*> Layout for $shape {
            type Node = <$inner as Layout>::Node;
            const MOST: usize = $most;
            const HAS_DROP: bool = <$inner as Layout>::HAS_DROP $(|| <$other>::HAS_DROP)?;
            type Storage = $storage;
            type Holder = shapes!(@holder <$inner as Layout>::Holder $(, $around)?);
        }
    )*};
    (@holder $inner:ty) => { $inner };
    (@holder $inner:ty, $around:ident) => { <$inner as Holder>::$around };
}

impl<N> Layout for Itself<N> {
    type Node = N;
    const MOST: usize = 1;
    type Storage = Here;
    type Holder = Unheld;
}

// Only trees gain by their boxes, as a list has no branch to mispredict.
impl<N> Layout for NoLinks<N> {
    type Node = N;
    const MOST: usize = 0;
    type Storage = Bare;
    type Holder = Unheld;
}

shapes! {
    impl[L: Link] Maybe<L> => [L::Via], L::Via::MOST, Inside<L::Via>;
    impl[L: Link] Cell<L> => [L::Via], L::Via::MOST, Bare, InCell;
    impl[L: Link + ?Sized] via::Pointer<L> => [L::Via], L::Via::MOST, Behind<L::Via>, InPointer;
    impl[L: Link] via::Elements<L> => [L::Via], MANY, Inside<L::Via>;
    impl[L: Link] via::Values<L> => [L::Via], MANY, Inside<L::Via>;
    impl[L: Link] Elements<L> => [L::Via], MANY, Inside<L::Via>;
    impl[L: Link] Values<L> => [L::Via], MANY, Inside<L::Via>;
    impl[L: Link + ?Sized] Just<L> => [L::Via], L::Via::MOST, Inside<L::Via>;
    impl[F, V: Layout] Converted<F, V> => [V], V::MOST, Inside<V>;

    impl[L: Link, M] Follow<L, M> => [L::Via], L::Via::MOST, Inside<L::Via>;
    impl[S: Layout] Rooted<S> => [S], S::MOST, Inside<S>;
    impl[S: Layout] Optional<S> => [S], S::MOST, Inside<S>;
    impl[A: Layout, B: Layout] Chain<A, B> => [A, B], sum(A::MOST, B::MOST), Both<A, B>;
    impl[A: Layout, B: Layout] Either<A, B> => [A, B], max(A::MOST, B::MOST), Both<A, B>;
}

impl<W: Wrapper + ?Sized, S: Layout> Layout for Wrapped<W, S> {
    type Node = S::Node;
    const MOST: usize = S::MOST;
    const HAS_DROP: bool = W::HAS_DROP || S::HAS_DROP;
    type Storage = Bare;
    type Holder = S::Holder;
}

/// Whether two links, whose spelling does not tell, each hold at most one node.
pub const fn both_single<A: Layout, B: Layout>() -> bool {
    A::MOST <= 1 && B::MOST <= 1
}
