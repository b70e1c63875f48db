//! Depth, laziness, growth and panics.

use std::cell::Cell;
use std::ops::{Deref, DerefMut};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use crate::stack::on_a_small_stack;
use allocation_counter::measure;
use iter_derive::{AnyOf, Traverse, TraverseMut};

thread_local! {
    /// How often a [`Watched`] was opened.
    static OPENED: Cell<usize> = const { Cell::new(0) };
}

/// Another crate's pointer.
struct Watched<T>(Box<T>);

impl<T> Deref for Watched<T> {
    type Target = T;

    fn deref(&self) -> &T {
        OPENED.set(OPENED.get() + 1);
        &self.0
    }
}

impl<T> DerefMut for Watched<T> {
    fn deref_mut(&mut self) -> &mut T {
        OPENED.set(OPENED.get() + 1);
        &mut self.0
    }
}

#[derive(Traverse, TraverseMut, Default)]
enum Node {
    #[default]
    End,
    Boxed {
        below: Box<Node>,
        mark: u32,
    },
    Listed(Vec<Node>),
    Foreign(#[traverse(deref)] Watched<Node>),
}

#[derive(Clone, Copy, AnyOf)]
enum Part<'a> {
    Node(&'a Node),
    Mark(&'a u32),
}

#[derive(AnyOf)]
enum PartMut<'a> {
    Node(&'a mut Node),
    Mark(&'a mut u32),
}

/// Three levels for each mark.
fn chain(marks: u32) -> Node {
    (0..marks).fold(Node::End, |below, mark| {
        let foreign = Node::Foreign(Watched(Box::new(below)));
        Node::Boxed { below: Box::new(Node::Listed(vec![foreign])), mark }
    })
}

fn free(mut top: Node) {
    top.walk_mut::<Node>().bottom_up(|node| *node = Node::End);
}

/// Searches for the nodes, and for what lies only at the far side of all of them.
fn walk_in_every_way(marks: u32) {
    let (mut top, count) = (chain(marks), 3 * marks as usize + 1);
    assert_eq!(top.walk::<Node>().count(), count);
    assert_eq!(top.walk::<Node>().events().count(), 2 * count);
    assert!(top.walk::<u32>().copied().eq(0..marks));
    let mut walk = top.walk::<Node>().with_path::<char>();
    let mut longest = 0;
    while walk.next().is_some() {
        longest = longest.max(walk.path().len());
    }
    assert_eq!(longest, 2 * marks as usize);
    drop(walk);

    top.walk_mut::<u32>().for_each(|mark| *mark += 1);
    top.walk_mut::<u32>().bottom_up(|mark| *mark += 1);
    assert_eq!(top.walk::<u32>().min(), Some(&2));
    let (mut walk, mut deepest) = (top.walk_mut::<Node>(), 0);
    while walk.next().is_some() {
        deepest = walk.depth();
    }
    assert_eq!(deepest, count - 1);
    drop(walk);

    // Every mark is a child of the top, through all the levels between.
    assert!(top.walk::<u32>().children().copied().eq(2..marks + 2));
    assert_eq!(top.walk_mut::<u32>().children().count(), marks as usize);

    let is_mark = |part: &Part| matches!(part, Part::Mark(2..));
    let is_node = |part: &Part| matches!(part, Part::Node(Node::End));
    assert_eq!(Part::walk(&top).filter(is_mark).count(), marks as usize);
    assert_eq!(Part::walk(&top).position(|part| is_node(&part)), Some(count - 1));
    let mut lent = 0;
    PartMut::walk(&mut top).for_each(|_| lent += 1);
    PartMut::walk(&mut top).bottom_up(|part| match part {
        PartMut::Node(node) => *node = Node::End,
        PartMut::Mark(mark) => lent -= usize::from(*mark > 1),
    });
    assert_eq!(lent, count);
}

#[test]
fn a_million_levels() {
    on_a_small_stack(|| walk_in_every_way(333_334));
}

#[test]
fn work_and_memory_grow_with_the_value() {
    let cost = |marks| {
        OPENED.set(0);
        let bytes = measure(|| walk_in_every_way(marks)).bytes_total;
        (OPENED.get() as f64, bytes as f64)
    };
    let (small, large) = (cost(1_000), cost(10_000));
    // `bottom_up` has its logarithm, and a `Vec` grows by doubling.
    assert!(large.0 < 14.0 * small.0 && large.1 < 20.0 * small.1, "{small:?} {large:?}");
}

macro_rules! large_enum {
    ([$($done:ident)*]) => {
        #[derive(Traverse, TraverseMut)]
        #[expect(dead_code, reason = "the variants are there to make large stack frames")]
        enum Large {
            End,
            $($done([u64; 32], String, Option<u8>, Vec<Large>, Box<Large>),)*
        }
    };
}

large_enum!([
    Aa Ab Ac Ad Ae Af Ag Ah Ai Aj Ak Al Am An Ao Ap Aq Ar As At
    Ba Bb Bc Bd Be Bf Bg Bh Bi Bj Bk Bl Bm Bn Bo Bp Bq Br Bs Bt
    Ca Cb Cc Cd Ce Cf Cg Ch Ci Cj Ck Cl Cm Cn Co Cp Cq Cr Cs Ct
    Da Db Dc Dd De Df Dg Dh Di Dj Dk Dl Dm Dn Do Dp Dq Dr Ds Dt
    Ea Eb Ec Ed Ee Ef Eg Eh Ei Ej Ek El Em En Eo Ep Eq Er Es Et
    Fa Fb Fc Fd Fe Ff Fg Fh Fi Fj Fk Fl Fm Fn Fo Fp Fq Fr Fs Ft
    Ga Gb Gc Gd Ge Gf Gg Gh Gi Gj Gk Gl Gm Gn Go Gp Gq Gr Gs Gt
    Ha Hb Hc Hd He Hf Hg Hh Hi Hj Hk Hl Hm Hn Ho Hp Hq Hr Hs Ht
    Ta Tb Tc Td Te Tf Tg Th Ti Tj Tk Tl Tm Tn To Tp Tq Tr Ts Tt
    Ua Ub Uc Ud Ue Uf Ug Uh Ui Uj Uk Ul Um Un Uo Up Uq Ur Us Ut
]);

#[test]
fn a_cycle_through_two_hundred_large_variants() {
    on_a_small_stack(|| {
        let above = |below| Large::Ur([0; 32], String::new(), Some(1), Vec::new(), Box::new(below));
        let mut top = (0..20_000).fold(Large::End, |below, _| above(below));
        assert_eq!(top.walk::<Large>().count(), 20_001);
        assert!(top.walk::<bool>().with_path::<u8>().next().is_none());
        top.walk_mut::<u8>().for_each(|n| *n = 2);
        assert!(top.walk::<u8>().eq(&[2; 20_000]));
        top.walk_mut::<Large>().bottom_up(|node| *node = Large::End);
    });
}

#[test]
fn nothing_of_the_users_is_read_before_its_turn() {
    let watched = |node| Node::Foreign(Watched(Box::new(node)));
    let marked = || Node::Boxed { below: Box::new(watched(Node::End)), mark: 7 };
    let mut top = Node::Listed((0..10_000).map(|_| watched(marked())).collect());

    OPENED.set(0);
    assert_eq!((top.walk::<u32>().next(), OPENED.get()), (Some(&7), 2));

    OPENED.set(0);
    let mut walk = top.walk::<Node>();
    while let Some(node) = walk.next() {
        if matches!(node, Node::Foreign(_)) {
            walk.skip_children();
        }
    }
    drop(walk);
    assert_eq!(OPENED.get(), 0);

    assert!(top.walk_mut::<u32>().next().is_some());
    assert!(OPENED.get() <= 200, "{}", OPENED.get());
}

#[test]
#[cfg_attr(iter_derive_no_stack, ignore = "what the guard refuses goes to the heap")]
fn the_first_match_in_a_long_list_takes_little_memory() {
    let list: Vec<_> = (0..100_000_u32).map(Box::new).collect();
    let used = measure(|| assert_eq!(list.walk::<u32>().next(), Some(&0)));
    assert!(used.bytes_total < 1_000, "{used:?}");
    let used = measure(|| assert_eq!(list.walk::<u32>().count(), 100_000));
    assert_eq!(used.count_total, 0);
}

#[test]
fn a_panic_in_a_callback_leaves_the_value_whole() {
    for (way, calls) in (0..4).flat_map(|way| [(way, 5), (way, 2_000)]) {
        let (mut top, mut left) = (chain(1_000), calls);
        let mut panics = || {
            left -= 1;
            if left == 0 {
                resume_unwind(Box::new(()));
            }
        };
        let run = || match way {
            0 => top.walk_mut::<Node>().for_each(|_| panics()),
            1 => top.walk_mut::<Node>().bottom_up(|_| panics()),
            2 => PartMut::walk(&mut top).for_each(|_| panics()),
            _ => PartMut::walk(&mut top).bottom_up(|_| panics()),
        };
        assert!(catch_unwind(AssertUnwindSafe(run)).is_err());
        assert!(top.walk::<u32>().copied().eq(0..1_000));
        free(top);
    }
}

/// Another crate's collection, whose iterator counts its steps.
struct Counting<const CLONES: bool>(Vec<u32>);

struct Counted<'a, const CLONES: bool>(std::slice::Iter<'a, u32>);

impl Clone for Counted<'_, true> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'a, const CLONES: bool> Iterator for Counted<'a, CLONES> {
    type Item = &'a u32;

    fn next(&mut self) -> Option<&'a u32> {
        OPENED.set(OPENED.get() + 1);
        self.0.next()
    }
}

