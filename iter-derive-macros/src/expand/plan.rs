//! Everything that is decided about one view in one mode.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Lifetime};

use super::context::Context;
use super::parts::{Purpose, slice_element};
use super::source::Source;
use super::view::keeps_count;
use crate::attr::value::{Mode, Order};
use crate::attr::view::View;
use crate::model::Part;
use crate::model::stages::Stage;
use crate::names;
use crate::spelling::Kind;

pub struct Plan<'c> {
    pub cx: &'c Context<'c>,
    pub view: &'c View,
    pub mode: Mode,
    pub name: Ident,
    pub lifetime: Vec<&'c Lifetime>,
    pub source: Source,
    /// The definition of the short name that `source` goes by.
    pub source_alias: Option<TokenStream>,
    /// What the bound that makes the mode conditional is about.
    subject: TokenStream,
    /// std's iterator, if the mode is sure to exist. It then needs no bounds, and is covariant.
    pub direct: Option<TokenStream>,
    /// The item type, if the spelling tells it.
    pub item: Option<TokenStream>,
    /// Whether `item` may stand in a public impl.
    pub item_is_public: bool,
    mode_bounds: Vec<TokenStream>,
}

pub struct Header {
    pub params: TokenStream,
    pub where_clause: TokenStream,
    /// The item type. A private type may stand in a bound though not in an associated type, so this
    /// is a parameter unless the type is known to be public.
    pub item: TokenStream,
}

impl<'c> Plan<'c> {
    pub fn new(cx: &'c Context<'c>, view: &'c View, mode: Mode) -> Option<Self> {
        let source = cx.view(view, mode, Purpose::Sequence)?;
        let bare = cx.bare_item(view, mode);
        let item = bare.ty().map(|ty| cx.whole_item(view, ty, &quote!(::core::primitive::usize)));
        let has_own_key = view.is_graph() && cx.arena().is_some_and(|arena| arena.key.is_some());
        let item_is_public = item.is_some()
            && (cx.is_private(view)
                || cx.has_resolvable_type
                || bare.is_surely_public(cx) && !has_own_key);
        let direct = direct(cx, view, mode).filter(|_| item_is_public || mode != Mode::Owned);
        let (name, lifetime) = (
            names::iterator(&cx.model.ident, view.name.as_ref(), mode),
            cx.view_lifetime(view, mode),
        );
        let (source, source_alias) = cx.abbreviate(source, &name, &lifetime);
        let (source, subject) = if direct.is_some() {
            (source.clone(), source.ty)
        } else {
            cx.conditional(source, mode)
        };
        Some(Self {
            cx,
            view,
            mode,
            name,
            lifetime,
            source_alias,
            direct,
            item_is_public,
            subject,
            item,
            source,
            mode_bounds: cx.mode_bounds(mode),
        })
    }

