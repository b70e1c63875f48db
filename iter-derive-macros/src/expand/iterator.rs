//! The iterator of a view in a mode: its struct, and the impls that forward to what is inside.

use proc_macro2::TokenStream;
use quote::quote;

use super::plan::{Header, Plan};
use super::wrapper::Wrapper;
use crate::attr::value::Mode;

impl Plan<'_> {
    pub fn wrapper(&self) -> Wrapper<'_> {
        Wrapper {
            cx: self.cx,
            view: self.view,
            mode: self.mode,
            name: &self.name,
            lifetime: &self.lifetime,
        }
    }

    pub fn iterator(&self) -> TokenStream {
        let mut tokens =
            self.wrapper().define(&self.struct_doc(), &self.inner(), &self.where_clause(&[]));
        tokens.extend(self.forward());
        if self.may_have_back() {
            tokens
                .extend(self.ability(&quote!(::core::iter::DoubleEndedIterator), &self.backward()));
        }
        if self.may_be_exact() {
            let len = quote! {
                #[inline]
                fn len(&self) -> ::core::primitive::usize {
                    ::core::iter::ExactSizeIterator::len(&self.inner)
                }
            };
            tokens.extend(self.ability(&quote!(::core::iter::ExactSizeIterator), &len));
        }
        tokens.extend(self.ability(&quote!(::core::iter::FusedIterator), &quote!()));
        if self.mode != Mode::Mutable {
            tokens.extend(self.clone_impl());
        }
        tokens
    }

    fn implement(&self, name: &TokenStream, header: &Header, body: &TokenStream) -> TokenStream {
        let (impl_attrs, Header { params, where_clause, .. }, ty) =
            (&self.cx.impl_attrs, header, self.ty());
        quote! {
            #impl_attrs
            impl #params #name for #ty #where_clause { #body }
        }
    }

    /// A trait that the struct has if the inner iterator does.
    fn ability(&self, name: &TokenStream, body: &TokenStream) -> TokenStream {
        let header =
            if self.direct.is_some() { self.plain_header() } else { self.header(Some(name)) };
        self.implement(name, &header, body)
    }

    fn clone_impl(&self) -> TokenStream {
        let clone = quote!(::core::clone::Clone);
        let value = self.wrapper().construct(&quote!(#clone::clone(&self.inner)));
        let body = quote! {
            #[inline]
            fn clone(&self) -> Self { #value }
        };
        match &self.direct {
            // An owning iterator clones its items.
            Some(inner) if self.mode == Mode::Owned => {
                let where_clause = self.where_clause_with(self.cx.unsure(quote!(#inner: #clone)));
                self.implement(&clone, &Header { where_clause, ..self.plain_header() }, &body)
            }
            _ => self.ability(&clone, &body),
        }
    }

    fn forward(&self) -> TokenStream {
        let cx = self.cx;
        let (iterator, option, usize) = (
            quote!(::core::iter::Iterator),
            quote!(::core::option::Option),
            quote!(::core::primitive::usize),
        );
        let (n, collection) = (cx.local("n"), cx.param("Collection"));
        // A walk is only as fast as a hand-written one if its loop merges with the caller's.
        let inline =
            if self.has_shortcuts() { quote!(#[inline]) } else { quote!(#[inline(always)]) };
        let next = quote! {
            #inline
            fn next(&mut self) -> #option<Self::Item> { #iterator::next(&mut self.inner) }
        };
        let size_hint = (self.has_shortcuts() || self.may_be_exact()).then(|| quote! {
            #[inline]
            fn size_hint(&self) -> (#usize, #option<#usize>) { #iterator::size_hint(&self.inner) }
        });
        let shortcuts = self.has_shortcuts().then(|| {
            quote! {
                #[inline]
                fn nth(&mut self, #n: #usize) -> #option<Self::Item> {
                    #iterator::nth(&mut self.inner, #n)
                }
                #[inline]
                fn count(self) -> #usize { #iterator::count(self.inner) }
                #[inline]
                fn last(self) -> #option<Self::Item> { #iterator::last(self.inner) }
            }
        });
        let collect = (self.has_shortcuts() && self.can_bound_item()).then(|| quote! {
            #[inline]
            fn collect<#collection: ::core::iter::FromIterator<Self::Item>>(self) -> #collection {
                #iterator::collect(self.inner)
            }
        });
        let fold = self.fold(&iterator, &quote!(fold));
        let methods = quote!(#next #size_hint #shortcuts #fold #collect);
        self.with_item(|header, is_for_docs| {
            let (item, methods) = (&header.item, if is_for_docs { &next } else { &methods });
            self.implement(&iterator, header, &quote!(type Item = #item; #methods))
        })
    }

    fn backward(&self) -> TokenStream {
        let (back, option, n) = (
            quote!(::core::iter::DoubleEndedIterator),
            quote!(::core::option::Option),
            self.cx.local("n"),
        );
        let rfold = self.fold(&back, &quote!(rfold));
        let shortcuts = self.has_shortcuts().then(|| {
            quote! {
                #[inline]
                fn nth_back(&mut self, #n: ::core::primitive::usize) -> #option<Self::Item> {
                    #back::nth_back(&mut self.inner, #n)
                }
                #rfold
            }
        });
        quote! {
            #[inline]
            fn next_back(&mut self) -> #option<Self::Item> { #back::next_back(&mut self.inner) }
            #shortcuts
        }
    }

    fn fold(&self, of_trait: &TokenStream, name: &TokenStream) -> Option<TokenStream> {
        let cx = self.cx;
        let (acc, fold, init, f) =
            (cx.param("Acc"), cx.param("Fold"), cx.local("init"), cx.local("f"));
        self.can_bound_item().then(|| {
            quote! {
                #[inline]
                fn #name<#acc, #fold>(self, #init: #acc, #f: #fold) -> #acc
                where
                    #fold: ::core::ops::FnMut(#acc, Self::Item) -> #acc,
                {
                    #of_trait::#name(self.inner, #init, #f)
                }
            }
        })
    }

    /// For `transparent`: the name as an alias of the field's own iterator.
    pub fn alias(&self) -> TokenStream {
        let (cx, name, doc) = (self.cx, &self.name, self.struct_doc());
        let mut inner = self.inner();
        if !cx.can_alias(&inner, &[]) {
            let (mentioning, owner) = (cx.path("Mentioning"), &cx.owner);
            inner = quote!(#mentioning<#inner, #owner>);
        }
        // The bounds are not enforced, but they let `T::Assoc` be found.
        let (vis, params, where_clause) =
            (cx.visibility(self.view), cx.declared_params(&self.lifetime), cx.where_clause(&[]));
        quote! {
            #doc
            #vis type #name #params #where_clause = #inner;
        }
    }
}
