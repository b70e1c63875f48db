//! What entering the fields asks of the type's parameters.
//!
//! Only parameters and their associated types get bounds. A bound on a whole field type would make
//! the trait solver follow cycles of types.

use quote::{ToTokens, quote};
use syn::{PathSegment, Type};

use super::Mode;
use super::model::Model;
use crate::common::spelling::{self, Kind};
use crate::common::types::{bounds_of, is_param, is_powerless};

/// The parameters and associated types that are entered, each once.
pub fn entered_params(model: &Model) -> Vec<&Type> {
    let mut found = Vec::new();
    if model.cx.generics.type_params().next().is_some() {
        model.fields().for_each(|field| search(model, &field.ty, &mut found));
    }
    found
}

fn search<'m>(model: &Model, ty: &'m Type, found: &mut Vec<&'m Type>) {
    let (cx, ty) = (&model.cx, spelling::bare(ty));
    let text = |ty: &Type| ty.to_token_stream().to_string();
    if is_param(ty, &cx.generics) {
        if found.iter().all(|earlier| text(earlier) != text(ty)) {
            found.push(ty);
        }
        return;
    }
    // The type's own parameters have whatever bounds its other fields give them.
    if is_powerless(ty, &cx.ident)
        || spelling::is_self(ty, &cx.ident) && has_own_arguments(model, ty)
    {
        return;
    }
    let mut inner = spelling::inner_types(ty);
    let is_mutable = model.mode == Mode::Mutable;
    let entered = match spelling::container(ty).filter(|_| !spelling::is_self(ty, &cx.ident)) {
        Some(map) if map.kind == Kind::Map => &inner[usize::from(is_mutable)..2],
        Some(_) if is_mutable && spelling::is_set(ty) => &[],
        Some(_) => &inner[..1],
        None => {
            // The third argument of these is a hasher, whatever its bounds say.
            let is_map = |last: &PathSegment| last.ident == "IndexMap" || last.ident == "HashMap";
            if spelling::last_segment(ty).is_some_and(is_map) && !spelling::is_self(ty, &cx.ident) {
                inner.truncate(2);
            }
            inner.retain(|argument| {
                spelling::layer(ty, &cx.ident).is_some() || !is_hasher(model, argument)
            });
            &inner
        }
    };
    entered.iter().for_each(|inner| search(model, inner, found));
}

/// Whether a mention of the type itself passes its type parameters on as they are.
fn has_own_arguments(model: &Model, ty: &Type) -> bool {
    let mut arguments = spelling::inner_types(ty).into_iter();
    model.cx.generics.type_params().all(|param| {
        arguments
            .any(|argument| matches!(argument, Type::Path(it) if it.path.is_ident(&param.ident)))
    })
}

/// Whether a parameter is the hasher of another crate's map, by its bounds or its default.
fn is_hasher(model: &Model, ty: &Type) -> bool {
    let (Type::Path(path), generics) = (ty, &model.cx.generics) else { return false };
    generics.type_params().find(|param| path.path.is_ident(&param.ident)).is_some_and(|param| {
        let bounds = bounds_of(&param.ident, generics);
        let text = quote!(#param #(#bounds)*).to_string();
        text.contains("BuildHasher") || text.contains("RandomState")
    })
}
