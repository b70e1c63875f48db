//! A syntax tree of five types that hold each other, against a visitor and two other derives.

use derive_visitor::{Drive, DriveMut, Event, Visitor, VisitorMut};
use fastrand::Rng;
use iter_derive::{Traverse, TraverseMut};
use uniplate::{Biplate, Uniplate};

use crate::race::{Races, Runner, mix};

macro_rules! family {
    ($($item:item)*) => {$(
        #[derive(Traverse, TraverseMut, Drive, DriveMut, Uniplate, Clone, PartialEq, Eq)]
        #[derive(derive_generic_visitor::Drive, derive_generic_visitor::DriveMut)]
        $item
    )*};
}

family! {
    // Without this, uniplate passes over an `Option<Expr>`.
    #[biplate(to = Option<Expr>)]
    pub struct Expr {
        #[drive(skip)]
        pub id: u64,
        kind: Kind,
    }

    #[biplate(to = Expr)]
    pub enum Kind {
        Number(#[drive(skip)] i64),
        Name(#[drive(skip)] String),
        Not(Box<Expr>),
        Binary(Box<Expr>, Box<Expr>),
        Call(#[drive(skip)] String, Vec<Expr>),
        Match(Box<Expr>, Vec<Arm>),
        Block(Vec<Stmt>),
    }

    #[biplate(to = Expr)]
    pub struct Arm {
        pub guard: Option<Expr>,
        body: Expr,
    }

    #[biplate(to = Expr)]
    pub enum Stmt {
        Let(#[drive(skip)] String, Option<Expr>),
        Eval(Expr),
        While(Expr, Vec<Stmt>),
    }

    #[biplate(to = Expr)]
    pub struct Program {
        pub body: Vec<Stmt>,
    }
}

pub fn program(statements: usize) -> Program {
    let random = &mut Rng::with_seed(1);
    Program { body: (0..statements).map(|_| stmt(random, 30)).collect() }
}

fn expr(random: &mut Rng, size: usize) -> Expr {
    let (id, below) = (random.u64(..), size.saturating_sub(1));
    let kind = match (below, random.u8(..10)) {
        (0, ..4) => Kind::Number(1),
        (0, _) => Kind::Name("x".into()),
        (1, _) | (_, 0) => Kind::Not(Box::new(expr(random, below))),
        (_, ..6) => {
            let first = random.usize(1..below);
            Kind::Binary(Box::new(expr(random, first)), Box::new(expr(random, below - first)))
        }
        (_, ..8) => Kind::Call("f".into(), several(random, below, expr)),
        (_, 8) => Kind::Match(Box::new(expr(random, 1)), several(random, below, arm)),
        _ => Kind::Block(several(random, below, stmt)),
    };
    Expr { id, kind }
}

fn arm(random: &mut Rng, size: usize) -> Arm {
    Arm { guard: random.bool().then(|| expr(random, 1)), body: expr(random, size) }
}

fn stmt(random: &mut Rng, size: usize) -> Stmt {
    match random.u8(..5) {
        0 if size > 3 => Stmt::While(expr(random, 3), several(random, size - 3, stmt)),
        ..3 => Stmt::Let("x".into(), Some(expr(random, size))),
        _ => Stmt::Eval(expr(random, size)),
    }
}

fn several<T>(random: &mut Rng, size: usize, make: fn(&mut Rng, usize) -> T) -> Vec<T> {
    let count = random.usize(1..=size.min(4));
    (0..count).map(|_| make(random, size / count)).collect()
}

/// A visitor as one would write it, which calls its hooks before the children if `DOWN`, and else after.
macro_rules! by_hand {
    ($module:ident $(, $mutable:tt)?) => {
        pub mod $module {
            use super::{Arm, Expr, Kind, Stmt};

            pub trait Hooks {
                fn expr(&mut self, it: &$($mutable)? Expr);
                fn stmt(&mut self, _: &$($mutable)? Stmt) {}
                fn arm(&mut self, _: &$($mutable)? Arm) {}
            }

            impl<F: FnMut(&$($mutable)? Expr)> Hooks for F {
                fn expr(&mut self, it: &$($mutable)? Expr) {
                    self(it);
                }
            }

            fn expr<const DOWN: bool>(it: &$($mutable)? Expr, f: &mut impl Hooks) {
                if DOWN {
                    f.expr(it);
                }
                match &$($mutable)? it.kind {
                    Kind::Number(_) | Kind::Name(_) => {}
                    Kind::Not(a) => expr::<DOWN>(a, f),
                    Kind::Binary(a, b) => {
                        expr::<DOWN>(a, f);
                        expr::<DOWN>(b, f);
                    }
                    Kind::Call(_, arguments) => {
                        for argument in arguments {
                            expr::<DOWN>(argument, f);
                        }
                    }
                    Kind::Match(subject, arms) => {
                        expr::<DOWN>(subject, f);
                        for arm in arms {
                            if DOWN {
                                f.arm(arm);
                            }
                            if let Some(guard) = &$($mutable)? arm.guard {
                                expr::<DOWN>(guard, f);
                            }
                            expr::<DOWN>(&$($mutable)? arm.body, f);
                            if !DOWN {
                                f.arm(arm);
                            }
                        }
                    }
                    Kind::Block(body) => block::<DOWN>(body, f),
                }
                if !DOWN {
                    f.expr(it);
                }
            }

            pub fn block<const DOWN: bool>(body: &$($mutable)? [Stmt], f: &mut impl Hooks) {
                for stmt in body {
                    if DOWN {
                        f.stmt(stmt);
                    }
                    match stmt {
                        Stmt::Let(_, None) => {}
                        Stmt::Let(_, Some(value)) | Stmt::Eval(value) => expr::<DOWN>(value, f),
                        Stmt::While(test, body) => {
                            expr::<DOWN>(test, f);
                            block::<DOWN>(body, f);
                        }
                    }
                    if !DOWN {
                        f.stmt(stmt);
                    }
                }
            }
        }
    };
}

by_hand!(shared);
by_hand!(mutable, mut);

#[derive(Visitor, VisitorMut)]
#[visitor(Expr(enter))]
struct Down(u64);

impl Down {
    fn enter_expr(&mut self, expr: &Expr) {
        self.0 = mix(self.0, expr.id);
    }
}

struct Up(u64);

impl VisitorMut for Up {
    fn visit(&mut self, item: &mut dyn std::any::Any, event: Event) {
        if let (Some(expr), Event::Exit) = (item.downcast_mut::<Expr>(), event) {
            self.0 = mix(self.0, expr.id);
        }
    }
}

/// The checksum of the expressions that `$run` passes to `$f`.
macro_rules! summing {
    (|$program:ident, $f:ident: $arg:ty| $run:expr) => {
        |$program| {
            let mut sum = 0;
            #[allow(unused_mut, reason = "some callers pass it on")]
            let mut $f = |expr: $arg| sum = mix(sum, expr.id);
            $run;
            sum
        }
    };
}

macro_rules! driving {
    ($visitor:ident, $drive:ident) => {
        |program| {
            let mut visitor = $visitor(0);
            program.$drive(&mut visitor);
            visitor.0
        }
    };
}

fn uniplate_down(program: &mut Program) -> u64 {
    Biplate::<Expr>::universe_bi(program).iter().fold(0, |sum, expr| mix(sum, expr.id))
}

fn uniplate_up(program: &mut Program) -> u64 {
    let sum = std::cell::Cell::new(0);
    *program = program.transform_bi(&|expr: Expr| {
        sum.set(mix(sum.get(), expr.id));
        expr
    });
    sum.get()
}

pub fn run(races: &mut Races) {
    for statements in [1_000, 10_000] {
        let make = || program(statements);
        let name = |way| format!("family/{way}/{statements}");
        let by_hand: fn(&mut Program) -> u64 =
            summing!(|it, f: &Expr| shared::block::<true>(&it.body, &mut f));
        let ways: [Runner<Program>; 2] = [
            ("for", |it| by_for!(it.walk::<Expr>().map(|expr| expr.id))),
            ("fold", |it| it.walk::<Expr>().fold(0, |sum, expr| mix(sum, expr.id))),
        ];
        for (way, ours) in ways {
            races.borrowing(
                &name(way),
                make,
                &[("ours", ours), ("by hand", by_hand), ("derive-visitor", driving!(Down, drive))],
            );
        }
        let for_each: fn(&mut Program) -> u64 =
            summing!(|it, f: &mut Expr| it.walk_mut::<Expr>().for_each(f));
        races.borrowing(
            &name("for_each"),
            make,
            &[
                ("ours", for_each),
                (
                    "by hand",
                    summing!(|it, f: &mut Expr| mutable::block::<true>(&mut it.body, &mut f)),
                ),
                ("derive-visitor", driving!(Down, drive_mut)),
            ],
        );
        let bottom_up: fn(&mut Program) -> u64 =
            summing!(|it, f: &mut Expr| it.walk_mut::<Expr>().bottom_up(f));
        races.borrowing(
            &name("bottom_up"),
            make,
            &[
                ("ours", bottom_up),
                (
                    "by hand",
                    summing!(|it, f: &mut Expr| mutable::block::<false>(&mut it.body, &mut f)),
                ),
                ("derive-visitor", driving!(Up, drive_mut)),
            ],
        );

        // Apart from the others, since it clones the tree and so empties the caches.
        if statements == 1_000 {
            for (way, ours) in ways {
                races.borrowing(
                    &name(way).replace("family", "uniplate"),
                    make,
                    &[("ours", ours), ("uniplate", uniplate_down)],
                );
            }
            races.borrowing(
                "uniplate/bottom_up/1000",
                make,
                &[("ours", bottom_up), ("uniplate", uniplate_up)],
            );
        }
    }
}
