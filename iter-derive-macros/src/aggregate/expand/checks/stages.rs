//! Checks the modifiers of a field and the steps of a view, one stage after another.

use proc_macro2::Span;
use quote::quote;
use syn::spanned::Spanned;

use super::Checks;
use super::probe::{Check, Probe, variable};
use crate::aggregate::attr::{Mode, View, ViewKey};
use crate::aggregate::expand::source::arena::Arena;
use crate::aggregate::expand::source::argument::bare_item;
use crate::aggregate::expand::source::item::{Held, Item, std_arena};
use crate::aggregate::expand::source::{parts, stages, walk};
use crate::aggregate::model::stages::{Access, Collection, Level, Stage};
use crate::aggregate::spelling::Kind;
use crate::common::tokens::relocate;

impl<'m> Checks<'m> {
    /// The impl of a closure reports an unfit arena or stage before it, so the checks then keep quiet.
    pub fn closure_arguments(&mut self) {
        let model = self.model;
        let cx = &self.model.cx;
        let is_staged = model.only_collection().is_some_and(|it| it.stages.len() > 1)
            || !model.late_steps.is_empty();
        let is_asked = |view: &&View| {
            let has_closure =
                view.projects() || view.has(ViewKey::Filter) || view.has(ViewKey::SortByKey);
            is_staged && has_closure && Item::of_view(model, view, Mode::Shared).element.is_none()
        };
        let item = model.views.iter().find(is_asked).and_then(|view| bare_item(model, view));
        let node = model
            .views
            .iter()
            .filter(|view| std_arena(model, view).is_none())
            .find_map(|view| Arena::of(model, view));
        for ty in node
            .map(|it| it.node)
            .into_iter()
            .chain(item.filter(|it| it.bounds.is_empty()).map(|it| it.ty))
        {
            let fields = variable(cx, "fields");
            let ty = relocate(cx.imports.qualify(ty.clone()), ty.span());
            self.preamble.extend(quote!(let #fields = #fields.after::<#ty>();));
        }
    }

    /// Returns an item of the field, unless its type parameters leave that open.
    pub fn collection(&mut self, collection: &Collection) -> Option<Probe<'m>> {
        let cx = &self.model.cx;
        let is_concrete = self.is_concrete(&collection.field.ty);
        let mut probe = self.probe(&parts::checked(self.model, collection, self.mode).field);
        for (index, stage) in collection.stages.iter().enumerate() {
            let before = Item::of_stages(cx, &collection.stages[..index], self.mode);
            let is_known = match stage {
                // What `Range<T>` or an unknown type can do depends on the parameters.
                Stage::Iterate(level) => level.kind().is_some_and(|kind| kind != Kind::Range),
                Stage::Keys(_) | Stage::Values(_) | Stage::Pairs(_) => {
                    before.key.is_some() || self.mode != Mode::Owned
                }
                Stage::Reverse(_) | Stage::Filter(_) => true,
            };
            if !is_concrete && !is_known {
                self.add(probe);
                return None;
            }
            let later = collection.stages[index..].iter().filter_map(|stage| match stage {
                Stage::Reverse(span) => Some(*span),
                _ => None,
            });
            let reversals: Vec<_> = later.chain(self.reversals(true)).collect();
            let opening = if index == 0 { Check::ITEMS } else { Check::FLATTEN };
            probe = self.stage(probe, stage, before.held, opening, &reversals);
        }
        Some(probe)
    }

    /// The view whose steps come after the items of the fields.
    pub fn item_steps(&self) -> Option<&'m View> {
        let view = self.model.views.first().filter(|_| !self.model.late_steps.is_empty());
        view.filter(|view| !view.follows_ids() && !view.has(ViewKey::Nodes))
    }

    pub fn steps_on_nodes(&mut self) {
        let model = self.model;
        let cx = &self.model.cx;
        let is_needed = !model.late_steps.is_empty() && self.item_steps().is_none();
        let view = model.views.first().filter(|_| is_needed && cx.generics.params.is_empty());
        let Some((view, field)) = view.zip(model.iterated().next()) else { return };
        let item = match Arena::of(model, view) {
            Some(arena) if view.takes_ids() => arena.id,
            Some(arena) => self.mode.of(cx, arena.node),
            None => Mode::Shared.of(cx, walk::node_type(model)),
        };
        self.add(self.steps(Probe::new(cx, field, item), view));
    }

    pub fn steps(&self, mut probe: Probe<'m>, view: &View) -> Probe<'m> {
        for (held, stage) in Item::late_steps(self.model, view, self.mode).0 {
            probe = self.stage(probe, &stage, held, Check::FLATTEN, &self.reversals(false));
        }
        probe
    }

    /// `opening` is the check for a stage that opens a collection.
    fn stage(
        &self,
        probe: Probe<'m>,
        stage: &Stage,
        held: Held,
        opening: Check,
        reversals: &[Span],
    ) -> Probe<'m> {
        let cx = &self.model.cx;
        match (stage, stage.conversion()) {
            (Stage::Iterate(level), _) => self
                .access(probe, level, held)
                .must(opening, level.span)
                .reversed(Check::BACK, reversals)
                .element(),
            (_, Some((name, span))) => probe.with(&cx.name(name)).must(Check::ENTRY, span),
            _ => probe,
        }
    }

    /// Goes from a value to the collection that it leads to.
    fn access(&self, mut probe: Probe<'m>, level: &Level, mut held: Held) -> Probe<'m> {
        for access in &level.access {
            if let Some(conversion) = stages::conversion(&self.model.cx, access, &held) {
                let (check, span) = match *access {
                    Access::Deref(span) => (Check::POINTER, span),
                    Access::Replay(span) => (Check::REPLAY, span),
                    Access::Range => (Check::RANGE, level.span),
                    Access::Implied(_) => (Check::POINTER, level.span),
                };
                probe = probe.with(&conversion.ty).must(check, span);
            }
            held = held.after(access);
        }
        probe
    }
}
