//! The iterators that drive an order.
//!
//! Inlining is forced only with optimization. Without it, one frame would hold every copy of a node
//! that any of the inlined functions makes.

#[cfg(feature = "alloc")]
mod back;
pub mod depth_first;
mod end;
mod fold;
#[cfg(feature = "alloc")]
mod last;
#[cfg(feature = "alloc")]
pub mod level_order;
pub mod owning;
