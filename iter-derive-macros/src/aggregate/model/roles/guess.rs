//! What the spelling says of the fields that have no role.

use syn::{Generics, Ident, Type};

use super::marked::Marked;
use crate::aggregate::attr::{Role, View};

use crate::aggregate::spelling;
use crate::common::errors::list;
use crate::common::types::{any_type, is_param, is_same};

/// What the roles of one variant depend on.
#[derive(Clone, Copy)]
pub struct Surroundings<'i> {
    pub owner: &'i Ident,
    pub generics: &'i Generics,
    pub views: &'i [View],
    pub is_enum: bool,
    pub is_cloned: bool,
    pub has_links: bool,
    /// The advice for a node type whose author may want the nodes themselves.
    pub for_nodes: &'i str,
}

impl Surroundings<'_> {
    /// Picks the field to iterate, if no mark does.
    pub fn choose(self, fields: &mut [Marked]) -> syn::Result<()> {
        if fields.iter().any(Marked::is_chosen) {
            return Ok(());
        }
        let has_key = fields.iter().any(|field| field.role() == Some(Role::Key));
        let mut candidates: Vec<_> = fields
            .iter_mut()
            .filter(|field| {
                field.role().is_none() && !field.is_link && !self.is_inert(&field.field.ty)
            })
            .collect();
        self.leave_out_ends(&mut candidates);
        let is_spelled = |marked: &&mut Marked| {
            spelling::is_collection(&marked.field.ty)
                || !self.is_enum && spelling::is_root(&marked.field.ty)
        };
        if !self.has_links && !has_key && candidates.iter().any(is_spelled) {
            candidates.retain(is_spelled);
        }
        match &mut candidates[..] {
            [] => {}
            [only] => (only.marks.picked, only.is_guessed) = (true, true),
            [_, second, ..] => {
                let span = second.field.span;
                let names = list(candidates.iter().map(|marked| marked.field.name()), "or");
                let way_out = if self.has_links {
                    &format!(
                        "mark one `#[iterate(item)]` or `#[iterate(items)]`, or {}",
                        self.for_nodes
                    )
                } else {
                    "mark one or more of them `#[iterate(items)]` for a collection, `#[iterate(item)]` for one element, or `#[iterate(root)]` for the way to another type's nodes"
                };
                let mut message = format!("cannot tell whether to iterate {names}: {way_out}");
                if candidates.iter().any(|it| self.may_hide_link(&it.field.ty)) {
                    message += &format!(
                        "; if one leads to further `{}`s through an alias or a path, mark it `next`, `left`, `right` or `children`",
                        self.owner
                    );
                }
                return Err(syn::Error::new(span, message));
            }
        }
        Ok(())
    }

    /// A field that `root` or `last` reads mostly holds ids, but it may be the collection itself.
    fn leave_out_ends(self, candidates: &mut Vec<&mut Marked>) {
        let is_read =
            |it: &Marked| self.views.iter().any(|view| view.reads.contains(&it.field.name()));
        let is_id = |ty: &Type| {
            let mut ids = self.views.iter().filter_map(|view| view.id.as_ref());
            spelling::is_plain(ty) || ids.any(|id| is_same(id, ty))
        };
        let holds_ids = |marked: &Marked| {
            let ty = spelling::behind_pointers(&marked.field.ty);
            spelling::container(ty).map_or(is_id(ty), |container| is_id(&container.element))
        };
        let may_hold_nodes = |it: &Marked| spelling::is_collection(&it.field.ty) && !holds_ids(it);
        let has_other = candidates.iter().any(|it| !is_read(it) && may_hold_nodes(it));
        let stays = |it: &Marked| !is_read(it) || !has_other && may_hold_nodes(it);
        if candidates.iter().any(|it| stays(it) && !holds_ids(it)) {
            candidates.retain(|it| stays(it));
        }
    }

    /// Whether the spelling of a type leaves open that it holds nodes.
    pub(super) fn may_hide_link(self, ty: &Type) -> bool {
        let core = spelling::link(ty, self.owner).core;
        matches!(core, Type::Path(_) | Type::Macro(_))
            && !spelling::is_plain(core)
            && !is_param(core, self.generics)
    }

    /// Also true of a collection of back references, such as `Vec<Weak<Self>>`.
    pub(super) fn is_inert(self, ty: &Type) -> bool {
        spelling::is_inert(ty) || self.holds_weak(ty)
    }

    /// Whether a type is spelled to hold a `Weak` that leads to the owner.
    pub(super) fn holds_weak(self, ty: &Type) -> bool {
        let holds_owner = |target: &Type| any_type(target, |ty| spelling::is_self(ty, self.owner));
        any_type(ty, |inner| spelling::inside(inner, &["Weak"]).is_some_and(holds_owner))
    }

    /// The role of a field that is iterated but has none written.
    pub fn role_alone(self, ty: &Type, has_key: bool) -> Role {
        if self.has_links || has_key || self.is_enum && !spelling::is_collection(ty) {
            Role::Item
        } else if spelling::may_lead_to_nodes(ty, self.owner) {
            Role::Root
        } else {
            Role::Items
        }
    }
}