impl<'a, const CLONES: bool> IntoIterator for &'a Counting<CLONES> {
    type Item = &'a u32;
    type IntoIter = Counted<'a, CLONES>;

    fn into_iter(self) -> Self::IntoIter {
        Counted(self.0.iter())
    }
}

#[test]
fn a_clone_starts_a_collection_again_only_if_its_iterator_cannot_be_cloned() {
    #[derive(Traverse)]
    struct Both(#[traverse(items)] Counting<true>, #[traverse(items)] Counting<false>);

    let both = Both(Counting((0..100).collect()), Counting((100..200).collect()));
    let mut walk = both.walk::<u32>();
    for (taken, steps) in [(50, 1), (150, 51)] {
        walk.find(|n| **n == taken - 1);
        OPENED.set(0);
        assert_eq!((walk.clone().next(), OPENED.get()), (Some(&taken), steps));
    }
}

#[test]
fn a_walk_and_its_clone_do_not_grow_with_the_skips() {
    let cost = |count| {
        let list = Node::Listed((0..count).map(|_| Node::Listed(vec![Node::End])).collect());
        let mut walk = list.walk::<Node>();
        walk.next();
        let walked = measure(|| {
            for _ in 0..count {
                walk.next();
                walk.skip_children();
            }
        });
        (walked.bytes_max, measure(|| drop(walk.clone())).bytes_total)
    };
    let (small, large) = (cost(10_000), cost(100_000));
    assert!(large.0 <= small.0 && large.1 < 1_000, "{small:?} {large:?}");
}
