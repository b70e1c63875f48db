use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse, TraverseMut)]
struct Two<'a, 'b>(&'a str, &'b str);

#[derive(Traverse, TraverseMut)]
union Union {
    a: u8,
}

#[derive(Traverse, TraverseMut)]
#[traverse(transparnet, skip)]
enum Keys {
    #[traverse(read_only)]
    A(#[traverse(ignore)] u8, #[traverse] u8),
    B(#[traverse(skip, items)] Vec<u8>, #[traverse(flatten, read_only, read_only)] Vec<u8>),
}

#[derive(Traverse)]
struct Uses<'s>(Keys, Two<'s, 's>);

fn main() {
    let _ = Keys::A(0, 0).walk::<Keys>().count();
}
