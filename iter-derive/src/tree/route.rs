//! Turns a link of any nesting into an iterator over its nodes.
//!
//! Each layer hands an iterator over its contents to the layer inside it, which picks the adapter.
//! So `Vec<Box<Node>>` becomes a mapped slice iterator, and only a collection inside a collection
//! pays for flattening.

use core::{iter, option};

use super::links::{Follow, Links};
use super::node::Roots;
use super::shape::{Itself, Maybe, Rooted, Shape};
use crate::mode::Handle;
use crate::source::map::MapIter;
use crate::source::step::{Pointee, Step, Value};
use crate::{Link, via};

pub type ViaOf<H, M> = <<M as Handle<H>>::Target as Link>::Via;

/// A link, as the mode `M` holds it.
pub trait Reach<M>: Sized {
    type Node;
    type Nodes: Iterator<Item = Self::Node>;
    type Each<I: Iterator<Item = Self>>: Iterator<Item = Self::Node>;
    const MOST: usize;

    /// The nodes of this link.
    fn reach(self) -> Self::Nodes;

    /// The nodes of several links of this type.
    fn reach_each<I: Iterator<Item = Self>>(links: I) -> Self::Each<I>;
}

/// [`Reach`] for the links `H` of one [`Link::Via`].
pub trait Route<H, M> {
    type Node;
    type Nodes: Iterator<Item = Self::Node>;
    type Each<I: Iterator<Item = H>>: Iterator<Item = Self::Node>;

    fn nodes(link: H) -> Self::Nodes;
    fn each<I: Iterator<Item = H>>(links: I) -> Self::Each<I>;
}

impl<H, M: Handle<H, Target: Link>> Reach<M> for H
where
    ViaOf<H, M>: Route<H, M>,
{
    type Node = <ViaOf<H, M> as Route<H, M>>::Node;
    type Nodes = <ViaOf<H, M> as Route<H, M>>::Nodes;
    type Each<I: Iterator<Item = H>> = <ViaOf<H, M> as Route<H, M>>::Each<I>;
    const MOST: usize = <ViaOf<H, M> as Shape>::MOST;

    #[inline]
    fn reach(self) -> Self::Nodes {
        ViaOf::<H, M>::nodes(self)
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
        impl[$($generics:tt)*] $via:ty where [$($bounds:tt)*] {
            node: $node:ty,
            nodes: $nodes:ty = |$link:ident| $one:expr,
            each: $each:ty = |$links:ident| $all:expr,
        }
    ) => {
        impl<H, M, $($generics)*> Route<H, M> for $via where $($bounds)* {
            type Node = $node;
            type Nodes = $nodes;
            type Each<I: Iterator<Item = H>> = $each;

            #[inline]
            fn nodes($link: H) -> Self::Nodes {
                $one
            }

            #[inline]
            fn each<I: Iterator<Item = H>>($links: I) -> Self::Each<I> {
                $all
            }
        }
    };
}

route!(impl[N] Itself<N> where [] {
    node: H,
    nodes: option::IntoIter<H> = |node| Some(node).into_iter(),
    each: I = |nodes| nodes,
});

route!(impl[L: ?Sized, In] via::Pointer<L> where [Pointee<M>: Step<H, Out = In>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Nodes = |link| Pointee::<M>::apply(link).reach(),
    each: In::Each<MapIter<I, Pointee<M>>> = |links| In::reach_each(MapIter::new(links)),
});

route!(impl[L, In] Maybe<L> where [H: IntoIterator<Item = In>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Each<H::IntoIter> = |link| In::reach_each(link.into_iter()),
    each: In::Each<Present<I>> = |links| In::reach_each(Present(links)),
});

route!(impl[L, In] via::Elements<L> where [H: IntoIterator<Item = In>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Each<H::IntoIter> = |link| In::reach_each(link.into_iter()),
    each: In::Each<iter::Flatten<I>> = |links| In::reach_each(links.flatten()),
});

route!(impl[L, K, In] via::Values<L> where [H: IntoIterator<Item = (K, In)>, In: Reach<M>] {
    node: In::Node,
    nodes: In::Each<MapIter<H::IntoIter, Value>> = |link| In::reach_each(MapIter::new(link.into_iter())),
    each: In::Each<MapIter<iter::Flatten<I>, Value>> = |links| In::reach_each(MapIter::new(links.flatten())),
});

route!(impl[S, In] Rooted<S> where [H: Roots<M, Links = In>, In: Links] {
    node: In::Node,
    nodes: In::Iter = |link| link.links().nodes(),
    each: iter::Flatten<MapIter<I, RootNodes<M>>> = |links| MapIter::new(links).flatten(),
});

/// The nodes under a type that has only `root` fields.
pub struct RootNodes<M>(M);

impl<H: Roots<M, Links: Links>, M> Step<H> for RootNodes<M> {
    type Out = <H::Links as Links>::Iter;

    #[inline]
    fn apply(link: H) -> Self::Out {
        link.links().nodes()
    }
}

/// Flattens `Option`s without the two buffers that `Flatten` keeps.
#[derive(Clone)]
pub struct Present<I>(I);

impl<I: Iterator<Item: IntoIterator>> Iterator for Present<I> {
    type Item = <I::Item as IntoIterator>::Item;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.find_map(|option| option.into_iter().next())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.0.size_hint().1)
    }
}

impl<I: DoubleEndedIterator<Item: IntoIterator>> DoubleEndedIterator for Present<I> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        self.0.by_ref().rev().find_map(|option| option.into_iter().next())
    }
}
