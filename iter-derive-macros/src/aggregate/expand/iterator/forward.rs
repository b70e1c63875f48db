//! The impls that forward from an iterator struct to the iterator inside it.

use proc_macro2::TokenStream;
use quote::quote;

use super::plan::{Header, Plan};
use crate::aggregate::attr::mode::Mode;

pub fn impls(plan: &Plan) -> TokenStream {
    let mut tokens = iterator(plan);
    if plan.may_have_back() {
        tokens.extend(double_ended(plan));
    }
    if plan.may_be_exact() {
        let [exact, usize] = plan.cx.names(["ExactSizeIterator", "usize"]);
        let len = quote! {
            #[inline]
            fn len(&self) -> #usize { #exact::len(&self.inner) }
        };
        tokens.extend(promise(plan, &exact, &len));
    }
    tokens.extend(promise(plan, &plan.cx.name("FusedIterator"), &quote!()));
    if plan.mode != Mode::Mutable {
        tokens.extend(clone(plan));
    }
    tokens
}

fn implement(plan: &Plan, name: &TokenStream, header: &Header, body: &TokenStream) -> TokenStream {
    let (Header { params, where_clause, .. }, ty) = (header, plan.wrapper.ty());
    quote!(impl #params #name for #ty #where_clause { #body })
}

/// A trait that the struct has if the inner iterator does.
fn ability(plan: &Plan, name: &TokenStream, body: &TokenStream) -> TokenStream {
    let header = if plan.direct.is_some() { plan.plain_header() } else { plan.header(Some(name)) };
    implement(plan, name, &header, body)
}

/// As [`ability`], for a trait that every walk has if the expansion offers it at all.
fn promise(plan: &Plan, name: &TokenStream, body: &TokenStream) -> TokenStream {
    if plan.has_shortcuts() {
        ability(plan, name, body)
    } else {
        implement(plan, name, &plan.header(None), &quote!())
    }
}

fn clone(plan: &Plan) -> TokenStream {
    let clone = plan.cx.name("Clone");
    let value = plan.wrapper.construct(&quote!(#clone::clone(&self.inner)));
    let body = quote! {
        #[inline]
        fn clone(&self) -> Self { #value }
    };
    match &plan.direct {
        // An owning iterator clones its items.
        Some(inner) if plan.mode == Mode::Owned => {
            let where_clause = plan.where_clause(&[plan.cx.unsure(quote!(#inner: #clone))]);
            implement(plan, &clone, &Header { where_clause, ..plan.plain_header() }, &body)
        }
        _ => ability(plan, &clone, &body),
    }
}

fn iterator(plan: &Plan) -> TokenStream {
    let cx = plan.cx;
    let [iterator, option] = cx.names(["Iterator", "Option"]);
    let has_shortcuts = plan.has_shortcuts();
    // A walk is only as fast as a hand-written one if its loop merges with the caller's.
    let inline = if has_shortcuts { quote!(#[inline]) } else { quote!(#[inline(always)]) };
    let next = quote! {
        #inline
        fn next(&mut self) -> #option<Self::Item> { #iterator::next(&mut self.inner) }
    };
    let size_hint = (has_shortcuts || plan.may_be_exact()).then(|| {
        let usize = cx.name("usize");
        quote! {
            #[inline]
            fn size_hint(&self) -> (#usize, #option<#usize>) { #iterator::size_hint(&self.inner) }
        }
    });
    let shortcuts = has_shortcuts.then(|| {
        let (n, usize) = (cx.variable("n"), cx.name("usize"));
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
    let collect = (has_shortcuts && plan.can_bound_item()).then(|| {
        let (collection, from_iterator) = (cx.param("C"), cx.name("FromIterator"));
        quote! {
            #[inline]
            fn collect<#collection: #from_iterator<Self::Item>>(self) -> #collection {
                #iterator::collect(self.inner)
            }
        }
    });
    let fold = fold(plan, &iterator, &quote!(fold));
    let methods = quote!(#next #size_hint #shortcuts #fold #collect);
    plan.with_item(&|header, is_for_docs| {
        let (item, methods) = (&header.item, if is_for_docs { &next } else { &methods });
        implement(plan, &iterator, header, &quote!(type Item = #item; #methods))
    })
}

fn double_ended(plan: &Plan) -> TokenStream {
    let cx = plan.cx;
    let [back, option] = cx.names(["DoubleEndedIterator", "Option"]);
    let shortcuts = plan.has_shortcuts().then(|| {
        let (n, usize, rfold) =
            (cx.variable("n"), cx.name("usize"), fold(plan, &back, &quote!(rfold)));
        quote! {
            #[inline]
            fn nth_back(&mut self, #n: #usize) -> #option<Self::Item> {
                #back::nth_back(&mut self.inner, #n)
            }
            #rfold
        }
    });
    let body = quote! {
        #[inline]
        fn next_back(&mut self) -> #option<Self::Item> { #back::next_back(&mut self.inner) }
        #shortcuts
    };
    ability(plan, &back, &body)
}

fn fold(plan: &Plan, of_trait: &TokenStream, name: &TokenStream) -> Option<TokenStream> {
    let cx = plan.cx;
    plan.can_bound_item().then(|| {
        let (acc, function, fn_mut) = (cx.param("B"), cx.param("F"), cx.name("FnMut"));
        let (init, f) = (cx.variable("init"), cx.variable("f"));
        quote! {
            #[inline]
            fn #name<#acc, #function: #fn_mut(#acc, Self::Item) -> #acc>(
                self,
                #init: #acc,
                #f: #function,
            ) -> #acc {
                #of_trait::#name(self.inner, #init, #f)
            }
        }
    })
}
