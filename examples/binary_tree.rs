//! A binary search tree: a public wrapper over private nodes.

use iter_derive::Aggregate;

/// A sorted bag of values.
#[derive(Aggregate)]
#[iterate(name = "by_level", order = "levelorder", with_depth)]
pub struct Tree<T> {
    root: Option<Box<Node<T>>>,
    #[iterate(len)]
    len: usize,
}

#[derive(Aggregate)]
struct Node<T> {
    value: T,
    left: Option<Box<Self>>,
    right: Option<Box<Self>>,
}

impl<T: Ord> Tree<T> {
    fn insert(&mut self, value: T) {
        let mut slot = &mut self.root;
        while let Some(node) = slot {
            slot = if value < node.value { &mut node.left } else { &mut node.right };
        }
        *slot = Some(Box::new(Node { value, left: None, right: None }));
        self.len += 1;
    }
}

fn main() {
    let mut tree = Tree { root: None, len: 0 };
    for value in [5, 3, 8, 1, 4, 9, 7] {
        tree.insert(value);
    }
    println!("{} values: {:?}", tree.iter().len(), Vec::from_iter(&tree));
    for (depth, value) in tree.by_level() {
        println!("depth {depth}: {value}");
    }

    for value in &mut tree {
        *value *= 10;
    }
    let mut ends = tree.into_iter();
    while let (Some(low), Some(high)) = (ends.next(), ends.next_back()) {
        println!("from both ends: {low} and {high}");
    }
}
