//! How an owning iterator keeps a field that `with` names. The other modes keep a reference.

use core::ops::Deref;

/// For a field that one closure uses.
#[derive(Clone)]
pub struct OwnedField<T>(pub T);

impl<T> Deref for OwnedField<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        &self.0
    }
}

/// For a field that several closures use, which need not be `Clone`.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub type SharedField<T> = alloc::sync::Arc<T>;
#[cfg(all(feature = "alloc", not(target_has_atomic = "ptr")))]
pub type SharedField<T> = alloc::rc::Rc<T>;
