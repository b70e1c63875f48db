//! The forms that an `AnyOf` can have, and where `children` starts.

use std::rc::Rc;
use std::sync::Arc;

use allocation_counter::measure;
use iter_derive::{AnyOf, Traverse, TraverseMut};

#[derive(Traverse, TraverseMut, Debug, PartialEq)]
enum Term<'s, T> {
    Word(&'s str),
    Value(T),
    Group(Vec<Term<'s, T>>, Span),
}

#[derive(Traverse, TraverseMut, Debug, PartialEq)]
struct Span(u8);

fn group<T>(text: &str, value: T) -> Term<'_, T> {
    Term::Group(vec![Term::Word(text), Term::Group(vec![Term::Value(value)], Span(1))], Span(2))
}

#[test]
fn a_generic_family_that_borrows() {
    #[derive(Clone, Copy, AnyOf)]
    enum Any<'a, 's: 'a, T>
    where
        T: Copy,
    {
        Term { term: &'a Term<'s, T> },
        Value(&'a T),
    }
    #[derive(AnyOf)]
    enum AnyMut<'s, 'a, T> {
        Term(&'a mut Term<'s, T>),
        Span(&'a mut Span),
    }

    let text = String::from("word");
    let mut term = group(&text, 'v');
    AnyMut::<char>::walk(&mut term).bottom_up(|any| match any {
        AnyMut::Term(Term::Word(word)) => *word = &word[..1],
        AnyMut::Span(span) => span.0 *= 10,
        AnyMut::Term(_) => {}
    });
    let letters = Any::walk(&term).map(|any| match any {
        Any::Term { term: Term::Word(word) } => word.chars().last().unwrap(),
        Any::Term { .. } => '.',
        Any::Value(value) => *value,
    });
    assert_eq!(letters.collect::<String>(), ".w..v");
    assert!(term.walk::<u8>().eq(&[10, 20]));
}

#[test]
fn one_lifetime_for_both_or_none_of_the_familys() {
    #[derive(Clone, Copy, AnyOf)]
    enum Both<'a> {
        Term(&'a Term<'a, bool>),
        Span(&'a Span),
    }
    #[derive(AnyOf)]
    enum Plain<'a> {
        Span(&'a mut Span),
        Flag(&'a mut bool),
    }
    #[derive(AnyOf)]
    enum Lasting<'a> {
        Term(&'a mut Term<'static, bool>),
    }

    let text = String::from("word");
    let mut term = group(&text, false);
    Plain::walk(&mut term).for_each(|plain| match plain {
        Plain::Span(span) => span.0 += 1,
        Plain::Flag(flag) => *flag = true,
    });
    let spans = Both::Term(&term).children().filter_map(|both| match both {
        Both::Span(span) => Some(span.0),
        Both::Term(_) => None,
    });
    assert!(spans.eq([3]) && term.walk::<bool>().eq(&[true]));

    let mut lasting = group("word", false);
    let mut top = Lasting::Term(&mut lasting);
    top.children().for_each(|Lasting::Term(term)| *term = Term::Value(true));
    assert_eq!(top.children().count(), 2);
    assert!(lasting.walk::<bool>().eq(&[true; 2]));
}

#[test]
fn the_start_is_left_out_behind_pointers_alone() {
    fn count<'s>(start: &impl Traverse<'s>) -> usize {
        start.walk::<Term<'s, u8>>().children().count()
    }
    let term = || group("word", 0_u8);
    let pointers =
        [count(&&term()), count(&Box::new(Rc::new(term()))), count(&Arc::new(&mut term()))];
    assert_eq!((count(&term()), pointers), (2, [2; 3]));
    assert_eq!([count(&Some(term())), count(&vec![term()]), count(&(term(), 1_u8))], [1; 3]);
    let mut boxed = Box::new(term());
    assert_eq!(boxed.walk_mut::<Term<u8>>().children().count(), 2);
}

#[test]
#[cfg_attr(iter_derive_no_stack, ignore = "what the guard refuses goes to the heap")]
fn a_few_children_need_no_allocation() {
    let mut term = group("word", 0_u8);
    let used = measure(|| {
        assert_eq!(term.walk::<Term<u8>>().children().nth(2), None);
        assert_eq!(term.walk_mut::<Term<u8>>().children().nth(2), None);
    });
    assert_eq!(used.count_total, 0);
}

#[test]
fn the_first_of_two_variants_that_a_parameter_makes_alike() {
    #[derive(Clone, Copy, AnyOf, Debug, PartialEq)]
    enum Any<'a, T> {
        Given(&'a T),
        Byte(&'a u8),
    }
    assert!(Any::<u8>::walk(&[1_u8]).eq([Any::Given(&1)]));
    assert!(Any::<char>::walk(&[1_u8]).eq([Any::Byte(&1)]));
}
