//! Lists and trees that link by pointers.

#![forbid(unsafe_code)]
#![allow(clippy::duplicated_attributes, reason = "two views may have the same key")]

#[macro_use]
#[path = "../common/laws.rs"]
mod laws;
#[path = "../common/stack.rs"]
mod stack;

mod cells;
mod cost;
mod few_links;
mod guarantees;
mod links;
mod owning;
mod parallel;
mod tree_laws;
mod tree_shapes;
mod wrong_hints;
