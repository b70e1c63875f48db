//! The limits for which the manual quotes rustc.

use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut)]
enum Expr<'s> {
    Var(&'s str),
    Not(Box<Self>),
}

impl Expr<'_> {
    fn walk(&self, _depth: u8) {}
}

#[derive(Traverse)]
struct Wrapper<T>(T);

#[derive(Traverse)]
struct NeedsTransparent<'s>(Wrapper<Expr<'s>>);

#[derive(TraverseMut)]
struct BorrowsToo<'s>(Expr<'static>, &'s str);

type Owned = Expr<'static>;

#[derive(TraverseMut)]
struct Aliased(Owned);

fn parameter_borrows(wrapper: &Wrapper<&str>) {
    wrapper.walk::<Wrapper<&str>>().count();
}

fn hidden(boxed: Box<Expr>) {
    boxed.walk(1);
}

fn main() {}
