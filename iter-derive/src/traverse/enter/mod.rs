//! How generated code enters a field: unmarked, by `items`, `values`, `deref` and `leaf`, or by `with`.

pub mod copy;
pub mod field;
pub mod layers;
pub mod leaf;
mod outlined;
pub mod parts;
pub mod way;
