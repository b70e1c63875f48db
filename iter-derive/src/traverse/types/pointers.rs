//! std's pointers.

use alloc::borrow::{Cow, ToOwned};
use alloc::boxed::Box;
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;
use core::ops::{Deref, DerefMut};
use core::pin::Pin;

use super::plain::Plain;
use crate::traverse::contents::Contents;
use crate::traverse::outline::{is_wanted, is_wanted_mut};
use crate::traverse::sink::key::{Key, Pointer};
use crate::traverse::sink::{Reader, Writer};
use crate::traverse::sought::tag::Boxed;
use crate::traverse::{Traverse, TraverseMut};

macro_rules! read_pointer {
    (impl[$($generics:tt)*] $ty:ty => $target:ty; $($more:item)*) => {
        traverse! {
            impl[$($generics)*] $ty, holds [$target],
            gate if |_| <$target>::__IS_RECURSIVE || is_wanted::<$target, S::Query>(),
            body |this, sink| <$target>::__visit(this, sink);

            #[inline]
            fn __children<'a, S: Reader<'a, 's>>(this: &'a Self, sink: &mut S)
            where
                's: 'a,
            {
                <$target>::__children(this, sink);
            }

            $($more)*
        }
    };
}

macro_rules! write_pointer {
    (impl[$($generics:tt)*] $ty:ty => $target:ty $(, tag $tag:ty)?) => {
        traverse_mut! {
            impl[$($generics)*] $ty, $(tag $tag,)? holds [$target],
            gate if |_| <$target>::__IS_RECURSIVE_MUT || is_wanted_mut::<$target, S::Query>(),
            body |this, sink| <$target>::__visit_mut(this, sink);

            #[inline]
            fn __children_mut<'a, S: Writer<'a, 's>>(this: &'a mut Self, sink: &mut S) {
                <$target>::__children_mut(this, sink);
            }
        }
    };
}

macro_rules! pointers {
    ($($ty:ty $(, $kind:ident)?;)*) => {$(
        read_pointer! {
            impl[X: Traverse<'s> + ?Sized] $ty => X;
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
pointers!(Arc<X>, Arc;);
read_pointer!(impl[P: Deref<Target: Traverse<'s>>] Pin<P> => P::Target;);
read_pointer! {
    impl[X: Traverse<'s> + ToOwned + ?Sized] Cow<'_, X> => X;

    #[inline]
    fn __key<'a, K: Key<'a, 's>>(this: &'a Self) -> Option<&'a K> {
        X::__cow_key(this).or_else(|| X::__key(this))
    }
}

write_pointer!(impl[X: TraverseMut<'s> + ?Sized] &mut X => X);
write_pointer!(impl[X: TraverseMut<'s> + ?Sized] Box<X> => X, tag Boxed<X::__TagMut>);
write_pointer!(impl[P: DerefMut<Target: TraverseMut<'s> + Unpin>] Pin<P> => P::Target);
traverse_mut!(impl[X: Plain + ?Sized] &X, holds [], contents Contents::Fixed(&X::CONTENTS), body |_, _| {});
