//! How generated code enters a field: unmarked, by `items`, `values` and `deref`, or by `with`.

pub mod field;
mod layers;
pub mod parts;
pub mod way;
