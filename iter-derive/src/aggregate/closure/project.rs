//! `select`, `map` and `filter_map`: what a view yields in place of an item.

use super::{Call, Closure};
use crate::aggregate::convert::Convert;

/// One of the three, with its `args`.
pub trait Projection<Item> {
    type Out;

    fn project(&mut self, item: Item) -> Self::Out;
}

/// A [`Projection`] that leaves some items out.
pub trait PartialProjection<Item> {
    type Out;

    fn try_project(&mut self, item: Item) -> Option<Self::Out>;
}

impl<Owner, Tag, Args, Borrow, In> Projection<In> for Call<Owner, Tag, Args, Borrow>
where
    Owner: Closure<Borrow, Tag, Args, In, Arg = In> + ?Sized,
{
    type Out = Owner::Out;

    #[inline]
    fn project(&mut self, item: In) -> Self::Out {
        Owner::call(item, &mut self.args)
    }
}

impl<Owner, Tag, Args, Borrow, In, Out> PartialProjection<In> for Call<Owner, Tag, Args, Borrow>
where
    Owner: Closure<Borrow, Tag, Args, In, Arg = In, Out = Option<Out>> + ?Sized,
{
    type Out = Out;

    #[inline]
    fn try_project(&mut self, item: In) -> Option<Out> {
        Owner::call(item, &mut self.args)
    }
}

// A `select` has no effects, so `nth` may pass over items without it.
impl<Owner, Tag, Borrow, In> Convert<In> for Call<Owner, Tag, (), Borrow>
where
    Owner: Closure<Borrow, Tag, (), In, Arg = In> + ?Sized,
{
    type Out = Owner::Out;

    #[inline]
    fn apply(item: In) -> Self::Out {
        Owner::call(item, &mut ())
    }
}

/// Does `P` to an item, and keeps the depth or the id that stands before it.
#[derive(Clone, Default)]
pub struct Beside<P>(pub P);

impl<D, T, P: Convert<T>> Convert<(D, T)> for Beside<P> {
    type Out = (D, P::Out);

    #[inline]
    fn apply((label, item): (D, T)) -> Self::Out {
        (label, P::apply(item))
    }
}

impl<D, T, P: Projection<T>> Projection<(D, T)> for Beside<P> {
    type Out = (D, P::Out);

    #[inline]
    fn project(&mut self, (label, item): (D, T)) -> Self::Out {
        (label, self.0.project(item))
    }
}

impl<D, T, P: PartialProjection<T>> PartialProjection<(D, T)> for Beside<P> {
    type Out = (D, P::Out);

    #[inline]
    fn try_project(&mut self, (label, item): (D, T)) -> Option<Self::Out> {
        Some((label, self.0.try_project(item)?))
    }
}
