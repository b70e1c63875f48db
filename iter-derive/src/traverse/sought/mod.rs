//! Telling what a walk searches for from other values.

pub mod hit;
pub mod listed;
#[warn(missing_docs)]
pub mod searchable;
pub mod tag;
