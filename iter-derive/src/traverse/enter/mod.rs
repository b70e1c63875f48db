//! How generated code enters a field: unmarked, by `items`, `values`, `deref` and `leaf`, or by `with`.

pub mod copy;
pub mod descent;
pub mod field;
pub mod layers;
pub mod leaf;
mod outlined;
pub mod parts;
