//! The type of a closure's argument: what the shared mode yields at that point.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::spanned::Spanned;

use super::arena::Arena;
use super::item::{Held, Item, representative_part};
use super::{Purpose, parts, stages, walk};
use crate::aggregate::attr::{Mode, Setting, View, ViewKey};
use crate::aggregate::model::stages::{Collection, Stage};
use crate::aggregate::model::{Model, Part};
use crate::aggregate::types::bounds_references;
use crate::common::context::Context;
use crate::common::tokens::relocate;
use crate::common::types::is_param;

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

/// A closure that gives ids gets a reference to this, for any lifetime.
pub fn of_view(model: &Model, view: &View, kind: ViewKey) -> Option<Argument> {
    match kind {
        ViewKey::Prune if view.function(kind)?.takes_id() => {
            let id = Mode::Shared.of(&model.cx, Arena::of(model, view)?.id);
            let node = node(model, view);
            return Some(relocate(quote!((#id, #node)), node.span()).into());
        }
        ViewKey::Prune => return Some(node(model, view).into()),
        ViewKey::Root | ViewKey::Last => return Some(model.cx.owner.clone().into()),
        ViewKey::WithId => return Some(model.cx.name("usize").into()),
        ViewKey::Index => return Some(Arena::of(model, view)?.id.into()),
        _ if kind.gives_ids() => return Some(Arena::of(model, view)?.node.into()),
        _ => {}
    }
    let Argument { ty, bounds } = bare_item(model, view)?;
    let ty = match Arena::of(model, view).filter(|_| view.has_id() && !kind.projects()) {
        Some(Arena { id, .. }) => relocate(quote!((#id, #ty)), ty.span()),
        None => ty,
    };
    Some(Argument { ty, bounds })
}

fn node(model: &Model, view: &View) -> TokenStream {
    let cx = &model.cx;
    if let Some(Arena { node, .. }) = Arena::of(model, view) {
        return relocate(Mode::Shared.of(cx, &node), node.span());
    }
    let node = Mode::Shared.of(cx, walk::node_type(model));
    model.roots().next().map_or(node.clone(), |root| relocate(node, root.span))
}

/// The item after the view's steps, without its depth and its id.
pub fn bare_item(model: &Model, view: &View) -> Option<Argument> {
    if model.late_steps.is_empty() {
        return before_steps(model, view);
    }
    if let Some(ty) = Item::of_view(model, view, Mode::Shared).ty() {
        return Some(ty.into());
    }
    let Argument { ty, bounds } = before_steps(model, view)?;
    let steps = Item::late_steps(model, view, Mode::Shared).0.into_iter();
    let ty = steps.fold(ty, |ty, (held, stage)| after_stage(&model.cx, ty, &stage, held));
    Some(Argument { ty, bounds })
}

/// What a stage makes of each `item`. If it is unfit, all mentions of this type make the same error.
fn after_stage(cx: &Context, item: TokenStream, stage: &Stage, held: Held) -> TokenStream {
    let (check, conversion, span) = match (stage, stage.conversion()) {
        (Stage::Iterate(level), _) => {
            ("Flattens", stages::conversions(cx, level, held).map(|it| it.ty), level.span)
        }
        (_, Some((name, span))) => ("Splits", Some(cx.name(name)), span),
        _ => return item,
    };
    let check = cx.imports.path(check);
    let owner = &cx.owner;
    let conversion = conversion.unwrap_or_else(|| cx.name("Directly"));
    let around = |tokens| relocate(tokens, span);
    [around(quote!(<)), item, around(quote!(as #check<#owner, #conversion>>::Checked))]
        .into_iter()
        .collect()
}

fn before_steps(model: &Model, view: &View) -> Option<Argument> {
    let cx = &model.cx;
    if let Some(arena) = Arena::of(model, view).filter(|_| view.takes_ids()) {
        return Some(arena.id.into());
    }
    let cloned_root = model.roots().next().filter(|_| model.has(Setting::Cloned));
    if let Some(root) = cloned_root.filter(|_| view.has(ViewKey::Nodes)) {
        let rc_around = cx.imports.path("RcAround");
        let shape = walk::shape(cx, root);
        return Some(relocate(quote!(#rc_around<#shape>), root.span).into());
    }
    if view.follows_ids() || view.has(ViewKey::Nodes) {
        return Some(node(model, view).into());
    }
    let node = || Mode::Shared.of(cx, walk::node_type(model));
    let part = representative_part(model)?;
    let plain = View::default();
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
            let items_of = cx.name("ItemsOf");
            let node = node();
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
    let cx = &model.cx;
    let field = &collection.field;
    if let Some(ty) = Item::of_stages(cx, &collection.stages[..count], Mode::Shared).ty() {
        return ty.into();
    }
    let item = |mode| {
        let first = parts::stages(
            model,
            &parts::checked(model, collection, mode),
            1,
            mode,
            Purpose::ItemType,
        );
        (1..count).fold(item_of(cx, &first.ty, field.span), |item, index| {
            let held = Item::of_stages(cx, &collection.stages[..index], mode).held;
            after_stage(cx, item, &collection.stages[index], held)
        })
    };
    // Where nothing says that `&C` can be iterated, the argument is a reference to `C`'s item.
    let is_param = is_param(&field.ty, &cx.generics)
        && collection.levels().all(|level| level.access.is_empty());
    if model.modes() == [Mode::Owned] || is_param && !bounds_references(&cx.generics) {
        let ty = &field.ty;
        let bounds =
            is_param.then(|| quote!(#ty: ::core::iter::IntoIterator)).into_iter().collect();
        return Argument { ty: Mode::Shared.of(cx, item(Mode::Owned)), bounds };
    }
    if model.modes().contains(&Mode::Shared) || is_param || model.lacks(Mode::Mutable).is_some() {
        return item(Mode::Shared).into();
    }
    let item = item(Mode::Mutable);
    let as_shared = cx.imports.path("AsShared");
    relocate(quote!(<#item as #as_shared>::Shared), field.span).into()
}
