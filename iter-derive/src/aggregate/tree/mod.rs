//! Walks of recursive types.
//!
//! Each folder builds on those before it: [`link`] turns a field into an iterator over nodes,
//! [`node`] takes a node apart, [`order`] arranges the parts, and an [`engine`] drives that. Nodes
//! in a `RefCell` come apart in the same way, and `cloned` has an engine for them.

#[cfg(feature = "alloc")]
pub mod cloned;
pub mod dismantle;
pub mod engine;
pub mod link;
pub mod node;
pub mod order;
#[cfg(feature = "alloc")]
mod queue;
mod slot;
pub mod stack;