    /// The iterator struct with its parameters.
    pub fn ty(&self) -> TokenStream {
        let (name, arguments) = (&self.name, self.cx.arguments(&self.lifetime));
        quote!(#name #arguments)
    }

    /// The type of the iterator inside the struct.
    pub fn inner(&self) -> TokenStream {
        let source = &self.source.ty;
        self.direct
            .clone()
            .unwrap_or_else(|| quote!(<#source as ::core::iter::IntoIterator>::IntoIter))
    }

    /// The item type as impls name it.
    pub fn public_item(&self) -> Option<&TokenStream> {
        self.item.as_ref().filter(|_| self.item_is_public)
    }

    /// The `where` clause under which the mode exists, with `constraints` on its `IntoIterator`.
    pub fn where_clause(&self, constraints: &[TokenStream]) -> TokenStream {
        self.cx.where_clause(&self.bounds(constraints))
    }

    /// The `where` clause under which the mode exists and `bound` holds.
    pub fn where_clause_with(&self, bound: TokenStream) -> TokenStream {
        self.cx.where_clause(&[self.bounds(&[]), vec![bound]].concat())
    }

    /// The `where` clause of a method, whose impl has the type's own already.
    pub fn method_where(&self) -> Option<TokenStream> {
        let bounds = self.bounds(&[]);
        (!bounds.is_empty()).then(|| quote!(where #(#bounds,)*))
    }

    fn bounds(&self, constraints: &[TokenStream]) -> Vec<TokenStream> {
        let mut bounds = self.mode_bounds.clone();
        if self.direct.is_none() || !constraints.is_empty() {
            let subject = &self.subject;
            let constraints = (!constraints.is_empty()).then(|| quote!(<#(#constraints),*>));
            bounds.push(quote!(#subject: ::core::iter::IntoIterator #constraints));
        }
        bounds
    }

    /// The parameters and the `where` clause of an impl that holds if the struct is an iterator,
    /// and the inner one has `ability`.
    pub fn header(&self, ability: Option<&TokenStream>) -> Header {
        let param = self.cx.param("Item");
        let is_hidden = self.public_item().is_none();
        let item = self.public_item().cloned().unwrap_or_else(|| quote!(#param));
        let inner = self.cx.param("Inner");
        let mut types = if is_hidden { vec![&param] } else { Vec::new() };
        let bounds = match (&self.direct, ability) {
            (Some(iter), _) if is_hidden => {
                vec![quote!(#iter: ::core::iter::Iterator<Item = #item>)]
            }
            (Some(_), _) => self.bounds(&[]),
            (None, None) => self.bounds(&[quote!(Item = #item)]),
            // With `IntoIter: Ability`, rustc loses the bound if a field's type is normalized.
            (None, Some(ability)) => {
                types.push(&inner);
                let mut bounds = self.bounds(&[quote!(Item = #item), quote!(IntoIter = #inner)]);
                bounds.push(quote!(#inner: ::core::iter::Iterator<Item = #item> + #ability));
                bounds
            }
        };
        let (params, where_clause) =
            (self.cx.params(&self.lifetime, &types), self.cx.where_clause(&bounds));
        Header { params, where_clause, item }
    }

    /// The header of an impl that has no bounds of its own.
    pub fn plain_header(&self) -> Header {
        let item = self.item.clone().unwrap_or_default();
        Header {
            params: self.cx.params(&self.lifetime, &[]),
            where_clause: self.where_clause(&[]),
            item,
        }
    }

    /// An impl that names the item. If a parameter hides a spelled item, a second impl shows it to
    /// rustdoc, which does not mind privacy. `write` is told whether it writes that one.
    pub fn with_item(&self, write: impl Fn(&Header, bool) -> TokenStream) -> TokenStream {
        let compiled = write(&self.header(None), false);
        if self.item_is_public || self.item.is_none() {
            return compiled;
        }
        let shown = write(&self.plain_header(), true);
        quote!(#[cfg(not(doc))] #compiled #[cfg(doc)] #shown)
    }

    /// False for a walk, which has nothing better than std's defaults but `fold`.
    pub fn has_shortcuts(&self) -> bool {
        let model = self.cx.model;
        self.view.sort_by_key.is_some()
            || !(model.is_node() || model.is_link() || self.view.is_graph())
    }

    /// Whether a method can have a bound on `Self::Item`, as `fold` does. rustc rejects it when the
    /// item is a parameter and the source has an associated type that can be resolved.
    pub fn can_bound_item(&self) -> bool {
        self.item_is_public || !self.cx.has_resolvable_type
    }

    /// False if the iterator is surely not double-ended, so that no dead impl is written.
    pub fn may_have_back(&self) -> bool {
        self.view.sort_by_key.is_some()
            || !(self.view.is_graph() || self.view.base_order() == Order::Level)
    }

    /// False if the iterator is surely not exact-size.
    pub fn may_be_exact(&self) -> bool {
        let (model, view) = (self.cx.model, self.view);
        let is_exact = model.variants.iter().all(|variant| {
            variant.parts.iter().all(|part| match part {
                Part::Item { .. } => true,
                Part::Root(_) => variant.len.is_some(),
                Part::Items(collection) => !collection.stages[1..]
                    .iter()
                    .any(|stage| matches!(stage, Stage::Open(_) | Stage::Filter(_))),
            })
        });
        view.sort_by_key.is_some()
            || is_exact && keeps_count(view) && !model.is_node() && !view.is_graph()
    }
}

fn direct(cx: &Context, view: &View, mode: Mode) -> Option<TokenStream> {
    let collection = cx.model.only_collection()?;
    let [Stage::Open(level)] = &collection.stages[..] else { return None };
    if view.filter.is_some() || view.sort_by_key.is_some() || view.is_graph() {
        return None;
    }
    let (borrow, ty) = (&cx.borrow, &collection.field.ty);
    let iter = match (mode, slice_element(level, mode)) {
        (Mode::Shared, Some(element)) => quote!(::core::slice::Iter<#borrow, #element>),
        (Mode::Mutable, Some(element)) => quote!(::core::slice::IterMut<#borrow, #element>),
        (Mode::Owned, _)
            if level.access.is_empty() && matches!(level.kind(), Some(Kind::Vec | Kind::Array)) =>
        {
            quote!(<#ty as ::core::iter::IntoIterator>::IntoIter)
        }
        _ => return None,
    };
    Some(if view.is_reversed() { quote!(::core::iter::Rev<#iter>) } else { iter })
}
