//! The struct around an iterator, sequential or parallel.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Lifetime};

use super::context::{Context, with_lifetime};
use crate::attr::value::Mode;
use crate::attr::view::View;

pub struct Wrapper<'w> {
    pub cx: &'w Context<'w>,
    pub view: &'w View,
    pub mode: Mode,
    pub name: &'w Ident,
    pub lifetime: &'w [&'w Lifetime],
}

impl Wrapper<'_> {
    /// The field that uses the parameters which the inner iterator may not mention.
    fn marker(&self) -> Option<TokenStream> {
        let cx = self.cx;
        let borrows_args = self.mode == Mode::Owned && !self.lifetime.is_empty();
        if cx.model.generics.params.is_empty() && !borrows_args {
            return None;
        }
        let mut ty = cx
            .in_mode(&cx.owner, if self.mode == Mode::Owned { Mode::Owned } else { Mode::Shared });
        if borrows_args {
            let args = self.view.args.iter().map(|arg| with_lifetime(&arg.ty, &cx.borrow));
            ty = quote!((#ty, #(#args),*));
        }
        Some(quote!(::core::marker::PhantomData<fn() -> #ty>))
    }

    pub fn construct(&self, inner: &TokenStream) -> TokenStream {
        let (name, marker) =
            (self.name, self.marker().map(|_| quote!(marker: ::core::marker::PhantomData)));
        let arguments = self.cx.arguments(self.lifetime);
        let turbofish = (!self.cx.model.generics.params.is_empty()).then(|| quote!(::#arguments));
        quote!(#name #turbofish { inner: #inner, #marker })
    }

    /// The struct and its `Debug`.
    pub fn define(
        &self,
        doc: &TokenStream,
        inner: &TokenStream,
        where_clause: &TokenStream,
    ) -> TokenStream {
        let Self { cx, name, lifetime, .. } = *self;
        let (vis, allows, impl_attrs) =
            (cx.visibility(self.view), &cx.model.allows, &cx.impl_attrs);
        let (declared, params, arguments) =
            (cx.declared_params(lifetime), cx.params(lifetime, &[]), cx.arguments(lifetime));
        let marker = self.marker().map(|ty| quote!(marker: #ty,));
        let (f, label) = (cx.local("f"), name.to_string());
        quote! {
            #doc
            #[must_use = "iterators are lazy and do nothing unless consumed"]
            #(#allows)*
            #vis struct #name #declared #where_clause {
                inner: #inner,
                #marker
            }

            #impl_attrs
            impl #params ::core::fmt::Debug for #name #arguments #where_clause {
                fn fmt(&self, #f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    #f.debug_struct(#label).finish_non_exhaustive()
                }
            }
        }
    }
}
