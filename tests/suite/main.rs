//! What the generated iterators do. One binary, since each costs a link.

#![forbid(unsafe_code)]
#![allow(clippy::duplicated_attributes, reason = "two views may have the same key")]

#[macro_use]
mod laws;

mod arenas;
mod bounds;
mod building;
mod cells;
mod choosing;
mod collections;
mod cost;
mod cursor;
mod distrust;
mod few_links;
mod fields;
mod first_try;
mod generics;
mod graphs;
mod guarantees;
mod id_laws;
mod iterators;
mod links;
mod macros;
mod other_crates;
mod owning;
mod parallel;
mod positions;
mod projections;
mod tree_laws;
mod tree_shapes;
mod uniform;
mod views;
