//! What the benchmarks of both kinds of tree share.

use fastrand::Rng;

/// A name, the number of trees, the nodes in each, and whether they are chains. The branch
/// predictor learns 16 trees, which shows the engine's own cost. With 60, mispredictions hide it.
pub const SHAPES: [(&str, usize, usize, bool); 5] = [
    ("15", 2000, 15, false),
    ("16x1000", 16, 1000, false),
    ("60x1000", 60, 1000, false),
    ("1000000", 1, 1_000_000, false),
    ("chain", 3, 5000, true),
];

pub fn forest<N>(count: usize, mut tree: impl FnMut(&mut Rng) -> N) -> Vec<N> {
    let mut random = Rng::with_seed(1);
    (0..count).map(|_| tree(&mut random)).collect()
}

/// A runner that combines the checksums of the trees of a forest.
macro_rules! each_tree {
    ($trees:ident $args:tt, |$tree:ident| $body:expr) => {
        |forest| forest.$trees $args.fold(0, |sum, $tree| $crate::race::mix(sum, $body))
    };
}

/// Races a view in three modes: `for` against `$by_hand`, and `fold` against `$recursion`.
macro_rules! tree_races {
    ($races:ident, $name:expr, $make:expr, $shared:ident $mutable:ident $owned:ident, $by_hand:ident $(, $recursion:ident)?) => {
        tree_races!(@mode $races.borrowing, $name, "shared", $make, iter(), $shared, $by_hand $(, $recursion)?);
        tree_races!(@mode $races.borrowing, $name, "mutable", $make, iter_mut(), $mutable, $by_hand $(, $recursion)?);
        tree_races!(@mode $races.consuming, $name, "owned", $make, drain(..), $owned, $by_hand $(, $recursion)?);
    };
    (@mode $races:ident.$race:ident, $name:expr, $mode:literal, $make:expr, $trees:ident $args:tt, $view:ident, $by_hand:ident $(, $recursion:ident)?) => {
        $races.$race(&$name("for", $mode), $make, &[
            ("ours", each_tree!($trees $args, |tree| by_for!(tree.$view()))),
            ("by hand", each_tree!($trees $args, |tree| by_for!($by_hand(tree)))),
        ]);
        $($races.$race(&$name("fold", $mode), $make, &[
            ("ours", each_tree!($trees $args, |tree| by_fold!(tree.$view()))),
            ("recursion", each_tree!($trees $args, |tree| $recursion(tree, 0))),
        ]);)?
    };
}
