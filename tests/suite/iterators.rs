//! `#[derive(Iterator)]`: every form under the laws, and what each key allows.

use std::cell::Cell;
use std::collections::hash_set;
use std::iter::{Chain, Enumerate, Fuse, FusedIterator, Rev};
use std::marker::PhantomData;
use std::ops::Range;
use std::str::Chars;
use std::{slice, vec};

use iter_derive::Iterator;
use proptest::prelude::*;

use crate::laws::{config, script};

#[derive(Clone, Iterator)]
enum Choice<L, R> {
    Left(L),
    Right(R),
    Neither,
}

#[derive(Iterator)]
pub struct Wrapped<'a, T> {
    #[iterate]
    inner: slice::Iter<'a, T>,
    _label: char,
}

#[derive(Iterator)]
#[iterate(order = "reverse", order = "filter = |n| n % 2 == 1")]
struct OddBackwards(vec::IntoIter<u8>);

#[derive(Iterator)]
#[iterate(with(floor, step), filter = |n| n >= floor, map = |n| u16::from(n) + step, yields = u16)]
struct Raised<I: Iterator<Item = u8>> {
    inner: I,
    floor: u8,
    step: u16,
}

#[derive(Iterator)]
#[iterate(filter_map = |(id, slot)| Some((id, slot.as_mut()?)), yields = (usize, &'a mut T))]
struct Used<'a, T> {
    #[iterate(len)]
    left: usize,
    slots: Enumerate<slice::IterMut<'a, Option<T>>>,
}

#[derive(Iterator)]
#[iterate(with(mut sum), map = |n| { *sum += u32::from(n); *sum }, yields = u32)]
struct Sums {
    inner: vec::IntoIter<u8>,
    sum: u32,
}

#[derive(Iterator)]
#[iterate(order = "reverse", with(mut last), filter = |n| last.replace(*n) != Some(*n))]
struct Changes<I: DoubleEndedIterator<Item = u8>> {
    inner: I,
    last: Option<u8>,
}

#[derive(Iterator)]
#[iterate(yields = i64, map = Into::into, filter = |n| i64::from(*n) != 0)]
enum Widened {
    Bytes(vec::IntoIter<u8>, PhantomData<u8>),
    Words(#[iterate(skip)] (), vec::IntoIter<u16>),
    #[iterate(with(by), filter = |_| true, filter_map = |n| n.checked_div(*by).map(i64::from))]
    Divided {
        bytes: vec::IntoIter<u8>,
        by: u8,
        #[iterate(len)]
        left: usize,
    },
    #[iterate(skip)]
    Cancelled(#[expect(dead_code, reason = "it is skipped")] String),
}

#[derive(Iterator)]
#[iterate(in_place)]
struct Draining<'a> {
    #[iterate]
    inner: vec::Drain<'a, u8>,
    drops: &'a Cell<u8>,
}

impl Drop for Draining<'_> {
    fn drop(&mut self) {
        self.drops.set(self.drops.get() + 1);
    }
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn forwarding(script in script(), all in prop::collection::vec(0..6_u8, 0..12)) {
        type Either = Choice<vec::IntoIter<u8>, Rev<vec::IntoIter<u8>>>;
        let backwards = Vec::from_iter(all.iter().rev().copied());
        script.exact(Either::Left(all.clone().into_iter()), &all);
        script.cloned(Either::Right(all.clone().into_iter().rev()), &backwards);
        script.exact(Either::Neither, &[0; 0]);
        script.exact(Wrapped { inner: all.iter(), _label: 'a' }, &all);

        let (mut drained, drops) = (all.clone(), Cell::new(0));
        script.exact(Draining { inner: drained.drain(..), drops: &drops }, &all);
        assert_eq!((drained.len(), drops.get()), (0, 1));
    }

    #[test]
    fn steps(script in script(), all in prop::collection::vec(0..6_u8, 0..12)) {
        let items = || all.clone().into_iter();
        script.both_ends(OddBackwards(items()), &Vec::from_iter(items().rev().filter(|n| n % 2 == 1)));
        let raised = Vec::from_iter(items().filter(|n| *n >= 2).map(|n| u16::from(n) + 300));
        script.both_ends(Raised { inner: items(), floor: 2, step: 300 }, &raised);

        let mut slots = Vec::from_iter(items().map(|n| n.checked_sub(2)));
        let used = Vec::from_iter(slots.iter().enumerate().filter_map(|(id, slot)| Some((id, (*slot)?))));
        script.exact(Used { left: used.len(), slots: slots.iter_mut().enumerate() }, &used);

        let positive = Vec::from_iter(items().filter(|n| *n != 0));
        script.both_ends(Widened::Bytes(items(), PhantomData), &positive);
        script.both_ends(Widened::Words((), Vec::from_iter(items().map(u16::from)).into_iter()), &positive);
        let halves = Vec::from_iter(items().map(|n| n / 2));
        script.both_ends(Widened::Divided { bytes: items(), by: 2, left: all.len() }, &halves);
        script.both_ends(Widened::Cancelled(String::new()), &[0; 0]);
    }

