//! Binary trees with the shape of random search trees.

use std::collections::VecDeque;
use std::iter::from_fn;

use fastrand::Rng;
use iter_derive::Aggregate;
use tree_iterators_rs::prelude::BorrowedBinaryTreeNode;

use crate::race::{Races, Touch, mix};
use crate::trees::{SHAPES, forest};

#[derive(Aggregate)]
#[iterate(name = "pre", order = "preorder")]
#[iterate(name = "post", order = "postorder")]
#[iterate(name = "back", order = "reverse")]
#[iterate(name = "levels", order = "levelorder")]
pub struct Node {
    value: u64,
    left: Option<Box<Self>>,
    right: Option<Box<Self>>,
}

/// A chain leans left.
pub fn tree(size: usize, is_chain: bool, random: &mut Rng) -> Option<Box<Node>> {
    let below = size.checked_sub(1)?;
    let on_the_left = if is_chain { below } else { random.usize(..size) };
    let mut node = Box::new(Node { value: random.u64(..), left: None, right: None });
    node.left = tree(on_the_left, is_chain, random);
    node.right = tree(below - on_the_left, is_chain, random);
    Some(node)
}

/// A node in one mode, so that each hand-written walk is written once.
trait Split: Sized {
    type Item: Touch;

    fn split(self) -> (Option<Self>, Self::Item, Option<Self>);
}

impl<'a> Split for &'a Node {
    type Item = &'a u64;

    #[inline(always)]
    fn split(self) -> (Option<Self>, Self::Item, Option<Self>) {
        (self.left.as_deref(), &self.value, self.right.as_deref())
    }
}

impl<'a> Split for &'a mut Node {
    type Item = &'a mut u64;

    #[inline(always)]
    fn split(self) -> (Option<Self>, Self::Item, Option<Self>) {
        (self.left.as_deref_mut(), &mut self.value, self.right.as_deref_mut())
    }
}

impl Split for Box<Node> {
    type Item = u64;

    #[inline(always)]
    fn split(self) -> (Option<Self>, Self::Item, Option<Self>) {
        (self.left, self.value, self.right)
    }
}

/// An element of a forest, as the handle that [`Split`] takes.
trait Root {
    type Node: Split;

    fn node(self) -> Self::Node;
}

impl<'a> Root for &'a Box<Node> {
    type Node = &'a Node;

    fn node(self) -> Self::Node {
        self
    }
}

impl<'a> Root for &'a mut Box<Node> {
    type Node = &'a mut Node;

    fn node(self) -> Self::Node {
        self
    }
}

impl Root for Box<Node> {
    type Node = Self;

    fn node(self) -> Self {
        self
    }
}

type Item<R> = <<R as Root>::Node as Split>::Item;

fn sideways<R: Root, const BACKWARDS: bool>(root: R) -> impl Iterator<Item = Item<R>> {
    let (mut next, mut stack) = (Some(root.node()), Vec::new());
    from_fn(move || {
        while let Some(node) = next.take() {
            let (left, item, right) = node.split();
            let (near, far) = if BACKWARDS { (right, left) } else { (left, right) };
            stack.push((item, far));
            next = near;
        }
        let (item, far) = stack.pop()?;
        next = far;
        Some(item)
    })
}

fn inorder<R: Root>(root: R) -> impl Iterator<Item = Item<R>> {
    sideways::<R, false>(root)
}

fn reverse<R: Root>(root: R) -> impl Iterator<Item = Item<R>> {
    sideways::<R, true>(root)
}

fn preorder<R: Root>(root: R) -> impl Iterator<Item = Item<R>> {
    let (mut next, mut stack) = (Some(root.node()), Vec::new());
    from_fn(move || {
        let (left, item, right) = next.take().or_else(|| stack.pop())?.split();
        if let Some(right) = right {
            stack.push(right);
        }
        next = left;
        Some(item)
    })
}

