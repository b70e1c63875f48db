//! Walks of nodes that live in a collection and name each other by id.
//!
//! [`arena`] and [`way`] look a node up in its collection. A [`finder`] wraps that with the view's `index`
//! and [`prune`], and with a record of the nodes that were reached.
//!
//! A [`Shape`] says how the nodes link, and walks them through a finder. [`forks`] hands lists and binary
//! trees to the engines for trees of boxes, [`two_way`] is a list with `prev`, `search` is for nodes with
//! any number of links, and [`unlinked`] is for a plain list of ids.
//!
//! All of these yield `&Node`. For the other two modes, `lend` runs such a walk to its end, and then has
//! the collection hand out the nodes that it reached.

pub mod arena;
pub mod closure;
pub mod edge;
mod faults;
pub mod finder;
pub mod forks;
#[cfg(feature = "alloc")]
pub mod lend;
#[cfg(feature = "alloc")]
pub mod memory;
#[cfg(feature = "alloc")]
pub mod order;
#[cfg(feature = "alloc")]
mod positions;
pub mod prune;
#[cfg(feature = "alloc")]
pub mod search;
pub mod settle;
pub mod two_way;
pub mod unlinked;
pub mod way;

use core::marker::PhantomData;

use self::arena::{Lookup, Naming};
use self::closure::Starts;
use self::finder::{Finder, IdsAreKeys};
use self::prune::KeepAll;
use self::way::{Opens, STD};
use super::convert::Convert;

/// A walk from the `starts` along the `links`, before it has its collection.
///
/// `WAY` is one of the ways into a collection, from the module `way`. `Depth` is `usize` if the walk counts depth.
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

/// The `LEAVES` parameter of a shape, in a view that has `leaves`. The name is for the expansion.
pub const ONLY_LEAVES: bool = true;

/// How nodes link. Its walk looks nodes up through the finder `F`, and yields `(id, &Node)`. If the depth
/// `D` is `usize`, it yields `(depth, (id, &Node))`.
pub trait Shape<F, Id, D> {
    type Iter: Iterator;

    fn walk(self, finder: F, starts: Starts<Id>) -> Self::Iter;
}

/// Starts the walk of a [`Route`]. `C` is a `&` to the collection, and `M` records the nodes that are reached.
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
        let arena = collection.open();
        links.walk(Finder { arena, index, prune, memory }, starts.among(arena.most_nodes()))
    }
}

/// The source of the shared mode. It has a handle `H` on the field, the conversion `F` that leads from there
/// to the collection, and the route `R`.
pub struct ById<H, F, R>(pub H, pub F, pub R);

impl<H, F: Convert<H, Out = C>, C, R: Over<C, ()>> IntoIterator for ById<H, F, R> {
    type Item = <R::Iter as Iterator>::Item;
    type IntoIter = R::Iter;

    #[inline]
    fn into_iter(self) -> R::Iter {
        self.2.over(F::apply(self.0), ())
    }
}

/// The same for the other two modes. Its `IntoIterator` needs `alloc`, so without that they do not exist.
pub struct Lending<H, F, R, const IS_STD: bool = true>(pub H, pub F, pub R);
