use iter_derive::Aggregate;

struct Plain;

#[derive(Aggregate)]
#[iterate(filter = |_| true)]
struct Filtered(Plain);

#[derive(Aggregate)]
#[iterate(from_iter)]
struct NoDefault(Vec<u8>, Plain);

struct Underived<T>(T, Option<Box<Self>>);

#[derive(Aggregate)]
#[iterate(prune = |_| true, filter = |_| true)]
struct Pruned {
    root: Option<Box<Underived<u8>>>,
}

#[derive(Aggregate)]
struct Count(Option<Box<Node>>, #[iterate(len)] u32);

#[derive(Aggregate)]
struct Node(u8, Vec<Self>);

fn main() {}
