//! The source of a view with `edges`.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;
use syn::ext::IdentExt;

use super::Source;
use super::access::place;
use super::call::{Closure, Kind};
use crate::aggregate::attr::{Mode, Order, View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::Access;
use crate::common::context::Context;
use crate::common::spelling;
use crate::common::tokens::relocate;

/// The collection that holds a graph's nodes.
pub struct Arena {
    source: Source,
    pub id: TokenStream,
    pub node: TokenStream,
    /// The id's type, if the collection is spelled as a map.
    pub key: Option<TokenStream>,
}

impl Arena {
    pub fn of(model: &Model, view: &View) -> Option<Self> {
        let (cx, collection) = (&model.cx, model.only_collection().filter(|_| view.is_graph())?);
        let (field, level) = (&collection.field, collection.levels().next()?);
        let target = spelling::behind_pointers(&field.ty);
        let (mut ty, mut place) = (quote!(#target), place(model, field));
        for access in &level.access {
            place = quote!(*#place);
            if matches!(access, Access::Deref(_)) {
                let deref = cx.name("Deref");
                ty = quote!(<#ty as #deref>::Target);
            }
        }
        let key = collection.container().and_then(|it| it.key.as_ref()).map(|key| quote!(#key));
        let (id, node) = match &level.container {
            Some(container) => {
                let element = &container.element;
                (key.clone().unwrap_or_else(|| cx.name("usize")), quote!(#element))
            }
            None => {
                let arena = cx.name("Arena");
                let part = |name| relocate(quote!(<#ty as #arena>::#name), field.span);
                (part(quote!(Id)), part(quote!(Node)))
            }
        };
        let source = Source { ty: Mode::Shared.of(cx, ty), expr: quote!(&#place) };
        Some(Self { source, id, node, key })
    }
}

pub fn graph(model: &Model, view: &View) -> Option<Source> {
    let cx = &model.cx;
    let Source { ty: arena_ty, expr: arena } = Arena::of(model, view)?.source;
    let (edges, borrow) =
        (Closure::of_view(model, view, Kind::Edges)?, Mode::Shared.of(cx, &cx.owner));
    let Source { ty: edges_ty, expr: edges } = edges.call(cx, &borrow, Mode::Shared);
    let Source { ty: prune_ty, expr: prune } = match Closure::of_view(model, view, Kind::Prune) {
        Some(prune) => prune.call(cx, &cx.name("Borrowed"), Mode::Shared),
        None => Source::unit(cx, "KeepAll"),
    };
    let order = cx.name(match view.base_order() {
        Order::Level => "BreadthFirst",
        Order::Post => "Postorder",
        _ => "Preorder",
    });
    let depth = if view.has(ViewKey::WithDepth) { cx.name("usize") } else { quote!(()) };
    let ([graph, marker], start) = (cx.names(["Graph", "PhantomData"]), start_id(cx, view));
    let walk = Source {
        ty: quote!(#graph<#arena_ty, #edges_ty, #prune_ty, #order, #depth>),
        expr: quote! {
            #graph { arena: #arena, start: #start, edges: #edges, prune: #prune, order: #marker }
        },
    };
    let side = || Source::unit(cx, if view.takes_ids() { "Key" } else { "Value" });
    Some(if view.takes_side() { walk.map(cx, side().beside(cx, view.labels())) } else { walk })
}

/// The name of a graph view's first parameter.
pub fn start_id(cx: &Context, view: &View) -> Ident {
    let is_taken = view.args.iter().any(|arg| arg.name.unraw() == "start");
    cx.variable(if is_taken { "start_id" } else { "start" })
}
