//! The version of an iterator that rustdoc gets, where the real one has bounds on a source.
//!
//! It says the same in std's words. Each of its bounds follows from the real ones, so a signature of the
//! user's that builds can also be documented. What the spelling rules out is there too, and hidden,
//! because another crate's type may stand under one of std's names.

mod conditions;

use proc_macro2::TokenStream;
use quote::quote;

pub use self::conditions::Conditions;
use self::conditions::Statement;
use super::impls::implement;
use super::plan::{Header, Plan};
use super::wrapper::Wrapper;
use super::{docs, methods};
use crate::aggregate::expand::Code;
use crate::aggregate::expand::source::ask::about;
use crate::common::forward::End;
use crate::common::tokens::doc;
use crate::common::traits::Trait;

/// What stands for one mode of a view, without the attributes that keep it to rustdoc.
struct Shown {
    /// The struct, or the alias of a `transparent` type.
    declaration: TokenStream,
    impls: Vec<TokenStream>,
    /// The header of `IntoIterator`, and its `IntoIter`.
    into_iterator: (Header, TokenStream),
    /// The bounds of the method.
    bounds: Vec<TokenStream>,
}

pub fn write(plan: &Plan, code: &mut Code) {
    let conditions = Conditions::new(plan);
    let mut docs = docs::of_struct(plan);
    if !conditions.are_complete() || has_unspelled(plan) && !plan.cx.generics.params.is_empty() {
        let caveat = "It exists, and has the traits below, as far as the type's collections and links allow.";
        docs.extend(doc(&[format!("\n{caveat}")]));
    }
    let Shown { declaration, mut impls, into_iterator: (header, iter), bounds } =
        if plan.is_transparent() {
            of_alias(plan, &conditions, &docs)
        } else {
            of_struct(plan, &conditions, &docs)
        };
    if plan.view.name.is_none() {
        let item = &header.item;
        let types = quote!(type Item = #item; type IntoIter = #iter;);
        impls.push(methods::into_iterator(plan, &header, &types, &iter, &quote!(loop {})));
    }

    let hidden = conditions.rule_out_mode().then(|| quote!(#[doc(hidden)]));
    let attributes = quote!(#[cfg(doc)] #hidden);
    code.items.extend(quote!(#attributes #declaration));
    if let Some(receiver) = methods::receiver(plan) {
        let signature = methods::signature(plan, &receiver, &bounds);
        code.methods.extend(quote!(#attributes #signature { loop {} }));
    }
    code.impls.extend(quote!(#(#attributes #impls)*));
}

fn has_unspelled(plan: &Plan) -> bool {
    plan.openings.all.iter().any(|it| it.spelled().is_none())
}

fn of_struct(plan: &Plan, conditions: &Conditions, docs: &TokenStream) -> Shown {
    let Plan { cx, wrapper, .. } = plan;
    let exists = conditions.statement(None);
    let mut impls = Vec::new();
    let is_named = exists.item.is_some() && !conditions.rule_out_mode();
    let by_has_item = (!is_named).then(|| wrapper.has_item());
    if !is_named {
        let real = plan.header(None);
        impls.push(has_item(plan, &wrapper.ty(), &real, &real.item));
    }
    let header = |Statement { params, bounds, item }: &Statement| Header {
        params: wrapper.params(params),
        where_clause: plan.where_clause(&[by_has_item.as_slice(), bounds].concat()),
        item: item.clone().filter(|_| is_named).unwrap_or_else(|| wrapper.hidden_item()),
    };

    let iterator = header(&exists);
    let next = End::Front.placeholder(cx);
    let item = &iterator.item;
    impls.push(implement(plan, &cx.name("Iterator"), &iterator, &quote!(type Item = #item; #next)));
    for optional in plan.optional_traits() {
        let name = cx.name(optional.name());
        let body = match optional {
            Trait::DoubleEnded => End::Back.placeholder(cx),
            Trait::Clone => quote!(
                fn clone(&self) -> Self {
                    loop {}
                }
            ),
            _ => quote!(),
        };
        let mut statement = conditions.statement(Some(optional));
        let is_absent = conditions.rule_out(optional);
        if is_absent {
            // With its real condition, no blanket impl is listed on account of it.
            let into = cx.name("IntoIterator");
            let (source, bounds) =
                wrapper.stand_in(&plan.source.ty, &quote!(#into<IntoIter: #name>));
            statement.bounds.extend(bounds);
            statement.params.push(source);
        }
        let hidden = is_absent.then(|| quote!(#[doc(hidden)]));
        let shown = implement(plan, &name, &header(&statement), &body);
        impls.push(quote!(#hidden #shown));
    }
    impls.extend(wrapper.debug(&[]));

    let is_guess = !conditions.are_complete() || has_unspelled(plan);
    let held = if is_guess && cx.generics.params.is_empty() && !plan.view.has_generic_args() {
        let source = &plan.source.ty;
        let iter_if = cx.imports.path("IterIf");
        let exists = about(cx, source, &|ask| quote!(#ask::ITERATES));
        vec![quote!(#iter_if<#exists, #source>)]
    } else {
        plan.holdings.types.clone()
    };
    let declaration = declare(wrapper, docs, &held, &plan.source.ty);
    // A method could state a bound with a parameter only by taking one itself.
    let bounds = if exists.params.is_empty() {
        [by_has_item.as_slice(), &exists.bounds].concat()
    } else {
        vec![cx.may_be_false([wrapper.ty(), quote!(:), cx.name("Iterator")].into_iter().collect())]
    };
    Shown { declaration, impls, into_iterator: (iterator, wrapper.ty()), bounds }
}

/// The struct without bounds, from which rustdoc cannot work out the auto traits. It finds them from
/// the types that are `held`. The source is there so that the same is implied of the lifetimes.
/// `tests/crates/pages` holds the auto traits on the pages against the real ones.
pub fn declare(
    wrapper: &Wrapper,
    docs: &TokenStream,
    held: &[TokenStream],
    source: &TokenStream,
) -> TokenStream {
    let marker = quote!(::core::marker::PhantomData);
    wrapper.declare(docs, quote!((#(#marker<#held>,)* #marker<fn() -> #source>,)), &[])
}

/// For `transparent`, where `HasItem` stands for the whole iterator if that cannot be named.
fn of_alias(plan: &Plan, conditions: &Conditions, docs: &TokenStream) -> Shown {
    let Plan { cx, wrapper, mode, .. } = plan;
    let this = mode.of(cx, &cx.owner);
    let [into, iterator, has] = cx.names(["IntoIterator", "Iterator", "HasItem"]);
    let mut impls = Vec::new();
    let mut alias = quote!(<#this as #into>::IntoIter);
    let Statement { mut bounds, item, .. } = conditions.statement(None);
    let (bounds, item, iter) = match (plan.openings.all.first(), item) {
        (Some(opening), Some(item)) if opening.iterated.is_some() => {
            let ty = &opening.iterated;
            bounds
                .extend(opening.spelled().map(|_| cx.condition(ty, &quote!(#into<Item = #item>))));
            let iter = quote!(<#ty as #into>::IntoIter);
            if wrapper.is_used_up_by(&iter) {
                alias = iter.clone();
            }
            (bounds, item, iter)
        }
        _ => {
            let source = cx.param("Source");
            let iter = quote!(<#this as #has>::Item);
            impls.push(has_item(plan, &this, &plan.header(None), &quote!(#source::IntoIter)));
            (
                vec![cx.condition(&this, &quote!(#has<Item: #iterator>))],
                quote!(<#iter as #iterator>::Item),
                iter,
            )
        }
    };
    let header =
        Header { params: wrapper.params([]), where_clause: plan.where_clause(&bounds), item };
    Shown { declaration: wrapper.alias(docs, alias), impls, into_iterator: (header, iter), bounds }
}

/// Lets `HasItem` stand for the real bounds, which are in `header`.
pub fn has_item(plan: &Plan, ty: &TokenStream, header: &Header, item: &TokenStream) -> TokenStream {
    let Header { params, where_clause, .. } = header;
    let has_item = plan.cx.name("HasItem");
    quote!(#[doc(hidden)] impl #params #has_item for #ty #where_clause { type Item = #item; })
}
