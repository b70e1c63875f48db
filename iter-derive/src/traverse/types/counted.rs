//! `walk_mut` through `Rc`, `Arc` and `Cow`, which copy their target on write.

use alloc::borrow::{Cow, ToOwned};
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;

use crate::traverse::TraverseMut;
use crate::traverse::contents::Contents;
use crate::traverse::enter::copy::CopyOnWrite;
use crate::traverse::family::{Borrowing, Fixed, OnlyKey};
use crate::traverse::outline::is_wanted_mut;
use crate::traverse::sink::Writer;
use crate::traverse::sink::rest::Uncopied;
use crate::traverse::sought::tag::{Boxed, Inert, Tag, Transparent};

/// What comes to own the target of the pointer `P`. Every type is one if `X` is `Clone`, so generic code needs to know
/// nothing of a tag.
pub trait Unshares<P, X: ?Sized> {
    fn is_alone(&self, pointer: &P) -> bool;
    fn own<'p>(&self, pointer: &'p mut P) -> &'p mut X;
}

impl<Any: ?Sized, P: CopyOnWrite<Target = X>, X: ?Sized> Unshares<P, X> for Any {
    #[inline]
    fn is_alone(&self, pointer: &P) -> bool {
        pointer.is_alone()
    }

    #[inline]
    fn own<'p>(&self, pointer: &'p mut P) -> &'p mut X {
        pointer.own()
    }
}

/// The unsharer for an `X` that holds nothing to change, and may not be `Clone`, such as an atomic. A
/// trait object has its supertraits without an impl, which would overlap the one above.
#[cfg(target_has_atomic = "ptr")]
pub trait Unentered<X: ?Sized>: Unshares<Rc<X>, X> + Unshares<Arc<X>, X> {}
#[cfg(not(target_has_atomic = "ptr"))]
pub trait Unentered<X: ?Sized>: Unshares<Rc<X>, X> {}

/// How a type with this tag is entered behind an `Rc` or an `Arc`.
pub trait Sharing {
    type Unsharer<X: ?Sized>: ?Sized;

    /// `None` where there is nothing to change.
    fn unsharer<'w, X: ?Sized>() -> Option<&'w Self::Unsharer<X>>;
}

macro_rules! sharing {
    ($(impl[$($generics:tt)*] $tag:ty: $unsharer:ty = $value:expr;)*) => {$(
        impl<$($generics)*> Sharing for $tag {
            type Unsharer<X: ?Sized> = $unsharer;

            #[inline]
            fn unsharer<'w, X: ?Sized>() -> Option<&'w Self::Unsharer<X>> {
                $value
            }
        }
    )*};
}

sharing! {
    impl[] Inert: dyn Unentered<X> = None;
    impl[T: Sharing] Boxed<T>: T::Unsharer<X> = T::unsharer();
    impl[] Transparent: () = Some(&());
    impl[T: ?Sized] Fixed<T>: () = Some(&());
    impl[F] Borrowing<F>: () = Some(&());
    impl[T] OnlyKey<T>: () = Some(&());
}

/// `$target` is the `Option` of what `$this` leads to, and copies or moves it unless `$is_alone`.
macro_rules! copy_on_write {
    (impl[$($generics:tt)*] $ty:ty $(where [$($bounds:tt)*])?, $(enters $also:ty,)? contents $contents:expr, |$this:ident| $is_alone:expr, $target:expr) => {
        traverse_mut! {
            impl[$($generics)*] $ty $(where [$($bounds)*])?, holds [X], $(enters $also,)? contents $contents,
            gate if |_| X::__TagMut::is_sought::<S::Query>() || is_wanted_mut::<Self, S::Query>(),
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

copy_on_write! {
    impl[X: TraverseMut<'s> + ?Sized] Rc<X> where [<X::__TagMut as Sharing>::Unsharer<X>: Unshares<Self, X>],
    contents Contents::Shared(&X::__CONTENTS),
    |this| X::__TagMut::unsharer::<X>().is_none_or(|unsharer| Unshares::<Self, X>::is_alone(unsharer, this)),
    X::__TagMut::unsharer::<X>().map(|unsharer| Unshares::<Self, X>::own(unsharer, this))
}

#[cfg(target_has_atomic = "ptr")]
copy_on_write! {
    impl[X: TraverseMut<'s> + ?Sized] Arc<X> where [<X::__TagMut as Sharing>::Unsharer<X>: Unshares<Self, X>],
    contents Contents::Shared(&X::__CONTENTS),
    |this| X::__TagMut::unsharer::<X>().is_none_or(|unsharer| Unshares::<Self, X>::is_alone(unsharer, this)),
    X::__TagMut::unsharer::<X>().map(|unsharer| Unshares::<Self, X>::own(unsharer, this))
}

copy_on_write! {
    impl[X: TraverseMut<'s> + ToOwned<Owned: TraverseMut<'s>> + ?Sized] Cow<'_, X>,
    enters X::Owned, contents X::__CONTENTS,
    |this| CopyOnWrite::is_alone(this), Some(CopyOnWrite::own(this))
}
