//! Doc comments that say what a view yields, and in what order.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::plan::Plan;
use crate::aggregate::attr::keys::{Setting, ViewKey};
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::order::Order;
use crate::aggregate::attr::value::Function;
use crate::aggregate::expand::source::item::Item;
use crate::aggregate::expand::source::view::whole_item;
use crate::aggregate::names;
use crate::common::errors::list;
use crate::common::tokens::{display, doc};

pub fn of_method(plan: &Plan) -> TokenStream {
    let mut paragraphs = vec![format!("Returns an iterator that yields {}.", yields(plan))];
    if plan.view.is_graph() {
        paragraphs.push("# Panics".to_owned());
        paragraphs.push("If the start or an edge is an id that no node has.".to_owned());
    }
    doc(&paragraphs)
}

pub fn of_struct(plan: &Plan) -> TokenStream {
    let owner = plan.cx.ident.unraw();
    let method = names::method(plan.view.name.as_ref(), plan.mode);
    let path = format!("`{owner}::{}`", method.unraw());
    // A link to a keyword is broken, and one to a less visible type draws a warning.
    let can_link = plan.view.vis.is_none() && method == method.unraw() && owner == plan.cx.ident;
    let origin = match (plan.mode, &plan.view.name) {
        (Mode::Owned, None) => format!("`IntoIterator` for `{owner}`"),
        _ if can_link => format!("[{path}]"),
        _ => path,
    };
    doc(&[format!("An iterator that yields {}.", yields(plan)), format!("Created by {origin}.")])
}

/// As in "`&Book` for each item of the `Library`, in reverse order".
fn yields(plan: &Plan) -> String {
    let (Plan { model, view, .. }, owner) = (plan, plan.cx.ident.unraw());
    let has = |key| view.has(key);

    let what = match Item::of_view(model, view, plan.mode).short_ty() {
        Some(item) => format!("`{}`", display(whole_item(model, view, item, &quote!(usize)))),
        None => {
            let handle = match plan.mode {
                _ if model.has(Setting::Cloned) => "a clone",
                _ if view.is_graph() => "the id and a reference",
                Mode::Shared => "a reference",
                Mode::Mutable => "a mutable reference",
                Mode::Owned => "the value",
            };
            format!("{}{handle}", if has(ViewKey::WithDepth) { "the depth and " } else { "" })
        }
    };
    let each = match (has(ViewKey::Nodes), has(ViewKey::Leaves)) {
        _ if view.is_graph() => "node that can be reached from the start",
        (true, true) => "leaf",
        (true, false) => "node",
        (false, true) => "item in the leaves",
        (false, false) => "item",
    };
    let mut text = format!("{what} for each {each} of the `{owner}`, {}", order(plan));
    if has(ViewKey::WithDepth) {
        text += if view.is_graph() {
            ", with the start at depth 0"
        } else {
            ", with the root at depth 0"
        };
    }
    if let Some(filter) = &view.filter {
        text += &format!(", if it passes {}", describe(filter, "the view's filter"));
    }
    if let Some(prune) = &view.prune {
        text += &format!(
            ", skipping each node that matches {} and what lies beyond it",
            describe(prune, "the view's `prune`")
        );
    }
    if !view.args.is_empty() {
        text += &format!(", given {}", list(view.args.iter().map(|arg| arg.name.unraw()), "and"));
    }
    text
}

fn order(plan: &Plan) -> String {
    let (model, view) = (plan.model, plan.view);
    let is_tree = model.is_tree();
    let base = match view.base_order() {
        Order::Pre if view.is_graph() => "depth-first pre-order",
        Order::Post if view.is_graph() => "depth-first post-order",
        Order::Level if view.is_graph() => "breadth-first order",
        Order::Pre => "pre-order (a node before its children)",
        Order::Post => "post-order (a node after its children)",
        Order::Level => "level order (by depth, left to right)",
        _ if is_tree => "in-order",
        _ => "stored order",
    };
    match (&view.sort_by_key, view.is_reversed()) {
        (Some(key), reversed) => {
            let direction = if reversed { "descending" } else { "ascending" };
            format!("in {direction} order of {}", describe(key, "the view's sort key"))
        }
        (None, true) if is_tree => format!("in reverse {base}"),
        (None, true) => "in reverse order".to_owned(),
        (None, false) if base == "in-order" => base.to_owned(),
        (None, false) => format!("in {base}"),
    }
}

fn describe(function: &Function, otherwise: &str) -> String {
    match function {
        Function::Path(path) => format!("`{}`", display(path)),
        Function::Closure(_) => otherwise.to_owned(),
    }
}
