//! One harness for every iterator: a random script runs on it and on a `VecDeque`, step by step.
//!
//! Items are compared by their `Debug` text, which is the same for `&T`, `&mut T` and `T`.

use std::collections::VecDeque;
use std::fmt::Debug;
use std::iter::FusedIterator;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// Seeded, so that a run can be repeated.
pub fn config(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1994), failure_persistence: None, ..Config::default() }
}

#[derive(Clone, Copy, Debug)]
enum Step {
    Next,
    NextBack,
    Nth(usize),
    NthBack(usize),
}

/// The method that consumes what the steps leave.
#[derive(Clone, Copy, Debug)]
enum Finish {
    Next,
    NextBack,
    Count,
    Last,
    Fold,
    RFold,
    Collect,
    Drop,
}

#[derive(Clone, Debug)]
pub struct Script {
    steps: Vec<Step>,
    finish: Finish,
}

pub fn script() -> impl Strategy<Value = Script> {
    use Finish::*;
    let step = prop_oneof![
        4 => Just(Step::Next),
        4 => Just(Step::NextBack),
        1 => (0..6_usize).prop_map(Step::Nth),
        1 => (0..6_usize).prop_map(Step::NthBack),
    ];
    let steps = prop_oneof![3 => prop::collection::vec(step.clone(), 0..5), 1 => prop::collection::vec(step, 0..40)];
    let finish =
        prop::sample::select(&[Next, NextBack, Count, Last, Fold, RFold, Collect, Drop][..]);
    (steps, finish).prop_map(|(steps, finish)| Script { steps, finish })
}

fn text(item: impl Debug) -> String {
    format!("{item:?}")
}

fn push(mut items: Vec<String>, item: impl Debug) -> Vec<String> {
    items.push(text(item));
    items
}

/// The back end of an iterator that has one.
struct Back<I: Iterator> {
    next: fn(&mut I) -> Option<I::Item>,
    nth: fn(&mut I, usize) -> Option<I::Item>,
    fold: fn(I) -> Vec<String>,
}

impl<I: DoubleEndedIterator<Item: Debug>> Back<I> {
    fn new() -> Self {
        Self { next: I::next_back, nth: I::nth_back, fold: |iter| iter.rfold(Vec::new(), push) }
    }
}

impl Script {
    #[track_caller]
    pub fn forward<I: FusedIterator<Item: Debug>>(&self, iter: I, expected: &[impl Debug]) {
        self.run(iter, expected.iter().map(text).collect(), None, None);
    }

    #[track_caller]
    pub fn both_ends<I>(&self, iter: I, expected: &[impl Debug])
    where
        I: DoubleEndedIterator<Item: Debug> + FusedIterator,
    {
        self.run(iter, expected.iter().map(text).collect(), Some(Back::new()), None);
    }

    #[track_caller]
    pub fn exact<I>(&self, iter: I, expected: &[impl Debug])
    where
        I: DoubleEndedIterator<Item: Debug> + ExactSizeIterator + FusedIterator,
    {
        self.run(iter, expected.iter().map(text).collect(), Some(Back::new()), Some(I::len));
    }

    /// As [`both_ends`](Self::both_ends), and for a clone that is made after a step at each end.
    #[track_caller]
    pub fn cloned<I>(&self, mut iter: I, expected: &[impl Debug])
    where
        I: DoubleEndedIterator<Item: Debug> + FusedIterator + Clone,
    {
        iter.next();
        iter.next_back();
        let rest = expected.get(1..expected.len().saturating_sub(1)).unwrap_or_default();
        self.both_ends(iter.clone(), rest);
        self.both_ends(iter, rest);
    }

    #[track_caller]
    fn run<I: Iterator<Item: Debug>>(
        &self,
        mut iter: I,
        mut model: VecDeque<String>,
        back: Option<Back<I>>,
        len: Option<fn(&I) -> usize>,
    ) {
        let take = |iter: &mut I, model: &mut VecDeque<String>, step| {
            let (lower, upper) = iter.size_hint();
            let left = model.len();
            assert!(
                lower <= left && upper.is_none_or(|upper| left <= upper),
                "{lower}..{upper:?} for {left}"
            );
            if let Some(len) = len {
                assert_eq!((len(iter), lower, upper), (left, left, Some(left)));
            }
            let (actual, expected) = match (step, &back) {
                (Step::NextBack, Some(back)) => ((back.next)(iter), model.pop_back()),
                (Step::NthBack(n), Some(back)) => {
                    model.truncate(left.saturating_sub(n));
                    ((back.nth)(iter, n), model.pop_back())
                }
                (Step::Next | Step::NextBack, _) => (iter.next(), model.pop_front()),
                (Step::Nth(n) | Step::NthBack(n), _) => {
                    model.drain(..n.min(left));
                    (iter.nth(n), model.pop_front())
                }
            };
            assert_eq!(actual.map(text), expected, "at {step:?}");
        };
        for &step in &self.steps {
            take(&mut iter, &mut model, step);
        }

        let mut drain = |iter: &mut I, step| {
            let past_the_end = [Step::Next, Step::NextBack, Step::Nth(1), Step::Next];
            for step in std::iter::repeat_n(step, model.len()).chain(past_the_end) {
                take(iter, &mut model, step);
            }
        };
        match (self.finish, &back) {
            (Finish::Next, _) => drain(&mut iter, Step::Next),
            (Finish::NextBack, _) => drain(&mut iter, Step::NextBack),
            (Finish::Count, _) => assert_eq!(iter.count(), model.len()),
            (Finish::Last, _) => assert_eq!(iter.last().map(text), model.pop_back()),
            (Finish::RFold, Some(back)) => {
                assert_eq!((back.fold)(iter), Vec::from_iter(model.into_iter().rev()))
            }
            (Finish::Fold | Finish::RFold, _) => assert_eq!(model, iter.fold(Vec::new(), push)),
            (Finish::Collect, _) => {
                let items: Vec<_> = iter.collect();
                assert_eq!(model, Vec::from_iter(items.into_iter().map(text)));
            }
            (Finish::Drop, _) => drop(iter),
        }
    }
}

/// Runs a law on the three modes of a view: the default one, or the one with the given methods.
macro_rules! in_all_modes {
    ($script:ident.$law:ident, $value:expr, $expected:expr) => {
        in_all_modes!($script.$law, $value, $expected, iter iter_mut into_iter())
    };
    ($script:ident.$law:ident, $value:expr, $expected:expr, $shared:ident $mutable:ident $owned:ident $args:tt) => {{
        let (mut value, expected) = ($value, $expected);
        $script.$law(value.$shared $args, &expected);
        $script.$law(value.$mutable $args, &expected);
        $script.$law(value.$owned $args, &expected);
    }};
}

/// Whether a concrete type implements a trait. An inherent constant hides one of a trait.
macro_rules! implements {
    ($ty:ty: $($bound:tt)+) => {{
        struct Probe<T>(std::marker::PhantomData<T>);
        #[allow(dead_code, reason = "only one of the constants is used")]
        trait No {
            const ANSWER: bool = false;
        }
        impl<T> No for Probe<T> {}
        #[allow(dead_code, reason = "only one of the constants is used")]
        impl<T: $($bound)+> Probe<T> {
            const ANSWER: bool = true;
        }
        Probe::<$ty>::ANSWER
    }};
}

#[test]
#[should_panic(expected = "at NextBack")]
fn the_harness_catches_a_wrong_item() {
    Script { steps: vec![Step::NextBack], finish: Finish::Drop }.exact([1, 2].into_iter(), &[1, 3]);
}
