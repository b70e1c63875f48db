//! `parallel`: `IntoParallelIterator` for the default view.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::context::Context;
use super::docs::doc;
use super::parts::Purpose;
use super::source::Source;
use super::wrapper::Wrapper;
use crate::attr::value::{Mode, Order};
use crate::attr::view::View;
use crate::model::stages::Stage;
use crate::names;
use crate::spelling::Kind;

impl Context<'_> {
    pub fn parallel(&self, view: &View, span: Span) -> TokenStream {
        let mut tokens = TokenStream::new();
        for (index, mode) in self.model.modes().into_iter().enumerate() {
            let source = if self.can_split(view) {
                self.view(view, mode, Purpose::Parallel)
            } else {
                self.view(view, mode, Purpose::Sequence)
                    .map(|source| self.wrap("Gathered", [source]))
            };
            let Some(source) = source else { continue };
            if index == 0 && self.model.generics.params.is_empty() {
                let (private, ty, borrow) = (&self.private, &source.ty, &self.borrow);
                let check =
                    self.probe("parallel", None, &quote!(#private::check::any::<#ty>()), span);
                tokens.extend(quote!(const _: () = { fn check_parallel<#borrow>() { #check; } };));
            }
            tokens.extend(self.parallel_mode(view, mode, source));
        }
        tokens
    }

    /// False if the view must run in sequence first: rayon can reverse only what it can index.
    fn can_split(&self, view: &View) -> bool {
        let reverses_fields = view.is_reversed() && !self.model.is_node();
        let parts_can_split = self.model.collections().all(|collection| {
            let mut is_indexed = true;
            let stages_can_split = collection.stages.iter().enumerate().all(|(index, stage)| {
                match stage {
                    Stage::Open(level) => {
                        is_indexed &=
                            index == 0 && !matches!(level.kind(), Some(Kind::Map | Kind::Other))
                    }
                    Stage::Filter(_) => is_indexed = false,
                    _ => {}
                }
                is_indexed || !matches!(stage, Stage::Reverse(_))
            });
            stages_can_split && (is_indexed || !reverses_fields)
        });
        view.sort_by_key.is_none()
            && view.base_order() != Order::Level
            && (self.model.is_node() || parts_can_split)
    }

    fn parallel_mode(&self, view: &View, mode: Mode, source: Source) -> TokenStream {
        let Self { private, impl_attrs, .. } = self;
        let (Source { ty, expr }, subject) = self.conditional(source, mode);
        let (lifetime, this) = (self.lifetime(mode), self.in_mode(&self.owner, mode));
        let (item, iter) = (self.param("Item"), self.param("Iter"));
        let into = quote!(#private::IntoParallelIterator);
        let where_clause = |constraints: TokenStream, more: Option<TokenStream>| {
            let bound = quote!(#subject: #into #constraints);
            self.where_clause(
                &self.mode_bounds(mode).into_iter().chain([bound]).chain(more).collect::<Vec<_>>(),
            )
        };
        let (receiver, send) = (self.view_receiver(mode), quote!(#item: ::core::marker::Send));
        let where_iter_is = |name| {
            let name = self.path(name);
            let bounds = quote!(#iter: #name<Item = #item>, #send);
            where_clause(quote!(<Item = #item, Iter = #iter>), Some(bounds))
        };
        let inner = quote!(<#ty as #into>::into_par_iter(#expr));

        let is_plain =
            self.model.only_collection().is_some_and(|it| it.stages.len() == 1 && it.is_spelled());
        if is_plain && view.filter.is_none() && view.sort_by_key.is_none() {
            let params = self.params(&lifetime, &[&item, &iter]);
            let where_clause = where_iter_is("ParallelIterator");
            return quote! {
                #impl_attrs
                impl #params #into for #this #where_clause {
                    type Iter = #iter;
                    type Item = #item;

                    fn into_par_iter(#receiver) -> #iter { #inner }
                }
            };
        }

        // Anything else may mention private types, which a struct keeps out of its users' code.
        let name = names::parallel_iterator(&self.model.ident, mode);
        let wrapper = Wrapper { cx: self, view, mode, name: &name, lifetime: &lifetime };
        let doc = doc(&[format!(
            "A parallel iterator over the items of the `{}`, which collects in the order of `{}`.",
            self.model.ident.unraw(),
            names::iterator(&self.model.ident, None, mode),
        )]);
        let exists = where_clause(quote!(), None);
        let definition = wrapper.define(&doc, &quote!(<#ty as #into>::Iter), &exists);
        let (arguments, value) = (self.arguments(&lifetime), wrapper.construct(&inner));
        let params = self.params(&lifetime, &[&item]);
        let indexed_params = self.params(&lifetime, &[&item, &iter]);
        let with_item = where_clause(quote!(<Item = #item>), Some(send.clone()));
        let indexed = where_iter_is("IndexedParallelIterator");
        let (consumer, argument, usize) =
            (self.param("Consumer"), self.local("consumer"), quote!(::core::primitive::usize));
        quote! {
            #definition

            #impl_attrs
            impl #params #into for #this #with_item {
                type Iter = #name #arguments;
                type Item = #item;

                fn into_par_iter(#receiver) -> #name #arguments { #value }
            }

            #impl_attrs
            impl #params #private::ParallelIterator for #name #arguments #with_item {
                type Item = #item;

                fn drive_unindexed<#consumer>(self, #argument: #consumer) -> #consumer::Result
                where
                    #consumer: #private::plumbing::UnindexedConsumer<#item>,
                {
                    #private::ParallelIterator::drive_unindexed(self.inner, #argument)
                }

                fn opt_len(&self) -> ::core::option::Option<#usize> {
                    #private::ParallelIterator::opt_len(&self.inner)
                }
            }

            #impl_attrs
            impl #indexed_params #private::IndexedParallelIterator for #name #arguments #indexed {
                fn len(&self) -> #usize {
                    #private::IndexedParallelIterator::len(&self.inner)
                }

                fn drive<#consumer>(self, #argument: #consumer) -> #consumer::Result
                where
                    #consumer: #private::plumbing::Consumer<Self::Item>,
                {
                    #private::IndexedParallelIterator::drive(self.inner, #argument)
                }

                fn with_producer<#consumer>(self, #argument: #consumer) -> #consumer::Output
                where
                    #consumer: #private::plumbing::ProducerCallback<Self::Item>,
                {
                    #private::IndexedParallelIterator::with_producer(self.inner, #argument)
                }
            }
        }
    }
}
