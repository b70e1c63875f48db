//! A view's `keys`, `values` and `flatten`, on items that do not come from collections alone.

use super::Source;
use super::item::Item;
use super::parts::conversions;
use crate::aggregate::attr::field::Modifier;
use crate::aggregate::attr::keys::ViewKey;
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::view::View;
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Level, Stage};
use crate::common::context::Context;

/// The steps as stages of the bare item. One that takes a graph's id or node is not among them.
pub fn stages(model: &Model, view: &View, mode: Mode) -> Vec<Stage> {
    if model.late_steps.is_empty() {
        return Vec::new();
    }
    let mut item = Item::before_steps(model, view, mode);
    let steps = model.late_steps.iter().skip(usize::from(view.is_graph() && !view.has_id()));
    let stages = steps.map(|(step, span)| {
        let element = item.element.as_ref().filter(|_| item.key.is_none());
        let stage = match step {
            Modifier::Keys => Stage::Keys(*span),
            Modifier::Values => Stage::Values(*span),
            _ => Stage::Open(Level::implied(element, *span)),
        };
        item = item.clone().after(&stage);
        stage
    });
    stages.collect()
}

/// How many of a depth and an id stand before each item.
pub fn labels(view: &View) -> usize {
    usize::from(view.has(ViewKey::WithDepth)) + usize::from(view.has_id())
}

/// Makes something that works on a bare item pass `labels` of them by.
pub fn beside(cx: &Context, inner: Source, labels: usize) -> Source {
    (0..labels).fold(inner, |inner, _| inner.within(cx, "Beside"))
}

/// A whole view's source after the steps.
pub fn after_all(model: &Model, view: &View, mode: Mode, mut source: Source) -> Source {
    let cx = &model.cx;
    if view.is_graph() && !view.has_id() {
        let side = Source::unit(cx, if view.takes_ids() { "Key" } else { "Value" });
        source = Source::new(cx, "Map", [source, beside(cx, side, labels(view))]);
    }
    apply(model, view, mode, source, (labels(view), view.runs_backwards()))
}

/// A source of bare items after the stages, for its item type.
pub fn after_bare(model: &Model, view: &View, source: Source) -> Source {
    apply(model, view, Mode::Shared, source, (0, false))
}

fn apply(
    model: &Model,
    view: &View,
    mode: Mode,
    mut source: Source,
    (labels, backwards): (usize, bool),
) -> Source {
    let cx = &model.cx;
    let map = |source, conversion, labels| {
        Source::new(cx, "Map", [source, beside(cx, conversion, labels)])
    };
    let unit = |name| Source::unit(cx, name);
    let mut item = Item::before_steps(model, view, mode);
    for stage in stages(model, view, mode) {
        source = match &stage {
            Stage::Open(level) => {
                let way = conversions(cx, level, item.held.clone()).into_iter();
                let way = way.chain(backwards.then(|| unit("Backwards")));
                let opened = way.fold(source, |source, it| map(source, it, labels));
                let spread = (0..labels)
                    .rev()
                    .fold(opened, |source, outer| map(source, unit("Spread"), outer));
                spread.within(cx, "Flatten")
            }
            Stage::Keys(_) => map(source, unit("Key"), labels),
            _ => map(source, unit("Value"), labels),
        };
        item = item.after(&stage);
    }
    source
}
