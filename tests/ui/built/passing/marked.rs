use std::collections::BTreeSet;

use iter_derive::TraverseMut;

#[derive(TraverseMut)]
struct Module(String, #[traverse(read_only(keys))] BTreeSet<String>);

fn main() {
    let mut module = Module("a".into(), ["a".into()].into());
    module.walk_mut::<String>().for_each(String::clear);
    assert!(module.0.is_empty() && module.1.contains("a"));
}
