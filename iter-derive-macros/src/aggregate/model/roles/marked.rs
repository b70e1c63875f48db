//! A field with its marks, and whether it is a link.

use proc_macro2::Span;
use syn::{Fields, Ident};

use crate::aggregate::attr::{Marks, Role, field};
use crate::aggregate::model::{Field, layers};
use crate::common::errors::Errors;
use crate::common::keys::Written;
use crate::common::tokens::{first_span, with_members};
use crate::common::types::holds_self;

#[derive(Clone)]
pub struct Marked {
    pub field: Field,
    pub marks: Marks,
    pub is_link: bool,
    /// Whether it is iterated without any mark.
    pub is_guessed: bool,
}

impl Marked {
    pub fn role(&self) -> Option<Role> {
        self.marks.role.map(|role| role.key)
    }

    pub fn role_span(&self) -> Span {
        self.marks.role.map_or(self.field.span, |role| role.span)
    }

    pub fn skip(&mut self) {
        let role = Some(Written { key: Role::Skip, span: self.field.span });
        self.marks = Marks { role, ..Marks::default() };
        self.is_link = false;
    }

    /// Whether it has no attribute, not even a bare one.
    pub fn is_unmarked(&self) -> bool {
        self.role().is_none() && (self.is_guessed || !self.marks.picked)
    }

    /// Whether its name makes it the way back along one of the links among `fields`.
    pub fn is_named_way_back(&self, fields: &[Self]) -> bool {
        fields.iter().any(|other| other.is_link && self.field.is_named_opposite(&other.field))
    }

    pub fn is_chosen(&self) -> bool {
        matches!(self.role(), Some(Role::Items | Role::Item | Role::Root))
            || self.marks.picked && self.role().is_none() && !self.is_link
    }
}

pub fn mark(fields: &Fields, owner: &Ident, is_cloned: bool, errors: &mut Errors) -> Vec<Marked> {
    let marked = with_members(fields).map(|(field, member)| {
        let marks = field::parse(&field.attrs, errors);
        let is_link = match marks.role {
            Some(role) => role.key.is_link(),
            None => holds_self(&field.ty, owner),
        };
        let at_type = || first_span(&field.ty).resolved_at(owner.span());
        let span = field.ident.as_ref().map_or_else(at_type, Ident::span);
        let leads_to_nodes = is_link || marks.role.is_some_and(|role| role.key == Role::Root);
        let layers =
            if leads_to_nodes { layers::read(&field.ty, &marks.modifiers) } else { Vec::new() };
        let ty = field.ty.clone();
        let has_role = marks.role.is_some();
        Marked {
            field: Field { member, ty, span, layers, has_role },
            marks,
            is_link,
            is_guessed: false,
        }
    });
    let mut marked: Vec<_> = marked.collect();

    for index in 0..marked.len() {
        let link = &marked[index];
        // Every link of a `cloned` type passes through an `Rc`, whatever alias hides it.
        let is_shared = link.is_link && (is_cloned || link.field.shares(owner));
        if is_shared && link.is_unmarked() && link.is_named_way_back(&marked) {
            marked[index].skip();
        }
    }
    marked
}
