//! How generated code asks for the outline of a field, or of the type at which its marks arrive.

use core::ops::Deref;

use super::copy::{ByCopy, CopyOnWrite};
use super::layers::{Arrived, ByItems, ByTarget};
use super::leaf::AsLeaf;
use crate::traverse::contents::Inside;
use crate::traverse::leaf::LeafOf;
use crate::traverse::outline::Outline;
use crate::traverse::{Traverse, TraverseMut};

// `Unanswered` has these constants too, and there they say "anything".
impl<'s, X: Traverse<'s> + ?Sized> Inside<X> {
    pub const OUTLINE: Outline = Outline::of::<X>();
}

impl<'s, X: TraverseMut<'s> + ?Sized> Inside<X> {
    pub const OUTLINE_MUT: Outline = Outline::of_mut::<X>();
}

impl<'s, H: Reaches<'s, L>, L> Inside<(H, L)> {
    /// Where the descent `L` leads from the reference `H`. One that passes pairs has no answer.
    pub const END: Outline = H::END;
}

pub trait Reaches<'s, L> {
    const END: Outline;
}

macro_rules! reaches {
    ($(impl[$($generics:tt)*] $from:ty, $way:ty $(where [$($bounds:tt)*])? => $end:expr;)*) => {$(
        impl<'a, 's, $($generics)*> Reaches<'s, $way> for $from $(where $($bounds)*)? {
            const END: Outline = $end;
        }
    )*};
}

reaches! {
    impl[X: Traverse<'s> + ?Sized] &'a X, Arrived => Outline::of::<X>();
    impl[X: TraverseMut<'s> + ?Sized] &'a mut X, Arrived => Outline::of_mut::<X>();
    impl[X: 'static] &'a X, AsLeaf => Outline::of::<LeafOf<X>>();
    impl[X: 'static] &'a mut X, AsLeaf => Outline::of_mut::<LeafOf<X>>();
    impl[H: IntoIterator<Item: Reaches<'s, L>>, L] H, ByItems<L> => H::Item::END;
    impl[P: Deref + ?Sized, L] &'a P, ByTarget<L> where [&'a P::Target: Reaches<'s, L>] => <&P::Target>::END;
    impl[P: Deref + ?Sized, L] &'a mut P, ByTarget<L> where [&'a mut P::Target: Reaches<'s, L>] => <&mut P::Target>::END;
    impl[P: CopyOnWrite, L] &'a mut P, ByCopy<L> where [&'a mut P::Target: Reaches<'s, L>] => <&mut P::Target>::END;
}
