//! Puts the questions about unmarked fields to the compiler.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::Checks;
use super::probe::{Check, Probe};
use crate::aggregate::attr::{Mode, View};
use crate::aggregate::expand::source::{Purpose, Source, parts};
use crate::aggregate::model::questions::Question;
use crate::aggregate::model::{Field, Part};
use crate::aggregate::spelling;
use crate::common::context::Context;
use crate::common::types::{enclose_bounds, is_param, only_names_its_types};

impl<'m> Checks<'m> {
    /// The questions about one field form a chain, so that it gets one error.
    pub fn unmarked_fields(&mut self) {
        let questions: Vec<_> = self.model.open_questions().collect();
        for of_field in questions.chunk_by(|(_, a), (_, b)| a.member == b.member) {
            let mut probe = Probe::of_owner(&self.model.cx);
            for (question, field) in of_field {
                probe = self.ask(probe, question, field);
            }
            self.add(probe);
        }
    }

    fn ask(&self, probe: Probe<'m>, question: &Question, field: &Field) -> Probe<'m> {
        let model = self.model;
        let cx = &model.cx;
        let Field { ty, span, .. } = field;
        let target = behind_pointers(ty);
        let any_trail = quote!(_);
        let about_each = |probe, types: Vec<&Type>, check| {
            types.into_iter().fold(probe, |probe: Probe<'m>, ty| {
                probe.turn_to(field, quote!(&#ty)).with(&any_trail).must(check, *span)
            })
        };
        let about_target = |probe: Probe<'m>| {
            probe.turn_to(field, quote!(&#target)).then(quote!(behind_pointer()))
        };
        match question {
            Question::HoldsNodes => about_each(probe, unknown_types(cx, ty), Check::NO_NODES),
            Question::OwnsNodes => probe
                .turn_to(field, quote!(&#ty))
                .then(quote!(unless_shared()))
                .with(&any_trail)
                .must(Check::NO_NODES, *span),
            Question::HoldsWeak => about_each(probe, vec![ty], Check::NO_WEAK),
            Question::HasNodesInKeys => about_each(probe, maps(cx, ty), Check::NO_NODES_IN_KEYS),
            Question::YieldsNodes => about_each(probe, vec![&target], Check::NO_ROOT),
            Question::IsWhole => {
                let check = if model.is_node() { Check::ONE_ITEM_OF_NODE } else { Check::ONE_ITEM };
                about_target(probe).then(quote!(shape())).must(check, *span)
            }
            Question::IsCollection => {
                about_target(probe).then(quote!(shape())).must(Check::NO_COLLECTION, *span)
            }
            Question::IsElement { beside, may_be_plain } => {
                let mut probe = probe.turn_to(field, quote!(&#ty));
                if *may_be_plain {
                    probe = probe.then(quote!(unless_plain()));
                }
                let items = self.items_by_reference(beside);
                probe.with(&quote!((#items, _))).must(Check::NO_ELEMENT, *span)
            }
            Question::HoldsItems(item) => {
                about_target(probe).with(&quote!(&#item)).must(Check::NO_ITEMS, *span)
            }
            Question::CountsNeedlessly(part, mark) => {
                let source =
                    parts::part(model, part, &View::default(), self.mode, Purpose::ItemType);
                probe.turn_to(field, source.ty).must(Check::NEEDS_LEN, *mark)
            }
            Question::IsSecondOfPair(first) => {
                probe.turn_to(field, ty).with(&quote!(#first)).must(Check::NO_PAIR, *span)
            }
            Question::IsBesideArray => probe,
        }
    }

    /// A type that yields references to the items of a guessed part.
    fn items_by_reference(&self, part: &Part) -> TokenStream {
        let ty = &part.field().ty;
        if part.is_root() {
            let items_under = self.model.cx.name("ItemsUnder");
            let mode = Source::mode(self.model, Mode::Shared).ty;
            return quote!(#items_under<&#ty, #mode>);
        }
        let collection = behind_pointers(ty);
        quote!(&#collection)
    }
}

/// The target of the pointers that are spelled, fit to stand behind `&`.
fn behind_pointers(ty: &Type) -> Type {
    let mut target = spelling::behind_pointers(ty).clone();
    enclose_bounds(&mut target);
    target
}

/// What is left of `ty` without std's layers: types that may be a node, an alias or a container.
fn unknown_types<'t>(cx: &Context, ty: &'t Type) -> Vec<&'t Type> {
    let ty = spelling::bare(ty);
    if only_names_its_types(ty, &cx.ident) || spelling::is_plain(ty) || is_param(ty, &cx.generics) {
        return Vec::new();
    }
    let count = match (ty, spelling::layer(ty, &cx.ident)) {
        (Type::Tuple(tuple), _) => tuple.elems.len(),
        (Type::Path(_) | Type::Macro(_), None) => return vec![ty],
        _ => 1 + usize::from(spelling::container(ty).is_some_and(|it| it.key.is_some())),
    };
    let inner = spelling::inner_types(ty).into_iter().take(count);
    inner.flat_map(|inner| unknown_types(cx, inner)).collect()
}

/// The layers of a link that may be maps with keys of a derived type.
fn maps<'t>(cx: &Context, ty: &'t Type) -> Vec<&'t Type> {
    let mut maps = Vec::new();
    let mut rest = Some(spelling::bare(ty));
    while let Some(ty) = rest.filter(|ty| !spelling::is_self(ty, &cx.ident)) {
        rest = spelling::layer(ty, &cx.ident).map(spelling::bare);
        let key = spelling::container(ty).and_then(|container| container.key);
        if rest.is_none() || key.is_some_and(|key| !spelling::is_plain(&key)) {
            maps.push(ty);
        }
    }
    maps
}
