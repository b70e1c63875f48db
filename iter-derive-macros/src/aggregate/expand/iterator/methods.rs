//! The ways into a view: its method and, for the default view, `IntoIterator`.

use proc_macro2::TokenStream;
use quote::quote;

use super::docs;
use super::plan::{Header, Plan};
use crate::aggregate::attr::Mode;
use crate::aggregate::expand::source::Source;
use crate::aggregate::expand::source::access::{before_drops, move_check, view_receiver};
use crate::aggregate::expand::source::ids::{Arena, start_id};
use crate::aggregate::names;
use crate::common::types::with_lifetime;

/// The body that makes the iterator from `self`.
fn create(plan: &Plan) -> TokenStream {
    let move_check = move_check(plan.model, plan.mode).filter(|_| !plan.model.is_node());
    let (cx, Source { ty, expr }) = (plan.cx, &plan.source);
    let (prelude, inner) = if plan.direct.is_some() || plan.is_plain {
        let into_iterator = cx.name("IntoIterator");
        (None, quote!(#into_iterator::into_iter(#expr)))
    } else {
        let (source, iterate) = (cx.variable("source"), cx.name("iterate"));
        (Some(quote!(let #source: #ty = #expr;)), quote!(#iterate(#source)))
    };
    let value = if plan.is_transparent() { inner } else { plan.wrapper.construct(&inner) };
    let body = quote!(#prelude #value);
    let body = before_drops(plan.model, plan.mode, body);
    quote!(#move_check #body)
}

/// The method, unless `IntoIterator` alone offers this mode.
pub fn method(plan: &Plan) -> Option<TokenStream> {
    let Plan { cx, model, view, mode, .. } = *plan;
    let borrow = &cx.borrow;
    let receiver = match mode {
        // With `&self`, clippy misreads the bound and says that `iter` returns no iterator.
        Mode::Shared | Mode::Mutable if view.name.is_none() && plan.direct.is_none() => {
            let this = mode.of(cx, quote!(Self));
            quote!(self: #this)
        }
        Mode::Shared => quote!(&#borrow self),
        Mode::Mutable => quote!(&#borrow mut self),
        Mode::Owned if view.name.is_none() => return None,
        Mode::Owned => view_receiver(model, mode),
    };
    let start =
        Arena::of(model, view).filter(|_| view.takes_start()).map(|Arena { id, .. }| {
            let start = start_id(cx, view);
            quote!(#start: #id,)
        });
    let args = view.args.iter().map(|arg| {
        let (name, ty) = (&arg.name, with_lifetime(&arg.ty, borrow));
        quote!(#name: #ty)
    });
    let (doc, vis) = (docs::of_method(plan), model.visibility(view));
    let name = names::method(view.name.as_ref(), mode);
    let params = (!plan.wrapper.lifetime.is_empty()).then(|| quote!(<#borrow>));
    // The impl has the type's own bounds already.
    let bounds = plan.bounds();
    let where_clause = (!bounds.is_empty()).then(|| quote!(where #(#bounds,)*));
    let (ty, body) = (plan.wrapper.ty(), create(plan));
    Some(quote! {
        #doc
        #[inline]
        #vis fn #name #params(#receiver, #start #(#args),*) -> #ty #where_clause { #body }
    })
}

pub fn for_loop(plan: &Plan) -> TokenStream {
    let Plan { cx, model, mode, .. } = *plan;
    let (this, into_iterator) = (mode.of(cx, &cx.owner), cx.name("IntoIterator"));
    let (receiver, body) = if mode == Mode::Owned || plan.is_transparent() {
        (view_receiver(model, mode), create(plan))
    } else {
        let (owner, method) = (&cx.owner, names::method(None, mode));
        (quote!(self), quote!(<#owner>::#method(self)))
    };
    let write =
        |Header { params, where_clause, item }: &Header, iter: &TokenStream, body: &TokenStream| {
            quote! {
                impl #params #into_iterator for #this #where_clause {
                    type Item = #item;
                    type IntoIter = #iter;

                    #[inline]
                    fn into_iter(#receiver) -> #iter { #body }
                }
            }
        };
    if !plan.is_transparent() || plan.public_item().is_some() && plan.direct.is_some() {
        return plan.with_item(&|header, _| write(header, &plan.wrapper.ty(), &body));
    }

    // An alias is no cover for a private type, so a parameter stands for the iterator too.
    let Some(direct) = &plan.direct else {
        let source = cx.param("Source");
        return write(&plan.header(None), &quote!(#source::IntoIter), &body);
    };
    let (iter, iterator, is) = (cx.param("Iter"), cx.name("Iterator"), cx.name("Is"));
    let where_clause =
        plan.where_clause(&[quote!(#direct: #is<This = #iter>), quote!(#iter: #iterator)]);
    let params = cx.params(&plan.wrapper.lifetime, &[&iter]);
    let body = quote!(<#direct as #is>::this({ #body }));
    write(&Header { params, where_clause, item: quote!(#iter::Item) }, &quote!(#iter), &body)
}
