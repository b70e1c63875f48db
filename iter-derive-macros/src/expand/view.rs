//! The source of a whole view, and what is known about its iterator.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Type, parse_quote};

use super::closures::{Closure, Kind};
use super::context::Context;
use super::item::{Held, Item};
use super::parts::Purpose;
use super::source::Source;
use crate::attr::value::{Mode, Order};
use crate::attr::view::View;
use crate::model::stages::Collection;
use crate::model::{Part, Variant};
use crate::tokens::relocate;
use crate::types::is_param;

impl Context<'_> {
    /// The source of a view, or `None` if the view surely lacks this mode.
    pub fn view(&self, view: &View, mode: Mode, purpose: Purpose) -> Option<Source> {
        if !view.has_mode(mode) || self.model.lacks(mode).is_some() {
            return None;
        }
        let mut source = self.unfiltered(view, mode, purpose)?;
        let mut how = self.lending(mode, &self.bare_item(view, mode).held);
        if view.keys.has("with_depth") {
            let bare = self.path("Bare");
            how = quote!(#bare<#how>);
        }
        if let Some(filter) = Closure::of_view(self, view, Kind::Filter) {
            source = self.wrap("Filter", [source, filter.call(self, how.clone())]);
        }
        if let Some(key) = Closure::of_view(self, view, Kind::SortKey) {
            source = self.wrap("Sorted", [source, key.call(self, how)]);
            if view.is_reversed() {
                source = self.wrap("Reverse", [source]);
            }
        }
        Some(match self.iterated_param().filter(|_| mode != Mode::Owned) {
            Some(param) => {
                let (path, Source { ty, expr }) = (self.path("Given"), source);
                Source { ty: quote!(#path<#param, #ty>), expr: quote!(#path::new(#expr)) }
            }
            None => source,
        })
    }

    /// A type parameter that is itself iterated as a collection.
    fn iterated_param(&self) -> Option<&Type> {
        let mut types = self
            .model
            .collections()
            .flat_map(Collection::levels)
            .filter_map(|level| level.ty.as_deref());
        types.find(|ty| is_param(ty, &self.model.generics))
    }

    fn unfiltered(&self, view: &View, mode: Mode, purpose: Purpose) -> Option<Source> {
        if view.is_graph() {
            return self.graph(view);
        }
        if self.model.is_node() {
            let has_items = view.keys.has("nodes") || self.model.parts().next().is_some();
            return has_items.then(|| self.walk(self.start(mode), view, mode));
        }
        // A tree runs backwards faster than its back end does, so there each part is turned round.
        let has_roots = self.model.has_roots();
        let source = self.over_variants(mode, |variant| {
            self.variant(variant, view, mode, purpose, has_roots && runs_backwards(view))
        })?;
        Some(if runs_backwards(view) && !has_roots {
            self.wrap("Reverse", [source])
        } else {
            source
        })
    }

    /// The links that lead to `self`, for a node.
    pub fn start(&self, mode: Mode) -> Source {
        let (borrow, owner) = (&self.borrow, &self.owner);
        if self.model.has("cloned") {
            let path = self.path("CellStart");
            return Source { ty: quote!(#path<#borrow, #owner>), expr: quote!(#path(self)) };
        }
        let this = Source { ty: self.in_mode(owner, mode), expr: quote!(self) };
        self.follow(this, mode)
    }

    /// The items of one variant.
    pub fn variant(
        &self,
        variant: &Variant,
        view: &View,
        mode: Mode,
        purpose: Purpose,
        backwards: bool,
    ) -> Option<Source> {
        let join = |mut sources: Vec<Source>| {
            if backwards {
                sources.reverse();
            }
            if purpose == Purpose::Parallel { self.chain(sources) } else { self.concat(sources) }
        };
        let len =
            variant.len.as_ref().filter(|_| purpose == Purpose::Sequence && keeps_count(view));
        let mut sources = Vec::new();
        for run in variant.parts.chunk_by(|a, b| a.is_root() && b.is_root()) {
            let parts = run.iter().map(|part| self.part(part, view, mode, purpose));
            let source = join(parts.collect())?;
            sources.push(match (&run[0], len) {
                (Part::Root(_), Some(len)) => {
                    let (path, Source { ty, expr }, place) =
                        (self.path("Counted"), source, self.place(len));
                    let count = relocate(place, len.span);
                    Source { ty: quote!(#path<#ty>), expr: quote!(#path(#expr, #count)) }
                }
                (Part::Root(_), None) => source,
                _ if backwards => self.wrap("Reverse", [source]),
                _ => source,
            });
        }
        join(sources)
    }

    /// The walk of the tree under `roots`.
    pub fn walk(&self, roots: Source, view: &View, mode: Mode) -> Source {
        let mut open = if view.keys.has("nodes") {
            self.unit("Nodes")
        } else {
            self.wrap("Items", [Source::unit(self.marker(mode))])
        };
        if let Some(prune) = Closure::of_view(self, view, Kind::Prune) {
            open = self.wrap("Pruned", [open, prune.call(self, self.path("Borrowed"))]);
        }
        let order = match view.base_order() {
            Order::Pre | Order::Level => "Preorder",
            Order::Post => "Postorder",
            _ if self.model.has("interleave") => "Alternating",
            _ => "Inorder",
        };
        let mut source = self.wrap("Tree", [roots, open, self.unit(order)]);
        let layers = [
            ("Leaves", view.keys.has("leaves")),
            ("WithDepth", view.keys.has("with_depth")),
            ("Mirrored", runs_backwards(view)),
            (if view.base_order() == Order::Level { "LevelOrder" } else { "DepthFirst" }, true),
            ("Owning", mode == Mode::Owned),
        ];
        for (name, _) in layers.into_iter().filter(|(_, applies)| *applies) {
            source = self.wrap(name, [source]);
        }
        source
    }

    /// The type of the nodes that a tree view walks.
    pub fn node_type(&self) -> TokenStream {
        match self.model.roots().next().filter(|_| !self.model.is_node()) {
            Some(root) => {
                let (private, ty) = (&self.private, &root.ty);
                relocate(quote!(#private::NodeOf<#ty>), root.span)
            }
            None => self.owner.clone(),
        }
    }

    /// What a view yields, apart from its depth and a graph's id.
    pub fn bare_item(&self, view: &View, mode: Mode) -> Item {
        let held = Held::new(self, mode);
        if view.is_graph() {
            let container = self.model.only_collection().and_then(Collection::container);
            return Item {
                element: container.map(|container| container.element.clone()),
                ..Item::unknown(held)
            };
        }
        if view.keys.has("nodes") {
            let owner = &self.owner;
            return Item {
                element: self.model.is_node().then(|| parse_quote!(#owner)),
                ..Item::unknown(held)
            };
        }
        self.telling_part().map_or(Item::unknown(held), |part| Item::of_part(self, part, mode))
    }

    /// Adds a graph's id and the depth to the type of a bare item.
    pub fn whole_item(
        &self,
        view: &View,
        mut item: TokenStream,
        usize: &TokenStream,
    ) -> TokenStream {
        if let Some(arena) = self.arena().filter(|_| view.is_graph()) {
            let id = arena.key.unwrap_or_else(|| usize.clone());
            item = quote!((#id, #item));
        }
        if view.keys.has("with_depth") { quote!((#usize, #item)) } else { item }
    }
}

/// Whether the fields themselves are read backwards. A sorted view is reversed afterwards instead.
pub fn runs_backwards(view: &View) -> bool {
    view.is_reversed() && view.sort_by_key.is_none()
}

/// Whether a view yields every item under a `root`, so that `len` counts them.
pub fn keeps_count(view: &View) -> bool {
    view.keys.among(&["filter", "prune", "leaves", "nodes"]).next().is_none()
}
