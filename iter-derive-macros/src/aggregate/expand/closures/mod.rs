//! The user's closures: each stands once, in an impl that all three modes call.
//!
//! These impls stand outside the block of short names, so a closure sees the user's scope alone.

mod filter;
mod holder;
mod projection;

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};

use self::holder::Holder;
use super::source::arena::Arena;
use super::source::argument;
use super::source::by_hand::Filter;
use super::source::call::Closure;
use crate::aggregate::attr::{View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::Stage;
use crate::aggregate::names;
use crate::common::tokens::relocate;

pub fn define_all(model: &Model) -> TokenStream {
    let (cx, mut tokens, mut defined) = (&model.cx, TokenStream::new(), HashSet::new());
    for (model, collection) in model.all().flat_map(|it| it.collections().map(move |one| (it, one)))
    {
        for (index, stage) in collection.stages.iter().enumerate() {
            let Stage::Filter(function) = stage else { continue };
            let closure = Closure::of_field(model, collection, index, function);
            if defined.insert(closure.tag.to_string()) {
                let arg = argument::after_stages(model, collection, index);
                tokens.extend(predicate(&Holder::new(cx, &closure, arg)));
            }
        }
    }
    for (model, view) in model.all_views() {
        let cx = &model.cx;
        if let Some(filter) = Filter::of(model, view) {
            tokens.extend(filter::define(model, view, &filter));
            continue;
        }
        for closure in
            ViewKey::CLOSURES.iter().filter_map(|kind| Closure::of_view(model, view, *kind))
        {
            let Some(arg) = argument::of_view(model, view, closure.kind) else { continue };
            let holder = Holder::new(cx, &closure, arg);
            tokens.extend(match closure.kind {
                ViewKey::Prune if holder.takes_id() => prune_by_id(&holder, model, view),
                ViewKey::Filter | ViewKey::Prune => predicate(&holder),
                ViewKey::SortByKey => sort_key(&holder),
                ViewKey::Map | ViewKey::FilterMap => projection::map(&holder, view),
                ViewKey::WithId => identify(&holder, view),
                kind => edges(&holder, model, view, kind),
            });
        }
        tokens.extend(projection::select(model, view));
    }
    tokens
}

fn predicate(it: &Holder) -> TokenStream {
    let (item, arg, args, bool) =
        (it.variable("item"), &it.arg, it.args_param(), it.cx.imports.path("bool"));
    let head = quote!(#[inline] fn test(#item: #arg, #args) -> #bool);
    let call = it.call("apply", quote_spanned!(it.at_closure()=> ::<_, #bool>), &[&item]);
    let (main, loose) =
        (it.finish("Predicate", head, call), it.loose(["Predicate", "test"], &[&item], &bool));
    quote!(#main #loose)
}

fn prune_by_id(it: &Holder, model: &Model, view: &View) -> TokenStream {
    let (imports, args, [id, node]) =
        (&it.cx.imports, it.args_param(), ["id", "item"].map(|name| it.variable(name)));
    let (ty, bool) =
        (Arena::of(model, view).map(|it| imports.qualify(it.id)), imports.path("bool"));
    let head = quote! {
        type Id = #ty;
        #[inline]
        fn prunes(#id: &Self::Id, #node: &Self::Arg, #args) -> #bool
    };
    let call =
        it.call("apply_to_both", quote_spanned!(it.at_closure()=> ::<_, _, #bool>), &[&id, &node]);
    it.finish("PruneById", head, call)
}

fn sort_key(it: &Holder) -> TokenStream {
    let (items, arg, args) =
        ([&it.variable("item"), &it.variable("other")], &it.arg, it.args_param());
    let out = quote!(::core::cmp::Ordering);
    let head = quote!(#[inline] fn compare(#(#items: #arg,)* #args) -> #out);
    let main = it.finish("SortKey", head, it.call("compare_keys", quote!(), &items));
    let loose = it.loose(["SortKey", "compare"], &items, &out);
    quote!(#main #loose)
}

fn identify(it: &Holder, view: &View) -> TokenStream {
    let (item, arg, args, id) = (it.variable("item"), &it.arg, it.args_param(), &view.id);
    let head = quote!(type Id = #id; #[inline] fn identify(#item: #arg, #args) -> Self::Id);
    it.finish(
        "Identify",
        head,
        it.call("apply", quote_spanned!(it.at_closure()=> ::<_, #id>), &[&item]),
    )
}

/// A link, `root`, `last` or `index`.
fn edges(it: &Holder, model: &Model, view: &View, kind: ViewKey) -> TokenStream {
    let (imports, args) = (&it.cx.imports, it.args_param());
    let backwards = if kind == ViewKey::Children { "backwards" } else { "_backwards" };
    let from = if it.takes_id() { "id" } else { "_id" };
    let [from, item, ids, backwards, sink] =
        [from, "item", "ids", backwards, "sink"].map(|name| it.variable(name));
    let origin = if ViewKey::LINKS.contains(&kind) { quote!(Self::Id) } else { quote!(()) };
    let id = Arena::of(model, view)
        .map(|it| imports.qualify(if kind == ViewKey::Index { it.key } else { it.id }));
    let label = names::label(&it.cx.ident, view);

    let head = quote! {
        type Id = #id;
        type From = #origin;
        const VIEW: &'static ::core::primitive::str = #label;
        #[inline]
        fn edges(#from: &Self::From, #item: &Self::Arg, #args, #backwards: &mut ::core::primitive::bool, #sink: impl ::core::ops::FnMut(&Self::Id))
    };
    let verdict = imports.path(match kind {
        ViewKey::Index => "Indexes",
        ViewKey::Edges | ViewKey::Children | ViewKey::Root | ViewKey::Last => "EdgeIds",
        _ => "OneLink",
    });
    let list = imports.path("EdgeList");
    let list = quote!(#list::<_, Self::Id>::of(&#ids));
    let form = match kind {
        ViewKey::Edges => None,
        ViewKey::Children => Some(quote!(#list.turned(#ids, #backwards))),
        ViewKey::Index => Some(quote!(#list.one_key(#ids))),
        ViewKey::Root | ViewKey::Last => Some(quote!(#list.one_or_several(#ids))),
        _ => Some(quote!(#list.at_most_one(#ids))),
    };
    let form = form.into_iter();
    let pass = quote!(#(let #ids = #form;)* #verdict::check(#list.pass_edges_to(#ids, #sink)));
    let call = if it.takes_id() {
        it.call("apply_to_both", quote!(), &[&from, &item])
    } else {
        it.call("apply", quote!(), &[&item])
    };
    let pass = relocate(pass, it.at_closure());
    it.finish("Edges", head, quote_spanned!(it.at_closure()=> { let #ids = #call; #pass; }))
}
