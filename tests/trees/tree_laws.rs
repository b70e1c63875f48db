//! Random trees against plain recursion, for every order, mode and combination of view keys.

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{Script, config, script};

/// The tree that recursion walks. Each kind of node below is built from one.
#[derive(Clone, Debug)]
pub struct Plain {
    pub id: u8,
    pub items: Vec<u8>,
    pub left: Option<Box<Plain>>,
    pub rest: Vec<Plain>,
}

#[derive(Clone, Copy, Default)]
pub struct Keys {
    pub order: &'static str,
    pub filter: bool,
    pub prune: bool,
    pub leaves: bool,
    pub sort: bool,
    pub nodes: bool,
    pub interleave: bool,
}

thread_local! {
    /// Which of a view's closures take effect. A switch is cheaper than compiling another view.
    static ACTIVE: std::cell::Cell<Keys> = Default::default();
}

impl Keys {
    fn with_closures_on_and_off(self) -> Vec<Self> {
        let one_off = [Self { filter: false, ..self }, Self { prune: false, ..self }];
        [self]
            .into_iter()
            .chain(one_off.into_iter().filter(|_| self.filter && self.prune))
            .collect()
    }
}

fn keeps(item: &u8) -> bool {
    item % 3 != 0
}

fn prunes(id: u8) -> bool {
    id % 7 == 0
}

impl Plain {
    fn visit(&self, keys: Keys, depth: usize, out: &mut Vec<(usize, u8)>) {
        if keys.prune && prunes(self.id) {
            return;
        }
        let is_leaf = self.left.is_none() && self.rest.is_empty();
        let items = if keys.nodes { &[self.id][..] } else { &self.items };
        let mut items = items.iter().filter(|_| is_leaf || !keys.leaves).map(|&item| (depth, item));
        let is_preorder = matches!(keys.order, "preorder" | "levelorder")
            || keys.nodes && keys.order == "reverse";
        let is_inorder = !is_preorder && keys.order != "postorder";

        out.extend(is_preorder.then_some(&mut items).into_iter().flatten());
        self.left.iter().for_each(|left| left.visit(keys, depth + 1, out));
        out.extend((is_inorder && !keys.interleave).then_some(&mut items).into_iter().flatten());
        for child in &self.rest {
            child.visit(keys, depth + 1, out);
            out.extend(is_inorder.then(|| items.next()).flatten());
        }
        out.extend(items);
    }
}

/// The depths and items of a view.
pub fn expected(forest: &[Plain], keys: Keys) -> Vec<(usize, u8)> {
    let mut out = Vec::new();
    forest.iter().for_each(|tree| tree.visit(keys, 0, &mut out));
    if keys.order == "levelorder" {
        out.sort_by_key(|&(depth, _)| depth);
    }
    out.retain(|(_, item)| !keys.filter || keeps(item));
    if keys.sort {
        out.sort_by_key(|&(_, item)| item % 4);
    }
    if keys.order == "reverse" {
        out.reverse();
    }
    out
}

pub fn without_depth(items: Vec<(usize, u8)>) -> Vec<u8> {
    items.into_iter().map(|(_, item)| item).collect()
}

/// Forests whose nodes have a number of items and of other links in these ranges.
pub fn forests(
    items: std::ops::RangeInclusive<usize>,
    has_left: bool,
    rest: usize,
) -> impl Strategy<Value = Vec<Plain>> {
    let node = move |left, children| {
        let items = prop::collection::vec(any::<u8>(), items.clone());
        (any::<u8>(), items, left, children).prop_map(|(id, items, left, rest)| Plain {
            id,
            items,
            left,
            rest,
        })
    };
    let leaf = node(Just(None).boxed(), Just(Vec::new()).boxed());
    let tree = leaf.prop_recursive(7, 60, 2, move |tree| {
        let left = prop::option::of(tree.clone().prop_map(Box::new))
            .prop_map(move |left| left.filter(|_| has_left));
        node(left.boxed(), prop::collection::vec(tree, 0..=rest).boxed())
    });
    prop::collection::vec(tree, 0..3)
}

#[derive(Aggregate, Clone)]
pub struct Binary {
    right: Option<Box<Self>>,
    #[iterate(item)]
    item: u8,
    id: u8,
    left: Option<Box<Self>>,
}

#[derive(Aggregate, Clone)]
struct List {
    #[iterate(item)]
    item: u8,
    id: u8,
    next: Option<Box<Self>>,
}

