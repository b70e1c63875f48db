//! Searches of a family that can skip most of it, that end early, or that have little to walk.

use fastrand::Rng;
use iter_derive::{Event, Traverse, TraverseMut};

use crate::race::{Races, mix};
use crate::trees::forest;

#[derive(Traverse, TraverseMut)]
enum Expr {
    Number(u64),
    Not(Box<Self>),
    Both(Box<Self>, Box<Self>),
    Call(String, Vec<Self>),
}

#[derive(Traverse, TraverseMut)]
enum Stmt {
    Let { line: u64, value: Expr },
    If { test: Expr, then: Vec<Self> },
}

fn expr(size: usize, random: &mut Rng) -> Expr {
    if size <= 2 {
        let number = Expr::Number(random.u64(1..));
        return if size == 1 { number } else { Expr::Not(Box::new(number)) };
    }
    let left = random.usize(1..size - 1);
    let [a, b] = [left, size - 1 - left].map(|size| expr(size, random));
    if random.u8(..4) == 0 {
        Expr::Call("f".into(), vec![a, b])
    } else {
        Expr::Both(a.into(), b.into())
    }
}

fn stmt(depth: u8, random: &mut Rng) -> Stmt {
    let value = expr(random.usize(3..30), random);
    if depth > 0 && random.u8(..4) == 0 {
        Stmt::If { test: value, then: (0..3).map(|_| stmt(depth - 1, random)).collect() }
    } else {
        Stmt::Let { line: random.u64(..), value }
    }
}

fn number(expr: &Expr) -> u64 {
    if let Expr::Number(n) = expr { *n } else { 0 }
}

fn line(stmt: &Stmt) -> u64 {
    if let Stmt::Let { line, .. } = stmt { *line } else { 0 }
}

/// Calls `visit` with each expression and its depth, until that returns true.
fn any(expr: &Expr, depth: usize, visit: &mut impl FnMut(&Expr, usize) -> bool) -> bool {
    visit(expr, depth)
        || match expr {
            Expr::Number(_) => false,
            Expr::Not(a) => any(a, depth + 1, visit),
            Expr::Both(a, b) => any(a, depth + 1, visit) || any(b, depth + 1, visit),
            Expr::Call(_, all) => all.iter().any(|a| any(a, depth + 1, visit)),
        }
}

fn sum(expr: &Expr) -> u64 {
    let mut sum = 0;
    any(expr, 0, &mut |expr, _| {
        sum = mix(sum, number(expr));
        false
    });
    sum
}

fn enter_and_leave(expr: &Expr, sum: u64) -> u64 {
    let sum = mix(sum, number(expr));
    let sum = match expr {
        Expr::Number(_) => sum,
        Expr::Not(a) => enter_and_leave(a, sum),
        Expr::Both(a, b) => enter_and_leave(b, enter_and_leave(a, sum)),
        Expr::Call(_, all) => all.iter().fold(sum, |sum, a| enter_and_leave(a, sum)),
    };
    mix(sum, 1)
}

fn path_lengths(expr: &Expr, path: &mut Vec<usize>) -> u64 {
    let below = match expr {
        Expr::Number(_) => 0,
        Expr::Not(a) => path_lengths(a, path),
        Expr::Both(a, b) => path_lengths(a, path) + path_lengths(b, path),
        Expr::Call(_, all) => {
            let lengths = all.iter().enumerate().map(|(index, a)| {
                path.push(index);
                let lengths = path_lengths(a, path);
                path.pop();
                lengths
            });
            lengths.sum()
        }
    };
    below + path.len() as u64
}

/// With `ENTERS_ALL` it goes through the expressions too, as a generated visitor does.
fn lines<const ENTERS_ALL: bool>(all: &[Stmt], sum: u64) -> u64 {
    all.iter().fold(sum, |sum, stmt| {
        let (Stmt::Let { value, .. } | Stmt::If { test: value, .. }) = stmt;
        if ENTERS_ALL {
            any(value, 0, &mut |_, _| std::hint::black_box(false));
        }
        match stmt {
            Stmt::Let { line, .. } => mix(sum, *line),
            Stmt::If { then, .. } => lines::<ENTERS_ALL>(then, mix(sum, 0)),
        }
    })
}

fn statements(races: &mut Races, count: usize) {
    let make = || forest(count, |random| stmt(3, random));
    macro_rules! race {
        ($name:literal, $ours:expr) => {
            races.borrowing(
                &format!("searches/statements/{}/{count}", $name),
                make,
                &[
                    ("ours", $ours),
                    ("code that skips", |all| lines::<false>(all, 0)),
                    ("a visitor", |all| lines::<true>(all, 0)),
                ],
            );
        };
    }
    race!("for", |all| by_for!(all.walk::<Stmt>().map(line)));
    race!("fold", |all| by_fold!(all.walk::<Stmt>().map(line)));
    race!("for_each", |all| {
        let mut sum = 0;
        all.walk_mut::<Stmt>().for_each(|stmt| sum = mix(sum, line(stmt)));
        sum
    });
}

fn expressions(races: &mut Races, name: &str, count: usize, sizes: std::ops::Range<usize>) {
    let make = || forest(count, |random| expr(random.usize(sizes.clone()), random));
    macro_rules! race {
        ($name:literal, |$expr:ident| $ours:expr, $by_hand:expr) => {
            races.borrowing(
                &format!("searches/{}/{name}", $name),
                make,
                &[
                    ("ours", each_tree!(iter(), |$expr| $ours)),
                    ("recursion", each_tree!(iter(), |$expr| $by_hand)),
                ],
            );
        };
    }
    race!("for", |expr| by_for!(expr.walk::<Expr>().map(number)), sum(expr));
    race!("fold", |expr| by_fold!(expr.walk::<Expr>().map(number)), sum(expr));
    race!(
        "any",
        |expr| expr.walk::<Expr>().any(|it| number(it) == 7).into(),
        any(expr, 0, &mut |it, _| number(it) == 7).into()
    );
    race!("first", |expr| *expr.walk::<u64>().next().unwrap(), {
        let mut first = 0;
        any(expr, 0, &mut |it, _| {
            first = number(it);
            first > 0
        });
        first
    });
    race!(
        "events",
        |expr| by_for!(expr.walk::<Expr>().events().map(|event| match event {
            Event::Enter(expr) => number(expr),
            Event::Leave(_) => 1,
        })),
        enter_and_leave(expr, 0)
    );
    race!(
        "with_path",
        |expr| {
            let mut walk = expr.walk::<Expr>().with_path::<()>();
            std::iter::from_fn(|| walk.next().map(|_| walk.path().len() as u64)).sum()
        },
        path_lengths(expr, &mut Vec::new())
    );
}

pub fn run(races: &mut Races) {
    statements(races, 200);
    statements(races, 10_000);
    expressions(races, "3to10", 4000, 3..11);
    expressions(races, "10000", 6, 10_000..10_001);
}
