//! Views of spelled sequences, which have no bound and so must get every trait right by themselves.

use std::borrow::Cow;
use std::collections::VecDeque;
use std::rc::Rc;

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, numbers, script};

macro_rules! filtered {
    ($($name:ident $(<$lifetime:lifetime>)? ($field:ty);)*) => {$(
        #[derive(Aggregate)]
        #[iterate(order = "reverse", filter = |n| n % 2 == 1)]
        #[iterate(name = "above", args(least: u8, unless: Vec<u8>), filter = |n| *n > least && !unless.contains(n))]
        #[iterate(name = "numbered", with_index)]
        pub struct $name $(<$lifetime>)? ($field);
    )*};
}

filtered! {
    Plain(Vec<u8>);
    Deque(VecDeque<u8>);
    Boxed(Box<[u8]>);
    BoxedDeque(Box<VecDeque<u8>>);
    Counted(Rc<VecDeque<u8>>);
    Borrowed<'s>(&'s [u8]);
    Lent<'s>(&'s mut VecDeque<u8>);
    Written<'s>(Cow<'s, [u8]>);
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn every_way_to_hold_a_sequence(all in numbers(), script in script()) {
        let odd: Vec<_> = all.iter().copied().rev().filter(|n| n % 2 == 1).collect();
        let above: Vec<_> = all.iter().copied().filter(|n| *n > 9 && *n != 200).collect();
        let numbered: Vec<_> = all.iter().copied().enumerate().collect();
        macro_rules! check {
            ($value:expr, $iter:ident, $above:ident, $numbered:ident) => {
                script.both_ends($value.$iter(), &odd);
                script.both_ends($value.$above(9, vec![200]), &above);
                script.exact($value.$numbered(), &numbered);
            };
            ($($value:expr),*) => {$(
                check!($value, iter, above, numbered);
                check!($value, iter_mut, above_mut, numbered_mut);
                check!($value, into_iter, into_above, into_numbered);
            )*};
        }
        let deque = || VecDeque::from(all.clone());
        check!(Plain(all.clone()), Deque(deque()), Boxed(all.clone().into()), BoxedDeque(Box::new(deque())), Lent(&mut deque()), Written(Cow::Borrowed(&all)));
        check!(Counted(Rc::new(deque())), iter, above, numbered);
        check!(Borrowed(&all), into_iter, into_above, into_numbered);
        script.cloned(Plain(all.clone()).into_above(9, vec![200]), &above);
    }
}

#[test]
fn clone_follows_the_items_and_the_arguments_that_are_kept() {
    #[derive(PartialEq)]
    struct Token;

    #[derive(Aggregate)]
    #[iterate(name = "like", args(model: Token), filter = |it| *it == model)]
    #[iterate(name = "logged", args(log: &mut Vec<u8>), filter = |_| { log.push(1); true })]
    #[iterate(name = "sorted", args(model: Token), sort_by_key = |it| *it == model)]
    #[iterate(name = "between", args(a: Cow<'_, str>, b: Cow<'static, str>), filter = |_| a == b)]
    struct Tokens(Vec<Token>);

    assert!(implements!(TokensIter<'static>: Clone) && !implements!(TokensIntoIter: Clone));
    assert!(!implements!(TokensLike<'static>: Clone) && !implements!(TokensLogged<'static>: Clone));
    assert!(implements!(TokensSorted<'static>: Clone) && !implements!(TokensIntoSorted: Clone));
    assert!(implements!(TokensBetween<'static>: Clone));

    let mut log = Vec::new();
    assert_eq!(Tokens(vec![Token, Token]).logged(&mut log).count(), 2);
    assert_eq!(log, [1, 1]);
}

#[test]
fn a_filter_may_have_any_form() {
    #[derive(Aggregate)]
    #[iterate(name = "matched", filter = |n| match n { 1 => 1, _ => 0 } == 1)]
    #[iterate(name = "typed", filter = |n: &u8| -> bool { *n == 1 })]
    #[iterate(name = "early", args(inner: u8, marker: String), filter = |&n| {
        if n != inner {
            return false;
        }
        marker.is_empty()
    })]
    #[iterate(name = "own", args(r#type: u8), filter = move |n| *n == r#type * Self::ONE)]
    struct Numbers([u8; 2]);

    impl Numbers {
        const ONE: u8 = 1;
    }

    let numbers = Numbers([1, 2]);
    assert!(numbers.matched().eq(&[1]) && numbers.typed().eq(&[1]) && numbers.own(1).eq(&[1]));
    assert!(numbers.early(1, String::new()).eq(&[1]));
}

#[test]
fn the_item_may_be_more_private_than_the_iterator() {
    #[derive(Debug, PartialEq)]
    struct Secret(u8);

    #[derive(Aggregate)]
    #[iterate(filter = |it| it.0 > 1)]
    pub struct Many(Vec<Secret>);

    #[derive(Aggregate)]
    pub struct Maybe(#[iterate(items)] Option<Secret>);

    #[derive(Aggregate)]
    #[iterate(transparent)]
    pub struct Open(VecDeque<Secret>);

    assert!(Many(vec![Secret(1), Secret(2)]).into_iter().eq([Secret(2)]));
    assert!(Maybe(Some(Secret(1))).iter_mut().eq([&mut Secret(1)]));
    assert_eq!(Open([Secret(1)].into()).into_iter().next_back(), Some(Secret(1)));
    assert_eq!(iter_derive::Aggregate::create_iterator(&Many(vec![Secret(2)])).count(), 1);
}

#[test]
fn a_filtered_slice_is_covariant() {
    fn shorten<'short>(iter: BorrowedIter<'static, 'static>) -> BorrowedIter<'short, 'short> {
        iter
    }
    assert!(shorten(Borrowed(&[1, 2]).iter()).eq(&[1]));
}

#[test]
fn an_argument_may_borrow_where_an_alias_hides_the_lifetime_of_the_items() {
    use std::borrow::Cow;
    type Name = Cow<'static, str>;

    #[derive(Aggregate)]
    #[iterate(name = "named", args(wanted: Cow<'_, str>), filter = |name| *name == wanted)]
    #[iterate(name = "either", args(a: Cow<'_, str>, b: Name), filter = |name| *name == a || *name == b)]
    struct Names(Vec<Name>);

    let wanted = String::from("b");
    let names = Names(vec!["a".into(), "b".into(), "c".into()]);
    assert_eq!(names.either(wanted.as_str().into(), "a".into()).clone().count(), 2);
    assert!(names.into_named(wanted.as_str().into()).clone().eq(["b"]));
}
