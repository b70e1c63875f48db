//! Wrappers, enums, views and iterator structs.

#![forbid(unsafe_code)]
#![allow(clippy::duplicated_attributes, reason = "two views may have the same key")]

#[macro_use]
#[path = "../common/laws.rs"]
mod laws;

mod bounds;
mod building;
mod by_hand;
mod choosing;
mod collections;
mod cursor;
mod fields;
mod first_try;
mod generics;
mod impl_keys;
mod iterators;
mod macros;
mod other_crates;
mod positions;
mod projections;
mod queries;
mod uniform;
mod views;
