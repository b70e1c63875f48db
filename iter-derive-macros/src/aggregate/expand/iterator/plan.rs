//! Everything that is decided about one view in one mode.

use proc_macro2::TokenStream;
use quote::quote;

use super::wrapper::Wrapper;
use crate::aggregate::attr::{Mode, Order, Setting, View, ViewKey};
use crate::aggregate::expand::source::access::mode_bounds;
use crate::aggregate::expand::source::by_hand::{Filter, collection_iterator, is_copied};
use crate::aggregate::expand::source::holdings::Holdings;
use crate::aggregate::expand::source::item::{Item, lends_nodes, spelled_id};
use crate::aggregate::expand::source::opening::Openings;
use crate::aggregate::expand::source::view::{source, whole_item};
use crate::aggregate::expand::source::{Purpose, Source};
use crate::aggregate::model::stages::Stage;
use crate::aggregate::model::{Model, Part, Variant};
use crate::aggregate::names;
use crate::aggregate::types::{is_surely_public, with_lifetime};
use crate::common::context::Context;
use crate::common::traits::Trait;

/// What the struct holds, and under which bound it exists.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// The collection's own iterator, with no bound.
    ByHand,
    /// The iterator of a source that the spelling shows to have one, with no bound.
    Sure,
    /// The iterator of any source, if the compiler finds that it has one.
    Conditional,
}

pub struct Plan<'m> {
    pub cx: &'m Context,
    pub model: &'m Model,
    pub view: &'m View,
    pub mode: Mode,
    pub form: Form,
    pub wrapper: Wrapper<'m>,
    /// In the form `ByHand`, it is the iterator itself.
    pub source: Source,
    /// The definition of the short name that `source` goes by.
    pub source_alias: Option<TokenStream>,
    /// Only in the form `ByHand`.
    pub filter: Option<&'m Filter<'m>>,
    pub openings: Openings,
    pub holdings: Holdings<'m>,
    /// The item type, if the spelling tells it.
    pub item: Option<TokenStream>,
    /// Whether `item` may stand in an associated type of a public impl.
    item_is_public: bool,
}

/// What an impl for the struct, or for the type's `IntoIterator`, has around its name.
pub struct Header {
    pub params: TokenStream,
    pub where_clause: TokenStream,
    pub item: TokenStream,
}

