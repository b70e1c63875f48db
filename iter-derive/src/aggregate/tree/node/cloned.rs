//! The engine's view of a `cloned` tree.
//!
//! Each part of a node is copied out under a short borrow when the walk first needs it, so the walk
//! sees changes to the parts that it has not reached.

use alloc::collections::VecDeque;
use alloc::rc::Rc;
use alloc::vec::{self, Vec};
use core::ops::Deref;
use core::option;

use super::cell::{Linked, Snapshot};
use super::held::Held;
use super::open::{Items, Open, Start};
use crate::aggregate::mode::Cloning;
use crate::aggregate::tree::link::kind::Itself;
use crate::aggregate::tree::link::layout::{Layout, MANY};
use crate::aggregate::tree::link::{Links, Slots};
use crate::aggregate::tree::stack::Inline;

/// The node that the walk was called on.
pub struct CellStart<'a, N>(pub &'a N);

impl<'a, N> Start for CellStart<'a, N> {
    type Node = Held<&'a N, N>;
    type Roots = Handles<option::IntoIter<Self::Node>>;
    type Open = Items<Cloning>;

    fn start(self) -> (Self::Roots, Self::Open) {
        (Handles(Some(Held::Start(self.0)).into_iter()), Items(Cloning))
    }
}

/// The nodes of a `root` field.
pub struct CellRoots<L>(pub L);

impl<L: Slots<Node = Linked<N>>, N> Start for CellRoots<L>
where
    Detached<Itself<N>>: Start,
{
    type Node = <Detached<Itself<N>> as Start>::Node;
    type Roots = <Detached<Itself<N>> as Start>::Roots;
    type Open = <Detached<Itself<N>> as Start>::Open;

    fn start(self) -> (Self::Roots, Self::Open) {
        Detached::<Itself<N>>::new(self.0).start()
    }
}

/// The same without a borrow of the field, whose layout is `S`, for the owned mode.
pub struct Detached<S: Layout>(Vec<Linked<S::Node>>);

impl<S: Layout<Node = N>, N> Detached<S> {
    pub fn new(links: impl Slots<Node = Linked<N>>) -> Self {
        let mut roots = Vec::new();
        links.slots(&mut |slot| roots.extend(slot));
        Self(roots)
    }
}

impl<S: Layout<Node = N>, N> Start for Detached<S>
where
    for<'x> &'x N: Snapshot<N>,
{
    type Node = Held<Rc<N>, N>;
    type Roots = Handles<vec::IntoIter<Self::Node>>;
    type Open = Items<Cloning>;

    fn start(self) -> (Self::Roots, Self::Open) {
        let roots = Vec::from_iter(self.0.into_iter().map(Held::from_link));
        (Handles(roots.into_iter()), Items(Cloning))
    }
}

/// Nodes that are at hand already.
pub struct Handles<I>(I);

impl<I: Iterator> Links for Handles<I> {
    type Node = I::Item;
    type Iter = I;
    const MOST: usize = MANY;

    fn nodes(self) -> I {
        self.0
    }
}

impl<S: Deref<Target = N> + Clone, N, T, K> Open<Held<S, N>> for Items<Cloning>
where
    for<'x> &'x N: Snapshot<N, Item = T, Inorder = K>,
{
    type Left = Side<S, N, true>;
    type Items = Lazy<Held<S, N>, T>;
    type Rest = Side<S, N, false>;
    type Target = N;
    type Inorder = K;
    type Room = Inline<0>;
    const ONE_ITEM: bool = false;
    const OWNS: bool = false;

    fn open(&mut self, node: Held<S, N>) -> Option<(Self::Left, Self::Items, Self::Rest)> {
        let items = Lazy::new(node.clone(), |node, sink| {
            node.with(|node| node.items().for_each(sink));
        });
        Some((Side(node.clone()), items, Side(node)))
    }

    fn peek<R>(node: &Held<S, N>, look: impl FnOnce(&N) -> R) -> R {
        node.with(look)
    }
}

/// The left link of a node, or its other links.
pub struct Side<S, N, const LEFT: bool>(Held<S, N>);

impl<S: Deref<Target = N>, N, const LEFT: bool> Slots for Side<S, N, LEFT>
where
    for<'x> &'x N: Snapshot<N>,
{
    type Node = Held<S, N>;

    fn slots(self, sink: &mut impl FnMut(Option<Self::Node>)) {
        let mut sink = |slot: Option<Linked<N>>| sink(slot.map(Held::from_link));
        self.0.with(|node| node.links(LEFT, &mut sink));
    }
}

impl<S: Deref<Target = N>, N, const LEFT: bool> Links for Side<S, N, LEFT>
where
    for<'x> &'x N: Snapshot<N>,
{
    type Node = Held<S, N>;
    type Iter = Lazy<Self::Node, Self::Node>;
    const MOST: usize = MANY;

    fn nodes(self) -> Self::Iter {
        Lazy::new(self.0, |node, sink| {
            Self(node).slots(&mut |slot| slot.into_iter().for_each(&mut *sink));
        })
    }
}

type Load<H, T> = fn(H, &mut dyn FnMut(T));

/// One part of the node `H`, loaded at the first step. A single value needs no allocation.
#[derive(Clone)]
pub struct Lazy<H, T> {
    pending: Option<(H, Load<H, T>)>,
    first: Option<T>,
    rest: VecDeque<T>,
}

impl<H, T> Lazy<H, T> {
    fn new(node: H, load: Load<H, T>) -> Self {
        Self { pending: Some((node, load)), first: None, rest: VecDeque::new() }
    }

    fn load(&mut self) {
        if let Some((node, load)) = self.pending.take() {
            load(node, &mut |value| match self.first {
                None => self.first = Some(value),
                Some(_) => self.rest.push_back(value),
            });
        }
    }
}

impl<H, T> Iterator for Lazy<H, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.load();
        self.first.take().or_else(|| self.rest.pop_front())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let loaded = usize::from(self.first.is_some()) + self.rest.len();
        (loaded, self.pending.is_none().then_some(loaded))
    }
}

impl<H, T> DoubleEndedIterator for Lazy<H, T> {
    fn next_back(&mut self) -> Option<T> {
        self.load();
        self.rest.pop_back().or_else(|| self.first.take())
    }
}
