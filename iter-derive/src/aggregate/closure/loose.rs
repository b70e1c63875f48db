//! Closures whose argument type only the compiler knows, on a generic type.
//!
//! Asking what a collection yields for every lifetime makes its contents `'static`, if its impl
//! spells `T: 'a`. So the question is asked for one lifetime, and the closure's own impl, where the
//! answer is plain, shortens that to the length of the call.

use core::marker::PhantomData;

use super::argument::{Bare, Borrowed, Reborrowed};
use super::{Call, Test};

/// The same type with its references cut down to `'x`.
pub trait Shorten<'x, Implied = &'x Self> {
    type Short;

    fn shorten(self) -> Self::Short;
}

pub type Short<'x, T> = <T as Shorten<'x>>::Short;

impl<'x, T: ?Sized> Shorten<'x> for &T {
    type Short = &'x T;

    #[inline]
    fn shorten(self) -> &'x T {
        self
    }
}

impl<'x, A: Shorten<'x>, B: Shorten<'x>> Shorten<'x> for (A, B) {
    type Short = (A::Short, B::Short);

    #[inline]
    fn shorten(self) -> Self::Short {
        (self.0.shorten(), self.1.shorten())
    }
}

macro_rules! without_references {
    ($($ty:ty)*) => {$(
        impl Shorten<'_> for $ty {
            type Short = Self;

            #[inline]
            fn shorten(self) -> Self {
                self
            }
        }
    )*};
}

without_references!(bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// As `ToArgument`, where the shared mode yields `Arg` for some lifetime.
pub trait ToLooseArgument<Item, Arg> {
    fn short<'x>(item: &'x Item) -> Short<'x, Arg>
    where
        Arg: Shorten<'x> + 'x;

    /// For an `Arg` that is not `Shorten`.
    fn whole(item: &Item) -> Arg;
}

macro_rules! loose_arguments {
    ($(impl[$($generics:tt)*] $how:ty: $from:ty => $to:ty, |$item:ident| $body:expr;)*) => {$(
        impl<'k, $($generics)*> ToLooseArgument<$from, $to> for $how {
            #[inline]
            fn short<'x>($item: &'x $from) -> Short<'x, $to> where $to: 'x {
                $body
            }

            fn whole(_: &$from) -> $to {
                unreachable!("references are `Shorten`")
            }
        }
    )*};
}

loose_arguments! {
    impl[T: ?Sized] Reborrowed: &T => &'k T, |item| item;
    impl[T: ?Sized] Reborrowed: &mut T => &'k T, |item| item;
    impl[K: ?Sized, V: ?Sized] Reborrowed: (&K, &V) => (&'k K, &'k V), |item| (item.0, item.1);
    impl[K: ?Sized, V: ?Sized] Reborrowed: (&K, &mut V) => (&'k K, &'k V), |item| (item.0, item.1);
    impl[T] Borrowed: T => &'k T, |item| item;
    impl[K, V] Borrowed: (K, V) => (&'k K, &'k V), |item| (&item.0, &item.1);
}

// Where the shared mode yields values, as a range does.
impl<T: Clone> ToLooseArgument<T, T> for Borrowed {
    #[inline]
    fn short<'x>(item: &'x T) -> Short<'x, T>
    where
        T: Shorten<'x> + 'x,
    {
        item.clone().shorten()
    }

    #[inline]
    fn whole(item: &T) -> T {
        item.clone()
    }
}

impl<L, T, Arg, How: ToLooseArgument<T, Arg>> ToLooseArgument<(L, T), Arg> for Bare<How> {
    #[inline]
    fn short<'x>(item: &'x (L, T)) -> Short<'x, Arg>
    where
        Arg: Shorten<'x> + 'x,
    {
        How::short(&item.1)
    }

    #[inline]
    fn whole(item: &(L, T)) -> Arg {
        How::whole(&item.1)
    }
}

/// Makes the closure's argument. The inherent method hides that of [`Whole`] where it applies.
///
/// They are methods, since Rust 1.85 picks a function before it has worked out `Arg`.
pub struct Argument<Arg>(PhantomData<Arg>);

impl<Arg> Argument<Arg> {
    pub const NEW: Self = Self(PhantomData);
}

impl<Arg: for<'x> Shorten<'x>> Argument<Arg> {
    #[inline]
    pub fn of_item<'x, How: ToLooseArgument<Item, Arg>, Item>(
        self,
        item: &'x Item,
    ) -> Short<'x, Arg>
    where
        Arg: 'x,
    {
        How::short(item)
    }
}

pub trait Whole<Arg>: Sized {
    #[inline]
    fn of_item<How: ToLooseArgument<Item, Arg>, Item>(self, item: &Item) -> Arg {
        How::whole(item)
    }
}

impl<Arg> Whole<Arg> for Argument<Arg> {}

/// Calls a `filter` or a `prune` with one item, or a `sort_by_key` with two.
pub trait LooseClosure<Borrow, Tag, Args, Out, const N: usize> {
    type Arg;

    fn call<How: ToLooseArgument<Item, Self::Arg>, Item>(items: [&Item; N], args: &mut Args)
    -> Out;
}

/// A [`Call`] of a [`LooseClosure`].
#[derive(Clone, Default)]
pub struct Loose<C>(pub C);

impl<'k, Owner: ?Sized + 'k, Tag, Args, How, Item> Test<Item> for Loose<Call<Owner, Tag, Args, How>>
where
    Owner: LooseClosure<&'k Owner, Tag, Args, bool, 1>,
    How: ToLooseArgument<Item, Owner::Arg>,
{
    #[inline]
    fn test(&mut self, item: &Item) -> bool {
        Owner::call::<How, Item>([item], &mut self.0.args)
    }
}
