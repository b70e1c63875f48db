//! A family with several cycles, random values of it, and the plain recursion that walks must match.

use std::collections::BTreeMap;
use std::sync::Arc;

use fastrand::Rng;
use indexmap::IndexMap;
use iter_derive::{AnyOf, Traverse, TraverseMut};
use smallvec::SmallVec;
use thin_vec::ThinVec;

#[derive(Traverse, TraverseMut, Clone, Debug, PartialEq)]
#[traverse(copy_on_write)]
pub struct Expr<'s> {
    pub id: u32,
    pub kind: Kind<'s>,
}

#[derive(Traverse, TraverseMut, Clone, Debug, PartialEq)]
pub enum Kind<'s> {
    Name(&'s str),
    Pair(Box<Expr<'s>>, Option<Box<Expr<'s>>>),
    Call {
        named: Vec<(char, Expr<'s>)>,
        #[traverse(items, deref)]
        rest: SmallVec<[Box<Expr<'s>>; 1]>,
    },
    Table(BTreeMap<char, Expr<'s>>),
    Block(Stmt<'s>),
    Shared(Arc<Expr<'s>>),
    SharedList(Arc<[Expr<'s>]>),
    Spanned(#[traverse(values)] Vec<(Span, Expr<'s>)>),
    Backwards(
        #[traverse(with = |it, parts| IntoIterator::into_iter(it).rev().for_each(|it| parts.enter(it)))]
         Vec<Expr<'s>>,
    ),
    Thin(ThinVec<Expr<'s>>),
    Small(SmallVec<[Box<Expr<'s>>; 2]>),
    Indexed(IndexMap<char, Expr<'s>>),
}

/// Has neither trait.
#[derive(Clone, Debug, PartialEq)]
pub struct Span;

#[derive(Traverse, TraverseMut, Clone, Debug, PartialEq)]
pub enum Stmt<'s> {
    Eval(Box<Expr<'s>>),
    Nested { body: Box<[Stmt<'s>]> },
    Match(#[traverse(items)] IndexMap<u8, Stmt<'s>>),
}

#[derive(Clone, Copy, AnyOf)]
pub enum Node<'a, 's> {
    Expr(&'a Expr<'s>),
    Stmt(&'a Stmt<'s>),
}

#[derive(AnyOf)]
pub enum NodeMut<'a, 's> {
    Expr(&'a mut Expr<'s>),
    Stmt(&'a mut Stmt<'s>),
}

impl Stmt<'_> {
    /// Not unique, as an expression's nearly is.
    fn id(&self) -> u32 {
        match self {
            Self::Eval(expr) => expr.id / 3,
            Self::Nested { body } => 2 * body.len() as u32,
            Self::Match(arms) => 2 * arms.len() as u32 + 1,
        }
    }
}

/// An expression with about `size` nodes. Some are wide, and some are deeper than a recursion goes.
pub fn expr<'s>(random: &mut Rng, size: usize, text: &'s str) -> Expr<'s> {
    let list =
        |random: &mut Rng| several(random, size, |it, size| expr(it, size, text)).into_iter();
    let kind = match (size, random.u8(..13)) {
        (0, _) => Kind::Name(text),
        (_, 0) => Kind::Pair(Box::new(expr(random, size - 1, text)), None),
        (_, 1) => {
            let first = random.usize(..size);
            let [a, b] = [first, size - 1 - first].map(|size| Box::new(expr(random, size, text)));
            Kind::Pair(a, Some(b))
        }
        (_, 2) => {
            let mut all = Vec::from_iter(list(random));
            let rest =
                all.split_off(random.usize(..=all.len())).into_iter().map(Box::new).collect();
            Kind::Call { named: ('a'..).zip(all).collect(), rest }
        }
        (_, 3) => Kind::Table(('a'..).zip(list(random)).collect()),
        (_, 4) => Kind::Shared(Arc::new(expr(random, size - 1, text))),
        (_, 5) => Kind::SharedList(list(random).collect()),
        (_, 6) => Kind::Spanned(list(random).map(|it| (Span, it)).collect()),
        (_, 7) => Kind::Backwards(list(random).collect()),
        (_, 8) => Kind::Thin(list(random).collect()),
        (_, 9) => Kind::Small(list(random).map(Box::new).collect()),
        (_, 10) => Kind::Indexed(('a'..).zip(list(random)).collect()),
        _ => Kind::Block(stmt(random, size - 1, text)),
    };
    Expr { id: random.u32(..), kind }
}

fn stmt<'s>(random: &mut Rng, size: usize, text: &'s str) -> Stmt<'s> {
    let kind = random.u8(..3);
    let mut body =
        |most: usize| several(random, size.min(most), |random, size| stmt(random, size, text));
    match kind {
        1 if size > 0 => Stmt::Nested { body: body(size).into() },
        2 if size > 0 => Stmt::Match((0..).zip(body(200)).collect()),
        _ => Stmt::Eval(Box::new(expr(random, size, text))),
    }
}

fn several<T>(random: &mut Rng, size: usize, make: impl Fn(&mut Rng, usize) -> T) -> Vec<T> {
    let count = if random.u8(..9) == 0 { size } else { random.usize(1..=size.min(4)) };
    (0..count).map(|_| make(random, size / count - 1)).collect()
}

/// Puts an expression at the bottom of a chain, with a sibling on either side here and there.
pub fn buried<'s>(random: &mut Rng, mut bottom: Expr<'s>, depth: usize) -> Expr<'s> {
    for _ in 0..depth {
        let (below, beside) = (Box::new(bottom), Box::new(expr(random, 1, "")));
        let kind = match random.u8(..7) {
            0 => Kind::Pair(beside, Some(below)),
            1 => Kind::Pair(below, Some(beside)),
            2 => Kind::Block(
                (0..random.u8(..9))
                    .fold(Stmt::Eval(below), |it, _| Stmt::Nested { body: [it].into() }),
            ),
            3 => Kind::Shared(below.into()),
            4 => Kind::Spanned(vec![(Span, *below), (Span, *beside)]),
            5 => Kind::Backwards(vec![*beside, *below]),
            _ => Kind::Call { named: Vec::new(), rest: [below].into() },
        };
        bottom = Expr { id: random.u32(..), kind };
    }
    bottom
}

/// Defines what the plain recursion knows of a node.
macro_rules! node {
    ($node:ident, $iter:ident, $open:ident $(, $mutable:tt)?) => {
        impl<'a, 's> From<&'a $($mutable)? Expr<'s>> for $node<'a, 's> {
            fn from(expr: &'a $($mutable)? Expr<'s>) -> Self {
                Self::Expr(expr)
            }
        }

        impl<'a, 's> $node<'a, 's> {
            pub fn id(&self) -> u32 {
                match self {
                    Self::Expr(expr) => expr.id,
                    Self::Stmt(stmt) => stmt.id(),
                }
            }

            /// The nodes directly inside, each with the steps that lead there. Statements count if
            /// `with_stmts`.
            pub fn inside(self, with_stmts: bool) -> Vec<(String, Self)> {
                let all = self.parts().into_iter().flat_map(|(path, node)| match node {
                    Self::Stmt(_) if !with_stmts => {
                        Vec::from_iter(node.inside(false).into_iter().map(|(more, it)| (format!("{path}{more}"), it)))
                    }
                    _ => vec![(path, node)],
                });
                all.collect()
            }

            fn parts(self) -> Vec<(String, Self)> {
                fn listed<N>(field: &str, nodes: impl Iterator<Item = N>) -> Vec<(String, N)> {
                    nodes.enumerate().map(|(at, node)| (format!("{field}/{at}"), node)).collect()
                }
                let expr = match self {
                    Self::Expr(expr) => expr,
                    Self::Stmt(Stmt::Eval(expr)) => return vec![(String::new(), Self::Expr(expr))],
                    Self::Stmt(Stmt::Nested { body }) => return listed(".body", body.$iter().map(Self::Stmt)),
                    Self::Stmt(Stmt::Match(arms)) => return listed("", arms.$iter().map(|(_, it)| Self::Stmt(it))),
                };
                let all: Vec<(String, Self)> = match &$($mutable)? expr.kind {
                    Kind::Name(_) => Vec::new(),
                    Kind::Pair(a, b) => [a].into_iter().chain(b).map(|it| (String::new(), Self::Expr(it))).collect(),
                    Kind::Call { named, rest } => {
                        let named = named.$iter().map(|(key, it)| (format!(".named[{key}]"), Self::Expr(it)));
                        named.chain(listed(".rest", rest.$iter().map(|it| Self::Expr(it)))).collect()
                    }
                    Kind::Table(table) => table.$iter().map(|(key, it)| (format!("[{key}]"), Self::Expr(it))).collect(),
                    Kind::Block(stmt) => vec![(String::new(), Self::Stmt(stmt))],
                    Kind::Shared(it) => vec![(String::new(), Self::Expr(Arc::$open(it)))],
                    Kind::SharedList(list) => listed("", Arc::$open(list).$iter().map(Self::Expr)),
                    Kind::Spanned(list) => listed("", list.$iter().map(|(_, it)| Self::Expr(it))),
                    Kind::Backwards(list) => listed("", list.$iter().rev().map(Self::Expr)),
                    Kind::Thin(list) => listed("", list.$iter().map(Self::Expr)),
                    Kind::Small(list) => listed("", list.$iter().map(|it| Self::Expr(it))),
                    Kind::Indexed(table) => table.$iter().map(|(key, it)| (format!("[{key}]"), Self::Expr(it))).collect(),
                };
                all.into_iter().map(|(path, it)| (format!(".kind{path}"), it)).collect()
            }
        }
    };
}

node!(Node, iter, as_ref);
node!(NodeMut, iter_mut, make_mut, mut);
