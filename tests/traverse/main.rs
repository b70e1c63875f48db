//! What `Traverse` and `TraverseMut` do.

#![forbid(unsafe_code)]

#[path = "../common/stack.rs"]
mod stack;

mod bounds;
mod family;
mod foreign;
mod guarantees;
mod keys;
mod laws;
mod leaves;
mod passes;
mod paths;
mod rings;
mod sending;
mod sharing;
mod skipping;
mod types;
