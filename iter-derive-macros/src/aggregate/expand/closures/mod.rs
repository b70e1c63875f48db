//! The user's closures: each stands once, in a trait impl that all three modes call.
//!
//! These impls stand outside the block of short names, so a closure sees the user's scope alone.

mod holder;
mod projection;

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;

use self::holder::Holder;
use super::source::argument;
use super::source::call::{Closure, Kind};
use super::source::graph::Arena;
use crate::aggregate::attr::{Mode, View};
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
            if defined.insert(closure.tag.clone()) {
                let arg = argument::after_stages(model, collection, index);
                tokens.extend(predicate(&Holder::new(cx, &closure, arg)));
            }
        }
    }
    for (model, view) in model.all_views() {
        for closure in Kind::ALL.into_iter().filter_map(|kind| Closure::of_view(model, view, kind))
        {
            let Some(arg) = argument::of_view(model, view, closure.kind) else { continue };
            let holder = Holder::new(cx, &closure, arg);
            tokens.extend(match closure.kind {
                Kind::Filter | Kind::Prune => predicate(&holder),
                Kind::SortKey => sort_key(&holder),
                Kind::Edges => edges(&holder, model, view),
                Kind::Map | Kind::FilterMap => projection::map(&holder, view),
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

fn sort_key(it: &Holder) -> TokenStream {
    let (items, arg, args) =
        ([&it.variable("item"), &it.variable("other")], &it.arg, it.args_param());
    let out = quote!(::core::cmp::Ordering);
    let head = quote!(#[inline] fn compare(#(#items: #arg,)* #args) -> #out);
    let main = it.finish("SortKey", head, it.call("compare_keys", quote!(), &items));
    let loose = it.loose(["SortKey", "compare"], &items, &out);
    quote!(#main #loose)
}

fn edges(it: &Holder, model: &Model, view: &View) -> TokenStream {
    let (imports, arg, args) = (&it.cx.imports, &it.arg, it.args_param());
    let [item, ids, sink] = ["item", "ids", "sink"].map(|name| it.variable(name));
    let id = Arena::of(model, view).map(|arena| imports.qualify(arena.id));
    let method = names::method(view.name.as_ref(), Mode::Shared);
    let label = format!("{}::{}", it.cx.ident.unraw(), method.unraw());
    let head = quote! {
        type Id = #id;
        const VIEW: &'static ::core::primitive::str = #label;

        #[inline]
        fn edges(#item: #arg, #args, #sink: impl ::core::ops::FnMut(&#id))
    };
    let (list, verdict) = (imports.path("EdgeList"), imports.path("EdgeIds"));
    let pass = quote!(#verdict::check(#list::<_, Self::Id>::of(&#ids).pass_edges_to(#ids, #sink)));
    let (call, pass) = (it.call("apply", quote!(), &[&item]), relocate(pass, it.at_closure()));
    it.finish("Edges", head, quote_spanned!(it.at_closure()=> { let #ids = #call; #pass; }))
}
