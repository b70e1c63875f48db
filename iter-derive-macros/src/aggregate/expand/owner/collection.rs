//! `extend`, `from_iter` and `retain`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::Type;

use crate::aggregate::attr::keys::Setting;
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::view::View;
use crate::aggregate::expand::source::access::growable;
use crate::aggregate::expand::source::item::Item;
use crate::aggregate::expand::source::{Purpose, parts};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Collection, Stage};
use crate::common::spelling::{self, Kind};
use crate::common::tokens::{copy, doc, generated, relocate, words};
use crate::common::types::{is_concrete, is_param};

/// As [`growable`], and on through each written `deref`. Also gives the bounds that this takes.
fn target(model: &Model, collection: &Collection) -> (TokenStream, TokenStream, Vec<TokenStream>) {
    let (ty, mut place) = growable(model, collection);
    let (mut ty, mut bounds) = (quote!(#ty), Vec::new());
    let access = collection.levels().take(1).flat_map(|level| &level.access);
    for _ in access.filter(|access| matches!(access, Access::Deref(_))) {
        let [deref, deref_mut] = model.cx.names(["Deref", "DerefMut"]);
        bounds.push(model.cx.unsure(quote!(#ty: #deref_mut)));
        (ty, place) = (quote!(<#ty as #deref>::Target), quote!(*#place));
    }
    (ty, place, bounds)
}

pub fn extend(model: &Model, collection: &Collection) -> TokenStream {
    let (cx, owner) = (&model.cx, &model.cx.owner);
    let (item, source, items) = (cx.param("Item"), cx.param("I"), cx.variable("items"));
    let [extend, into_iterator] = cx.names(["Extend", "IntoIterator"]);
    let (ty, place, mut bounds) = target(model, collection);
    bounds.push(quote!(#ty: #extend<#item>));
    let (params, where_clause) = (cx.params(&[], &[&item]), cx.where_clause(&bounds));
    quote! {
        impl #params #extend<#item> for #owner #where_clause {
            #[inline]
            fn extend<#source: #into_iterator<Item = #item>>(&mut self, #items: #source) {
                <#ty as #extend<#item>>::extend(&mut #place, #items);
            }
        }
    }
}

pub fn collect(model: &Model, collection: &Collection) -> TokenStream {
    let (cx, owner, ty) = (&model.cx, &model.cx.owner, &collection.field.ty);
    let (item, source, items) = (cx.param("Item"), cx.param("I"), cx.variable("items"));
    let [from_iterator, into_iterator, default] =
        cx.names(["FromIterator", "IntoIterator", "Default"]);
    let mut bounds = vec![quote!(#ty: #from_iterator<#item>)];
    let fields = model.variants.iter().flat_map(|variant| &variant.fields).map(|field| {
        let (member, other) = (copy(&field.member), &field.ty);
        if field.member == collection.field.member {
            return quote!(#member: <#ty as #from_iterator<#item>>::from_iter(#items));
        }
        if !is_concrete(other, &cx.generics) {
            bounds.push(quote!(#other: #default));
        }
        let value = relocate(quote!(#default::default()), field.span);
        quote!(#member: #value)
    });
    let fields: Vec<_> = fields.collect();
    let (params, where_clause) = (cx.params(&[], &[&item]), cx.where_clause(&bounds));
    quote! {
        impl #params #from_iterator<#item> for #owner #where_clause {
            #[inline]
            fn from_iter<#source: #into_iterator<Item = #item>>(#items: #source) -> Self {
                Self { #(#fields),* }
            }
        }
    }
}

pub fn retain(model: &Model, collection: &Collection) -> TokenStream {
    let (cx, borrow) = (&model.cx, &model.cx.borrow);
    let [keep, item, value] = ["keep", "item", "value"].map(|name| cx.variable(name));
    let side = collection.stages.iter().find_map(|stage| match stage {
        Stage::Keys(_) => Some(quote!(.0)),
        Stage::Values(_) => Some(quote!(.1)),
        _ => None,
    });
    let (ty, place, _) = target(model, collection);
    let test = quote!(|#item| #keep(#item #side));
    let spelled = Item::of_stages(cx, &collection.stages, Mode::Shared).short_ty();

    let (arg, bound, body) = if let (Some(container), Some(arg)) = (collection.container(), spelled)
    {
        let (element, key) = (&container.element, &container.key);
        let (name, types) = match container.kind {
            Kind::Map => (cx.name("RetainEntries"), quote!(Key = #key, Value = #element)),
            _ => (cx.name("Retain"), quote!(Element = #element)),
        };
        let bound = cx.unsure(quote!(#ty: #name<#types>));
        (arg, Some(bound), quote!(#name::retain(&mut #place, #test)))
    } else if is_param(growable(model, collection).0, &cx.generics) {
        let name = cx.name("Retain");
        let body = quote!(#name::retain(&mut #place, #test));
        (quote!(&<#ty as #name>::Element), Some(quote!(#ty: #name)), body)
    } else {
        // No trait covers other crates' collections, so this calls the method by name.
        let span =
            generated(model.settings.keys.span(Setting::Retain).unwrap_or(collection.field.span));
        let body = if is_named_map(growable(model, collection).0) {
            let test = quote!(|#item, #value| #keep((#item, &*#value) #side));
            quote_spanned!(span=> (#place).retain(#test))
        } else {
            let unknown = cx.name("Unknown");
            quote_spanned!(span=> #unknown(&mut #place).retain(#test))
        };
        let count = collection.stages.len();
        let source = parts::stages(model, collection, count, Mode::Shared, Purpose::ItemType).ty;
        let item_of = cx.name("ItemOf");
        (quote!(#item_of<#source>), None, body)
    };
    let binder = words(&arg).contains(&borrow.to_string()).then(|| quote!(for<#borrow>));
    let (vis, bound) =
        (model.visibility(&View::default()), bound.map(|bound| quote!(where #bound)));
    let doc = doc(&[
        "Removes each element for which `keep` returns false.".to_owned(),
        "It sees every stored element, whatever the views filter out.".to_owned(),
    ]);
    let [fn_mut, bool] = cx.names(["FnMut", "bool"]);
    quote! {
        #doc
        #vis fn retain(&mut self, mut #keep: impl #binder #fn_mut(#arg) -> #bool) #bound {
            #body;
        }
    }
}

/// Whether a type is spelled like `IndexMap<K, V>`, whose `retain` passes two arguments.
fn is_named_map(ty: &Type) -> bool {
    spelling::last_segment(ty).is_some_and(|last| {
        last.ident.to_string().ends_with("Map") && spelling::type_args(last).len() > 1
    })
}
