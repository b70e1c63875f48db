//! Generated code in the older editions. The crate `edition-2021` builds this file too.

#![forbid(warnings, future_incompatible, rust_2018_idioms)]

#[path = "../../strict/src/families.rs"]
pub mod families;
#[path = "../../strict/src/hostile.rs"]
pub mod hostile;
#[path = "../../strict/src/iterators.rs"]
pub mod iterators;
#[path = "../../strict/src/shapes.rs"]
pub mod shapes;

/// `gen` is a keyword in the edition of the macro, and a name here.
#[derive(Debug, iter_derive::Aggregate, iter_derive::Traverse, iter_derive::TraverseMut)]
#[iterate(name = "gen", args(gen: u8), filter = |n| *n == gen)]
pub struct Slots {
    gen: Vec<u8>,
}

#[test]
fn a_later_keyword_is_a_name() {
    assert!(Slots { gen: vec![1, 2] }.gen(2).eq(&[2]));
}
