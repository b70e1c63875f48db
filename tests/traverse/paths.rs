//! Following a path from the start reaches the value.

use std::collections::{BTreeMap, VecDeque};

use fastrand::Rng;
use iter_derive::{Step, Traverse};
use slab::Slab;
use smallvec::SmallVec;

type Maybe<T> = Option<T>;

#[derive(Traverse, Default)]
struct Node {
    #[traverse(items)]
    slab: Slab<Node>,
    #[traverse(items, items, deref)]
    optional: Maybe<SmallVec<[Box<Node>; 1]>>,
    #[traverse(items, items)]
    results: Vec<Result<Node, std::fmt::Error>>,
    keyed: BTreeMap<char, VecDeque<Node>>,
    #[traverse(items)]
    pairs: Vec<(char, Node)>,
}

fn node(random: &mut Rng, depth: u8) -> Node {
    let Some(below) = depth.checked_sub(1) else { return Node::default() };
    let mut some = || Vec::from_iter((0..random.u8(..3)).map(|_| node(random, below)));
    Node {
        slab: (1..).step_by(3).zip(some()).collect(),
        optional: Some(some().into_iter().map(Box::new).collect()),
        results: [Err(std::fmt::Error)].into_iter().chain(some().into_iter().map(Ok)).collect(),
        keyed: [('a', some().into()), ('b', some().into())].into(),
        pairs: ('x'..).zip(some()).collect(),
    }
}

/// By the steps alone, as a user would index each field.
fn follow<'n>(node: &'n Node, path: &[Step<char>]) -> &'n Node {
    use Step::{Field, Index, Key};
    let (next, rest) = match path {
        [] => return node,
        [Field("slab"), Index(at), rest @ ..] => (&node.slab[*at], rest),
        [Field("optional"), Index(at), rest @ ..] => (&*node.optional.as_ref().unwrap()[*at], rest),
        [Field("results"), Index(at), rest @ ..] => (node.results[*at].as_ref().unwrap(), rest),
        [Field("keyed"), Key(key), Index(at), rest @ ..] => (&node.keyed[key][*at], rest),
        [Field("pairs"), Key(key), rest @ ..] => {
            (&node.pairs.iter().find(|it| it.0 == **key).unwrap().1, rest)
        }
        _ => panic!("{path:?} leads nowhere"),
    };
    follow(next, rest)
}

#[test]
fn a_path_leads_to_its_value() {
    for seed in 0..20 {
        let top = node(&mut Rng::with_seed(seed), 3);
        let (mut walk, mut count) = (top.walk::<Node>().with_path::<char>(), 0);
        while let Some(found) = walk.next() {
            assert!(std::ptr::eq(follow(&top, walk.path()), found), "{:?}", walk.path());
            count += 1;
        }
        assert_eq!(count, top.walk::<Node>().count());
    }
}
