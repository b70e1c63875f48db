//! Generated code asks no more of a type than the same code written by hand.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::task::{Context, Poll, Waker};

use arrayvec::ArrayVec;
use iter_derive::Aggregate;

#[test]
fn a_collection_that_spells_its_lifetime_bound_may_hold_borrows() {
    #[derive(Aggregate)]
    #[iterate(retain)]
    #[iterate(name = "some", filter = |word| *word != T::default(), sort_by_key = |word| word)]
    struct Few<T: Default + Ord, const N: usize>(ArrayVec<T, N>);
    #[derive(Aggregate)]
    struct Page<T>(#[iterate(items)] ArrayVec<T, 2>, Vec<Self>);
    #[derive(Aggregate)]
    #[iterate(filter = |word| !word.is_empty(), with_depth)]
    struct Book<'t>(#[iterate(root)] Page<&'t str>);

    let text = String::from("ab");
    let mut few = Few(["", &text[1..], &text, &text[..1]].into());
    few.retain(|word| word.len() < 2);
    assert!(few.some_mut().map(|word| *word).eq(["a", "b"]));
    assert!(few.into_some().eq(["a", "b"]));
    assert!(Book(Page(["", &text].into(), vec![])).into_iter().eq([(0, "ab")]));
}

#[test]
fn a_generic_collection_that_yields_values_or_pairs_can_be_filtered() {
    #[derive(Aggregate)]
    struct Span<T>(std::ops::Range<T>);
    #[derive(Aggregate)]
    #[iterate(filter = |c| c != 'b')]
    struct Letters<T>(Span<char>, #[iterate(skip)] T);
    #[derive(Aggregate)]
    #[iterate(filter = |(key, value)| key != value)]
    struct Pairs<T: PartialEq>(indexmap::IndexMap<T, T>);
    #[derive(Aggregate)]
    struct Cloned<T>(#[iterate(replay)] std::vec::IntoIter<T>);
    #[derive(Aggregate)]
    #[iterate(filter = |text: String| text.len() > 1)]
    struct Texts<T>(Cloned<String>, #[iterate(skip)] T);

    assert!(Letters(Span('a'..'d'), ()).into_iter().eq(['a', 'c']));
    assert!(Pairs([(1, 1), (2, 3)].into()).iter_mut().eq([(&2, &mut 3)]));
    assert!(Texts(Cloned(vec!["a".into(), "bc".into()].into_iter()), ()).into_iter().eq(["bc"]));
}

#[test]
fn a_future_that_loops_across_an_await_is_send() {
    type Job = Box<dyn Fn() -> u8 + Sync>;
    #[derive(Aggregate)]
    struct Plan<T: 'static>(T, Vec<Self>);
    #[derive(Aggregate)]
    #[iterate(filter = |_| true)]
    struct Plans<'p, T>(#[iterate(root)] &'p [Plan<T>])
    where
        T: Sync + 'static;

    fn finish<F: Future + Send>(future: F) -> Poll<F::Output> {
        std::pin::pin!(future).poll(&mut Context::from_waker(Waker::noop()))
    }
    async fn run(plans: &Plans<'_, Job>) -> u8 {
        let mut sum = 0;
        for job in plans {
            std::future::ready(()).await;
            sum += job();
        }
        sum
    }
    assert_eq!(finish(run(&Plans(&[Plan(Box::new(|| 7), vec![])]))), Poll::Ready(7));
}

#[test]
fn extend_and_from_iter_leave_room_for_a_second_impl() {
    #[derive(Aggregate)]
    #[iterate(extend, from_iter)]
    struct Names(Vec<String>);
    impl<'s> Extend<&'s str> for Names {
        fn extend<I: IntoIterator<Item = &'s str>>(&mut self, names: I) {
            self.extend(names.into_iter().map(String::from));
        }
    }
    #[derive(Aggregate)]
    #[iterate(extend, from_iter)]
    struct Counts(BTreeMap<char, u8>);
    impl FromIterator<char> for Counts {
        fn from_iter<I: IntoIterator<Item = char>>(letters: I) -> Self {
            letters.into_iter().zip(1..).collect()
        }
    }

    let mut names = Names::from_iter([String::from("a")]);
    names.extend(["b"]);
    assert!(names.iter().eq(["a", "b"]));
    let mut counts = Counts::from_iter(['a']);
    counts.extend([(&'b', &5)]);
    assert!(counts.into_iter().eq([('a', 1), ('b', 5)]));
}

#[test]
fn an_argument_that_one_closure_uses_need_not_be_clone() {
    struct Limit(usize);
    struct File {
        size: usize,
    }
    #[derive(Aggregate)]
    #[iterate(name = "a", args(size: Limit), filter = |f| f.size < size.0, sort_by_key = |f| File { size: f.size }.size)]
    #[iterate(name = "b", args(size: Limit), filter = |f| (..size.0).contains(&f.size), sort_by_key = |File { size }| *size)]
    #[iterate(name = "c", args(size: Limit), filter = |f| f.size < size.0, sort_by_key = |f| { let size = f.size; (size, "size") })]
    #[iterate(name = "d", args(size: usize), filter = |f| format!("{:size$}", f.size).starts_with(' '), sort_by_key = |f| { let size = size + f.size; size * 2 })]
    struct Files(Vec<File>);

    let files = Files([2, 10, 1].map(|size| File { size }).into());
    let sizes =
        |files: &mut dyn Iterator<Item = &File>| Vec::from_iter(files.map(|file| file.size));
    assert_eq!([sizes(&mut files.a(Limit(3))), sizes(&mut files.b(Limit(3)))], [[1, 2]; 2]);
    assert_eq!([sizes(&mut files.c(Limit(3))), sizes(&mut files.d(2))], [[1, 2]; 2]);
}

#[test]
fn an_associated_type_may_be_set_in_any_way() {
    pub trait Storage {
        type Rows;
    }
    pub trait Bytes: Storage<Rows = Vec<u8>> {}
    impl Storage for () {
        type Rows = Vec<u8>;
    }
    impl Bytes for () {}
    #[derive(Aggregate)]
    pub struct BySupertrait<S: Bytes>(S::Rows);
    #[derive(Aggregate)]
    pub struct Inside<S: Bytes>(Vec<S::Rows>);
    #[derive(Aggregate)]
    pub struct ByCall<F: Fn() -> Vec<u8>>(F::Output);

    assert_eq!(BySupertrait::<()>(vec![1, 2]).iter().sum::<u8>(), 3);
    assert_eq!(Inside::<()>(vec![vec![1]]).into_iter().flatten().sum::<u8>(), 1);
    assert_eq!(ByCall::<fn() -> Vec<u8>>(vec![1]).into_iter().sum::<u8>(), 1);
}

#[test]
fn an_unsized_item_may_have_several_bounds() {
    #[derive(Aggregate)]
    struct Tail(#[iterate(item)] dyn Debug + Send);

    assert!(implements!(&Tail: IntoIterator) && implements!(&mut Tail: IntoIterator));
}
