//! Turns a link of any nesting into an iterator over its nodes.
//!
//! Each layer hands an iterator over its contents to the layer inside it, which picks the adapter.
//! So `Vec<Box<Node>>` becomes a mapped slice iterator, and only a collection inside a collection
//! pays for flattening.

use core::{iter, option};

use super::Roots;
use super::adapters::{IgnoreHints, Present, contents};
use super::kind::{self, Arrived, Converted, Elements, Itself, Just, Maybe, Rooted};
use super::layout::Layout;
use super::storage::{Hold, Storage};
use super::{Follow, Links};
use super::{Link, via};
use crate::aggregate::closure::apply;
use crate::aggregate::convert::{Convert, Pointee, Value};
use crate::aggregate::mode::{Borrows, Handle, Owned};
use crate::aggregate::source::map::MapIter;

pub type ViaOf<H, M> = <<M as Handle<H>>::Target as Link>::Via;

/// A link, as the mode `M` holds it.
pub trait Reach<M>: Sized {
    type Node;
    type Nodes: Iterator<Item = Self::Node>;
    type Optional: Iterator<Item = Self::Node>;
    type Each<I: Iterator<Item = Self>>: Iterator<Item = Self::Node>;
    const MOST: usize;

    /// The nodes of this link.
    fn reach(self) -> Self::Nodes;

    /// The nodes of a link of this type, if there is one.
    fn reach_optional(link: Option<Self>) -> Self::Optional;

    /// The nodes of several links of this type.
    fn reach_each<I: Iterator<Item = Self>>(links: I) -> Self::Each<I>;
}

/// [`Reach`] for the links `H` of one [`Link::Via`].
pub trait ReachVia<H, M> {
    type Node;
    type Nodes: Iterator<Item = Self::Node>;
    type Optional: Iterator<Item = Self::Node>;
    type Each<I: Iterator<Item = H>>: Iterator<Item = Self::Node>;

    fn nodes(link: H) -> Self::Nodes;
    fn optional(link: Option<H>) -> Self::Optional;
    fn each<I: Iterator<Item = H>>(links: I) -> Self::Each<I>;
}

impl<H, M: Handle<H, Target: Link>> Reach<M> for H
where
    ViaOf<H, M>: ReachVia<H, M>,
{
    type Node = <ViaOf<H, M> as ReachVia<H, M>>::Node;
    type Nodes = <ViaOf<H, M> as ReachVia<H, M>>::Nodes;
    type Optional = <ViaOf<H, M> as ReachVia<H, M>>::Optional;
    type Each<I: Iterator<Item = H>> = <ViaOf<H, M> as ReachVia<H, M>>::Each<I>;
    const MOST: usize = <ViaOf<H, M> as Layout>::MOST;

    #[inline]
    fn reach(self) -> Self::Nodes {
        ViaOf::<H, M>::nodes(self)
    }

    #[inline]
    fn reach_optional(link: Option<H>) -> Self::Optional {
        ViaOf::<H, M>::optional(link)
    }

    #[inline]
    fn reach_each<I: Iterator<Item = H>>(links: I) -> Self::Each<I> {
        ViaOf::<H, M>::each(links)
    }
}

impl<H: Reach<M>, M> Links for Follow<H, M> {
    type Node = H::Node;
    type Iter = H::Nodes;
    const MOST: usize = H::MOST;

    #[inline]
    fn nodes(self) -> Self::Iter {
        self.0.reach()
    }
}

macro_rules! route {
    (
        impl[$($generics:tt)*] $via:ty, $mode:ty where [$($bounds:tt)*] {
            node: $node:ty,
            nodes: $nodes:ty = $one:expr,
            each: $each:ty = $all:expr,
            $(optional: $optional:ty = $maybe:expr,)?
        }
    ) => {
        impl<H, $($generics)*> ReachVia<H, $mode> for $via where $($bounds)* {
            type Node = $node;
            type Nodes = $nodes;
            type Each<I: Iterator<Item = H>> = $each;

            #[inline]
            fn nodes(link: H) -> Self::Nodes {
                apply(link, $one)
            }

            #[inline]
            fn each<I: Iterator<Item = H>>(links: I) -> Self::Each<I> {
                apply(links, $all)
            }

            route!(@optional $mode $(, $optional = $maybe)?);
        }
    };
    (@optional $mode:ty) => {
        route!(@optional $mode, Self::Each<option::IntoIter<H>> = |link| {
            <Self as ReachVia<H, $mode>>::each(link.into_iter())
        });
    };
    (@optional $mode:ty, $optional:ty = $maybe:expr) => {
        type Optional = $optional;

        #[inline]
        fn optional(link: Option<H>) -> Self::Optional {
            apply(link, $maybe)
        }
    };
}

