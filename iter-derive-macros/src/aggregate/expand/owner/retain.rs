//! The method `retain`. No trait covers other crates' collections, so it calls theirs by name.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use super::collection::target;
use crate::aggregate::attr::{Mode, Setting, View};
use crate::aggregate::expand::source::access::growable;
use crate::aggregate::expand::source::ask::{about, about_unchecked};
use crate::aggregate::expand::source::item::Item;
use crate::aggregate::expand::source::opening::{Opening, Openings};
use crate::aggregate::expand::source::{Purpose, parts};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Collection, Stage};
use crate::aggregate::spelling;
use crate::aggregate::types::{bounds_references, has_bounds};
use crate::common::context::{Context, with_doc_version};
use crate::common::tokens::{doc, generated, rename_lifetime};
use crate::common::types::is_param;

pub fn method(model: &Model, collection: &Collection) -> TokenStream {
    let cx = &model.cx;
    let vis = model.visibility(&View::default());
    let doc = doc(&[
        "Removes each element for which `keep` returns false.".to_owned(),
        "It sees every stored element, whatever the views filter out.".to_owned(),
    ]);
    let head = quote!(#doc #vis fn retain);
    let body = body(model, collection);
    if let Some(item) = Item::of_stages(cx, &collection.stages, Mode::Shared).short_ty() {
        let signature = for_spelled(cx, collection, &item);
        return quote!(#head #signature { #body });
    }
    let signature = if holds_param(model, collection) {
        for_param(model, collection)
    } else {
        for_unspelled(model, collection)
    };
    let shown = for_rustdoc(model);
    with_doc_version(quote!(#head #signature { #body }), quote!(#head #shown {}))
}

/// Whether the collection is a bare type parameter.
fn holds_param(model: &Model, collection: &Collection) -> bool {
    is_param(growable(model, collection).0, &model.cx.generics)
}

/// The parameter `keep`. `binder` is the `for<'x>` that its `argument` needs.
fn keep(cx: &Context, binder: Option<TokenStream>, argument: &TokenStream) -> TokenStream {
    let keep = cx.variable("keep");
    let [fn_mut, bool] = cx.names(["FnMut", "bool"]);
    quote!(#keep: impl #binder #fn_mut(#argument) -> #bool)
}

fn for_spelled(cx: &Context, collection: &Collection, item: &TokenStream) -> TokenStream {
    let keep = keep(cx, None, item);
    let field = collection.levels().next().and_then(|level| level.ty.as_deref());
    let where_clause = field.and_then(spelling::ordered_by).map(|key| {
        let ord = cx.name("Ord");
        let bound = cx.may_be_false(quote!(#key: #ord));
        quote!(where #bound)
    });
    quote!((&mut self, #keep) #where_clause)
}

fn for_param(model: &Model, collection: &Collection) -> TokenStream {
    let (ty, ..) = target(model, collection);
    let retain = model.cx.name("Retain");
    let keep = keep(&model.cx, None, &quote!(&<#ty as #retain>::Element));
    quote!((&mut self, #keep) where #ty: #retain)
}

fn for_unspelled(model: &Model, collection: &Collection) -> TokenStream {
    let cx = &model.cx;
    let Context { borrow, spare, .. } = &**cx;
    let count = collection.stages.len();
    let long = parts::stages(model, collection, count, Mode::Shared, Purpose::ItemType).ty;
    let short = rename_lifetime(long.clone(), borrow, spare);

    let form_of = |ask: &TokenStream| quote!(#ask::RETAIN_FORM);
    let despite_bounds =
        has_bounds(&cx.generics).then(|| about_unchecked(cx, &long, "StandIn", &form_of)).flatten();
    let form = about(cx, &long, &|ask| match &despite_bounds {
        Some(otherwise) => quote!(if #ask::IS_KNOWN { #ask::RETAIN_FORM } else #otherwise),
        None => form_of(ask),
    });
    let argument = cx.name("RetainArg");
    let keep =
        keep(cx, Some(quote!(for<#spare>)), &quote!(#argument<#spare, #short, #long, #form>));
    quote!(<#borrow>(&#borrow mut self, #keep))
}

/// The signature in std's words. Where those cannot name the item, it is a parameter.
fn for_rustdoc(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let borrow = &cx.borrow;
    let openings = Openings::new(model, &View::default(), Mode::Shared);
    match (&openings.item, &openings.all[..]) {
        (Some(item), [Opening { iterated, bounds, .. }]) if !bounds_references(&cx.generics) => {
            let keep = keep(cx, None, item);
            let into = cx.name("IntoIterator");
            quote!(<#borrow>(&#borrow mut self, #keep) where #(#bounds,)* #iterated: #into)
        }
        _ => {
            let item = cx.param("Item");
            let keep = keep(cx, None, &quote!(#item));
            quote!(<#borrow, #item>(&#borrow mut self, #keep))
        }
    }
}

fn body(model: &Model, collection: &Collection) -> TokenStream {
    let cx = &model.cx;
    let [keep, item, value, stored] =
        ["keep", "item", "value", "collection"].map(|name| cx.variable(name));
    let span =
        generated(model.settings.keys.span(Setting::Retain).unwrap_or(collection.field.span));
    let side = collection.stages.iter().rev().find_map(|stage| match stage {
        Stage::Keys(_) => Some(quote!(.0)),
        Stage::Values(_) => Some(quote!(.1)),
        Stage::Pairs(_) => Some(quote!()),
        _ => None,
    });
    let argument = side.as_ref().map_or(quote!(#item), |side| {
        let as_entry = cx.name("AsEntry");
        quote!(#as_entry::entry(#item) #side)
    });
    let retainable = cx.name("Retainable");
    let retain = quote_spanned!(span=> #retainable(#stored).retain);
    let by_item = quote_spanned!(span=> #retain(|#item| #keep(#argument)););
    let by_entry =
        quote_spanned!(span=> #stored.retain(|#item, #value| #keep((#item, &*#value) #side)););

    let call = match collection.container() {
        Some(container) if container.key.is_some() => by_entry,
        // Only the compiler knows which of the two closures the collection takes.
        None if !holds_param(model, collection) => {
            let arity_type = cx.name("Arity");
            let arity = cx.variable("arity");
            quote_spanned! {span=>
                let #arity = #arity_type::UNKNOWN;
                if false && { return } {
                    #retain(#arity.either());
                }
                #arity.retain_by_arity(
                    (#stored, &mut #keep),
                    |#stored, #keep| { #by_item },
                    |#stored, #keep| { #by_entry },
                );
            }
        }
        _ => by_item,
    };
    let (_, place, _) = target(model, collection);
    quote! {
        let #stored = &mut #place;
        let mut #keep = #keep;
        #call
    }
}
