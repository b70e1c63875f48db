//! The ways into a view: its method and, for the default view, `IntoIterator`.

use proc_macro2::TokenStream;
use quote::quote;

use super::context::with_lifetime;
use super::plan::{Header, Plan};
use super::source::Source;
use crate::attr::value::Mode;
use crate::names;

impl Plan<'_> {
    pub fn is_transparent(&self) -> bool {
        self.view.name.is_none() && self.cx.model.has("transparent")
    }

    /// The expression that makes the iterator from `self`.
    fn create(&self) -> TokenStream {
        let Source { ty, expr } = &self.source;
        let inner = quote!(<#ty as ::core::iter::IntoIterator>::into_iter(#expr));
        if self.is_transparent() { inner } else { self.wrapper().construct(&inner) }
    }

    /// The method, unless `IntoIterator` alone offers this mode.
    pub fn method(&self) -> Option<TokenStream> {
        let Self { cx, view, mode, lifetime, .. } = self;
        let borrow = &cx.borrow;
        let receiver = match mode {
            // With `&self`, clippy misreads the bound and says that `iter` returns no iterator.
            Mode::Shared | Mode::Mutable if view.name.is_none() && self.direct.is_none() => {
                let this = cx.in_mode(quote!(Self), *mode);
                quote!(self: #this)
            }
            Mode::Shared => quote!(&#borrow self),
            Mode::Mutable => quote!(&#borrow mut self),
            Mode::Owned if view.name.is_none() => return None,
            Mode::Owned => cx.view_receiver(*mode),
        };
        let start = cx.arena().filter(|_| view.is_graph()).map(|arena| {
            let (start, id) = (cx.start_id(view), arena.id);
            quote!(#start: #id,)
        });
        let args = view.args.iter().map(|arg| {
            let (name, ty) = (&arg.name, with_lifetime(&arg.ty, borrow));
            quote!(#name: #ty)
        });
        let (doc, vis, name) =
            (self.method_doc(), cx.visibility(view), names::method(view.name.as_ref(), *mode));
        let params = (!lifetime.is_empty()).then(|| quote!(<#borrow>));
        let (ty, where_clause, create) = (self.ty(), self.method_where(), self.create());
        Some(quote! {
            #doc
            #[inline]
            #vis fn #name #params(#receiver, #start #(#args),*) -> #ty #where_clause { #create }
        })
    }

    pub fn for_loop(&self) -> TokenStream {
        let Self { cx, mode, .. } = self;
        let (impl_attrs, this, iter) = (&cx.impl_attrs, cx.in_mode(&cx.owner, *mode), self.ty());
        let (receiver, body) = match mode {
            _ if *mode == Mode::Owned || self.is_transparent() => {
                (cx.view_receiver(*mode), self.create())
            }
            _ => {
                let (owner, method) = (&cx.owner, names::method(None, *mode));
                (quote!(self), quote!(<#owner>::#method(self)))
            }
        };
        let write = |Header { params, where_clause, item }: &Header, iter: &TokenStream| {
            quote! {
                #impl_attrs
                impl #params ::core::iter::IntoIterator for #this #where_clause {
                    type Item = #item;
                    type IntoIter = #iter;

                    #[inline]
                    fn into_iter(#receiver) -> #iter { #body }
                }
            }
        };
        if !self.is_transparent() || self.public_item().is_some() && self.direct.is_some() {
            return self.with_item(|header, _| write(header, &iter));
        }

        // An alias is no cover for a private type, so a parameter stands for the iterator too.
        let (item, iter) = (cx.param("Item"), cx.param("Iter"));
        let mut where_clause = self.where_clause(&[quote!(Item = #item), quote!(IntoIter = #iter)]);
        where_clause.extend(quote!(#iter: ::core::iter::Iterator<Item = #item>));
        let params = cx.params(&self.lifetime, &[&item, &iter]);
        write(&Header { params, where_clause, item: quote!(#item) }, &quote!(#iter))
    }
}
