//! The ways into a view: its method and, for the default view, `IntoIterator`.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs;
use super::impls::{has_item, item_type};
use super::plan::{Form, Header, Plan};
use crate::aggregate::attr::Mode;
use crate::aggregate::expand::source::Source;
use crate::aggregate::expand::source::access::{
    before_drops, mode_bounds, move_check, view_receiver,
};
use crate::aggregate::expand::source::arena::Arena;
use crate::aggregate::expand::source::ids::start_id;
use crate::aggregate::generics::method_params;
use crate::aggregate::names;
use crate::aggregate::types::with_lifetime;
use crate::common::context::with_doc_version;

/// The body that makes the iterator from `self`.
fn create(plan: &Plan) -> TokenStream {
    let move_check = move_check(plan.model, plan.mode).filter(|_| !plan.model.is_node());
    let cx = plan.cx;
    let Source { ty, expr } = &plan.source;
    let (prelude, inner) = match plan.form {
        Form::ByHand => (None, expr.clone()),
        Form::Sure | Form::Conditional => {
            let source = cx.variable("source");
            let iterate = cx.name("iterate");
            (Some(quote!(let #source: #ty = #expr;)), quote!(#iterate(#source)))
        }
    };
    let value = if plan.is_transparent() { inner } else { plan.wrapper.construct(&inner) };
    let body = quote!(#prelude #value);
    let body = before_drops(plan.model, plan.mode, body);
    quote!(#move_check #body)
}

/// The method, unless `IntoIterator` alone offers this mode.
///
/// Given `&self`, clippy misreads the bound and says that `iter` returns no iterator. So it gets a version of
/// its own, which has the type of `self` written out. Clippy's run on `tests/crates/strict` needs that.
pub fn method(plan: &Plan) -> Vec<TokenStream> {
    let Some(receiver) = receiver(plan) else { return Vec::new() };
    let body = create(plan);
    let condition = plan.condition();
    let write = |receiver| {
        let signature = signature(plan, &receiver, condition.as_slice());
        quote!(#signature { #body })
    };
    let method = write(receiver);
    if plan.view.name.is_some() || condition.is_none() {
        return vec![method];
    }
    let this = plan.mode.of(plan.cx, quote!(Self));
    let for_clippy = write(quote!(self: #this));
    vec![quote!(#[cfg(not(clippy))] #method), quote!(#[cfg(clippy)] #for_clippy)]
}

/// How the method takes `self`, if the mode has a method.
pub fn receiver(plan: &Plan) -> Option<TokenStream> {
    let borrow = &plan.cx.borrow;
    match plan.mode {
        Mode::Shared => Some(quote!(&#borrow self)),
        Mode::Mutable => Some(quote!(&#borrow mut self)),
        Mode::Owned => plan.view.name.is_some().then(|| view_receiver(plan.model, plan.mode)),
    }
}

/// The method up to its body. `bounds` say when the fields can be iterated in its mode.
pub fn signature(plan: &Plan, receiver: &TokenStream, bounds: &[TokenStream]) -> TokenStream {
    let Plan { cx, model, view, mode, .. } = *plan;
    let borrow = &cx.borrow;
    let start =
        Arena::of(model, view).filter(|_| view.takes_start()).map(|Arena { id, .. }| {
            let start = start_id(cx, view);
            quote!(#start: #id,)
        });
    let args = view.args.iter().map(|arg| {
        let name = &arg.name;
        let ty = with_lifetime(&arg.ty, borrow);
        quote!(#name: #ty)
    });
    let doc = docs::of_method(plan);
    let vis = model.visibility(view);
    let name = names::method(view.name.as_ref(), mode);
    let params = method_params(&plan.wrapper.lifetimes, &plan.wrapper.types);
    let bounds = [&cx.added, &mode_bounds(model, mode), bounds].concat();
    let where_clause = (!bounds.is_empty()).then(|| quote!(where #(#bounds,)*));
    let ty = plan.wrapper.ty();
    quote! {
        #doc
        #[inline]
        #vis fn #name #params(#receiver, #start #(#args),*) -> #ty #where_clause
    }
}

/// `IntoIterator`, with these associated `types`, of which `IntoIter` is `iter`.
pub fn into_iterator(
    plan: &Plan,
    header: &Header,
    types: &TokenStream,
    iter: &TokenStream,
    body: &TokenStream,
) -> TokenStream {
    let Plan { cx, model, mode, .. } = *plan;
    let this = mode.of(cx, &cx.owner);
    let into_iterator = cx.name("IntoIterator");
    let Header { params, where_clause, .. } = header;
    let receiver = view_receiver(model, mode);
    quote! {
        impl #params #into_iterator for #this #where_clause {
            #types

            #[inline]
            fn into_iter(#receiver) -> #iter { #body }
        }
    }
}

/// The impls that let a `for` loop take the default view.
pub fn for_loop(plan: &Plan) -> Vec<TokenStream> {
    let Plan { cx, mode, .. } = *plan;
    let body = if mode == Mode::Owned || plan.is_transparent() {
        create(plan)
    } else {
        let owner = &cx.owner;
        let method = names::method(None, mode);
        quote!(<#owner>::#method(self))
    };
    let header = plan.header(None);
    let mut iter = plan.wrapper.ty();
    // An alias is no cover for a private type, so `transparent` has to hide the iterator too.
    let (types, cover) = match (plan.is_transparent(), plan.is_bounded(), plan.public_item()) {
        (true, true, _) => {
            let item = &header.item;
            let source = cx.param("Source");
            iter = quote!(#source::IntoIter);
            (quote!(type Item = #item; type IntoIter = #iter;), None)
        }
        (true, false, None) => {
            let [has, iterator] = cx.names(["HasItem", "Iterator"]);
            let item = &plan.item;
            let hidden = quote!(<Self as #has>::Item);
            let item = with_doc_version(
                quote!(type Item = <#hidden as #iterator>::Item;),
                quote!(type Item = #item;),
            );
            let types =
                with_doc_version(quote!(type IntoIter = #hidden;), quote!(type IntoIter = #iter;));
            (quote!(#item #types), Some(has_item(plan, &mode.of(cx, &cx.owner), &plan.inner())))
        }
        _ => {
            let item = item_type(plan, &header);
            (quote!(#item type IntoIter = #iter;), None)
        }
    };
    [into_iterator(plan, &header, &types, &iter, &body)].into_iter().chain(cover).collect()
}
