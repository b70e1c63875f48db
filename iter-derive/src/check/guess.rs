//! Warnings about a guessed role, where some types are exempt.
//!
//! `Guess::<T, Other>::NEW.name()` calls the first of three methods whose bounds hold. At `TRY` 0 it is
//! the one for types that are exempt, at 1 the deprecated one that warns, and at 2 one for all the rest.

use core::marker::PhantomData;

use super::doubt::{Here, Inside};
use super::plain::Plain;
use crate::Link;
use crate::aggregate::Derived;
use crate::aggregate::tree::link::kind::Itself;
use crate::link::Wraps;
use crate::tries::tries;

pub struct Guess<T: ?Sized, Other: ?Sized, const TRY: u8 = 0>(PhantomData<fn(&T, &Other)>);

tries!(impl[T: ?Sized, Other: ?Sized] Guess<T, Other>: 0 1 2);

impl<T: ?Sized, Other: ?Sized> Guess<T, Other> {
    pub const NEW: Self = Self(PhantomData);
}

// A field of type `T` is left out beside a collection of `Other`.

impl<T: Plain + ?Sized, Other: ?Sized> Guess<T, Other> {
    pub fn element_left_out(self) {}
}

impl<Other: ?Sized> Guess<usize, Other> {
    pub fn end_left_out(self) {}
}

impl<T: ?Sized> Guess<T, T, 1> {
    #[deprecated = "this field has the type of the elements beside it, and is left out: mark it `#[iterate(item)]` and the collection `#[iterate(items)]`, or mark it `skip`"]
    pub fn element_left_out(&self) {}

    #[deprecated = "this field has the type of the elements beside it, and is left out: mark it `#[iterate(item)]` and the collection `#[iterate(items)]`, or mark it `skip`"]
    pub fn end_left_out(&self) {}
}

// A field is left out beside an `item`. `H` is a reference to the field, and `Other` one to the item.

impl<H: HoldsOne, Other> Guess<H, Other> {
    pub fn collection_left_out(self) {}
}

impl<H: IntoIterator> Guess<H, H::Item, 1> {
    #[deprecated = "this collection holds the type of the `item` beside it, and is left out: mark it `#[iterate(items)]`, or `skip`"]
    pub fn collection_left_out(&self) {}
}

impl<T: ?Sized, Other: ?Sized> Guess<T, Other, 2> {
    pub fn element_left_out(&self) {}
    pub fn end_left_out(&self) {}
    pub fn collection_left_out(&self) {}
}

// A field is read as a collection, and may be meant as a `root`. `H` is a reference to it.

impl<T: Derived + ?Sized> Guess<&T, ()> {
    pub fn unmarked_root(self) {}
}

impl<H: IntoIterator<Item: LeadsToNode<Way>>, Way> Guess<H, Way, 1> {
    #[deprecated = "the elements of this field are nodes, and only these top ones are yielded: mark it `#[iterate(root)]` to walk them, with `flatten` or `values` for another crate's collection, or `items` to leave it so"]
    pub fn unmarked_root(&self) {}
}

impl<T: ?Sized> Guess<T, (), 2> {
    pub fn unmarked_root(&self) {}
}

/// A type that is `IntoIterator`, though nobody thinks of it as a collection.
pub trait HoldsOne {}

impl<T> HoldsOne for &Option<T> {}
impl<T, E> HoldsOne for &Result<T, E> {}

/// A derived node, perhaps inside std's containers. `Way` keeps the impls apart, as in
/// [`Holds`](super::doubt::Holds).
pub trait LeadsToNode<Way> {}

impl<N: Link<Via = Itself<N>>> LeadsToNode<Here> for N {}
impl<C: Wraps<Inner: LeadsToNode<Way>> + ?Sized, Way> LeadsToNode<Inside<Way>> for C {}
