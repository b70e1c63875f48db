//! Checks that the links and the `root` fields lead to nodes that can be walked.

use quote::quote;
use syn::Type;

use super::Checks;
use super::probe::{Check, Probe};
use crate::aggregate::attr::{Mode, Setting};
use crate::aggregate::expand::source::{Source, walk};
use crate::aggregate::model::layers::Layer;
use crate::aggregate::model::{Field, Model};
use crate::aggregate::spelling;
use crate::common::tokens::relocate;
use crate::common::types::{any_type, is_param};

impl<'m> Checks<'m> {
    /// Checks that a field leads to nodes, unless that depends on a type parameter.
    fn follow(&mut self, field: &Field) -> Option<Probe<'m>> {
        let cx = &self.model.cx;
        if is_param(spelling::link(&field.ty, &cx.ident).core, &cx.generics) {
            return None;
        }
        let check = if self.model.has(Setting::Cloned) { Check::CELL_LINK } else { Check::LINK };
        let link = self.opened(field).must(check, field.span);
        if field.is_doubtful_link(&cx.ident) {
            self.of_unspelled_links.extend(link.clone().finish(None));
        }
        // A pair that is spelled out around the type's own name has been looked at already.
        if field.is_spelled_link(&cx.ident)
            && !any_type(&field.ty, |ty| matches!(ty, Type::Tuple(_)))
        {
            return Some(link);
        }
        Some(link.with(&quote!(_)).must(Check::SECOND_HALF, field.span).with(&self.marker()))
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
                    probe.with(&Source::pointee(cx, mode).ty).must(Check::POINTER, span)
                }
                Layer::Elements | Layer::Values => probe.must(Check::LAYER, span).element(),
            };
            if layer == Layer::Values {
                probe = probe.with(&cx.name("Value")).must(Check::ENTRY, span);
            }
        }
        if field.layers.is_empty() { probe } else { probe.with(&self.marker()) }
    }

    pub fn link(&mut self, field: &Field) {
        let Some(nodes) = self.follow(field) else { return };
        if self.model.has(Setting::Cloned) {
            return self.add(nodes);
        }
        let reversals = self.reversals(false);
        if field.layers.is_empty() {
            self.add(nodes.reversed(Check::LINK_BACK, &reversals));
            self.add(self.probe(field).must(Check::LEADS_BACK, field.span));
        } else {
            let links = walk::follow(self.model, field, self.mode).ty;
            let nodes = nodes.must(Check::LEADS_BACK, field.span).with(&links);
            self.add(nodes.reversed(Check::LAYERS_BACK, &reversals));
        }
    }

    /// Returns an item of its nodes, if further checks need one.
    pub fn root(&mut self, field: &Field, is_concrete: bool) -> Option<Probe<'m>> {
        let model = self.model;
        let plain = |it: &Model| it.views.iter().all(|view| it.may_be_plain(field, view));
        if let Some(view) = model.views.first().filter(|_| plain(model)) {
            let source = relocate(walk::under(model, field, view, self.mode).ty, field.span);
            return is_concrete
                .then(|| self.probe(field).with(&source).must(Check::LINK_OR_ITEMS, field.span));
        } else if plain(model) && model.chosen.iter().any(plain) {
            return None;
        }
        let mut link = self.follow(field)?;
        // In a node, a `root` is always walked in-order.
        if model.is_node() || model.views.iter().any(|view| model.needs_left_link(view)) {
            let inner = walk::inner_link(model, field);
            link = link.turn_to(field, quote!(&#inner)).must(Check::INORDER, field.span);
        }
        if !is_concrete {
            self.add(link);
            return None;
        }
        // A view that yields items asks the most of the nodes.
        let needs_items = !model.items_are_optional;
        let walk = relocate(walk::plainest(model, field, self.mode, needs_items), field.span);
        let walk = link.with(&walk).must(Check::WALK, field.span);
        let walk = walk.reversed(Check::WALK_BACK, &self.reversals(needs_items));
        if needs_items && (model.parts().nth(1).is_some() || self.item_steps().is_some()) {
            return Some(walk.must(Check::WALKED, field.span));
        }
        self.add(walk);
        None
    }
}
