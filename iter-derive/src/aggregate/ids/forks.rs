//! Nodes with two single links, for the tree engines.
//!
//! A list has only a right link. In a tree of first children and next siblings, the first child is taken
//! as the left link and the sibling as the right one. The pre-order of that binary tree is the pre-order of
//! the real one, and its in-order is the real post-order.

use core::marker::PhantomData;
use core::option;

use super::Shape;
use super::closure::{Ids, NoIds, Starts};
use super::finder::{Depth, Find};
use crate::aggregate::source::convert::Convert;
use crate::aggregate::source::map::MapIter;
use crate::aggregate::tree::engine::depth_first::DepthFirst;
#[cfg(feature = "alloc")]
use crate::aggregate::tree::engine::level_order::LevelOrder;
use crate::aggregate::tree::link::Links;
use crate::aggregate::tree::link::layout::MANY;
use crate::aggregate::tree::node::open::{Open, Start};
use crate::aggregate::tree::order::{Inorder, LeftFirst, Postorder, Preorder};
use crate::aggregate::tree::stack::Inline;

/// The closures of the two links, and the order in which they are followed.
///
/// `Level` is `usize` if the right link leads to a sibling. The walk then counts the levels, because it must
/// not follow the siblings of a start. Otherwise it is `()`.
pub struct Forks<Left, Right, Order, Level, const LEAVES: bool> {
    left: Left,
    right: Right,
    order: PhantomData<(Order, Level)>,
}

/// The links of `next`.
pub type List<Next, Order, const LEAVES: bool = false> = Forks<NoIds, Next, Order, (), LEAVES>;

/// The links of `left` and `right`.
pub type Binary<Left, Right, Order, const LEAVES: bool = false> =
    Forks<Left, Right, Order, (), LEAVES>;

/// The links of `first_child` and `next_sibling`, depth first.
pub type FirstChild<First, Next, Order, const LEAVES: bool = false> =
    Forks<First, Next, Order, usize, LEAVES>;

impl<Left, Right, Order, Level, const LEAVES: bool> Forks<Left, Right, Order, Level, LEAVES> {
    #[inline]
    pub fn by(left: Left, right: Right) -> Self {
        Self { left, right, order: PhantomData }
    }
}

impl<Next, Order, const LEAVES: bool> List<Next, Order, LEAVES> {
    #[inline]
    pub fn by_next(next: Next) -> Self {
        Self::by(NoIds, next)
    }
}

/// For each order, the tree engine that walks the two links in it from the start `S`.
pub trait Engine<S, Level> {
    type Source: IntoIterator;

    fn starting(start: S) -> Self::Source;
}

macro_rules! engine {
    ($order:ty, $level:ty => $engine:ident in $as_binary:ident) => {
        impl<S> Engine<S, $level> for $order
        where
            $engine<S, $as_binary>: IntoIterator,
        {
            type Source = $engine<S, $as_binary>;

            #[inline]
            fn starting(start: S) -> Self::Source {
                $engine(start, $as_binary)
            }
        }
    };
}

engine!(Inorder, () => DepthFirst in LeftFirst);
engine!(Preorder, () => DepthFirst in Preorder);
engine!(Postorder, () => DepthFirst in Postorder);
#[cfg(feature = "alloc")]
engine!(super::order::BreadthFirst, () => LevelOrder in Preorder);
engine!(Preorder, usize => DepthFirst in Preorder);
engine!(Postorder, usize => DepthFirst in LeftFirst);

impl<F, Id, D, Left, Right, Order, Level, const LEAVES: bool> Shape<F, Id, D>
    for Forks<Left, Right, Order, Level, LEAVES>
where
    Order: Engine<(Tops<Id, D, Level>, Opener<F, Left, Right, (), LEAVES>), Level>,
{
    type Iter = <Order::Source as IntoIterator>::IntoIter;

    #[inline]
    fn walk(self, finder: F, starts: Starts<Id>) -> Self::Iter {
        let opener = Opener { finder, left: self.left, right: self.right, last: () };
        Order::starting((Tops(starts, PhantomData), opener)).into_iter()
    }
}

/// A [`List`] that ends after the node of `last`.
pub struct UpToLast<L>(pub L);

impl<F: Find<Id = Id, Found = Found>, Id, Found, D, Next, Order, const LEAVES: bool> Shape<F, Id, D>
    for UpToLast<List<Next, Order, LEAVES>>
where
    Next: Ids<F::Node, Id>,
    Order: Engine<(Tops<Id, D, ()>, Opener<F, NoIds, Next, Option<Found>, LEAVES>), ()>,
{
    type Iter = <Order::Source as IntoIterator>::IntoIter;

    #[inline]
    fn walk(self, mut finder: F, mut starts: Starts<Id>) -> Self::Iter {
        let last = starts.end.take().map(|id| finder.find(&id, Next::VIEW));
        let opener = Opener { finder, left: NoIds, right: self.0.right, last };
        Order::starting((Tops(starts, PhantomData), opener)).into_iter()
    }
}

/// The node whose right link is not followed. It is `()` in a view without `last`, which pays nothing.
pub trait Last<F: Find> {
    fn is(&self, found: &F::Found) -> bool;
}

impl<F: Find> Last<F> for () {
    #[inline]
    fn is(&self, _: &F::Found) -> bool {
        false
    }
}

impl<F: Find> Last<F> for Option<F::Found> {
    #[inline]
    fn is(&self, found: &F::Found) -> bool {
        self.as_ref().is_some_and(|last| F::is_same(last, found))
    }
}

/// The starts, in the form in which the engines hold a node that they have not opened: its id, its depth
/// and its level.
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

/// One link of a `Node`, as the closure `C` gave it.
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

/// Turns an id into its left link, its item and its right link, which is all that the engines ask for.
#[derive(Clone)]
pub struct Opener<F, L, R, End, const LEAVES: bool> {
    finder: F,
    left: L,
    right: R,
    last: End,
}

impl<F, Id, D, Level, L, R, End, const LEAVES: bool> Open<(Id, D, Level)>
    for Opener<F, L, R, End, LEAVES>
where
    End: Last<F>,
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
    /// The stack is all on the heap. A part of it inside the iterator is no faster on small trees here, and
    /// slower on deep ones.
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
        let left = if is_entered { self.left.one(&id, &node).map(below) } else { None };
        let right = if level.is_below_start() && !self.last.is(&found) {
            self.right.one(&id, &node)
        } else {
            None
        };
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
