//! std's collections and wrappers, which are entered without a mark.

use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::num::{Saturating, Wrapping};
use core::ops::{Bound, Range, RangeFrom, RangeInclusive, RangeTo};

use super::plain::Plain;
use crate::traverse::contents::Contents;
use crate::traverse::enter::field::Enter;
use crate::traverse::sink::key::Key;
use crate::traverse::sink::rest::{Cloning, Directly, Elements, Unique};
use crate::traverse::{Traverse, TraverseMut};

read_collections! {
    impl[X: Traverse<'s>] Vec<X>, holds [X];
    impl[X: Traverse<'s>] VecDeque<X>, holds [X];
    impl[X: Traverse<'s>] LinkedList<X>, holds [X];
    impl[X: Traverse<'s>] BTreeSet<X>, holds [X];
    impl[X: Traverse<'s>] BinaryHeap<X>, holds [X];
    impl[K: Traverse<'s>, X: Traverse<'s>] BTreeMap<K, X>, holds [K, X];
}
write_collections! {
    impl[X: TraverseMut<'s>] Vec<X>, holds [X];
    impl[X: TraverseMut<'s>] VecDeque<X>, holds [X];
    impl[X: TraverseMut<'s>] LinkedList<X>, holds [X];
    impl[K, X: TraverseMut<'s>] BTreeMap<K, X>, holds [X] by K;
}
write_sets! {
    impl[X] BTreeSet<X>;
    impl[X] BinaryHeap<X>;
}

#[cfg(feature = "std")]
const _: () = {
    use std::collections::{HashMap, HashSet};

    read_collections! {
        impl[X: Traverse<'s>, H] HashSet<X, H>, holds [X];
        impl[K: Traverse<'s>, X: Traverse<'s>, H] HashMap<K, X, H>, holds [K, X];
    }
    write_collections!(impl[K, X: TraverseMut<'s>, H] HashMap<K, X, H>, holds [X] by K;);
    write_sets!(impl[X, H] HashSet<X, H>;);
};

// These stand inside their owner, so a recursion through them passes a pointer too.
traverse!(impl[X: Traverse<'s>] [X], holds [X], body |this, sink| {
    sink.run(Elements::<_, _, Directly>::new(Cloning, this.iter()));
});
traverse_mut!(impl[X: TraverseMut<'s>] [X], holds [X], body |this, sink| {
    sink.run(Elements::<_, _, Directly>::new(Unique, this.iter_mut()));
});
traverse!(impl[X: Traverse<'s>, const N: usize] [X; N], holds [X], body |this, sink| <[X]>::__parts(this, sink));
traverse_mut!(impl[X: TraverseMut<'s>, const N: usize] [X; N], holds [X], body |this, sink| <[X]>::__parts_mut(this, sink));

/// Types that a pattern takes apart.
macro_rules! patterns {
    ($($ty:ty, holds [$($held:ident),*]: $($pattern:pat => [$($part:ident $(: $name:literal)?),*]),+;)*) => {$(
        traverse!(impl[$($held: Traverse<'s>),*] $ty, holds [$($held),*], body |this, sink| match this {
            $($pattern => { $(patterns!(@read $part, sink $(, $name)?);)* })+
        });
        traverse_mut!(impl[$($held: TraverseMut<'s>),*] $ty, holds [$($held),*], body |this, sink| match this {
            $($pattern => { $(TraverseMut::__visit_mut($part, sink);)* })+
        });
    )*};
    (@read $part:ident, $sink:ident) => { Traverse::__visit($part, $sink) };
    (@read $part:ident, $sink:ident, $name:literal) => { Enter::named($part, $name, $sink) };
}

patterns! {
    Option<X>, holds [X]: Some(it) => [it], None => [];
    Result<X, E>, holds [X, E]: Ok(it) => [it], Err(it) => [it];
    Bound<X>, holds [X]: Bound::Included(it) | Bound::Excluded(it) => [it], Bound::Unbounded => [];
    Range<X>, holds [X]: Range { start, end } => [start: "start", end: "end"];
    RangeFrom<X>, holds [X]: RangeFrom { start } => [start: "start"];
    RangeTo<X>, holds [X]: RangeTo { end } => [end: "end"];
    Reverse<X>, holds [X]: Reverse(it) => [it];
    Wrapping<X>, holds [X]: Wrapping(it) => [it];
    Saturating<X>, holds [X]: Saturating(it) => [it];
}

traverse!(impl[X: Traverse<'s>] RangeInclusive<X>, holds [X], body |this, sink| {
    Enter::named(this.start(), "start", sink);
    Enter::named(this.end(), "end", sink);
});
traverse_mut!(impl[X: Plain] RangeInclusive<X>, holds [], contents Contents::Fixed(&X::CONTENTS), body |_, _| {});

traverse! {
    impl[A: Traverse<'s>, B: Traverse<'s>] (A, B), holds [A, B], body |(first, second), sink| {
        A::__visit(first, sink);
        B::__visit(second, sink);
    };

    #[inline]
    fn __first_key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
        A::__key(&this.0)
    }
}
traverse_mut!(impl[A: TraverseMut<'s>, B: TraverseMut<'s>] (A, B), holds [A, B], body |(first, second), sink| {
    A::__visit_mut(first, sink);
    B::__visit_mut(second, sink);
});

macro_rules! tuples {
    ($(($($ty:ident $part:ident)*))*) => {
        patterns!($(($($ty,)*), holds [$($ty),*]: ($($part,)*) => [$($part),*];)*);
    };
}

tuples! {
    (A a)
    (A a B b C c)
    (A a B b C c D d)
    (A a B b C c D d E e)
    (A a B b C c D d E e G g)
    (A a B b C c D d E e G g H h)
    (A a B b C c D d E e G g H h I i)
    (A a B b C c D d E e G g H h I i J j)
    (A a B b C c D d E e G g H h I i J j K k)
    (A a B b C c D d E e G g H h I i J j K k L l)
    (A a B b C c D d E e G g H h I i J j K k L l M m)
}
