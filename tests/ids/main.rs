//! Lists, trees and graphs that link by id.

#![forbid(unsafe_code)]
#![allow(clippy::duplicated_attributes, reason = "two views may have the same key")]

#[expect(dead_code, reason = "the other binaries use the rest")]
#[macro_use]
#[path = "../common/laws.rs"]
mod laws;
#[path = "../common/stack.rs"]
mod stack;

mod arenas;
mod beside;
mod cycles;
mod graphs;
mod id_laws;
