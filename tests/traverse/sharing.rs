//! `walk_mut` through `Rc`, `Arc` and `Cow`.

use std::borrow::Cow;
use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use iter_derive::{Traverse, TraverseMut};

use crate::stack::on_a_small_stack;

thread_local! {
    static COPIES: Cell<usize> = const { Cell::new(0) };
}

#[derive(Traverse, TraverseMut, Debug, PartialEq)]
#[traverse(copy_on_write)]
struct Plan {
    cost: u32,
    inputs: Vec<Arc<Plan>>,
}

impl Clone for Plan {
    fn clone(&self) -> Self {
        COPIES.set(COPIES.get() + 1);
        Self { cost: self.cost, inputs: self.inputs.clone() }
    }
}

/// `2^(height + 1) - 1` nodes.
fn plan(height: u32) -> Plan {
    let inputs = (0..2).filter(|_| height > 0).map(|_| Arc::new(plan(height - 1)));
    Plan { cost: 1, inputs: inputs.collect() }
}

fn copies(work: impl FnOnce()) -> usize {
    COPIES.set(0);
    work();
    COPIES.get()
}

const REWRITES: [fn(&mut Plan); 4] = [
    |top| top.walk_mut::<Plan>().for_each(|plan| plan.cost += 1),
    |top| top.walk_mut::<Plan>().bottom_up(|plan| plan.cost += 1),
    |top| top.walk_mut::<u32>().children().for_each(|cost| *cost += 1),
    |top| {
        let mut walk = top.walk_mut::<u32>();
        while let Some(cost) = walk.next() {
            *cost += 1;
        }
    },
];

#[test]
fn a_node_is_copied_once_and_only_if_it_has_another_owner() {
    for rewrite in REWRITES {
        let mut top = plan(3);
        assert_eq!(copies(|| rewrite(&mut top)), 0);
        let kept = top.inputs[1].clone();
        assert_eq!(copies(|| rewrite(&mut top)), 7);
        assert!(top.walk::<u32>().eq(&[3; 15]));
        assert!(kept.walk::<u32>().eq(&[2; 7]));
    }
}

#[test]
fn a_node_in_two_places_becomes_two() {
    for rewrite in REWRITES {
        let input = Arc::new(plan(1));
        let mut top = Plan { cost: 1, inputs: vec![input.clone(), input] };
        assert_eq!(copies(|| rewrite(&mut top)), 3);
        assert!(top.walk::<u32>().eq(&[2; 7]));
    }
}

#[test]
fn what_a_walk_does_not_come_to_is_not_copied() {
    let mut top = plan(3);
    let _kept = top.inputs.clone();
    let skipped = copies(|| {
        let mut walk = top.walk_mut::<Plan>();
        walk.next();
        walk.skip_children();
        assert!(walk.next().is_none());
    });
    let stopped = copies(|| {
        let mut walk = top.walk_mut::<Plan>();
        walk.next();
        assert!(walk.next().is_some());
    });
    assert_eq!((skipped, stopped), (0, 1));
}

#[test]
#[expect(clippy::redundant_allocation, reason = "the nesting is the test")]
fn text_is_changed_behind_every_pointer_and_left_alone_by_other_walks() {
    #[derive(Traverse, TraverseMut, Clone)]
    struct Secrets<'s>(
        Rc<String>,
        Arc<String>,
        Arc<[String]>,
        Rc<Box<String>>,
        Cow<'s, [String]>,
        u8,
    );

    let (word, list) = (|| "key".to_owned(), ["key".to_owned()]);
    let kept = Secrets(
        word().into(),
        word().into(),
        [word()].into(),
        Rc::new(word().into()),
        Cow::Borrowed(&list),
        0,
    );
    let mut secrets = kept.clone();
    secrets.walk_mut::<u8>().for_each(|n| *n = 1);
    assert!(Rc::ptr_eq(&kept.0, &secrets.0) && Arc::ptr_eq(&kept.2, &secrets.2));
    assert!(matches!(secrets.4, Cow::Borrowed(_)));
    secrets.walk_mut::<String>().for_each(String::clear);
    assert!(secrets.walk::<str>().eq([""; 5]) && kept.walk::<str>().eq(["key"; 5]));
}

#[test]
#[expect(clippy::redundant_allocation, reason = "the nesting is the test")]
fn targets_with_nothing_to_change_need_no_clone() {
    #[derive(Traverse, TraverseMut)]
    struct Kept(
        Arc<str>,
        Arc<AtomicUsize>,
        Rc<Box<AtomicUsize>>,
        Arc<std::path::Path>,
        Rc<Rc<str>>,
        u8,
    );

    let (text, count) = (Arc::<str>::from("a"), Arc::new(AtomicUsize::new(4)));
    let path = std::path::Path::new("b").into();
    let mut kept = Kept(text.clone(), count.clone(), Rc::default(), path, Rc::new("c".into()), 1);
    kept.walk_mut::<u8>().for_each(|n| *n += 1);
    assert_eq!((kept.5, kept.1.load(Ordering::Relaxed)), (2, 4));
    assert!(Arc::ptr_eq(&text, &kept.0) && Arc::ptr_eq(&count, &kept.1));
}

#[test]
fn generic_families_share_too() {
    #[derive(Traverse, TraverseMut, Clone)]
    #[traverse(copy_on_write)]
    enum Tree<T> {
        Leaf(Rc<T>),
        Many(Arc<[T]>),
        Fork(Rc<Tree<T>>, Option<Rc<Self>>),
    }

    let leaf = Rc::new(Tree::Leaf(Rc::new(1_u8)));
    let mut top = Tree::Fork(leaf.clone(), Some(Rc::new(Tree::Many([2].into()))));
    top.walk_mut::<u8>().for_each(|n| *n *= 10);
    assert!(top.walk::<u8>().eq(&[10, 20]) && leaf.walk::<u8>().eq(&[1]));
}

#[test]
fn a_users_type_may_be_called_arc() {
    #[derive(Traverse, TraverseMut)]
    struct Arc<T>(T, T);

    #[derive(Traverse, TraverseMut)]
    struct Outline<T>(Vec<Arc<T>>);

    #[derive(Traverse, TraverseMut)]
    struct NotClone(u8);

    let mut outline = Outline(vec![Arc(NotClone(1), NotClone(2))]);
    outline.walk_mut::<u8>().for_each(|n| *n += 1);
    assert!(outline.walk::<u8>().eq(&[2, 3]));
}

#[test]
fn shared_levels_need_no_stack() {
    on_a_small_stack(|| {
        let above = |below, _| Plan { cost: 1, inputs: vec![Arc::new(below)] };
        let mut kept = (0..200_000).fold(plan(0), above);
        for rewrite in REWRITES {
            let mut top = kept.clone();
            assert_eq!(copies(|| rewrite(&mut top)), 200_000);
            assert_eq!(top.walk::<u32>().sum::<u32>(), 400_002);
            top.walk_mut::<Plan>().bottom_up(|plan| plan.inputs.clear());
        }
        assert_eq!(kept.walk::<u32>().sum::<u32>(), 200_001);
        kept.walk_mut::<Plan>().bottom_up(|plan| plan.inputs.clear());
    });
}
