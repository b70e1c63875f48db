//! The generics of the structs, aliases and methods that this derive declares.

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Ident, Lifetime, TypeParam};

use crate::common::context::{Context, angled};
use crate::common::tokens::{copy, relocate};

impl Context {
    /// The parameters of a struct. They keep their defaults, unless further `types` follow.
    pub fn declared_params(&self, lifetimes: &[&Lifetime], types: &[&TypeParam]) -> TokenStream {
        let own = self.generics.params.iter().cloned().map(|mut param| {
            match &mut param {
                GenericParam::Type(it) if !types.is_empty() => it.default = None,
                GenericParam::Const(it) if !types.is_empty() => it.default = None,
                _ => {}
            }
            param
        });
        let lifetimes = lifetimes.iter().map(ToTokens::to_token_stream);
        let types = types.iter().map(ToTokens::to_token_stream);
        angled(
            &lifetimes.chain(own.map(ToTokens::into_token_stream)).chain(types).collect::<Vec<_>>(),
        )
    }

    /// The start of a type alias, up to its `=`. Its bounds are not enforced, but they let `T::Assoc` be found.
    /// They count as generated from end to end, or a lint would object to them.
    pub fn alias_header(&self, name: &Ident, params: &TokenStream) -> TokenStream {
        let where_clause = self.where_clause(&[]);
        let generics = relocate(copy(quote!(#params #where_clause)), Span::call_site());
        quote!(type #name #generics)
    }

    /// Bounds that make each parameter of the type `'static`.
    pub fn all_static(&self) -> Vec<TokenStream> {
        let types = self.generics.type_params().map(|it| it.ident.to_token_stream());
        let lifetimes = self.generics.lifetimes().map(|it| it.lifetime.to_token_stream());
        types.chain(lifetimes).map(|param| quote!(#param: 'static)).collect()
    }
}

pub fn method_params(lifetimes: &[&Lifetime], types: &[&TypeParam]) -> TokenStream {
    let types = types.iter().map(ToTokens::to_token_stream);
    angled(&lifetimes.iter().map(ToTokens::to_token_stream).chain(types).collect::<Vec<_>>())
}
