//! Reads `#[iterate(...)]` attributes. Whether they fit the type is the model's business.

mod args;
pub mod field;
mod inherit;
pub mod keys;
mod mode;
pub mod owner;
mod select;
mod start;
mod value;
mod view;

pub use self::args::{Arg, lifetimes_of, params_of};
pub use self::field::{Marks, Modifier};
pub use self::keys::{Role, Setting, ViewKey};
pub use self::mode::Mode;
pub use self::owner::Settings;
pub use self::select::{Reach, Selection};
pub use self::view::View;
pub use crate::common::function::Function;
pub use crate::common::order::Order;
