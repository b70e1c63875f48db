//! The three orders of a graph. None asks for a node's edges before it needs them.

use alloc::collections::VecDeque;
use alloc::vec;
use alloc::vec::Vec;

use super::search::Explore;
use crate::aggregate::tree::order::{Postorder, Preorder};

pub struct BreadthFirst;

pub trait GraphOrder<T> {
    type Frontier: Frontier<T>;
}

impl<T: Copy> GraphOrder<T> for Preorder {
    type Frontier = Pre<T>;
}

impl<T: Copy> GraphOrder<T> for Postorder {
    type Frontier = Post<T>;
}

impl<T: Copy> GraphOrder<T> for BreadthFirst {
    type Frontier = Level<T>;
}

/// The nodes that wait for their turn.
pub trait Frontier<T> {
    fn new(start: T) -> Self;
    fn next(&mut self, graph: &mut impl Explore<Entry = T>) -> Option<T>;
}

/// Stacks the neighbours so that the first is on top. They are marked only when they come off,
/// since a true depth-first walk may reach one sooner by another path.
#[inline]
fn stack_neighbours<X: Explore, T>(
    stack: &mut Vec<T>,
    graph: &mut X,
    from: X::Entry,
    wrap: impl Fn(X::Entry) -> T,
) {
    let below = stack.len();
    graph.unseen_neighbours::<false>(from, |entry| stack.push(wrap(entry)));
    stack[below..].reverse();
}

#[derive(Clone)]
pub struct Pre<T> {
    yielded: Option<T>,
    stack: Vec<T>,
}

impl<T: Copy> Frontier<T> for Pre<T> {
    fn new(start: T) -> Self {
        Self { yielded: None, stack: vec![start] }
    }

    #[inline(always)]
    fn next(&mut self, graph: &mut impl Explore<Entry = T>) -> Option<T> {
        if let Some(from) = self.yielded.take() {
            stack_neighbours(&mut self.stack, graph, from, |entry| entry);
        }
        loop {
            let entry = self.stack.pop()?;
            if graph.admit(entry) {
                self.yielded = Some(entry);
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

impl<T: Copy> Frontier<T> for Post<T> {
    fn new(start: T) -> Self {
        Self(vec![Turn::Enter(start)])
    }

    #[inline(always)]
    fn next(&mut self, graph: &mut impl Explore<Entry = T>) -> Option<T> {
        loop {
            match self.0.pop()? {
                Turn::Leave(entry) => return Some(entry),
                Turn::Enter(entry) if graph.admit(entry) => {
                    self.0.push(Turn::Leave(entry));
                    stack_neighbours(&mut self.0, graph, entry, Turn::Enter);
                }
                Turn::Enter(_) => {}
            }
        }
    }
}

#[derive(Clone)]
pub struct Level<T> {
    start: Option<T>,
    yielded: Option<T>,
    queue: VecDeque<T>,
}

impl<T: Copy> Frontier<T> for Level<T> {
    fn new(start: T) -> Self {
        Self { start: Some(start), yielded: None, queue: VecDeque::new() }
    }

    #[inline(always)]
    fn next(&mut self, graph: &mut impl Explore<Entry = T>) -> Option<T> {
        let Some(from) = self.yielded.take() else {
            self.yielded = self.start.take().filter(|&start| graph.admit(start));
            return self.yielded;
        };
        graph.unseen_neighbours::<true>(from, |entry| self.queue.push_back(entry));
        loop {
            let entry = self.queue.pop_front()?;
            if !graph.is_pruned(entry) {
                self.yielded = Some(entry);
                return Some(entry);
            }
        }
    }
}
