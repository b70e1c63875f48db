//! The impls for std's types, and for other crates' behind cargo features.

// The macros of each serve the modules after it.
#[macro_use]
mod container;
#[macro_use]
mod plain;

mod collections;
pub mod counted;
mod others;
mod pointers;
