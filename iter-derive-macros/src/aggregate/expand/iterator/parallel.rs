//! `parallel`: `IntoParallelIterator` for the default view.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use super::plan::{Header, Plan};
use super::shown::{self, Conditions};
use super::wrapper::Wrapper;
use crate::aggregate::attr::View;
use crate::aggregate::expand::Code;
use crate::aggregate::expand::source::access::{
    before_drops, mode_bounds, move_check, view_receiver,
};
use crate::aggregate::expand::source::opening::Opening;
use crate::aggregate::expand::source::{Source, view};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::Stage;
use crate::aggregate::names;
use crate::aggregate::spelling::{self, Kind};
use crate::common::tokens::doc;

/// One mode of the default view in parallel.
struct Parallel<'p> {
    /// The same mode in sequence.
    plan: &'p Plan<'p>,
    source: Source,
    /// Absent where a plain collection hands out its own parallel iterator. Anything else may mention
    /// private types, which a struct keeps out of its users' code.
    wrapper: Option<Wrapper<'p>>,
}

pub fn write(model: &Model, view: &View, code: &mut Code) {
    let is_plain = model.is_bare(view)
        && model.only_collection().is_some_and(|it| it.stages.len() == 1 && it.is_spelled());
    for mode in model.modes() {
        let Some((source, plan)) =
            view::parallel(model, view, mode).zip(Plan::new(model, view, mode, None))
        else {
            continue;
        };
        let name = names::parallel_iterator(&model.cx.ident, mode);
        let wrapper =
            (!is_plain).then(|| Wrapper::new(model, view, mode, name, &source, Vec::new()));
        let parallel = Parallel { plan: &plan, source, wrapper };
        parallel.compiled(code);
        parallel.shown(code);
    }
}

