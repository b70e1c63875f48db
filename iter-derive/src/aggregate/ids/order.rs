//! The three orders of nodes that link to any number.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use crate::aggregate::tree::order::{Postorder, Preorder};

pub struct BreadthFirst;

/// What the orders need from a graph. An `Entry` is a node at a depth.
pub trait Explore {
    type Entry;
    /// Whether the neighbours of a node are asked for only when the walk goes on from it.
    const IS_LAZY: bool;

    /// Marks a node, and tells whether it is new.
    fn see(&mut self, entry: &Self::Entry) -> bool;

    fn is_pruned(&mut self, entry: &Self::Entry) -> bool;

    /// Passes on the neighbours that have not been seen, and marks them if `MARK` is set.
    fn unseen_neighbours<const MARK: bool>(
        &mut self,
        entry: &Self::Entry,
        turn: &mut bool,
        sink: impl FnMut(Self::Entry),
    );

    #[inline]
    fn admit(&mut self, entry: &Self::Entry) -> bool {
        self.see(entry) && !self.is_pruned(entry)
    }
}

pub trait GraphOrder<T> {
    type Frontier: Frontier<T>;
}

impl<T: Clone> GraphOrder<T> for Preorder {
    type Frontier = Pre<T>;
}

impl<T: Clone> GraphOrder<T> for Postorder {
    type Frontier = Post<T>;
}

impl<T: Clone> GraphOrder<T> for BreadthFirst {
    type Frontier = Level<T>;
}

/// The nodes that wait for their turn.
pub trait Frontier<T> {
    fn new(starts: Vec<T>, graph: &mut impl Explore<Entry = T>) -> Self;
    fn next<X: Explore<Entry = T>>(&mut self, graph: &mut X) -> Option<T>;
}

/// Stacks the neighbours so that the first is on top. They are marked only when they come off,
/// since a true depth-first walk may reach one sooner by another path.
#[inline]
fn stack_neighbours<X: Explore, T>(
    stack: &mut Vec<T>,
    graph: &mut X,
    from: &X::Entry,
    wrap: impl Fn(X::Entry) -> T,
) {
    let (below, mut turn) = (stack.len(), true);
    graph.unseen_neighbours::<false>(from, &mut turn, |entry| stack.push(wrap(entry)));
    if turn {
        stack[below..].reverse();
    }
}

#[derive(Clone)]
pub struct Pre<T> {
    yielded: Option<T>,
    stack: Vec<T>,
}

impl<T: Clone> Frontier<T> for Pre<T> {
    fn new(mut stack: Vec<T>, _: &mut impl Explore<Entry = T>) -> Self {
        stack.reverse();
        Self { yielded: None, stack }
    }

    #[inline(always)]
    fn next<X: Explore<Entry = T>>(&mut self, graph: &mut X) -> Option<T> {
        if let Some(from) = self.yielded.take_if(|_| X::IS_LAZY) {
            stack_neighbours(&mut self.stack, graph, &from, |entry| entry);
        }
        loop {
            let entry = self.stack.pop()?;
            if graph.admit(&entry) {
                if X::IS_LAZY {
                    self.yielded = Some(entry.clone());
                } else {
                    stack_neighbours(&mut self.stack, graph, &entry, |entry| entry);
                }
                return Some(entry);
            }
        }
    }
}

#[derive(Clone)]
enum Turn<T> {
    Enter(T),
    Leave(T),
}

#[derive(Clone)]
pub struct Post<T>(Vec<Turn<T>>);

impl<T: Clone> Frontier<T> for Post<T> {
    fn new(starts: Vec<T>, _: &mut impl Explore<Entry = T>) -> Self {
        Self(starts.into_iter().rev().map(Turn::Enter).collect())
    }

    #[inline(always)]
    fn next<X: Explore<Entry = T>>(&mut self, graph: &mut X) -> Option<T> {
        loop {
            match self.0.pop()? {
                Turn::Leave(entry) => return Some(entry),
                Turn::Enter(entry) if graph.admit(&entry) => {
                    self.0.push(Turn::Leave(entry.clone()));
                    stack_neighbours(&mut self.0, graph, &entry, Turn::Enter);
                }
                Turn::Enter(_) => {}
            }
        }
    }
}

#[derive(Clone)]
pub struct Level<T> {
    yielded: Option<T>,
    queue: VecDeque<T>,
}

impl<T: Clone> Frontier<T> for Level<T> {
    fn new(mut starts: Vec<T>, graph: &mut impl Explore<Entry = T>) -> Self {
        starts.retain(|start| graph.see(start));
        Self { yielded: None, queue: starts.into() }
    }

    #[inline(always)]
    fn next<X: Explore<Entry = T>>(&mut self, graph: &mut X) -> Option<T> {
        if let Some(from) = self.yielded.take() {
            graph.unseen_neighbours::<true>(&from, &mut false, |entry| self.queue.push_back(entry));
        }
        loop {
            let entry = self.queue.pop_front()?;
            if !graph.is_pruned(&entry) {
                self.yielded = Some(entry.clone());
                return Some(entry);
            }
        }
    }
}
