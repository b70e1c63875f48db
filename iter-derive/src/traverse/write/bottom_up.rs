//! Post-order by `&mut` at any depth, with neither `unsafe` nor a placeholder value.
//!
//! A parent cannot be held while its child is, so it has to be reached again from above. The walk
//! goes down each node's largest child in a loop, and recurses only into the others, which are at
//! most half its size. The nodes on that path must then be visited from the last to the first. For that it
//! walks to the middle of the path, and does the lower half and then the upper half in the same way. That
//! is O(n log n) steps and O(log² n) frames.

use alloc::vec::Vec;

use crate::traverse::TraverseMut;
use crate::traverse::children::frontier::Frontier;
use crate::traverse::sink::stack::StackLimit;
use crate::traverse::sink::{Rest, Sink, Writer};
use crate::traverse::sought::hit::{At, HitAt, HitMut, Reborrow, Reborrowable};
use crate::traverse::sought::tag::Tag;

type Callback<'f, H, E> = &'f mut dyn FnMut(At<'_, H>) -> Result<(), E>;

/// Calls `f` on all targets inside `top`, and then on `top`.
pub fn subtree<'a, 's, H: Reborrowable<'s> + 'a, E>(
    mut top: At<'a, H>,
    f: Callback<'a, H, E>,
) -> Result<(), E> {
    let sizes = sizes(top.reborrow());
    Climb::<H, E> { sizes: &sizes, f }.finish(top, 0)
}

/// How many targets each subtree has, in pre-order. The callback changes only what is finished, so
/// the sizes of all else stay true.
fn sizes<'a, 's>(top: impl HitMut<'a, 's> + 'a) -> Vec<usize> {
    let mut sizes = Vec::new();
    let mut open = Vec::<usize>::new();
    let mut frontier = Frontier::<_>::new();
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

struct Climb<'c, H: for<'x> HitAt<'x> + 'c, E> {
    sizes: &'c [usize],
    f: Callback<'c, H, E>,
}

impl<'c, 's, H: Reborrowable<'s>, E> Climb<'c, H, E> {
    /// The numbers of a node's children.
    fn children(&self, node: usize) -> impl Iterator<Item = usize> + use<'c, H, E> {
        let sizes = self.sizes;
        let end = node + self.sizes[node];
        let within = move |child: usize| (child < end).then_some(child);
        core::iter::successors(within(node + 1), move |&child| within(child + sizes[child]))
    }

    fn finish<'a>(&mut self, mut top: At<'a, H>, number: usize) -> Result<(), E>
    where
        H: 'a,
    {
        let mut path = Vec::new();
        let mut target = top.reborrow();
        let mut node = number;
        while let Some((position, child)) =
            self.children(node).enumerate().max_by_key(|&(_, child)| self.sizes[child])
        {
            self.finish_children(target.reborrow(), node, 0..position)?;
            path.push(Turn { node, child, position });
            target = nth_child(target, position);
            node = child;
        }
        (self.f)(target)?;
        self.come_up(top, &path)
    }

    /// Finishes the nodes of a path from the last to the first, which is `top`.
    fn come_up<'a>(&mut self, mut top: At<'a, H>, mut path: &[Turn]) -> Result<(), E>
    where
        H: 'a,
    {
        while path.len() > 1 {
            let (upper, lower) = path.split_at(path.len() / 2);
            let mut middle = top.reborrow();
            for turn in upper {
                middle = nth_child(middle, turn.position);
            }
            self.come_up(middle, lower)?;
            path = upper;
        }
        let Some(&Turn { node, child, position }) = path.first() else { return Ok(()) };
        if child + self.sizes[child] < node + self.sizes[node] {
            self.finish_children(top.reborrow(), node, position + 1..usize::MAX)?;
        }
        (self.f)(top)
    }

    fn finish_children<'a>(
        &mut self,
        parent: At<'a, H>,
        node: usize,
        positions: core::ops::Range<usize>,
    ) -> Result<(), E>
    where
        H: 'a,
    {
        if positions.is_empty() {
            return Ok(());
        }
        let mut frontier = Frontier::<_>::new();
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
fn nth_child<'a, 's, H: HitMut<'a, 's> + 'a>(parent: H, position: usize) -> H {
    let limit = StackLimit::from_here();
    let mut sink = Nth { before: position, found: None, limit };
    parent.parts(&mut sink);
    sink.found.expect(UNSTABLE)
}

/// Finds one child without allocating, since that is nearly all of the work.
struct Nth<H> {
    before: usize,
    found: Option<H>,
    limit: StackLimit,
}

impl<'a, H> Sink<'a> for Nth<H> {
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

impl<H> Nth<H> {
    #[inline]
    fn count(&mut self, target: H) {
        if self.before > 0 {
            self.before -= 1;
        } else if self.found.is_none() {
            self.found = Some(target);
        }
    }
}

impl<'a, 's, H: HitMut<'a, 's> + 'a> Writer<'a, 's> for Nth<H> {
    type Query = H;

    #[inline]
    fn meet<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        match X::__TagMut::find_mut(value) {
            Ok(target) => self.count(target),
            Err(value) => X::__parts_mut(value, self),
        }
    }

    fn later<X: TraverseMut<'s> + ?Sized>(&mut self, value: &'a mut X) {
        if self.found.is_some() {
            return;
        }
        let mut frontier = Frontier::<_>::over(value);
        while self.found.is_none() {
            let Some((target, _)) = frontier.next() else { return };
            self.count(target);
        }
    }
}
