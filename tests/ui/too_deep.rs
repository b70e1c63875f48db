use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(filter = |n|
    &&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&&n > 1)]
struct Numbers(Vec<u8>);

fn main() {}
