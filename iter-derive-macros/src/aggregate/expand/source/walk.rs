//! The source of a walk over linked nodes.

use proc_macro2::TokenStream;
use quote::quote;

use super::Source;
use super::access::handle;
use super::call::{Closure, Kind};
use crate::aggregate::attr::keys::{Setting, ViewKey};
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::order::Order;
use crate::aggregate::attr::view::View;
use crate::aggregate::model::{Field, Model};
use crate::common::tokens::relocate;

/// The nodes behind a link field.
pub fn follow(model: &Model, field: &Field, mode: Mode) -> Source {
    Source::new(&model.cx, "Follow", [handle(model, field, mode), Source::mode(model, mode)])
}

/// The walk that starts at `self`, for a node.
pub fn from_self(model: &Model, view: &View, mode: Mode) -> Source {
    let cx = &model.cx;
    let start = if model.has(Setting::Cloned) {
        let (name, borrow, owner) = (cx.name("CellStart"), &cx.borrow, &cx.owner);
        Source { ty: quote!(#name<#borrow, #owner>), expr: quote!(#name(self)) }
    } else {
        let this = Source { ty: mode.of(cx, &cx.owner), expr: quote!(self) };
        Source::new(cx, "Follow", [this, Source::mode(model, mode)])
    };
    walk(model, start, view, mode)
}

/// The nodes behind a `root` field, as the start of a walk.
pub fn roots(model: &Model, root: &Field, mode: Mode) -> Source {
    let links = follow(model, root, mode);
    if model.has(Setting::Cloned) { links.within(&model.cx, "CellRoots") } else { links }
}

/// The walk of the nodes under a `root` field.
pub fn under(model: &Model, root: &Field, view: &View, mode: Mode) -> Source {
    walk(model, roots(model, root, mode), view, mode)
}

fn walk(model: &Model, mut start: Source, view: &View, mode: Mode) -> Source {
    let cx = &model.cx;
    if view.has(ViewKey::Nodes) {
        start = start.within(cx, "Nodes");
    }
    if let Some(prune) = Closure::of_view(model, view, Kind::Prune) {
        start = Source::new(cx, "Pruned", [start, prune.call(cx, &cx.name("Borrowed"))]);
    }
    let (engine, order) = match view.base_order() {
        Order::Level => ("LevelOrder", "Preorder"),
        Order::Pre => ("DepthFirst", "Preorder"),
        Order::Post => ("DepthFirst", "Postorder"),
        _ if model.has(Setting::Interleave) => ("DepthFirst", "Alternating"),
        _ => ("DepthFirst", "Inorder"),
    };
    let layers = [
        ("Leaves", view.has(ViewKey::Leaves)),
        ("WithDepth", view.has(ViewKey::WithDepth)),
        ("Mirrored", view.runs_backwards()),
    ];
    let layers = layers.into_iter().filter(|(_, applies)| *applies);
    let order = layers.fold(Source::unit(cx, order), |order, (name, _)| order.within(cx, name));
    let walk = Source::new(cx, engine, [start, order]);
    if mode == Mode::Owned { walk.within(cx, "Owning") } else { walk }
}

/// The type of the nodes that a tree view walks.
pub fn node_type(model: &Model) -> TokenStream {
    match model.roots().next().filter(|_| !model.is_node()) {
        Some(Field { ty, span, .. }) => {
            let node_of = model.cx.name("NodeOf");
            relocate(quote!(#node_of<#ty>), *span)
        }
        None => model.cx.owner.clone(),
    }
}
