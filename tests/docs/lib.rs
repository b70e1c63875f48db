//! Compiles and runs every Rust block in the README and under `docs/`.

#![cfg(doctest)]

#[doc = include_str!("../../README.md")]
mod readme {}

#[doc = include_str!("../../docs/architecture.md")]
mod architecture {}

#[doc = include_str!("../../docs/expansion.md")]
mod expansion {}

#[doc = include_str!("../../docs/passes.md")]
mod passes {}

#[doc = include_str!("../../docs/performance.md")]
mod performance {}

#[doc = include_str!("../../docs/recipes.md")]
mod recipes {}
