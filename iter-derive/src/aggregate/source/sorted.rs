//! A source in the stable order of a key.

use alloc::vec::{self, Vec};
use core::cmp::Ordering;

use crate::aggregate::closure::argument::{Scope, ToArgument};
use crate::aggregate::closure::loose::{Loose, LooseClosure, ToLooseArgument};
use crate::aggregate::closure::{Call, Closure};

pub struct Sorted<S, F>(pub S, pub F);

impl<S: IntoIterator, F: Compare<S::Item>> IntoIterator for Sorted<S, F> {
    type Item = S::Item;
    type IntoIter = vec::IntoIter<S::Item>;

    fn into_iter(self) -> Self::IntoIter {
        let Self(source, mut order) = self;
        let source = source.into_iter();
        let mut items = Vec::with_capacity(source.size_hint().0);
        // In one call, which notices a ring of ids where `collect` would go round it for ever.
        source.for_each(|item| items.push(item));
        items.sort_by(|left, right| order.compare(left, right));
        items.into_iter()
    }
}

/// The [`Closure`] of a `sort_by_key` takes two items and compares them, since the type of the key has no name.
#[inline]
pub fn compare_keys<A, K: Ord>(left: A, right: A, mut key: impl FnMut(A) -> K) -> Ordering {
    key(left).cmp(&key(right))
}

/// An ordering of the items of one mode.
pub trait Compare<Item> {
    fn compare(&mut self, left: &Item, right: &Item) -> Ordering;
}

impl<Owner: ?Sized, Tag, Args, How, Item> Compare<Item> for Call<Owner, Tag, Args, How>
where
    Self: for<'x> CompareAt<&'x Owner, &'x Item>,
{
    #[inline]
    fn compare(&mut self, left: &Item, right: &Item) -> Ordering {
        self.compare_at(left, right)
    }
}

/// [`Compare`] for one lifetime.
pub trait CompareAt<Local, Ref> {
    fn compare_at(&mut self, left: Ref, right: Ref) -> Ordering;
}

impl<Owner, Tag, Args, How, Local, Ref, Borrow, Arg> CompareAt<Local, Ref>
    for Call<Owner, Tag, Args, How>
where
    How: Scope<Local, Borrow = Borrow>,
    Owner: Closure<Borrow, Tag, Args, Arg = (Arg, Arg), Out = Ordering> + ?Sized,
    How: ToArgument<Ref, Arg>,
{
    #[inline]
    fn compare_at(&mut self, left: Ref, right: Ref) -> Ordering {
        Owner::call((How::to_argument(left), How::to_argument(right)), &mut self.args)
    }
}

impl<'k, Owner: ?Sized + 'k, Tag, Args, How, Item> Compare<Item>
    for Loose<Call<Owner, Tag, Args, How>>
where
    Owner: LooseClosure<&'k Owner, Tag, Args, Ordering, 2>,
    How: ToLooseArgument<Item, Owner::Arg>,
{
    #[inline]
    fn compare(&mut self, left: &Item, right: &Item) -> Ordering {
        Owner::call::<How, Item>([left, right], &mut self.0.args)
    }
}
