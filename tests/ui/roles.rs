use iter_derive::Aggregate;

#[derive(Aggregate)]
union Union {
    a: u8,
}

#[derive(Aggregate)]
struct Unit;

#[derive(Aggregate)]
enum Empty {
    A,
    #[iterate(skip)]
    B(u8),
}

#[derive(Aggregate)]
struct OnlyLinks(Vec<Self>);

#[derive(Aggregate)]
struct TwoCollections {
    name: String,
    books: Vec<u8>,
    films: Vec<u8>,
}

#[derive(Aggregate)]
enum TwoElements {
    Pair(u8, u8),
}

#[derive(Aggregate)]
struct TwoItems {
    value: u8,
    height: u8,
    next: Option<Box<Self>>,
}

#[derive(Aggregate)]
struct TwoRoles(#[iterate(item, skip)] u8, #[iterate(children, next)] Vec<Self>);

#[derive(Aggregate)]
struct TwoSides {
    value: u8,
    #[iterate(left)]
    a: Option<Box<Self>>,
    #[iterate(left)]
    b: Option<Box<Self>>,
    #[iterate(right)]
    c: Option<Box<Self>>,
    #[iterate(right)]
    d: Option<Box<Self>>,
}

#[derive(Aggregate)]
struct LoneKey(#[iterate(key)] u8, #[iterate(items)] Vec<u8>, #[iterate(len)] usize);

#[derive(Aggregate)]
struct RootOfItself(#[iterate(root)] Option<Box<Self>>);

#[derive(Aggregate)]
struct Modifiers {
    #[iterate(item, flatten)]
    a: Vec<u8>,
    #[iterate(root, order = "reverse")]
    b: Option<Box<TwoItems>>,
    #[iterate(order = "preorder")]
    c: Vec<u8>,
    #[iterate(keys, values)]
    d: std::collections::BTreeMap<u8, u8>,
    #[iterate(values, deref)]
    e: std::collections::BTreeMap<u8, Box<u8>>,
    #[iterate(items, flatten)]
    f: Vec<Self>,
}

#[derive(Aggregate)]
#[iterate(nodes)]
#[iterate(name = "by_rank", order = "levelorder")]
struct Employee(String, u32, Vec<Self>);

fn main() {}