impl Parallel<'_> {
    /// The header of an impl that holds if the source implements `into`.
    fn header(&self, into: &TokenStream) -> Header {
        let Plan { cx, wrapper, .. } = self.plan;
        let ty = &self.source.ty;
        let (source, bounds) = wrapper.stand_in(ty, into);
        let params = cx.params(&wrapper.lifetimes, &[&source]);
        let where_clause = self.plan.where_clause(&bounds);
        Header { params, where_clause, item: quote!(#source::Item) }
    }

    fn compiled(&self, code: &mut Code) {
        let &Plan { cx, model, mode, .. } = self.plan;
        let Source { ty, expr } = &self.source;
        let [into, indexed, is] =
            cx.names(["IntoParallelIterator", "IndexedParallelIterator", "Is"]);
        let header = self.header(&into);
        let source = cx.param("Source");
        let mut value = quote!(#into::into_par_iter(<#ty as #is>::this(#expr)));
        let mut iter = quote!(#source::Iter);
        let mut impls = Vec::new();
        if let Some(wrapper) = &self.wrapper {
            iter = wrapper.ty();
            value = wrapper.construct(&value);
            let opaque = cx.name("Opaque");
            let mut bounds = mode_bounds(model, mode);
            bounds.push(wrapper.condition(ty, &into));
            let declaration =
                wrapper.declare(&self.doc(), quote!(<#opaque<#ty> as #into>::Iter), &bounds);
            code.items.extend(quote!(#[cfg(not(doc))] #declaration));
            impls.extend(wrapper.debug(&bounds));
            impls.push(self.unindexed(&iter, &header));
            impls.push(self.indexed(&iter, &self.header(&quote!(#into<Iter: #indexed>))));
        }
        let move_check = move_check(model, mode).filter(|_| !model.is_node());
        let body = before_drops(model, mode, value);
        impls.push(self.conversion(&header, &iter, &quote!(#move_check #body)));
        code.impls.extend(quote!(#(#[cfg(not(doc))] #impls)*));
    }

    /// The version for rustdoc, as in `shown`. The bodies are the real ones, which it does not check.
    fn shown(&self, code: &mut Code) {
        let Plan { cx, mode, openings, .. } = self.plan;
        let conditions = Conditions::new(self.plan);
        let hidden = conditions.rule_out_mode().then(|| quote!(#[doc(hidden)]));
        let attributes = quote!(#[cfg(doc)] #hidden);
        let [into, send] = cx.names(["IntoParallelIterator", "Send"]);
        let header = |bounds: &[TokenStream], item| Header {
            params: cx.params(&mode.lifetime(cx), &[]),
            where_clause: self.plan.where_clause(bounds),
            item,
        };
        let Some(wrapper) = &self.wrapper else {
            let Some(Opening { iterated, level, .. }) = openings.all.first() else { return };
            let ty = iterated.clone().unwrap_or_else(|| {
                // It is a `Cow`, which this mode clones.
                let to_owned = cx.name("ToOwned");
                let borrowed = &level.ty;
                mode.of(cx, quote!(<#borrowed as #to_owned>::Owned))
            });
            let header = header(&[cx.condition(&ty, &into)], quote!(<#ty as #into>::Item));
            let conversion =
                self.conversion(&header, &quote!(<#ty as #into>::Iter), &quote!(loop {}));
            return code.impls.extend(quote!(#attributes #conversion));
        };

        let iter = wrapper.ty();
        let mut bounds = Vec::new();
        let mut impls = Vec::from_iter(wrapper.debug(&[]));
        let item = self.plan.item.clone().unwrap_or_else(|| {
            let real = self.header(&into);
            impls.push(shown::has_item(self.plan, &iter, &real, &real.item));
            bounds.push(wrapper.has_item());
            wrapper.hidden_item()
        });
        bounds.extend([&item, &iter].map(|ty| cx.condition(ty, &send)));
        let header = header(&bounds, item);
        impls.extend([
            self.conversion(&header, &iter, &quote!(loop {})),
            self.unindexed(&iter, &header),
        ]);
        let hidden = (!self.may_be_indexed()).then(|| quote!(#[doc(hidden)]));
        let indexed = self.indexed(&iter, &header);
        impls.push(quote!(#hidden #indexed));
        let declaration =
            shown::declare(wrapper, &self.doc(), &self.plan.holdings.types, &self.source.ty);
        code.items.extend(quote!(#attributes #declaration));
        code.impls.extend(quote!(#(#attributes #impls)*));
    }

    /// False where the spelling shows that rayon does not know the number of items.
    fn may_be_indexed(&self) -> bool {
        let Plan { model, view, openings, .. } = self.plan;
        let is_indexed = |opening: &Opening| {
            let is_heap = opening
                .level
                .ty
                .as_ref()
                .is_some_and(|ty| spelling::is_one_of(ty, &["BinaryHeap"]));
            opening.is_outermost
                && (is_heap
                    || opening.spelled().is_none()
                    || opening.level.kind().is_some_and(Kind::is_sequence))
        };
        let has_own_filter =
            model.collections().flat_map(|it| &it.stages).any(|it| matches!(it, Stage::Filter(_)));
        !view::can_split(model, view)
            || !model.is_tree()
                && !has_own_filter
                && view.keeps_count()
                && !view.projection_drops_items()
                && openings.all.iter().all(is_indexed)
    }

    fn doc(&self) -> TokenStream {
        let Plan { cx, wrapper, .. } = self.plan;
        doc(&[format!(
            "A parallel iterator over the items of the `{}`, which collects in the order of `{}`.",
            cx.ident.unraw(),
            wrapper.name,
        )])
    }

    fn conversion(&self, header: &Header, iter: &TokenStream, body: &TokenStream) -> TokenStream {
        let &Plan { cx, model, mode, .. } = self.plan;
        let Header { params, where_clause, item } = header;
        let into = cx.name("IntoParallelIterator");
        let this = mode.of(cx, &cx.owner);
        let receiver = view_receiver(model, mode);
        quote! {
            impl #params #into for #this #where_clause {
                type Iter = #iter;
                type Item = #item;

                fn into_par_iter(#receiver) -> #iter { #body }
            }
        }
    }

    fn unindexed(
        &self,
        ty: &TokenStream,
        Header { params, where_clause, item }: &Header,
    ) -> TokenStream {
        let cx = self.plan.cx;
        let [parallel, plumbing, option, usize] =
            cx.names(["ParallelIterator", "plumbing", "Option", "usize"]);
        let consumer = cx.param("Consumer");
        let argument = cx.variable("consumer");
        quote! {
            impl #params #parallel for #ty #where_clause {
                type Item = #item;

                fn drive_unindexed<#consumer>(self, #argument: #consumer) -> #consumer::Result
                where
                    #consumer: #plumbing::UnindexedConsumer<Self::Item>,
                {
                    #parallel::drive_unindexed(self.inner, #argument)
                }

                fn opt_len(&self) -> #option<#usize> { #parallel::opt_len(&self.inner) }
            }
        }
    }

    fn indexed(
        &self,
        ty: &TokenStream,
        Header { params, where_clause, .. }: &Header,
    ) -> TokenStream {
        let cx = self.plan.cx;
        let [indexed, plumbing, usize] = cx.names(["IndexedParallelIterator", "plumbing", "usize"]);
        let consumer = cx.param("Consumer");
        let argument = cx.variable("consumer");
        quote! {
            impl #params #indexed for #ty #where_clause {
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
        }
    }
}
