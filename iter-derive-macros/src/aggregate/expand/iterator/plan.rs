//! Everything that is decided about one view in one mode.

use proc_macro2::TokenStream;
use quote::quote;

use super::wrapper::Wrapper;
use crate::aggregate::attr::{Mode, Order, Setting, View, ViewKey};
use crate::aggregate::expand::source::access::{handle, mode_bounds};

use crate::aggregate::expand::source::item::{Item, spelled_id};
use crate::aggregate::expand::source::parts::slice_element;
use crate::aggregate::expand::source::view::{source, whole_item};
use crate::aggregate::expand::source::{Purpose, Source};
use crate::aggregate::model::stages::{Collection, Stage};
use crate::aggregate::model::{Model, Part};
use crate::aggregate::names;
use crate::common::context::Context;
use crate::common::spelling::Kind;
use crate::common::types::is_surely_public;

pub struct Plan<'m> {
    pub cx: &'m Context,
    pub model: &'m Model,
    pub view: &'m View,
    pub mode: Mode,
    pub wrapper: Wrapper<'m>,
    pub source: Source,
    /// The definition of the short name that `source` goes by.
    pub source_alias: Option<TokenStream>,
    /// std's iterator, if the mode is sure to exist. It then needs no bounds, and is covariant.
    pub direct: Option<TokenStream>,
    /// Whether the source is a plain `&` to a concrete field, which needs no stand-in. Its one bound
    /// stays, so that a field which cannot be iterated gives one error.
    pub is_plain: bool,
    /// The item type, if the spelling tells it.
    item: Option<TokenStream>,
    /// Whether `item` may stand in a public impl.
    item_is_public: bool,
}

pub struct Header {
    pub params: TokenStream,
    pub where_clause: TokenStream,
    /// The item type. A private type may stand in a bound though not in an associated type, so this
    /// rests on a parameter unless the type is known to be public.
    pub item: TokenStream,
}

impl<'m> Plan<'m> {
    pub fn new(model: &'m Model, view: &'m View, mode: Mode) -> Option<Self> {
        let cx = &model.cx;
        let mut source = source(model, view, mode, Purpose::Sequence)?;
        let bare = Item::yielded(model, view, mode);
        let item = bare.ty().and_then(|ty| whole_item(model, view, ty, &cx.name("usize")));
        let id = spelled_id(model, view).filter(|_| view.has_id() || view.has(ViewKey::WithId));
        let has_own_key = id.is_some_and(|id| !is_surely_public(&id, &cx.generics));
        let item_is_public =
            item.is_some() && (model.is_private(view) || bare.is_surely_public(cx) && !has_own_key);
        let direct = direct(model, view, mode).filter(|_| item_is_public || mode != Mode::Owned);

        let name = names::iterator(&cx.ident, view, mode);
        let wrapper = Wrapper::new(model, view, mode, name, &source);
        let source_alias = direct.is_none().then(|| abbreviate(&wrapper, &mut source)).flatten();
        let is_whole = |it: &Collection| {
            handle(model, &it.field, mode).ty.to_string() == source.ty.to_string()
        };
        let is_concrete = cx.generics.params.is_empty() && !model.has(Setting::Transparent);
        let is_plain =
            mode == Mode::Shared && is_concrete && model.only_collection().is_some_and(is_whole);
        Some(Self {
            cx,
            model,
            view,
            mode,
            wrapper,
            source,
            source_alias,
            direct,
            is_plain,
            item,
            item_is_public,
        })
    }

    pub fn is_transparent(&self) -> bool {
        self.view.name.is_none() && self.model.has(Setting::Transparent)
    }

