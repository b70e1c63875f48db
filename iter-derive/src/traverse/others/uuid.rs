//! A plain value.

plain!(crate::traverse::tag::Fixed<Self>: uuid::Uuid);
