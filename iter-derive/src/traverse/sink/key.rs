//! The types that a path can have as its keys.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;

use crate::traverse::Traverse;
use crate::traverse::family::{Family, Same};

#[diagnostic::on_unimplemented(
    message = "a path cannot have keys of type `{Self}`",
    label = "not a key",
    note = "a key is a type that can be searched for, text in any pointer, or another of std's plain values"
)]
pub trait Key<'a, 's>: Sized + 'a {
    #[inline]
    fn of_value<F: Family>(_: &'a F::Of<'s>) -> Option<&'a Self> {
        None
    }

    #[inline]
    fn of_text(_: Pointer<'a, str>) -> Option<&'a Self> {
        None
    }

    #[inline]
    fn of_cow(_: &'a Cow<'a, str>) -> Option<&'a Self> {
        None
    }
}

#[expect(clippy::borrowed_box, reason = "the pointer itself is the key")]
pub enum Pointer<'a, X: ?Sized> {
    Ref(&'a &'a X),
    Box(&'a Box<X>),
    Rc(&'a Rc<X>),
    #[cfg(target_has_atomic = "ptr")]
    Arc(&'a Arc<X>),
}

#[diagnostic::do_not_recommend]
impl<'a, 's, K: Traverse<'s, __Tag: Family<Of<'s> = K>> + 'a> Key<'a, 's> for K {
    #[inline]
    fn of_value<F: Family>(value: &'a F::Of<'s>) -> Option<&'a K> {
        Same::<F, K::__Tag>::cast(value)
    }
}

macro_rules! text {
    ($($pointer:ident: $ty:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a> Key<'a, '_> for $ty {
            #[inline]
            fn of_text(text: Pointer<'a, str>) -> Option<&'a Self> {
                if let Pointer::$pointer(key) = text { Some(key) } else { None }
            }
        }
    )*};
}

text!(Ref: &'a str; Box: Box<str>; Rc: Rc<str>;);
#[cfg(target_has_atomic = "ptr")]
text!(Arc: Arc<str>;);

#[diagnostic::do_not_recommend]
impl<'a> Key<'a, '_> for Cow<'a, str> {
    #[inline]
    fn of_cow(key: &'a Self) -> Option<&'a Self> {
        Some(key)
    }
}
