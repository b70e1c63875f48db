//! Reads `#[iterate(...)]` attributes. Whether they fit the type is the model's business.

pub mod field;
pub mod keys;
pub mod mode;
pub mod order;
pub mod select;
pub mod value;
pub mod view;
