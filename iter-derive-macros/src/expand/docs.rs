//! Doc comments that say what a view yields, and in what order.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::plan::Plan;
use crate::attr::value::{Function, Mode, Order};
use crate::errors::list;
use crate::names;
use crate::tokens::display;

pub fn doc(paragraphs: &[String]) -> TokenStream {
    let text = paragraphs.join("\n\n");
    let lines =
        text.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

impl Plan<'_> {
    pub fn method_doc(&self) -> TokenStream {
        let mut paragraphs = vec![format!("Returns an iterator that yields {}.", self.yields())];
        if self.view.is_graph() {
            paragraphs.push("# Panics".to_owned());
            paragraphs.push("If the start or an edge is an id that no node has.".to_owned());
        }
        doc(&paragraphs)
    }

    pub fn struct_doc(&self) -> TokenStream {
        let owner = self.cx.model.ident.unraw();
        let method = names::method(self.view.name.as_ref(), self.mode);
        let path = format!("`{owner}::{}`", method.unraw());
        // A link to a keyword is broken, and one to a less visible type draws a warning.
        let can_link =
            self.view.vis.is_none() && method == method.unraw() && owner == self.cx.model.ident;
        let origin = match (self.mode, &self.view.name) {
            (Mode::Owned, None) => format!("`IntoIterator` for `{owner}`"),
            _ if can_link => format!("[{path}]"),
            _ => path,
        };
        doc(&[
            format!("An iterator that yields {}.", self.yields()),
            format!("Created by {origin}."),
        ])
    }

    /// As in "`&Book` for each item of the `Library`, in reverse order".
    fn yields(&self) -> String {
        let Self { cx, view, .. } = self;
        let (model, owner) = (cx.model, cx.model.ident.unraw());
        let has = |key| view.keys.has(key);

        let what = match cx.bare_item(view, self.mode).short_ty() {
            Some(item) => format!("`{}`", display(cx.whole_item(view, item, &quote!(usize)))),
            None => {
                let handle = match self.mode {
                    _ if model.has("cloned") => "a clone",
                    _ if view.is_graph() => "the id and a reference",
                    Mode::Shared => "a reference",
                    Mode::Mutable => "a mutable reference",
                    Mode::Owned => "the value",
                };
                format!("{}{handle}", if has("with_depth") { "the depth and " } else { "" })
            }
        };
        let each = match (has("nodes"), has("leaves")) {
            _ if view.is_graph() => "node that can be reached from the start",
            (true, true) => "leaf",
            (true, false) => "node",
            (false, true) => "item in the leaves",
            (false, false) => "item",
        };
        let mut text = format!("{what} for each {each} of the `{owner}`, {}", self.order());
        if has("with_depth") {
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
            text +=
                &format!(", given {}", list(view.args.iter().map(|arg| arg.name.unraw()), "and"));
        }
        text
    }

    fn order(&self) -> String {
        let (model, view) = (self.cx.model, self.view);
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
}

fn describe(function: &Function, otherwise: &str) -> String {
    match function {
        Function::Path(path) => format!("`{}`", display(path)),
        Function::Closure(_) => otherwise.to_owned(),
    }
}
