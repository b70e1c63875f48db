//! Gives each field its role, from its marks or else from its spelling.

use proc_macro2::Span;
use syn::spanned::Spanned;
use syn::{Data, DeriveInput, Fields, Generics, Ident, Type};

use super::doubts::{Doubt, has_nodes_in_first_half};
use super::stages::Collection;
use super::{Field, Part, Variant, layers, links};
use crate::aggregate::attr::field::{self, Marks};
use crate::aggregate::attr::keys::{Role, Setting};
use crate::aggregate::attr::view::Settings;
use crate::common::errors::{Errors, list};
use crate::common::keys::{Key, Written};
use crate::common::spelling;
use crate::common::types::{any_type, holds_self, is_param};

/// How many fields and variants a type may iterate.
const LIMIT: usize = 1024;

pub struct Roles {
    pub variants: Vec<Variant>,
    /// False after a mistake that leaves the type's shape in doubt, so nothing follows from it.
    pub are_clear: bool,
    pub has_marked_items: bool,
    pub doubts: Vec<(Doubt, Field)>,
}

/// What the views ask of the roles.
#[derive(Clone, Copy, PartialEq)]
pub enum Needs {
    Items,
    /// As `Items`, for a default view that `named_only` could leave out.
    ItemsOrNamedOnly,
    Nodes,
    /// Each view names its own fields.
    Nothing,
}

struct Marked {
    field: Field,
    marks: Marks,
    is_link: bool,
}

impl Marked {
    fn role(&self) -> Option<Role> {
        self.marks.role.map(|role| role.key)
    }

    fn role_span(&self) -> Span {
        self.marks.role.map_or(self.field.span, |role| role.span)
    }

    fn skip(&mut self) {
        self.marks = Marks {
            role: Some(Written { key: Role::Skip, span: self.field.span }),
            ..Marks::default()
        };
        self.is_link = false;
    }

    fn is_chosen(&self) -> bool {
        matches!(self.role(), Some(Role::Items | Role::Item | Role::Root))
            || self.marks.picked && self.role().is_none() && !self.is_link
    }
}

/// What the roles of one variant depend on.
#[derive(Clone, Copy)]
struct Surroundings<'i> {
    owner: &'i Ident,
    generics: &'i Generics,
    is_enum: bool,
    has_links: bool,
}

pub fn assign(
    input: &DeriveInput,
    settings: &Settings,
    needs: Needs,
    errors: &mut Errors,
) -> Roles {
    let owner = &input.ident;
    let is_cloned = settings.keys.has(Setting::Cloned);
    let mut are_clear = true;
    let (mut marked, mut skipped) = (Vec::new(), 0);
    match &input.data {
        Data::Struct(data) => marked.push((None, mark(&data.fields, owner, is_cloned, errors))),
        Data::Enum(data) => {
            for variant in &data.variants {
                let skip = field::parse_variant(&variant.attrs, errors);
                are_clear &= skip.is_some();
                let mut fields = mark(&variant.fields, owner, is_cloned, errors);
                if skip != Some(false) {
                    fields.iter_mut().for_each(Marked::skip);
                    skipped += 1;
                }
                marked.push((Some(variant.ident.clone()), fields));
            }
        }
        Data::Union(data) => {
            let message =
                "a union does not say which field it holds: derive `Aggregate` on an enum instead";
            errors.at(data.union_token.span, message);
            return Roles {
                variants: Vec::new(),
                are_clear: false,
                has_marked_items: false,
                doubts: Vec::new(),
            };
        }
    }

    let all_fields = || marked.iter().flat_map(|(_, fields)| fields);
    let has_links = all_fields().any(|field| field.is_link);
    let has_marked_items = all_fields().any(Marked::is_chosen);
    let around = Surroundings {
        owner,
        generics: &input.generics,
        is_enum: matches!(input.data, Data::Enum(_)),
        has_links,
    };
    let items_are_optional = needs == Needs::Nodes && has_links || needs == Needs::Nothing;
    let offer = match needs {
        Needs::ItemsOrNamedOnly if !has_links => {
            "; to have the named views alone, add `#[iterate(named_only)]`"
        }
        _ => "",
    };
    let mut has_all_items = true;
    let mut count = 0;
    let (mut variants, mut doubts) = (Vec::new(), Vec::new());
    for (ident, mut fields) in marked {
        let is_unclear = fields.iter().any(|field| field.marks.unclear);
        let chosen = around.choose(&mut fields);
        match &chosen {
            Err(_) if items_are_optional => has_all_items = false,
            Err(error) if !is_unclear => errors.at(error.span(), format!("{error}{offer}")),
            _ => {}
        }
        let is_clear = !is_unclear && chosen.is_ok();
        are_clear &= is_clear || items_are_optional && !is_unclear;
        doubts.extend(around.doubts(&fields));
        let variant = around.variant(ident, fields, is_clear, errors);
        count += (variant.parts.len() + variant.links.fields.len()).max(1);
        variants.push(variant);
    }
    if !has_all_items {
        variants.iter_mut().for_each(|variant| variant.parts.clear());
    }

    count -= skipped;
    if count > LIMIT {
        errors.at(
            owner.span(),
            format!("`{owner}` iterates {count} fields and variants, and the limit is 1,024: `skip` some, or group them in derived types of their own"),
        );
    } else if are_clear
        && !items_are_optional
        && variants.iter().all(|variant| variant.parts.is_empty())
    {
        let way_out = if has_links {
            "mark a field `#[iterate(item)]`, or put `#[iterate(nodes)]` on the type to yield the nodes"
        } else {
            "it needs a field that is a collection, or one marked `#[iterate(item)]`"
        };
        errors.at(owner.span(), format!("`{owner}` has nothing to iterate: {way_out}{offer}"));
        are_clear = false;
    }
    Roles { variants, are_clear, has_marked_items, doubts }
}

