//! Code that needs a cargo feature, and the error that stands in its place without it.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use super::context::Context;
use crate::attr::value::Order;
use crate::model::{Left, Model};
use crate::spelling;

fn missing(feature: &str, what: &str, span: Span) -> TokenStream {
    let message = format!(
        "{what} needs the cargo feature `{feature}`: add `features = [\"{feature}\"]` to the dependency on iter-derive"
    );
    syn::Error::new(span, message).into_compile_error()
}

pub fn with_rayon(cx: &Context, span: Span, code: &TokenStream) -> TokenStream {
    let (private, error) = (&cx.private, missing("rayon", "`parallel`", span));
    quote!(#private::require_rayon! { { #code } else { #error } })
}

pub fn with_alloc(cx: &Context, code: TokenStream) -> TokenStream {
    let Some((what, span)) = first_allocation(cx.model) else { return code };
    let (private, error) = (&cx.private, missing("alloc", &what, span));
    quote!(#private::require_alloc! { { #code } else { #error } })
}

/// What the spelling shows to need memory. The engine itself refuses the rest, when it is used.
fn first_allocation(model: &Model) -> Option<(String, Span)> {
    let is_tree = model.is_tree();
    let keys = model.views.iter().flat_map(|view| view.keys.among(&["sort_by_key", "edges"]));
    let mut keys = keys.chain(model.settings.keys.among(&["interleave", "cloned"]));
    let mut orders = model
        .views
        .iter()
        .filter_map(|view| view.order)
        .filter(|(order, _)| is_tree && !matches!(order, Order::In | Order::Pre));
    let mut forks = model.variants.iter().map(|variant| &variant.links).filter_map(|links| {
        match &links.fields[..] {
            [only] if matches!(links.left, Left::None) && !spelling::link(&only.ty).holds_many => {
                None
            }
            fields => fields.last(),
        }
    });
    (keys.next().map(|key| (format!("`{}`", key.word), key.span)))
        .or_else(|| {
            orders.next().map(|(order, span)| (format!("a walk in `{}`", order.word()), span))
        })
        .or_else(|| forks.next().map(|field| ("walking a tree".to_owned(), field.span)))
}
