//! The impls that forward from an iterator struct to the iterator inside it.

use proc_macro2::TokenStream;
use quote::quote;

use super::plan::{Header, Plan};
use crate::aggregate::attr::Mode;

pub fn impls(plan: &Plan) -> TokenStream {
    let mut tokens = iterator(plan);
    if plan.may_have_back() {
        tokens.extend(double_ended(plan));
    }
    if plan.may_be_exact() {
        let [exact, usize] = plan.cx.names(["ExactSizeIterator", "usize"]);
        let len = forward(&exact, quote!(len(&self) -> #usize), quote!(&self.inner));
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
    let body = quote!(#[inline] fn clone(&self) -> Self { #value });
    match &plan.direct {
        // An owning iterator clones its items.
        Some(inner) if plan.mode == Mode::Owned => {
            let where_clause = plan.where_clause(&[plan.cx.unsure(quote!(#inner: #clone))]);
            implement(plan, &clone, &Header { where_clause, ..plan.plain_header() }, &body)
        }
        _ => ability(plan, &clone, &body),
    }
}

/// A method of the trait `name` that calls the same on the inner iterator.
fn forward(name: &TokenStream, signature: TokenStream, args: TokenStream) -> TokenStream {
    let method = signature.clone().into_iter().next();
    quote!(#[inline] fn #signature { #name::#method(#args) })
}

fn iterator(plan: &Plan) -> TokenStream {
    let (cx, has_shortcuts) = (plan.cx, plan.has_shortcuts());
    let [iterator, option] = cx.names(["Iterator", "Option"]);
    // A walk is only as fast as a hand-written one if its loop merges with the caller's.
    let inline = if has_shortcuts { quote!(#[inline]) } else { quote!(#[inline(always)]) };
    let next = quote!(#inline fn next(&mut self) -> #option<Self::Item> { #iterator::next(&mut self.inner) });
    let mut methods = next.clone();
    let mut add = |signature, args| methods.extend(forward(&iterator, signature, args));
    if has_shortcuts || plan.may_be_exact() {
        let usize = cx.name("usize");
        add(quote!(size_hint(&self) -> (#usize, #option<#usize>)), quote!(&self.inner));
    }
    if has_shortcuts {
        let (n, usize) = (cx.variable("n"), cx.name("usize"));
        add(quote!(nth(&mut self, #n: #usize) -> #option<Self::Item>), quote!(&mut self.inner, #n));
        add(quote!(count(self) -> #usize), quote!(self.inner));
        add(quote!(last(self) -> #option<Self::Item>), quote!(self.inner));
    }
    methods.extend(fold(plan, &iterator, &quote!(fold)));
    if has_shortcuts && plan.can_bound_item() {
        let (out, from_iterator) = (cx.param("C"), cx.name("FromIterator"));
        let signature = quote!(collect<#out: #from_iterator<Self::Item>>(self) -> #out);
        methods.extend(forward(&iterator, signature, quote!(self.inner)));
    }
    plan.with_item(&|header, is_for_docs| {
        let (item, methods) = (&header.item, if is_for_docs { &next } else { &methods });
        implement(plan, &iterator, header, &quote!(type Item = #item; #methods))
    })
}

fn double_ended(plan: &Plan) -> TokenStream {
    let [back, option] = plan.cx.names(["DoubleEndedIterator", "Option"]);
    let item = quote!(#option<Self::Item>);
    let mut body = forward(&back, quote!(next_back(&mut self) -> #item), quote!(&mut self.inner));
    if plan.has_shortcuts() {
        let (n, usize) = (plan.cx.variable("n"), plan.cx.name("usize"));
        let signature = quote!(nth_back(&mut self, #n: #usize) -> #item);
        body.extend(forward(&back, signature, quote!(&mut self.inner, #n)));
        body.extend(fold(plan, &back, &quote!(rfold)));
    }
    ability(plan, &back, &body)
}

fn fold(plan: &Plan, of_trait: &TokenStream, name: &TokenStream) -> Option<TokenStream> {
    let cx = plan.can_bound_item().then_some(plan.cx)?;
    let (acc, function, fn_mut) = (cx.param("B"), cx.param("F"), cx.name("FnMut"));
    let (init, f) = (cx.variable("init"), cx.variable("f"));
    let params = quote!(<#acc, #function: #fn_mut(#acc, Self::Item) -> #acc>);
    let signature = quote!(#name #params(self, #init: #acc, #f: #function) -> #acc);
    Some(forward(of_trait, signature, quote!(self.inner, #init, #f)))
}
