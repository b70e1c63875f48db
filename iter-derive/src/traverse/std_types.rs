//! std's pointers, collections and other wrappers, which are entered without a mark.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::rc::Rc;
use alloc::vec::Vec;
use core::cmp::Reverse;
use core::num::{Saturating, Wrapping};
use core::ops::{Bound, Deref, DerefMut, Range, RangeFrom, RangeInclusive, RangeTo};
use core::pin::Pin;

use super::field::Enter;
use super::handle::Query;
use super::key::{Key, Pointer};
use super::plain::Plain;
use super::rest::{StdElements, Unique};
use super::sink::{Reader, Writer};
use super::tag::Transparent;
use super::{Traverse, TraverseMut};

/// The types after `holds` decide whether there is anything to find. Only then does the body run.
macro_rules! read {
    (
        impl[$($generics:tt)*] $ty:ty, holds [$($held:ty),*], |$this:pat_param, $sink:ident| $body:expr
        $(; $($more:item)*)?
    ) => {
        #[diagnostic::do_not_recommend]
        impl<'s, $($generics)*> Traverse<'s> for $ty {
            type __Tag = Transparent;

            #[inline]
            fn __parts<'a, S: Reader<'a, 's>>($this: &'a Self, $sink: &mut S) where 's: 'a {
                if !Self::__lacks::<S::Query>() {
                    $body
                }
            }

            #[inline]
            fn __lacks<Q: Query<'s>>() -> bool {
                true $(&& <$held as Traverse<'s>>::__lacks::<Q>())*
            }

            $($($more)*)?
        }
    };
}

macro_rules! write {
    (impl[$($generics:tt)*] $ty:ty, holds [$($held:ty),*], |$this:pat_param, $sink:pat_param| $body:expr) => {
        #[diagnostic::do_not_recommend]
        impl<'s, $($generics)*> TraverseMut<'s> for $ty {
            type __TagMut = Transparent;

            #[inline]
            fn __parts_mut<'a, S: Writer<'a, 's>>($this: &'a mut Self, $sink: &mut S) {
                if !Self::__lacks_mut::<S::Query>() {
                    $body
                }
            }

            #[inline]
            fn __lacks_mut<Q: Query<'s>>() -> bool {
                true $(&& <$held as TraverseMut<'s>>::__lacks_mut::<Q>())*
            }
        }
    };
}

/// For what `walk_mut` leaves as it is.
macro_rules! unchanged {
    ($(impl[$($generics:tt)*] $ty:ty;)*) => {$(
        write!(impl[$($generics)*] $ty, holds [], |_, _| {});
    )*};
}

/// Does `$enter` unless the sink wants to stop at `$this`.
macro_rules! gate {
    ($this:ident, $sink:ident, $enter:expr) => {
        if $sink.may_enter() { $enter } else { $sink.later($this) }
    };
}

macro_rules! pointers {
    ($($ty:ty $(, $kind:ident)?;)*) => {$(
        read! {
            impl[X: Traverse<'s> + ?Sized] $ty, holds [X], |this, sink| gate!(this, sink, X::__visit(this, sink));
            $(
                #[inline]
                fn __key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
                    X::__pointer_key(Pointer::$kind(this)).or_else(|| X::__key(this))
                }
            )?

            #[inline]
            fn __first_key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
                X::__first_key(this)
            }
        }
    )*};
}

pointers!(&X, Ref; &mut X; Box<X>, Box; Rc<X>, Rc;);
#[cfg(target_has_atomic = "ptr")]
pointers!(alloc::sync::Arc<X>, Arc;);
read! {
    impl[X: Traverse<'s> + ToOwned + ?Sized] Cow<'_, X>, holds [X], |this, sink| gate!(this, sink, X::__visit(this, sink));

    #[inline]
    fn __key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
        X::__cow_key(this).or_else(|| X::__key(this))
    }
}
read!(impl[P: Deref<Target: Traverse<'s>>] Pin<P>, holds [P::Target], |this, sink| {
    gate!(this, sink, P::Target::__visit(this, sink))
});

