//! Finds derived types where `walk_mut` passes them by: in sets, heaps and the keys of maps.

use alloc::borrow::{Cow, ToOwned};
use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
use alloc::{boxed::Box, rc::Rc, vec::Vec};
use core::cmp::Reverse;
use core::ops::{Bound, Range};

use crate::check::doubt::Doubt;

/// What a type holds, short of entering a derived one. A question about any other type has no answer.
pub trait Census {
    type Finds: Finding;
}

/// `()` for nothing, a [`DerivedType`], or one [`InKeys`].
pub trait Finding {
    /// The graver of the two.
    type Or<Other: Finding>: Finding;
    type AsKey: Finding;
    type AtLeastDerived: Finding;
}

pub struct DerivedType;
pub struct InKeys;

macro_rules! findings {
    ($($finding:ty: $or:ty, $as_key:ty, $at_least:ty;)*) => {$(
        impl Finding for $finding {
            type Or<Other: Finding> = $or;
            type AsKey = $as_key;
            type AtLeastDerived = $at_least;
        }
    )*};
}

findings! {
    (): Other, (), DerivedType;
    DerivedType: Other::AtLeastDerived, InKeys, DerivedType;
    InKeys: InKeys, InKeys, InKeys;
}

impl<T: Census<Finds = InKeys> + ?Sized> Doubt<T> {
    #[deprecated = "a derived type or a `leaf` stands in a set, a heap or the keys of a map here, where `walk_mut` passes it by, so a rewrite leaves it stale: rebuild the collection yourself, and mark the field `#[traverse(read_only(keys))]`, or `read_only` to leave all of it to `walk`"]
    pub fn fixed_keys() {}
}

/// A `K` that cannot be changed.
pub struct AsKey<K>(K);

/// The keys of a collection alone, for when its values have no answer.
pub struct KeysOf<C: ?Sized>(C);

/// The same for a reference `H` to another crate's map.
pub struct EntriesOf<H>(H);

// The derive sees by itself that a `leaf` is in a set, and then asks about this.
impl Census for InKeys {
    type Finds = Self;
}

impl<K: Census> Census for AsKey<K> {
    type Finds = <K::Finds as Finding>::AsKey;
}

impl<A: Census, B: Census> Census for (A, B) {
    type Finds = <A::Finds as Finding>::Or<B::Finds>;
}

impl<'k, H: IntoIterator<Item = (&'k K, V)>, K: Census + 'k, V> Census for EntriesOf<H> {
    type Finds = <AsKey<K> as Census>::Finds;
}

/// Each row gives a type that holds the same.
macro_rules! census {
    ($(impl[$($generics:tt)*] $ty:ty => $same:ty;)*) => {$(
        impl<$($generics)*> $crate::traverse::types::census::Census for $ty
        where
            $same: $crate::traverse::types::census::Census,
        {
            type Finds = <$same as $crate::traverse::types::census::Census>::Finds;
        }
    )*};
}

/// For collections with keys of type `K`, and these values.
macro_rules! census_by_key {
    ($(impl[$($generics:tt)*] $ty:ty => $value:ty;)*) => {
        census!($(
            impl[$($generics)*] $ty => ($crate::traverse::types::census::AsKey<K>, $value);
            impl[$($generics)*] $crate::traverse::types::census::KeysOf<$ty> => $crate::traverse::types::census::AsKey<K>;
        )*);
    };
}

census! {
    impl[X: ?Sized] &X => X;
    impl[X: ?Sized] &mut X => X;
    impl[X: ?Sized] Box<X> => X;
    impl[X: ?Sized] Rc<X> => X;
    impl[X: ToOwned + ?Sized] Cow<'_, X> => X;
    impl[X] [X] => X;
    impl[X, const N: usize] [X; N] => X;
    impl[X] Vec<X> => X;
    impl[X] VecDeque<X> => X;
    impl[X] LinkedList<X> => X;
    impl[X] Option<X> => X;
    impl[X] Reverse<X> => X;
    impl[X] Range<X> => X;
    impl[X] Bound<X> => X;
    impl[X, E] Result<X, E> => (X, E);
    impl[A] (A,) => A;
    impl[A, B, C] (A, B, C) => (A, (B, C));
    impl[A, B, C, D] (A, B, C, D) => ((A, B), (C, D));
}
#[cfg(target_has_atomic = "ptr")]
census!(impl[X: ?Sized] alloc::sync::Arc<X> => X;);

census_by_key! {
    impl[K] BTreeSet<K> => ();
    impl[K] BinaryHeap<K> => ();
    impl[K, V] BTreeMap<K, V> => V;
}
#[cfg(feature = "std")]
census_by_key! {
    impl[K, H] std::collections::HashSet<K, H> => ();
    impl[K, V, H] std::collections::HashMap<K, V, H> => V;
}
