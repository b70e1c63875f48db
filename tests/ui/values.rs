use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate = "reverse"]
#[iterate("reverse")]
#[iterate(order, filter, sort_by_key = 3)]
#[iterate(take = true, crate = 1, modes)]
struct Forms(Vec<u8>);

#[derive(Aggregate)]
#[iterate(name = "two words")]
#[iterate(name = "self")]
#[iterate(name = "a", vis = "public")]
#[iterate(name = "b", filter = |key, value| key < value, order = "revers")]
#[iterate(name = "c", filter = "|n| n >")]
#[iterate(name = "d", args(size))]
#[iterate(name = "e", args())]
#[iterate(name = "f", args(n: u8, r#n: u8, test: Vec<_>), yields = &'t str)]
#[iterate(name = "g" filter = |n| true)]
struct Views(Vec<u8>);

#[derive(Aggregate)]
#[iterate(order = "reverse", filter = |n| *n > 1)]
#[iterate(order = "inorder", order = "filter = |n| *n > 2")]
#[iterate(take, take, modes(ref, ref))]
#[iterate(name = "same")]
#[iterate(name = "same")]
#[iterate(name = "same_mut")]
#[iterate(name = "iter")]
struct Twice(#[iterate(items, items, replay, replay)] Vec<u8>);

#[derive(Aggregate)]
#[iterate(name = "all", doc = Everything)]
struct Undocumented(Vec<u8>);

fn main() {}
