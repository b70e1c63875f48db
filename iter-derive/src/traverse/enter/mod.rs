//! How generated code enters a field: unmarked, by `items`, `values`, `deref` and `leaf`, or by `with`.

pub mod field;
mod layers;
mod leaf;
pub mod parts;
pub mod way;
