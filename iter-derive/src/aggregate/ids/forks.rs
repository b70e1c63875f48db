//! Nodes with two single links, for the tree engines.
//!
//! A list has only the right one. A first child is a left link and a next sibling a right one, which
//! makes the pre-order the same, and the post-order an in-order.

use core::marker::PhantomData;
use core::option;

use super::Shape;
use super::closure::{Ids, Starts};
use super::finder::{Depth, Find};
use crate::aggregate::source::convert::Convert;
use crate::aggregate::source::map::MapIter;
use crate::aggregate::tree::engine::depth_first::DepthFirst;
#[cfg(feature = "alloc")]
use crate::aggregate::tree::engine::level_order::LevelOrder;
use crate::aggregate::tree::link::Links;
use crate::aggregate::tree::link::shape::MANY;
use crate::aggregate::tree::node::open::{Open, Start};
use crate::aggregate::tree::order::LeftFirst;
use crate::aggregate::tree::stack::Inline;

/// The two closures, and an engine with its order, such as `DepthFirst<(), Preorder>`.
///
/// `Level` is `usize` if the right link leads to a sibling, which a start does not have, and else `()`.
pub struct Forks<L, R, E, Level, const LEAVES: bool>(pub L, pub R, pub E, pub PhantomData<Level>);

/// A tree engine that is still to be given its start.
pub trait Engine<S> {
    type Source: IntoIterator;

    fn starting(self, start: S) -> Self::Source;
}

macro_rules! engine {
    ($engine:ident) => {
        impl<S, K> Engine<S> for $engine<(), K>
        where
            $engine<S, K>: IntoIterator,
        {
            type Source = $engine<S, K>;

            #[inline]
            fn starting(self, start: S) -> Self::Source {
                $engine(start, self.1)
            }
        }
    };
}

engine!(DepthFirst);
#[cfg(feature = "alloc")]
engine!(LevelOrder);

impl<F, Id, D, L, R, E, Level, const LEAVES: bool> Shape<F, Id, D> for Forks<L, R, E, Level, LEAVES>
where
    E: Engine<(Tops<Id, D, Level>, Opener<F, L, R, LEAVES>)>,
{
    type Iter = <E::Source as IntoIterator>::IntoIter;

    #[inline]
    fn walk(self, finder: F, starts: Starts<Id>) -> Self::Iter {
        let Self(left, right, engine, _) = self;
        engine.starting((Tops(starts, PhantomData), Opener { finder, left, right })).into_iter()
    }
}

/// The starts as handles: each id with its depth, and its level among siblings.
pub struct Tops<Id, D, Level>(Starts<Id>, PhantomData<(D, Level)>);

impl<Id, D: Depth, Level: Depth> Links for Tops<Id, D, Level> {
    type Node = (Id, D, Level);
    type Iter = MapIter<Starts<Id>, AsTop<D, Level>>;
    const MOST: usize = MANY;

    #[inline]
    fn nodes(self) -> Self::Iter {
        MapIter::new(self.0)
    }
}

pub struct AsTop<D, Level>(D, Level);

impl<Id, D: Depth, Level: Depth> Convert<Id> for AsTop<D, Level> {
    type Out = (Id, D, Level);

    #[inline]
    fn apply(id: Id) -> Self::Out {
        (id, D::default(), Level::default())
    }
}

impl<Id, D: Depth, Level: Depth, O> Start for (Tops<Id, D, Level>, O) {
    type Node = (Id, D, Level);
    type Roots = Tops<Id, D, Level>;
    type Open = O;

    #[inline]
    fn start(self) -> Self {
        self
    }
}

/// What the closure `C` gave for a `Node`.
pub struct Branch<H, C, Node>(Option<H>, PhantomData<fn(C, Node)>);

impl<Id, D, Level, C: Ids<Node, Id>, Node> Links for Branch<(Id, D, Level), C, Node> {
    type Node = (Id, D, Level);
    type Iter = option::IntoIter<Self::Node>;
    const MOST: usize = C::MOST;

    #[inline]
    fn nodes(self) -> Self::Iter {
        self.0.into_iter()
    }
}

#[derive(Clone)]
pub struct Opener<F, L, R, const LEAVES: bool> {
    finder: F,
    left: L,
    right: R,
}

impl<F, Id, D, Level, L, R, const LEAVES: bool> Open<(Id, D, Level)> for Opener<F, L, R, LEAVES>
where
    F: Find<Id = Id>,
    Id: Clone,
    D: Depth,
    Level: Depth,
    L: Ids<F::Node, Id>,
    R: Ids<F::Node, Id>,
{
    type Left = Branch<(Id, D, Level), L, F::Node>;
    type Items = option::IntoIter<D::Item<(Id, F::Ref)>>;
    type Rest = Branch<(Id, D, Level), R, F::Node>;
    type Target = Id;
    type Inorder = LeftFirst;
    /// Frames inside the iterator gain nothing on small trees here, and lose on deep ones.
    type Room = Inline<0>;
    const ONE_ITEM: bool = true;
    const OWNS: bool = false;

    #[inline]
    fn open(
        &mut self,
        (id, depth, level): (Id, D, Level),
    ) -> Option<(Self::Left, Self::Items, Self::Rest)> {
        let to_sibling = size_of::<Level>() > 0;
        let found = self.finder.find(&id, R::VIEW);
        let is_entered =
            self.finder.see(&found, to_sibling, R::VIEW) && !self.finder.is_pruned(&found);
        if !is_entered && !to_sibling {
            return None;
        }
        let (node, below) = (self.finder.node(&found), |id| (id, depth.deeper(), level.deeper()));
        let left = if is_entered { self.left.one(&node).map(below) } else { None };
        let right = if level.is_below_start() { self.right.one(&node) } else { None };
        let right = if to_sibling { right.map(|id| (id, depth, level)) } else { right.map(below) };
        let is_leaf = left.is_none() && (to_sibling || right.is_none());
        let item = (is_entered && (is_leaf || !LEAVES)).then(|| depth.attach((id, node)));
        Some((Branch(left, PhantomData), item.into_iter(), Branch(right, PhantomData)))
    }

    #[inline]
    fn peek<T>(handle: &(Id, D, Level), look: impl FnOnce(&Id) -> T) -> T {
        look(&handle.0)
    }
}
