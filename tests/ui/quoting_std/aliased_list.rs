use iter_derive::Aggregate;

type Link<T> = Option<Box<Node<T>>>;

#[derive(Aggregate)]
pub struct List<T> {
    head: Link<T>,
}

#[derive(Aggregate)]
struct Node<T> {
    elem: T,
    next: Link<T>,
}

impl<T> Drop for List<T> {
    fn drop(&mut self) {
        while let Some(node) = self.head.take() {
            self.head = node.next;
        }
    }
}

fn main() {
    let mut list = List::<i32> { head: None };
    assert_eq!(list.iter().next(), Some(&3));
    assert_eq!(list.iter_mut().next(), Some(&mut 3));
    for n in &mut list {
        *n += 1;
    }
    assert_eq!(list.into_iter().next(), Some(3));
}
