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

pub fn numbers() -> impl Strategy<Value = Vec<u8>> {
    prop::collection::vec(any::<u8>(), 0..12)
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

fn text(item: &dyn Debug) -> String {
    format!("{item:?}")
}

fn shown<T: Debug>(item: Option<T>) -> Option<String> {
    Some(text(&item?))
}

fn push<T: Debug>(mut items: Vec<String>, item: T) -> Vec<String> {
    items.push(text(&item));
    items
}

/// What `collect` builds: a `Vec` would bring its own large code for every iterator.
struct Texts(Vec<String>);

impl<T: Debug> FromIterator<T> for Texts {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut texts = Vec::new();
        for item in items {
            texts = push(texts, item);
        }
        Self(texts)
    }
}

/// The methods of an iterator that is double-ended.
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

/// An iterator with its type erased, so that the laws are compiled once.
trait Subject {
    fn hints(&self) -> ((usize, Option<usize>), Option<usize>);
    fn step(&mut self, step: Step) -> Option<String>;
    fn finish(self: Box<Self>, finish: Finish) -> Vec<String>;
}

struct Tested<I: Iterator> {
    iter: I,
    back: Option<Back<I>>,
    len: Option<fn(&I) -> usize>,
}

impl<I: Iterator<Item: Debug>> Subject for Tested<I> {
    fn hints(&self) -> ((usize, Option<usize>), Option<usize>) {
        (self.iter.size_hint(), self.len.map(|len| len(&self.iter)))
    }

    fn step(&mut self, step: Step) -> Option<String> {
        shown(match (step, &self.back) {
            (Step::NextBack, Some(back)) => (back.next)(&mut self.iter),
            (Step::NthBack(n), Some(back)) => (back.nth)(&mut self.iter, n),
            (Step::Next | Step::NextBack, _) => self.iter.next(),
            (Step::Nth(n) | Step::NthBack(n), _) => self.iter.nth(n),
        })
    }

    fn finish(self: Box<Self>, finish: Finish) -> Vec<String> {
        match (finish, self.back) {
            (Finish::Count, _) => vec![self.iter.count().to_string()],
            (Finish::Last, _) => Vec::from_iter(shown(self.iter.last())),
            (Finish::RFold, Some(back)) => (back.fold)(self.iter),
            (Finish::Fold | Finish::RFold, _) => self.iter.fold(Vec::new(), push),
            (Finish::Collect, _) => self.iter.collect::<Texts>().0,
            (Finish::Next | Finish::NextBack | Finish::Drop, _) => Vec::new(),
        }
    }
}

/// Hides the size hints of a subject, and does not ask it again after its end.
struct Unruly<'s>(Option<Box<dyn Subject + 's>>);

impl Subject for Unruly<'_> {
    fn hints(&self) -> ((usize, Option<usize>), Option<usize>) {
        ((0, None), None)
    }

    fn step(&mut self, step: Step) -> Option<String> {
        let item = self.0.as_mut()?.step(step);
        self.0.take_if(|_| item.is_none());
        item
    }

    fn finish(self: Box<Self>, finish: Finish) -> Vec<String> {
        match self.0 {
            Some(subject) => subject.finish(finish),
            None => Vec::from_iter(matches!(finish, Finish::Count).then(|| 0.to_string())),
        }
    }
}

fn model(expected: &[impl Debug]) -> VecDeque<String> {
    expected.iter().map(|item| text(item)).collect()
}

impl Script {
    #[track_caller]
    pub fn forward<I: FusedIterator<Item: Debug>>(&self, iter: I, expected: &[impl Debug]) {
        self.run(Box::new(Tested { iter, back: None, len: None }), false, model(expected));
    }

    #[track_caller]
    pub fn both_ends<I>(&self, iter: I, expected: &[impl Debug])
    where
        I: DoubleEndedIterator<Item: Debug> + FusedIterator,
    {
        self.run(
            Box::new(Tested { iter, back: Some(Back::new()), len: None }),
            true,
            model(expected),
        );
    }

    #[track_caller]
    pub fn exact<I>(&self, iter: I, expected: &[impl Debug])
    where
        I: DoubleEndedIterator<Item: Debug> + ExactSizeIterator + FusedIterator,
    {
        let tested = Tested { iter, back: Some(Back::new()), len: Some(I::len) };
        self.run(Box::new(tested), true, model(expected));
    }

    /// For an iterator over sources that may have wrong size hints, and need not be fused.
    #[track_caller]
    pub fn items_only<I: DoubleEndedIterator<Item: Debug>>(
        &self,
        iter: I,
        expected: &[impl Debug],
    ) {
        let tested = Tested { iter, back: Some(Back::new()), len: None };
        self.run(Box::new(Unruly(Some(Box::new(tested)))), true, model(expected));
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
    fn run(&self, mut iter: Box<dyn Subject + '_>, has_back: bool, mut model: VecDeque<String>) {
        let mut take = |model: &mut VecDeque<String>, step| {
            let (((lower, upper), len), left) = (iter.hints(), model.len());
            let fits = lower <= left && upper.is_none_or(|upper| left <= upper);
            assert!(fits, "{lower}..{upper:?} for {left}");
            if let Some(len) = len {
                assert_eq!((len, lower, upper), (left, left, Some(left)));
            }
            let expected = match step {
                Step::NextBack if has_back => model.pop_back(),
                Step::NthBack(n) if has_back => {
                    model.truncate(left.saturating_sub(n));
                    model.pop_back()
                }
                Step::Next | Step::NextBack => model.pop_front(),
                Step::Nth(n) | Step::NthBack(n) => {
                    model.drain(..n.min(left));
                    model.pop_front()
                }
            };
            assert_eq!(iter.step(step), expected, "at {step:?}");
        };
        for &step in &self.steps {
            take(&mut model, step);
        }

        let expected = match self.finish {
            Finish::Next | Finish::NextBack => {
                let step =
                    if matches!(self.finish, Finish::Next) { Step::Next } else { Step::NextBack };
                let past_the_end = [Step::Next, Step::NextBack, Step::Nth(1), Step::Next];
                for step in std::iter::repeat_n(step, model.len()).chain(past_the_end) {
                    take(&mut model, step);
                }
                Vec::new()
            }
            Finish::Count => vec![model.len().to_string()],
            Finish::Last => Vec::from_iter(model.pop_back()),
            Finish::RFold if has_back => Vec::from_iter(model.into_iter().rev()),
            Finish::Fold | Finish::RFold | Finish::Collect => model.into(),
            Finish::Drop => Vec::new(),
        };
        assert_eq!(iter.finish(self.finish), expected, "at {:?}", self.finish);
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
