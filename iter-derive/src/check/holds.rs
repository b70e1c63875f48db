//! Where one type stands inside another, through std's containers and any alias.

use crate::aggregate::tree::link::kind::{Itself, Rooted};
use crate::aggregate::tree::link::layout::Layout;
use crate::aggregate::tree::link::public::{Link, Wraps};

/// A type that is a `Node`, or has one inside std's containers or under `root` fields.
///
/// The impls would overlap without `Trail`, which spells out where the node is. The compiler infers it.
pub trait Holds<Node: ?Sized, Trail> {}

pub struct Here;
pub struct Inside<Trail>(Trail);
pub struct UnderRoots;

impl<Node: ?Sized> Holds<Node, Here> for Node {}
impl<C: Wraps<Inner: Holds<Node, Trail>> + ?Sized, Node: ?Sized, Trail> Holds<Node, Inside<Trail>>
    for C
{
}
impl<C: Link<Via = Rooted<S>> + ?Sized, S: Layout> Holds<S::Node, UnderRoots> for C {}

/// A type whose outermost map or pair has a `Node` in its keys or first halves. `Kind` says which.
pub trait HoldsBeside<Node: ?Sized, Kind, Trail> {}

impl<C: ?Sized, K, Node: ?Sized, Kind, Trail> HoldsBeside<Node, Kind, (Trail,)> for C
where
    C: Wraps<Beside = (Kind, K)>,
    K: Holds<Node, Trail>,
{
}

impl<C: ?Sized, Node: ?Sized, Kind, Trail> HoldsBeside<Node, Kind, Inside<Trail>> for C where
    C: Wraps<Beside = (), Inner: HoldsBeside<Node, Kind, Trail>>
{
}

/// A derived node, perhaps inside std's containers.
pub trait LeadsToNode<Trail> {}

impl<N: Link<Via = Itself<N>>> LeadsToNode<Here> for N {}
impl<C: Wraps<Inner: LeadsToNode<Trail>> + ?Sized, Trail> LeadsToNode<Inside<Trail>> for C {}

/// A `Weak` that leads to a `Node`, perhaps inside std's containers.
pub trait HoldsWeak<Node: ?Sized, Trail> {}

impl<C: ?Sized, Node: ?Sized, Trail> HoldsWeak<Node, Inside<Trail>> for C where
    C: Wraps<Inner: HoldsWeak<Node, Trail>>
{
}

/// The type of which `Item` is a reference, or the pair of a map. It may be in an `Option` or a `Box`.
pub trait IsLike<Item, Trail> {}

impl<T: ?Sized> IsLike<&T, Here> for T {}
impl<K, V> IsLike<(&K, &V), Here> for (K, V) {}
impl<T: IsLike<Item, Trail>, Item, Trail> IsLike<Item, Inside<Trail>> for Option<T> {}

#[cfg(feature = "alloc")]
const _: () = {
    use alloc::{boxed::Box, rc};

    impl<T: IsLike<Item, Trail> + ?Sized, Item, Trail> IsLike<Item, Inside<Trail>> for Box<T> {}
    impl<T: Holds<Node, Trail>, Node: ?Sized, Trail> HoldsWeak<Node, (Trail,)> for rc::Weak<T> {}
    #[cfg(target_has_atomic = "ptr")]
    impl<T: Holds<Node, Trail>, Node: ?Sized, Trail> HoldsWeak<Node, (Trail,)>
        for alloc::sync::Weak<T>
    {
    }
};
