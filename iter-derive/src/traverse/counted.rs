//! `walk_mut` through `Rc`, `Arc` and `Cow`, which copy their target on write.

use alloc::borrow::{Cow, ToOwned};
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;

use super::TraverseMut;
use super::sink::{Rest, Writer};
use super::tag::{Borrowing, Boxed, Fixed, Inert, OnlyKey, Transparent};

/// A pointer that can come to own its `X` alone.
///
/// The derive asks this of what is spelled `Rc` or `Arc` in a generic type, so a derived type of
/// that name has it too.
pub trait MakeMut<X: ?Sized> {
    #[inline]
    fn make_mut(_: &mut Self) -> Option<&mut X> {
        None
    }
}

/// The tag of an `X`, if the pointer `P` can be entered: by `make_mut`, or not at all where there is
/// nothing to change. Through the tag, an atomic is told from what is `Clone`.
pub trait Unshares<P, X: ?Sized> {
    fn unshare(pointer: &mut P) -> Option<&mut X>;
}

impl<P, X: ?Sized> Unshares<P, X> for Inert {
    #[inline]
    fn unshare(_: &mut P) -> Option<&mut X> {
        None
    }
}

impl<P, X: ?Sized, T: Unshares<P, X>> Unshares<P, X> for Boxed<T> {
    #[inline]
    fn unshare(pointer: &mut P) -> Option<&mut X> {
        T::unshare(pointer)
    }
}

macro_rules! by_make_mut {
    ($(impl[$($generics:tt)*] $tag:ty;)*) => {$(
        impl<P: MakeMut<X>, X: ?Sized, $($generics)*> Unshares<P, X> for $tag {
            #[inline]
            fn unshare(pointer: &mut P) -> Option<&mut X> {
                P::make_mut(pointer)
            }
        }
    )*};
}

by_make_mut! {
    impl[] Transparent;
    impl[T: ?Sized] Fixed<T>;
    impl[F] Borrowing<F>;
    impl[T] OnlyKey<T>;
}

/// A pointer that is copied when a sink comes to it, which a lazy walk may never do.
struct Uncopied<'a, P, F>(Option<&'a mut P>, F);

impl<'a, S, P, F: Fn(&'a mut P, &mut S) + 'a> Rest<'a, S> for Uncopied<'a, P, F> {
    #[inline]
    fn step(&mut self, sink: &mut S) -> bool {
        if let Some(pointer) = self.0.take() {
            (self.1)(pointer, sink);
        }
        false
    }
}

/// `$target` is the `Option` of what `$this` leads to, and makes a copy unless `$is_alone`.
macro_rules! copy_on_write {
    (impl[$($generics:tt)*] $ty:ty $(where [$($bounds:tt)*])?, |$this:ident| $is_alone:expr, $target:expr) => {
        write! {
            impl[$($generics)*] $ty $(where [$($bounds)*])?, holds [X], gate if |_| true,
            body |$this, sink| {
                let enter = |$this: &'a mut Self, sink: &mut S| {
                    if let Some(target) = $target {
                        TraverseMut::__visit_mut(target, sink);
                    }
                };
                if $is_alone { enter($this, sink) } else { sink.put_off(Uncopied(Some($this), enter)) }
            };

            #[inline]
            fn __children_mut<'a, S: Writer<'a, 's>>($this: &'a mut Self, sink: &mut S) {
                if Self::__lacks_mut::<S::Query>() {
                    return;
                }
                if let Some(target) = $target {
                    TraverseMut::__children_mut(target, sink);
                }
            }
        }
    };
}

macro_rules! counted {
    ($pointer:ident) => {
        counted!($pointer => X);
        counted!($pointer => [X]);
        copy_on_write! {
            impl[X: TraverseMut<'s> + ?Sized] $pointer<X> where [X::__TagMut: Unshares<Self, X>],
            |this| $pointer::strong_count(this) == 1, X::__TagMut::unshare(this)
        }
    };
    ($pointer:ident => $target:ty) => {
        impl<X: Clone> MakeMut<$target> for $pointer<$target> {
            #[inline]
            fn make_mut(this: &mut Self) -> Option<&mut $target> {
                Some($pointer::make_mut(this))
            }
        }
    };
}

counted!(Rc);
#[cfg(target_has_atomic = "ptr")]
counted!(Arc);
copy_on_write! {
    impl[X: TraverseMut<'s> + ToOwned<Owned: TraverseMut<'s>> + ?Sized] Cow<'_, X>,
    |this| matches!(this, Cow::Owned(_)), Some(this.to_mut())
}
