//! Writes the four impls, each under the bounds that the fields need for it.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Error;

use super::bounds::{Bounds, Inner, Reader};
use super::checks;
use super::model::Model;
use super::steps::Functions;
use crate::common::context::with_doc_version;
use crate::common::forward::{Arm, End, Forwarder, Method};
use crate::common::tokens::are_alike;
use crate::common::traits::Trait;
use crate::common::types::has_associated_type;

pub fn implement(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let bounds = Bounds::new(model);
    let mut functions = Functions::new(model);
    let forwarder = Forwarder {
        cx,
        arms: bounds.fields.iter().map(|inner| arm(model, inner, &mut functions)).collect(),
        has_empty_variants: model.has_empty_variants || model.variants.is_empty(),
        reverse: model.reverse,
    };
    let mut impls = TokenStream::new();
    for name in traits(model) {
        let write = |reader| {
            let item = (name == Trait::Iterator).then(|| bounds.item(reader)).into_iter();
            let header = bounds.header(name, reader);
            (quote!(#header), quote!(#(type Item = #item;)*))
        };
        let end = name.end();
        let (header, item) = write(Reader::Compiler);
        let (shown, shown_item) = write(Reader::Rustdoc);
        let methods = end.map(|end| methods(model, &bounds, &forwarder, end));
        let compiled = quote!(#header { #item #methods });
        impls.extend(if are_alike(&shown, &header) {
            compiled
        } else {
            let method = end.map(|end| end.placeholder(cx));
            with_doc_version(compiled, quote!(#shown { #shown_item #method }))
        });
    }
    if !functions.tokens.is_empty() {
        let params = cx.params(&[], &[]);
        let owner = &cx.owner;
        let where_clause = cx.where_clause(&[]);
        let functions = functions.tokens;
        impls.extend(quote!(impl #params #owner #where_clause { #functions }));
    }
    impls.extend(checks::fields(model, &bounds.fields));
    cx.closed_block(&impls)
}

fn wanted_traits(model: &Model) -> impl Iterator<Item = Trait> {
    let optional = Trait::BEYOND_ITERATOR.into_iter().filter(|it| !model.without.contains(it));
    [Trait::Iterator].into_iter().chain(optional)
}

/// The traits that the keys allow. Whether the fields do is left to the bounds.
fn traits(model: &Model) -> impl Iterator<Item = Trait> {
    wanted_traits(model).filter(|name| {
        let mut variants = model.variants.iter();
        match name {
            Trait::Iterator | Trait::Clone | Trait::Debug => true,
            _ if model.holds_itself => false,
            Trait::DoubleEnded => !variants.any(|it| it.has_state()),
            Trait::ExactSize => variants.all(|it| it.len.is_some() || !it.drops_items()),
            // std specializes on this trait, and rustc crashes there if types have it by way of each
            // other. `tests/suite/iterators.rs` has two such types.
            Trait::Fused => !variants.any(|it| model.has_named_box(&it.field.ty)),
        }
    })
}

fn arm(model: &Model, inner: &Inner, functions: &mut Functions) -> Arm {
    let variant = inner.variant;
    Arm {
        variant: variant.ident.clone().map(|name| (name, variant.field_count)),
        field: (variant.field.member.clone(), variant.field.span),
        bound_number: (!inner.has_std_bounds).then(|| inner.number()),
        len: variant.len.as_ref().map(|len| (len.member.clone(), len.span)),
        may_be_unsized: model.may_be_unsized,
        steps: functions.steps(inner),
    }
}

fn methods(model: &Model, bounds: &Bounds, forwarder: &Forwarder, end: End) -> TokenStream {
    // rustc rejects a bound on an item that rests on a parameter, if a field has an associated type
    // that resolves. `tests/suite/iterators.rs` has such a field.
    let can_bound_item = bounds.item_param.is_none()
        || !model.variants.iter().any(|it| has_associated_type(&it.field.ty, &model.cx.generics));
    let methods = end.methods().filter(|method| match method {
        Method::Next | Method::SizeHint => true,
        _ if model.variants.is_empty()
            || method.consumes() && (model.is_in_place || model.may_be_unsized) =>
        {
            false
        }
        Method::Fold | Method::Collect => can_bound_item,
        _ => true,
    });
    let methods = methods.map(|method| {
        let check = method.consumes().then(|| checks::no_drop(model)).flatten();
        forwarder.method(method, end, check)
    });
    quote!(#(#[inline] #methods)*)
}

/// After a mistake: the errors, and impls that keep the type's uses quiet.
pub fn stand_ins(model: &Model, first: &Error, others: &[Error]) -> TokenStream {
    let cx = &model.cx;
    let params = cx.params(&[], &[]);
    let owner = &cx.owner;
    let where_clause = cx.where_clause(&[]);
    cx.stand_ins(first, others, &|unknown| {
        let step = quote!((&mut self) -> #unknown { ::core::unreachable!() });
        let impls = wanted_traits(model).map(|wanted| {
            let body = match wanted {
                Trait::Iterator => quote!(type Item = #unknown; fn next #step),
                Trait::DoubleEnded => quote!(fn next_back #step),
                _ => quote!(),
            };
            let name = cx.name(wanted.name());
            quote!(impl #params #name for #owner #where_clause { #body })
        });
        impls.collect()
    })
}
