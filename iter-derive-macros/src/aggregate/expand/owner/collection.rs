//! `extend`, `from_iter` and `retain`.

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use crate::aggregate::attr::{Mode, Setting, View};
use crate::aggregate::expand::source::access::growable;
use crate::aggregate::expand::source::ask::about;
use crate::aggregate::expand::source::item::{Held, Item};
use crate::aggregate::expand::source::opening::{Opening, Openings};
use crate::aggregate::expand::source::{Purpose, parts};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Collection, Stage};
use crate::common::context::{Context, with_doc_version};
use crate::common::spelling::{self, Container, Kind};
use crate::common::tokens::{doc, generated, relocate, rename_lifetime};
use crate::common::types::{
    bounds_references, is_concrete, is_param, may_be_projection, may_borrow,
};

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

/// The element that std's collection is built from, if the field is spelled as one. An impl for just
/// that type leaves room for the user's own, where one for every item would not.
fn stored(collection: &Collection) -> Option<&Container> {
    collection.container().filter(|it| !matches!(it.kind, Kind::Option | Kind::Range))
}

pub fn extend(model: &Model, collection: &Collection) -> TokenStream {
    let (cx, owner) = (&model.cx, &model.cx.owner);
    let (source, items) = (cx.param("I"), cx.variable("items"));
    let [extend, into_iterator] = cx.names(["Extend", "IntoIterator"]);
    let (ty, place, bounds) = target(model, collection);
    let write = |params: TokenStream, item: TokenStream, mut more: Vec<TokenStream>| {
        more.push(cx.unsure(quote!(#ty: #extend<#item>)));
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
    let (stored, halves) = (item.ty(), || container.key.iter().chain([&container.element]));
    if halves().all(|half| may_be_projection(half, &cx.generics)) {
        // For all that rustc knows it is a reference to itself, so one impl has to take both forms.
        // A trait of the user's crate tells it which, and so leaves the same room.
        // `tests/suite/bounds.rs` has a second impl of the user's.
        let (item, fits, copy) = (cx.param("Item"), cx.param("Fits"), cx.name("Copy"));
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
        let (copy, held) = (cx.name("Copy"), Held::new(cx, Mode::Shared));
        let bounds = halves().map(|half| cx.unsure(quote!(#half: #copy))).collect();
        let item = Item { held, ..item }.ty().unwrap_or_default();
        tokens.extend(write(cx.params(&[&cx.borrow], &[]), item, bounds));
    }
    tokens
}

pub fn collect(model: &Model, collection: &Collection) -> TokenStream {
    let (cx, owner, ty) = (&model.cx, &model.cx.owner, &collection.field.ty);
    let (param, source, items) = (cx.param("Item"), cx.param("I"), cx.variable("items"));
    let (item, params) = match stored(collection).and_then(|it| Item::stored_in(it).ty()) {
        Some(item) => (item, cx.params(&[], &[])),
        None => (quote!(#param), cx.params(&[], &[&param])),
    };
    let [from_iterator, into_iterator, default] =
        cx.names(["FromIterator", "IntoIterator", "Default"]);
    let mut bounds = vec![cx.unsure(quote!(#ty: #from_iterator<#item>))];
    let fields = model.variants.iter().flat_map(|variant| &variant.fields).map(|field| {
        let (member, other) = (&field.member, &field.ty);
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

pub fn retain(model: &Model, collection: &Collection) -> TokenStream {
    let (cx, Context { borrow, spare, .. }) = (&model.cx, &*model.cx);
    let [keep, item, value, it] =
        ["keep", "item", "value", "collection"].map(|name| cx.variable(name));
    let side = collection.stages.iter().rev().find_map(|stage| match stage {
        Stage::Keys(_) => Some(quote!(.0)),
        Stage::Values(_) => Some(quote!(.1)),
        Stage::Pairs(_) => Some(quote!()),
        _ => None,
    });
    let (ty, place, _) = target(model, collection);

    // No trait covers other crates' collections, so this calls the method by name.
    let span = model.settings.keys.span(Setting::Retain).unwrap_or(collection.field.span);
    let (retainable, span) = (cx.name("Retainable"), generated(span));
    let call = quote_spanned!(span=> #retainable(#it).retain);
    let entry = side.as_ref().map_or(quote!(#item), |side| {
        [cx.name("AsEntry"), quote!(::entry(#item) #side)].into_iter().collect()
    });
    let by_item = quote_spanned!(span=> #call(|#item| #keep(#entry)););
    let by_entry =
        quote_spanned!(span=> #it.retain(|#item, #value| #keep((#item, &*#value) #side)););
    let is_param = is_param(growable(model, collection).0, &cx.generics);
    let body = match collection.container() {
        Some(Container { key: Some(_), .. }) => by_entry,
        None if !is_param => {
            let (name, arity) = (cx.name("Arity"), cx.variable("arity"));
            quote_spanned! {span=>
                let #arity = #name::UNKNOWN;
                if false && { return } {
                    #call(#arity.either());
                }
                #arity.retain_by_arity(
                    (#it, &mut #keep),
                    |#it, #keep| { #by_item },
                    |#it, #keep| { #by_entry },
                );
            }
        }
        _ => by_item,
    };
    let (mut binder, mut lifetime, mut bound) = (None, None, None);
    let spelled = Item::of_stages(cx, &collection.stages, Mode::Shared).short_ty();
    let arg = if let Some(arg) = spelled.clone() {
        let ordered =
            collection.levels().next().and_then(|it| spelling::ordered_by(it.ty.as_deref()?));
        let ord = cx.name("Ord");
        bound = ordered.map(|ty| cx.unsure(quote!(#ty: #ord)));
        arg
    } else if is_param {
        let name = cx.name("Retain");
        bound = Some(quote!(#ty: #name));
        quote!(&<#ty as #name>::Element)
    } else {
        let count = collection.stages.len();
        let source = parts::stages(model, collection, count, Mode::Shared, Purpose::ItemType).ty;
        let (lent, short) = (cx.name("Lent"), rename_lifetime(source.clone(), borrow, spare));
        let (form, may_borrow) =
            (cx.imports.path("lent_form"), may_borrow(&collection.field.ty, &cx.generics));
        let lasting = about(
            cx,
            &quote!(for<#spare> fn(&#spare ()) -> #short),
            &|ask| quote!([#ask::ITEM_LASTS, #ask::KEY_LASTS, #ask::VALUE_LASTS]),
        );
        let form = about(
            cx,
            &source,
            &|ask| quote!(#form(#lasting, #ask::OUTLINE, #ask::IS_KNOWN, #ask::SHORTENS, #may_borrow)),
        );
        (binder, lifetime) = (Some(quote!(for<#spare>)), Some(borrow));
        quote!(#lent<#spare, #short, #source, #form>)
    };
    let (vis, bound) =
        (model.visibility(&View::default()), bound.map(|bound| quote!(where #bound)));
    let doc = doc(&[
        "Removes each element for which `keep` returns false.".to_owned(),
        "It sees every stored element, whatever the views filter out.".to_owned(),
    ]);
    let ([fn_mut, bool], params) = (cx.names(["FnMut", "bool"]), lifetime.map(|it| quote!(<#it>)));
    let compiled = quote! {
        #doc
        #vis fn retain #params(&#lifetime mut self, #keep: impl #binder #fn_mut(#arg) -> #bool) #bound {
            let (#it, mut #keep) = (&mut #place, #keep);
            #body
        }
    };
    if spelled.is_some() {
        return compiled;
    }
    let openings = Openings::new(model, &View::default(), Mode::Shared);
    let (into, param) = (cx.name("IntoIterator"), cx.param("Item"));
    let (params, item, bounds) = match (&openings.item, &openings.all[..]) {
        (Some(item), [Opening { iterated, bounds, .. }]) if !bounds_references(&cx.generics) => {
            (quote!(<#borrow>), item.clone(), quote!(where #(#bounds,)* #iterated: #into))
        }
        _ => (quote!(<#borrow, #param>), quote!(#param), quote!()),
    };
    let shown = quote!(#vis fn retain #params(&#borrow mut self, #keep: impl #fn_mut(#item) -> #bool) #bounds {});
    with_doc_version(compiled, quote!(#doc #shown))
}
