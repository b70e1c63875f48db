use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(modes(ref))]
struct Node<T> {
    value: T,
    left: Option<Box<Self>>,
    right: Option<Box<Self>>,
}
