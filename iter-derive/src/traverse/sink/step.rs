//! The steps of a path.

/// One step of a [`path`](crate::Walk::path).
///
/// Variants, tuple fields, `Option` and pointers add no step.
#[derive(Debug, PartialEq, Eq, Hash)]
pub enum Step<'a, K> {
    /// Into a named field.
    Field(&'static str),
    /// Into the element at this position of a collection.
    Index(usize),
    /// Into an element that is a map entry or a pair, and starts with this `K`.
    Key(&'a K),
}

impl<K> Clone for Step<'_, K> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K> Copy for Step<'_, K> {}
