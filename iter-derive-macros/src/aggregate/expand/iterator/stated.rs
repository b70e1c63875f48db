//! `yields` without a projection: the item that the user states for rustdoc, and the check of it.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::Type;

use super::plan::Plan;
use crate::aggregate::attr::{Setting, ViewKey};
use crate::aggregate::expand::source::item::{Item, spelled_id};
use crate::aggregate::expand::source::view::labelled;
use crate::aggregate::spelling::halves;
use crate::common::tokens::{checks_doc, generated, relocate};

/// The item of this mode, without its depth and its id.
pub fn item(plan: &Plan) -> Option<Item> {
    let ty = plan.view.stated.as_ref()?;
    let spelled = Item::of_view(plan.model, plan.view, plan.mode);
    let (whole, is_entry) = match ty {
        Type::Paren(it) => (&*it.elem, false),
        _ => (ty, spelled.key.is_some() || spelled.element.is_none()),
    };
    Some(match halves(whole).filter(|_| is_entry) {
        Some([key, value]) => {
            Item { key: Some(key.clone()), element: Some(value.clone()), ..spelled }
        }
        None => Item { key: None, element: Some(whole.clone()), ..spelled },
    })
}

/// A function that fails to compile if the mode exists, and yields something else.
pub fn check(plan: &Plan) -> Option<TokenStream> {
    let Plan { cx, model, view, wrapper, .. } = plan;
    let id = spelled_id(model, view).map_or(quote!(_), ToTokens::into_token_stream);
    let stated = labelled(model, view, Some(id), item(plan)?.ty()?)?;
    let source = &plan.source.ty;
    let [probe, verdict, marker, clone] = cx.names(["probe", "IsStated", "PhantomData", "Clone"]);
    let span = view.keys.span(ViewKey::Yields)?;
    let check = relocate(quote!(#verdict::check), span);
    let probe = relocate(quote!(#probe::<(), #source>()), span);
    let question =
        quote_spanned!(generated(span)=> #check(#probe.with::<#stated>().yields_that()););
    // Without these, a generic `cloned` type would have no mode to check.
    let cloned =
        cx.generics.type_params().filter(|_| model.has(Setting::Cloned)).map(|it| &it.ident);
    let bounds: Vec<_> = cloned.map(|param| quote!(#param: #clone)).collect();
    let [params, where_clause] = cx.function_generics(&wrapper.lifetimes, &wrapper.types, &bounds);
    let doc = checks_doc();
    let this = plan.mode.of(cx, &cx.owner);
    Some(quote! {
        const _: () = {
            #doc
            fn check_yields #params(_: #marker<(#source, #marker<#this>)>) #where_clause { #question }
        };
    })
}
