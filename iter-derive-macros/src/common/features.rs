//! Code that needs a cargo feature, and the error that stands in its place without it.

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};

use super::context::Context;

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
    let (krate, name) = (&cx.krate, format_ident!("require_{feature}"));
    quote!(#krate::__private::#name! { { #code } else { #error } })
}
