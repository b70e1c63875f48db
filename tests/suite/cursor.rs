//! `Cursor`, against an index into a `Vec`.

use std::cell::Cell;

use iter_derive::Cursor;
use proptest::prelude::*;

use crate::laws::{config, numbers, script};

#[derive(Clone, Debug)]
enum Move {
    Next,
    Nth(usize),
    Look,
    Reset,
    Seek(usize),
    Save,
}

fn moves() -> impl Strategy<Value = Vec<Move>> {
    let far = prop_oneof![9 => 0..14_usize, 1 => Just(usize::MAX)];
    let simple = prop::sample::select(&[Move::Next, Move::Look, Move::Reset, Move::Save][..]);
    prop::collection::vec(
        prop_oneof![3 => simple, 1 => far.clone().prop_map(Move::Nth), 1 => far.prop_map(Move::Seek)],
        0..12,
    )
}

proptest! {
    #![proptest_config(config(1024))]

    #[test]
    fn a_cursor_is_an_index(script in script(), items in numbers(), moves in moves()) {
        let model: Vec<_> = items.iter().filter(|n| **n > 20).collect();
        let (mut cursor, mut at) = (Cursor::new(items.iter().filter(|n| **n > 20)), 0_usize);
        for step in moves {
            match step {
                Move::Next => {
                    assert_eq!(cursor.next(), model.get(at).copied());
                    at += 1;
                }
                Move::Nth(n) => {
                    assert_eq!(cursor.nth(n), model.get(at.saturating_add(n)).copied());
                    at = at.saturating_add(n).saturating_add(1);
                }
                Move::Look => assert_eq!((cursor.current(), cursor.has_next()), (model.get(at), at < model.len())),
                Move::Reset => (at, ()) = (0, cursor.reset()),
                Move::Seek(index) => (at, ()) = (index, cursor.seek(index)),
                Move::Save => cursor = cursor.clone(),
            }
            at = at.min(model.len());
            assert_eq!(cursor.index(), at);
        }
        script.forward(cursor, &model[at..]);
    }
}

#[test]
fn a_cursor_is_lazy() {
    let taken = Cell::new(0);
    let cursor = Cursor::new((0..).inspect(|_| taken.set(taken.get() + 1)));
    assert_eq!(taken.get(), 0);
    assert_eq!((cursor.current(), cursor.has_next(), taken.get()), (Some(&0), true, 1));
}

/// Step by step, this would not end.
#[test]
fn seeking_forward_uses_nth() {
    let mut cursor = Cursor::new(0..usize::MAX);
    cursor.seek(usize::MAX - 1);
    assert_eq!((cursor.len(), cursor.next()), (1, Some(usize::MAX - 1)));
}
