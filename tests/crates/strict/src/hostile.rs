//! No prelude, and std's names taken by something else.

#![no_implicit_prelude]

macro_rules! shadow {
    ($($name:ident)*) => {$(
        /// Not std's.
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
        pub struct $name;
    )*};
}

shadow!(Option Some None Result Ok Box Vec Iterator IntoIterator DoubleEndedIterator Clone Default);
shadow!(ExactSizeIterator FromIterator Extend FnMut Sized Send PhantomData Ordering Debug Item Inner);

/// Not the crate.
pub mod core {}
/// Not the crate.
pub mod std {}
/// Not the crate.
pub mod iter_derive {}

/// A collection with everything on.
#[derive(::iter_derive::Aggregate, ::core::fmt::Debug)]
#[iterate(extend, from_iter, retain, take)]
#[cfg_attr(feature = "rayon", iterate(parallel, order = "reverse"))]
#[iterate(name = "sorted", args(n: u8), filter = |_| n > 0, sort_by_key = |_| n)]
#[iterate(name = "from", edges = |_| [0])]
pub struct Items(::std::collections::BTreeMap<u8, (Item, u8)>, pub u8);

/// Variants.
#[derive(::iter_derive::Aggregate, ::core::fmt::Debug)]
pub enum Choice {
    /// Empty.
    None,
    /// One.
    Some(Inner),
    /// Many.
    Vec(::std::vec::Vec<Inner>),
}

type One<T> = ::core::option::Option<::std::boxed::Box<T>>;

/// A tree.
#[derive(::iter_derive::Aggregate, ::iter_derive::Traverse, ::core::fmt::Debug)]
#[iterate(with_depth, prune = |_| false)]
pub struct Tree(One<Self>, u8, One<Self>);

shadow!(Traverse TraverseMut Reader Fixed S);

/// A family.
#[derive(::iter_derive::Traverse, ::iter_derive::TraverseMut, ::core::fmt::Debug)]
pub struct Family<'a, T> {
    #[traverse(items, deref)]
    this: ::std::vec::Vec<::std::boxed::Box<Self>>,
    sink: (&'a str, T),
    #[traverse(with = |(sink, _), this| this.enter(sink))]
    value: (u8, u8),
    #[traverse(values)]
    parts: [(u8, ::std::rc::Rc<T>); 1],
    #[traverse(skip)]
    _other: (Traverse, S),
}

shadow!(Err TypeId Hit Query Listed Walk Children HitAt F R);

/// A pass.
#[derive(::iter_derive::AnyOf, ::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug)]
pub enum Any<'a> {
    /// A tree.
    Some(&'a Tree),
    /// A number.
    None(&'a u8),
}

/// A pass that changes.
#[derive(::iter_derive::AnyOf, ::core::fmt::Debug)]
pub enum AnyMut<'b, 'a, F> {
    /// A family.
    Ok(&'b mut Family<'a, F>),
    /// A number.
    At(&'b mut u8),
}

/// A link.
#[derive(::iter_derive::Aggregate, ::core::fmt::Debug)]
pub struct Root(#[iterate(root)] One<Tree>);

shadow!(Closure Yields InOtherModes Half OwnedField SharedField Beside Mapped FilterMapped Spread Call);

/// Views that choose.
#[derive(::iter_derive::Aggregate, ::core::fmt::Debug)]
#[iterate(name = "seconds", of(pairs), select = .1, yields = Half)]
#[iterate(name = "ones", of(pairs), select = (1, item), yields = Half)]
#[iterate(name = "low", of(pairs), with(args), filter = |it| it.0 < *args, sort_by_key = |it| it.0 ^ args)]
#[iterate(name = "deep", of(tree), with_depth, map = |_| Mapped, yields = Mapped)]
pub struct Chooser {
    pairs: ::std::vec::Vec<(u8, Half)>,
    #[iterate(root)]
    tree: One<Tree>,
    args: u8,
}

shadow!(Forward Backward Exact Remaining Gives B C);

/// An iterator.
#[derive(::iter_derive::Iterator, ::core::fmt::Debug)]
#[iterate(yields = Item, map = |_| Item)]
pub enum Steps<I> {
    /// Counted.
    #[iterate(with(iter), filter = |n| n > iter)]
    Some {
        /// The iterator.
        len: ::core::ops::Range<u8>,
        /// The floor.
        iter: u8,
        /// The count.
        #[iterate(len)]
        n: usize,
    },
    /// Any other.
    Iter(I),
    /// Empty.
    None,
}

shadow!(Route Starts Keys Typed Forks Lending Locate Numbered Pairs);

/// Ids and positions.
#[derive(::iter_derive::Aggregate, ::core::fmt::Debug)]
#[iterate(root = self.starts, left = |it| it.0, right = |it| it.0)]
#[iterate(name = "last", of(last), args(starts: u8), id = u8, with_id = |_| starts)]
pub struct Arena {
    #[iterate]
    last: ::std::vec::Vec<(::core::option::Option<u8>, Route)>,
    starts: u8,
}
