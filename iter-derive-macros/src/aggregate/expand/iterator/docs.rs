//! Doc comments that say what a view yields, and in what order.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Member;
use syn::ext::IdentExt;

use super::code_span::code_span;
use super::plan::Plan;
use super::stated;
use crate::aggregate::attr::{Function, Mode, Modifier, Order, Selection, Setting, ViewKey};
use crate::aggregate::expand::source::item::{Item, lends_nodes};
use crate::aggregate::expand::source::view::whole_item;
use crate::aggregate::model::stages::Stage;
use crate::aggregate::model::{Field, Part};
use crate::aggregate::names;
use crate::aggregate::spelling::is_one_of;
use crate::common::errors::list;
use crate::common::tokens::doc;

pub fn of_method(plan: &Plan) -> TokenStream {
    if let Some(text) = &plan.view.doc {
        return quote!(#[doc = #text]);
    }
    let mut paragraphs = vec![format!("Returns an iterator that yields {}.", yields(plan))];
    if plan.view.follows_ids() {
        paragraphs.push("# Panics".to_owned());
        let twice =
            if !lends_nodes(plan.model, plan.view, plan.mode) || plan.view.has(ViewKey::Edges) {
                ""
            } else {
                ", or if a node is reached twice"
            };
        let given = if plan.view.lists_ids() { "the list has" } else { "the start or a link is" };
        paragraphs.push(format!("If {given} an id that no node has{twice}."));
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
    let Plan { model, view, .. } = plan;
    let owner = plan.cx.ident.unraw();
    let has = |key| view.has(key);

    let item = stated::item(plan).unwrap_or_else(|| Item::yielded(model, view, plan.mode));
    let item = item.short_ty().and_then(|item| whole_item(model, view, item));
    let each = match (has(ViewKey::Nodes), has(ViewKey::Leaves)) {
        (_, true) if view.follows_ids() => "leaf",
        _ if view.takes_start() => "node that can be reached from the start",
        _ if view.lists_ids() => "listed node",
        _ if view.follows_ids() => "linked node",
        (true, true) => "leaf",
        (true, false) => "node",
        (false, true) => "item in the leaves",
        (false, false) => "item",
    };
    let each = source(plan, each);
    let mut text = match item {
        Some(item) => {
            let item = code_span(item).replace("::core::primitive::", "");
            format!("{item} for each {each} of the `{owner}`")
        }
        None => of_unknown_item(plan, &each),
    };
    text += &format!(", {}", order(plan));
    if has(ViewKey::WithDepth) {
        text +=
            &format!(", with the {} at depth 0", if view.follows_ids() { "start" } else { "root" });
    }
    if let Some(filter) = view.function(ViewKey::Filter) {
        text += &format!(", if it passes {}", describe(filter, "the view's filter"));
    }
    if let Some(prune) = view.function(ViewKey::Prune) {
        let prune = describe(prune, "the view's `prune`");
        text += &format!(", skipping each node that matches {prune} and what lies beyond it");
    }
    if let Some(selection) = &view.select {
        let part = code_span(selection);
        text += &match selection {
            Selection::Fields(_) => format!(", taking its {part}"),
            Selection::Pattern { binding, .. } => {
                format!(", taking `{binding}` from each that matches {part}")
            }
        };
    }
    if let Some(map) = view.function(ViewKey::Map) {
        text += &format!(", as {} makes it", describe(map, "the view's `map`"));
    }
    if let Some(map) = view.function(ViewKey::FilterMap) {
        text += &format!(", if {} gives one", describe(map, "the view's `filter_map`"));
    }
    if !model.with.is_empty() {
        text += &format!(", using {}", list(model.with.iter().map(Field::name), "and"));
    }
    if !view.args.is_empty() {
        text += &format!(", given {}", list(view.args.iter().map(|arg| arg.name.unraw()), "and"));
    }
    text
}

/// Where only the compiler knows the type of the items, which may be pairs, or values in any mode.
fn of_unknown_item(plan: &Plan, each: &str) -> String {
    let Plan { model, view, .. } = plan;
    let owner = plan.cx.ident.unraw();
    let (what, held) = match plan.mode {
        _ if model.has(Setting::Cloned) && view.has(ViewKey::Nodes) => ("the `Rc` of ", ""),
        _ if model.has(Setting::Cloned) => ("a clone of ", ""),
        Mode::Shared => ("", "borrowed "),
        Mode::Mutable => ("", "mutably borrowed "),
        Mode::Owned => ("", "consumed "),
    };
    let labels = [
        (view.has(ViewKey::WithDepth), "depth"),
        (view.has(ViewKey::WithIndex), "position"),
        (view.has_id() || view.has(ViewKey::WithId), "id"),
    ];
    let labels: Vec<_> = labels.into_iter().filter(|it| it.0).map(|it| it.1).collect();
    let labels = if labels.is_empty() {
        String::new()
    } else {
        format!(", after its {}", labels.join(" and "))
    };
    format!("{what}each {each} of the {held}`{owner}`{labels}")
}

/// As in "element of each value in `seats`". A view that chooses nothing names no field.
fn source(plan: &Plan, each: &str) -> String {
    let Plan { model, view, .. } = plan;
    // In a walk by id, a first `keys` or `values` only drops the node or its id, which the item type shows.
    let steps =
        view.steps.iter().skip(usize::from(view.takes_side())).rev().map(|(step, _)| match step {
            Modifier::Keys => "key",
            Modifier::Values => "value",
            _ => "element",
        });
    let is_entry =
        !view.follows_ids() && !matches!(view.steps.first(), None | Some((Modifier::Flatten, _)));
    let words: Vec<_> = steps.chain((!is_entry).then_some(each)).collect();
    let text = words.join(" of each ");
    let chooses = view.has(ViewKey::Of) || !view.steps.is_empty() || view.projects();
    let fields: Vec<_> = model.parts().map(Part::field).collect();
    let are_named =
        view.has(ViewKey::Of) || fields.iter().all(|it| matches!(it.member, Member::Named(_)));
    if chooses && are_named && !model.is_enum() && !view.follows_ids() && !view.has(ViewKey::Nodes)
    {
        format!("{text} in {}", list(fields.into_iter().map(Field::name), "and"))
    } else {
        text
    }
}

fn order(plan: &Plan) -> String {
    let model = plan.model;
    let view = plan.view;
    let is_tree = model.is_tree() || view.has_links();
    let base = match view.base_order() {
        Order::Pre if view.has(ViewKey::Edges) => "depth-first pre-order",
        Order::Post if view.has(ViewKey::Edges) => "depth-first post-order",
        Order::Level if view.has(ViewKey::Edges) => "breadth-first order",
        Order::Pre => "pre-order (a node before its children)",
        Order::Post => "post-order (a node after its children)",
        Order::Level => "level order (by depth, left to right)",
        _ if view.lists_ids() => "the order of the list",
        _ if view.has(ViewKey::Next) => "the order of the links",
        _ if view.follows_ids() && !view.has(ViewKey::Left) => {
            "pre-order (a node before its children)"
        }
        _ if is_tree => "in-order",
        _ => stored_order(plan),
    };
    match (view.function(ViewKey::SortByKey), view.is_reversed()) {
        (Some(key), reversed) => {
            let direction = if reversed { "descending" } else { "ascending" };
            format!("in {direction} order of {}", describe(key, "the view's sort key"))
        }
        (None, true) if is_tree && !view.has(ViewKey::Next) => format!("in reverse {base}"),
        (None, true) if base == "ascending order" => "in descending order".to_owned(),
        (None, true) if base == "no particular order" => format!("in {base}"),
        (None, true) => "in reverse order".to_owned(),
        (None, false) if base == "in-order" => base.to_owned(),
        (None, false) => format!("in {base}"),
    }
}

/// The order of a view without links.
fn stored_order(plan: &Plan) -> &'static str {
    let openings = &plan.openings.all;
    let is_among = |names: &[&str]| {
        openings.iter().filter_map(|it| it.level.ty.as_deref()).any(|ty| is_one_of(ty, names))
    };
    let mut stages = plan.model.collections().flat_map(|it| &it.stages);
    if is_among(&["HashMap", "HashSet", "BinaryHeap"]) {
        "no particular order"
    } else if stages.any(|stage| matches!(stage, Stage::Reverse(_))) {
        "the order that the marks on its fields give"
    } else if openings.iter().any(|it| it.spelled().is_none()) {
        "the order in which its fields yield them"
    } else if is_among(&["BTreeSet"]) && openings.len() == 1 && plan.model.parts().count() == 1 {
        "ascending order"
    } else {
        "stored order"
    }
}

fn describe(function: &Function, otherwise: &str) -> String {
    match function {
        Function::Path(path) => code_span(path),
        Function::Closure(_) => otherwise.to_owned(),
    }
}
