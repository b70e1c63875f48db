//! Post-order by `&mut` at any depth, with neither `unsafe` nor a placeholder value.
//!
//! A parent cannot be held while its child is, so it has to be reached again from above. The walk
//! goes down each node's largest child in a loop, and recurses only into the others, which are at
//! most half its size. It comes back up that path by halves: it walks to the middle, finishes the
//! lower half, then the upper. That is O(n log n) steps and O(log² n) frames.

use alloc::vec::Vec;

use super::frontier::Frontier;
use crate::traverse::TraverseMut;
use crate::traverse::rest::Rest;
use crate::traverse::sink::{Sink, Writer};
use crate::traverse::stack::StackLimit;
use crate::traverse::tag::SearchableMut;

type Callback<'f, T, E> = &'f mut dyn FnMut(&mut T) -> Result<(), E>;

/// Calls `f` on all targets inside `top`, and then on `top`.
pub fn subtree<'s, T: SearchableMut<'s>, E>(top: &mut T, f: Callback<'_, T, E>) -> Result<(), E> {
    let sizes = sizes(top);
    Climb { sizes: &sizes, f }.finish(top, 0)
}

/// How many targets each subtree has, in pre-order. The callback changes only what is finished, so
/// the sizes of all else stay true.
fn sizes<'s, T: SearchableMut<'s>>(top: &mut T) -> Vec<usize> {
    let (mut sizes, mut open) = (Vec::new(), Vec::<usize>::new());
    let mut frontier = Frontier::new();
    let mut next = Some((top, 0));
    loop {
        let depth = next.as_ref().map_or(0, |(_, depth)| *depth);
        for number in open.drain(depth..) {
            sizes[number] = sizes.len() - number;
        }
        let Some((target, _)) = next else { return sizes };
        open.push(sizes.len());
        sizes.push(1);
        frontier.add_inside(target, depth + 1);
        next = frontier.next();
    }
}

/// A node on a path, by its number in pre-order, and the child by which the path goes on.
#[derive(Clone, Copy)]
struct Turn {
    node: usize,
    child: usize,
    /// How many children come before that one.
    position: usize,
}

struct Climb<'c, T, E> {
    sizes: &'c [usize],
    f: Callback<'c, T, E>,
}

impl<'c, 's, T: SearchableMut<'s>, E> Climb<'c, T, E> {
    /// The numbers of a node's children.
    fn children(&self, node: usize) -> impl Iterator<Item = usize> + use<'c, T, E> {
        let (sizes, end) = (self.sizes, node + self.sizes[node]);
        let within = move |child: usize| (child < end).then_some(child);
        core::iter::successors(within(node + 1), move |&child| within(child + sizes[child]))
    }

    fn finish(&mut self, top: &mut T, number: usize) -> Result<(), E> {
        let mut path = Vec::new();
        let (mut target, mut node) = (&mut *top, number);
        while let Some((position, child)) =
            self.children(node).enumerate().max_by_key(|&(_, child)| self.sizes[child])
        {
            self.finish_children(target, node, 0..position)?;
            path.push(Turn { node, child, position });
            (target, node) = (nth_child(target, position), child);
        }
        (self.f)(target)?;
        self.come_up(top, &path)
    }

    /// Finishes the nodes of a path from the last to the first, which is `top`.
    fn come_up(&mut self, top: &mut T, mut path: &[Turn]) -> Result<(), E> {
        while path.len() > 1 {
            let (upper, lower) = path.split_at(path.len() / 2);
            let mut middle = &mut *top;
            for turn in upper {
                middle = nth_child(middle, turn.position);
            }
            self.come_up(middle, lower)?;
            path = upper;
        }
        let Some(&Turn { node, child, position }) = path.first() else { return Ok(()) };
        if child + self.sizes[child] < node + self.sizes[node] {
            self.finish_children(top, node, position + 1..usize::MAX)?;
        }
        (self.f)(top)
    }

    fn finish_children(
        &mut self,
        parent: &mut T,
        node: usize,
        positions: core::ops::Range<usize>,
    ) -> Result<(), E> {
        if positions.is_empty() {
            return Ok(());
        }
        let mut frontier = Frontier::new();
        frontier.add_inside(parent, 0);
        for (position, child) in self.children(node).take(positions.end).enumerate() {
            let (target, _) = frontier.next().expect(UNSTABLE);
            if position >= positions.start {
                self.finish(target, child)?;
            }
        }
        Ok(())
    }
}

const UNSTABLE: &str = "a collection yields other items each time that it is iterated";

/// The target at this position among those directly inside `parent`.
fn nth_child<'a, 's, T: SearchableMut<'s>>(parent: &'a mut T, position: usize) -> &'a mut T {
    let limit = StackLimit::from_here();
    let mut sink = Nth { before: position, found: None, limit };
    T::__parts_mut(parent, &mut sink);
    sink.found.expect(UNSTABLE)
}

/// Finds one child without allocating, since that is nearly all of the work.
struct Nth<'a, T> {
    before: usize,
    found: Option<&'a mut T>,
    limit: StackLimit,
}

impl<'a, T> Sink<'a> for Nth<'a, T> {
    type Target = T;
    type Key = ();

    #[inline]
    fn may_enter(&mut self) -> bool {
        self.found.is_none() && self.limit.has_room()
    }

    #[inline]
    fn run(&mut self, mut rest: impl Rest<'a, Self>) {
        while self.found.is_none() && rest.step(self) {}
    }
}

impl<'a, 's, T: SearchableMut<'s>> Writer<'a, 's> for Nth<'a, T> {
    #[inline]
    fn found(&mut self, target: &'a mut T) {
        if self.before > 0 {
            self.before -= 1;
        } else if self.found.is_none() {
            self.found = Some(target);
        }
    }

    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if self.found.is_some() {
            return;
        }
        let mut frontier = Frontier::new();
        frontier.add(value);
        while self.found.is_none() {
            let Some((target, _)) = frontier.next() else { return };
            self.found(target);
        }
    }
}
