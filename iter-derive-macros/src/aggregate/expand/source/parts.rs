//! The source of each field that yields items.

use quote::quote;
use syn::Type;

use super::access::{handle, place};
use super::call::{Closure, to_argument};
use super::item::{Held, Item};
use super::stages::{Around, apply, way_in};
use super::{Purpose, Source, walk};
use crate::aggregate::attr::{Mode, View};
use crate::aggregate::model::stages::{Access, Collection, Level, Stage};
use crate::aggregate::model::{Field, Model, Part};
use crate::aggregate::spelling::{Kind, Pointer};
use crate::common::tokens::relocate;
use crate::common::types::has_type_param;

/// The source of a part, with a `root` walked as `view` says.
pub fn part(model: &Model, part: &Part, view: &View, mode: Mode, purpose: Purpose) -> Source {
    match part {
        Part::Item { field, key } => single(model, field, key.as_deref(), mode),
        Part::Items(collection) => {
            stages(model, collection, collection.stages.len(), mode, purpose)
        }
        Part::Root(field) => walk::under(model, field, view, mode),
    }
}

fn single(model: &Model, field: &Field, key: Option<&Field>, mode: Mode) -> Source {
    let mut item = handle(model, field, mode);
    if let Some(key) = key {
        let key = if mode == Mode::Mutable {
            let place = place(model, key);
            Source { ty: Mode::Shared.of(&model.cx, &key.ty), expr: quote!(&#place) }
        } else {
            handle(model, key, mode)
        };
        item = key.pair(item);
    }
    item.within(&model.cx, "One")
}

/// The source of the first `count` stages of a collection.
pub fn stages(
    model: &Model,
    collection: &Collection,
    count: usize,
    mode: Mode,
    purpose: Purpose,
) -> Source {
    let cx = &model.cx;
    let around = Around { is_parallel: purpose == Purpose::Parallel, ..Around::default() };
    let mut source = handle(model, &collection.field, mode);
    for (index, stage) in collection.stages[..count].iter().enumerate() {
        let held = || Item::of_stages(cx, &collection.stages[..index], mode).held;
        source = match stage {
            Stage::Iterate(level) if index == 0 => {
                open_field(model, &collection.field, level, mode, purpose)
            }
            Stage::Reverse(_) | Stage::Filter(_) if purpose == Purpose::ItemType => source,
            Stage::Filter(function) => {
                let closure = Closure::of_field(model, collection, index, function);
                let call = closure.call(cx, Some(&to_argument(cx, mode, &held())), mode);
                Source::new(cx, "Filter", [source, call])
            }
            _ => apply(cx, source, stage, held(), around),
        };
    }
    source
}

fn open_field(model: &Model, field: &Field, level: &Level, mode: Mode, purpose: Purpose) -> Source {
    let cx = &model.cx;
    let handle = handle(model, field, mode);
    if let Some(element) = slice_element(level, mode) {
        let place = place(model, field);
        let is_mut = (mode == Mode::Mutable).then(|| quote!(mut));
        return Source { ty: mode.of(cx, quote!([#element])), expr: quote!(&#is_mut #place[..]) };
    }
    match way_in(cx, level, Held::new(cx, mode), purpose == Purpose::Parallel) {
        Some(conversions) => Source::new(cx, "Through", [handle, conversions]),
        // A bound on the bare type could clash with one that the user wrote for it.
        None if level.container.is_none() && has_type_param(&field.ty, &cx.generics) => {
            Source::new(cx, "Through", [handle, Source::unit(cx, "Directly")])
        }
        None => handle,
    }
}

/// The element type, if a borrowing mode can treat this level as a slice.
pub fn slice_element(level: &Level, mode: Mode) -> Option<&Type> {
    let container = level.container.as_ref()?;
    let clones = mode == Mode::Mutable
        && level.access.iter().any(|access| matches!(access, Access::Implied(Pointer::Cow)));
    let is_slice = matches!(container.kind, Kind::Slice | Kind::Array | Kind::Vec);
    (is_slice && mode != Mode::Owned && !clones).then_some(&container.element)
}

/// The collection, with its type behind the check that it can be iterated, where that is possible.
pub fn checked(model: &Model, collection: &Collection, mode: Mode) -> Collection {
    let cx = &model.cx;
    let mut checked = collection.clone();
    let is_unknown = |level: &Level| level.access.is_empty() && level.container.is_none();
    if mode == Mode::Shared
        && cx.generics.params.is_empty()
        && collection.levels().take(1).all(is_unknown)
    {
        let Field { ty, span, .. } = &collection.field;
        let iterable = cx.imports.path("Iterable");
        let owner = &cx.owner;
        checked.field.ty =
            Type::Verbatim(relocate(quote!(<#ty as #iterable<#owner>>::Checked), *span));
    }
    checked
}
