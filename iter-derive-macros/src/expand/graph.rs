//! The source of a view with `edges`.

use proc_macro2::TokenStream;
use quote::quote;

use super::closures::{Closure, Kind};
use super::context::Context;
use super::source::Source;
use crate::attr::value::{Mode, Order};
use crate::attr::view::View;
use crate::model::stages::Access;
use crate::spelling;
use crate::tokens::relocate;

/// The collection that holds a graph's nodes.
pub struct Arena {
    source: Source,
    pub id: TokenStream,
    pub node: TokenStream,
    /// The id's type, if the collection is spelled as a map.
    pub key: Option<TokenStream>,
}

impl Context<'_> {
    pub fn arena(&self) -> Option<Arena> {
        let collection = self.model.only_collection()?;
        let (field, level) = (&collection.field, collection.levels().next()?);
        let target = spelling::behind_pointers(&field.ty);
        let (mut ty, mut place) = (quote!(#target), self.place(field));
        for access in &level.access {
            place = quote!(*#place);
            if matches!(access, Access::Deref(_)) {
                ty = quote!(<#ty as ::core::ops::Deref>::Target);
            }
        }
        let key = level
            .container
            .as_ref()
            .and_then(|container| container.key.as_ref())
            .map(|key| quote!(#key));
        let (id, node) = match &level.container {
            Some(container) => {
                let element = &container.element;
                (key.clone().unwrap_or_else(|| quote!(::core::primitive::usize)), quote!(#element))
            }
            None => {
                let private = &self.private;
                let arena = |name| relocate(quote!(<#ty as #private::Arena>::#name), field.span);
                (arena(quote!(Id)), arena(quote!(Node)))
            }
        };
        Some(Arena {
            source: Source { ty: self.in_mode(ty, Mode::Shared), expr: quote!(&#place) },
            id,
            node,
            key,
        })
    }

    pub fn graph(&self, view: &View) -> Option<Source> {
        let Arena { source: Source { ty: arena_ty, expr: arena }, .. } = self.arena()?;
        let borrow = self.in_mode(&self.owner, Mode::Shared);
        let Source { ty: edges_ty, expr: edges } =
            Closure::of_view(self, view, Kind::Edges)?.call(self, borrow);
        let Source { ty: prune_ty, expr: prune } = match Closure::of_view(self, view, Kind::Prune) {
            Some(prune) => prune.call(self, self.path("Borrowed")),
            None => self.unit("KeepAll"),
        };
        let order = self.path(match view.base_order() {
            Order::Level => "BreadthFirst",
            Order::Post => "Postorder",
            _ => "Preorder",
        });
        let depth =
            if view.keys.has("with_depth") { quote!(::core::primitive::usize) } else { quote!(()) };
        let (graph, start) = (self.path("Graph"), self.start_id(view));
        Some(Source {
            ty: quote!(#graph<#arena_ty, #edges_ty, #prune_ty, #order, #depth>),
            expr: quote!(#graph {
                arena: #arena,
                start: #start,
                edges: #edges,
                prune: #prune,
                order: ::core::marker::PhantomData,
            }),
        })
    }

    /// The name of a graph view's first parameter.
    pub fn start_id(&self, view: &View) -> syn::Ident {
        self.local(if view.args.iter().any(|arg| arg.name == "start") {
            "start_id"
        } else {
            "start"
        })
    }
}
