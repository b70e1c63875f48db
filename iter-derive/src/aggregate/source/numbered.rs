//! `with_index` and `with_id`: a position with each item.

use core::iter::Enumerate;

use crate::aggregate::closure::project::Projection;
use crate::aggregate::closure::{Call, Closure};

pub struct Numbered<S>(pub S);

impl<S: IntoIterator> IntoIterator for Numbered<S> {
    type Item = (usize, S::Item);
    type IntoIter = Enumerate<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().enumerate()
    }
}

/// Makes an id of the position before an item.
#[derive(Clone)]
pub struct Identified<C>(pub C);

impl<Owner: Closure<(), Tag, Args, Arg = usize> + ?Sized, Tag, Args, T> Projection<(usize, T)>
    for Identified<Call<Owner, Tag, Args, ()>>
{
    type Out = (Owner::Out, T);

    #[inline]
    fn project(&mut self, (position, item): (usize, T)) -> Self::Out {
        (Owner::call(position, &mut self.0.args), item)
    }
}
