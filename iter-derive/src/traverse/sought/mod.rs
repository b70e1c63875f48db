//! Telling what a walk searches for from other values.

pub mod handle;
pub mod listed;
#[warn(missing_docs)]
pub mod searchable;
pub mod tag;
