use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut)]
struct Two<'a, 'b>(&'a str, &'b str);

#[derive(Traverse, TraverseMut)]
union Union {
    a: u8,
}

#[derive(Traverse, TraverseMut)]
#[traverse(transparnet, items)]
enum Keys {
    #[traverse(read_only)]
    A(#[traverse(ignore)] u8, #[traverse] u8),
    B(#[traverse(skip, items)] Vec<u8>, #[traverse(flatten, read_only, read_only)] Vec<u8>),
}

#[derive(Traverse, TraverseMut)]
#[traverse(bound = "T: Clone")]
struct Closures<T> {
    #[traverse(with = inside)]
    a: T,
    #[traverse(with = |it| it)]
    b: u8,
    #[traverse(with_mut = |it, parts| parts.enter(it))]
    c: u8,
    #[traverse(items, with = |it, parts| parts.enter(it))]
    d: Vec<u8>,
}

#[derive(Traverse, TraverseMut)]
#[traverse(with = |it, parts| parts.enter(it))]
struct Twice(#[traverse(items)] Vec<u8>);

#[derive(Traverse, TraverseMut)]
struct Object(Box<dyn Fn()>);

#[derive(Traverse, TraverseMut)]
enum Variants {
    #[traverse(with = |_, _| ())]
    A(#[traverse(skip)] u8),
    #[traverse(skip, with = |_, _| ())]
    B(u8),
    C(#[traverse(read_only(values))] u8),
}

#[derive(Traverse, TraverseMut)]
#[traverse(skip)]
struct Skipped(#[traverse(items)] Vec<u8>);

#[derive(Traverse)]
struct Uses<'s>(Keys, Two<'s, 's>);

fn main() {
    let _ = Keys::A(0, 0).walk::<Keys>().count();
}
