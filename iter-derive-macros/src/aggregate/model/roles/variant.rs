//! Puts the fields of one variant together, once their roles are known.

use syn::{Ident, Type};

use super::guess::Surroundings;
use super::marked::Marked;
use crate::aggregate::attr::Role;
use crate::aggregate::model::links::Items;
use crate::aggregate::model::stages::Collection;
use crate::aggregate::model::{Field, Part, Variant, links};
use crate::aggregate::spelling::{is_primitive, link};
use crate::common::errors::Errors;
use crate::common::keys::Key;
use crate::common::types::{any_type, holds_self};

impl Surroundings<'_> {
    pub fn variant(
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
                let message = format!("only one field can be the `{word}`: remove this mark");
                errors.at(again.role_span(), message);
            }
            first
        };
        let key = only(Role::Key);
        let len = only(Role::Len);
        let fields = marked.iter().map(|marked| marked.field.clone()).collect();

        let items = place_of_items(&marked);

        let mut parts = Vec::new();
        let mut links = Vec::new();
        for marked in marked {
            let role = marked.marks.role.filter(|it| it.key.is_link() || it.key == Role::Root);
            if let Some(role) = role.filter(|_| {
                marked.field.layers.is_empty()
                    && is_primitive(link(&marked.field.ty, self.owner).core)
            }) {
                let name = marked.field.name();
                let key = if role.key == Role::Root {
                    format!("root = self.{name}")
                } else {
                    format!(
                        "{role} = |node| {}node.{name}",
                        if role.key == Role::Children { "&" } else { "" }
                    )
                };
                errors.at(role.span, format!("this field holds an id, which only the type that owns the collection can follow: remove this mark, and put `#[iterate({key})]` on that type"));
            }
            if marked.is_link {
                if has_nodes_in_first_half(&marked.field.ty, self.owner) {
                    errors.at(marked.field.span, "a link follows only the second half of a pair, and this one has nodes in the first: derive `Traverse`, which enters both");
                }
                links.push((marked.field, marked.marks.role));
            } else if marked.is_chosen() {
                parts.push(self.part(marked, key.as_ref().map(|(key, _)| key), errors));
            }
        }

        let singles = parts.iter().filter(|part| matches!(part, Part::Item { .. })).count();
        if let Some((_, span)) = key.filter(|_| is_clear && singles != 1) {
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
        let links = links::arrange(links, items, self.owner, errors);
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
                    let message = format!(
                        "`root` leads to nodes of another type, and this field holds `{owner}`: mark it `children`, `next`, `left` or `right`"
                    );
                    errors.at(span, message);
                }
                Part::Root(field)
            }
            _ => Part::Items(Collection::new(field, marks.modifiers, self.owner, errors)),
        }
    }
}

fn place_of_items(fields: &[Marked]) -> Items {
    let links_before = |index| fields.iter().take(index).filter(|field| field.is_link).count();
    let mut chosen = (0..fields.len()).filter(|&index| fields[index].is_chosen()).peekable();
    if chosen.peek().is_none() {
        Items::None
    } else if chosen.all(|index| links_before(index) == 1) {
        Items::AfterFirstLink
    } else {
        Items::Elsewhere
    }
}

/// Whether a link is spelled with a pair that has an `owner` in its first half.
fn has_nodes_in_first_half(ty: &Type, owner: &Ident) -> bool {
    any_type(ty, |ty| match ty {
        Type::Tuple(tuple) if tuple.elems.len() == 2 => holds_self(&tuple.elems[0], owner),
        _ => false,
    })
}
