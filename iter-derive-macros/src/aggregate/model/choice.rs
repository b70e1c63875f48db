//! Gives each view that chooses its fields, steps, modes or bounds a model of its own.

use std::mem;
use std::rc::Rc;

use syn::spanned::Spanned;
use syn::{Ident, Member};

use super::questions::Question;
use super::roles::Needs;
use super::stages::Collection;
use super::{Field, Model, Part, Variant};
use crate::aggregate::attr::{Modifier, Setting, Settings, View, ViewKey};
use crate::aggregate::spelling;
use crate::common::context::Context;
use crate::common::errors::Errors;
use crate::common::keys::duplicate;
use crate::common::suggest::no_such_field;
use crate::common::tokens::name_of;
use crate::common::types::{holds_self, is_param};

pub fn needs(settings: &Settings, views: &[View], items_are_optional: bool) -> Needs {
    let is_named_only = settings.keys.has(Setting::NamedOnly);
    let is_stored = is_named_only && settings.changes_stored();
    if views.is_empty() && is_stored {
        Needs::Items
    } else if !views.is_empty() && views.iter().all(|view| view.has(ViewKey::Of)) && !is_stored {
        Needs::Nothing
    } else if items_are_optional {
        Needs::Nodes
    } else if views.len() > 1 && !is_named_only && views[0].keys.is_empty() {
        Needs::ItemsOrNamedOnly
    } else {
        Needs::Items
    }
}

/// Moves the views that choose out of `main`. Returns false if the fields of one are in doubt.
pub fn split(main: &mut Model, needs: Needs, errors: &mut Errors) -> bool {
    let chooses = |view: &View| {
        view.has(ViewKey::Of)
            || view.has(ViewKey::With)
            || !view.steps.is_empty()
            || view.modes.is_some()
            || view.has(ViewKey::Where)
            || view.follows_ids()
    };
    let (own, others): (Vec<_>, _) = mem::take(&mut main.views).into_iter().partition(chooses);
    main.views = others;
    let mut are_clear = true;
    // If the default view follows ids, `len` counts the nodes that it reaches, and no collection.
    let counts_links = own.iter().any(|view| view.is_counted);
    main.chosen =
        own.into_iter().map(|view| model_of(main, view, &mut are_clear, errors)).collect();
    for model in &mut main.chosen {
        let view = &model.views[0];
        if counts_links || view.follows_ids() {
            for (own, variant) in model.variants.iter_mut().zip(&main.variants) {
                own.len = variant.len.clone().filter(|_| view.is_counted);
            }
        }
    }
    // What no view reads was a guess. Only a type that is a link keeps its roots.
    if needs == Needs::Nothing && !main.is_node() {
        main.questions.clear();
        if !main.is_link() {
            main.variants.iter_mut().for_each(|variant| variant.parts.clear());
        }
    }
    are_clear
}

fn model_of(main: &Model, view: View, are_clear: &mut bool, errors: &mut Errors) -> Model {
    let mut model = Model {
        views: Vec::new(),
        chosen: Vec::new(),
        questions: Vec::new(),
        is_chosen: true,
        ..main.clone()
    };
    if view.has(ViewKey::Where) {
        model.cx = Rc::new(Context::clone(&main.cx).bounded_by(&view.predicates));
    }
    if view.has(ViewKey::Of) {
        *are_clear &= choose_fields(&mut model, &view, errors).is_some();
    }
    if view.has(ViewKey::With) {
        model.with = with_fields(main, &view, errors);
    }
    add_steps(&mut model, &view, errors);

    match &view.modes {
        Some(own) => model.settings.modes = Some(own.clone()),
        // Of the type's modes it has those that it can.
        None => {
            let modes = model.settings.modes.as_deref().unwrap_or_default().iter().copied();
            let possible = |(mode, _): &_| view.has_mode(*mode) && model.lacks(*mode).is_none();
            let kept: Vec<_> = modes.filter(possible).collect();
            if !kept.is_empty() {
                model.settings.modes = Some(kept);
            }
        }
    }
    model.views.push(view);
    model.settle();
    model
}

/// The fields that `key` names, unless one of them is a mistake.
fn find(main: &Model, view: &View, key: ViewKey, errors: &mut Errors) -> Option<Vec<Field>> {
    let written = view.keys.among(&[key]).next()?;
    let owner = &main.cx.ident;
    let word = written.word();
    let members = if key == ViewKey::Of { &view.of } else { &view.with };
    let [Variant { ident: None, fields, .. }] = &main.variants[..] else {
        errors.at(written.span, format!("`{word}` names fields of a struct, and `{owner}` is none: remove it, and mark the fields of the variants"));
        return None;
    };
    let mut found = Vec::new();
    for (index, member) in members.iter().enumerate() {
        let name = name_of(member);
        if members[..index].iter().any(|earlier| name_of(earlier) == name) {
            errors.push(duplicate(&name, member.span()));
        } else if let Some(field) = fields.iter().find(|field| field.name() == name) {
            // With the name from the attribute, an editor renames that along with the field.
            found.push(Field { member: member.clone(), ..field.clone() });
        } else {
            let names: Vec<_> = fields.iter().map(Field::name).collect();
            errors.at(member.span(), no_such_field(owner, &name, &names));
        }
    }
    (!found.is_empty() && found.len() == members.len()).then_some(found)
}

