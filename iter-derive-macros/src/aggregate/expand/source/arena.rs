//! The collection of a view that follows ids, and the way from an id into it.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::Ident;

use super::ask::{about, about_unchecked};
use super::item;
use crate::aggregate::attr::{View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Level};
use crate::aggregate::names;
use crate::common::spelling::{self, Container};
use crate::common::tokens::{display, relocate};
use crate::common::types::{bounds_of, is_same};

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
        let (cx, collection) = (&model.cx, model.only_collection().filter(|_| view.follows_ids())?);
        let (field, level) = (&collection.field, collection.levels().next()?);
        let target = spelling::behind_pointers(&field.ty);
        let (mut ty, mut behind) = (quote!(#target), quote!(#target));
        for _ in level.access.iter().filter(|access| matches!(access, Access::Deref(_))) {
            let [deref, marker] = cx.names(["Deref", "Behind"]);
            (ty, behind) = (quote!(<#ty as #deref>::Target), quote!(#marker<#behind>));
        }
        let (spelled_id, container) =
            (item::spelled_id(model, view).map(|id| quote!(#id)), item::std_arena(model, view));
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
                let (id, locate) =
                    (spelled_id.clone().unwrap_or(cx.name("usize")), cx.name("Locate"));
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
        is_asked(model, view).then_some(())?;
        let (cx, ways) = (&model.cx, ways(model, view));
        let [with_ids, no_way] = ["WithIds", "NoWay"].map(|it| cx.imports.path(it));
        let (id, target) = (view.id.as_ref().map_or(quote!(()), |id| quote!(#id)), &self.target);
        let choose = |ask: &TokenStream, otherwise: &TokenStream| {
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
        let (ty, likeliest) = (quote!(#with_ids<#target, #id>), cx.imports.path(likeliest));
        let generics = &cx.generics;
        let has_bounds = generics.where_clause.is_some()
            || generics.type_params().any(|it| bounds_of(&it.ident, generics).next().is_some());
        // That stand-in lacks the user's traits, which the collection may need. So no way is no error.
        let unchecked =
            about_unchecked(cx, &ty, "StandIn", &|ask| choose(ask, &quote!({ #likeliest })));
        let (if_unknown, error) =
            (unchecked.filter(|_| has_bounds).unwrap_or(likeliest), self.no_way(model, view));
        let value = about(cx, &ty, &|ask| {
            choose(ask, &quote!(if #ask::IS_KNOWN { #error } else { #if_unknown }))
        });
        let name = way_constant(model, view);
        Some(quote!(const #name: ::core::primitive::u8 = { use #no_way as _; #value };))
    }

    fn no_way(&self, model: &Model, view: &View) -> TokenStream {
        let field = model.only_collection().map(|it| &it.field);
        let (ty, id) =
            (display(field.map(|it| &it.ty)), view.id.as_ref().map_or("usize".to_owned(), display));
        let message = format!(
            "nodes cannot be looked up in `{ty}` by ids of type `{id}`: give the view `id = Type` if the ids are of another type, and `index = |id| ...` if the collection is indexed by something that is in them; mark the field `deref` if it points to the collection; a collection that is not std's needs `Index`"
        );
        let span = view
            .keys
            .span(ViewKey::Id)
            .or(field.map(|it| it.span))
            .unwrap_or(model.cx.ident.span());
        let refuse = model.cx.imports.path("refuse");
        relocate(quote!(#refuse(#message)), span)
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

/// The ways to try in turn, each after the question that says whether it fits.
fn ways(model: &Model, view: &View) -> &'static [(&'static str, &'static str)] {
    match (&view.id, view.has(ViewKey::Index)) {
        _ if item::std_arena(model, view).is_some() => &[("HAS_STD_KEYS", "STD")],
        (_, true) => &[
            ("IS_STD", "STD"),
            ("HAS_PLAIN_KEYS", "BY_KEY_OR_POSITION"),
            ("TAKES_POSITIONS", "BY_POSITION"),
            ("TAKES_ITS_KEYS", "BY_ITS_KEYS"),
        ],
        (Some(_), _) => &[
            ("HAS_STD_KEYS", "STD"),
            ("HAS_IDS_AS_KEYS", "BY_REFERENCE"),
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
