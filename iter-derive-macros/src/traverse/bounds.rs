//! What entering the fields asks of the type's parameters.
//!
//! A bound on a type of the user's would make the trait solver follow cycles of types, so those are
//! taken apart by their spelling, which `bound` overrides.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Lifetime, Type};

use super::Mode;
use super::attr::Layer;
use super::model::Model;
use crate::common::mentions::uses_param;
use crate::common::spelling::{self, Pointer};
use crate::common::tokens::distinct;
use crate::common::types::{
    has_type_param, holds_self, is_hasher, is_made_of_params, is_param, is_powerless,
    passes_params_on,
};

/// Names that may be another crate's or the user's own. The compiler is asked about such a type whole.
const DOUBTFUL: &[&str] = &["Cow", "DateTime", "IndexMap", "IndexSet", "SmallVec"];

pub struct Bounds {
    pub compiled: Vec<TokenStream>,
    /// The same in std's words, for rustdoc, if those have a trait of ours that is not public.
    pub shown: Option<Vec<TokenStream>>,
}

/// The bounds of the impl of `name`.
pub fn bounds(model: &Model, name: &TokenStream, lifetime: &Lifetime) -> Bounds {
    let (cx, mut search) = (&model.cx, Search { model, entered: Vec::new(), counted: Vec::new() });
    for field in model.fields().filter(|field| has_type_param(&field.ty, &cx.generics)) {
        search.enter(&field.ty, &field.layers, field.is_in_closure, true);
    }
    let entered = model.bound.as_ref().map_or(search.entered, |listed| listed.iter().collect());
    let mut bounds: Vec<_> = entered.iter().map(|ty| quote!(#ty: #name<#lifetime>)).collect();

    // A list of types cannot say `Clone`, so this stays unless the list has the pointer or rules it out.
    let (listed, params) = (quote!(#(#entered)*), || cx.generics.type_params().map(|it| &it.ident));
    let (mut copied, mut cloned) = (Vec::new(), Vec::new());
    for (pointer, target, is_sure) in search.counted {
        let is_shared = |param: String| {
            uses_param(quote!(#target), &param) && uses_param(listed.clone(), &param)
        };
        let is_needed =
            model.bound.is_none() || is_sure || params().map(ToString::to_string).any(is_shared);
        if !is_needed || listed.to_string().contains(&pointer.to_token_stream().to_string()) {
            continue;
        }
        // A parameter may turn out to be `str` or an atomic, which need not be `Clone`.
        if is_param(spelling::behind_pointers(target), &cx.generics) {
            bounds.push(quote!(#pointer: #name<#lifetime>));
        } else {
            let ([make_mut, clone], element) =
                (cx.names(["MakeMut", "Clone"]), slice_element(target));
            copied.push(quote!(#pointer: #make_mut<#target>));
            cloned.push(quote!(#element: #clone));
        }
    }
    bounds.extend(params().filter(|_| !model.is_transparent).map(|it| quote!(#it: 'static)));
    let with = |more: Vec<_>| distinct([bounds.clone(), more].concat());
    Bounds { compiled: with(copied), shown: (!cloned.is_empty()).then(|| with(cloned)) }
}

/// The `T` of `[T]`, or else the type itself.
fn slice_element(ty: &Type) -> &Type {
    if let Type::Slice(slice) = spelling::bare(ty) { &slice.elem } else { ty }
}

struct Search<'m> {
    model: &'m Model,
    /// The types that need the trait.
    entered: Vec<&'m Type>,
    /// Each generic `Rc` or `Arc` that is changed, its target, and whether only std's types are around it.
    counted: Vec<(&'m Type, &'m Type, bool)>,
}

impl<'m> Search<'m> {
    /// `layers` are the marks that are still to be applied.
    fn enter(&mut self, ty: &'m Type, layers: &[Layer], is_in_closure: bool, is_sure: bool) {
        let (cx, ty) = (&self.model.cx, spelling::bare(ty));
        let (is_self, is_mutable) =
            (spelling::is_self(ty, &cx.ident), self.model.mode == Mode::Mutable);
        if is_param(ty, &cx.generics) {
            return self.entered.push(ty);
        }
        // The type's own parameters have whatever bounds its other fields give them.
        if is_powerless(ty, &cx.ident)
            || is_self && passes_params_on(ty, &cx.generics)
            || !has_type_param(ty, &cx.generics)
        {
            return;
        }
        let name = spelling::last_segment(ty)
            .filter(|_| !is_self)
            .map_or(String::new(), |it| it.ident.to_string());
        let (mut inner, is_std) =
            (spelling::inner_types(ty), spelling::layer(ty, &cx.ident).is_some());
        // A mark or a closure may well get in by other means.
        let is_by_trait = layers.is_empty() && !is_in_closure;
        if let Some((Pointer::Counted, target)) =
            spelling::pointer(ty).filter(|_| is_mutable && is_by_trait && !is_self)
        {
            self.counted.push((ty, target, is_sure));
        }
        let is_whole = is_by_trait
            && DOUBTFUL.contains(&&*name)
            && inner.iter().all(|it| is_made_of_params(it, &cx.ident, &cx.generics));
        self.entered.extend(is_whole.then_some(ty));

        // As in `SmallVec<[T; 4]>`, where the array is no layer.
        if let ([Type::Array(array)], false) = (&inner[..], is_std) {
            inner = vec![&array.elem];
        }
        // In doubt the keys are asked for the trait, which a namesake of the user's needs.
        let is_theirs = spelling::container(ty).is_some()
            || is_whole
            || !layers.is_empty()
            || holds_self(ty, &cx.ident) && !is_self;
        inner = match (&*name, &inner[..]) {
            (_, [_, value, ..]) if layers.first() == Some(&Layer::Values) => vec![value],
            (_, [Type::Tuple(pair)])
                if layers.first() == Some(&Layer::Values) && pair.elems.len() == 2 =>
            {
                vec![&pair.elems[1]]
            }
            ("DateTime", _) if is_whole => Vec::new(),
            ("BTreeMap" | "HashMap" | "IndexMap", [_, value, ..]) if is_theirs && is_mutable => {
                vec![value]
            }
            ("HashMap" | "IndexMap", [key, value, ..]) => vec![key, value],
            ("BTreeSet" | "BinaryHeap" | "HashSet" | "IndexSet", _) if is_theirs && is_mutable => {
                Vec::new()
            }
            ("HashSet" | "IndexSet", [element, ..]) if is_theirs => vec![element],
            _ => inner,
        };
        let is_sure = is_sure && (is_std || matches!(ty, Type::Tuple(_)));
        for inner in inner.into_iter().filter(|it| is_std || !is_hasher(it, &cx.generics)) {
            self.enter(inner, layers.get(1..).unwrap_or_default(), is_in_closure, is_sure);
        }
    }
}
