//! Reads `#[iterate(...)]` attributes. Whether they fit the type is the model's business.

pub mod field;
pub mod keys;
mod mode;
mod order;
mod select;
mod value;
pub mod view;

pub use self::field::{Marks, Modifier};
pub use self::keys::{Role, Setting, ViewKey};
pub use self::mode::Mode;
pub use self::order::Order;
pub use self::select::{Reach, Selection};
pub use self::value::{Arg, Function};
pub use self::view::{Settings, View};
