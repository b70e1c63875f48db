//! The warnings: calls that resolve to something deprecated where a doubt is borne out.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::{Ident, Type};

use crate::aggregate::attr::{Mode, View, ViewKey};
use crate::aggregate::expand::source::arena::Arena;
use crate::aggregate::expand::source::{Purpose, view};
use crate::aggregate::model::doubts::Doubt;
use crate::aggregate::model::{Field, Model};
use crate::common::context::Context;
use crate::common::doubts::{ask, with_fallback};
use crate::common::spelling::{self, Kind};
use crate::common::types::{enclose_bounds, is_concrete, is_param, is_powerless};

pub fn warnings(model: &Model) -> TokenStream {
    let mut calls = TokenStream::new();
    for (doubt, field) in model.doubts.iter().filter(|(doubt, field)| model.heeds(doubt, field)) {
        of_field(&model.cx, doubt, field, &mut calls);
    }
    for view in model.views.iter().filter(|it| it.id.is_none() && !it.has(ViewKey::Index)) {
        if let Some((arena, span)) = Arena::of(model, view)
            .filter(|it| it.level.container.is_none())
            .zip(view.link().map(|it| it.span))
        {
            calls.extend(ask(&model.cx, "ids_as_positions", arena.target, span));
        }
    }
    // A view that has the type's modes may well lack one of them.
    let own = model.views.first().filter(|_| model.is_chosen);
    let listed = own.map_or(&model.settings.modes, |view| &view.modes);
    for (index, &(mode, span)) in listed.as_deref().unwrap_or_default().iter().enumerate() {
        calls.extend(of_mode(model, mode, index == 0, span));
    }
    with_fallback(&model.cx, calls)
}

fn of_field(cx: &Context, doubt: &Doubt, field: &Field, calls: &mut TokenStream) {
    let (node, Field { ty, span, .. }) = (&cx.owner, field);
    let span = *span;
    let holds = |question, ty: TokenStream| ask(cx, question, quote!(#ty, #node, _), span);
    let mut collection = spelling::behind_pointers(&field.ty).clone();
    enclose_bounds(&mut collection);
    calls.extend([match doubt {
        Doubt::MayHoldNodes => {
            // rustc shows the warnings that are alike as one, which `tests/ui/rustc/doubts.rs` holds.
            let both = |ty: &Type| {
                let items = cx.name("ItemsIn");
                [quote!(#ty), quote!(#items<#ty>)].map(|ty| holds("unfollowed_link", ty))
            };
            unknown_types(cx, &field.ty).into_iter().flat_map(both).collect()
        }
        Doubt::MayHaveNodesInKeys => {
            maps(cx, &field.ty).into_iter().map(|ty| holds("nodes_in_keys", quote!(#ty))).collect()
        }
        Doubt::MayBeRoot => guess(cx, "unmarked_root", quote!(&#collection, _), span),
        Doubt::MayBeEnd(element) => guess(cx, "end_left_out", quote!(#ty, #element), span),
        Doubt::MayBeElement(element) if !spelling::is_plain(ty) => {
            guess(cx, "element_left_out", quote!(#ty, #element), span)
        }
        Doubt::MayHoldItems(item) if !spelling::is_plain(&collection) => {
            guess(cx, "collection_left_out", quote!(&#collection, &#item), span)
        }
        Doubt::MayBeElement(_) | Doubt::MayHoldItems(_) => quote!(),
        Doubt::CollectionAsItem => ask(cx, "collection_as_item", quote!(()), span),
        Doubt::MayCountNeedlessly(counted, span) => ask(cx, "needless_len", counted, *span),
        Doubt::LinkAsCollection => ask(cx, "link_as_collection", quote!(()), span),
        Doubt::MayLeadBack => ask(cx, "way_back", quote!(()), span),
    }]);
}

/// As [`ask`], for a question that has several answers.
fn guess(cx: &Context, question: &str, about: TokenStream, span: Span) -> TokenStream {
    let (guess, question) = (cx.name("Guess"), Ident::new(question, span));
    quote_spanned!(span=> #guess::<#about>::NEW.#question();)
}

/// What is left of `ty` without std's layers: types that may be a node, an alias or a container.
fn unknown_types<'t>(cx: &Context, ty: &'t Type) -> Vec<&'t Type> {
    let ty = spelling::bare(ty);
    if is_powerless(ty, &cx.ident) || spelling::is_plain(ty) || is_param(ty, &cx.generics) {
        return Vec::new();
    }
    let count = match (ty, spelling::layer(ty, &cx.ident)) {
        (Type::Tuple(tuple), _) => tuple.elems.len(),
        (Type::Path(_) | Type::Macro(_), None) => return vec![ty],
        _ => 1 + usize::from(spelling::container(ty).is_some_and(|it| it.key.is_some())),
    };
    let inner = spelling::inner_types(ty).into_iter().take(count);
    inner.flat_map(|inner| unknown_types(cx, inner)).collect()
}

/// The layers of a link that may be maps with keys of a derived type.
fn maps<'t>(cx: &Context, ty: &'t Type) -> Vec<&'t Type> {
    let mut maps = Vec::new();
    let mut rest = Some(spelling::bare(ty));
    while let Some(ty) = rest.filter(|ty| !spelling::is_self(ty, &cx.ident)) {
        rest = spelling::layer(ty, &cx.ident).map(spelling::bare);
        let key = spelling::container(ty).and_then(|container| container.key);
        if rest.is_none() || key.is_some_and(|key| !spelling::is_plain(&key)) {
            maps.push(ty);
        }
    }
    maps
}

/// A listed mode that no view can have. For the first, the fields give an error instead.
fn of_mode(model: &Model, mode: Mode, is_first: bool, span: Span) -> Option<TokenStream> {
    let cx = &model.cx;
    if mode != Mode::Shared && model.yields_only_nodes() {
        return Some(ask(cx, "mode_of_nodes", quote!(()), span));
    }
    let lacks = |it| view::source(model, it, mode, Purpose::ItemType).is_none();
    if model.is_chosen && model.views.iter().any(lacks) {
        return Some(ask(cx, "absent_mode", quote!(()), span));
    }
    if let Some((model, view)) = model.all_views().next().filter(|(_, view)| view.follows_ids()) {
        let source =
            view::source(model, view, mode, Purpose::ItemType).map_or(quote!(()), |it| it.ty);
        return (!is_first && cx.generics.params.is_empty())
            .then(|| ask(cx, "absent_mode", source, span));
    }
    if is_first || model.parts().next().is_none() {
        return None;
    }
    let is_set = model.only_collection().is_some_and(|it| {
        it.is_spelled() && it.levels().any(|level| level.kind() == Some(Kind::Other))
    });
    let is_settled = is_set || model.iterated().all(|field| is_concrete(&field.ty, &cx.generics));
    match view::source(model, &View::default(), mode, Purpose::ItemType) {
        Some(source) => is_settled.then(|| ask(cx, "absent_mode", source.ty, span)),
        None => Some(ask(cx, "absent_mode", quote!(()), span)),
    }
}
