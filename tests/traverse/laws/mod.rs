//! The laws, for a walk over one type and for one over several.

#![expect(clippy::duplicate_mod, reason = "no public bound covers both kinds of walk")]

#[path = "."]
mod one_type {
    use iter_derive::{Traverse, TraverseMut, Walk, WalkMut};

    use crate::family::Expr;

    mod each;

    const WITH_STMTS: bool = false;

    fn walk<'a, 's>(top: &'a Expr<'s>) -> Walk<'a, Expr<'s>, Expr<'s>> {
        top.walk()
    }

    fn walk_mut<'a, 's>(top: &'a mut Expr<'s>) -> WalkMut<'a, Expr<'s>, Expr<'s>> {
        top.walk_mut()
    }
}

#[path = "."]
mod several_types {
    use iter_derive::{Walk, WalkMut};

    use crate::family::{Expr, Node, NodeMut};

    mod each;

    const WITH_STMTS: bool = true;

    fn walk<'a, 's>(top: &'a Expr<'s>) -> Walk<'a, Node<'a, 's>, Expr<'s>, (), Node<'a, 's>> {
        Node::walk(top)
    }

    fn walk_mut<'a, 's>(
        top: &'a mut Expr<'s>,
    ) -> WalkMut<'a, NodeMut<'a, 's>, Expr<'s>, NodeMut<'a, 's>> {
        NodeMut::walk(top)
    }
}
