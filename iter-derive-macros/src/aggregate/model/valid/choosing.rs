//! Checks the keys by which a view chooses: projections, `with`, and its own `modes`.

use crate::aggregate::attr::{Mode, View, ViewKey};
use crate::aggregate::model::Model;
use crate::common::errors::Errors;
use crate::common::keys::Written;
use crate::common::tokens::copy;
use crate::common::types::each_lifetime;

pub fn check(model: &Model, view: &View, shape_is_clear: bool, errors: &mut Errors) {
    projection(model, view, errors);
    for &(mode, span) in view.modes.as_deref().unwrap_or_default() {
        let way_out = format!("remove `{}`", mode.keyword());
        let Some(key) = view.rules_out(mode) else { continue };
        match key.key {
            ViewKey::Keys => errors.at(span, format!("keys are never mutable: {way_out}")),
            _ => errors.at(span, shared_only(key, &way_out)),
        }
    }
    if shape_is_clear {
        with(model, view, errors);
    }
}

pub fn shared_only(key: Written<ViewKey>, way_out: &str) -> String {
    let instead = match key.key {
        ViewKey::Nodes => "; to change nodes, derive `TraverseMut` and call `walk_mut`",
        ViewKey::Map | ViewKey::FilterMap => "; `select` has all three modes",
        ViewKey::Edges => "; the view's own `modes` can list the others",
        _ => "",
    };
    format!("a view with `{key}` has only the shared mode: {way_out}{instead}")
}

fn projection(model: &Model, view: &View, errors: &mut Errors) {
    let mut keys = view.keys.among(ViewKey::PROJECTIONS);
    match (keys.next(), keys.next(), view.keys.span(ViewKey::Yields)) {
        (Some(a), Some(b), _) => {
            errors.at(b.span, format!("a view has one projection: keep `{a}` or `{b}`"));
        }
        (Some(only), None, None) => {
            let what = match only.key {
                ViewKey::Select => "the selected part",
                ViewKey::Map => "the result",
                _ => "the result, without its `Option`",
            };
            let message = format!("`{only}` needs `yields = ...`, with the type of {what}");
            errors.at(only.span, message);
        }
        _ => {}
    }
    let is_shared_only = model.modes_of(view).iter().all(|mode| *mode == Mode::Shared);
    if let Some(ty) = view.yields.as_ref().filter(|_| view.select.is_some() && !is_shared_only) {
        let mut is_elided = false;
        each_lifetime(&mut ty.clone(), |lifetime| is_elided |= lifetime.ident == "_");
        if is_elided {
            let message = "with `select`, `yields` is the part's own type, to which each mode adds its `&`: remove the `&`, or name the lifetime that the part has";
            errors.push(syn::Error::new_spanned(copy(ty), message));
        }
    }
}

fn with(model: &Model, view: &View, errors: &mut Errors) {
    let Some(span) = view.keys.span(ViewKey::With) else { return };
    if view.keys.among(ViewKey::CLOSURES).all(|it| ViewKey::ENDS.contains(&it.key)) {
        return errors.at(span, "`with` brings fields into the closures of a view, and this one has none: remove it, or write `of` to iterate them");
    }
    let takes = |mode: &Mode| *mode != Mode::Shared && model.lacks(*mode).is_none();
    let Some(mode) = model.modes_of(view).into_iter().find(takes) else { return };
    let way_out =
        format!("the `{}` mode cannot lend it to a closure too: add `modes(ref)`", mode.keyword());
    for field in &model.with {
        let name = field.name();
        if model.is_node() {
            return errors.at(field.span, format!("the walk takes the whole node, with `{name}`, so {way_out}, or move the field to a wrapper"));
        } else if model.iterated().any(|iterated| iterated.name() == name) {
            errors.at(field.span, format!("`{name}` is iterated, so {way_out}"));
        }
    }
}
