//! What only a `cloned` type has.

use proc_macro2::TokenStream;
use quote::quote;

use crate::aggregate::model::Model;

/// Tells an owned walk whether the wrapper has to outlive it.
pub fn wrapper(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let no_drop = model.cx.imports.path("NoDrop");
    let [wrapper, bool, drop_of] = cx.names(["Wrapper", "bool", "DropOf"]);
    let body = quote!(const HAS_DROP: #bool = { use #no_drop as _; #drop_of::<Self>::EXISTS };);
    cx.hidden_impl(&[], &wrapper, &[], &body)
}

/// When `into_iter` is missing, rustc does not say which bound of ours failed. It does list those of
/// an inherent method, so this one, which never exists, puts the likely cause in the error.
/// `tests/ui/rustc/one_cause.rs` holds the message.
pub fn hint(model: &Model) -> Option<TokenStream> {
    let cx = &model.cx;
    let owner = &model.cx.owner;
    cx.generics.type_params().next().filter(|_| model.default_view().is_some())?;
    let never = cx.param("HasItemsThatAreClone");
    let vis = model.visibility(&Default::default());
    let params = cx.params(&[], &[]);
    let where_clause = cx.where_clause(&[quote!(Self: #never)]);
    Some(quote! {
        pub trait #never {}

        #[doc(hidden)]
        impl #params #owner #where_clause { #vis fn into_iter(&self) {} }
    })
}
