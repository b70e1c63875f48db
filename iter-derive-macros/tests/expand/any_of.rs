use iter_derive::AnyOf;

#[derive(Clone, Copy, AnyOf)]
pub enum Node<'a> {
    Expr(&'a Expr<'a>),
    Stmt(&'a Stmt<'a>),
}
