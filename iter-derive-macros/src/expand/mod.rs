//! Writes the code for a checked model.

mod access;
mod argument;
mod checks;
mod closures;
mod collection;
pub mod context;
mod docs;
mod features;
mod graph;
mod item;
mod iterator;
mod methods;
mod node;
mod parallel;
mod parts;
mod plan;
mod source;
mod view;
mod wrapper;

use proc_macro2::TokenStream;
use quote::quote;

use self::context::Context;
use self::plan::Plan;
use crate::attr::value::Mode;

pub fn aggregate(cx: &Context) -> TokenStream {
    let Context { model, private, owner, impl_attrs, .. } = cx;
    let (params, where_clause) = (cx.params(&[], &[]), cx.where_clause(&[]));
    let modes = model.modes();

    let (mut methods, mut items) = (TokenStream::new(), TokenStream::new());
    for view in &model.views {
        let plans = Mode::ALL
            .into_iter()
            .filter(|mode| modes.contains(mode))
            .filter_map(|mode| Plan::new(cx, view, mode));
        for plan in plans {
            methods.extend(plan.method());
            items.extend(plan.source_alias.clone());
            if view.name.is_none() {
                items.extend(plan.for_loop());
            }
            items.extend(if plan.is_transparent() { plan.alias() } else { plan.iterator() });
        }
    }
    if modes.contains(&Mode::Shared) {
        items.extend(quote! {
            #[doc(hidden)]
            #impl_attrs
            impl #params #private::Derived for #owner #where_clause {}
        });
    }
    if let Some(collection) = model.only_collection() {
        methods.extend(model.has("retain").then(|| cx.retain(collection)));
        items.extend(model.has("extend").then(|| cx.extend(collection)));
        items.extend(model.has("from_iter").then(|| cx.collect(collection)));
    }
    if let Some(span) = model.settings.keys.span("parallel") {
        items.extend(features::with_rayon(cx, span, &cx.parallel(&model.views[0], span)));
    }
    items.extend(model.is_node().then(|| cx.node()));
    items.extend(model.is_link().then(|| cx.link()));
    items.extend(cx.closures());
    items.extend(cx.checks());

    let allows = &model.allows;
    let inherent = (!methods.is_empty())
        .then(|| quote!(#(#allows)* impl #params #owner #where_clause { #methods }));
    features::with_alloc(cx, quote!(#inherent #items))
}
