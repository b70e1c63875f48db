//! Code that never runs, and makes the type checker name the field or key behind a missing mode.

mod links;
mod modes;
mod probe;
mod silence;
mod stages;
mod unmarked;

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, format_ident, quote};
use syn::{Type, TypeParam};

use self::probe::{Check, Probe, variable};
use super::Code;
use super::source::access::growable;
use super::source::arena::Arena;
use super::source::ids;
use super::source::item::Item;
use super::source::{Purpose, Source, parts, view};
use crate::aggregate::attr::{Mode, Setting, View, ViewKey, lifetimes_of, params_of};
use crate::aggregate::model::stages::Stage;
use crate::aggregate::model::{Field, Model, Part};
use crate::common::tokens::{Fingerprint, are_alike, checks_doc, distinct};
use crate::common::types::is_concrete;

struct Checks<'m> {
    model: &'m Model,
    /// The mode that must exist.
    mode: Mode,
    /// Makes the variable `fields` unknown if a closure has reported the mistake already.
    preamble: TokenStream,
    /// Each entry stands on its own, so that one which several views have can be left out.
    statements: Vec<TokenStream>,
    /// A copy of the checks that [`silence`] repeats.
    of_unspelled_links: TokenStream,
}

/// One function for the type, and one more for each view that has bounds or parameters of its own.
pub fn write(model: &Model, code: &mut Code) {
    let all: Vec<_> = model.all().filter_map(of_model).collect();
    if let Some(of_type) = all.iter().find(|checks| !checks.model.is_chosen) {
        silence::write(of_type, code);
    }
    let is_apart = |Checks { model, .. }: &Checks| {
        !model.cx.added.is_empty()
            || model.is_chosen && model.views.iter().any(View::has_generic_args)
    };
    let (bounded, others): (Vec<_>, _) = all.into_iter().partition(is_apart);
    code.impls.extend(shared_function(&others));
    for (index, checks) in bounded.iter().enumerate() {
        let name = format_ident!("check_view_{index}").into_token_stream();
        code.impls.extend(checks.function(&name, checks.body()));
    }
}

