//! What entering the fields asks of the type's parameters.
//!
//! A bound on a type of the user's would make the trait solver follow cycles of types, so those are
//! taken apart by their spelling, which `bound` overrides. `tests/traverse/bounds.rs` has such cycles.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Ident, Lifetime, Type};

use super::Mode;
use super::attr::Layer;
use super::model::Model;
use crate::common::mentions::uses_param;
use crate::common::spelling::{self, Pointer};
use crate::common::tokens::{are_alike_but_for_lifetimes, distinct};
use crate::common::types::{
    any_type, has_type_param, holds_self, is_hasher, is_made_of_params, is_param, is_powerless,
    is_same, passes_params_on,
};

/// Names that may be another crate's or the user's own. The compiler is asked about such a type whole.
const DOUBTFUL: &[&str] = &["Cow", "DateTime", "IndexMap", "IndexSet", "SmallVec"];

/// std's other types that enter all their arguments, so that none of those is a hasher.
const WRAPPERS: &[&str] = &[
    "Bound",
    "ControlFlow",
    "Pin",
    "RangeFrom",
    "RangeTo",
    "Result",
    "Reverse",
    "Saturating",
    "Wrapping",
];

pub struct Bounds {
    pub compiled: Vec<TokenStream>,
    /// The same in std's words, for rustdoc, if those have a trait of ours that is not public.
    pub shown: Option<Vec<TokenStream>>,
}

