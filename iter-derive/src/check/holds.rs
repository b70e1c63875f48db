//! Where one type stands inside another, through std's containers and any alias.

use crate::aggregate::tree::link::kind::{Itself, Rooted};
use crate::aggregate::tree::link::layout::Layout;
use crate::aggregate::tree::link::public::{Link, Wraps};

/// A type that is a `Node`, or has one inside std's containers or under `root` fields.
///
/// The impls would overlap without `Way`, which spells out where the node is. The compiler infers it.
pub trait Holds<Node: ?Sized, Way> {}

pub struct Here;
pub struct Inside<Way>(Way);
pub struct UnderRoots;

impl<Node: ?Sized> Holds<Node, Here> for Node {}
impl<C: Wraps<Inner: Holds<Node, Way>> + ?Sized, Node: ?Sized, Way> Holds<Node, Inside<Way>> for C {}
impl<C: Link<Via = Rooted<S>> + ?Sized, S: Layout> Holds<S::Node, UnderRoots> for C {}

/// A type whose outermost map or pair has a `Node` in its keys or first halves. `Kind` says which.
pub trait HoldsBeside<Node: ?Sized, Kind, Way> {}

impl<C: ?Sized, K, Node: ?Sized, Kind, Way> HoldsBeside<Node, Kind, (Way,)> for C
where
    C: Wraps<Beside = (Kind, K)>,
    K: Holds<Node, Way>,
{
}

impl<C: ?Sized, Node: ?Sized, Kind, Way> HoldsBeside<Node, Kind, Inside<Way>> for C where
    C: Wraps<Beside = (), Inner: HoldsBeside<Node, Kind, Way>>
{
}

/// A derived node, perhaps inside std's containers.
pub trait LeadsToNode<Way> {}

impl<N: Link<Via = Itself<N>>> LeadsToNode<Here> for N {}
impl<C: Wraps<Inner: LeadsToNode<Way>> + ?Sized, Way> LeadsToNode<Inside<Way>> for C {}

/// A `Weak` that leads to a `Node`, perhaps inside std's containers.
pub trait HoldsWeak<Node: ?Sized, Way> {}

impl<C: ?Sized, Node: ?Sized, Way> HoldsWeak<Node, Inside<Way>> for C where
    C: Wraps<Inner: HoldsWeak<Node, Way>>
{
}

/// The type of which `Item` is a reference, or the pair of a map. It may be in an `Option` or a `Box`.
pub trait IsLike<Item, Way> {}

impl<T: ?Sized> IsLike<&T, Here> for T {}
impl<K, V> IsLike<(&K, &V), Here> for (K, V) {}
impl<T: IsLike<Item, Way>, Item, Way> IsLike<Item, Inside<Way>> for Option<T> {}

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::{boxed::Box, rc};

    impl<T: IsLike<Item, Way> + ?Sized, Item, Way> IsLike<Item, Inside<Way>> for Box<T> {}
    impl<T: Holds<Node, Way>, Node: ?Sized, Way> HoldsWeak<Node, (Way,)> for rc::Weak<T> {}
    #[cfg(target_has_atomic = "ptr")]
    impl<T: Holds<Node, Way>, Node: ?Sized, Way> HoldsWeak<Node, (Way,)> for alloc::sync::Weak<T> {}
};
