use std::collections::BTreeMap;

use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(modes(ref), doc = "Returns each name with its number.")]
pub struct Directory(BTreeMap<String, u32>);
