//! A plain value.

plain!(crate::traverse::family::Fixed<Self>: uuid::Uuid);
