//! Gives each field its role, from its marks or else from its spelling.

mod guess;
mod marked;
mod questions;
mod unclear;
mod variant;

use proc_macro2::Span;
use syn::{Data, DeriveInput};

use self::guess::Surroundings;
use self::marked::{Marked, mark};
use super::questions::Question;
use super::{Field, Variant};
use crate::aggregate::attr::field;
use crate::aggregate::attr::{Setting, Settings, View, ViewKey};
use crate::common::errors::Errors;
use crate::common::keys::Key;

/// How many fields and variants a type may iterate.
const LIMIT: usize = 1024;

#[derive(Default)]
pub struct Roles {
    pub variants: Vec<Variant>,
    /// False after a mistake that leaves the type's shape in doubt, so nothing follows from it.
    pub are_clear: bool,
    pub has_marked_items: bool,
    pub questions: Vec<(Question, Field)>,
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

pub fn assign(
    input: &DeriveInput,
    settings: &Settings,
    views: &[View],
    needs: Needs,
    errors: &mut Errors,
) -> Roles {
    let owner = &input.ident;
    let is_cloned = settings.keys.has(Setting::Cloned);
    let mut are_clear = true;
    let mut marked = Vec::new();
    let mut skipped = 0;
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
            return Roles::default();
        }
    }

    let all_fields = || marked.iter().flat_map(|(_, fields)| fields);
    let has_links = all_fields().any(|field| field.is_link);
    let has_marked_items = all_fields().any(Marked::is_chosen);
    let is_enum = matches!(input.data, Data::Enum(_));
    let without_nodes = view_without_nodes(views).filter(|_| has_links);
    let for_nodes = without_nodes
        .as_ref()
        .map_or("put `#[iterate(nodes)]` on the type to yield the nodes", |it| &it.0);
    let generics = &input.generics;
    let around = Surroundings { owner, generics, views, is_enum, is_cloned, has_links, for_nodes };
    let items_are_optional = needs == Needs::Nodes && has_links || needs == Needs::Nothing;
    let offer = match needs {
        Needs::ItemsOrNamedOnly if !has_links => {
            "; to have the named views alone, add `#[iterate(named_only)]`"
        }
        _ => "",
    };
    let mut has_all_items = true;
    let mut count = 0;
    let mut variants = Vec::new();
    let mut questions = Vec::new();
    for (ident, mut fields) in marked {
        let is_unclear = fields.iter().any(|field| field.marks.unclear);
        let chosen = around.choose(&mut fields);
        match &chosen {
            Err(_) if items_are_optional => has_all_items = false,
            Err(error) if !is_unclear => errors.at(
                without_nodes.as_ref().map_or(error.span(), |it| it.1),
                format!("{error}{offer}"),
            ),
            _ => {}
        }
        let is_clear = !is_unclear && chosen.is_ok();
        are_clear &= is_clear || items_are_optional && !is_unclear;
        let are_links_clear = around.refuse_unclear_links(&fields, errors);
        let mut variant = around.variant(ident, fields.clone(), is_clear, errors);
        if !are_links_clear {
            variant.links.unplaced = None;
        }
        questions.extend(around.questions(&fields, &variant));
        count += (variant.parts.len() + variant.links.fields.len()).max(1);
        variants.push(variant);
    }
    if !has_all_items {
        variants.iter_mut().for_each(|variant| variant.parts.clear());
    }

    count -= skipped;
    if count > LIMIT {
        let message = format!(
            "`{owner}` iterates {count} fields and variants, and the limit is 1,024: `skip` some, or group them in derived types of their own"
        );
        errors.at(owner.span(), message);
    } else if are_clear
        && !items_are_optional
        && variants.iter().all(|variant| variant.parts.is_empty())
    {
        let way_out = if has_links {
            &format!("mark a field `#[iterate(item)]`, or {for_nodes}")
        } else {
            "it needs a field that is a collection, or one marked `#[iterate(item)]`"
        };
        errors.at(
            without_nodes.as_ref().map_or(owner.span(), |it| it.1),
            format!("`{owner}` has nothing to iterate: {way_out}{offer}"),
        );
        are_clear = false;
    }
    Roles { variants, are_clear, has_marked_items, questions }
}

/// Where some views have `nodes`: how to give it to the first that lacks it, and where that view is.
fn view_without_nodes(views: &[View]) -> Option<(String, Span)> {
    views.iter().find(|view| view.has(ViewKey::Nodes))?;
    let view = views.iter().find(|view| !view.has(ViewKey::Nodes) && !view.keys.is_empty())?;
    let name = view
        .name
        .as_ref()
        .map_or("the default view".to_owned(), |name| format!("the view `{name}`"));
    Some((
        format!("add `nodes` to {name}, since a view inherits no keys"),
        view.keys.among(ViewKey::ALL).next()?.span,
    ))
}
