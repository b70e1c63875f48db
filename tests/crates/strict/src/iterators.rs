//! Iterator structs of the user's own, over private types.

use std::ops::Range;
use std::{slice, vec};

use iter_derive::Iterator;

#[derive(Debug, Iterator)]
struct Private(Range<u8>);

/// A private field type, whose item rustdoc shows.
#[derive(Debug, Iterator)]
pub struct Ticks(Private);

/// One of two.
#[derive(Debug, Iterator)]
pub enum Choice<L, R> {
    /// The first.
    Left(L),
    /// The second.
    Right(R),
    /// Nothing.
    Neither,
}

/// Every key.
#[derive(Debug, Iterator)]
#[iterate(order = "reverse", with(mut sum), filter = |n| **n > 0, yields = (u8, &'a u8))]
#[iterate(map = |n| { *sum += n; (*sum, n) })]
pub struct Sums<'a> {
    inner: slice::Iter<'a, u8>,
    sum: u8,
    #[iterate(len)]
    left: usize,
}

/// Stays whole.
#[derive(Debug, Iterator)]
#[iterate(in_place, filter_map = Into::into, yields = T)]
pub struct Present<T>(vec::IntoIter<Option<T>>);

macro_rules! doubled {
    ($name:ident, $ty:ty) => {
        /// From a macro.
        #[derive(Debug, Iterator)]
        #[iterate(with(by), map = |n| n * by, yields = $ty)]
        pub struct $name {
            inner: Range<$ty>,
            by: $ty,
        }
    };
}

doubled!(Scaled, u16);

/// It has bounds beside its parameter, and more for the impls.
#[derive(Iterator, Debug)]
#[iterate(where(T: PartialEq), with(banned), filter = |it| *it != banned)]
pub struct Allowed<'a, T: Copy> {
    all: slice::Iter<'a, T>,
    banned: T,
}

/// The same for a view.
#[derive(iter_derive::Aggregate, Debug)]
#[iterate(name = "sorted", where(T: Ord), sort_by_key = |it| it, without(Clone))]
#[iterate(name = "picked", args(ids: &[u8]), root = ids)]
#[iterate(name = "halves", next = |id, _| id.checked_div(2), prune = |id, _| *id == 0)]
pub struct Bag<'a, T: Copy>(std::collections::VecDeque<&'a T>);