#[derive(Aggregate, Clone)]
pub struct General {
    id: u8,
    #[iterate(items)]
    items: Vec<u8>,
    #[iterate(left)]
    first: Vec<Self>,
    children: Vec<Option<Box<Self>>>,
}

#[derive(Aggregate, Clone)]
#[iterate(interleave)]
pub struct Page {
    id: u8,
    #[iterate(items)]
    items: Vec<u8>,
    children: Vec<Self>,
}

pub trait Build: Sized {
    fn build(plain: &Plain) -> Self;

    fn all(forest: &[Plain]) -> Vec<Self> {
        forest.iter().map(Self::build).collect()
    }

    fn boxed(plain: Option<&Plain>) -> Option<Box<Self>> {
        plain.map(Self::build).map(Box::new)
    }
}

impl Build for Binary {
    fn build(plain: &Plain) -> Self {
        let (left, right) = (Self::boxed(plain.left.as_deref()), Self::boxed(plain.rest.first()));
        Self { id: plain.id, item: plain.items[0], left, right }
    }
}

impl Build for List {
    fn build(plain: &Plain) -> Self {
        Self { id: plain.id, item: plain.items[0], next: Self::boxed(plain.rest.first()) }
    }
}

impl Build for General {
    fn build(plain: &Plain) -> Self {
        let first = plain.left.iter().map(|left| Self::build(left)).collect();
        let children =
            plain.rest.iter().flat_map(|child| [None, Self::boxed(Some(child))]).collect();
        Self { id: plain.id, items: plain.items.clone(), first, children }
    }
}

impl Build for Page {
    fn build(plain: &Plain) -> Self {
        Self { id: plain.id, items: plain.items.clone(), children: Self::all(&plain.rest) }
    }
}

/// Checks one view. The words after the `;` name its keys, and are turned into attributes one by one.
macro_rules! view {
    ($c:tt [$($attr:tt)*] $depth:expr; filter $($rest:ident)*) => {
        view!($c [$($attr)* filter = |item| !ACTIVE.get().filter || keeps(item),] $depth; $($rest)*)
    };
    ($c:tt [$($attr:tt)*] $depth:expr; prune $($rest:ident)*) => {
        view!($c [$($attr)* prune = |node| ACTIVE.get().prune && prunes(node.id),] $depth; $($rest)*)
    };
    ($c:tt [$($attr:tt)*] $depth:expr; leaves $($rest:ident)*) => {
        view!($c [$($attr)* leaves,] $depth; $($rest)*)
    };
    ($c:tt [$($attr:tt)*] $depth:expr; sort $($rest:ident)*) => {
        view!($c [$($attr)* sort_by_key = |item| item % 4,] $depth; $($rest)*)
    };
    ($c:tt [$($attr:tt)*] $depth:expr; with_depth $($rest:ident)*) => {
        view!($c [$($attr)* with_depth,] std::convert::identity; $($rest)*)
    };
    (($script:ident.$law:ident, $forest:ident, $node:ty, $order:literal, $keys:expr) [$($attr:tt)*] $depth:expr;) => {{
        #[derive(Aggregate)]
        #[iterate(order = $order, $($attr)*)]
        struct Forest(#[iterate(root)] Vec<$node>);

        // A function of its own, since the frames of a debug build add up.
        fn check(script: &Script, forest: &[Plain], keys: Keys) {
            for keys in keys.with_closures_on_and_off() {
                ACTIVE.set(keys);
                in_all_modes!(script.$law, Forest(Build::all(forest)), $depth(expected(forest, keys)));
            }
        }
        check(&$script, &$forest, $keys);
    }};
}

macro_rules! in_every_order {
    (($script:ident, $forest:ident, $node:ty) $($key:ident)*) => {{
        let has = |key| [$(stringify!($key),)* ""].contains(&key);
        let keys = |order| Keys {
            order,
            filter: has("filter"),
            prune: has("prune"),
            leaves: has("leaves"),
            sort: has("sort"),
            nodes: false,
            interleave: stringify!($node) == "Page",
        };
        view!(($script.both_ends, $forest, $node, "inorder", keys("inorder")) [] without_depth; $($key)*);
        view!(($script.both_ends, $forest, $node, "preorder", keys("preorder")) [] without_depth; $($key)*);
        view!(($script.both_ends, $forest, $node, "postorder", keys("postorder")) [] without_depth; $($key)*);
        view!(($script.both_ends, $forest, $node, "reverse", keys("reverse")) [] without_depth; $($key)*);
        view!(($script.forward, $forest, $node, "levelorder", keys("levelorder")) [] without_depth; $($key)*);
    }};
}

macro_rules! every_combination {
    ($context:tt [$($chosen:ident)*]) => { in_every_order!($context $($chosen)*) };
    ($context:tt [$($chosen:ident)*] $key:ident $($rest:ident)*) => {
        every_combination!($context [$($chosen)*] $($rest)*);
        every_combination!($context [$($chosen)* $key] $($rest)*);
    };
}

impl std::fmt::Debug for Binary {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.id.fmt(f)
    }
}

