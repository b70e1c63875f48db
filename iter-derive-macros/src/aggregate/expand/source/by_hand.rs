//! The views that are written as one would by hand: one spelled sequence, as stored, reversed or filtered.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Ident;

use super::Source;
use super::access::{handle, place};
use super::holdings::Holdings;
use super::opening::Openings;
use super::parts::slice_element;
use crate::aggregate::attr::{Arg, Function, Mode, Setting, View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Stage};
use crate::aggregate::spelling::{self, Kind, Pointer};

/// The filter of such a view, which stands once in a private function.
pub struct Filter<'m> {
    /// The name of that function.
    pub name: Ident,
    pub function: &'m Function,
    /// The `args` that it uses.
    pub args: Vec<&'m Arg>,
}

impl<'m> Filter<'m> {
    /// `None` unless every mode is written by hand, since a source would need the closure a second time.
    pub fn of(model: &Model, view: &'m View) -> Option<Self> {
        let function = view.function(ViewKey::Filter)?;
        let is_by_hand = |mode| {
            let holdings = || Holdings::new(model, view, mode, &Openings::new(model, view, mode));
            model.lacks(mode).is_some()
                || collection_iterator(model, view, mode).is_some() && holdings().can_be_bounded()
        };
        let is_parallel = view.name.is_none() && model.has(Setting::Parallel);
        let is_alone = view.functions.len() == 1 && model.with.is_empty() && !is_parallel;
        (is_alone && model.modes_of(view).into_iter().all(is_by_hand)).then(|| Self {
            name: view.name.as_ref().map_or(format_ident!("__filter"), |name| {
                format_ident!("__filter_{}", name, span = proc_macro2::Span::call_site())
            }),
            function,
            args: view.args.iter().filter(|arg| function.uses(&arg.name)).collect(),
        })
    }
}

/// Whether the iterator can pass an argument to the filter as it is. Any other waits in an `Option`,
/// out of which it is moved for each call, so that the closure sees the type that was declared.
pub fn is_copied(arg: &Arg) -> bool {
    spelling::is_copy(&arg.ty)
}

/// The collection's own iterator, if the view does no more than reverse it, apart from its closures.
pub fn collection_iterator(model: &Model, view: &View, mode: Mode) -> Option<Source> {
    let cx = &model.cx;
    let collection = model.only_collection()?;
    let [Stage::Iterate(level), later @ ..] = &collection.stages[..] else { return None };
    let is_counted = model.variants.iter().any(|it| it.len.is_some()) && view.keeps_count();
    let is_sequence = level.kind().is_some_and(|kind| kind.is_sequence() && kind != Kind::Option);
    let are_reversals = later.iter().all(|stage| matches!(stage, Stage::Reverse(_)));
    if !is_sequence || !are_reversals || is_counted || view.projects() || view.has_position() {
        return None;
    }

    let borrow = &cx.borrow;
    let place = place(model, &collection.field);
    let ty = &level.ty;
    let own_iterator = |Source { ty, expr }| {
        let into = cx.name("IntoIterator");
        Source { ty: quote!(<#ty as #into>::IntoIter), expr: quote!(#into::into_iter(#expr)) }
    };
    let stars: TokenStream = level.access.iter().map(|_| quote!(*)).collect();
    let is_cow = level.access.iter().any(|it| matches!(it, Access::Implied(Pointer::Cow)));
    let iter = match (mode, slice_element(level, mode), &level.access[..]) {
        (Mode::Shared, Some(element), _) => Source {
            ty: quote!(::core::slice::Iter<#borrow, #element>),
            expr: quote!(#place[..].iter()),
        },
        (Mode::Mutable, Some(element), _) => Source {
            ty: quote!(::core::slice::IterMut<#borrow, #element>),
            expr: quote!(#place[..].iter_mut()),
        },
        (Mode::Shared, ..) => {
            own_iterator(Source { ty: mode.of(cx, ty), expr: quote!(&#stars #place) })
        }
        (Mode::Mutable, ..) if !is_cow => {
            own_iterator(Source { ty: mode.of(cx, ty), expr: quote!(&mut #stars #place) })
        }
        (Mode::Owned, _, [] | [Access::Implied(Pointer::Ref(_) | Pointer::Mut(_))]) => {
            own_iterator(handle(model, &collection.field, mode))
        }
        (Mode::Owned, ..) if level.is_boxed_slice() => {
            own_iterator(handle(model, &collection.field, mode))
        }
        (Mode::Owned, _, [Access::Implied(Pointer::Box)]) => {
            let boxed = handle(model, &collection.field, mode).expr;
            own_iterator(Source { ty: quote!(#ty), expr: quote!(*#boxed) })
        }
        _ => return None,
    };
    if (later.len() + usize::from(view.is_reversed())) % 2 == 0 {
        return Some(iter);
    }
    let Source { ty, expr } = iter;
    let iterator = cx.name("Iterator");
    Some(Source { ty: quote!(::core::iter::Rev<#ty>), expr: quote!(#iterator::rev(#expr)) })
}
