//! Walks of recursive types.
//!
//! From the inside out: the derive says how a [`node`] comes apart, [`route`] turns its [`links`]
//! into iterators, [`open`] picks what to take from it, [`order`] arranges the parts as a
//! [`visit`], and [`depth_first`] or `level_order` drives that.

#[cfg(feature = "alloc")]
mod back;
#[cfg(feature = "alloc")]
pub mod cell;
#[cfg(feature = "alloc")]
pub mod cloned;
pub mod depth;
pub mod depth_first;
pub mod dismantle;
mod fold;
mod front;
#[cfg(feature = "alloc")]
pub mod interleave;
pub mod leaves;
#[cfg(feature = "alloc")]
pub mod level_order;
pub mod links;
pub mod node;
pub mod open;
pub mod order;
pub mod route;
pub mod shape;
mod slots;
mod stack;
pub mod visit;
