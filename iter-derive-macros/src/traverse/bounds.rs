//! What entering the fields asks of the type's parameters.
//!
//! Only parameters and their associated types need the trait. A bound on a whole field type would
//! make the trait solver follow cycles of types. This goes by spelling, so `bound` overrides it.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Lifetime, Type};

use super::Mode;
use super::attr::Layer;
use super::model::Model;
use crate::common::gather::Gather;
use crate::common::spelling::{self, Kind, Pointer};
use crate::common::types::{bounds_of, has_type_param, is_param, is_powerless};

/// The bounds of the impl of `name`.
pub fn bounds(model: &Model, name: &TokenStream, lifetime: &Lifetime) -> Vec<TokenStream> {
    let (cx, mut search) = (&model.cx, Search { model, params: Vec::new(), counted: Vec::new() });
    if cx.generics.type_params().next().is_some() {
        for field in model.fields() {
            let known = search.counted.len();
            search.enter(&field.ty, &field.layers);
            // A closure may well get past an `Rc` by other means.
            if field.with.is_some() || model.with.is_some() {
                search.counted.truncate(known);
            }
        }
    }
    let entered = model.bound.as_ref().map_or(search.params, |listed| listed.iter().gather());
    let mut bounds: Vec<_> = entered.iter().map(|ty| quote!(#ty: #name<#lifetime>)).gather();
    for (pointer, target) in search.counted {
        let mut inner = target;
        while let Some((Pointer::Box, boxed)) = spelling::pointer(inner) {
            inner = boxed;
        }
        // A parameter may turn out to be `str` or an atomic, which need not be `Clone`.
        if is_param(inner, &cx.generics) {
            let unshares = cx.name("Unshares");
            bounds.push(quote!(#inner: #name<#lifetime, __TagMut: #unshares<#pointer, #target>>));
        } else {
            let make_mut = cx.name("MakeMut");
            bounds.push(quote!(#pointer: #make_mut<#target>));
        }
    }
    if !model.is_transparent {
        bounds.extend(cx.generics.type_params().map(|it| &it.ident).map(|it| quote!(#it: 'static)));
    }
    bounds
}

struct Search<'m> {
    model: &'m Model,
    /// The parameters and associated types that are entered, each once.
    params: Vec<&'m Type>,
    /// Each generic `Rc` or `Arc` that is changed, with its target.
    counted: Vec<(&'m Type, &'m Type)>,
}

fn is_alike(a: &Type, b: &Type) -> bool {
    a.to_token_stream().to_string() == b.to_token_stream().to_string()
}

impl<'m> Search<'m> {
    /// `layers` are the marks that are still to be applied.
    fn enter(&mut self, ty: &'m Type, layers: &[Layer]) {
        let (model, ty) = (self.model, spelling::bare(ty));
        let (cx, is_mutable) = (&model.cx, model.mode == Mode::Mutable);
        if is_param(ty, &cx.generics) {
            if !self.params.iter().any(|earlier| is_alike(earlier, ty)) {
                self.params.push(ty);
            }
            return;
        }
        let is_self = spelling::is_self(ty, &cx.ident);
        // The type's own parameters have whatever bounds its other fields give them.
        if is_powerless(ty, &cx.ident) || is_self && has_own_arguments(model, ty) {
            return;
        }
        if let Some((Pointer::Counted, target)) =
            spelling::pointer(ty).filter(|_| is_mutable && layers.is_empty())
        {
            if has_type_param(target, &cx.generics)
                && !self.counted.iter().any(|it| is_alike(it.0, ty))
            {
                self.counted.push((ty, target));
            }
        }
        let mut inner = spelling::inner_types(ty);
        // As in `SmallVec<[T; 4]>`, where the array is no layer.
        if let ([Type::Array(array)], None) = (&inner[..], spelling::layer(ty, &cx.ident)) {
            inner = vec![&array.elem];
        }
        let entered = match spelling::container(ty).filter(|_| !is_self) {
            _ if layers.first() == Some(&Layer::Values) => second_halves(inner),
            Some(map) if map.kind == Kind::Map => inner[usize::from(is_mutable)..2].to_vec(),
            Some(_) if is_mutable && spelling::is_set(ty) => Vec::new(),
            Some(_) => inner[..1].to_vec(),
            None if spelling::layer(ty, &cx.ident).is_some() => inner,
            None => {
                // The third argument of these is a hasher, whatever its bounds say.
                let name = spelling::last_segment(ty).map(|last| &last.ident).filter(|_| !is_self);
                if name.is_some_and(|name| name == "IndexMap" || name == "HashMap") {
                    inner.truncate(2);
                }
                inner.into_iter().filter(|argument| !is_hasher(model, argument)).gather()
            }
        };
        entered
            .into_iter()
            .for_each(|inner| self.enter(inner, layers.get(1..).unwrap_or_default()));
    }
}

/// What `values` reaches in a collection with these arguments: those of a map, or one pair.
fn second_halves(arguments: Vec<&Type>) -> Vec<&Type> {
    match arguments[..] {
        [_, value, ..] => vec![value],
        [only] => match (spelling::bare(only), &spelling::inner_types(only)[..]) {
            (Type::Tuple(_), [_, second]) => vec![second],
            _ => arguments,
        },
        [] => arguments,
    }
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
