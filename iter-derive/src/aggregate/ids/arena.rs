//! The collections in which a walk finds its nodes.

use core::marker::PhantomData;
use core::ops::{Deref, Index};

use crate::aggregate::check::verdict::Never;

/// One of std's collections.
pub trait Arena {
    type Key;
    type Node;
}

/// A collection, borrowed for a walk.
pub trait Lookup: Copy {
    type Key;
    type Node;
    type Ref: Copy + Deref<Target = Self::Node>;
    /// A node that has been found. Cheaper to keep than a key, which may own memory.
    type Place: Clone;

    fn find(self, key: &Self::Key) -> Option<Self::Place>;
    fn key(place: Self::Place) -> Self::Key;
    fn node(self, place: &Self::Place) -> Self::Ref;

    /// Where a node stands, if the collection is a slice.
    #[inline]
    fn position(_: &Self::Place) -> Option<usize> {
        None
    }

    /// The key as a number, if it is one, for the panic message.
    fn number(_: &Self::Key) -> Option<usize> {
        None
    }
}

macro_rules! sequences {
    ($(impl[$($generics:tt)*] $arena:ty, is_slice: $is_slice:literal;)*) => {$(
        impl<T, $($generics)*> Arena for $arena {
            type Key = usize;
            type Node = T;
        }

        impl<'a, T, $($generics)*> Lookup for &'a $arena {
            type Key = usize;
            type Node = T;
            type Ref = &'a T;
            type Place = usize;

            #[inline]
            fn find(self, &key: &usize) -> Option<usize> {
                (key < self.len()).then_some(key)
            }

            #[inline]
            fn key(place: usize) -> usize {
                place
            }

            #[inline]
            fn node(self, &place: &usize) -> &'a T {
                &self[place]
            }

            #[inline]
            fn position(&place: &usize) -> Option<usize> {
                $is_slice.then_some(place)
            }

            fn number(&key: &usize) -> Option<usize> {
                Some(key)
            }
        }
    )*};
}

sequences! {
    impl[] [T], is_slice: true;
    impl[const N: usize] [T; N], is_slice: true;
}

#[cfg(feature = "alloc")]
const _: () = {
    macro_rules! map {
        (impl[$($generics:tt)*] $arena:ty where $($bounds:tt)*) => {
            impl<K, V, $($generics)*> Arena for $arena {
                type Key = K;
                type Node = V;
            }

            impl<'a, K: Clone, V, $($generics)*> Lookup for &'a $arena
            where
                $($bounds)*
            {
                type Key = K;
                type Node = V;
                type Ref = &'a V;
                type Place = (&'a K, &'a V);

                #[inline]
                fn find(self, key: &K) -> Option<Self::Place> {
                    self.get_key_value(key)
                }

                #[inline]
                fn key(place: Self::Place) -> K {
                    place.0.clone()
                }

                #[inline]
                fn node(self, place: &Self::Place) -> &'a V {
                    place.1
                }
            }
        };
    }

    sequences! {
        impl[] alloc::vec::Vec<T>, is_slice: true;
        impl[] alloc::collections::VecDeque<T>, is_slice: false;
    }
    map!(impl[] alloc::collections::BTreeMap<K, V> where K: Ord);
    #[cfg(feature = "std")]
    map!(impl[S] std::collections::HashMap<K, V, S> where K: core::hash::Hash + Eq, S: core::hash::BuildHasher);
};

/// Names the type of the ids. A source cannot do that by an associated type, which rustc would not
/// match with the bounds of the iterator's impls.
pub trait Naming {
    type Id;
}

pub struct IdsOfType<Id>(PhantomData<Id>);

/// The keys of `C` if `IS_STD`, and else `usize`.
pub struct KeysIn<C: ?Sized, const IS_STD: bool>(C);

/// The target of the pointer `P`.
pub struct Behind<P: ?Sized>(P);

impl<Id> Naming for IdsOfType<Id> {
    type Id = Id;
}

impl<C: Arena + ?Sized> Naming for KeysIn<C, true> {
    type Id = C::Key;
}

impl<C: ?Sized> Naming for KeysIn<C, false> {
    type Id = usize;
}

impl<P: Deref<Target: Arena> + ?Sized> Arena for Behind<P> {
    type Key = <P::Target as Arena>::Key;
    type Node = <P::Target as Arena>::Node;
}

// The ways into a collection. Their impls would overlap, so the derive asks which one applies.