proptest! {
    #![proptest_config(config(128))]

    #[test]
    fn general_trees(script in script(), forest in forests(0..=2, true, 3)) {
        every_combination!((script, forest, General) [] leaves with_depth);
        every_combination!((script, forest, General) [filter prune] leaves with_depth);
        // Sorting gathers whatever comes before it, and each view takes a while to compile.
        in_every_order!((script, forest, General) sort);
        in_every_order!((script, forest, General) filter prune leaves with_depth sort);
    }
}

// The engines specialize on these shapes.
proptest! {
    #![proptest_config(config(512))]

    #[test]
    fn binary_trees(script in script(), forest in forests(1..=1, true, 1)) {
        in_every_order!((script, forest, Binary));
        in_every_order!((script, forest, Binary) prune with_depth);
        in_every_order!((script, forest, Binary) leaves);
    }

    #[test]
    fn lists(script in script(), forest in forests(1..=1, false, 1)) {
        in_every_order!((script, forest, List));
        in_every_order!((script, forest, List) prune with_depth);
    }

    #[test]
    fn interleaved_trees(script in script(), forest in forests(0..=3, false, 4)) {
        in_every_order!((script, forest, Page));
        in_every_order!((script, forest, Page) prune with_depth);
        in_every_order!((script, forest, Page) leaves with_depth);
    }

    #[test]
    fn views_of_nodes(script in script(), forest in forests(1..=1, true, 1)) {
        #[derive(Aggregate)]
        #[iterate(nodes)]
        #[iterate(name = "middle", nodes, order = "inorder", prune = |node| prunes(node.id))]
        #[iterate(name = "after", nodes, order = "postorder", with_depth, filter = |node| keeps(&node.id))]
        #[iterate(name = "back", nodes, order = "reverse", leaves)]
        #[iterate(name = "levels", nodes, order = "levelorder", sort_by_key = |node| node.id % 4)]
        struct Forest(#[iterate(root)] Vec<Binary>);

        let (nodes, keys) = (Forest(Build::all(&forest)), |order| Keys { order, nodes: true, ..Keys::default() });
        let ids = |keys| without_depth(expected(&forest, keys));
        script.both_ends(nodes.iter(), &ids(keys("preorder")));
        script.both_ends(nodes.middle(), &ids(Keys { prune: true, ..keys("inorder") }));
        script.both_ends(nodes.after(), &expected(&forest, Keys { filter: true, ..keys("postorder") }));
        script.both_ends(nodes.back(), &ids(Keys { leaves: true, ..keys("reverse") }));
        script.exact(nodes.levels(), &ids(Keys { sort: true, ..keys("levelorder") }));
    }

    #[test]
    fn nodes_themselves_and_clones(script in script(), forest in forests(1..=1, true, 1)) {
        for tree in forest.chunks(1) {
            let all = without_depth(expected(tree, Keys::default()));
            in_all_modes!(script.both_ends, Binary::build(&tree[0]), &all);
            script.cloned(Binary::build(&tree[0]).iter(), &all);
            script.cloned(General::build(&tree[0]).into_iter(), &all);
        }
    }

    #[test]
    fn counted_roots_among_other_fields(script in script(), forest in forests(1..=1, true, 1)) {
        #[derive(Aggregate)]
        #[iterate(name = "back", order = "reverse")]
        struct Counted {
            #[iterate(item)] first: u8,
            #[iterate(root)] binary: Vec<Binary>,
            #[iterate(root)] general: Vec<General>,
            #[iterate(len)] len: usize,
            #[iterate] last: [u8; 2],
        }

        let items = without_depth(expected(&forest, Keys::default()));
        let counted = || Counted { first: 1, binary: Build::all(&forest), general: Build::all(&forest), len: 2 * items.len(), last: [2, 3] };
        let mut all = [&[1], &items[..], &items, &[2, 3]].concat();
        in_all_modes!(script.exact, counted(), &all);
        all.reverse();
        in_all_modes!(script.exact, counted(), &all, back back_mut into_back());
    }
}
