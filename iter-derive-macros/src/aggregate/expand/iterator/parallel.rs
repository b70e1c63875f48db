//! `parallel`: `IntoParallelIterator` for the default view.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::wrapper::Wrapper;
use crate::aggregate::attr::{Mode, View};
use crate::aggregate::expand::Code;
use crate::aggregate::expand::source::access::{
    before_drops, mode_bounds, move_check, view_receiver,
};
use crate::aggregate::expand::source::{Source, view};
use crate::aggregate::model::Model;
use crate::aggregate::names;
use crate::common::tokens::doc;

pub fn write(model: &Model, view: &View, code: &mut Code) {
    for mode in model.modes() {
        if let Some(source) = view::parallel(model, view, mode) {
            write_mode(model, view, mode, source, code);
        }
    }
}

fn write_mode(model: &Model, view: &View, mode: Mode, source: Source, code: &mut Code) {
    let cx = &model.cx;
    let wrapper =
        Wrapper::new(model, view, mode, names::parallel_iterator(&cx.ident, mode), &source);
    let (Source { ty, expr }, this) = (source, mode.of(cx, &cx.owner));
    let [into, parallel, is] = cx.names(["IntoParallelIterator", "ParallelIterator", "Is"]);
    let where_clause =
        |bounds: &[_]| cx.where_clause(&[&mode_bounds(model, mode), bounds].concat());
    let (source, bounds) = wrapper.stand_in(&ty, &into);
    let (params, exists) = (cx.params(&wrapper.lifetime, &[&source]), where_clause(&bounds));
    let receiver = view_receiver(model, mode);
    let inner = quote!(#into::into_par_iter(<#ty as #is>::this(#expr)));
    let move_check = move_check(model, mode).filter(|_| !model.is_node());
    let make = |iter: TokenStream, body: TokenStream| {
        let body = before_drops(model, mode, body);
        quote! {
            impl #params #into for #this #exists {
                type Iter = #iter;
                type Item = #source::Item;

                fn into_par_iter(#receiver) -> #iter { #move_check #body }
            }
        }
    };

    let is_plain =
        model.only_collection().is_some_and(|it| it.stages.len() == 1 && it.is_spelled());
    if is_plain && model.is_bare(view) {
        return code.impls.extend(make(quote!(#source::Iter), inner));
    }

    // Anything else may mention private types, which a struct keeps out of its users' code.
    let doc = doc(&[format!(
        "A parallel iterator over the items of the `{}`, which collects in the order of `{}`.",
        cx.ident.unraw(),
        names::iterator(&cx.ident, view, mode),
    )]);
    let (opaque, condition) = (
        cx.name("Opaque"),
        [mode_bounds(model, mode), vec![wrapper.condition(&ty, &into)]].concat(),
    );
    wrapper.define(&doc, quote!(<#opaque<#ty> as #into>::Iter), &condition, code);
    code.impls.extend(make(wrapper.ty(), wrapper.construct(&inner)));

    let [indexed, plumbing, option, usize] =
        cx.names(["IndexedParallelIterator", "plumbing", "Option", "usize"]);
    let is_indexed = where_clause(&wrapper.stand_in(&ty, &quote!(#into<Iter: #indexed>)).1);
    let (name, consumer, argument) = (wrapper.ty(), cx.param("Consumer"), cx.variable("consumer"));
    code.impls.extend(quote! {
        impl #params #parallel for #name #exists {
            type Item = #source::Item;

            fn drive_unindexed<#consumer>(self, #argument: #consumer) -> #consumer::Result
            where
                #consumer: #plumbing::UnindexedConsumer<Self::Item>,
            {
                #parallel::drive_unindexed(self.inner, #argument)
            }

            fn opt_len(&self) -> #option<#usize> { #parallel::opt_len(&self.inner) }
        }

        impl #params #indexed for #name #is_indexed {
            fn len(&self) -> #usize { #indexed::len(&self.inner) }

            fn drive<#consumer>(self, #argument: #consumer) -> #consumer::Result
            where
                #consumer: #plumbing::Consumer<Self::Item>,
            {
                #indexed::drive(self.inner, #argument)
            }

            fn with_producer<#consumer>(self, #argument: #consumer) -> #consumer::Output
            where
                #consumer: #plumbing::ProducerCallback<Self::Item>,
            {
                #indexed::with_producer(self.inner, #argument)
            }
        }
    });
}
