//! A variant of the model, and its fields by role.

use proc_macro2::Span;
use syn::{Ident, Member, Type};

use super::layers::Layer;
use super::links::Links;
use super::stages::Collection;
use crate::aggregate::spelling::{self, Pointer};
use crate::common::tokens::name_of;
use crate::common::types::{any_type, holds_self};

#[derive(Clone)]
pub struct Variant {
    pub ident: Option<Ident>,
    pub fields: Vec<Field>,
    pub parts: Vec<Part>,
    pub links: Links,
    pub len: Option<Field>,
}

#[derive(Clone)]
pub struct Field {
    /// As generated code names it.
    pub member: Member,
    pub ty: Type,
    /// Where errors about the field point: its name, or its type if it has none.
    pub span: Span,
    /// For a link or a `root`.
    pub layers: Vec<(Layer, Span)>,
    pub has_role: bool,
}

/// A field that yields items.
#[derive(Clone)]
pub enum Part {
    Item { field: Field, key: Option<Box<Field>> },
    Items(Collection),
    Root(Field),
}

impl Field {
    /// Whether a link may hold several nodes, by its spelling or by its modifiers.
    pub fn holds_many(&self, owner: &Ident) -> bool {
        spelling::link(&self.ty, owner).holds_many
            || self.layers.iter().any(|(layer, _)| *layer != Layer::Deref)
    }

    /// Whether it is spelled to hold an `owner` behind `&`, `Rc` or `Arc`.
    pub fn shares(&self, owner: &Ident) -> bool {
        any_type(&self.ty, |ty| match spelling::pointer(ty) {
            Some((Pointer::Ref(_) | Pointer::Counted, target)) => holds_self(target, owner),
            _ => false,
        })
    }

    /// Whether a link is spelled out all the way to the `owner`.
    pub fn is_spelled_link(&self, owner: &Ident) -> bool {
        spelling::is_self(spelling::link(&self.ty, owner).core, owner)
    }

    /// Whether only the compiler can tell that a link or a `root` can be followed.
    pub fn is_doubtful_link(&self, owner: &Ident) -> bool {
        !self.is_spelled_link(owner) || !self.layers.is_empty()
    }

    pub fn name(&self) -> String {
        name_of(&self.member)
    }

    /// Whether both are one field, which an attribute may have spelled with or without `r#`.
    pub fn is(&self, other: &Self) -> bool {
        self.name() == other.name()
    }
}

impl Variant {
    /// Whether it yields at most one item.
    pub fn has_one_item(&self) -> bool {
        matches!(self.parts[..], [] | [Part::Item { .. }])
    }

    /// The `len` field, if it counts all items because there is no `root`.
    pub fn own_len(&self) -> Option<&Field> {
        self.len.as_ref().filter(|_| !self.parts.iter().any(Part::is_root))
    }

    /// The fields that give items or nodes.
    pub fn iterated(&self) -> impl Iterator<Item = &Field> {
        let keys = self.parts.iter().filter_map(|part| match part {
            Part::Item { key, .. } => key.as_deref(),
            _ => None,
        });
        keys.chain(self.parts.iter().map(Part::field)).chain(&self.links.fields)
    }
}

impl Part {
    pub fn field(&self) -> &Field {
        match self {
            Self::Item { field, .. }
            | Self::Items(Collection { field, .. })
            | Self::Root(field) => field,
        }
    }

    pub fn field_mut(&mut self) -> &mut Field {
        match self {
            Self::Item { field, .. }
            | Self::Items(Collection { field, .. })
            | Self::Root(field) => field,
        }
    }

    pub fn is_root(&self) -> bool {
        matches!(self, Self::Root(_))
    }
}