/// In one function, rustc reports a field that several views share once. `tests/ui/rustc/one_cause.rs`
/// holds that.
fn shared_function(all: &[Checks]) -> Option<TokenStream> {
    let first = all.first()?;
    if all.len() == 1 {
        return first.function(&quote!(check_fields), first.body());
    }
    let mut statements = Vec::new();
    for checks in all {
        let body = checks.body();
        if body.is_empty() {
            continue;
        }
        let mode = checks.marker();
        if !are_alike(&mode, first.marker()) {
            let fields = variable(&checks.model.cx, "fields");
            statements.push(quote!({ let #fields = #fields.with::<#mode>(); #body }));
        } else if checks.preamble.is_empty() {
            statements.extend(checks.statements.iter().cloned());
        } else {
            statements.push(quote!({ #body }));
        }
    }
    first.function(&quote!(check_fields), distinct(statements).into_iter().collect())
}

fn of_model(model: &Model) -> Option<Checks<'_>> {
    let mode = if model.items_are_optional { Mode::Shared } else { *model.modes().first()? };
    let mut checks = Checks::new(model, mode);
    checks.closure_arguments();
    for link in model.links() {
        checks.link(link);
    }
    checks.steps_on_nodes();
    checks.ids();
    if model.needs_collections()
        && !(model.items_are_optional && model.is_node() || is_plain_slice(model, mode))
    {
        checks.parts();
    }
    checks.settings();
    checks.unmarked_fields();
    checks.listed_modes();
    Some(checks)
}

pub fn parallel(model: &Model, view: &View, span: Span) -> Option<TokenStream> {
    let mode = *model.modes().first().filter(|_| model.cx.generics.params.is_empty())?;
    let source = view::parallel(model, view, mode)?;
    let field = model.iterated().next()?;
    let probe =
        Probe::new(&model.cx, field, &model.cx.owner).with(&source.ty).must(Check::PARALLEL, span);
    let mut checks = Checks::new(model, mode);
    checks.add(probe);
    checks.function(&quote!(check_parallel), checks.body())
}

/// The commonest type of all, about which nothing can go wrong.
fn is_plain_slice(model: &Model, mode: Mode) -> bool {
    let stages = model.only_collection().map(|it| &it.stages[..]);
    matches!(stages, Some([Stage::Iterate(level)]) if parts::slice_element(level, mode).is_some())
}

impl<'m> Checks<'m> {
    fn new(model: &'m Model, mode: Mode) -> Self {
        Self {
            model,
            mode,
            preamble: TokenStream::new(),
            statements: Vec::new(),
            of_unspelled_links: TokenStream::new(),
        }
    }

    fn body(&self) -> TokenStream {
        let Self { preamble, statements, .. } = self;
        if statements.iter().all(TokenStream::is_empty) {
            quote!()
        } else {
            quote!(#preamble #(#statements)*)
        }
    }

    fn function(&self, name: &TokenStream, statements: TokenStream) -> Option<TokenStream> {
        let Self { model, mode, .. } = *self;
        (!statements.is_empty()).then(|| {
            let cx = &model.cx;
            let borrow = &cx.borrow;
            let owner = &cx.owner;
            let mode = Source::mode(model, mode).ty;
            // rustc answers a question about two types without regard to lifetimes, and then reports it
            // if they differ in one. Here they cannot. `tests/suite/first_try.rs` has such types.
            let has_lifetimes = cx.generics.lifetimes().next().is_some();
            // The source of a view that follows ids has its closures, and so its arguments.
            let view = model.all_views().next().map(|(_, view)| view).filter(|it| it.follows_ids());
            let args = view.map_or(&[][..], |view| &view.args);
            let named = lifetimes_of(args);
            let types = params_of(args);
            let mut bounds =
                if has_lifetimes || !named.is_empty() { cx.all_static() } else { Vec::new() };
            bounds.extend(types.iter().map(|TypeParam { ident, .. }| quote!(#ident: 'static)));
            let lifetimes = [&[borrow][..], &named].concat();
            let [params, where_clause] = cx.function_generics(&lifetimes, &types, &bounds);
            let fields = variable(cx, "fields");
            let ty = cx.name("Fields");
            let doc = checks_doc();
            quote! {
                #doc
                fn #name #params(#fields: #ty<#borrow, #owner, #mode>) #where_clause { #statements }
            }
        })
    }

    fn add(&mut self, probe: Probe) {
        self.statements.push(probe.finish(None));
    }

    fn probe(&self, field: &Field) -> Probe<'m> {
        let cx = &self.model.cx;
        Probe::new(cx, field, self.mode.of(cx, &field.ty))
    }

    fn is_concrete(&self, ty: &Type) -> bool {
        is_concrete(ty, &self.model.cx.generics)
    }

    /// The `order = "reverse"` keys that need the fields to be double-ended.
    fn reversals(&self, needs_items: bool) -> Vec<Span> {
        let views = self.model.views.iter().filter(|view| view.runs_backwards());
        let views = views.filter(|view| !(needs_items && view.has(ViewKey::Nodes)));
        views.filter_map(|view| view.order).map(|(_, span)| span).collect()
    }

    fn marker(&self) -> TokenStream {
        Source::mode(self.model, self.mode).ty
    }

    fn parts(&mut self) {
        let model = self.model;
        let mode = self.mode;
        let must_agree = model.parts().nth(1).is_some();
        let has_steps = self.item_steps().is_some();
        let mut seen = HashSet::new();
        let mut to_compare = Vec::new();
        for part in model.parts() {
            let field = part.field();
            let spelled = Item::of_part(model, part, mode);
            let is_concrete = match &spelled.element {
                Some(_) => {
                    spelled.key.iter().chain(&spelled.element).all(|ty| self.is_concrete(ty))
                }
                None => self.is_concrete(&field.ty),
            };
            // Fields that are alike fail alike, and there may be a thousand of them.
            let source = parts::part(model, part, &View::default(), mode, Purpose::Sequence).ty;
            if spelled.element.is_some() && !seen.insert(Fingerprint::of(&source)) {
                continue;
            }
            let item = match part {
                Part::Item { .. } => (must_agree || has_steps)
                    .then(|| Probe::new(&model.cx, field, source).element()),
                Part::Items(collection) => self.collection(collection),
                Part::Root(_) => self.root(field, is_concrete),
            };
            let Some(mut item) = item else { continue };
            if let Some(view) = self.item_steps().filter(|_| is_concrete) {
                item = self.steps(item, view);
            }
            if must_agree && is_concrete {
                to_compare.push((item, field.span));
            } else {
                self.add(item);
            }
        }
        self.compare(to_compare);
    }

    /// Checks that each of these items, which come from the fields at these spans, is like the one before it.
    fn compare(&mut self, items: Vec<(Probe, Span)>) {
        let count = items.len();
        let previous = || variable(&self.model.cx, "item");
        let statements = items.into_iter().enumerate().map(|(index, (item, span))| {
            let item = if index == 0 { item } else { item.agrees(&previous(), span) };
            item.finish((index + 1 < count).then(previous).as_ref())
        });
        let statements = statements.collect();
        self.statements.push(statements);
    }

    fn ids(&mut self) {
        let model = self.model;
        let cx = &self.model.cx;
        let Some((view, field)) = model.views.first().zip(model.iterated().next()) else { return };
        let Some((arena, link)) = Arena::of(model, view).zip(view.link()) else { return };
        let span = view.keys.span(ViewKey::Id).unwrap_or(link.span);
        let mut probe = Probe::new(cx, field, &arena.id);
        if view.id.as_ref().is_some_and(|id| self.is_concrete(id)) {
            probe = probe.must(Check::IDS, span);
        }
        let mode = if view.has_mode(self.mode) && model.lacks(self.mode).is_none() {
            self.mode
        } else {
            Mode::Shared
        };
        if let Some(walk) = ids::walk(model, view, mode).filter(|_| cx.generics.params.is_empty()) {
            probe = probe.with(&walk.ty).must(Check::ROUTE, span);
        }
        self.add(probe);
    }

    fn settings(&mut self) {
        let model = self.model;
        let collection = model.only_collection().filter(|it| self.is_concrete(&it.field.ty));
        let Some(collection) = collection else { return };
        let Some(item) = collection.container().and_then(|it| Item::stored_in(it).ty()) else {
            return;
        };
        for written in model.settings.keys.among(&[Setting::Extend, Setting::FromIter]) {
            let (ty, check) = match written.key {
                Setting::Extend => (growable(model, collection).0, Check::EXTEND),
                _ => (&collection.field.ty, Check::COLLECT),
            };
            let probe = Probe::new(&model.cx, &collection.field, ty);
            self.add(probe.with(&item).must(check, written.span));
        }
    }
}