write!(impl[X: TraverseMut<'s> + ?Sized] &mut X, holds [X], |this, sink| gate!(this, sink, X::__visit_mut(this, sink)));
write!(impl[X: TraverseMut<'s> + ?Sized] Box<X>, holds [X], |this, sink| gate!(this, sink, X::__visit_mut(this, sink)));
write!(impl[P: DerefMut<Target: TraverseMut<'s> + Unpin>] Pin<P>, holds [P::Target], |this, sink| {
    gate!(this, sink, P::Target::__visit_mut(this, sink))
});
write!(impl[X: TraverseMut<'s> + ToOwned<Owned: TraverseMut<'s>> + ?Sized] Cow<'_, X>, holds [X], |this, sink| {
    gate!(this, sink, X::Owned::__visit_mut(this.to_mut(), sink))
});
unchanged! {
    impl[X: Plain + ?Sized] &X;
    impl[X: Plain + ?Sized] Rc<X>;
}
#[cfg(target_has_atomic = "ptr")]
unchanged!(impl[X: Plain + ?Sized] alloc::sync::Arc<X>;);

macro_rules! read_collections {
    ($(impl[$($more:ident),*] $ty:ty, holds [$($held:ident),*];)*) => {$(
        read!(impl[$($held: Traverse<'s>,)* $($more),*] $ty, holds [$($held),*], |this, sink| {
            if !this.is_empty() {
                gate!(this, sink, sink.run(StdElements::new(this, this.iter())));
            }
        });
    )*};
}

macro_rules! write_collections {
    ($(impl[$($more:ident),*] $ty:ty;)*) => {$(
        write!(impl[X: TraverseMut<'s>, $($more),*] $ty, holds [X], |this, sink| {
            if !this.is_empty() {
                gate!(this, sink, sink.run(StdElements::new(Unique, this.iter_mut())));
            }
        });
    )*};
}

read_collections! {
    impl[] Vec<X>, holds [X];
    impl[] VecDeque<X>, holds [X];
    impl[] LinkedList<X>, holds [X];
    impl[] BTreeSet<X>, holds [X];
    impl[] BinaryHeap<X>, holds [X];
    impl[] BTreeMap<K, X>, holds [K, X];
}
write_collections! {
    impl[] Vec<X>;
    impl[] VecDeque<X>;
    impl[] LinkedList<X>;
    impl[K] BTreeMap<K, X>;
}
unchanged! {
    impl[X] BTreeSet<X>;
    impl[X] BinaryHeap<X>;
}

#[cfg(feature = "std")]
const _: () = {
    use std::collections::{HashMap, HashSet};

    read_collections! {
        impl[H] HashSet<X, H>, holds [X];
        impl[H] HashMap<K, X, H>, holds [K, X];
    }
    write_collections!(impl[K, H] HashMap<K, X, H>;);
    unchanged!(impl[X, H] HashSet<X, H>;);
};

// These stand inside their owner, so a recursion through them passes a pointer too.
read!(impl[X: Traverse<'s>] [X], holds [X], |this, sink| sink.run(StdElements::new(this, this.iter())));
write!(impl[X: TraverseMut<'s>] [X], holds [X], |this, sink| sink.run(StdElements::new(Unique, this.iter_mut())));
read!(impl[X: Traverse<'s>, const N: usize] [X; N], holds [X], |this, sink| <[X]>::__parts(this, sink));
write!(impl[X: TraverseMut<'s>, const N: usize] [X; N], holds [X], |this, sink| <[X]>::__parts_mut(this, sink));

/// Types that a pattern takes apart.
macro_rules! patterns {
    ($($ty:ty, holds [$($held:ident),*]: $($pattern:pat => [$($part:ident $(: $name:literal)?),*]),+;)*) => {$(
        read!(impl[$($held: Traverse<'s>),*] $ty, holds [$($held),*], |this, sink| match this {
            $($pattern => { $(patterns!(@read $part, sink $(, $name)?);)* })+
        });
        write!(impl[$($held: TraverseMut<'s>),*] $ty, holds [$($held),*], |this, sink| match this {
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

read!(impl[X: Traverse<'s>] RangeInclusive<X>, holds [X], |this, sink| {
    Enter::named(this.start(), "start", sink);
    Enter::named(this.end(), "end", sink);
});
unchanged!(impl[X: Plain] RangeInclusive<X>;);

read! {
    impl[A: Traverse<'s>, B: Traverse<'s>] (A, B), holds [A, B], |(first, second), sink| {
        A::__visit(first, sink);
        B::__visit(second, sink);
    };

    #[inline]
    fn __first_key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
        A::__key(&this.0)
    }
}
write!(impl[A: TraverseMut<'s>, B: TraverseMut<'s>] (A, B), holds [A, B], |(first, second), sink| {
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
