//! Checks that the views fit each other and the type.

mod choosing;
mod guesses;
mod ids;
mod settings;

use syn::Type;
use syn::ext::IdentExt;

use super::Model;

use crate::aggregate::attr::{Mode, Setting, View, ViewKey, lifetimes_of};
use crate::aggregate::names;
use crate::common::errors::Errors;
use crate::common::tokens::copy;
use crate::common::types::{any_type, each_lifetime};

const TREE_KEYS: &[ViewKey] =
    &[ViewKey::Prune, ViewKey::Leaves, ViewKey::WithDepth, ViewKey::Nodes];

/// `shape_is_clear` is false if the roles of the fields are in doubt.
pub fn check(model: &Model, shape_is_clear: bool, errors: &mut Errors) {
    names_differ(model, errors);
    for (model, view) in model.all_views() {
        own_keys(model, view, errors);
        choosing::check(model, view, shape_is_clear, errors);
        ids::keys(view, errors);
        match (shape_is_clear, view.follows_ids()) {
            (true, true) => ids::shape(model, view, errors),
            (true, false) => tree_shape(model, view, errors),
            (false, _) => {}
        }
        if shape_is_clear {
            ids::positions(model, view, errors);
        }
    }
    settings::check(model, shape_is_clear, errors);
    if shape_is_clear {
        guesses::check(model, errors);
    }
}

fn names_differ(model: &Model, errors: &mut Errors) {
    let generated = |view: &View, modes: &[Mode]| -> Vec<String> {
        let of_mode = |&mode| {
            [names::method(view.name.as_ref(), mode), names::iterator(&model.cx.ident, view, mode)]
        };
        modes.iter().flat_map(of_mode).map(|ident| ident.to_string()).collect()
    };
    let default = model.default_view().map(|(_, view)| generated(view, &Mode::ALL));
    let mut taken = vec![(None, default.unwrap_or_default())];
    if model.has(Setting::Retain) {
        taken[0].1.push("retain".to_owned());
    }
    for (model, view) in model.all_views() {
        let Some(name) = &view.name else { continue };
        // The shared name stands for the view in hidden names too.
        let mut own = generated(view, &[&[Mode::Shared][..], &model.modes_of(view)].concat());
        own.push(names::hidden(&model.cx.ident, &names::camel(Some(name))).to_string());
        let clash = taken
            .iter()
            .find_map(|(other, names)| Some((*other, own.iter().find(|own| names.contains(own))?)));
        match clash {
            Some((Some(other), _)) if other == name => {
                errors.at(name.span(), format!("two views are named `{name}`: rename one, or put their keys in one attribute"));
            }
            Some((other, item)) => {
                let other = other
                    .map_or("the default view".to_owned(), |other| format!("the view `{other}`"));
                errors.at(name.span(), format!("the view `{name}` would generate `{item}`, as {other} does: pick another name, or name its structs with `iterator = Name`"));
            }
            None => taken.push((Some(name), own)),
        }
    }
}

fn own_keys(model: &Model, view: &View, errors: &mut Errors) {
    if !view.has(ViewKey::Name) {
        for key in view.keys.among(&[ViewKey::Args, ViewKey::Vis]) {
            let reason = match key.key {
                ViewKey::Vis => "the default view is as visible as the type",

                _ => "a `for` loop cannot pass arguments",
            };
            let message =
                format!("`{key}` needs a named view, since {reason}: add `name = \"...\"`");
            errors.at(key.span, message);
        }
    }
    let lacks_shared = view.modes.is_none() && !model.modes().contains(&Mode::Shared);
    if let Some(key) = view.rules_out(Mode::Owned).filter(|_| lacks_shared) {
        errors.at(key.span, choosing::shared_only(key, "add `ref` to `modes`"));
    }
    for (index, arg) in view.args.iter().enumerate() {
        if view.args[..index].iter().any(|earlier| earlier.name.unraw() == arg.name.unraw()) {
            errors
                .at(arg.name.span(), format!("two arguments are named `{}`: rename one", arg.name));
        }
        nameable(model, view, &arg.ty, "stores its arguments, so their types need names", errors);
    }
    for ty in view.yields.iter().chain(&view.stated).chain(&view.id) {
        nameable(model, view, ty, "declares its item, so that type needs a name", errors);
    }
}

fn nameable(model: &Model, view: &View, ty: &Type, reason: &str, errors: &mut Errors) {
    if any_type(ty, |ty| matches!(ty, Type::ImplTrait(_) | Type::Infer(_))) {
        let message = format!("the iterator struct {reason}: write one out, such as `&dyn Trait`");
        errors.push(syn::Error::new_spanned(copy(ty), message));
    }
    each_lifetime(&mut ty.clone(), |lifetime| {
        let is_declared = model.cx.generics.lifetimes().any(|param| param.lifetime == *lifetime)
            || lifetimes_of(&view.args).contains(&&*lifetime);
        if !is_declared && lifetime.ident != "_" && lifetime.ident != "static" {
            let message =
                format!("`{}` has no lifetime `{lifetime}`: leave it out", model.cx.ident);
            errors.at(lifetime.span(), message);
        }
    });
}

fn tree_shape(model: &Model, view: &View, errors: &mut Errors) {
    let owner = &model.cx.ident;
    let tree_order = view.order.filter(|(order, _)| order.needs_links());
    if model.is_node() {
        let foreign_order = tree_order.map(|(_, span)| span).filter(|_| !view.has(ViewKey::Nodes));
        if let (Some(span), Some(root)) = (foreign_order, model.roots().next()) {
            errors.at(span, format!("`{owner}` has links of its own, so the tree under `{}` can only be walked in-order: mark that field `items` or `flatten`", root.name()));
        }
    } else if !model.has_roots() {
        let way_out = "add a field that holds `Self`, mark a link with `children`, `next` or `root`, or link its elements by id with a key such as `children = |node| ...`";
        if let Some((order, span)) = tree_order {
            errors.at(span, format!("`{}` walks links, and `{owner}` has no link: write `inorder` or `reverse`, or {way_out}", order.word()));
        }
        for key in view.keys.among(TREE_KEYS) {
            let message =
                format!("`{key}` is for trees, and `{owner}` has no link: remove it, or {way_out}");
            errors.at(key.span, message);
        }
    } else if let Some(other) = model.parts().find(|part| !part.is_root()) {
        for key in view.keys.among(&[ViewKey::Leaves, ViewKey::WithDepth, ViewKey::Nodes]) {
            errors.at(key.span, format!("`{key}` needs every item to be in a tree, and the field `{}` is no `root`: remove the key, or name the roots alone in this view's `of(...)`", other.field().name()));
        }
    }
}
