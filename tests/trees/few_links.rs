//! Nodes whose links each hold one node at most, in trees that are wide enough to fill a queue.

use std::collections::VecDeque;

use allocation_counter::measure;
use fastrand::Rng;
use iter_derive::Aggregate;

/// Tests a node type with these links, in trees of many sizes.
macro_rules! shape {
    ($test:ident: $($link:ident)*) => {
        #[test]
        fn $test() {
            type Link = Option<Box<Node>>;

            #[derive(Aggregate, Clone)]
            #[iterate(order = "preorder")]
            #[iterate(name = "levels", order = "levelorder")]
            #[iterate(name = "depths", order = "levelorder", with_depth, prune = |it| *it.item % 9 == 1)]
            struct Node {
                #[iterate(item)]
                item: Box<u32>,
                $(#[iterate(children)] $link: Link,)*
            }

            fn tree(random: &mut Rng, mut size: usize) -> Link {
                size = size.checked_sub(1)?;
                let mut part = |random: &mut Rng| {
                    let part = random.usize(size / 3..=size);
                    size -= part;
                    tree(random, part)
                };
                Some(Box::new(Node { item: Box::new(random.u32(..)), $($link: part(random),)* }))
            }

            fn preorder(node: &Node, all: &mut Vec<Box<u32>>) {
                all.push(node.item.clone());
                $(node.$link.iter().for_each(|it| preorder(it, all));)*
            }

            fn by_level(top: &Node, prunes: bool) -> Vec<(usize, Box<u32>)> {
                let (mut queue, mut all) = (VecDeque::from([(0, top)]), Vec::new());
                while let Some((depth, node)) = queue.pop_front() {
                    if !prunes || *node.item % 9 != 1 {
                        all.push((depth, node.item.clone()));
                        $(queue.extend(node.$link.as_deref().map(|it| (depth + 1, it)));)*
                    }
                }
                all
            }

            for seed in 0..40 {
                let random = &mut Rng::with_seed(seed);
                let mut top = *tree(random, 1 + (seed * seed) as usize).unwrap();
                let (mut depth_first, taken) = (Vec::new(), random.usize(..=(seed * seed) as usize));
                preorder(&top, &mut depth_first);
                let levels = Vec::from_iter(by_level(&top, false).into_iter().map(|it| it.1));

                assert!(top.iter().eq(&depth_first) && top.levels().eq(&levels));
                assert!(top.levels_mut().map(|it| &*it).eq(&levels));
                assert_eq!(Vec::from_iter(top.clone().into_depths()), by_level(&top, true));
                let mut walk = top.levels();
                walk.by_ref().take(taken).for_each(drop);
                assert!(walk.clone().eq(levels.iter().skip(taken)));

                let half_used = measure(|| {
                    assert!(top.clone().into_levels().take(taken).eq(levels.iter().take(taken).cloned()));
                    let mut both_ends = top.clone().into_iter();
                    assert!(both_ends.by_ref().take(taken / 2).eq(depth_first.iter().take(taken / 2).cloned()));
                    let last = depth_first.iter().skip(taken / 2).rev().take(taken / 3);
                    assert!(both_ends.rev().take(taken / 3).eq(last.cloned()));
                });
                assert_eq!(half_used.count_current, 0);
            }
        }
    };
}

shape!(two_links: a b);
shape!(three_links: a b c);
shape!(four_links: a b c d);
shape!(five_links: a b c d e);

#[derive(Aggregate)]
#[iterate(name = "levels", order = "levelorder")]
struct Tree(Option<Box<Binary>>);

#[derive(Aggregate)]
struct Binary(Option<Box<Self>>, u32, Option<Box<Self>>);

#[test]
fn a_chain_is_walked_by_level_without_allocating() {
    let chain = Tree((0..100).fold(None, |below, n| Some(Box::new(Binary(below, n, None)))));
    assert_eq!(measure(|| assert!(chain.levels().copied().eq((0..100).rev()))).count_total, 0);
    assert_eq!(measure(|| assert!(chain.into_levels().eq((0..100).rev()))).count_total, 0);
}

#[test]
fn nodes_with_and_without_a_box_may_be_mixed() {
    #[derive(Aggregate)]
    #[iterate(name = "kept", prune = |it| it.item == 3)]
    struct Mixed {
        left: Option<Box<Self>>,
        item: u8,
        #[iterate(children)]
        rest: Vec<Self>,
    }

    #[derive(Aggregate)]
    struct Forest(#[iterate(root)] Vec<Binary>);

    let node = |left: Option<Mixed>, item, rest| Mixed { left: left.map(Box::new), item, rest };
    let top =
        node(Some(node(None, 1, vec![])), 2, vec![node(None, 3, vec![]), node(None, 4, vec![])]);
    assert!(top.into_kept().eq([1, 2, 4]));
    let forest =
        Forest(vec![Binary(None, 1, Some(Binary(None, 2, None).into())), Binary(None, 3, None)]);
    assert!(forest.into_iter().eq([1, 2, 3]));
}

#[test]
fn a_box_is_the_handle_behind_any_nesting() {
    type Twice = Option<Box<Option<Box<Nested>>>>;

    #[derive(Aggregate)]
    #[iterate(name = "levels", order = "levelorder")]
    struct Nested(#[iterate(left)] Twice, String, #[iterate(right)] Option<(String, Box<Self>)>);

    #[derive(Aggregate)]
    #[iterate(order = "postorder")]
    enum Sum {
        Of(Box<Self>, Box<Self>),
        Negated(Box<Self>),
        Term(String),
    }

    let used = measure(|| {
        let leaf = |name: &str| Box::new(Nested(Some(Box::new(None)), name.into(), None));
        let top =
            || Nested(Some(Box::new(Some(leaf("a")))), "b".into(), Some(("key".into(), leaf("c"))));
        assert!(top().into_iter().eq(["a", "b", "c"]) && top().into_levels().eq(["b", "a", "c"]));
        assert_eq!(top().into_iter().fold(String::new(), |all, it| all + &it), "abc");
        let term = |name: &str| Box::new(Sum::Term(name.into()));
        assert!(Sum::Of(Box::new(Sum::Negated(term("x"))), term("y")).into_iter().eq(["x", "y"]));
    });
    assert_eq!(used.count_current, 0);
}
