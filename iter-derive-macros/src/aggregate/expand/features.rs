//! Finds what needs a cargo feature, and writes the error that stands in its place without it.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use super::source::with::is_shared_by_closures;
use crate::aggregate::attr::{Order, Setting, View, ViewKey};
use crate::aggregate::model::{Field, Left, Model};
use crate::common::context::Context;

/// What the spelling shows to need memory. The engine itself refuses the rest, when it is used.
pub fn first_allocation(model: &Model) -> Option<(String, Span)> {
    key_that_allocates(model)
        .or_else(|| order_that_allocates(model))
        .or_else(|| shared_field(model))
        .or_else(|| fork(model))
}

fn key_that_allocates(model: &Model) -> Option<(String, Span)> {
    use ViewKey::{Children, Edges, FirstChild, Left, SortByKey};
    for view in &model.views {
        let list = view.link().filter(|_| view.lists_ids());
        if let Some(key) =
            view.keys.among(&[SortByKey, Edges, Left, Children, FirstChild]).next().or(list)
        {
            return Some((format!("`{key}`"), key.span));
        }
    }
    let setting = model.settings.keys.among(&[Setting::Interleave, Setting::Cloned]).next()?;
    Some((format!("`{setting}`"), setting.span))
}

fn order_that_allocates(model: &Model) -> Option<(String, Span)> {
    let is_tree = model.is_tree() || model.views.iter().any(View::follows_ids);
    let mut orders = model
        .views
        .iter()
        .filter(|view| is_tree && !view.is_two_way())
        .filter_map(|view| view.order);
    let (order, span) = orders.find(|(order, _)| !matches!(order, Order::In | Order::Pre))?;
    Some((format!("a walk in `{}`", order.word()), span))
}

fn shared_field(model: &Model) -> Option<(String, Span)> {
    let is_shared =
        |field: &&Field| model.views.iter().any(|view| is_shared_by_closures(model, view, field));
    let field = model.with.iter().find(is_shared)?;
    Some(("a `with` field that several closures of an owned view use".to_owned(), field.span))
}

fn fork(model: &Model) -> Option<(String, Span)> {
    let link = model.variants.iter().find_map(|variant| match &variant.links.fields[..] {
        [only] if matches!(variant.links.left, Left::None) && !only.holds_many(&model.cx.ident) => {
            None
        }
        fields => fields.last(),
    })?;
    Some(("walking a tree".to_owned(), link.span))
}

/// `what` is the user's reason to need the feature, and `span` is where they gave it.
pub fn require(
    cx: &Context,
    feature: &str,
    (what, span): (&str, Span),
    code: &TokenStream,
) -> TokenStream {
    let message = format!(
        "{what} needs the cargo feature `{feature}`: add `features = [\"{feature}\"]` to the dependency on iter-derive"
    );
    let error = syn::Error::new(span, message).into_compile_error();
    let krate = &cx.krate;
    let name = format_ident!("require_{feature}");
    quote!(#krate::__private::#name! { { #code } else { #error } })
}