fn choose_fields(model: &mut Model, view: &View, errors: &mut Errors) -> Option<()> {
    let fields = find(model, view, ViewKey::Of, errors)?;
    let cx = Rc::clone(&model.cx);
    if let Some(link) = model.links().next() {
        let owner = &cx.ident;
        let link = link.name();
        errors.at(view.keys.span(ViewKey::Of)?, format!("`of` does not go with links, and `{owner}` has the link `{link}`: for a field of every node, write `nodes, select = .field, yields = Type`; for the fields of this value alone, mark the link `items` or `skip`"));
        return None;
    }
    let variant = model.variants.first_mut()?;
    let mut parts = Vec::new();
    for field in fields {
        if let Some(marked) = variant.parts.iter().find(|part| part.field().is(&field)) {
            let mut part = marked.clone();
            part.field_mut().member = field.member;
            parts.push(part);
            continue;
        }
        let core = spelling::link(&field.ty, &cx.ident).core;
        let is_settled = field.has_role || spelling::is_root(&field.ty) || spelling::is_plain(core);
        if !is_settled && !is_param(core, &cx.generics) {
            model.questions.push((Question::YieldsNodes, field.clone()));
        }
        parts.push(unmarked(field, &cx.ident, errors));
    }
    let own = counted(&parts);
    let usual = counted(&variant.parts);
    if own.len() != usual.len() || !own.iter().all(|name| usual.contains(name)) {
        variant.len = None;
    }
    variant.parts = parts;
    if !model.has_roots() {
        model.settings.keys.remove(Setting::Cloned);
    }
    Some(())
}

/// As a bare `#[iterate]` reads a field.
fn unmarked(field: Field, owner: &Ident, errors: &mut Errors) -> Part {
    if spelling::may_lead_to_nodes(&field.ty, owner) && !holds_self(&field.ty, owner) {
        Part::Root(field)
    } else {
        Part::Items(Collection::new(field, Vec::new(), owner, errors))
    }
}

/// The names of the fields that a `len` would count, if they are next to each other.
fn counted(parts: &[Part]) -> Vec<String> {
    let has_roots = parts.iter().any(Part::is_root);
    let runs = parts.chunk_by(|a, b| a.is_root() == b.is_root());
    let runs: Vec<_> = runs.filter(|run| run[0].is_root() == has_roots).collect();
    let [run] = runs[..] else { return Vec::new() };
    run.iter().map(|part| part.field().name()).collect()
}

/// Those of the fields in `with` that a closure mentions, under the names that it knows them by.
fn with_fields(main: &Model, view: &View, errors: &mut Errors) -> Vec<Field> {
    let mut fields = find(main, view, ViewKey::With, errors).unwrap_or_default();
    for field in &mut fields {
        field.span = field.member.span();
    }
    fields.retain(|field| {
        let Member::Named(name) = &field.member else {
            errors.at(field.span, "a closure cannot name a field of a tuple struct: give the fields names, or pass the value in `args`");
            return false;
        };
        if view.args.iter().any(|arg| name_of(&arg.name.clone().into()) == field.name()) {
            errors.at(field.span, format!("`{name}` is in both `with` and `args`: rename the argument"));
        }
        view.closures().any(|closure| closure.uses(name))
    });
    fields
}

/// Where all parts are collections, each takes the steps itself, and so they need not agree before.
fn add_steps(model: &mut Model, view: &View, errors: &mut Errors) {
    if view.steps.is_empty() {
        return;
    }
    let is_side = |step: &Modifier| !matches!(step, Modifier::Flatten);
    let has_collections_only = model.parts().all(|part| matches!(part, Part::Items(_)));
    if model.is_node() || view.follows_ids() || !has_collections_only {
        if let Some(two) = view.steps.windows(2).find(|two| two.iter().all(|(it, _)| is_side(it))) {
            errors.at(two[1].1, super::stages::ONE_SIDE);
        }
        return model.late_steps.clone_from(&view.steps);
    }
    for part in model.variants.iter_mut().flat_map(|variant| &mut variant.parts) {
        if let Part::Items(collection) = part {
            let modifiers = [&collection.modifiers[..], &view.steps].concat();
            *collection =
                Collection::new(collection.field.clone(), modifiers, &model.cx.ident, errors);
        }
    }
}