    /// The type of the iterator inside the struct.
    pub fn inner(&self) -> TokenStream {
        let (source, path) = (&self.source.ty, |name| self.cx.imports.path(name));
        match &self.direct {
            Some(iter) => iter.clone(),
            None if self.is_plain => quote!(<#source as ::core::iter::IntoIterator>::IntoIter),
            None => [path("IterOf"), quote!(<#source>)].into_iter().collect(),
        }
    }

    /// The item type as impls name it.
    pub fn public_item(&self) -> Option<&TokenStream> {
        self.item.as_ref().filter(|_| self.item_is_public)
    }

    /// The `where` clause under which the mode exists and `more` holds.
    pub fn where_clause(&self, more: &[TokenStream]) -> TokenStream {
        self.cx.where_clause(&[&self.bounds(), more].concat())
    }

    /// The bounds under which the mode exists.
    pub fn bounds(&self) -> Vec<TokenStream> {
        let into = if self.model.has(Setting::Cloned) { "ClonedItems" } else { "IntoIterator" };
        let (source, mut bounds) = (&self.source.ty, mode_bounds(self.model, self.mode));
        bounds.extend(self.direct.is_none().then(|| match self.cx.name(into) {
            into if self.is_plain => quote!(#source: #into),
            into => self.wrapper.condition(source, &into),
        }));
        bounds
    }

    /// The header of an impl that holds if the struct is an iterator, and the inner one has
    /// `ability`.
    pub fn header(&self, ability: Option<&TokenStream>) -> Header {
        let (cx, known) = (self.cx, self.public_item());
        let (param, bounds, item) = match &self.direct {
            Some(_) if known.is_some() => return self.plain_header(),
            Some(iter) => {
                let (item, iterator) = (cx.param("Item"), cx.name("Iterator"));
                (Some(item.clone()), vec![quote!(#iter: #iterator<Item = #item>)], quote!(#item))
            }
            None if self.is_plain => {
                let (source, into, param) =
                    (&self.source.ty, cx.name("IntoIterator"), cx.param("Item"));
                let (item, ability) = (known.map_or(quote!(#param), Clone::clone), ability.iter());
                let bound = quote!(#source: #into<Item = #item #(, IntoIter: #ability)*>);
                (known.is_none().then_some(param), vec![bound], item)
            }
            None => {
                let item = known.map(|item| quote!(Item = #item));
                let wanted: Vec<_> =
                    item.into_iter().chain(ability.map(|it| quote!(IntoIter: #it))).collect();
                let (into, wanted) =
                    (cx.name("IntoIterator"), (!wanted.is_empty()).then(|| quote!(<#(#wanted),*>)));
                let (source, bounds) =
                    self.wrapper.stand_in(&self.source.ty, &quote!(#into #wanted));
                let item = known.cloned().unwrap_or_else(|| quote!(#source::Item));
                (Some(source), [&mode_bounds(self.model, self.mode)[..], &bounds].concat(), item)
            }
        };
        let params = cx.params(&self.wrapper.lifetime, param.as_ref().as_slice());
        Header { params, where_clause: cx.where_clause(&bounds), item }
    }

    /// The header of an impl that has no bounds of its own.
    pub fn plain_header(&self) -> Header {
        Header {
            params: self.cx.params(&self.wrapper.lifetime, &[]),
            where_clause: self.where_clause(&[]),
            item: self.item.clone().unwrap_or_default(),
        }
    }

    /// An impl that names the item. If a parameter hides a spelled item, a second impl shows it to
    /// rustdoc, which does not mind privacy. `write` is told whether it writes that one.
    pub fn with_item(&self, write: &dyn Fn(&Header, bool) -> TokenStream) -> TokenStream {
        let compiled = write(&self.header(None), false);
        if self.item_is_public || self.item.is_none() {
            return compiled;
        }
        let shown = write(&self.plain_header(), true);
        quote!(#[cfg(not(doc))] #compiled #[cfg(doc)] #shown)
    }

    /// False for a walk, which has nothing better than std's defaults but `fold`.
    pub fn has_shortcuts(&self) -> bool {
        self.view.has(ViewKey::SortByKey)
            || !(self.model.is_node()
                || self.model.is_link()
                || self.view.follows_ids() && self.mode == Mode::Shared)
    }

    /// Whether a method can have a bound on `Self::Item`, as `fold` does. rustc rejects it when the
    /// item rests on a parameter and a field has an associated type that resolves, which any
    /// supertrait may bring about.
    pub fn can_bound_item(&self) -> bool {
        self.item_is_public || !self.model.has_associated_type
    }

    /// False if the iterator is surely not double-ended, so that no dead impl is written.
    pub fn may_have_back(&self) -> bool {
        self.view.has(ViewKey::SortByKey)
            || !(self.view.has(ViewKey::Edges) || self.view.base_order() == Order::Level)
    }

    /// False if the iterator is surely not exact-size.
    pub fn may_be_exact(&self) -> bool {
        let Self { model, view, .. } = self;
        let is_exact = model.variants.iter().all(|variant| {
            variant.own_len().is_some()
                || !model.is_node()
                    && !view.follows_ids()
                    && variant.parts.iter().all(|part| match part {
                        Part::Item { .. } => true,
                        Part::Root(_) => variant.len.is_some(),
                        Part::Items(collection) => !collection.stages[1..]
                            .iter()
                            .any(|stage| matches!(stage, Stage::Open(_) | Stage::Filter(_))),
                    })
        });
        !view.sifts() && (view.has(ViewKey::SortByKey) || is_exact && view.keeps_count())
    }
}

/// Gives a nested source a name, since every impl of its iterator repeats it. Returns the alias.
fn abbreviate(wrapper: &Wrapper, source: &mut Source) -> Option<TokenStream> {
    let cx = &wrapper.model.cx;
    let ty = cx.imports.qualify(source.ty.clone());
    if !cx.imports.occur_in(&ty) || !wrapper.is_used_up_by(&ty) {
        return None;
    }
    let (alias, arguments) =
        (names::hidden(&wrapper.name, "Source"), cx.arguments(&wrapper.lifetime));
    let (params, where_clause) = (cx.params(&wrapper.lifetime, &[]), cx.where_clause(&[]));
    source.ty = quote!(#alias #arguments);
    Some(quote!(type #alias #params #where_clause = #ty;))
}

fn direct(model: &Model, view: &View, mode: Mode) -> Option<TokenStream> {
    let collection = model.only_collection()?;
    let [Stage::Open(level)] = &collection.stages[..] else { return None };
    if !model.is_bare(view) || model.variants.iter().any(|variant| variant.len.is_some()) {
        return None;
    }
    let (borrow, ty) = (&model.cx.borrow, &collection.field.ty);
    let iter = match (mode, slice_element(level, mode)) {
        (Mode::Shared, Some(element)) => quote!(::core::slice::Iter<#borrow, #element>),
        (Mode::Mutable, Some(element)) => quote!(::core::slice::IterMut<#borrow, #element>),
        (Mode::Owned, _)
            if level.access.is_empty() && matches!(level.kind(), Some(Kind::Vec | Kind::Array)) =>
        {
            let into_iterator = model.cx.name("IntoIterator");
            quote!(<#ty as #into_iterator>::IntoIter)
        }
        _ => return None,
    };
    Some(if view.is_reversed() { quote!(::core::iter::Rev<#iter>) } else { iter })
}
