use iter_derive::Aggregate;

/// Has the name of std's map, and no iterator.
struct BTreeMap<K, V>(K, V);

#[derive(Aggregate)]
struct Directory(BTreeMap<String, u32>);

fn main() {}
