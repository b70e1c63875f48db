//! Trees and lists of `Rc<RefCell<_>>`.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::iter::{from_fn, successors};
use std::rc::Rc;

use fastrand::Rng;
use iter_derive::Aggregate;

use crate::race::Races;
use crate::trees::{SHAPES, forest};

type Shared<N> = Rc<RefCell<N>>;

#[derive(Aggregate)]
#[iterate(cloned)]
struct Fork {
    left: Option<Shared<Self>>,
    value: u64,
    right: Option<Shared<Self>>,
}

#[derive(Aggregate)]
#[iterate(cloned)]
struct Binary(#[iterate(root)] Option<Shared<Fork>>);

#[derive(Aggregate)]
#[iterate(cloned)]
struct Widget {
    value: u64,
    children: Vec<Shared<Self>>,
}

#[derive(Aggregate)]
#[iterate(cloned)]
#[iterate(name = "levels", order = "levelorder")]
struct Window(#[iterate(root)] Shared<Widget>);

#[derive(Aggregate)]
#[iterate(cloned)]
struct Car {
    value: u64,
    next: Option<Shared<Self>>,
}

#[derive(Aggregate)]
#[iterate(cloned)]
struct Train(#[iterate(root)] Option<Shared<Car>>);

fn share<N>(node: N) -> Shared<N> {
    Rc::new(RefCell::new(node))
}

fn fork(size: usize, random: &mut Rng) -> Option<Shared<Fork>> {
    let below = size.checked_sub(1)?;
    let left = random.usize(..=below);
    Some(share(Fork {
        left: fork(left, random),
        value: random.u64(..),
        right: fork(below - left, random),
    }))
}

fn widget(size: usize, random: &mut Rng) -> Shared<Widget> {
    let count = random.usize(0..5);
    let mut cuts: Vec<_> = (0..count).map(|_| random.usize(..size)).chain([0, size - 1]).collect();
    cuts.sort_unstable();
    cuts.dedup();
    let children = cuts.windows(2).map(|cut| widget(cut[1] - cut[0], random)).collect();
    share(Widget { value: random.u64(..), children })
}

fn inorder(tree: &Binary) -> impl Iterator<Item = u64> {
    let mut above = Vec::new();
    let mut next = tree.0.clone();
    from_fn(move || {
        while let Some(node) = next.take() {
            next = node.borrow().left.clone();
            above.push(node);
        }
        let node = above.pop()?;
        let node = node.borrow();
        next = node.right.clone();
        Some(node.value)
    })
}

fn preorder(window: &Window) -> impl Iterator<Item = u64> {
    let mut waiting = vec![Rc::clone(&window.0)];
    from_fn(move || {
        let node = waiting.pop()?;
        let node = node.borrow();
        waiting.extend(node.children.iter().rev().cloned());
        Some(node.value)
    })
}

fn levels(window: &Window) -> impl Iterator<Item = u64> {
    let mut waiting = VecDeque::from([Rc::clone(&window.0)]);
    from_fn(move || {
        let node = waiting.pop_front()?;
        let node = node.borrow();
        waiting.extend(node.children.iter().cloned());
        Some(node.value)
    })
}

fn cars(train: &Train) -> impl Iterator<Item = u64> {
    successors(train.0.clone(), |car| car.borrow().next.clone()).map(|car| car.borrow().value)
}

pub fn run(races: &mut Races) {
    for (shape, count, size, _) in SHAPES.into_iter().filter(|(.., is_chain)| !is_chain) {
        let binary = || forest(count, |random| Binary(fork(size, random)));
        races.borrowing(
            &format!("cells/binary/{shape}"),
            binary,
            &[
                ("ours", each_tree!(iter(), |tree| by_for!(tree))),
                ("by hand", each_tree!(iter(), |tree| by_for!(inorder(tree)))),
            ],
        );
        let windows = || forest(count, |random| Window(widget(size, random)));
        races.borrowing(
            &format!("cells/nary/{shape}"),
            windows,
            &[
                ("ours", each_tree!(iter(), |tree| by_for!(tree))),
                ("by hand", each_tree!(iter(), |tree| by_for!(preorder(tree)))),
            ],
        );
        races.borrowing(
            &format!("cells/levels/{shape}"),
            windows,
            &[
                ("ours", each_tree!(iter(), |tree| by_for!(tree.levels()))),
                ("by hand", each_tree!(iter(), |tree| by_for!(levels(tree)))),
            ],
        );
    }
    for (count, size) in [(2000, 15), (60, 1000)] {
        let train = |_: &mut Rng| {
            Train((0..size).fold(None, |next, value| Some(share(Car { value, next }))))
        };
        let trains = || forest(count, train);
        races.borrowing(
            &format!("cells/list/{size}"),
            trains,
            &[
                ("ours", each_tree!(iter(), |list| by_for!(list))),
                ("by hand", each_tree!(iter(), |list| by_for!(cars(list)))),
            ],
        );
    }
}
