//! `with_index` and `with_id`: a position with each item.

use core::iter::Enumerate;

use crate::aggregate::closure::Call;
use crate::aggregate::closure::project::Projection;

pub struct Numbered<S>(pub S);

impl<S: IntoIterator> IntoIterator for Numbered<S> {
    type Item = (usize, S::Item);
    type IntoIter = Enumerate<S::IntoIter>;

    #[inline]
    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter().enumerate()
    }
}

/// The closure of `with_id`. See `closure` for the parameters, of which it needs no `Borrow`.
pub trait Identify<Borrow, Tag, Args> {
    type Arg;
    type Id;

    fn identify(position: usize, args: &mut Args) -> Self::Id;
}

/// Makes an id of the position before an item.
#[derive(Clone)]
pub struct Identified<C>(pub C);

impl<Owner: Identify<(), Tag, Args> + ?Sized, Tag, Args, T> Projection<(usize, T)>
    for Identified<Call<Owner, Tag, Args, ()>>
{
    type Out = (Owner::Id, T);

    #[inline]
    fn project(&mut self, (position, item): (usize, T)) -> Self::Out {
        (Owner::identify(position, &mut self.0.args), item)
    }
}
