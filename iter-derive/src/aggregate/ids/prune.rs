//! The `prune` of a view that follows ids, whose closure takes `|node|` or `|id, node|`.

use crate::aggregate::closure::argument::{Borrowed, Reborrowed};
use crate::aggregate::closure::{Call, Test};

/// A closure of either form together with its `args`, as a walk calls it.
pub trait Prunes<Id, Node> {
    fn prunes(&mut self, id: &Id, node: &Node) -> bool;
}

/// The `prune` of a view that has none.
#[derive(Clone)]
pub struct KeepAll;

impl<Id, Node> Prunes<Id, Node> for KeepAll {
    #[inline]
    fn prunes(&mut self, _: &Id, _: &Node) -> bool {
        false
    }
}

impl<Owner: ?Sized, Tag, Args, Id, Node> Prunes<Id, Node> for Call<Owner, Tag, Args, Borrowed>
where
    Self: Test<Node>,
{
    #[inline]
    fn prunes(&mut self, _: &Id, node: &Node) -> bool {
        self.test(node)
    }
}

impl<Owner: ?Sized, Tag, Args, Id, Node> Prunes<Id, Node> for Call<Owner, Tag, Args, Reborrowed>
where
    Self: for<'x> Test<(&'x Id, &'x Node)>,
{
    #[inline]
    fn prunes(&mut self, id: &Id, node: &Node) -> bool {
        self.test(&(id, node))
    }
}