impl<'m> Plan<'m> {
    pub fn new(
        model: &'m Model,
        view: &'m View,
        mode: Mode,
        filter: Option<&'m Filter>,
    ) -> Option<Self> {
        let cx = &model.cx;
        let openings = Openings::new(model, view, mode);
        let holdings = Holdings::new(model, view, mode, &openings);
        let is_by_hand =
            (filter.is_some() || view.functions.is_empty()) && model.lacks(mode).is_none();
        let (form, mut source) =
            match is_by_hand.then(|| collection_iterator(model, view, mode)).flatten() {
                Some(iter) => (Form::ByHand, iter),
                None => {
                    let source = source(model, view, mode, Purpose::Sequence)?;
                    if openings.are_sure(model, view, mode) && holdings.can_be_bounded() {
                        (Form::Sure, source)
                    } else {
                        (Form::Conditional, source)
                    }
                }
            };

        let bare = Item::yielded(model, view, mode);
        let item = bare.ty().and_then(|ty| whole_item(model, view, ty));
        let id = spelled_id(model, view).filter(|_| view.has_id() || view.has(ViewKey::WithId));
        let is_public =
            bare.is_surely_public(cx) && id.is_none_or(|id| is_surely_public(&id, &cx.generics));
        let item_is_public = item.is_some() && (model.is_private(view) || is_public);

        let args = filter.iter().flat_map(|filter| &filter.args).map(|arg| {
            let name = &arg.name;
            let ty = with_lifetime(&arg.ty, &cx.borrow);
            let value = if is_copied(arg) {
                Source { ty: quote!(#ty), expr: quote!(#name) }
            } else {
                let [option, some] = cx.names(["Option", "Some"]);
                Source { ty: quote!(#option<#ty>), expr: quote!(#some(#name)) }
            };
            (names::field_of_arg(name), value)
        });
        let name = names::iterator(&cx.ident, view, mode);
        let wrapper = Wrapper::new(model, view, mode, name, &source, args.collect());
        let source_alias =
            (form != Form::ByHand).then(|| abbreviate(&wrapper, &mut source)).flatten();
        Some(Self {
            cx,
            model,
            view,
            mode,
            form,
            wrapper,
            source,
            source_alias,
            filter,
            openings,
            holdings,
            item,
            item_is_public,
        })
    }

    pub fn is_transparent(&self) -> bool {
        self.view.name.is_none() && self.model.has(Setting::Transparent)
    }

    /// Whether the compiler decides if the mode exists, and which traits it has.
    pub fn is_bounded(&self) -> bool {
        self.form == Form::Conditional
    }

    /// The type of the iterator inside the struct.
    pub fn inner(&self) -> TokenStream {
        let source = &self.source.ty;
        match self.form {
            Form::ByHand => source.clone(),
            Form::Sure | Form::Conditional => {
                let iter_of = self.cx.imports.path("IterOf");
                quote!(#iter_of<#source>)
            }
        }
    }

    /// The item type, if impls can name it as it is.
    pub fn public_item(&self) -> Option<&TokenStream> {
        self.item.as_ref().filter(|_| self.item_is_public)
    }

    /// The item type, if the impls have to name it by way of `HasItem`.
    pub fn item_behind_has_item(&self) -> Option<&TokenStream> {
        self.item.as_ref().filter(|_| !self.is_bounded() && !self.item_is_public)
    }

    /// The bound under which the fields can be iterated in this mode.
    pub fn condition(&self) -> Option<TokenStream> {
        // The first two are `IntoIterator` with a message that says what is missing.
        let name = match self.model.has(Setting::Cloned) {
            true => "ClonedItems",
            false if lends_nodes(self.model, self.view, self.mode) => "LendsNodes",
            false => "IntoIterator",
        };
        self.is_bounded().then(|| self.wrapper.condition(&self.source.ty, &self.cx.name(name)))
    }

    /// All bounds under which the mode exists.
    pub fn bounds(&self) -> Vec<TokenStream> {
        mode_bounds(self.model, self.mode).into_iter().chain(self.condition()).collect()
    }

    /// The header of an impl that holds if the struct is an iterator, and the inner one has `optional`.
    ///
    /// A private type may stand in a bound though not in an associated type. So an item that is not
    /// known to be public rests on a parameter, or on `HasItem` where there is no bound.
    pub fn header(&self, optional: Option<&TokenStream>) -> Header {
        let cx = self.cx;
        let known = self.public_item();
        let source = &self.source.ty;
        let (param, bounds, item) = match self.form {
            Form::ByHand | Form::Sure => {
                (None, Vec::new(), known.cloned().unwrap_or_else(|| self.wrapper.hidden_item()))
            }
            Form::Conditional => {
                let item = known.map(|item| quote!(Item = #item));
                let wanted: Vec<_> =
                    item.into_iter().chain(optional.map(|it| quote!(IntoIter: #it))).collect();
                let into = cx.name("IntoIterator");
                let wanted = (!wanted.is_empty()).then(|| quote!(<#(#wanted),*>));
                let (param, bounds) = self.wrapper.stand_in(source, &quote!(#into #wanted));
                let item = known.cloned().unwrap_or_else(|| quote!(#param::Item));
                (Some(param), bounds.to_vec(), item)
            }
        };
        let params = self.wrapper.params(&param);
        Header { params, where_clause: self.where_clause(&bounds), item }
    }

    /// A `where` clause with `bounds`, after what the mode needs besides fields that can be iterated.
    pub fn where_clause(&self, bounds: &[TokenStream]) -> TokenStream {
        self.cx.where_clause(&[&mode_bounds(self.model, self.mode), bounds].concat())
    }

    /// The traits besides `Iterator` and `Debug` that the view's keys leave open. Where the struct has no
    /// bound, it is sure to have them.
    pub fn optional_traits(&self) -> impl Iterator<Item = Trait> {
        let may_be_clone =
            self.mode != Mode::Mutable && (self.is_bounded() || self.holdings.to_clone.is_some());
        let traits = [
            self.may_have_back().then_some(Trait::DoubleEnded),
            self.may_be_exact().then_some(Trait::ExactSize),
            Some(Trait::Fused),
            may_be_clone.then_some(Trait::Clone),
        ];
        traits.into_iter().flatten().filter(|it| !self.view.without.contains(it))
    }

    /// False for a walk, which has nothing better than std's defaults but `fold`.
    pub fn has_shortcuts(&self) -> bool {
        self.view.has(ViewKey::SortByKey)
            || !(self.model.is_node()
                || self.model.is_link()
                || self.view.follows_ids() && !lends_nodes(self.model, self.view, self.mode))
    }

    /// Whether a walk may pass over nodes on its way to the last. `prune` has to see them in order.
    pub fn can_skip_to_last(&self) -> bool {
        !self.view.follows_ids() && self.mode != Mode::Owned && !self.view.has(ViewKey::Prune)
    }

    /// Whether a method can have a bound on `Self::Item`, as `fold` does. rustc rejects it when the
    /// item rests on a parameter and a field has an associated type that resolves, which any
    /// supertrait may bring about. `tests/suite/bounds.rs` has such fields.
    pub fn can_bound_item(&self) -> bool {
        self.item_is_public || !self.is_bounded() || !self.model.has_associated_type
    }

    /// False if the iterator is surely not double-ended. Where it has no bound, true is sure too.
    fn may_have_back(&self) -> bool {
        let view = self.view;
        let lacks_back = view.has(ViewKey::Edges)
            || view.base_order() == Order::Level
            || view.has_position() && !self.may_start_exact();
        view.has(ViewKey::SortByKey) || !lacks_back
    }

    /// The same for an exact size.
    pub fn may_be_exact(&self) -> bool {
        let view = self.view;
        !view.projection_drops_items()
            && (view.has(ViewKey::SortByKey) || self.may_start_exact() && view.keeps_count())
    }

    /// Whether the number of items may be known before the view's filter.
    fn may_start_exact(&self) -> bool {
        let Self { model, view, .. } = self;
        let is_exact = |variant: &Variant, part: &Part| match part {
            Part::Item { .. } => true,
            Part::Root(_) => variant.len.is_some(),
            Part::Items(it) => {
                !it.stages[1..].iter().any(|it| matches!(it, Stage::Iterate(_) | Stage::Filter(_)))
            }
        };
        let is_walk = model.is_node() || view.has_links();
        !view.has(ViewKey::Flatten)
            && model.variants.iter().all(|variant| {
                variant.own_len().is_some()
                    || !is_walk && variant.parts.iter().all(|part| is_exact(variant, part))
            })
    }
}

/// Gives a nested source a name, since its iterator repeats it. Returns the alias.
fn abbreviate(wrapper: &Wrapper, source: &mut Source) -> Option<TokenStream> {
    let cx = &wrapper.model.cx;
    let ty = cx.imports.qualify(source.ty.clone());
    if !cx.imports.occur_in(&ty) || !wrapper.is_used_up_by(&ty) {
        return None;
    }
    let alias = names::hidden(&wrapper.name, "Source");
    let arguments = wrapper.arguments();
    let header = cx.alias_header(&alias, &wrapper.params([]));
    source.ty = quote!(#alias #arguments);
    Some(quote!(#header = #ty;))
}
