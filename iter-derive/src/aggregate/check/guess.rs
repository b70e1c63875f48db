//! Warnings about a guessed role, where the first of several answers counts.
//!
//! `Guess::<T, Other>::NEW.name()` finds the method of the first `TRY` whose bounds hold.

use core::marker::PhantomData;
use core::num::NonZero;

use super::doubt::{Here, Inside, Wraps};
use crate::__private::Derived;
use crate::Link;
use crate::aggregate::tree::link::kind::Itself;
use crate::tries::tries;

pub struct Guess<T: ?Sized, Other: ?Sized, const TRY: u8 = 0>(PhantomData<fn(&T, &Other)>);

tries!(impl[T: ?Sized, Other: ?Sized] Guess<T, Other>: 0 1 2);

impl<T: ?Sized, Other: ?Sized> Guess<T, Other> {
    pub const NEW: Self = Self(PhantomData);
}

/// Each row: the warning, the types that are exempt, those that get it, and the second type of the rest.
macro_rules! guesses {
    ($($message:literal $name:ident: impl[$($a:tt)*] $exempt:ty, impl[$($b:tt)*] $warned:ty, else[$($c:tt)*] $other:ty;)*) => {$(
        impl<$($a)*> $exempt {
            pub fn $name(self) {}
        }

        impl<$($b)*> $warned {
            #[deprecated = $message]
            pub fn $name(&self) {}
        }

        impl<T: ?Sized, $($c)*> Guess<T, $other, 2> {
            pub fn $name(&self) {}
        }
    )*};
}

guesses! {
    "this field has the type of the elements beside it, and is left out: mark it `#[iterate(item)]` and the collection `#[iterate(items)]`, or mark it `skip`"
    element_left_out: impl[T: Plain + ?Sized, Other: ?Sized] Guess<T, Other>, impl[T: ?Sized] Guess<T, T, 1>, else[Other: ?Sized] Other;

    "this field has the type of the elements beside it, and is left out: mark it `#[iterate(item)]` and the collection `#[iterate(items)]`, or mark it `skip`"
    end_left_out: impl[Other: ?Sized] Guess<usize, Other>, impl[T: ?Sized] Guess<T, T, 1>, else[Other: ?Sized] Other;

    "this collection holds the type of the `item` beside it, and is left out: mark it `#[iterate(items)]`, or `skip`"
    collection_left_out: impl[H: NoCollection, Other] Guess<H, Other>, impl[H: IntoIterator] Guess<H, H::Item, 1>, else[Other] Other;

    "the elements of this field are nodes, and only these top ones are yielded: mark it `#[iterate(root)]` to walk them, with `flatten` or `values` for another crate's collection, or `items` to leave it so"
    unmarked_root: impl[T: Derived + ?Sized] Guess<&T, ()>, impl[H: IntoIterator<Item: LeadsToNode<Way>>, Way] Guess<H, Way, 1>, else[] ();
}

/// A number, a `bool`, a `char` or text. Beside a collection of them it is mostly a total or a title.
pub trait Plain {}

macro_rules! mark {
    ($name:ident: $($ty:ty),*) => { $(impl $name for $ty {})* };

}

macro_rules! integers {
    ($($ty:ty)*) => { mark!(Plain: $($ty, NonZero<$ty>),*); };
}

integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
mark!(Plain: bool, char, f32, f64, str, &str);

/// It can be iterated, and nobody takes it for a collection.
pub trait NoCollection {}

impl<T> NoCollection for &Option<T> {}
impl<T, E> NoCollection for &Result<T, E> {}

/// A derived node within std's layers. The compiler infers the `Way` to it.
pub trait LeadsToNode<Way> {}

impl<N: Link<Via = Itself<N>>> LeadsToNode<Here> for N {}
impl<C: Wraps<Inner: LeadsToNode<Way>> + ?Sized, Way> LeadsToNode<Inside<Way>> for C {}

/// One of std's collections.
pub trait KnowsItsLength {}

impl<T> KnowsItsLength for [T] {}
impl<T, const N: usize> KnowsItsLength for [T; N] {}

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::collections::{BTreeMap, BTreeSet, BinaryHeap, LinkedList, VecDeque};
    use alloc::{borrow::Cow, boxed::Box, rc::Rc, string::String, vec::Vec};

    macro_rules! all {
        ($name:ident: $($ty:ident<$($param:ident),*>),*) => { $(impl<$($param),*> $name for $ty<$($param),*> {})* };
    }

    mark!(Plain: String, &String, Box<str>, Rc<str>, Cow<'_, str>);
    #[cfg(target_has_atomic = "ptr")]
    mark!(Plain: alloc::sync::Arc<str>);
    all!(KnowsItsLength: Vec<T>, VecDeque<T>, LinkedList<T>, BTreeSet<T>, BinaryHeap<T>, BTreeMap<T, V>);

    #[cfg(feature = "std")]
    {
        use std::collections::{HashMap, HashSet};

        mark!(Plain: std::path::PathBuf, &std::path::Path, std::ffi::OsString);
        all!(KnowsItsLength: HashSet<T, S>, HashMap<T, V, S>);
    }
};
