//! Passes over three types of the syntax tree, against a visitor and derive_generic_visitor.

use derive_generic_visitor::{Visit, VisitMut, Visitor};
use iter_derive::{AnyOf, Traverse};

use crate::family::{Arm, Expr, Kind, Program, Stmt, mutable, program, shared};
use crate::race::{Races, Runner, mix};

#[derive(Clone, Copy, AnyOf)]
enum Node<'a> {
    Expr(&'a Expr),
    Stmt(&'a Stmt),
    Arm(&'a Arm),
}

#[derive(AnyOf)]
enum NodeMut<'a> {
    Expr(&'a mut Expr),
    Stmt(&'a mut Stmt),
    Arm(&'a mut Arm),
}

/// The checksum, with the hooks of all rivals. The derives call the first three before the children.
#[derive(Visitor, Visit, VisitMut)]
#[visit(enter(Expr, Stmt, Arm), drive(Program, Kind, for<T> Box<T>, for<T> Vec<T>, for<T> Option<T>))]
struct Sum(u64);

#[derive(Visitor, VisitMut)]
#[visit(exit(Expr, Stmt, Arm), drive(Program, Kind, for<T> Box<T>, for<T> Vec<T>, for<T> Option<T>))]
struct Up(Sum);

macro_rules! hooks {
    ($($hook:ident $enter:ident $exit:ident($it:ident: $ty:ty) = $value:expr;)*) => {
        impl Sum {$(
            #[inline]
            fn $enter(&mut self, $it: &$ty) {
                self.0 = mix(self.0, $value);
            }
        )*}

        impl Up {$(
            #[inline]
            fn $exit(&mut self, it: &$ty) {
                self.0.$enter(it);
            }
        )*}

        impl shared::Hooks for Sum {$(
            fn $hook(&mut self, it: &$ty) {
                self.$enter(it);
            }
        )*}

        impl mutable::Hooks for Sum {$(
            fn $hook(&mut self, it: &mut $ty) {
                self.$enter(it);
            }
        )*}
    };
}

hooks! {
    expr enter_expr exit_expr(it: Expr) = it.id;
    stmt enter_stmt exit_stmt(it: Stmt) = u64::from(matches!(it, Stmt::Eval(_)));
    arm enter_arm exit_arm(it: Arm) = 2 + u64::from(it.guard.is_some());
}

impl Sum {
    #[inline]
    fn see(&mut self, node: Node) {
        match node {
            Node::Expr(it) => self.enter_expr(it),
            Node::Stmt(it) => self.enter_stmt(it),
            Node::Arm(it) => self.enter_arm(it),
        }
    }

    #[inline]
    fn see_mut(&mut self, node: NodeMut) {
        match node {
            NodeMut::Expr(it) => self.enter_expr(it),
            NodeMut::Stmt(it) => self.enter_stmt(it),
            NodeMut::Arm(it) => self.enter_arm(it),
        }
    }

    fn by_for_each(&mut self, node: Node) {
        self.see(node);
        node.children().for_each(|child| self.by_for_each(child));
    }

    fn by_for(&mut self, node: Node) {
        self.see(node);
        for child in node.children() {
            self.by_for(child);
        }
    }

    fn one_by_for_each(&mut self, expr: &Expr) {
        self.enter_expr(expr);
        expr.walk::<Expr>().children().for_each(|child| self.one_by_for_each(child));
    }

    fn one_by_for(&mut self, expr: &Expr) {
        self.enter_expr(expr);
        for child in expr.walk::<Expr>().children() {
            self.one_by_for(child);
        }
    }
}

macro_rules! summing {
    (|$program:ident, $sum:ident| $run:expr) => {
        |$program| {
            let mut $sum = Sum(0);
            $run;
            $sum.0
        }
    };
}

pub fn run(races: &mut Races) {
    let reading: [Runner<Program>; 2] = [
        ("by hand", summing!(|it, sum| shared::block::<true>(&it.body, &mut sum))),
        ("derive_generic_visitor", |it| Sum(0).visit_by_val_infallible(&*it).0),
    ];
    let down: [Runner<Program>; 2] = [
        ("by hand", summing!(|it, sum| mutable::block::<true>(&mut it.body, &mut sum))),
        ("derive_generic_visitor", summing!(|it, sum| _ = VisitMut::visit(&mut sum, it))),
    ];
    let up: [Runner<Program>; 2] = [
        ("by hand", summing!(|it, sum| mutable::block::<false>(&mut it.body, &mut sum))),
        ("derive_generic_visitor", |it| {
            let mut up = Up(Sum(0));
            _ = up.visit(it);
            up.0.0
        }),
    ];
    let one_type: [Runner<Program>; 1] = [(
        "by hand",
        summing!(|it, sum| shared::block::<true>(&it.body, &mut |it: &Expr| sum.enter_expr(it))),
    )];
    let ways: [(Runner<Program>, &[Runner<Program>]); 8] = [
        (
            (
                "for",
                summing!(|it, sum| for node in Node::walk(&*it) {
                    sum.see(node)
                }),
            ),
            &reading,
        ),
        (("fold", summing!(|it, sum| Node::walk(&*it).for_each(|node| sum.see(node)))), &reading),
        (
            ("for_each", summing!(|it, sum| NodeMut::walk(it).for_each(|node| sum.see_mut(node)))),
            &down,
        ),
        (
            (
                "bottom_up",
                summing!(|it, sum| NodeMut::walk(it).bottom_up(|node| sum.see_mut(node))),
            ),
            &up,
        ),
        (
            (
                "children-for_each",
                summing!(|it, sum| it.body.iter().for_each(|it| sum.by_for_each(Node::Stmt(it)))),
            ),
            &reading,
        ),
        (
            (
                "children-for",
                summing!(|it, sum| it.body.iter().for_each(|it| sum.by_for(Node::Stmt(it)))),
            ),
            &reading,
        ),
        (
            (
                "one-type-children-for_each",
                summing!(|it, sum| it.walk().children().for_each(|it| sum.one_by_for_each(it))),
            ),
            &one_type,
        ),
        (
            (
                "one-type-children-for",
                summing!(|it, sum| it.walk().children().for_each(|it| sum.one_by_for(it))),
            ),
            &one_type,
        ),
    ];
    for statements in [1_000, 10_000] {
        for ((way, ours), rivals) in ways {
            let runners = [&[("ours", ours)], rivals].concat();
            races.borrowing(
                &format!("passes/{way}/{statements}"),
                || program(statements),
                &runners,
            );
        }
    }
}