/// The bounds of the impl of `name`.
pub fn bounds(model: &Model, name: &TokenStream, lifetime: &Lifetime) -> Bounds {
    let (cx, mut search) = (&model.cx, Search::run(model, Vec::new()));
    // Two bounds are ambiguous if their types differ in lifetimes alone, so those are taken apart.
    let has_twin = |ty: &&Type| {
        search
            .entered
            .iter()
            .any(|other| !is_same(ty, other) && are_alike_but_for_lifetimes(ty, other))
    };
    let twins: Vec<_> = search.entered.iter().copied().filter(has_twin).collect();
    if !twins.is_empty() {
        search = Search::run(model, twins);
    }
    let entered = model.bound.as_ref().map_or(search.entered, |listed| listed.iter().collect());
    let mut bounds: Vec<_> = entered.iter().map(|ty| quote!(#ty: #name<#lifetime>)).collect();

    let (mut copied, mut cloned) = (Vec::new(), Vec::new());
    for Counted { pointer, target, .. } in search.counted.iter().filter(|it| it.is_needed(model)) {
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
    let leaves = || model.fields().filter_map(|field| Some((&field.ty, field.leaves.as_ref()?)));
    let copied_leaves = leaves().flat_map(|(_, leaves)| &leaves.copied).map(slice_element);
    bounds.extend(copied_leaves.filter(|ty| has_type_param(ty, &cx.generics)).map(|ty| {
        let clone = cx.name("Clone");
        quote!(#ty: #clone)
    }));
    let is_in_leaf =
        |param: &Ident| leaves().any(|(ty, _)| uses_param(quote!(#ty), &param.unraw().to_string()));
    let params = cx.generics.type_params().map(|it| &it.ident);
    bounds.extend(
        params.filter(|it| !model.is_transparent || is_in_leaf(it)).map(|it| quote!(#it: 'static)),
    );
    let with = |more: Vec<_>| distinct([bounds.clone(), more].concat());
    Bounds { compiled: with(copied), shown: (!cloned.is_empty()).then(|| with(cloned)) }
}

/// The `T` of `[T]`, or else the type itself.
fn slice_element(ty: &Type) -> &Type {
    if let Type::Slice(slice) = spelling::bare(ty) { &slice.elem } else { ty }
}

/// A generic `Rc` or `Arc` whose target `walk_mut` may have to copy.
struct Counted<'m> {
    pointer: &'m Type,
    target: &'m Type,
    /// Whether only std's types are around it. One of the user's may skip what it holds.
    is_surely_entered: bool,
}

impl Counted<'_> {
    /// A list in `bound` cannot say `Clone`, so the need remains unless the list speaks against it.
    fn is_needed(&self, model: &Model) -> bool {
        let Some(listed) = model.bound.as_ref().filter(|_| !self.is_surely_entered) else {
            return true;
        };
        let is_listed = |part: &Type| listed.iter().any(|ty| any_type(ty, |ty| is_same(ty, part)));
        let (generics, target) = (&model.cx.generics, spelling::behind_pointers(self.target));
        // A parameter that the list does not mention needs no trait, so it is not entered.
        let mentions = |param: &syn::TypeParam| {
            let name = param.ident.to_string();
            uses_param(quote!(#target), &name) && uses_param(quote!(#(#listed)*), &name)
        };
        !is_listed(self.pointer)
            && (!is_param(target, generics) || generics.type_params().any(mentions))
    }
}

/// What is known of the way from a field to a type in it.
#[derive(Clone, Copy)]
struct Approach<'a> {
    /// The marks that are still to be applied.
    layers: &'a [Layer],
    is_in_closure: bool,
    is_surely_entered: bool,
    /// Whether a type on the way has a bound of its own, which covers all that is in it.
    is_covered: bool,
}

struct Search<'m> {
    model: &'m Model,
    /// The types that must not get a bound as a whole.
    twins: Vec<&'m Type>,
    /// The types that need the trait.
    entered: Vec<&'m Type>,
    counted: Vec<Counted<'m>>,
}

impl<'m> Search<'m> {
    fn run(model: &'m Model, twins: Vec<&'m Type>) -> Self {
        let mut search = Self { model, twins, entered: Vec::new(), counted: Vec::new() };
        for field in model.fields() {
            let (layers, is_in_closure) = (&field.layers[..], field.is_in_closure);
            let approach =
                Approach { layers, is_in_closure, is_surely_entered: true, is_covered: false };
            match &field.leaves {
                None => search.enter(&field.ty, approach),
                Some(leaves) => leaves
                    .keys
                    .iter()
                    .for_each(|key| search.enter(key, Approach { layers: &[], ..approach })),
            }
        }
        search
    }

    fn enter(&mut self, ty: &'m Type, approach: Approach) {
        let (model, cx, ty) = (self.model, &self.model.cx, spelling::bare(ty));
        let is_self = spelling::is_self(ty, &cx.ident);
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
        // A mark or a closure may well get in by other means than the trait.
        let is_by_trait = approach.layers.is_empty() && !approach.is_in_closure;
        let name = spelling::last_segment(ty)
            .filter(|_| !is_self)
            .map_or(String::new(), |it| it.ident.to_string());
        let is_whole = is_by_trait
            && DOUBTFUL.contains(&&*name)
            && spelling::inner_types(ty)
                .iter()
                .all(|it| is_made_of_params(it, &cx.ident, &cx.generics))
            && !self.twins.iter().any(|twin| is_same(twin, ty));
        self.entered.extend(is_whole.then_some(ty));
        let is_covered = approach.is_covered
            || model
                .bound
                .as_ref()
                .map_or(is_whole, |listed| listed.iter().any(|it| is_same(it, ty)));

        let is_changed = model.mode == Mode::Mutable && is_by_trait && !is_self && !is_covered;
        if let Some((Pointer::Counted, target)) = spelling::pointer(ty).filter(|_| is_changed) {
            self.counted.push(Counted {
                pointer: ty,
                target,
                is_surely_entered: approach.is_surely_entered,
            });
        }
        let is_std = spelling::layer(ty, &cx.ident).is_some() || matches!(ty, Type::Tuple(_));
        let has_no_hasher = is_std || spelling::is_one_of(ty, WRAPPERS);
        let further = Approach {
            layers: approach.layers.get(1..).unwrap_or_default(),
            is_surely_entered: approach.is_surely_entered && is_std,
            is_covered,
            ..approach
        };
        for inner in self.parts(ty, &name, is_whole, approach.layers) {
            if has_no_hasher || !is_hasher(inner, &cx.generics) {
                self.enter(inner, further);
            }
        }
    }

    /// Those of the types directly inside `ty`, whose name is `name`, that a walk enters.
    fn parts(&self, ty: &'m Type, name: &str, is_whole: bool, layers: &[Layer]) -> Vec<&'m Type> {
        let (owner, is_mutable) = (&self.model.cx.ident, self.model.mode == Mode::Mutable);
        let mut inner = spelling::inner_types(ty);
        // As in `SmallVec<[T; 4]>`, where the array is no layer.
        if let ([Type::Array(array)], None) = (&inner[..], spelling::layer(ty, owner)) {
            inner = vec![&array.elem];
        }
        if layers.first() == Some(&Layer::Values) {
            let of_pair = || spelling::halves(inner.first()?).map(|[_, second]| second);
            if let Some(value) = inner.get(1).copied().or_else(of_pair) {
                return vec![value];
            }
        }
        // In doubt the keys are asked for the trait, which a namesake of the user's needs.
        let is_known = spelling::container(ty).is_some()
            || is_whole
            || !layers.is_empty()
            || holds_self(ty, owner) && !spelling::is_self(ty, owner);
        match (name, &inner[..]) {
            ("DateTime", _) if is_whole => Vec::new(),
            ("BTreeMap" | "HashMap" | "IndexMap", [_, value, ..]) if is_known && is_mutable => {
                vec![value]
            }
            ("HashMap" | "IndexMap", [key, value, ..]) => vec![key, value],
            ("BTreeSet" | "BinaryHeap" | "HashSet" | "IndexSet", _) if is_known && is_mutable => {
                Vec::new()
            }
            ("HashSet" | "IndexSet", [element, ..]) if is_known => vec![element],
            _ => inner,
        }
    }
}
