//! Checks that each mode in a `modes(...)` exists.

use proc_macro2::TokenStream;
use quote::quote;

use super::Checks;
use super::probe::{Check, Probe};
use crate::aggregate::attr::{Mode, View};
use crate::aggregate::expand::source::{Purpose, view};
use crate::aggregate::model::Model;
use crate::aggregate::spelling::Kind;
use crate::common::types::is_concrete;

impl Checks<'_> {
    pub fn listed_modes(&mut self) {
        let model = self.model;
        let Some(field) = model.iterated().next() else { return };
        // A view that has the type's modes may well lack one of them.
        let own = model.views.first().filter(|_| model.is_chosen);
        let listed = own.map_or(&model.settings.modes, |view| &view.modes);
        for (index, &(mode, span)) in listed.iter().flatten().enumerate() {
            if let Some(source) = source_to_check(model, mode, index == 0) {
                self.add(Probe::new(&model.cx, field, source).must(Check::MODE, span));
            }
        }
    }
}

/// The type that iterates if the mode exists, which is `()` where the spelling rules that out. `None` where
/// it depends on type parameters. The first mode is otherwise checked field by field.
fn source_to_check(model: &Model, mode: Mode, is_first: bool) -> Option<TokenStream> {
    let generics = &model.cx.generics;
    let source = |model, view| Some(view::source(model, view, mode, Purpose::ItemType)?.ty);
    if model.is_chosen && model.views.iter().any(|view| source(model, view).is_none()) {
        return Some(quote!(()));
    }
    if is_first {
        return None;
    }
    if let Some((model, view)) = model.all_views().next().filter(|(_, view)| view.follows_ids()) {
        return generics.params.is_empty().then(|| source(model, view).unwrap_or(quote!(())));
    }
    model.parts().next()?;
    let is_set = model.only_collection().is_some_and(|collection| {
        collection.is_spelled() && collection.levels().any(|it| it.kind() == Some(Kind::Other))
    });
    let is_settled = is_set || model.iterated().all(|field| is_concrete(&field.ty, generics));
    match source(model, &View::default()) {
        Some(source) => is_settled.then_some(source),
        None => Some(quote!(())),
    }
}