fn mark(fields: &Fields, owner: &Ident, is_cloned: bool, errors: &mut Errors) -> Vec<Marked> {
    let marked = fields.iter().zip(fields.members()).map(|(field, member)| {
        let marks = field::parse(&field.attrs, errors);
        let is_link = match marks.role {
            Some(role) => role.key.is_link(),
            None => holds_self(&field.ty, owner),
        };
        let span = field
            .ident
            .as_ref()
            .map_or_else(|| field.ty.span().resolved_at(owner.span()), Ident::span);
        let leads_to_nodes = is_link || marks.role.is_some_and(|role| role.key == Role::Root);
        let layers =
            if leads_to_nodes { layers::read(&field.ty, &marks.modifiers) } else { Vec::new() };
        let has_role = marks.role.is_some();
        Marked {
            field: Field { member, ty: field.ty.clone(), span, layers, has_role },
            marks,
            is_link,
        }
    });
    let mut marked: Vec<_> = marked.collect();

    // Every link of a `cloned` type passes through an `Rc`, whatever alias hides it.
    let is_way_back = |it: &Marked| {
        it.is_link
            && it.role().is_none()
            && !it.marks.picked
            && it.field.is_named_way_back()
            && (is_cloned || it.field.shares(owner))
    };
    if marked.iter().any(|it| it.is_link && !is_way_back(it)) {
        marked.iter_mut().filter(|it| is_way_back(it)).for_each(Marked::skip);
    }
    marked
}

