use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(order = "revrse")]
#[iterate(name = "a", order = "bfs")]
#[iterate(name = "b", order = dfs)]
#[iterate(name = "c", order = "rev")]
#[iterate(name = "d", order = "forward")]
#[iterate(name = "e", order = "sideways")]
#[iterate(name = "f", order = "filter")]
#[iterate(name = "g", order = "sorted")]
struct Orders(Vec<u8>);

#[derive(Aggregate)]
#[iterate(fitler = |n| n % 2 == 1, rev, colour = "red")]
#[iterate(nmae = "big", args(floor: u8), owned)]
#[iterate(modes(ref, shared))]
struct Keys(Vec<u8>);

#[derive(Aggregate)]
struct Fields {
    #[iterate(itmes)]
    a: Vec<u8>,
    #[iterate(ignore)]
    b: Vec<u8>,
    #[iterate(forward)]
    c: Vec<u8>,
    #[iterate(reverse)]
    d: Vec<u8>,
    #[iterate(colour)]
    e: Vec<u8>,
}

#[derive(Aggregate)]
#[iterate(skip, flatten)]
enum Places {
    #[iterate(item)]
    A(u8),
    #[iterate(order = "reverse", take)]
    B(Vec<u8>),
    #[iterate]
    C(#[iterate(leaves, name = "x")] Vec<u8>),
}

fn main() {}
