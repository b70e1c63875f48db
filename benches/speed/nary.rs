//! Trees with `children: Vec<Self>`, of up to five children a node.

use std::collections::VecDeque;
use std::iter::from_fn;
use std::{slice, vec};

use fastrand::Rng;
use iter_derive::Aggregate;
use orx_tree::{Bfs, Dfs, DynTree, NodeRef, PostOrder};
use tree_iter::prelude::{BreadthFirst, DepthFirst, TreeNode};
use tree_iterators_rs::prelude::BorrowedTreeNode;

use crate::race::{Races, Touch, mix};
use crate::trees::{SHAPES, forest};

#[derive(Aggregate)]
#[iterate(name = "post", order = "postorder")]
#[iterate(name = "back", order = "reverse")]
#[iterate(name = "levels", order = "levelorder")]
struct Node {
    value: u64,
    children: Vec<Self>,
}

fn tree(size: usize, is_chain: bool, random: &mut Rng) -> Node {
    let (value, below) = (random.u64(..), size - 1);
    let count = if is_chain { 0 } else { random.usize(0..5) };
    let mut cuts: Vec<_> = (0..count).map(|_| random.usize(..=below)).chain([0, below]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    Node {
        value,
        children: cuts.windows(2).map(|cut| tree(cut[1] - cut[0], is_chain, random)).collect(),
    }
}

/// A node in one mode, so that each hand-written walk is written once.
trait Split: Sized {
    type Item: Touch;
    type Children: DoubleEndedIterator<Item = Self> + ExactSizeIterator;

    fn split(self) -> (Self::Item, Self::Children);
}

macro_rules! split {
    ($([$($lifetime:tt)?] $node:ty => $item:ty, $children:ty;)*) => {$(
        impl<$($lifetime)?> Split for $node {
            type Item = $item;
            type Children = $children;

            #[inline(always)]
            fn split(self) -> ($item, $children) {
                let Node { value, children } = self;
                (value, IntoIterator::into_iter(children))
            }
        }
    )*};
}

split! {
    ['a] &'a Node => &'a u64, slice::Iter<'a, Node>;
    ['a] &'a mut Node => &'a mut u64, slice::IterMut<'a, Node>;
    [] Node => u64, vec::IntoIter<Node>;
}

/// A stack of child iterators that are not spent, with the current one outside it.
fn preorder<N: Split>(root: N) -> impl Iterator<Item = N::Item> {
    let (first, mut siblings) = root.split();
    let (mut first, mut stack) = (Some(first), Vec::new());
    from_fn(move || {
        first.take().or_else(|| {
            loop {
                if let Some(node) = siblings.next() {
                    let (item, children) = node.split();
                    if children.len() > 0 {
                        let rest = std::mem::replace(&mut siblings, children);
                        if rest.len() > 0 {
                            stack.push(rest);
                        }
                    }
                    return Some(item);
                }
                siblings = stack.pop()?;
            }
        })
    })
}

fn children_first<N: Split, const BACKWARDS: bool>(root: N) -> impl Iterator<Item = N::Item> {
    let mut stack = vec![root.split()];
    from_fn(move || {
        loop {
            let siblings = &mut stack.last_mut()?.1;
            match if BACKWARDS { siblings.next_back() } else { siblings.next() }.map(N::split) {
                Some((item, children)) if children.len() == 0 => return Some(item),
                Some(parts) => stack.push(parts),
                None => return stack.pop().map(|(item, _)| item),
            }
        }
    })
}

fn postorder<N: Split>(root: N) -> impl Iterator<Item = N::Item> {
    children_first::<N, false>(root)
}

fn reverse<N: Split>(root: N) -> impl Iterator<Item = N::Item> {
    children_first::<N, true>(root)
}

fn levelorder<N: Split>(root: N) -> impl Iterator<Item = N::Item> {
    let mut queue = VecDeque::from([root]);
    from_fn(move || {
        let (item, children) = queue.pop_front()?.split();
        queue.extend(children);
        Some(item)
    })
}

fn recurse_pre<N: Split>(node: N, sum: u64) -> u64 {
    let (item, children) = node.split();
    children.fold(mix(sum, item.touch()), |sum, child| recurse_pre(child, sum))
}

fn recurse_post<N: Split>(node: N, sum: u64) -> u64 {
    let (item, children) = node.split();
    mix(children.fold(sum, |sum, child| recurse_post(child, sum)), item.touch())
}

fn recurse_back<N: Split>(node: N, sum: u64) -> u64 {
    let (item, children) = node.split();
    mix(children.rfold(sum, |sum, child| recurse_back(child, sum)), item.touch())
}

impl<'a> BorrowedTreeNode<'a> for Node {
    type BorrowedValue = &'a u64;
    type BorrowedChildren = slice::Iter<'a, Self>;

    fn get_value_and_children_iter(&'a self) -> (&'a u64, Self::BorrowedChildren) {
        self.split()
    }
}

impl TreeNode for Node {
    fn children(&self) -> impl DoubleEndedIterator<Item = &Self> {
        self.children.iter()
    }
}

/// orx-tree walks only its own container, so it gets a copy.
fn copy(root: &Node) -> DynTree<u64> {
    let mut copy = DynTree::new(root.value);
    let mut pending = vec![(copy.root().idx(), root)];
    while let Some((place, node)) = pending.pop() {
        pending.extend(
            node.children.iter().map(|child| (copy.node_mut(place).push_child(child.value), child)),
        );
    }
    copy
}

pub fn run(races: &mut Races) {
    for (shape, count, size, is_chain) in SHAPES {
        let make = || forest(count, |random| tree(size, is_chain, random));
        let name =
            |order: &'static str| move |way, mode| format!("n-ary/{way}/{order}/{mode}/{shape}");
        tree_races!(races, name("preorder"), make, iter iter_mut into_iter, preorder, recurse_pre);
        tree_races!(races, name("postorder"), make, post post_mut into_post, postorder, recurse_post);
        tree_races!(races, name("reverse"), make, back back_mut into_back, reverse, recurse_back);
        tree_races!(races, name("levelorder"), make, levels levels_mut into_levels, levelorder);

        let with_copies = || Vec::from_iter(make().into_iter().map(|tree| (copy(&tree), tree)));
        macro_rules! peers {
            ($($order:literal: $ours:ident, $theirs:ident, $orx:ty $(, $tree_iter:ty)?;)*) => {$(
                races.borrowing(&name($order)("peers", "shared"), with_copies, &[
                    ("ours", each_tree!(iter(), |tree| by_for!(tree.1.$ours()))),
                    ("tree_iterators_rs", each_tree!(iter(), |tree| by_for!(tree.1.$theirs()))),
                    ("orx-tree", each_tree!(iter(), |tree| by_for!(tree.0.root().walk::<$orx>()))),
                    $(("tree-iter", each_tree!(iter(), |tree| {
                        by_for!(TreeNode::iter::<$tree_iter>(&tree.1).map(|node| &node.value))
                    })),)?
                ]);
            )*};
        }
        peers! {
            "preorder": iter, dfs_preorder_iter, Dfs, DepthFirst;
            "postorder": post, dfs_postorder_iter, PostOrder;
            "levelorder": levels, bfs_iter, Bfs, BreadthFirst;
        }
    }
}
