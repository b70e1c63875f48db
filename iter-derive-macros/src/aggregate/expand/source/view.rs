//! The source of a whole view.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::access::{over_variants, place};
use super::call::{Closure, to_argument};
use super::combine::{chain, concat, in_pairs};
use super::ids;
use super::item::{Item, spelled_id};
use super::parts::part;
use super::stages::{self, Around};
use super::{Purpose, Source, projection, walk, with};
use crate::aggregate::attr::{Mode, Order, View, ViewKey};
use crate::aggregate::model::stages::{Collection, Stage, lacks};
use crate::aggregate::model::{Field, Model, Part, Variant};
use crate::aggregate::spelling::Kind;
use crate::common::context::Context;
use crate::common::tokens::relocate;
use crate::common::types::is_param;

/// The source of a view, or `None` if the view surely lacks this mode.
pub fn source(model: &Model, view: &View, mode: Mode, purpose: Purpose) -> Option<Source> {
    let cx = &model.cx;
    if !view.has_mode(mode) || model.lacks(mode).is_some() {
        return None;
    }
    let steps = Item::late_steps(model, view, mode).0.into_iter().map(|(_, stage)| stage);
    if lacks(&steps.collect::<Vec<_>>(), mode).is_some() {
        return None;
    }
    let mut source = if view.has_position() {
        numbered(model, view, mode, purpose)?
    } else {
        stepped(model, view, mode, purpose)?
    };
    let how = || {
        let how = to_argument(cx, mode, &Item::of_view(model, view, mode).held);
        let layers = [
            ("WithId", view.has_id() && mode != Mode::Shared),
            ("Bare", view.labels() > view.has_id().into()),
        ];
        layers
            .into_iter()
            .filter(|it| it.1)
            .fold(how, |how, (name, _)| [cx.name(name), quote!(<#how>)].into_iter().collect())
    };
    if let Some(filter) = Closure::of_view(model, view, ViewKey::Filter) {
        source = Source::new(cx, "Filter", [source, filter.call(cx, Some(&how()), mode)]);
    }
    if let Some(key) = Closure::of_view(model, view, ViewKey::SortByKey) {
        source = Source::new(cx, "Sorted", [source, key.call(cx, Some(&how()), mode)]);
        if view.is_reversed() {
            source = source.within(cx, "Reverse");
        }
    }
    source = projection::apply(model, view, mode, source)?;
    let prelude: TokenStream = ids::prelude(model, view, mode)
        .into_iter()
        .chain([with::prelude(model, view, mode)])
        .collect();
    if !prelude.is_empty() {
        let expr = &source.expr;
        source.expr = quote!({ #prelude #expr });
    }
    if mode == Mode::Owned && model.is_kept_by_owned_mode() {
        let [outliving, wrapper, shape] = cx.names(["Outliving", "Wrapper", "Layout"]);
        let owner = &cx.owner;
        let Source { ty, expr } = source;
        let roots = model.roots().map(|it| walk::shape(cx, it));
        let has_drop = quote!(<Self as #wrapper>::HAS_DROP #(|| <#roots as #shape>::HAS_DROP)*);
        source = Source {
            ty: quote!(#outliving<#ty, #owner>),
            expr: quote!(#outliving::new(#expr, self, #has_drop)),
        };
    }
    if let Some(param) = iterated_param(model).filter(|_| mode != Mode::Owned) {
        source = given(cx, quote!(#param), source);
    }
    if let Some(constant) = walk::links_constant(model).filter(|_| model.is_tree()) {
        source = given(cx, quote!([(); #constant]), source);
    }
    Some(source)
}

/// The same source, which rustc looks into only once it knows the type `known`.
fn given(cx: &Context, known: TokenStream, Source { ty, expr }: Source) -> Source {
    let given = cx.name("Given");
    Source { ty: quote!(#given<#known, #ty>), expr: quote!(#given::new(#expr)) }
}

/// The items after the view's `keys`, `values` and `flatten`.
fn stepped(model: &Model, view: &View, mode: Mode, purpose: Purpose) -> Option<Source> {
    let labels = view.labels() - usize::from(view.has_position());
    let around = Around { labels, runs_backwards: view.runs_backwards(), is_parallel: false };
    Some(stages::late(model, view, mode, unfiltered(model, view, mode, purpose)?, around))
}

/// The same, each after its position, which is counted from the front in any order.
fn numbered(model: &Model, view: &View, mode: Mode, purpose: Purpose) -> Option<Source> {
    let cx = &model.cx;
    let mut forward = View { order: None, ..view.clone() };
    // The filter comes later, so `len` still counts the items here.
    forward.keys.remove(ViewKey::Filter);
    let mut source = stepped(model, &forward, mode, purpose)?.within(cx, "Numbered");
    if view.runs_backwards() {
        source = source.within(cx, "Reverse");
    }
    let Some(closure) = Closure::of_view(model, view, ViewKey::WithId) else { return Some(source) };
    Some(Source::new(cx, "Mapped", [source, closure.call(cx, None, mode).within(cx, "Identified")]))
}

/// The source of the default view for rayon.
pub fn parallel(model: &Model, view: &View, mode: Mode) -> Option<Source> {
    if can_split(model, view) {
        source(model, view, mode, Purpose::Parallel)
    } else {
        source(model, view, mode, Purpose::Sequence).map(|it| it.within(&model.cx, "Gathered"))
    }
}

/// False if the view must run in sequence first: rayon can reverse only what it can index, and
/// even a range is indexed for some integers only.
pub fn can_split(model: &Model, view: &View) -> bool {
    let reverses_fields = view.is_reversed() && !model.is_node();
    let parts_can_split = model.collections().all(|collection| {
        let mut is_indexed = true;
        let stages_can_split = collection.stages.iter().enumerate().all(|(index, stage)| {
            match stage {
                Stage::Iterate(level) => {
                    is_indexed &= index == 0 && level.kind().is_some_and(Kind::is_sequence);
                }
                Stage::Filter(_) => is_indexed = false,
                _ => {}
            }
            is_indexed || !matches!(stage, Stage::Reverse(_))
        });
        stages_can_split && (is_indexed || !reverses_fields)
    });
    !view.has(ViewKey::SortByKey)
        && model.with.is_empty()
        && !view.has_position()
        && view.base_order() != Order::Level
        && (model.is_node() || parts_can_split)
}

/// A type parameter that is itself iterated as a collection.
fn iterated_param(model: &Model) -> Option<&Type> {
    let levels = model.collections().flat_map(Collection::levels);
    levels.filter_map(|level| level.ty.as_deref()).find(|ty| is_param(ty, &model.cx.generics))
}

fn unfiltered(model: &Model, view: &View, mode: Mode, purpose: Purpose) -> Option<Source> {
    if view.follows_ids() {
        let len =
            model.variants.first().and_then(|it| it.len.as_ref()).filter(|_| counts(view, purpose));
        return Some(counted(model, ids::walk(model, view, mode)?, len));
    }
    if model.is_node() {
        let has_items = view.has(ViewKey::Nodes) || model.parts().next().is_some();
        let walk = has_items.then(|| walk::from_self(model, view, mode))?;
        let len = model.variants.first().and_then(Variant::own_len);
        return Some(counted(model, walk, len.filter(|_| counts(view, purpose))));
    }
    let source = over_variants(model, mode, &|it| variant(model, it, view, mode, purpose))?;
    let is_reversed = view.runs_backwards() && !model.has_roots();
    Some(if is_reversed { source.within(&model.cx, "Reverse") } else { source })
}

/// The items of one variant.
pub fn variant(
    model: &Model,
    variant: &Variant,
    view: &View,
    mode: Mode,
    purpose: Purpose,
) -> Option<Source> {
    let cx = &model.cx;
    // A mirrored walk of a tree is faster than `next_back`, so there each part is turned round.
    let backwards = view.runs_backwards() && model.has_roots();
    let join = |mut sources: Vec<Source>| {
        if backwards {
            sources.reverse();
        }
        if purpose == Purpose::Parallel { chain(cx, sources) } else { concat(cx, sources) }
    };
    let len = variant.len.as_ref().filter(|_| counts(view, purpose));
    let source = |it| part(model, it, view, mode, purpose);
    let merges = model.merges_levels(view);
    let mut sources = Vec::new();
    for run in runs(&variant.parts, merges) {
        let source = if merges && run[0].is_root() {
            by_depth(model, view, run.iter().map(|it| (it, source(it))))?
        } else {
            join(run.iter().map(source).collect())?
        };
        sources.push(match &run[0] {
            Part::Root(_) => counted(model, source, len),
            _ if backwards => source.within(cx, "Reverse"),
            _ => source,
        });
    }
    // A node's own `len` counts the whole walk.
    let own_len = variant.own_len().and(len).filter(|_| !model.is_node());
    Some(counted(model, join(sources)?, own_len))
}

fn counts(view: &View, purpose: Purpose) -> bool {
    purpose == Purpose::Sequence && view.keeps_count()
}

fn counted(model: &Model, source: Source, len: Option<&Field>) -> Source {
    let Some(len) = len else { return source };
    let counted = model.cx.name("Counted");
    let Source { ty, expr } = source;
    let count = relocate(place(model, len), len.span);
    Source { ty: quote!(#counted<#ty>), expr: quote!(#counted(#count, #expr)) }
}

/// The parts one by one, but neighbouring roots together, or all from the first root to the last.
fn runs(parts: &[Part], spans_roots: bool) -> Vec<&[Part]> {
    match (parts.iter().position(Part::is_root), parts.iter().rposition(Part::is_root)) {
        (Some(first), Some(last)) if spans_roots => {
            let before = parts[..first].chunks(1);
            let after = parts[last + 1..].chunks(1);
            before.chain([&parts[first..=last]]).chain(after).collect()
        }
        _ => parts.chunk_by(|a, b| a.is_root() && b.is_root()).collect(),
    }
}

/// One level order over several parts. A field between two roots is at depth 0.
fn by_depth<'p>(
    model: &Model,
    view: &View,
    parts: impl Iterator<Item = (&'p Part, Source)>,
) -> Option<Source> {
    let cx = &model.cx;
    let map = |source: Source, name| source.map(cx, Source::unit(cx, name));
    let parts =
        parts.map(|(part, source)| if part.is_root() { source } else { map(source, "AtTop") });
    let merged = in_pairs(parts.collect(), &|a, b| Source::new(cx, "ByDepth", [a, b]))?;
    Some(if view.has(ViewKey::WithDepth) { merged } else { map(merged, "Value") })
}

/// Adds the id, the depth or the position to the type of a bare item, if those are spelled.
pub fn whole_item(model: &Model, view: &View, item: TokenStream) -> Option<TokenStream> {
    labelled(model, view, spelled_id(model, view).map(|id| quote!(#id)), item)
}

/// The same for this type of ids.
pub fn labelled(
    model: &Model,
    view: &View,
    id: Option<TokenStream>,
    mut item: TokenStream,
) -> Option<TokenStream> {
    if view.has_id() || view.has(ViewKey::WithId) {
        let id = id?;
        item = quote!((#id, #item));
    }
    Some(if view.has(ViewKey::WithDepth) || view.has(ViewKey::WithIndex) {
        let usize = model.cx.name("usize");
        quote!((#usize, #item))
    } else {
        item
    })
}
