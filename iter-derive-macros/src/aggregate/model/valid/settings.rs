//! Checks that the settings fit the type.

use crate::aggregate::attr::{Mode, Setting, View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Collection, Level};
use crate::aggregate::spelling::{self, Kind, Pointer};
use crate::common::errors::Errors;

pub fn check(model: &Model, shape_is_clear: bool, errors: &mut Errors) {
    cloned_keys(model, errors);
    if shape_is_clear {
        default_view_settings(model, errors);
        collection_settings(model.stored(), errors);
        tree_settings(model, errors);
        modes_of_nodes(model, errors);
        for model in model.all().filter(|model| !model.views.is_empty()) {
            first_mode(model, errors);
        }
    }
}

fn cloned_keys(model: &Model, errors: &mut Errors) {
    if !model.has(Setting::Cloned) {
        return;
    }
    let views = model.all_views().filter(|_| model.is_node());
    for span in views.filter_map(|(_, view)| view.keys.span(ViewKey::Nodes)) {
        let message = "`nodes` yields the `Rc` of each node, and a node does not have its own: put the view on a `cloned` wrapper whose `root` field holds the `Rc`";
        errors.at(span, message);
    }
    let is_owned = !model.is_node() && model.all().any(|it| it.modes().contains(&Mode::Owned));
    let keys = model.settings.keys.among(&[Setting::Parallel, Setting::Take]);
    for key in keys.filter(|key| !(is_owned && key.key == Setting::Take)) {
        let message =
            format!("a `cloned` type has only the shared mode, on one thread: remove `{key}`");
        errors.at(key.span, message);
    }
    let cloned_views = model.all_views().filter(|(model, _)| model.has(Setting::Cloned));
    let lists = cloned_views.map(|(_, view)| &view.modes).chain([&model.settings.modes]);
    for &(mode, span) in lists.flat_map(|list| list.as_deref().unwrap_or_default()) {
        match mode {
            Mode::Mutable => errors.at(span, "a `cloned` type yields clones, and has no mutable mode: remove `mut`"),
            Mode::Owned if model.is_node() => errors.at(span, "a `cloned` node has only the shared mode: list `owned` on a wrapper whose `root` field holds the `Rc`"),
            _ => {}
        }
    }
}

fn default_view_settings(model: &Model, errors: &mut Errors) {
    let has_use =
        model.has_views() || model.is_node() || model.is_link() || model.settings.changes_stored();
    if let Some(span) = model.settings.keys.span(Setting::NamedOnly).filter(|_| !has_use) {
        errors.at(span, "`named_only` leaves out the default view, and this type is no node or link for others: add a view with `name = \"...\"`, or mark the field that leads to its nodes `root`");
    }
    let keys = model.settings.keys.among(&[Setting::Transparent, Setting::Parallel]);
    for key in keys.filter(|_| model.has(Setting::NamedOnly)) {
        errors.at(key.span, format!("`{key}` is about the default view, which `named_only` leaves out: remove one of the two"));
    }
}

fn collection_settings(model: &Model, errors: &mut Errors) {
    use Setting::{Extend, FromIter, Retain, Transparent};
    for key in model.settings.keys.among(&[Transparent, Extend, FromIter, Retain]) {
        let follows_ids = model.default_view().is_some_and(|(_, view)| view.follows_ids());
        if follows_ids || key.key == Transparent && model.has(Setting::NamedOnly) {
            continue;
        }
        let Some(collection) = model.only_collection() else {
            errors.at(key.span, format!("`{key}` needs a struct that iterates one `items` field and has no links: remove it, or give the other fields a named view with `of` in place of their marks"));
            continue;
        };
        let replays =
            |it: &Level| it.access.iter().any(|it| matches!(it, Access::Replay(_) | Access::Range));
        let is_stored = collection.levels().count() == 1 && !collection.levels().any(replays);
        if key.key == Transparent {
            let changes = |(_, view)| !model.is_bare(view) || View::is_reversed(view);
            if model.variants.iter().any(|variant| variant.len.is_some()) {
                errors.at(key.span, "`transparent` hands out the field's own iterators, which know nothing of `len`: remove one of the two");
            } else if let Some(span) =
                model.default_view().and_then(|it| it.1.keys.span(ViewKey::Without))
            {
                errors.at(span, "`transparent` hands out the field's own iterators, with all their traits: remove `without`, or `transparent`");
            } else if collection.stages.len() > 1 || model.default_view().is_some_and(changes) {
                errors.at(key.span, "`transparent` hands out the field's own iterators, so it cannot filter, sort, reverse or reshape them: move those keys to a named view, or remove `transparent`");
            }
        } else if key.key == Retain && !is_stored {
            errors.at(key.span, "`retain` removes the field's own elements, so it does not go with `flatten` or `replay`: remove it");
        } else if key.key == Retain && is_fixed(collection) {
            let message = format!(
                "`retain` needs a collection that can shrink, and the field `{}` cannot: remove it",
                collection.field.name()
            );
            errors.at(key.span, message);
        }
    }
}

