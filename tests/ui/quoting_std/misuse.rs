use std::collections::HashSet;

use iter_derive::Aggregate;

#[derive(Aggregate)]
struct Tags(HashSet<u8>);

fn main() {
    let mut tags = Tags(HashSet::new());
    let _ = tags.iter().rev();
    let _ = tags.iter_mut();
}
