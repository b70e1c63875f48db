#[derive(Aggregate)]
pub struct Tree<T> {
    root: Option<Box<Node<T>>>,
}

#[derive(Aggregate)]
pub struct Node<T> {
    left: Option<Box<Node<T>>>,
    value: T,
    right: Option<Box<Node<T>>>,
}
