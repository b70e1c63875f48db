//! One whole mutable pass over another crate's collection, before any address is taken.
//!
//! A ring or a copy-on-write vector moves its nodes when it is first borrowed mutably.
//!
//! The pass needs a borrow shorter than the iterator's. A bound for every lifetime would make the nodes
//! `'static` if the collection's impl spells `T: 'a`, so generated code makes the pass itself, by
//! [`Pass`]. Only where that code cannot know that the collection iterates is it left to [`Settled`].

use crate::aggregate::convert::Convert;

/// Runs through a source if it is one: the inherent method then hides that of [`NoPass`].
pub struct Pass<S>(pub S);

impl<S: IntoIterator> Pass<S> {
    #[inline]
    pub fn make_the_pass(self) {
        self.0.into_iter().for_each(drop);
    }
}

pub trait NoPass {
    #[inline]
    fn make_the_pass(&self) {}
}

impl<S> NoPass for Pass<S> {}

/// The collection as it is, after the pass if `MAKES_PASS`.
pub struct Settled<const MAKES_PASS: bool>;

impl<C> Convert<C> for Settled<false> {
    type Out = C;

    #[inline]
    fn apply(collection: C) -> C {
        collection
    }
}

impl<'a, C: ?Sized> Convert<&'a mut C> for Settled<true>
where
    for<'x> &'x mut C: IntoIterator,
{
    type Out = &'a mut C;

    #[inline]
    fn apply(collection: &'a mut C) -> &'a mut C {
        Pass(&mut *collection).make_the_pass();
        collection
    }
}