fn is_fixed(collection: &Collection) -> bool {
    collection.levels().any(|level| {
        matches!(level.kind(), Some(Kind::Slice | Kind::Array))
            || level.access.iter().any(|access| {
                matches!(access, Access::Implied(Pointer::Ref(_) | Pointer::Counted | Pointer::Cow))
            })
    })
}

fn tree_settings(model: &Model, errors: &mut Errors) {
    let links: Vec<_> = model.links().chain(model.all().flat_map(Model::roots)).collect();
    if links.is_empty() {
        for key in model.settings.keys.among(&[Setting::Interleave, Setting::Cloned]) {
            let in_cell = if key.key == Setting::Cloned {
                "; for a collection in a `RefCell`, borrow it first and iterate the guard"
            } else {
                ""
            };
            let message = format!(
                "`{key}` is for trees, and `{}` has no link: remove it{in_cell}",
                model.cx.ident
            );
            errors.at(key.span, message);
        }
    }
    let owner = &model.cx.ident;
    for link in links.iter().filter(|link| link.layers.is_empty()) {
        if let Some(lock) = spelling::guard_name(spelling::link(&link.ty, owner).core, owner) {
            return errors.at(link.span, format!("a reference cannot leave the `{lock}` in this link: put one lock around the whole tree, or keep the nodes in a collection and link them by id; on one thread, `Rc<RefCell<_>>` works with `#[iterate(cloned)]`"));
        }
    }
    // One error, since one word mends them all.
    let in_cell = links.iter().find(|field| spelling::link(&field.ty, owner).has_cell);
    if let Some(field) = in_cell.filter(|_| !model.has(Setting::Cloned)) {
        errors.at(field.span, "a reference cannot leave the `RefCell` in this link: for nodes, put `#[iterate(cloned)]` on the type to yield clones of the items; for a plain collection, borrow it first and iterate the guard");
    }
}

fn modes_of_nodes(model: &Model, errors: &mut Errors) {
    let listed = model.settings.modes.as_deref().unwrap_or_default();
    // Without `ref`, or with `cloned`, the list has had its error.
    let is_reported = !model.modes().contains(&Mode::Shared) || model.has(Setting::Cloned);
    if !model.yields_only_nodes() || is_reported {
        return;
    }
    for (mode, span) in listed.iter().filter(|(mode, _)| *mode != Mode::Shared) {
        errors.at(*span, format!("a view of nodes has only the shared mode: remove `{}`; to change nodes, derive `TraverseMut` and call `walk_mut`", mode.keyword()));
    }
}

/// The first of `modes(...)` must exist. This reports what the spelling already rules out.
fn first_mode(model: &Model, errors: &mut Errors) {
    let Some(&(mode, span)) = model.settings.modes.as_deref().and_then(<[_]>::first) else {
        return;
    };
    let has_error = |view: &View| view.modes.is_some() && !view.has_mode(mode);
    let is_new = !model.has(Setting::Cloned) && !model.views.iter().any(has_error);
    if let Some((field, reason)) = model.lacks(mode).filter(|_| is_new) {
        let message = format!(
            "the field `{}` has no `{}` mode, since {reason}: remove that mode, and list `ref`",
            field.name(),
            mode.keyword()
        );
        errors.at(span, message);
    }
}
