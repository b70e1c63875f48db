//! The type of a closure's argument: what the shared mode yields at that point.

use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::aggregate::attr::{Mode, Setting, View, ViewKey};
use crate::aggregate::expand::source::call::Kind;
use crate::aggregate::expand::source::graph::Arena;
use crate::aggregate::expand::source::item::{Item, telling_part};
use crate::aggregate::expand::source::{Purpose, Source, parts, stages, walk};
use crate::aggregate::model::stages::Collection;
use crate::aggregate::model::{Model, Part};
use crate::common::context::Context;
use crate::common::gather::Gather;
use crate::common::tokens::relocate;
use crate::common::types::{bounds_references, is_param};

/// A type, and the bounds that it takes to name it.
pub struct Argument {
    pub ty: TokenStream,
    pub bounds: Vec<TokenStream>,
}

impl From<TokenStream> for Argument {
    fn from(ty: TokenStream) -> Self {
        Self { ty, bounds: Vec::new() }
    }
}

pub fn of_view(model: &Model, view: &View, kind: Kind) -> Option<Argument> {
    if matches!(kind, Kind::Edges | Kind::Prune) {
        return Some(node(model, view).into());
    }
    let Argument { ty, bounds } = bare_item(model, view)?;
    let ty = match Arena::of(model, view).filter(|_| view.has_id() && !kind.projects()) {
        Some(Arena { id, .. }) => quote!((#id, #ty)),
        None => ty,
    };
    Some(Argument { ty, bounds })
}

fn node(model: &Model, view: &View) -> TokenStream {
    let cx = &model.cx;
    if let Some(Arena { node, .. }) = Arena::of(model, view) {
        return Mode::Shared.of(cx, node);
    }
    let node = Mode::Shared.of(cx, walk::node_type(model));
    model.roots().next().map_or(node.clone(), |root| relocate(node, root.span))
}

/// The item after the view's steps, without its depth and its id.
pub fn bare_item(model: &Model, view: &View) -> Option<Argument> {
    let Some((_, span)) = model.late_steps.last() else { return before_steps(model, view) };
    if let Some(ty) = Item::of_view(model, view, Mode::Shared).ty() {
        return Some(ty.into());
    }
    let (cx, Argument { ty, bounds }) = (&model.cx, before_steps(model, view)?);
    let source = stages::late(
        model,
        view,
        Mode::Shared,
        Source::both(ty).within(cx, "One"),
        Default::default(),
    );
    Some(Argument { ty: item_of(cx, &source.ty, *span), bounds })
}

fn before_steps(model: &Model, view: &View) -> Option<Argument> {
    let cx = &model.cx;
    if let Some(arena) = Arena::of(model, view).filter(|_| view.takes_ids()) {
        return Some(arena.id.into());
    }
    if view.is_graph() || view.has(ViewKey::Nodes) {
        return Some(node(model, view).into());
    }
    let node = || Mode::Shared.of(cx, walk::node_type(model));
    let (part, plain) = (telling_part(model)?, View::default());
    if let Some(ty) = Item::of_part(model, part, Mode::Shared).ty() {
        return Some(ty.into());
    }
    let is_cloned = model.has(Setting::Cloned);
    let source = match part {
        _ if model.is_node() && is_cloned => walk::from_self(model, &plain, Mode::Shared).ty,
        Part::Items(collection) => {
            return Some(after_stages(model, collection, collection.stages.len()));
        }
        Part::Root(root) if model.may_be_plain(root, view) => {
            walk::under(model, root, view, Mode::Shared).ty
        }
        Part::Root(_) if !is_cloned && !model.is_node() => {
            let (items_of, node) = (cx.name("ItemsOf"), node());
            quote!(#items_of<#node>)
        }
        _ => parts::part(model, part, &plain, Mode::Shared, Purpose::ItemType).ty,
    };
    Some(item_of(cx, &source, part.field().span).into())
}

fn item_of(cx: &Context, source: &TokenStream, span: Span) -> TokenStream {
    let item_of = cx.imports.path("ItemOf");
    relocate(quote!(#item_of<#source>), span)
}

/// What the shared mode yields after the first `count` stages of a collection.
pub fn after_stages(model: &Model, collection: &Collection, count: usize) -> Argument {
    let (cx, field) = (&model.cx, &collection.field);
    if let Some(ty) = Item::of_stages(cx, &collection.stages[..count], Mode::Shared).ty() {
        return ty.into();
    }
    let item = |mode| {
        let collection = &parts::checked(model, collection, mode);
        let source = parts::stages(model, collection, count, mode, Purpose::ItemType);
        item_of(cx, &source.ty, field.span)
    };

    // Where nothing says that `&C` can be iterated, the argument is a reference to `C`'s item.
    let is_param = is_param(&field.ty, &cx.generics)
        && collection.levels().all(|level| level.access.is_empty());
    if model.modes() == [Mode::Owned] || is_param && !bounds_references(&cx.generics) {
        let ty = &field.ty;
        let bounds = is_param.then(|| quote!(#ty: ::core::iter::IntoIterator)).into_iter().gather();
        return Argument { ty: Mode::Shared.of(cx, item(Mode::Owned)), bounds };
    }
    item(Mode::Shared).into()
}
