//! The iterators that drive an order.

#[cfg(feature = "alloc")]
mod back;
pub mod depth_first;
mod fold;
mod front;
#[cfg(feature = "alloc")]
pub mod level_order;
pub mod owning;
