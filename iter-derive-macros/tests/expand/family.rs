use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut)]
enum Expr<'s, T> {
    Hole,
    Var(&'s str, #[traverse(skip)] usize),
    Value(T),
    Call {
        #[traverse(read_only)]
        callee: Rc<Self>,
        #[traverse(items)]
        arguments: SmallVec<[Box<Self>; 2]>,
    },
}
