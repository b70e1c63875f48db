//! A view's `select`, `map` or `filter_map`, and the modes that a `select` can have.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Type};

use super::Source;
use super::call::Closure;
use super::item::{Held, Item};
use crate::aggregate::attr::{Mode, Reach, Selection, View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::names;
use crate::aggregate::spelling::{self, Pointer};

/// The empty type that tells a view's `select` from the type's closures.
pub fn select_tag(model: &Model, view: &View) -> Ident {
    names::hidden(&model.cx.ident, &(names::camel(view.name.as_ref()) + "Select"))
}

/// What the projection returns, for a view that yields `part`.
pub fn result(view: &View, part: impl ToTokens) -> TokenStream {
    if view.projection_drops_items() {
        quote!(::core::option::Option<#part>)
    } else {
        quote!(#part)
    }
}

/// `source` after the projection, or `None` if the spelling rules the mode out.
pub fn apply(model: &Model, view: &View, mode: Mode, source: Source) -> Option<Source> {
    let cx = &model.cx;
    let borrow: TokenStream = mode.of(cx, &cx.owner);
    let closure =
        [ViewKey::Map, ViewKey::FilterMap].map(|kind| Closure::of_view(model, view, kind));
    let call = match (&view.select, closure) {
        (Some(selection), _) => {
            if !can_select(model, view, selection, mode) {
                return None;
            }
            let call = cx.name("Call");
            let owner = &cx.owner;
            let tag = select_tag(model, view);
            Source { ty: quote!(#call<#owner, #tag, (), #borrow>), expr: quote!(#call::new(())) }
        }
        (_, [Some(closure), _] | [_, Some(closure)]) => closure.call(cx, Some(&borrow), mode),
        _ => return Some(source),
    };
    let adapter = match view.select {
        _ if view.projection_drops_items() => "FilterMapped",
        Some(_) => "Map",
        None => "Mapped",
    };
    Some(Source::new(cx, adapter, [source, call.beside(cx, view.labels())]))
}

/// The spelled pointers around `ty`, outermost first.
pub fn pointers(ty: Option<&Type>) -> Vec<Pointer> {
    let layers =
        std::iter::successors(ty.and_then(spelling::pointer), |(_, it)| spelling::pointer(it));
    layers.map(|(pointer, _)| pointer).collect()
}

/// False where the part is a key, behind a shared pointer, or cannot be moved.
fn can_select(model: &Model, view: &View, selection: &Selection, mode: Mode) -> bool {
    if mode == Mode::Shared {
        return true;
    }
    let item = Item::of_view(model, view, mode);
    let entered = match (&item.key, selection.reach()) {
        (Some(_), Reach::Half(0) | Reach::Inside(0)) if mode == Mode::Mutable => return false,
        (Some(key), Reach::Inside(0)) => Some(key),
        (Some(_), Reach::Half(_)) => None,
        _ => item.element.as_ref().filter(|_| !selection.is_whole()),
    };
    let pointers = pointers(entered);
    match item.held {
        // What only the compiler knows is taken to be owned in the owned mode.
        Held::Ref(_) | Held::Mut(_) if mode == Mode::Owned && item.element.is_none() => false,
        Held::Ref(_) => true,
        Held::Mut(_) => {
            pointers.iter().all(|it| matches!(it, Pointer::Box | Pointer::BoxDyn | Pointer::Mut(_)))
        }
        Held::Value => {
            pointers.iter().all(|it| matches!(it, Pointer::Box))
                && !view.yields.as_ref().is_some_and(spelling::is_unsized)
        }
    }
}
