//! Turns stages into sources: the modifiers of a field, and the steps of a view.

use super::Source;
use super::item::{Held, Item};
use crate::aggregate::attr::{Mode, View};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Level, Stage};
use crate::aggregate::spelling::Pointer;
use crate::common::context::Context;

/// What a stage must know of the view around it.
#[derive(Clone, Copy, Default)]
pub struct Around {
    /// As [`View::labels`].
    pub labels: usize,
    /// Whether each collection that is opened has to be turned round.
    pub runs_backwards: bool,
    pub is_parallel: bool,
}

/// `source` after a stage other than a filter. `held` is how it holds its elements.
pub fn apply(cx: &Context, source: Source, stage: &Stage, held: Held, around: Around) -> Source {
    let Around { labels, runs_backwards, is_parallel } = around;
    let map =
        |source: Source, name, labels| source.map(cx, Source::unit(cx, name).beside(cx, labels));
    match stage {
        Stage::Iterate(level) => {
            let way = way_in(cx, level, held, is_parallel).into_iter();
            let way = way.chain(runs_backwards.then(|| Source::unit(cx, "Backwards")));
            let opened = way.fold(source, |source, it| source.map(cx, it.beside(cx, labels)));
            let spread =
                (0..labels).rev().fold(opened, |source, outer| map(source, "Spread", outer));
            let is_split = is_parallel && level.container.is_some();
            spread.within(cx, if is_split { "FlattenBoth" } else { "Flatten" })
        }
        Stage::Reverse(_) => source.within(cx, "Reverse"),
        _ => stage.conversion().into_iter().fold(source, |it, (name, _)| map(it, name, labels)),
    }
}

/// `source` after the steps of a view that its collections have not taken.
pub fn late(model: &Model, view: &View, mode: Mode, source: Source, around: Around) -> Source {
    let steps = Item::late_steps(model, view, mode).0.into_iter();
    steps.fold(source, |source, (held, stage)| apply(&model.cx, source, &stage, held, around))
}

/// As [`conversions`], but an owned `Box<[T]>` is iterated as it is, which needs no cargo feature.
pub fn way_in(cx: &Context, level: &Level, held: Held, is_parallel: bool) -> Option<Source> {
    let is_as_it_is = matches!(held, Held::Value) && level.is_boxed_slice() && !is_parallel;
    if is_as_it_is { None } else { conversions(cx, level, held) }
}

/// The way from a value to the collection that it leads to.
pub fn conversions(cx: &Context, level: &Level, mut held: Held) -> Option<Source> {
    let conversions = level.access.iter().filter_map(|access| {
        let conversion = conversion(cx, access, &held);
        held = held.clone().after(access);
        conversion
    });
    conversions.reduce(Source::pair)
}

pub fn conversion(cx: &Context, access: &Access, held: &Held) -> Option<Source> {
    let unit = |name| Source::unit(cx, name);
    Some(match (held, access) {
        (Held::Value, Access::Replay(_) | Access::Range | Access::Implied(Pointer::BoxDyn)) => {
            return None;
        }
        (_, Access::Replay(_) | Access::Range) => unit("Replay"),
        (Held::Value, _) => unit("Unwrap"),
        (Held::Ref(_), _) => Source::pointee(cx, Mode::Shared),
        (Held::Mut(_), Access::Implied(Pointer::Cow)) => unit("ToMut"),
        (Held::Mut(_), _) => Source::pointee(cx, Mode::Mutable),
    })
}
