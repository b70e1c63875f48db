//! The warning about derived types in keys, which `walk_mut` passes by.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::Mode;
use super::attr::Layer;
use super::model::Model;
use crate::common::doubts::{ask, with_fallback};
use crate::common::spelling::{self, Kind};
use crate::common::types::{is_param, is_powerless};

/// Makes the type one that is warned about.
pub fn census(model: &Model) -> Option<TokenStream> {
    let cx = (model.mode == Mode::Mutable).then_some(&model.cx)?;
    let derived = cx.name("DerivedType");
    Some(cx.hidden_impl(&[], &cx.name("Census"), &[], &quote!(type Finds = #derived;)))
}

pub fn warnings(model: &Model) -> TokenStream {
    let mut calls = TokenStream::new();
    for field in model.fields().filter(|field| field.may_have_keys) {
        let mut questions = Vec::new();
        if field.leaves.as_ref().is_some_and(|it| it.are_in_set) {
            questions.push(model.cx.name("InKeys"));
        } else if field.leaves.is_none() || !field.layers.is_empty() {
            search(model, &field.ty, &field.layers, &mut questions);
        }
        // rustc shows the warnings that are alike as one, which `tests/ui/rustc/guesses.rs` holds.
        calls.extend(questions.iter().map(|ty| ask(&model.cx, "fixed_keys", ty, field.span)));
    }
    with_fallback(&model.cx, calls)
}

/// A type parameter leaves a question without an answer, so each spelled part gets its own.
fn search(model: &Model, ty: &Type, layers: &[Layer], questions: &mut Vec<TokenStream>) {
    let (cx, ty) = (&model.cx, spelling::bare(ty));
    let is_end = spelling::is_plain(ty) || spelling::is_self(ty, &cx.ident);
    if is_end || is_powerless(ty, &cx.ident) || is_param(ty, &cx.generics) {
        return;
    }
    let mut inner = spelling::inner_types(ty);
    let is_keyed =
        spelling::is_set(ty) || spelling::container(ty).is_some_and(|it| it.kind == Kind::Map);
    let is_unknown =
        matches!(ty, Type::Path(_) | Type::Macro(_)) && spelling::layer(ty, &cx.ident).is_none();
    match layers.first() {
        // The mark itself says that the keys are passed by.
        Some(Layer::Values) => inner.truncate(0),
        Some(Layer::Items) if is_unknown => {
            let entries = cx.name("EntriesOf");
            questions.push(quote!(#entries<&mut #ty>));
        }
        _ if is_keyed || is_unknown && !inner.is_empty() => {
            let keys = cx.name("KeysOf");
            questions.push(quote!(#keys<#ty>));
        }
        _ => {}
    }
    questions.extend((is_unknown && layers.is_empty()).then(|| quote!(#ty)));
    for inner in inner {
        search(model, inner, layers.get(1..).unwrap_or_default(), questions);
    }
}
