//! The three orders of nodes that link to any number.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use crate::aggregate::tree::order::{Postorder, Preorder};

pub struct BreadthFirst;

/// What the orders need from a graph. A `Vertex` is a node together with its depth.
pub trait Explore {
    type Vertex;
    /// Whether the neighbours of a node are asked for only when the walk goes on from it.
    const IS_LAZY: bool;

    /// Marks a node, and tells whether it is new.
    fn see(&mut self, vertex: &Self::Vertex) -> bool;

    fn is_pruned(&mut self, vertex: &Self::Vertex) -> bool;

    /// Passes on the neighbours that have not been seen, and marks them if `MARK` is set.
    fn unseen_neighbours<const MARK: bool>(
        &mut self,
        vertex: &Self::Vertex,
        backwards: &mut bool,
        sink: impl FnMut(Self::Vertex),
    );

    #[inline]
    fn admit(&mut self, vertex: &Self::Vertex) -> bool {
        self.see(vertex) && !self.is_pruned(vertex)
    }
}

/// For each order, the stack or queue that gives it.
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
    type Frontier = ByLevel<T>;
}

/// The nodes that wait for their turn.
pub trait Frontier<T> {
    fn new(starts: Vec<T>, graph: &mut impl Explore<Vertex = T>) -> Self;
    fn next<X: Explore<Vertex = T>>(&mut self, graph: &mut X) -> Option<T>;
}

/// Stacks the neighbours so that the first is on top. They are marked only when they come off,
/// since a true depth-first walk may reach one sooner by another path.
#[inline]
fn stack_neighbours<X: Explore, T>(
    stack: &mut Vec<T>,
    graph: &mut X,
    from: &X::Vertex,
    wrap: impl Fn(X::Vertex) -> T,
) {
    let below = stack.len();
    let mut backwards = true;
    graph.unseen_neighbours::<false>(from, &mut backwards, |vertex| stack.push(wrap(vertex)));
    if backwards {
        stack[below..].reverse();
    }
}

#[derive(Clone)]
pub struct Pre<T> {
    yielded: Option<T>,
    stack: Vec<T>,
}

impl<T: Clone> Frontier<T> for Pre<T> {
    fn new(mut stack: Vec<T>, _: &mut impl Explore<Vertex = T>) -> Self {
        stack.reverse();
        Self { yielded: None, stack }
    }

    #[inline(always)]
    fn next<X: Explore<Vertex = T>>(&mut self, graph: &mut X) -> Option<T> {
        if let Some(from) = self.yielded.take_if(|_| X::IS_LAZY) {
            stack_neighbours(&mut self.stack, graph, &from, |vertex| vertex);
        }
        loop {
            let vertex = self.stack.pop()?;
            if graph.admit(&vertex) {
                if X::IS_LAZY {
                    self.yielded = Some(vertex.clone());
                } else {
                    stack_neighbours(&mut self.stack, graph, &vertex, |vertex| vertex);
                }
                return Some(vertex);
            }
        }
    }
}

#[derive(Clone)]
enum Phase<T> {
    Enter(T),
    Leave(T),
}

#[derive(Clone)]
pub struct Post<T>(Vec<Phase<T>>);

impl<T: Clone> Frontier<T> for Post<T> {
    fn new(starts: Vec<T>, _: &mut impl Explore<Vertex = T>) -> Self {
        Self(starts.into_iter().rev().map(Phase::Enter).collect())
    }

    #[inline(always)]
    fn next<X: Explore<Vertex = T>>(&mut self, graph: &mut X) -> Option<T> {
        loop {
            match self.0.pop()? {
                Phase::Leave(vertex) => return Some(vertex),
                Phase::Enter(vertex) if graph.admit(&vertex) => {
                    self.0.push(Phase::Leave(vertex.clone()));
                    stack_neighbours(&mut self.0, graph, &vertex, Phase::Enter);
                }
                Phase::Enter(_) => {}
            }
        }
    }
}

#[derive(Clone)]
pub struct ByLevel<T> {
    yielded: Option<T>,
    queue: VecDeque<T>,
}

impl<T: Clone> Frontier<T> for ByLevel<T> {
    fn new(mut starts: Vec<T>, graph: &mut impl Explore<Vertex = T>) -> Self {
        starts.retain(|start| graph.see(start));
        Self { yielded: None, queue: starts.into() }
    }

    #[inline(always)]
    fn next<X: Explore<Vertex = T>>(&mut self, graph: &mut X) -> Option<T> {
        if let Some(from) = self.yielded.take() {
            graph.unseen_neighbours::<true>(&from, &mut false, |vertex| {
                self.queue.push_back(vertex)
            });
        }
        loop {
            let vertex = self.queue.pop_front()?;
            if !graph.is_pruned(&vertex) {
                self.yielded = Some(vertex.clone());
                return Some(vertex);
            }
        }
    }
}
