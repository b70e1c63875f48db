//! Turns an item of any mode into what the shared mode yields, so one closure serves all three.

use core::marker::PhantomData;

pub trait ToArgument<Ref, Arg> {
    fn to_argument(item: Ref) -> Arg;
}

/// Picks the borrow for which the closure is called, given one that lasts for the call alone.
pub trait Scope<Local> {
    type Borrow;
}

/// For the shared mode, whose item is the argument already and lasts for `Borrow`.
pub struct AsIs<Borrow>(PhantomData<Borrow>);

/// For items that are references.
pub struct Reborrowed;

/// For items that are values.
pub struct Borrowed;

/// Leaves out the depth or the position before an item.
pub struct Bare<How>(PhantomData<How>);

/// Keeps the id before a node.
pub struct WithId<How>(PhantomData<How>);

impl<Borrow, Local> Scope<Local> for AsIs<Borrow> {
    type Borrow = Borrow;
}

impl<Local> Scope<Local> for Reborrowed {
    type Borrow = Local;
}

impl<Local> Scope<Local> for Borrowed {
    type Borrow = Local;
}

impl<Local, How: Scope<Local>> Scope<Local> for Bare<How> {
    type Borrow = How::Borrow;
}

impl<Local, How: Scope<Local>> Scope<Local> for WithId<How> {
    type Borrow = How::Borrow;
}

macro_rules! arguments {
    ($(impl[$($generics:tt)*] $how:ty: $from:ty => $to:ty, |$item:ident| $body:expr;)*) => {$(
        impl<'x, $($generics)*> ToArgument<&'x $from, $to> for $how {
            #[inline]
            fn to_argument($item: &'x $from) -> $to {
                $body
            }
        }
    )*};
}

arguments! {
    impl[T: Clone, Borrow] AsIs<Borrow>: T => T, |item| item.clone();

    impl[T: ?Sized] Reborrowed: &T => &'x T, |item| item;
    impl[T: ?Sized] Reborrowed: &mut T => &'x T, |item| item;
    impl[K: ?Sized, V: ?Sized] Reborrowed: (&K, &V) => (&'x K, &'x V), |item| (item.0, item.1);
    impl[K: ?Sized, V: ?Sized] Reborrowed: (&K, &mut V) => (&'x K, &'x V), |item| (item.0, item.1);

    impl[T] Borrowed: T => &'x T, |item| item;
    impl[K, V] Borrowed: (K, V) => (&'x K, &'x V), |item| (&item.0, &item.1);
    // Where the shared mode yields values, as a range does.
    impl[T: Clone] Borrowed: T => T, |item| item.clone();

    impl[L, T, Arg, How: ToArgument<&'x T, Arg>] Bare<How>: (L, T) => Arg, |item| How::to_argument(&item.1);
    impl[Id: Clone, T, Arg, How: ToArgument<&'x T, Arg>] WithId<How>: (Id, T) => (Id, Arg), |item| (item.0.clone(), How::to_argument(&item.1));
}