fn postorder<R: Root>(root: R) -> impl Iterator<Item = Item<R>> {
    let (mut next, mut stack) = (Some(root.node()), Vec::new());
    from_fn(move || {
        loop {
            while let Some(node) = next.take() {
                let (left, item, right) = node.split();
                stack.push((item, right));
                next = left;
            }
            next = stack.last_mut()?.1.take();
            if next.is_none() {
                return stack.pop().map(|(item, _)| item);
            }
        }
    })
}

fn levelorder<R: Root>(root: R) -> impl Iterator<Item = Item<R>> {
    let mut queue = VecDeque::from([root.node()]);
    from_fn(move || {
        let (left, item, right) = queue.pop_front()?.split();
        if let Some(left) = left {
            queue.push_back(left);
        }
        if let Some(right) = right {
            queue.push_back(right);
        }
        Some(item)
    })
}

/// No recursion goes by level, so `fold` races the queue.
fn fold_levels(root: impl Root, sum: u64) -> u64 {
    levelorder(root).fold(sum, |sum, item| mix(sum, item.touch()))
}

macro_rules! recursion {
    ($($name:ident: $($part:ident)*;)*) => {$(
        fn $name(root: impl Root, sum: u64) -> u64 {
            fn visit<N: Split>(node: N, mut sum: u64) -> u64 {
                let parts = node.split();
                $(sum = recursion!(@$part parts, sum);)*
                sum
            }
            visit(root.node(), sum)
        }
    )*};
    (@left $parts:ident, $sum:ident) => { $parts.0.map_or($sum, |left| visit(left, $sum)) };
    (@item $parts:ident, $sum:ident) => { mix($sum, $parts.1.touch()) };
    (@right $parts:ident, $sum:ident) => { $parts.2.map_or($sum, |right| visit(right, $sum)) };
}

recursion! {
    recurse_in: left item right;
    recurse_pre: item left right;
    recurse_post: left right item;
    recurse_back: right item left;
}

impl<'a> BorrowedBinaryTreeNode<'a> for Node {
    type BorrowedValue = &'a u64;

    fn get_value_and_children_binary_iter(&'a self) -> (&'a u64, [Option<&'a Self>; 2]) {
        (&self.value, [self.left.as_deref(), self.right.as_deref()])
    }
}

pub fn run(races: &mut Races) {
    for (shape, count, size, is_chain) in SHAPES {
        let make =
            || forest(count, |random| tree(size, is_chain, random).expect("a tree has nodes"));
        let name =
            |order: &'static str| move |way, mode| format!("binary/{way}/{order}/{mode}/{shape}");
        tree_races!(races, name("inorder"), make, iter iter_mut into_iter, inorder, recurse_in);
        tree_races!(races, name("preorder"), make, pre pre_mut into_pre, preorder, recurse_pre);
        tree_races!(races, name("postorder"), make, post post_mut into_post, postorder, recurse_post);
        tree_races!(races, name("reverse"), make, back back_mut into_back, reverse, recurse_back);
        tree_races!(races, name("levelorder"), make, levels levels_mut into_levels, levelorder, fold_levels);

        macro_rules! peer {
            ($($order:literal: $ours:ident, $theirs:ident;)*) => {$(
                races.borrowing(&name($order)("peers", "shared"), make, &[
                    ("ours", each_tree!(iter(), |tree| by_for!(tree.$ours()))),
                    ("tree_iterators_rs", each_tree!(iter(), |tree| by_for!(tree.$theirs()))),
                ]);
            )*};
        }
        peer! {
            "inorder": iter, dfs_inorder_iter;
            "preorder": pre, dfs_preorder_iter;
            "postorder": post, dfs_postorder_iter;
            "levelorder": levels, bfs_iter;
        }
        races.borrowing(
            &name("inorder")("for-from-the-back", "shared"),
            make,
            &[
                ("ours", each_tree!(iter(), |tree| by_for!(tree.iter().rev()))),
                ("by hand", each_tree!(iter(), |tree| by_for!(reverse(tree)))),
            ],
        );
    }
}