route!(impl[M] Arrived, M where [] {
    node: H,
    nodes: option::IntoIter<H> = |node| Some(node).into_iter(),
    each: I = |nodes| nodes,
});

route!(impl[N, M: Borrows] Itself<N>, M where [] {
    node: H,
    nodes: option::IntoIter<H> = |node| Some(node).into_iter(),
    each: I = |nodes| nodes,
});

// An optional pointer is followed at once, which takes a load off the path to the next node.
route!(impl[L: ?Sized, M: Borrows, In] via::Pointer<L>, M
    where [Pointee<M>: Convert<H, Out = In>, In: Reach<M>]
{
    node: In::Node,
    nodes: In::Nodes = |link| Pointee::<M>::apply(link).reach(),
    each: In::Each<MapIter<I, Pointee<M>>> = |links| In::reach_each(MapIter::new(links)),
    optional: In::Optional = |link| In::reach_optional(link.map(Pointee::<M>::apply)),
});

/// How the owned mode gets at a node, and at what is in a box. An optional box stays one until it is
/// entered, which keeps frames small.
type Held = Converted<Hold, Arrived>;
type Unboxed<L> = <<<L as Link>::Via as Layout>::Storage as Storage>::Unboxed<L>;

route!(impl[N] Itself<N>, Owned where [Held: ReachVia<H, Owned>] {
    node: <Held as ReachVia<H, Owned>>::Node,
    nodes: <Held as ReachVia<H, Owned>>::Nodes = Held::nodes,
    each: <Held as ReachVia<H, Owned>>::Each<I> = Held::each,
});

route!(impl[L: Link + ?Sized] via::Pointer<L>, Owned where [Unboxed<L>: ReachVia<H, Owned>] {
    node: <Unboxed<L> as ReachVia<H, Owned>>::Node,
    nodes: <Unboxed<L> as ReachVia<H, Owned>>::Nodes = Unboxed::<L>::nodes,
    each: <Unboxed<L> as ReachVia<H, Owned>>::Each<I> = Unboxed::<L>::each,
});

route!(impl[L, M, In] Maybe<L>, M where [H: IntoIterator<Item = In>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Optional = |link| In::reach_optional(contents(link)),
    each: In::Each<Present<I>> = |links| In::reach_each(Present(links)),
});

route!(impl[L, M, In] Elements<L>, M where [H: IntoIterator<Item = In>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Each<H::IntoIter> = |link| In::reach_each(link.into_iter()),
    each: In::Each<iter::Flatten<I>> = |links| In::reach_each(links.flatten()),
});

route!(impl[L, M, K, In] kind::Values<L>, M where [H: IntoIterator<Item = (K, In)>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Each<Values<H::IntoIter>> = |link| In::reach_each(Values::new(link.into_iter())),
    each: In::Each<Values<iter::Flatten<I>>> = |links| In::reach_each(Values::new(links.flatten())),
});

route!(impl[L: ?Sized, M] Just<L>, M where [H: Reach<M>] {
    node: H::Node,
    nodes: H::Nodes = H::reach,
    each: H::Each<I> = H::reach_each,
    optional: H::Optional = H::reach_optional,
});

macro_rules! route_converted {
    ($(impl[$($generics:tt)*] $via:ty = $conversion:ty => $inner:ty;)*) => {$(
        route!(impl[$($generics)*, M, In] $via, M
            where [$conversion: Convert<H, Out = In>, $inner: ReachVia<In, M>]
        {
            node: <$inner as ReachVia<In, M>>::Node,
            nodes: <$inner as ReachVia<In, M>>::Nodes = |link| <$inner>::nodes(<$conversion>::apply(link)),
            each: <$inner as ReachVia<In, M>>::Each<MapIter<I, $conversion>> =
                |links| <$inner>::each(MapIter::new(links)),
        });
    )*};
}

route_converted! {
    impl[F, V] Converted<F, V> = F => V;
    impl[L] via::Elements<L> = IgnoreHints => Elements<L>;
    impl[L] via::Values<L> = IgnoreHints => kind::Values<L>;
}

route!(impl[S, M, In] Rooted<S>, M where [H: Roots<M, Links = In>, In: Links] {
    node: In::Node,
    nodes: In::Iter = |link| link.links().nodes(),
    each: iter::Flatten<MapIter<I, RootNodes<M>>> = |links| MapIter::new(links).flatten(),
});

type Values<I> = MapIter<I, Value>;

/// The nodes under a type that has only `root` fields.
pub struct RootNodes<M>(M);

impl<H: Roots<M, Links: Links>, M> Convert<H> for RootNodes<M> {
    type Out = <H::Links as Links>::Iter;

    #[inline]
    fn apply(link: H) -> Self::Out {
        link.links().nodes()
    }
}
