//! Walks of nodes that live in a collection and name each other by id.
//!
//! [`arena`] and [`way`] look a node up, and a [`finder`] adds a view's `index` and `prune`. A *shape* says how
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
pub mod prune;
#[cfg(feature = "alloc")]
pub mod search;
pub mod settle;
pub mod two_way;
pub mod unlinked;
pub mod way;

use core::marker::PhantomData;

use self::arena::Naming;
use self::closure::Starts;
use self::finder::{Finder, IdsAreKeys};
use self::prune::KeepAll;
use self::way::{Opens, STD};
use super::source::convert::Convert;

/// A walk from the `starts` along the `links`, before it has its collection.
///
/// `WAY` is one of the ways into a collection in [`way`]. `Depth` is `usize` if the walk counts depth.
pub struct Route<
    Ids: Naming,
    Links,
    const WAY: u8 = STD,
    Index = IdsAreKeys,
    Prune = KeepAll,
    Depth = (),
> {
    pub starts: Starts<Ids::Id>,
    pub links: Links,
    pub index: Index,
    pub prune: Prune,
    pub depth: PhantomData<Depth>,
}

/// What a shape is told where the view has `leaves`.
pub const ONLY_LEAVES: bool = true;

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

impl<C, M, Ids, Id, Links, const WAY: u8, Index, Prune, Depth> Over<C, M>
    for Route<Ids, Links, WAY, Index, Prune, Depth>
where
    C: Opens<Id, WAY>,
    Ids: Naming<Id = Id>,
    Links: Shape<Finder<C::Lookup, Index, Prune, M>, Id, Depth>,
{
    type Iter = Links::Iter;

    #[inline]
    fn over(self, collection: C, memory: M) -> Self::Iter {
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
pub struct Lending<H, F, R, const IS_STD: bool = true>(pub H, pub F, pub R);
