//! The collection of a view that follows ids, and the way from an id into it.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::{Ident, Type, parse_quote};

use super::ask::{about, about_unchecked};
use super::item;
use crate::aggregate::attr::{View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Level};
use crate::aggregate::names;
use crate::aggregate::spelling::{self, Container};
use crate::aggregate::types::{has_bounds, replace_types};
use crate::common::tokens::relocate;
use crate::common::types::{has_associated_type, has_type_param, is_param, is_same};

/// The collection that holds the nodes.
pub struct Arena<'m> {
    pub level: &'m Level,
    /// The type of the collection itself, behind the field's pointers.
    pub target: TokenStream,
    /// How ids lead into it, as a constant.
    pub way: TokenStream,
    /// What stands for `id` in a source.
    pub naming: TokenStream,
    pub id: TokenStream,
    /// What the collection is indexed by.
    pub key: TokenStream,
    pub node: TokenStream,
}

impl<'m> Arena<'m> {
    pub fn of(model: &'m Model, view: &View) -> Option<Self> {
        let cx = &model.cx;
        let collection = model.only_collection().filter(|_| view.follows_ids())?;
        let field = &collection.field;
        let level = collection.levels().next()?;
        let target = spelling::behind_pointers(&field.ty);
        let mut ty = quote!(#target);
        let mut behind = quote!(#target);
        for _ in level.access.iter().filter(|access| matches!(access, Access::Deref(_))) {
            let [deref, marker] = cx.names(["Deref", "Behind"]);
            ty = quote!(<#ty as #deref>::Target);
            behind = quote!(#marker<#behind>);
        }
        let spelled_id = item::spelled_id(model, view).map(|id| quote!(#id));
        let container = item::std_arena(model, view);
        let way = if is_asked(model, view) {
            way_constant(model, view).into_token_stream()
        } else {
            cx.name("STD")
        };
        let (key, node) = match container {
            Some(Container { key, element, .. }) => {
                (key.as_ref().map_or(cx.name("usize"), |key| quote!(#key)), quote!(#element))
            }
            None => {
                let id = spelled_id.clone().unwrap_or(cx.name("usize"));
                let locate = cx.name("Locate");
                // All mentions have one span, so an unfit collection gives one error.
                let span = view.keys.span(ViewKey::Id).unwrap_or(field.span);
                let part = |name| relocate(quote!(<#ty as #locate<#id, { #way }>>::#name), span);
                (part(quote!(Key)), part(quote!(Node)))
            }
        };
        let (naming, id) = match spelled_id {
            Some(id) => ([cx.name("IdsOfType"), quote!(<#id>)].into_iter().collect(), id),
            None => {
                let [keys, std, names] = cx.names(["KeysIn", "STD", "Naming"]);
                let naming = quote!(#keys<#behind, { #way == #std }>);
                (naming.clone(), quote!(<#naming as #names>::Id))
            }
        };
        Some(Self { level, target: ty, way, naming, id, key, node })
    }

    /// The constant for the way into a collection whose spelling does not tell it.
    ///
    /// If no way fits, the constant is the error. rustc then takes every type that has it for unknown, so
    /// the uses of the view stay quiet. `tests/ui/rustc/ids.rs` fails if that changes.
    pub fn way_item(&self, model: &Model, view: &View) -> Option<TokenStream> {
        if !is_asked(model, view) {
            return None;
        }
        let cx = &model.cx;
        let map_ways = self.ways_into_indexed_map(model, view);
        let ways = [&map_ways[..], ways(model, view)].concat();
        let [with_ids, no_way] = ["WithIds", "NoWay"].map(|it| cx.imports.path(it));
        let id = view.id.as_ref().map_or(cx.imports.path("usize"), |id| quote!(#id));
        let target = &self.target;
        let choose = |ways: &[Candidate], ask: &TokenStream, otherwise: &TokenStream| {
            let questions = ways.iter().map(|(question, _)| format_ident!("{question}"));
            let answers = ways.iter().map(|(_, way)| cx.imports.path(way));
            quote!(#(if #ask::#questions { #answers } else)* #otherwise)
        };

        // Where the compiler cannot be asked at all, it is the likeliest way.
        let likeliest = match (&view.id, view.has(ViewKey::Index)) {
            _ if item::std_arena(model, view).is_some() => "STD",
            (Some(_), false) => "BY_ID",
            (None, false) if view.has(ViewKey::Edges) => "STD",
            _ => "BY_POSITION",
        };
        let ty = quote!(#with_ids<#target, #id>);
        let likeliest = cx.imports.path(likeliest);
        let ask_for_any_params = |ways: &[Candidate], otherwise: &TokenStream| {
            let [target, id] = self.for_any_params(model, view)?;
            let ty = quote!(#with_ids<#target, #id>);
            about_unchecked(cx, &ty, "StandIn", &|ask| choose(ways, ask, &quote!({ #otherwise })))
        };
        // That stand-in lacks the user's traits, which the collection may need. So no way is no error.
        let if_unknown = has_bounds(&cx.generics).then(|| ask_for_any_params(&ways, &likeliest));
        let if_unknown = if_unknown.flatten().unwrap_or(likeliest);
        let field = model.only_collection()?.field.span;
        let link = view.link()?.span;
        let span_or = |other| view.keys.span(ViewKey::Id).unwrap_or(other);
        let [none, unstated] = ["NO_WAY", "KEY_OR_POSITION_UNSTATED"].map(|it| cx.imports.path(it));
        let way = cx.param("WAY");
        let value = about(cx, &ty, &|ask| {
            let mut chosen =
                choose(&ways, ask, &quote!(if #ask::IS_KNOWN { #none } else { #if_unknown }));
            // Only that stand-in is a hasher too, without which a map has no keys to go by.
            if let Some(for_map) =
                ask_for_any_params(&map_ways, &none).filter(|_| !map_ways.is_empty())
            {
                chosen = quote!(match #for_map { #none => #chosen, found => found });
            }
            let stated =
                relocate(quote!(#ask::stated::<{ #way != #unstated }>(#way)), span_or(link));
            let checked =
                relocate(quote!(#ask::checked::<{ #way != #none }>(#way)), span_or(field));
            quote!(const #way: ::core::primitive::u8 = #chosen; #stated; #checked)
        });
        let name = way_constant(model, view);
        Some(quote!(const #name: ::core::primitive::u8 = { use #no_way as _; #value };))
    }

    /// The ways that come before all others, for a map that has positions too.
    fn ways_into_indexed_map(&self, model: &Model, view: &View) -> Vec<Candidate> {
        let unstated = ("HAS_KEYS_AND_POSITIONS", "KEY_OR_POSITION_UNSTATED");
        if self.level.container.is_some() {
            return Vec::new();
        } else if !view.has(ViewKey::Index) {
            let by_key = view.id.as_ref().map(|_| ("HAS_IDS_AS_KEYS", "BY_KEY"));
            return by_key.into_iter().chain([unstated]).collect();
        }
        // A stand-in has traits that a generic key may lack, and then the map goes by position alone.
        let arguments = self.level.ty.as_deref().map(spelling::inner_types).unwrap_or_default();
        let question = match arguments.first() {
            Some(key) if has_type_param(key, &model.cx.generics) => "HAS_PLAIN_KEYS",
            _ if view.has(ViewKey::Edges) => "HAS_ORDERED_KEYS",
            _ => "HAS_CLONED_KEYS",
        };
        vec![(question, "BY_KEY_OR_POSITION")]
    }

    /// The types of the collection and the id, for a question about parameters that do not meet their
    /// bounds. An associated type of those is an error, so the collection's arguments, which may hide
    /// one, give way to a bare parameter. `None` if one is still there.
    pub fn for_any_params(&self, model: &Model, view: &View) -> Option<[Type; 2]> {
        let generics = &model.cx.generics;
        let usize = model.cx.imports.path("usize");
        let param = &generics.type_params().next()?.ident;
        let target: Type = syn::parse2(self.target.clone()).ok()?;
        let id = view.id.clone().unwrap_or(Type::Verbatim(usize));
        let mut arguments = spelling::inner_types(&target);
        arguments.retain(|ty| {
            let is_plain_key = is_same(ty, &id) || is_param(ty, generics);
            has_bounds(generics)
                && has_type_param(ty, generics)
                && (!is_plain_key || has_associated_type(ty, generics))
        });
        let types = [&target, &id].map(|ty| replace_types(ty, &arguments, &parse_quote!(#param)));
        let has_projection =
            |ty: &Type| has_type_param(ty, generics) && has_associated_type(ty, generics);
        (!types.iter().any(has_projection)).then_some(types)
    }
}

/// Whether the spelling leaves open how the ids lead into the collection, or whether they do.
pub fn is_asked(model: &Model, view: &View) -> bool {
    item::std_arena(model, view).is_none_or(|container| {
        let differs =
            container.key.as_ref().zip(view.id.as_ref()).is_some_and(|(key, id)| !is_same(key, id));
        differs && !view.has(ViewKey::Index)
    })
}

/// The question that says whether a way fits, and that way.
type Candidate = (&'static str, &'static str);

/// The ways to try in turn.
fn ways(model: &Model, view: &View) -> &'static [Candidate] {
    match (&view.id, view.has(ViewKey::Index)) {
        _ if item::std_arena(model, view).is_some() => &[("HAS_STD_KEYS", "STD")],
        (_, true) => &[
            ("IS_STD", "STD"),
            ("TAKES_POSITIONS", "BY_POSITION"),
            ("TAKES_ITS_KEYS", "BY_ITS_KEYS"),
        ],
        (Some(_), _) => &[
            ("HAS_STD_KEYS", "STD"),
            ("TAKES_IDS", "BY_ID"),
            ("TAKES_REFERENCES", "BY_REFERENCE"),
            ("WIDENS_IDS", "BY_POSITION"),
        ],
        (None, _) => &[("IS_STD", "STD"), ("TAKES_POSITIONS", "BY_POSITION")],
    }
}

fn way_constant(model: &Model, view: &View) -> Ident {
    names::hidden(&model.cx.ident, &format!("{}_Way", names::camel(view.name.as_ref())))
}
