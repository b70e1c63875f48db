//! Warnings: calls that resolve to something deprecated where a doubt is borne out.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Ident;

use super::context::Context;

/// The path has the user's own span, since rustc does not report deprecation in a derive's output.
pub fn ask(cx: &Context, question: &str, about: impl ToTokens, span: Span) -> TokenStream {
    let doubt = cx.name("Doubt").into_iter().map(|mut tree| {
        tree.set_span(span);
        tree
    });
    let question = Ident::new(question, span);
    quote_spanned!(span=> #(#doubt)*::<#about>::#question();)
}

/// The `calls`, with what they resolve to where there is nothing to say.
pub fn with_fallback(cx: &Context, calls: TokenStream) -> TokenStream {
    if calls.is_empty() {
        return calls;
    }
    let otherwise = cx.imports.path("Otherwise");
    quote!(use #otherwise as _; #calls)
}
