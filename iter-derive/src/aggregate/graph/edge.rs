//! What an `edges` closure may yield: ids, references to them, or any unsigned integer as an index.

use core::borrow::Borrow;
use core::marker::PhantomData;

use crate::aggregate::check::{Passed, Probe};
use crate::tries::tries;

/// Has `pass_edges_to` if `Ids` yields the id itself. That is tried first, so that a bare literal
/// becomes an id. Indices are the second `TRY`, and the third is an error.
pub struct EdgeList<Ids, Id, const TRY: u8 = 0>(PhantomData<fn(Ids, Id)>);

impl<Ids, Id> EdgeList<Ids, Id> {
    #[inline]
    pub fn of(_: &Ids) -> Self {
        Self(PhantomData)
    }
}

tries!(impl[Ids, Id] EdgeList<Ids, Id>: 0 1 2);

type Done<Id> = Probe<Id, (), Passed<()>>;

impl<Ids: IntoIterator<Item: Borrow<Id>>, Id> EdgeList<Ids, Id> {
    #[inline]
    pub fn pass_edges_to(&self, ids: Ids, mut sink: impl FnMut(&Id)) -> Done<Id> {
        ids.into_iter().for_each(|id| sink(id.borrow()));
        Probe::NEW
    }
}

impl<Ids: IntoIterator<Item: Index>> EdgeList<Ids, usize, 1> {
    #[inline]
    pub fn pass_edges_to(&self, ids: Ids, mut sink: impl FnMut(&usize)) -> Done<usize> {
        ids.into_iter().for_each(|id| sink(&id.index()));
        Probe::NEW
    }
}

impl<Ids, Id> EdgeList<Ids, Id, 2> {
    pub fn pass_edges_to(&self, _: Ids, _: impl FnMut(&Id)) -> Probe<Id, (), Ids> {
        Probe::NEW
    }
}

pub trait Index {
    fn index(&self) -> usize;
}

impl<T: Index> Index for &T {
    #[inline]
    fn index(&self) -> usize {
        T::index(self)
    }
}

macro_rules! indices {
    ($($ty:ty)*) => {$(
                impl Index for $ty {
            #[inline]
            fn index(&self) -> usize {
                // No collection has a node that far out.
                usize::try_from(*self).unwrap_or(usize::MAX)
            }
        }
    )*};
}

indices!(u8 u16 u32 u64 u128);
