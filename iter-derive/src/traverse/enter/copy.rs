//! The pointers through which `walk_mut` goes by a copy.

use alloc::borrow::{Cow, ToOwned};
use alloc::rc::Rc;
#[cfg(target_has_atomic = "ptr")]
use alloc::sync::Arc;

use crate::traverse::sink::Sink;
use crate::traverse::sink::rest::{Element, Uncopied};

/// A pointer that copies its target before that is changed, if it does not own it alone.
pub trait CopyOnWrite {
    type Target: ?Sized;

    fn is_alone(&self) -> bool;
    fn own(&mut self) -> &mut Self::Target;
}

macro_rules! counted {
    ($pointer:ident<$target:ty>) => {
        impl<X: Clone> CopyOnWrite for $pointer<$target> {
            type Target = $target;

            #[inline]
            fn is_alone(&self) -> bool {
                $pointer::strong_count(self) == 1 && $pointer::weak_count(self) == 0
            }

            #[inline]
            fn own(&mut self) -> &mut $target {
                $pointer::make_mut(self)
            }
        }
    };
}

counted!(Rc<X>);
counted!(Rc<[X]>);
#[cfg(target_has_atomic = "ptr")]
counted!(Arc<X>);
#[cfg(target_has_atomic = "ptr")]
counted!(Arc<[X]>);

impl<X: ToOwned + ?Sized> CopyOnWrite for Cow<'_, X> {
    type Target = X::Owned;

    #[inline]
    fn is_alone(&self) -> bool {
        matches!(self, Cow::Owned(_))
    }

    #[inline]
    fn own(&mut self) -> &mut X::Owned {
        self.to_mut()
    }
}

/// The target of such a pointer, and then the descent `L`.
pub struct ByCopy<L>(L);

impl<'a, S: Sink<'a>, P: CopyOnWrite, L> Element<'a, S, ByCopy<L>> for &'a mut P
where
    &'a mut P::Target: Element<'a, S, L>,
    L: 'a,
{
    #[inline]
    fn enter(self, sink: &mut S) {
        let enter = |pointer: &'a mut P, sink: &mut S| pointer.own().enter(sink);
        if self.is_alone() { enter(self, sink) } else { sink.put_off(Uncopied(Some(self), enter)) }
    }
}
