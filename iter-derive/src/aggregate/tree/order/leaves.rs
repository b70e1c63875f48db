//! Keeps the items of nodes without children.

use core::option;

use super::Order;
use super::visit::{Frame, FrameOf, ItemOf, Visit, discard_links};
use crate::aggregate::source::either::OptionalIter;
use crate::aggregate::tree::dismantle::OnDrop;
use crate::aggregate::tree::link::Pair;

#[derive(Clone)]
pub struct Leaves<T>(pub T);

impl<S, T: Order<S>> Order<S> for Leaves<T> {
    type Visit = Leaves<T::Visit>;
    type Roots = T::Roots;

    #[inline]
    fn start(start: S) -> (Self::Roots, Self::Visit) {
        let (roots, visit) = T::start(start);
        (roots, Leaves(visit))
    }
}

/// Links whose first node was taken out, to learn whether there is one.
type Peeked<I> = Pair<option::IntoIter<<I as Iterator>::Item>, I>;

impl<V: Visit> Visit for Leaves<V> {
    type Node = V::Node;
    type Before = Peeked<V::Before>;
    type Items = OptionalIter<V::Items, ItemOf<V>>;
    type After = Peeked<V::After>;
    type Room = V::Room;
    const BEFORE: usize = V::BEFORE;
    const AFTER: usize = V::AFTER;
    const ONE_ITEM: bool = V::ONE_ITEM;
    const OWNS: bool = V::OWNS;

    #[inline]
    fn enter(&mut self, node: V::Node) -> Option<FrameOf<Self>> {
        if V::stands_in(&node) {
            return None;
        }
        let Frame { mut before, items, mut after } = self.0.enter(node)?;
        let first_before = before.next();
        let first_after = after.next();
        let is_leaf = first_before.is_none() && first_after.is_none();
        let before = Pair(first_before.into_iter(), before);
        let after = Pair(first_after.into_iter(), after);
        if is_leaf {
            return Some(Frame { before, items: OptionalIter::new(Some(items)), after });
        }
        // The links are guarded, since the drop of an item may panic.
        let frame = Some(Frame { before, items: OptionalIter::new(None), after });
        let mut frame = OnDrop(frame, |frame| frame.iter_mut().for_each(discard_links::<Self>));
        drop(items);
        frame.0.take()
    }

    #[inline]
    fn discard(node: V::Node) {
        V::discard(node);
    }
}
