//! Nodes with two single links, for the tree engines.
//!
//! A list has only a right link. In a tree of first children and next siblings, the first child is taken
//! as the left link and the sibling as the right one. The pre-order of that binary tree is the pre-order of
//! the real one, and its in-order is the real post-order.

use core::marker::PhantomData;
use core::option;

use super::Shape;
use super::closure::{Ids, NoIds, Starts};
use super::faults;
use super::finder::Find;
use crate::aggregate::convert::Convert;
use crate::aggregate::source::map::MapIter;
use crate::aggregate::tree::engine::depth_first::DepthFirst;
#[cfg(feature = "alloc")]
use crate::aggregate::tree::engine::level_order::LevelOrder;
use crate::aggregate::tree::link::Links;
use crate::aggregate::tree::link::layout::MANY;
use crate::aggregate::tree::node::open::{Open, Start};
use crate::aggregate::tree::order::depth::Depth;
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
        let opener = Opener::new(finder, self.left, self.right, (), starts.most_nodes);
        Order::starting((Tops(starts, PhantomData), opener)).into_iter()
    }
}

/// A [`List`] that ends after the node of `last`.
pub struct UpToLast<L>(pub L);

impl<F, Id, D, Next, Order, const LEAVES: bool> Shape<F, Id, D>
    for UpToLast<List<Next, Order, LEAVES>>
where
    Order: Engine<(Tops<Id, D, ()>, Opener<F, NoIds, Next, Option<Id>, LEAVES>), ()>,
{
    type Iter = <Order::Source as IntoIterator>::IntoIter;

    #[inline]
    fn walk(self, finder: F, mut starts: Starts<Id>) -> Self::Iter {
        let opener = Opener::new(finder, NoIds, self.0.right, starts.end.take(), starts.most_nodes);
        Order::starting((Tops(starts, PhantomData), opener)).into_iter()
    }
}

/// The id after which a list ends. It is `()` in a view without `last`, which pays nothing.
pub trait Last<Id> {
    /// `None` if there is no such id.
    fn is(&self, id: &Id) -> Option<bool>;
}

impl<Id> Last<Id> for () {
    #[inline]
    fn is(&self, _: &Id) -> Option<bool> {
        None
    }
}

impl<Id: PartialEq> Last<Id> for Option<Id> {
    #[inline]
    fn is(&self, id: &Id) -> Option<bool> {
        self.as_ref().map(|last| last == id)
    }
}

/// A node that the engine has not opened yet.
#[derive(Clone)]
pub struct Unopened<Id, D, Level> {
    id: Id,
    depth: D,
    level: Level,
    /// How many links lead here from the start.
    steps: usize,
}

/// The starts, as [`Unopened`] nodes.
pub struct Tops<Id, D, Level>(Starts<Id>, PhantomData<(D, Level)>);

impl<Id, D: Depth, Level: Depth> Links for Tops<Id, D, Level> {
    type Node = Unopened<Id, D, Level>;
    type Iter = MapIter<Starts<Id>, AsTop<D, Level>>;
    const MOST: usize = MANY;

    #[inline]
    fn nodes(self) -> Self::Iter {
        MapIter::new(self.0)
    }
}

pub struct AsTop<D, Level>(D, Level);

impl<Id, D: Depth, Level: Depth> Convert<Id> for AsTop<D, Level> {
    type Out = Unopened<Id, D, Level>;

    #[inline]
    fn apply(id: Id) -> Self::Out {
        Unopened { id, depth: D::default(), level: Level::default(), steps: 0 }
    }
}

impl<Id, D: Depth, Level: Depth, O> Start for (Tops<Id, D, Level>, O) {
    type Node = Unopened<Id, D, Level>;
    type Roots = Tops<Id, D, Level>;
    type Open = O;

    #[inline]
    fn start(self) -> Self {
        self
    }
}

/// One link of a `Node`, as the closure `C` gave it.
pub struct Branch<H, C, Node>(Option<H>, PhantomData<fn(C, Node)>);

impl<Id, D, Level, C: Ids<Node, Id>, Node> Links for Branch<Unopened<Id, D, Level>, C, Node> {
    type Node = Unopened<Id, D, Level>;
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
    most_nodes: usize,
    /// In a list, the steps that earlier calls have taken. They do not count, so a ring can be walked lazily.
    past_steps: usize,
    /// In a list, the steps to the node after the latest one.
    latest_steps: usize,
}

impl<F, L, R, End, const LEAVES: bool> Opener<F, L, R, End, LEAVES> {
    #[inline]
    fn new(finder: F, left: L, right: R, last: End, most_nodes: usize) -> Self {
        Self { finder, left, right, last, most_nodes, past_steps: 0, latest_steps: 0 }
    }
}

impl<F, Id, D, Level, L, R, End, const LEAVES: bool> Open<Unopened<Id, D, Level>>
    for Opener<F, L, R, End, LEAVES>
where
    End: Last<Id>,
    F: Find<Id = Id>,
    Id: Clone,
    D: Depth,
    Level: Depth,
    L: Ids<F::Node, Id>,
    R: Ids<F::Node, Id>,
{
    type Left = Branch<Unopened<Id, D, Level>, L, F::Node>;
    type Items = option::IntoIter<D::Item<(Id, F::Ref)>>;
    type Rest = Branch<Unopened<Id, D, Level>, R, F::Node>;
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
        Unopened { id, depth, level, steps }: Unopened<Id, D, Level>,
    ) -> Option<(Self::Left, Self::Items, Self::Rest)> {
        let to_sibling = Level::COUNTS;
        let found = self.finder.find(&id, R::VIEW);
        let is_entered =
            self.finder.see(&found, to_sibling, R::VIEW) && !self.finder.is_pruned(&found);
        if !is_entered && !to_sibling {
            return None;
        }
        let is_last = self.last.is(&id);
        let may_be_ring = L::MOST == 0 && is_last.is_none();
        let past_steps = if may_be_ring { self.past_steps } else { 0 };
        if steps.saturating_sub(past_steps) >= self.most_nodes {
            faults::cycle(R::VIEW);
        }
        let steps = steps + 1;
        if may_be_ring {
            self.latest_steps = steps;
        }

        let node = self.finder.node(&found);
        let below = |id| Unopened { id, depth: depth.deeper(), level: level.deeper(), steps };
        let beside = |id| Unopened { id, depth, level, steps };
        let left = if is_entered { self.left.one(&id, &node).map(below) } else { None };
        let goes_on = level.is_below_start() && is_last != Some(true);
        let right = if goes_on { self.right.one(&id, &node) } else { None };
        if right.is_none() && is_last == Some(false) {
            faults::ends_apart(R::VIEW);
        }
        let right = if to_sibling { right.map(beside) } else { right.map(below) };
        let is_leaf = left.is_none() && (to_sibling || right.is_none());
        let item = (is_entered && (is_leaf || !LEAVES)).then(|| depth.attach((id, node)));
        Some((Branch(left, PhantomData), item.into_iter(), Branch(right, PhantomData)))
    }

    #[inline]
    fn begin_call(&mut self) {
        if L::MOST == 0 {
            self.past_steps = self.latest_steps;
        }
    }

    #[inline]
    fn peek<T>(node: &Unopened<Id, D, Level>, look: impl FnOnce(&Id) -> T) -> T {
        look(&node.id)
    }
}
