//! Reads `#[iterate(...)]` attributes. Whether they fit the type is the model's business.

pub mod field;
pub mod keys;
mod mode;

mod select;
mod value;
pub mod view;

pub use self::field::{Marks, Modifier};
pub use self::keys::{Role, Setting, ViewKey};
pub use self::mode::Mode;

pub use self::select::{Reach, Selection};
pub use self::value::Arg;
pub use self::view::{Settings, View};
pub use crate::common::function::Function;
pub use crate::common::order::Order;
