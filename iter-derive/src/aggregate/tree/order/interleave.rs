//! The in-order of B-trees: child, item, child, and so on.
//!
//! An inner node lays its items out among its children, each as a stand-in node with one item. The
//! engines then need no further kind of frame, and `next_back` needs no lengths.

use alloc::vec::{self, Vec};
use core::{iter, option};

use super::visit::{Frame, FrameOf, Part, Visit};
use super::{Order, Ordered};
use crate::aggregate::convert;
use crate::aggregate::source::chain::Chain;
use crate::aggregate::source::either::EitherIter;
use crate::aggregate::source::map::MapIter;
use crate::aggregate::tree::dismantle::OnDrop;
use crate::aggregate::tree::link::layout::MANY;
use crate::aggregate::tree::link::{Links, Slots};
use crate::aggregate::tree::node::open::{Open, Start};
use crate::aggregate::tree::stack::Inline;

pub struct Alternating;

type NodeOrItem<H, O> = Part<H, <<O as Open<H>>::Items as Iterator>::Item>;

/// Makes a root a [`NodeOrItem`].
pub struct AsNode<T>(core::marker::PhantomData<fn() -> T>);

impl<H, T> convert::Convert<H> for AsNode<T> {
    type Out = Part<H, T>;

    #[inline]
    fn apply(node: H) -> Self::Out {
        Part::Node(node)
    }
}

impl<S, H, O> Order<S> for Alternating
where
    S: Start<Node = H, Open = O>,
    O: Open<H, Left: Slots<Node = H>, Rest: Slots<Node = H>>,
{
    type Visit = Ordered<H, O, Self>;
    type Roots = MapIter<<S::Roots as Links>::Iter, AsNode<<O::Items as Iterator>::Item>>;

    #[inline]
    fn start(start: S) -> (Self::Roots, Self::Visit) {
        let (roots, open) = start.start();
        (MapIter::new(roots.nodes()), Ordered::new(open))
    }
}

impl<H, O> Visit for Ordered<H, O, Alternating>
where
    O: Open<H, Left: Slots<Node = H>, Rest: Slots<Node = H>>,
{
    type Node = NodeOrItem<H, O>;
    type Before = iter::Empty<Self::Node>;
    type Items = EitherIter<O::Items, option::IntoIter<<O::Items as Iterator>::Item>>;
    type After = vec::IntoIter<Self::Node>;
    type Room = Inline<0, 1>;
    const BEFORE: usize = 0;
    const AFTER: usize = MANY;
    const ONE_ITEM: bool = false;
    const OWNS: bool = O::OWNS;

    fn enter(&mut self, part: Self::Node) -> Option<FrameOf<Self>> {
        let frame = |items, entries: Vec<_>| {
            Some(Frame { before: iter::empty(), items, after: entries.into_iter() })
        };
        let (left, mut items, rest) = match part {
            Part::Node(node) => self.0.open(node)?,
            Part::Item(item) => {
                return frame(EitherIter::Right(Some(item).into_iter()), Vec::new());
            }
        };

        // Each child with its place. They are guarded, since a field's filter may panic below.
        let mut children = Vec::new();
        let mut places = 0..;
        Chain(left, rest).slots(&mut |slot| children.extend(places.next().zip(slot)));
        if children.is_empty() {
            return frame(EitherIter::Left(items), Vec::new());
        }
        let capacity = 2 * children.len();
        let mut children = OnDrop(children.into_iter(), |children| {
            children.for_each(|(_, child)| O::discard(child));
        });
        let mut entries = OnDrop(Vec::with_capacity(capacity), |entries| {
            entries.drain(..).for_each(Self::discard);
        });

        let mut items = items.by_ref().map(Part::Item);
        let mut placed: usize = 0;
        while let Some(&(place, _)) = children.0.as_slice().first() {
            items.by_ref().take(place - placed).for_each(|item| entries.0.push(item));
            entries.0.extend(children.0.next().map(|(_, child)| Part::Node(child)));
            placed = place;
        }
        items.for_each(|item| entries.0.push(item));
        frame(EitherIter::Right(None.into_iter()), core::mem::take(&mut entries.0))
    }

    fn discard(part: Self::Node) {
        if let Part::Node(node) = part {
            O::discard(node);
        }
    }

    #[inline]
    fn stands_in(part: &Self::Node) -> bool {
        matches!(part, Part::Item(_))
    }
}