impl Surroundings<'_> {
    /// Picks the field to iterate, if no mark does.
    fn choose(self, fields: &mut [Marked]) -> syn::Result<()> {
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
        let is_spelled = |marked: &&mut Marked| {
            spelling::is_collection(&marked.field.ty)
                || !self.is_enum && spelling::is_root(&marked.field.ty)
        };
        if !self.has_links && !has_key && candidates.iter().any(is_spelled) {
            candidates.retain(is_spelled);
        }
        match &mut candidates[..] {
            [] => {}
            [only] => only.marks.picked = true,
            [_, second, ..] => {
                let span = second.field.span;
                let names = list(candidates.iter().map(|marked| marked.field.name()), "or");
                let way_out = if self.has_links {
                    "mark one `#[iterate(item)]` or `#[iterate(items)]`, or put `#[iterate(nodes)]` on the type"
                } else {
                    "mark one or more of them `#[iterate(items)]` for a collection, or `#[iterate(item)]` for one element"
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

    /// Whether the spelling of a type leaves open that it holds nodes.
    fn may_hide_link(self, ty: &Type) -> bool {
        let core = spelling::link(ty, self.owner).core;
        matches!(core, Type::Path(_) | Type::Macro(_))
            && !spelling::is_plain(core)
            && !is_param(core, self.generics)
    }

    fn doubts(self, fields: &[Marked]) -> Vec<(Doubt, Field)> {
        let mut doubts = Vec::new();
        let links = fields.iter().filter(|it| it.is_link).count();
        for Marked { field, marks, is_link } in fields {
            let mut doubt =
                |doubt, applies: bool| doubts.extend(applies.then(|| (doubt, field.clone())));
            if *is_link && marks.role.is_none() {
                doubt(Doubt::MayHaveNodesInKeys, true);
                doubt(
                    Doubt::MayLeadBack,
                    links > 1 && !marks.picked && field.may_lead_back(self.owner),
                );
            } else if marks.is_role_implied && holds_self(&field.ty, self.owner) {
                doubt(Doubt::LinkAsCollection, true);
            } else if marks.role.is_none() || marks.is_role_implied {
                let role = marks.picked.then(|| self.role_alone(&field.ty, false));
                let is_way_back = links > 0 && field.is_named_way_back();
                doubt(Doubt::MayHoldNodes, !is_way_back && role != Some(Role::Root));
                let is_alias = self.may_hide_link(&field.ty) && !spelling::is_collection(&field.ty);
                doubt(
                    Doubt::MayBeRoot,
                    role == Some(Role::Items) && is_alias && marks.role.is_none(),
                );
            }
        }
        doubts
    }

    /// Also true of a collection of back references, such as `Vec<Weak<Self>>`.
    fn is_inert(self, ty: &Type) -> bool {
        spelling::is_inert(ty)
            || any_type(ty, |inner| {
                spelling::inside(inner, &["Weak"])
                    .is_some_and(|to| any_type(to, |to| spelling::is_self(to, self.owner)))
            })
    }

    /// The role of a field that is iterated but has none written.
    fn role_alone(self, ty: &Type, has_key: bool) -> Role {
        if self.has_links || has_key || self.is_enum && !spelling::is_collection(ty) {
            Role::Item
        } else if spelling::may_lead_to_nodes(ty, self.owner) {
            Role::Root
        } else {
            Role::Items
        }
    }

    fn variant(
        self,
        ident: Option<Ident>,
        marked: Vec<Marked>,
        is_clear: bool,
        errors: &mut Errors,
    ) -> Variant {
        let mut only = |role: Role| {
            let word = role.word();
            let mut found = marked.iter().filter(|field| field.role() == Some(role));
            let first = found.next().map(|first| (first.field.clone(), first.role_span()));
            for again in found {
                errors.at(
                    again.role_span(),
                    format!("only one field can be the `{word}`: remove this mark"),
                );
            }
            first
        };
        let (key, len) = (only(Role::Key), only(Role::Len));
        let fields = marked.iter().map(|marked| marked.field.clone()).collect();

        let (mut parts, mut links) = (Vec::new(), Vec::new());
        for marked in marked {
            if marked.is_link {
                if has_nodes_in_first_half(&marked.field.ty, self.owner) {
                    errors.at(marked.field.span, "a link follows only the second half of a pair, and this one has nodes in the first: derive `Traverse`, which enters both");
                }
                links.push((marked.field, marked.marks.role));
            } else if marked.is_chosen() {
                parts.push(self.part(marked, key.as_ref().map(|(key, _)| key), errors));
            }
        }

        let items = parts.iter().filter(|part| matches!(part, Part::Item { .. })).count();
        if let Some((_, span)) = key.filter(|_| is_clear && items != 1) {
            errors.at(span, "`key` goes with exactly one `item` field: mark the value `#[iterate(item)]`, or remove `key`");
        }
        if let Some((_, span)) = len.as_ref().filter(|_| is_clear) {
            let runs =
                parts.chunk_by(|a, b| a.is_root() == b.is_root()).filter(|run| run[0].is_root());
            match runs.count() {
                0 if self.is_enum && self.has_links => errors.at(*span, "`len` cannot count the nodes of an enum, whose variants differ: move it to a wrapper with a `root` field"),
                0 if self.is_enum && parts.is_empty() => errors.at(*span, "`len` counts the items of its variant, and this one has none: mark this field `skip`"),
                0 | 1 => {}
                _ => errors.at(*span, "`len` counts the `root` fields together: declare them next to each other"),
            }
        }
        let links = links::arrange(links, self.owner, errors);
        Variant { ident, fields, parts, links, len: len.map(|(len, _)| len) }
    }

    fn part(self, marked: Marked, key: Option<&Field>, errors: &mut Errors) -> Part {
        let span = marked.role_span();
        let role =
            marked.role().unwrap_or_else(|| self.role_alone(&marked.field.ty, key.is_some()));
        let Marked { field, marks, .. } = marked;
        match role {
            Role::Item => Part::Item { field, key: key.cloned().map(Box::new) },
            Role::Root => {
                if holds_self(&field.ty, self.owner) {
                    let owner = self.owner;
                    errors.at(
                        span,
                        format!("`root` leads to nodes of another type, and this field holds `{owner}`: mark it `children`, `next`, `left` or `right`"),
                    );
                }
                Part::Root(field)
            }
            _ => Part::Items(Collection::new(field, marks.modifiers, self.owner, errors)),
        }
    }
}
