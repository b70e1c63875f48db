//! The questions about a field that has no mark, and may be meant otherwise than the derive reads it.
//!
//! Each probe is of a reference to the field. Where a question needs a `Trail`, the derive leaves `With` to
//! inference, and the rows that need none settle it as `()`.

use core::ops::Index;

use super::holds::{Holds, HoldsBeside, HoldsWeak, IsLike, LeadsToNode};
use super::kinds::{IsPath, IsSingle, Plain, StdPointer};
use crate::aggregate::Derived;
use crate::aggregate::mode::{Cloning, Mutable, Shared};
use crate::aggregate::tree::link::layout::NodeOf;
use crate::aggregate::tree::link::public::{Link, MapKey};
use crate::aggregate::tree::link::reach::Reach;
use crate::aggregate::tree::node::{Middle, Split};
use crate::aggregate::tree::order::Unplaced;
use crate::probe::{Passed, Then, answers, any};

/// Takes the place of a type that the next question does not apply to.
pub struct Exempt;

answers! {
    // A path iterates its components, and is one value to everybody.
    behind_pointer {
        0: impl[W, T: IsPath + ?Sized] W, &T => W, &'static Exempt;
        1: impl['a, W, T: StdPointer] W, &'a T => W, &'a T::Target;
        2: impl[W, S] W, S => W, S;
    }
    unless_plain {
        0: impl[W, T: Plain + ?Sized] W, &T => W, &'static Exempt;
        1: impl[W, S] W, S => W, S;
    }
    unless_shared {
        0: impl['a, W, T] W, &'a T => W, &'a T where [&'a mut T: Reach<Mutable>];
        1: impl[W, S] W, S => W, &'static Exempt;
    }
}

/// What `shape` finds a field to be.
pub enum Single {}
pub enum Optional {}
pub enum Array {}
pub enum Collection {}

answers! {
    shape {
        0: impl[W, T] W, &Option<T> => Optional, ();
        0: impl[W, T, E] W, &Result<T, E> => Single, ();
        0: impl[W, T, const N: usize] W, &[T; N] => Array, ();
        1: impl[W, S: IntoIterator] W, S => Collection, ();
        // Some arenas iterate by value alone.
        2: impl[W, T: IntoIterator<Item = (K, V)> + Index<K>, K, V] W, &T => Collection, ();
        3: impl[W, S] W, S => Single, ();
    }
    may_be_left_out {
        0: impl[S] Single, S => (), Passed<()>;
        0: impl[S] Optional, S => (), Passed<()>;
        1: impl[W, S] W, S => (), W;
    }
    may_be_an_item {
        0: impl[S] Collection, S => (), Collection;
        1: impl[W, S] W, S => (), Passed<()>;
    }
    may_be_a_nodes_item {
        0: impl[S] Single, S => (), Passed<()>;
        0: impl[S] Array, S => (), Passed<()>;
        1: impl[W, S] W, S => (), W;
    }
    may_be_a_leaf {
        0: impl[S] Single, S => (), Passed<()>;
        1: impl[W, S] W, S => (), W;
    }
}

/// After a mistake in another derived type, its `Item` is unknown and meets any bound. The `Answer` is then
/// unknown too, and no error follows.
type UnlessUnknown<Item, Answer> = <Item as Then<Answer>>::Next;

// Here the bounds describe the mistake, so it is the last row that passes.
answers! {
    differs_from_items {
        0: impl['a, C: IntoIterator, Trail, T: IsLike<C::Item, Trail> + ?Sized] (C, Trail), &'a T => (), UnlessUnknown<C::Item, &'a T>;
        1: impl[C, S] (C, ()), S => (), Passed<S>;
    }
    holds_no_such_items {
        0: impl[Item, T] Item, &Option<T> => (), Passed<()>;
        0: impl[Item, T, E] Item, &Result<T, E> => (), Passed<()>;
        1: impl[S: IntoIterator] S::Item, S => (), UnlessUnknown<S::Item, S>;
        2: impl[Item, S] Item, S => (), Passed<S>;
    }
    yields_no_nodes {
        0: impl[T: Derived + ?Sized] (), &T => (), Passed<()>;
        1: impl[Trail, S: IntoIterator<Item: LeadsToNode<Trail>>] Trail, S => (), S;
        2: impl[S] (), S => (), Passed<S>;
    }
    holds_no_nodes {
        0: impl[Trail, S: Holds<Owner, Trail>] Trail, S => (), S;
        // Another crate's collection is known by the items that it yields.
        1: impl['a, Trail, C: IntoIterator<Item: Holds<Owner, Trail>>] Trail, &'a C => (), UnlessUnknown<C::Item, &'a C>;
        2: impl[S] (), S => (), Passed<S>;
    }
    has_no_nodes_in_keys {
        0: impl[Trail, S: HoldsBeside<Owner, MapKey, Trail>] Trail, S => (), S;
        1: impl[S] (), S => (), Passed<S>;
    }
    holds_no_weak {
        0: impl[Trail, S: HoldsWeak<Owner, Trail>] Trail, S => (), S;
        1: impl[S] (), S => (), Passed<S>;
    }
    has_unknown_length {
        0: impl[W, S: IntoIterator<IntoIter: ExactSizeIterator>] W, S => (), UnlessUnknown<S::Item, S>;
        1: impl[W, S] W, S => (), Passed<S>;
    }
    are_not_both_single {
        0: impl[W: Link<Via: IsSingle>, S: Link<Via: IsSingle>] W, S => (), S;
        1: impl[W, S] W, S => (), Passed<S>;
    }
    has_an_inorder {
        0: impl['a, W, L: Link] W, &'a L => (), &'a L where [&'a NodeOf<L>: Split<Shared, Inorder = Unplaced>];
        1: impl['a, W, L: Link] W, &'a L => (), &'a L where [&'a NodeOf<L>: Split<Cloning, Inorder = Unplaced>];
        2: impl[W, S] W, S => (), Passed<S>;
    }
}

/// The items of one node under the link `H`, by reference also if the mode `M` is [`Cloning`].
pub struct ItemsUnder<H, M>(H, M);

impl<'a, L: Link, M, Items: IntoIterator> IntoIterator for ItemsUnder<&'a L, M>
where
    &'a NodeOf<L>: Split<M, Sections: Middle<Type = Items>>,
{
    type Item = Items::Item;
    type IntoIter = Items::IntoIter;

    fn into_iter(self) -> Self::IntoIter {
        any()
    }
}
