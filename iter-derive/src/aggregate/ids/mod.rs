//! Walks of nodes that live in a collection and name each other by id.
//!
//! [`arena`] looks a node up, and a [`finder`] adds a view's `index` and `prune`. A *shape* says how
//! the nodes link: [`forks`] hands lists and binary trees to the tree engines, [`two_way`] is a list with
//! `prev`, and `search` has what links to any number. `lend` runs any of them ahead, to hand
//! out the nodes by `&mut` or by value.

pub mod arena;
pub mod closure;
pub mod edge;
pub mod finder;
pub mod forks;
#[cfg(feature = "alloc")]
pub mod lend;
#[cfg(feature = "alloc")]
mod marks;
#[cfg(feature = "alloc")]
pub mod memory;
#[cfg(feature = "alloc")]
pub mod order;
#[cfg(feature = "alloc")]
pub mod search;
pub mod two_way;

use core::marker::PhantomData;

use self::arena::{Naming, Opens};
use self::closure::Starts;
use self::finder::Finder;
use super::source::convert::Convert;

/// A walk from the `starts` along the `links`, before it has its collection. It counts depth in `D`.
pub struct Route<N: Naming, X, S, P, D, const WAY: u8> {
    pub starts: Starts<N::Id>,
    pub index: X,
    pub links: S,
    pub prune: P,
    pub depth: PhantomData<D>,
}

/// How nodes link. It yields `(id, &Node)` through the finder `F`, after the depth if `D` counts that.
pub trait Shape<F, Id, D> {
    type Iter: Iterator;

    fn walk(self, finder: F, starts: Starts<Id>) -> Self::Iter;
}

/// A [`Route`] over a `&` to the collection, where `M` notes the nodes that it reaches.
pub trait Over<C, M> {
    type Iter: Iterator;

    fn over(self, collection: C, memory: M) -> Self::Iter;
}

impl<C: Opens<Id, WAY>, M, N: Naming<Id = Id>, Id, X, S, P, D, const WAY: u8> Over<C, M>
    for Route<N, X, S, P, D, WAY>
where
    S: Shape<Finder<C::Lookup, X, P, M>, Id, D>,
{
    type Iter = S::Iter;

    #[inline]
    fn over(self, collection: C, memory: M) -> S::Iter {
        let Self { starts, index, links, prune, depth: _ } = self;
        links.walk(Finder { arena: collection.open(), index, prune, memory }, starts)
    }
}

/// The shared mode: the field, the conversion that leads to the collection, and the route.
pub struct ById<H, F, R>(pub H, pub F, pub R);

impl<H, F: Convert<H, Out = C>, C, R: Over<C, ()>> IntoIterator for ById<H, F, R> {
    type Item = <R::Iter as Iterator>::Item;
    type IntoIter = R::Iter;

    #[inline]
    fn into_iter(self) -> R::Iter {
        self.2.over(F::apply(self.0), ())
    }
}

/// The same for the other two modes. Without `alloc` it is no source, so they do not exist.
pub struct Lending<H, F, R, const IS_STD: bool>(pub H, pub F, pub R);
