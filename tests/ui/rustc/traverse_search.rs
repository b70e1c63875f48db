use iter_derive::{Traverse, TraverseMut};

#[derive(Traverse)]
#[traverse(transparent)]
struct Spanned<T>(T);

fn main() {
    let mut value = vec![1_u8];
    value.walk::<Spanned<u8>>();
    value.walk::<Vec<u8>>();
    value.walk_mut::<&str>();
    value.walk_mut::<Vec<u8>>();
}