    #[test]
    fn state_sees_every_item(script in script(), all in prop::collection::vec(0..3_u8, 0..12)) {
        let sums = Vec::from_iter((1..=all.len()).map(|end| all[..end].iter().sum::<u8>()));
        let iter = Sums { inner: all.clone().into_iter(), sum: 0 };
        assert_eq!(iter.len(), all.len());
        script.forward(iter, &sums);

        let mut changes = Vec::from_iter(all.iter().rev());
        changes.dedup();
        script.forward(Changes { inner: all.iter().copied(), last: None }, &changes);
    }

    #[test]
    fn a_wrong_len_changes_no_item(script in script(), all: Vec<Option<u8>>, left in 0..9_usize) {
        let used = Vec::from_iter(all.iter().enumerate().filter_map(|(id, slot)| Some((id, (*slot)?))));
        script.items_only(Used { left, slots: all.clone().iter_mut().enumerate() }, &used);
    }
}

#[test]
fn traits_follow_from_the_fields_and_the_keys() {
    macro_rules! traits {
        ($ty:ty) => {
            [implements!($ty: DoubleEndedIterator), implements!($ty: ExactSizeIterator), implements!($ty: FusedIterator)]
        };
    }
    #[derive(Iterator)]
    pub struct Boxed(Box<dyn Iterator<Item = u8>>);
    #[derive(Iterator)]
    #[iterate(map = |n| *n, yields = u8)]
    struct Hashed(hash_set::Iter<'static, u8>);

    assert_eq!(traits!(Choice<Range<u8>, vec::IntoIter<u8>>), [true; 3]);
    assert_eq!(traits!(Choice<Range<u8>, Boxed>), [false; 3]);
    assert_eq!(traits!(Hashed), [false, true, true]);
    assert_eq!(traits!(OddBackwards), [true, false, true]);
    assert_eq!(traits!(Used<'static, u8>), [true; 3]);
    assert_eq!(traits!(Sums), [false, true, true]);
    assert!(!implements!(Choice<Range<u8>, Range<u16>>: Iterator));
}

#[test]
fn the_fields_shortcuts_are_kept() {
    #[derive(Iterator)]
    struct Up(Range<u64>);
    #[derive(Iterator)]
    #[iterate(order = "reverse")]
    struct Down(Range<u64>);

    let huge = || Up(0..u64::MAX);
    assert_eq!((huge().nth(1 << 60), huge().nth_back(1)), (Some(1 << 60), Some(u64::MAX - 2)));
    assert_eq!((Iterator::last(huge()), huge().count() as u64), (Some(u64::MAX - 1), u64::MAX));
    let down = || Down(1..1 << 60);
    assert_eq!((down().nth(1), Iterator::last(down())), (Some((1 << 60) - 2), Some(1)));
    assert_eq!(down().count() as u64, (1 << 60) - 1);
}

#[test]
fn fields_as_real_programs_have_them() {
    #[derive(Iterator)]
    pub enum Either<'a, 'b> {
        First(Chars<'a>),
        Second(Chars<'b>),
    }
    #[derive(Iterator)]
    pub enum Declared<A: Iterator<Item = T>, B: Iterator<Item = U>, T, U> {
        A(A),
        Again(A),
        B(B),
        Numbered(Fuse<B>),
    }
    #[derive(Iterator)]
    pub struct Projected<C: IntoIterator>(C::IntoIter);
    #[derive(Iterator)]
    pub struct Resolved<T>(<Vec<T> as IntoIterator>::IntoIter);
    #[derive(Iterator)]
    pub struct Undeclared<I>(Enumerate<I>);
    #[derive(Iterator)]
    #[iterate(yields = T)]
    struct Empty<T>(PhantomData<T>);

    let text = String::from("ab");
    assert!(Either::First(text.chars()).rev().chain(Either::Second("c".chars())).eq("bac".chars()));
    type All = Declared<Range<u8>, vec::IntoIter<u8>, u8, u8>;
    let all = [
        All::A(0..1),
        All::Again(1..2),
        All::B(vec![2].into_iter()),
        All::Numbered(vec![3].into_iter().fuse()),
    ];
    assert!(all.into_iter().flatten().eq(0..4));
    assert_eq!(Projected::<[u8; 2]>([1, 2].into_iter()).rev().sum::<u8>(), 3);
    assert_eq!(Resolved::<u8>(vec![1, 2].into_iter()).rev().collect::<Vec<_>>(), [2, 1]);
    assert!(Undeclared("a".chars().enumerate()).eq([(0, 'a')]));
    assert_eq!(Empty::<u8>(PhantomData).len(), 0);
}

#[test]
fn types_that_hold_themselves() {
    #[derive(Iterator)]
    #[iterate(yields = T)]
    enum Rope<T> {
        Flat(vec::IntoIter<T>),
        Both(Box<Chain<Self, Self>>),
    }
    #[derive(Iterator)]
    #[iterate(yields = u8)]
    enum Ping {
        End(Range<u8>),
        On(Box<Pong>),
    }
    #[derive(Iterator)]
    struct Pong(Ping);

    let flat = |n| Rope::Flat(vec![n].into_iter());
    assert_eq!(Rope::Both(Box::new(flat(1).chain(flat(2)))).collect::<Vec<_>>(), [1, 2]);
    let ping = || Ping::On(Box::new(Pong(Ping::End(0..2))));
    assert!(ping().fuse().eq(0..2) && [ping()].into_iter().flatten().eq(0..2));
}

#[test]
fn inside_macro_rules() {
    macro_rules! scaled {
        ($name:ident, $ty:ty, $factor:ident, $closure:expr) => {
            #[derive(Iterator)]
            #[iterate(with($factor), map = $closure, filter = |n| n != $factor, yields = $ty)]
            struct $name {
                inner: Range<$ty>,
                $factor: $ty,
            }
        };
    }
    scaled!(Scaled, u8, by, |n| n * by);

    assert!(Scaled { inner: 1..4, by: 2 }.eq([2, 6]));
}

#[test]
#[allow(clippy::needless_late_init, reason = "a `let` without a value is the point")]
fn a_closure_sees_a_field_wherever_no_binding_hides_it() {
    #[derive(Iterator)]
    #[iterate(with(metric, pad, hidden), yields = String, map = |n| {
        let unit;
        if *metric { unit = "km" } else { unit = "mi" }
        let doubled = [n].map(|pad| pad * 2)[0];
        let hidden = doubled;
        format!("{hidden:pad$} {unit}")
    })]
    struct Labels {
        numbers: Range<u32>,
        metric: bool,
        pad: usize,
        hidden: (),
    }

    let labels = Labels { numbers: 1..2, metric: true, pad: 2, hidden: () };
    let () = labels.hidden;
    assert!(labels.eq([" 2 km"]));
}

#[derive(Iterator)]
#[iterate(in_place, map = |slot| slot.take().unwrap(), yields = T)]
struct Drain<'a, T>(slice::IterMut<'a, Option<T>>);

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        self.for_each(drop);
    }
}

