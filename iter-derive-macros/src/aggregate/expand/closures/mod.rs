//! The user's closures: each stands once, in an impl that all three modes call.
//!
//! These impls stand outside the block of short names, so a closure sees the user's scope alone.

mod edges;
mod filter;
mod holder;
mod select;

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::quote;

use self::holder::Holder;
use super::source::argument;
use super::source::by_hand::Filter;
use super::source::call::Closure;
use super::source::projection::result;
use crate::aggregate::attr::{View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::Stage;
use crate::aggregate::types::with_lifetime;

/// The filters on fields. Several views may have the same one.
pub fn of_fields(main: &Model) -> TokenStream {
    let mut tokens = TokenStream::new();
    let mut defined = HashSet::new();
    for model in main.all() {
        for collection in model.collections() {
            for (index, stage) in collection.stages.iter().enumerate() {
                let Stage::Filter(function) = stage else { continue };
                let closure = Closure::of_field(model, collection, index, function);
                if defined.insert(closure.tag.clone()) {
                    let arg = argument::after_stages(model, collection, index);
                    let holder = Holder::new(&main.cx, &closure, arg);
                    tokens.extend(holder.closure_impl(&main.cx.imports.path("bool")));
                }
            }
        }
    }
    tokens
}

/// `filter` is that of a view which is written as by hand, and then its only closure.
pub fn of_view(model: &Model, view: &View, filter: Option<&Filter>) -> TokenStream {
    if let Some(filter) = filter {
        return filter::define(model, view, filter);
    }
    let closures = ViewKey::CLOSURES.iter().filter_map(|kind| define(model, view, *kind));
    closures.chain(select::define(model, view)).collect()
}

fn define(model: &Model, view: &View, kind: ViewKey) -> Option<TokenStream> {
    let cx = &model.cx;
    let closure = Closure::of_view(model, view, kind)?;
    let holder = Holder::new(cx, &closure, argument::of_view(model, view, kind)?);
    let out = match kind {
        ViewKey::Filter | ViewKey::Prune => cx.imports.path("bool"),
        ViewKey::SortByKey => quote!(::core::cmp::Ordering),
        ViewKey::Map | ViewKey::FilterMap => {
            result(view, with_lifetime(view.yields.as_ref()?, &cx.borrow))
        }
        ViewKey::WithId => view.id.as_ref().map(|id| quote!(#id))?,
        _ => return Some(edges::define(&holder, model, view, kind)),
    };
    Some(holder.closure_impl(&out))
}
