//! Code that never runs, and makes the type checker name the field or key behind a missing mode.

mod doubts;
mod probe;

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Type;

use self::probe::{Check, Probe, variable};
use super::source::access::growable;
use super::source::graph::Arena;
use super::source::item::{Held, Item};
use super::source::{Purpose, Source, parts, steps, view, walk};
use crate::aggregate::attr::field::Modifier;
use crate::aggregate::attr::keys::{Setting, ViewKey};
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::view::View;
use crate::aggregate::model::layers::Layer;
use crate::aggregate::model::stages::{Access, Collection, Stage};
use crate::aggregate::model::{Field, Model, Part};
use crate::common::spelling::{self, Kind};
use crate::common::tokens::relocate;
use crate::common::types::{any_type, is_concrete, is_param};

struct Checks<'m> {
    model: &'m Model,
    /// The mode that must exist.
    mode: Mode,
    statements: TokenStream,
}

/// All views share one function, in which rustc reports a field that they share once.
pub fn fields(model: &Model) -> Option<TokenStream> {
    let mut all = model.all().filter_map(of_model);
    let mut first = all.next()?;
    for Checks { model, mode, statements } in all.filter(|it| !it.statements.is_empty()) {
        let (fields, mode) = (variable(&model.cx, "fields"), Source::mode(model, mode).ty);
        first.statements.extend(quote!({ let #fields = #fields.with::<#mode>(); #statements }));
    }
    first.into_function(&quote!(check_fields))
}

fn of_model(model: &Model) -> Option<Checks<'_>> {
    let mode = if model.items_are_optional { Mode::Shared } else { *model.modes().first()? };
    let mut checks = Checks { model, mode, statements: TokenStream::new() };
    for link in model.links() {
        checks.link(link);
    }
    checks.steps_on_nodes();
    if !(model.items_are_optional && model.is_node() || is_plain_slice(model, mode)) {
        checks.parts();
    }
    checks.settings();
    checks.statements.extend(doubts::warnings(model));
    Some(checks)
}

pub fn parallel(model: &Model, view: &View, span: Span) -> Option<TokenStream> {
    let mode = *model.modes().first().filter(|_| model.cx.generics.params.is_empty())?;
    let (source, field) = (view::parallel(model, view, mode)?, model.iterated().next()?);
    let probe =
        Probe::new(&model.cx, field, &model.cx.owner).with(&source.ty).must(Check::Parallel, span);
    Checks { model, mode, statements: probe.finish(None) }.into_function(&quote!(check_parallel))
}

/// The commonest type of all, about which nothing can go wrong.
fn is_plain_slice(model: &Model, mode: Mode) -> bool {
    let stages = model.only_collection().map(|it| &it.stages[..]);
    matches!(stages, Some([Stage::Open(level)]) if parts::slice_element(level, mode).is_some())
}

impl<'m> Checks<'m> {
    fn into_function(self, name: &TokenStream) -> Option<TokenStream> {
        let Self { model, mode, statements } = self;
        (!statements.is_empty()).then(|| {
            let cx = &model.cx;
            let (borrow, owner, mode) = (&cx.borrow, &cx.owner, Source::mode(model, mode).ty);
            let (params, where_clause) = (cx.params(&[borrow], &[]), cx.where_clause(&[]));
            let (fields, ty) = (variable(cx, "fields"), cx.name("Fields"));
            quote! {
                fn #name #params(#fields: #ty<#borrow, #owner, #mode>) #where_clause { #statements }
            }
        })
    }

    fn add(&mut self, probe: Probe) {
        self.statements.extend(probe.finish(None));
    }

    fn probe(&self, field: &Field) -> Probe<'m> {
        let cx = &self.model.cx;
        Probe::new(cx, field, self.mode.of(cx, &field.ty))
    }

    fn is_concrete(&self, ty: &Type) -> bool {
        is_concrete(ty, &self.model.cx.generics)
    }

    /// The `order = "reverse"` keys that need the fields to have a back end.
    fn reversals(&self, needs_items: bool) -> Vec<Span> {
        let views = self.model.views.iter().filter(|view| view.runs_backwards());
        let views = views.filter(|view| !(needs_items && view.has(ViewKey::Nodes)));
        views.filter_map(|view| view.order).map(|(_, span)| span).collect()
    }

    /// Checks that a field leads to nodes, unless that depends on a type parameter.
    fn follow(&self, field: &Field) -> Option<Probe<'m>> {
        let cx = &self.model.cx;
        if is_param(spelling::link(&field.ty, &cx.ident).core, &cx.generics) {
            return None;
        }
        let check = if self.model.has(Setting::Cloned) { Check::CellLink } else { Check::Link };
        let link = self.opened(field).must(check, field.span);
        // A pair that is spelled out around the type's own name has been looked at already.
        if spelling::is_self(spelling::link(&field.ty, &cx.ident).core, &cx.ident)
            && !any_type(&field.ty, |ty| matches!(ty, Type::Tuple(_)))
        {
            return Some(link);
        }
        Some(link.with(&quote!(_)).must(Check::SecondHalf, field.span).with(&self.marker()))
    }

    fn marker(&self) -> TokenStream {
        Source::mode(self.model, self.mode).ty
    }

    /// One of the links inside the layers that a field's modifiers open.
    fn opened(&self, field: &Field) -> Probe<'m> {
        let cx = &self.model.cx;
        // The owned mode of a `cloned` type reads its links through a reference too.
        let mode = if self.model.has(Setting::Cloned) { Mode::Shared } else { self.mode };
        let mut probe = Probe::new(cx, field, mode.of(cx, &field.ty));
        for &(layer, span) in &field.layers {
            probe = match layer {
                Layer::Deref => {
                    probe.with(&Source::pointee(cx, mode).ty).must(Check::Pointer, span)
                }
                Layer::Elements | Layer::Values => probe.must(Check::Layer, span).element(),
            };
            if layer == Layer::Values {
                probe = probe.with(&cx.name("Value")).must(Check::Entry, span);
            }
        }
        if field.layers.is_empty() { probe } else { probe.with(&self.marker()) }
    }

    fn link(&mut self, field: &Field) {
        let Some(nodes) = self.follow(field) else { return };
        if self.model.has(Setting::Cloned) {
            return self.add(nodes);
        }
        let reversals = self.reversals(false);
        if field.layers.is_empty() {
            self.add(nodes.reversed(Check::LinkBack, &reversals));
            self.add(self.probe(field).must(Check::LeadsBack, field.span));
        } else {
            let links = walk::follow(self.model, field, self.mode).ty;
            let nodes = nodes.must(Check::LeadsBack, field.span).with(&links);
            self.add(nodes.reversed(Check::LayersBack, &reversals));
        }
    }

    fn parts(&mut self) {
        let (model, mode) = (self.model, self.mode);
        let must_agree = model.parts().nth(1).is_some();
        let has_steps = self.item_steps().is_some();
        let (mut has_first, mut seen) = (false, HashSet::new());
        for part in model.parts() {
            let (field, spelled) = (part.field(), Item::of_part(model, part, mode));
            let is_concrete = match &spelled.element {
                Some(_) => {
                    spelled.key.iter().chain(&spelled.element).all(|ty| self.is_concrete(ty))
                }
                None => self.is_concrete(&field.ty),
            };
            // Fields that are alike fail alike, and there may be a thousand of them.
            let source = parts::part(model, part, &View::default(), mode, Purpose::Sequence).ty;
            if spelled.element.is_some() && !seen.insert(source.to_string()) {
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
                let first = variable(&model.cx, "item");
                if std::mem::replace(&mut has_first, true) {
                    item = item.agrees(&first, field.span);
                }
                self.statements.extend(item.finish(Some(&first)));
            } else {
                self.add(item);
            }
        }
    }

    /// Returns an item of the field, unless its type parameters leave that open.
    fn collection(&mut self, collection: &Collection) -> Option<Probe<'m>> {
        let cx = &self.model.cx;
        let is_concrete = self.is_concrete(&collection.field.ty);
        let mut probe = self.probe(&collection.field);
        for (index, stage) in collection.stages.iter().enumerate() {
            let before = Item::of_stages(cx, &collection.stages[..index], self.mode);
            let is_known = match stage {
                // What `Range<T>` or an unknown type can do depends on the parameters.
                Stage::Open(level) => level.kind().is_some_and(|kind| kind != Kind::Range),
                Stage::Keys(_) | Stage::Values(_) => {
                    before.key.is_some() || self.mode != Mode::Owned
                }
                Stage::Reverse(_) | Stage::Filter(_) => true,
            };
            if !is_concrete && !is_known {
                self.add(probe);
                return None;
            }
            probe = match stage {
                Stage::Open(level) => {
                    let later = collection.stages[index..].iter().filter_map(|stage| match stage {
                        Stage::Reverse(span) => Some(*span),
                        _ => None,
                    });
                    self.access(probe, &level.access, before.held, level.span)
                        .must(if index == 0 { Check::Items } else { Check::Flatten }, level.span)
                        .reversed(
                            Check::Back,
                            &later.chain(self.reversals(true)).collect::<Vec<_>>(),
                        )
                        .element()
                }
                Stage::Keys(span) => probe.with(&cx.name("Key")).must(Check::Entry, *span),
                Stage::Values(span) => probe.with(&cx.name("Value")).must(Check::Entry, *span),
                Stage::Reverse(_) | Stage::Filter(_) => probe,
            };
        }
        Some(probe)
    }

    /// The view whose steps come after the items of the fields.
    fn item_steps(&self) -> Option<&'m View> {
        let view = self.model.views.first().filter(|_| !self.model.late_steps.is_empty());
        view.filter(|view| !view.is_graph() && !view.has(ViewKey::Nodes))
    }

    fn steps_on_nodes(&mut self) {
        let (model, cx) = (self.model, &self.model.cx);
        let is_needed = !model.late_steps.is_empty() && self.item_steps().is_none();
        let view = model.views.first().filter(|_| is_needed && cx.generics.params.is_empty());
        let Some((view, field)) = view.zip(model.iterated().next()) else { return };
        let item = match (Arena::of(model, view), view.steps.first()) {
            (Some(arena), Some((Modifier::Keys, _))) => arena.id,
            (Some(arena), _) => Mode::Shared.of(cx, arena.node),
            (None, _) => Mode::Shared.of(cx, walk::node_type(model)),
        };
        self.add(self.steps(Probe::new(cx, field, item), view));
    }

    fn steps(&self, mut probe: Probe<'m>, view: &View) -> Probe<'m> {
        let cx = &self.model.cx;
        let mut item = Item::before_steps(self.model, view, self.mode);
        for stage in steps::stages(self.model, view, self.mode) {
            probe = match &stage {
                Stage::Open(level) => self
                    .access(probe, &level.access, item.held.clone(), level.span)
                    .must(Check::Flatten, level.span)
                    .reversed(Check::Back, &self.reversals(false))
                    .element(),
                Stage::Keys(span) => probe.with(&cx.name("Key")).must(Check::Entry, *span),
                Stage::Values(span) => probe.with(&cx.name("Value")).must(Check::Entry, *span),
                Stage::Reverse(_) | Stage::Filter(_) => probe,
            };
            item = item.after(&stage);
        }
        probe
    }

    /// Goes from a value to the collection that it leads to.
    fn access(
        &self,
        mut probe: Probe<'m>,
        way: &[Access],
        mut held: Held,
        span: Span,
    ) -> Probe<'m> {
        for access in way {
            if let Some(conversion) = parts::conversion(&self.model.cx, access, &held) {
                let (check, span) = match *access {
                    Access::Deref(span) => (Check::Pointer, span),
                    Access::Replay(span) => (Check::Replay, span),
                    Access::Implied(_) => (Check::Pointer, span),
                };
                probe = probe.with(&conversion.ty).must(check, span);
            }
            held = held.after(access);
        }
        probe
    }

    fn root(&mut self, field: &Field, is_concrete: bool) -> Option<Probe<'m>> {
        let (model, cx) = (self.model, &self.model.cx);
        let link = self.follow(field)?;
        if !is_concrete {
            self.add(link);
            return None;
        }
        // A view that yields items asks the most of the nodes.
        let needs_items = !model.items_are_optional;
        let mut start = walk::roots(model, field, self.mode);
        if !needs_items {
            start = start.within(cx, "Nodes");
        }
        let walk = Source::new(cx, "DepthFirst", [start, Source::unit(cx, "Preorder")]);
        let walk = link.with(&relocate(walk.ty, field.span)).must(Check::Walk, field.span);
        let walk = walk.reversed(Check::WalkBack, &self.reversals(needs_items));
        if needs_items && (model.parts().nth(1).is_some() || self.item_steps().is_some()) {
            return Some(walk.must(Check::Walked, field.span));
        }
        self.add(walk);
        None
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
                Setting::Extend => (growable(model, collection).0, Check::Extend),
                _ => (&collection.field.ty, Check::Collect),
            };
            let probe = Probe::new(&model.cx, &collection.field, ty);
            self.add(probe.with(&item).must(check, written.span));
        }
    }
}
