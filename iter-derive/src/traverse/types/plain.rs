//! std's plain values, which hold nothing.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::ffi::CString;
use alloc::rc::{self, Rc};
use alloc::string::String;
use core::any::TypeId;
use core::marker::{PhantomData, PhantomPinned};
use core::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6};
use core::num::NonZero;
use core::sync::atomic;

use crate::traverse::contents::Contents;
use crate::traverse::family::{Fixed, OnlyKey};
use crate::traverse::leaf::LeafOf;
use crate::traverse::sink::key::{Key, Pointer};
use crate::traverse::sought::tag::Inert;

/// What `TraverseMut` accepts behind `&`.
pub trait Plain {
    const CONTENTS: Contents;
}

macro_rules! around_plain {
    ($(impl[$($generics:tt)*] $ty:ty => $inner:ty;)*) => {$(
        impl<$($generics)*> Plain for $ty {
            const CONTENTS: Contents = <$inner>::CONTENTS;
        }
    )*};
}

around_plain! {
    impl[] [u8] => u8;
    impl[X: Plain + ?Sized] &X => X;
    impl[X: Plain + ?Sized] Box<X> => X;
    impl[X: Plain + ?Sized] Rc<X> => X;
}

macro_rules! plain {
    ($tag:ty: $($ty:ty),* $(,)?) => {
        $(plain!(impl[] $ty = $tag);)*
    };
    (impl[$($generics:tt)*] $ty:ty = $tag:ty) => {
        plain!(@read [$($generics)*] $ty = $tag {});
        plain!(@write [$($generics)*] $ty = $tag);
    };
    (@read [$($generics:tt)*] $ty:ty = $tag:ty { $($more:item)* }) => {
        #[diagnostic::do_not_recommend]
        impl<'s, $($generics)*> $crate::Traverse<'s> for $ty {
            type __Tag = $tag;

            #[inline]
            fn __parts<'a, S: $crate::traverse::sink::Reader<'a, 's>>(_: &'a Self, _: &mut S) where 's: 'a {}

            holds!(read []);

            #[inline]
            fn __lacks<Q: $crate::traverse::family::Query<'s>>() -> bool {
                !<$tag as $crate::traverse::sought::tag::Tag<'s, Self>>::is_sought::<Q>()
            }

            $($more)*
        }
    };
    (@write [$($generics:tt)*] $ty:ty = $tag:ty) => {
        impl<$($generics)*> $crate::traverse::types::plain::Plain for $ty {
            const CONTENTS: $crate::traverse::contents::Contents = $crate::traverse::contents::Contents::Plain(stringify!($ty));
        }

        #[diagnostic::do_not_recommend]
        impl<'s, $($generics)*> $crate::TraverseMut<'s> for $ty {
            type __TagMut = $tag;
            type __Keys = ();
            const __CONTENTS: $crate::traverse::contents::Contents = <Self as $crate::traverse::types::plain::Plain>::CONTENTS;

            #[inline]
            fn __parts_mut<'a, S: $crate::traverse::sink::Writer<'a, 's>>(_: &'a mut Self, _: &mut S) {}

            holds!(write []);

            #[inline]
            fn __lacks_mut<Q: $crate::traverse::family::Query<'s>>() -> bool {
                !<$tag as $crate::traverse::sought::tag::Tag<'s, Self>>::is_sought::<Q>()
            }
        }
    };
}

/// A value that can be searched for, and in which `walk` finds a `str`.
macro_rules! owned_text {
    ($ty:ty) => {
        #[diagnostic::do_not_recommend]
        impl<'s> $crate::Traverse<'s> for $ty {
            type __Tag = $crate::traverse::family::Fixed<Self>;

            #[inline]
            fn __parts<'a, S: $crate::traverse::sink::Reader<'a, 's>>(this: &'a Self, sink: &mut S)
            where
                's: 'a,
            {
                if !str::__lacks::<S::Query>() {
                    sink.meet(this.as_str());
                }
            }

            holds!(read [str]);

            #[inline]
            fn __lacks<Q: $crate::traverse::family::Query<'s>>() -> bool {
                !Q::seeks::<Self::__Tag>() && str::__lacks::<Q>()
            }
        }

        plain!(@write [] $ty = $crate::traverse::family::Fixed<Self>);
    };
}

macro_rules! integers {
    ($($ty:ty)*) => {
        plain!(Fixed<Self>: $($ty),*);
        plain!(OnlyKey<Self>: $(NonZero<$ty>),*);
    };
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
plain!(Fixed<Self>: bool, char, f32, f64);
owned_text!(String);
plain!(OnlyKey<Self>: (), TypeId, core::cmp::Ordering);
plain!(impl[X: 'static] LeafOf<X> = Fixed<Self>);
plain!(Fixed<Self>: CString, core::time::Duration);
plain!(Fixed<Self>: IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, SocketAddrV4, SocketAddrV6);
plain!(Inert: core::convert::Infallible, core::ffi::CStr, core::ops::RangeFull, PhantomPinned);
plain!(impl[X: ?Sized] PhantomData<X> = Inert);
plain!(impl[X: ?Sized] rc::Weak<X> = Inert);

// Most text cannot be lent, so `walk_mut` finds none.
plain!(@write [] str = Inert);
plain!(@read [] str = Fixed<Self> {
    #[inline]
    fn __pointer_key<'a, K: Key<'a, 's>>(text: Pointer<'a, str>) -> Option<&'a K> {
        K::of_text(text)
    }

    #[inline]
    fn __cow_key<'a, K: Key<'a, 's>>(text: &'a Cow<'a, str>) -> Option<&'a K> {
        K::of_cow(text)
    }
});

#[cfg(target_has_atomic = "8")]
plain!(Inert: atomic::AtomicBool, atomic::AtomicI8, atomic::AtomicU8);
#[cfg(target_has_atomic = "16")]
plain!(Inert: atomic::AtomicI16, atomic::AtomicU16);
#[cfg(target_has_atomic = "32")]
plain!(Inert: atomic::AtomicI32, atomic::AtomicU32);
#[cfg(target_has_atomic = "64")]
plain!(Inert: atomic::AtomicI64, atomic::AtomicU64);
#[cfg(target_has_atomic = "ptr")]
const _: () = {
    around_plain!(impl[X: Plain + ?Sized] alloc::sync::Arc<X> => X;);
    plain!(Inert: atomic::AtomicIsize, atomic::AtomicUsize);
    plain!(impl[X: ?Sized] alloc::sync::Weak<X> = Inert);
};

#[cfg(feature = "std")]
const _: () = {
    use std::{ffi, path, time};

    plain!(Fixed<Self>: path::PathBuf, ffi::OsString, time::SystemTime);
    plain!(OnlyKey<Self>: time::Instant);
    plain!(Inert: path::Path, ffi::OsStr);
};