/// It is one of std's.
pub const STD: u8 = 0;
/// It is indexed by the id.
pub const BY_ID: u8 = 1;
/// It is indexed by a reference to the id.
pub const BY_REFERENCE: u8 = 2;
/// It is indexed by `usize`.
pub const BY_POSITION: u8 = 3;
/// It is indexed by what it yields before each node.
pub const BY_ITS_KEYS: u8 = 4;

/// What a collection has, if it is entered in this way for ids of this type.
#[diagnostic::on_unimplemented(
    message = "nodes cannot be looked up in `{Self}` by ids of type `{Id}`",
    label = "not indexed by these ids",
    note = "give the view `id = Type` if the ids are of another type, and `index = |id| ...` if the collection is indexed by something that is in them; a collection that is not std's needs `Index`"
)]
pub trait Locate<Id, const WAY: u8> {
    type Key;
    type Node;
}

/// A `&` to a collection, as a [`Lookup`].
pub trait Opens<Id, const WAY: u8> {
    type Lookup: Lookup;

    fn open(self) -> Self::Lookup;
}

#[diagnostic::do_not_recommend]
impl<C: Arena + ?Sized, Id> Locate<Id, STD> for C {
    type Key = C::Key;
    type Node = C::Node;
}

// With one impl, rustc would take it and then report its bound. With two, it reports the trait.
#[diagnostic::do_not_recommend]
impl<C: ?Sized, Id, const WAY: u8> Locate<Id, WAY> for C
where
    fn(&C): Never,
{
    type Key = ();
    type Node = ();
}

impl<G: Lookup, Id> Opens<Id, STD> for G {
    type Lookup = G;

    #[inline]
    fn open(self) -> G {
        self
    }
}

/// Any other collection, which is indexed by a `K` and gives a `Ref`.
pub struct Indexed<'a, C: ?Sized, K, Ref, const WAY: u8>(&'a C, PhantomData<fn(K) -> Ref>);

impl<C: ?Sized, K, Ref, const WAY: u8> Clone for Indexed<'_, C, K, Ref, WAY> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: ?Sized, K, Ref, const WAY: u8> Copy for Indexed<'_, C, K, Ref, WAY> {}

/// Each row: the bounds that name the key, and the key. Then the bound and the index for a key `K`.
macro_rules! indexed {
    ($($way:ident: impl[$($generics:tt)*] [$($named:tt)*] => $key:ty, [$($bound:tt)*] |$it:ident| $index:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<C: ?Sized, Id, N, $($generics)*> Locate<Id, $way> for C
        where
            $($named)*
        {
            type Key = $key;
            type Node = N;
        }

        impl<'a, C: Locate<Id, $way> + ?Sized, Id> Opens<Id, $way> for &'a C
        where
            Id: 'a,
            Indexed<'a, C, C::Key, &'a C::Node, $way>: Lookup,
        {
            type Lookup = Indexed<'a, C, C::Key, &'a C::Node, $way>;

            #[inline]
            fn open(self) -> Self::Lookup {
                Indexed(self, PhantomData)
            }
        }

        impl<'a, C: $($bound)* + ?Sized, K: Clone, N> Lookup for Indexed<'a, C, K, &'a N, $way> {
            type Key = K;
            type Node = N;
            type Ref = &'a N;
            type Place = (K, &'a N);

            #[inline]
            fn find(self, $it: &K) -> Option<Self::Place> {
                Some(($it.clone(), unless_it_panics(|| &self.0[$index])?))
            }

            #[inline]
            fn key(place: Self::Place) -> K {
                place.0
            }

            #[inline]
            fn node(self, place: &Self::Place) -> &'a N {
                place.1
            }
        }
    )*};
}

indexed! {
    BY_ID: impl[] [C: Index<Id, Output = N>] => Id, [Index<K, Output = N>] |key| key.clone();
    BY_REFERENCE: impl[] [C: for<'k> Index<&'k Id, Output = N>] => Id, [for<'k> Index<&'k K, Output = N>] |key| key;
    BY_POSITION: impl[] [C: Index<usize, Output = N>] => usize, [Index<K, Output = N>] |key| key.clone();
    BY_ITS_KEYS: impl[K] [C: IntoIterator<Item = (K, N)> + Index<K, Output = N>] => K, [Index<K, Output = N>] |key| key.clone();
}

/// `Index` has no way to say that a node is missing. Its panic is followed by ours, which names the view.
#[inline]
fn unless_it_panics<T>(index: impl FnOnce() -> T) -> Option<T> {
    #[cfg(feature = "std")]
    return std::panic::catch_unwind(core::panic::AssertUnwindSafe(index)).ok();
    #[cfg(not(feature = "std"))]
    Some(index())
}
