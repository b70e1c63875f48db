use std::collections::BTreeMap;

use iter_derive::Aggregate;

struct Guest {
    name: String,
}

#[derive(Aggregate)]
#[iterate(name = "names", select = .name, yields = u8)]
struct WrongYields(Vec<Guest>);

#[derive(Aggregate)]
#[iterate(name = "sizes", of(size))]
#[iterate(name = "again", of(size), order = "reverse")]
#[iterate(name = "keys", keys)]
struct NoCollection {
    guests: Vec<Guest>,
    size: u8,
}

#[derive(Aggregate)]
#[iterate(name = "inner", flatten)]
struct NotNested(u8, Vec<Self>);

#[derive(Aggregate)]
#[iterate(name = "firsts", select = .0, yields = u8, modes(ref, mut))]
struct NoSuchMode(BTreeMap<u8, u8>);

fn main() {}