proptest! {
    #![proptest_config(config(128))]

    #[test]
    fn in_place_every_item_passes_through_the_closure(all in crate::laws::numbers(), script in script()) {
        let mut slots: Vec<_> = all.iter().copied().map(Some).collect();
        script.exact(Drain(slots.iter_mut()), &all);
        assert!(slots.iter().all(Option::is_none));
    }
}

#[test]
fn len_goes_down_for_items_alone() {
    #[derive(Iterator)]
    struct Replies<'a>(std::sync::mpsc::TryIter<'a, u8>, #[iterate(len)] usize);

    let (sender, receiver) = std::sync::mpsc::channel();
    let mut replies = Replies(receiver.try_iter(), 3);
    assert_eq!((replies.next(), replies.len()), (None, 3));
    (1..=3).for_each(|n| sender.send(n).unwrap());
    assert_eq!((replies.nth(1), replies.len()), (Some(2), 1));
}

#[test]
fn a_field_may_be_unsized() {
    #[derive(Iterator)]
    struct Source<I: ?Sized>(I);
    #[derive(Iterator)]
    struct Around<I: ?Sized>(#[iterate(skip)] (), Source<I>);
    #[derive(Iterator)]
    #[iterate(filter = |n| n % 2 == 1, map = |n| n * 10, yields = u8)]
    struct Odd<I: DoubleEndedIterator<Item = u8> + ?Sized>(I);
    #[derive(Iterator)]
    struct Tailed<T: ?Sized>(Range<u8>, #[iterate(skip)] T);

    assert!((&mut Around((), Source(0..2_u8)) as &mut Around<dyn Iterator<Item = u8>>).eq([0, 1]));
    assert!((&mut Odd(0..4) as &mut Odd<dyn DoubleEndedIterator<Item = u8>>).rev().eq([30, 10]));
    assert!((&mut Tailed(0..2, [7_u8]) as &mut Tailed<[u8]>).eq([0, 1]));
    assert_eq!(Source(0..5).len(), 5);
}

#[test]
fn with_yields_a_field_may_be_an_iterator_under_bounds_alone() {
    struct Twice<T>(T, u8);
    impl<T: Clone> Iterator for Twice<T> {
        type Item = T;
        fn next(&mut self) -> Option<T> {
            self.1 = self.1.checked_sub(1)?;
            Some(self.0.clone())
        }
    }
    #[derive(Iterator)]
    #[iterate(yields = T)]
    struct Own<T>(Twice<T>);
    #[derive(Iterator)]
    #[iterate(yields = &'a T)]
    enum Sets<'a, T, S> {
        Either(hash_set::Union<'a, T, S>),
        Both(Fuse<hash_set::Intersection<'a, T, S>>),
    }
    // A bound on this one's field would go round in a circle.
    type Rest<T> = Box<Nested<T>>;
    #[derive(Iterator)]
    #[iterate(yields = T)]
    enum Nested<T> {
        Last(vec::IntoIter<T>),
        Deeper(Rest<T>),
    }

    let (a, b): (std::collections::HashSet<_>, _) = ([1, 2].into(), [2].into());
    assert_eq!(
        (Sets::Either(a.union(&b)).count(), Sets::Both(a.intersection(&b).fuse()).count()),
        (2, 1)
    );
    assert!(Own(Twice('a', 2)).eq(['a', 'a']));
    assert!(Nested::Deeper(Box::new(Nested::Last(vec![1].into_iter()))).eq([1]));
}

#[test]
fn a_variant_can_do_without_the_with_of_its_type() {
    #[derive(Iterator)]
    #[iterate(with(rest), map = |n| n + rest.end, yields = u8)]
    enum Phase {
        First {
            now: Range<u8>,
            rest: Range<u8>,
        },
        #[iterate(with(), map = |n| n)]
        Rest {
            rest: Range<u8>,
        },
    }

    assert!(Phase::First { now: 0..1, rest: 1..3 }.chain(Phase::Rest { rest: 1..3 }).eq([3, 1, 2]));
}

#[test]
fn map_runs_for_each_item_that_is_passed() {
    use std::cell::RefCell;
    use std::ops::Range;

    #[derive(Iterator)]
    #[iterate(with(seen), map = |n| seen.borrow_mut().push(n), yields = ())]
    struct Forwards<'a> {
        numbers: Range<u8>,
        seen: &'a RefCell<Vec<u8>>,
    }
    #[derive(Iterator)]
    #[iterate(order = "reverse", with(seen), map = |n| seen.borrow_mut().push(n), yields = ())]
    struct Backwards<'a> {
        numbers: Range<u8>,
        seen: &'a RefCell<Vec<u8>>,
    }

    let seen = &RefCell::new(Vec::new());
    macro_rules! like_std {
        ($($method:ident $arguments:tt),*) => {$(
            let note = |n| seen.borrow_mut().push(n);
            let ours = (Forwards { numbers: 0..5, seen }.$method $arguments, seen.take());
            assert_eq!(ours, ((0..5).map(note).$method $arguments, seen.take()));
            let ours = (Backwards { numbers: 0..5, seen }.$method $arguments, seen.take());
            assert_eq!(ours, ((0..5).rev().map(note).$method $arguments, seen.take()));
        )*};
    }
    like_std!(nth(2), nth(9), nth_back(2), count(), last());
}

#[test]
fn a_closure_sees_the_items_of_adapters_around_a_parameter() {
    use std::iter::{Chain, Enumerate, Rev, Zip};

    #[derive(Iterator)]
    #[iterate(map = |(position, _)| position, yields = usize)]
    struct Positions<I>(Rev<Enumerate<I>>);

    #[derive(Iterator)]
    #[iterate(filter = |(position, _)| position % 2 == 0)]
    struct EveryOther<A, B>(Enumerate<Chain<A, Rev<B>>>);

    #[derive(Iterator)]
    #[iterate(map = |(position, _)| position, yields = usize)]
    struct Twice<I>(Enumerate<Chain<I, I>>);

    #[derive(Iterator)]
    #[iterate(yields = char)]
    enum Letters<I> {
        #[iterate(map = |(letter, _)| letter)]
        Paced(Zip<std::ops::Range<char>, I>),
        All(std::ops::Range<char>),
    }

    assert!(Positions([7, 8].iter().enumerate().rev()).eq([1, 0]));
    let joined = (1..3).chain([4, 3].into_iter().rev());
    assert!(Twice((5..6).chain(7..8).enumerate()).eq([0, 1]));
    assert!(EveryOther(joined.enumerate()).eq([(0, 1), (2, 3)]));
    assert!(Letters::Paced(('a'..'y').zip(0..2)).eq(Letters::All::<std::ops::Range<u8>>('a'..'c')));
}
