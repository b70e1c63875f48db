//! Writes warnings. Each is a call of a function of the run-time crate's `Doubt`, which resolves to a deprecated
//! one only if the type in question has the fault.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::Ident;

use super::context::Context;

/// The call of `question` about a type. Its path has the span of the user's own token, since rustc does not
/// report deprecation in a derive's output. `tests/ui/rustc/doubts.rs` fails if the warnings get lost.
pub fn ask(cx: &Context, question: &str, about: impl ToTokens, span: Span) -> TokenStream {
    let doubt = cx.name("Doubt").into_iter().map(|mut tree| {
        tree.set_span(span);
        tree
    });
    let question = Ident::new(question, span);
    quote_spanned!(span=> #(#doubt)*::<#about>::#question();)
}

/// The `calls`, after the import of the trait whose functions they resolve to if all is well.
pub fn with_fallback(cx: &Context, calls: TokenStream) -> TokenStream {
    if calls.is_empty() {
        return calls;
    }
    let otherwise = cx.imports.path("Otherwise");
    quote!(use #otherwise as _; #calls)
}
