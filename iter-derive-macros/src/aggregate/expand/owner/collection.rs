//! `extend` and `from_iter`.

use proc_macro2::TokenStream;
use quote::quote;

use crate::aggregate::attr::Mode;
use crate::aggregate::expand::source::access::growable;
use crate::aggregate::expand::source::item::{Held, Item};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Collection};
use crate::aggregate::spelling::{self, Container, Kind};
use crate::aggregate::types::may_be_projection;
use crate::common::context::with_doc_version;
use crate::common::tokens::relocate;
use crate::common::types::is_concrete;

/// As [`growable`], and on through each written `deref`. Also gives the bounds that this takes.
pub fn target(
    model: &Model,
    collection: &Collection,
) -> (TokenStream, TokenStream, Vec<TokenStream>) {
    let (ty, mut place) = growable(model, collection);
    let mut ty = quote!(#ty);
    let mut bounds = Vec::new();
    let access = collection.levels().take(1).flat_map(|level| &level.access);
    for _ in access.filter(|access| matches!(access, Access::Deref(_))) {
        let [deref, deref_mut] = model.cx.names(["Deref", "DerefMut"]);
        bounds.push(model.cx.may_be_false(quote!(#ty: #deref_mut)));
        ty = quote!(<#ty as #deref>::Target);
        place = quote!(*#place);
    }
    (ty, place, bounds)
}

/// The element that std's collection is built from, if the field is spelled as one. An impl for just
/// that type leaves room for the user's own, where one for every item would not.
fn stored(collection: &Collection) -> Option<&Container> {
    collection.container().filter(|it| !matches!(it.kind, Kind::Option | Kind::Range))
}

pub fn extend(model: &Model, collection: &Collection) -> TokenStream {
    let cx = &model.cx;
    let owner = &model.cx.owner;
    let source = cx.param("I");
    let items = cx.variable("items");
    let [extend, into_iterator] = cx.names(["Extend", "IntoIterator"]);
    let (ty, place, bounds) = target(model, collection);
    let write = |params: TokenStream, item: TokenStream, mut more: Vec<TokenStream>| {
        more.push(cx.may_be_false(quote!(#ty: #extend<#item>)));
        let where_clause = cx.where_clause(&[&bounds[..], &more].concat());
        quote! {
            impl #params #extend<#item> for #owner #where_clause {
                #[inline]
                fn extend<#source: #into_iterator<Item = #item>>(&mut self, #items: #source) {
                    <#ty as #extend<#item>>::extend(&mut #place, #items);
                }
            }
        }
    };
    let Some(container) = stored(collection) else {
        let item = cx.param("Item");
        return write(cx.params(&[], &[&item]), quote!(#item), Vec::new());
    };
    let item = Item::stored_in(container);
    let stored = item.ty();
    let halves = || container.key.iter().chain([&container.element]);
    if halves().all(|half| may_be_projection(half, &cx.generics)) {
        // For all that rustc knows it is a reference to itself, so one impl has to take both forms.
        // A trait of the user's crate tells it which, and so leaves the same room.
        // `tests/suite/bounds.rs` has a second impl of the user's.
        let item = cx.param("Item");
        let fits = cx.param("Fits");
        let copy = cx.name("Copy");
        let one =
            write(cx.params(&[], &[&item]), quote!(#item), vec![quote!((#stored, #item): #fits)]);
        let by_reference = match container.key {
            Some(_) => quote!(impl<K: #copy, V: #copy> #fits for ((K, V), (&K, &V)) {}),
            None => quote!(impl<T: #copy> #fits for (T, &T) {}),
        };
        let shown = write(cx.params(&[], &[]), quote!(#stored), Vec::new());
        let one = with_doc_version(one, shown);
        return quote!(pub trait #fits {} impl<T> #fits for (T, T) {} #by_reference #one);
    }
    let mut tokens = write(cx.params(&[], &[]), stored.unwrap_or_default(), Vec::new());
    // std also takes references to what is `Copy`.
    if !halves().any(spelling::is_never_copy) {
        let copy = cx.name("Copy");
        let held = Held::new(cx, Mode::Shared);
        let bounds = halves().map(|half| cx.may_be_false(quote!(#half: #copy))).collect();
        let item = Item { held, ..item }.ty().unwrap_or_default();
        tokens.extend(write(cx.params(&[&cx.borrow], &[]), item, bounds));
    }
    tokens
}

pub fn collect(model: &Model, collection: &Collection) -> TokenStream {
    let cx = &model.cx;
    let owner = &model.cx.owner;
    let ty = &collection.field.ty;
    let param = cx.param("Item");
    let source = cx.param("I");
    let items = cx.variable("items");
    let (item, params) = match stored(collection).and_then(|it| Item::stored_in(it).ty()) {
        Some(item) => (item, cx.params(&[], &[])),
        None => (quote!(#param), cx.params(&[], &[&param])),
    };
    let [from_iterator, into_iterator, default] =
        cx.names(["FromIterator", "IntoIterator", "Default"]);
    let mut bounds = vec![cx.may_be_false(quote!(#ty: #from_iterator<#item>))];
    let fields = model.variants.iter().flat_map(|variant| &variant.fields).map(|field| {
        let member = &field.member;
        let other = &field.ty;
        if field.is(&collection.field) {
            return quote!(#member: <#ty as #from_iterator<#item>>::from_iter(#items));
        }
        if !is_concrete(other, &cx.generics) {
            bounds.push(quote!(#other: #default));
        }
        let value = relocate(quote!(#default::default()), field.span);
        quote!(#member: #value)
    });
    let fields: Vec<_> = fields.collect();
    let where_clause = cx.where_clause(&bounds);
    quote! {
        impl #params #from_iterator<#item> for #owner #where_clause {
            #[inline]
            fn from_iter<#source: #into_iterator<Item = #item>>(#items: #source) -> Self {
                Self { #(#fields),* }
            }
        }
    }
}
