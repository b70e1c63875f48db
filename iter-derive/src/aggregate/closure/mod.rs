//! Calls the closures written in attributes.
//!
//! A closure has no type that an iterator struct could name, so the derive puts it in a trait impl
//! on the user's type, where `Self` also means what the user expects. `Tag` tells a type's closures
//! apart. `Borrow` is `&'x Self`: it names the lifetime of the argument and implies that the type
//! outlives it.

pub mod argument;
pub mod loose;
pub mod project;
pub mod select;
pub mod with;

use core::marker::PhantomData;

use self::argument::{Scope, ToArgument};

/// A closure or a `select`, as the derive implements it. Those that give ids have `Edges` instead.
///
/// The impl of a projection takes any `In`, and applies if that is its `Arg`. rustc overflows on a header
/// that names the item of another derived collection, and repeats the error of a bound that does.
/// `on_another_derived_collection` in `tests/suite/projections.rs` has such an item.
pub trait Closure<Borrow, Tag, Args, In = ()> {
    type Arg;
    type Out;

    fn call(arg: Self::Arg, args: &mut Args) -> Self::Out;
}

/// Gives a closure without annotations the type of its argument.
#[inline]
pub fn apply<A, R>(arg: A, closure: impl FnOnce(A) -> R) -> R {
    closure(arg)
}

/// The same for a closure that takes an id and a node.
#[inline]
pub fn apply_to_both<A, B, R>(id: A, node: B, closure: impl FnOnce(A, B) -> R) -> R {
    closure(id, node)
}

/// Lends a view's `args` by value, so that closures see the types that the user declared.
#[inline]
pub fn with_args<A, R>(slot: &mut Option<A>, body: impl FnOnce(A) -> (R, A)) -> R {
    let (result, args) = body(take_args(slot));
    *slot = Some(args);
    result
}

/// Gives them away, for a closure that runs once.
#[inline]
pub fn take_args<A>(slot: &mut Option<A>) -> A {
    slot.take().expect("iterator used after its closure panicked")
}

/// The closure `Tag` of the type `Owner` with its `args`. `How` turns an item into its argument.
pub struct Call<Owner: ?Sized, Tag, Args = (), How = ()> {
    pub(crate) args: Args,
    closure: PhantomData<fn(&Owner, Tag, How)>,
}

impl<Owner: ?Sized, Tag, Args, How> Call<Owner, Tag, Args, How> {
    #[inline]
    pub fn new(args: Args) -> Self {
        Self { args, closure: PhantomData }
    }
}

impl<Owner: ?Sized, Tag, Args: Clone, How> Clone for Call<Owner, Tag, Args, How> {
    fn clone(&self) -> Self {
        Self::new(self.args.clone())
    }
}

impl<Owner: ?Sized, Tag, How> Default for Call<Owner, Tag, (), How> {
    fn default() -> Self {
        Self::new(())
    }
}

/// A predicate over the items of one mode.
pub trait Test<Item> {
    const NEVER_PASSES: bool = false;

    fn test(&mut self, item: &Item) -> bool;
}

impl<Owner: ?Sized, Tag, Args, How, Item> Test<Item> for Call<Owner, Tag, Args, How>
where
    Self: for<'x> TestAt<&'x Owner, &'x Item>,
{
    #[inline]
    fn test(&mut self, item: &Item) -> bool {
        self.test_at(item)
    }
}

/// [`Test`] for one lifetime.
pub trait TestAt<Local, Ref> {
    fn test_at(&mut self, item: Ref) -> bool;
}

impl<Owner, Tag, Args, How, Local, Ref, Borrow, Arg> TestAt<Local, Ref>
    for Call<Owner, Tag, Args, How>
where
    How: Scope<Local, Borrow = Borrow>,
    Owner: Closure<Borrow, Tag, Args, Arg = Arg, Out = bool> + ?Sized,
    How: ToArgument<Ref, Arg>,
{
    #[inline]
    fn test_at(&mut self, item: Ref) -> bool {
        Owner::call(How::to_argument(item), &mut self.args)
    }
}
