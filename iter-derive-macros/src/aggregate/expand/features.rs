//! Finds what needs a cargo feature, and writes the error that stands in its place without it.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use super::source::with::is_shared_by_closures;
use crate::aggregate::attr::{Order, Setting, View, ViewKey};
use crate::aggregate::model::{Field, Left, Model};
use crate::common::context::Context;

/// What the spelling shows to need memory. The engine itself refuses the rest, when it is used.
pub fn first_allocation(model: &Model) -> Option<(String, Span)> {
    let is_tree = model.is_tree() || model.views.iter().any(View::follows_ids);
    let keys = model.views.iter().flat_map(|view| {
        use ViewKey::{Children, Edges, FirstChild, Left, SortByKey};
        let list = view.link().filter(|_| view.lists_ids());
        view.keys.among(&[SortByKey, Edges, Left, Children, FirstChild]).chain(list)
    });
    let settings = model.settings.keys.among(&[Setting::Interleave, Setting::Cloned]);
    let mut keys =
        keys.map(|it| (it.word(), it.span)).chain(settings.map(|it| (it.word(), it.span)));
    let mut orders = model
        .views
        .iter()
        .filter_map(|view| view.order.filter(|_| !view.is_two_way()))
        .filter(|(order, _)| is_tree && !matches!(order, Order::In | Order::Pre));
    let mut forks = model.variants.iter().map(|variant| &variant.links).filter_map(|links| {
        match &links.fields[..] {
            [only] if matches!(links.left, Left::None) && !only.holds_many(&model.cx.ident) => None,
            fields => fields.last(),
        }
    });
    (keys.next().map(|(word, span)| (format!("`{word}`"), span)))
        .or_else(|| {
            orders.next().map(|(order, span)| (format!("a walk in `{}`", order.word()), span))
        })
        .or_else(|| {
            let is_shared = |field: &&Field| {
                model.views.iter().any(|view| is_shared_by_closures(model, view, field))
            };
            let what = "a `with` field that several closures of an owned view use";
            model.with.iter().find(is_shared).map(|field| (what.to_owned(), field.span))
        })
        .or_else(|| forks.next().map(|field| ("walking a tree".to_owned(), field.span)))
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
