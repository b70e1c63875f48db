//! What several derives need: reading attributes, reporting mistakes, and the user's types and names.

pub mod context;
pub mod driver;
pub mod entries;
pub mod errors;
pub mod forward;
pub mod fragments;
pub mod function;
pub mod impl_keys;
pub mod imports;
pub mod keys;
pub mod limits;
pub mod mentions;
pub mod order;
pub mod spelling;
pub mod suggest;
pub mod tokens;
pub mod traits;
pub mod types;
pub mod values;
