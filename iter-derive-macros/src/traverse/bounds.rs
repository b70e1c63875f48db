//! What entering the fields asks of the type's parameters.
//!
//! A bound on a type of the user's would make the trait solver follow cycles of types, so those are
//! taken apart by their spelling, which `bound` overrides. `tests/traverse/bounds.rs` has such cycles.

use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;
use syn::{Generics, Ident, Lifetime, Path, PathSegment, Type, TypeParamBound};

use super::Mode;
use super::attr::Layer;
use super::model::Model;
use crate::common::mentions::uses_param;
use crate::common::spelling::{self, Pointer};
use crate::common::tokens::{are_alike_but_for_lifetimes, distinct};
use crate::common::types::{
    bounds_of, has_type_param, is_made_of_params, is_param, is_same, only_names_its_types,
};

/// The types that need something other than the trait for each argument, and so get a bound as a whole.
const BOUNDED_WHOLE: &[&str] = &["Cow", "DateTime", "SmallVec"];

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

/// The bounds of the impl of `name`.
pub fn bounds(model: &Model, name: &TokenStream, lifetime: &Lifetime) -> Vec<TokenStream> {
    let cx = &model.cx;
    let search = Search::without_twins(model);
    let entered = model.bound.as_ref().map_or(search.entered, |listed| listed.iter().collect());
    let mut bounds: Vec<_> = entered.iter().map(|ty| quote!(#ty: #name<#lifetime>)).collect();

    let must_clone = |target: &Type| {
        let element = slice_element(target);
        let clone = cx.name("Clone");
        quote!(#element: #clone)
    };
    for (pointer, target) in search.counted {
        // A parameter may turn out to be `str` or an atomic, which need not be `Clone`.
        if is_param(spelling::behind_pointers(target), &cx.generics) {
            bounds.push(quote!(#pointer: #name<#lifetime>));
        } else {
            bounds.push(must_clone(target));
        }
    }
    let leaves = || model.fields().filter_map(|field| Some((&field.ty, field.leaves.as_ref()?)));
    let copied = leaves().flat_map(|(_, leaves)| &leaves.copied);
    bounds.extend(copied.filter(|ty| has_type_param(ty, &cx.generics)).map(must_clone));

    let is_in_leaf =
        |param: &Ident| leaves().any(|(ty, _)| uses_param(quote!(#ty), &param.unraw().to_string()));
    let params = cx.generics.type_params().map(|it| &it.ident);
    let searchable = params.filter(|param| !model.is_transparent || is_in_leaf(param));
    bounds.extend(searchable.map(|param| quote!(#param: 'static)));
    distinct(bounds)
}

/// The `T` of `[T]`, or else the type itself.
fn slice_element(ty: &Type) -> &Type {
    if let Type::Slice(slice) = spelling::bare(ty) { &slice.elem } else { ty }
}

/// What is known of the way from a field to a type in it.
#[derive(Clone, Copy)]
struct Approach<'a> {
    /// The marks that are still to be applied.
    layers: &'a [Layer],
    is_in_closure: bool,
    /// Whether a type on the way has a bound of its own, which covers all that is in it.
    is_covered: bool,
}

struct Search<'m> {
    model: &'m Model,
    /// The types that must not get a bound as a whole.
    twins: Vec<&'m Type>,
    /// The types that need the trait.
    entered: Vec<&'m Type>,
    /// Each generic `Rc` or `Arc` whose target `walk_mut` may have to copy, with that target.
    counted: Vec<(&'m Type, &'m Type)>,
}

impl<'m> Search<'m> {
    /// Two bounds are ambiguous if their types differ in lifetimes alone, so those are taken apart.
    fn without_twins(model: &'m Model) -> Self {
        let search = Self::run(model, Vec::new());
        let has_twin = |ty: &&Type| {
            let mut others = search.entered.iter().filter(|other| !is_same(ty, other));
            others.any(|other| are_alike_but_for_lifetimes(ty, other))
        };
        let twins: Vec<_> = search.entered.iter().copied().filter(has_twin).collect();
        if twins.is_empty() { search } else { Self::run(model, twins) }
    }

    fn run(model: &'m Model, twins: Vec<&'m Type>) -> Self {
        let mut search = Self { model, twins, entered: Vec::new(), counted: Vec::new() };
        for field in model.fields() {
            let approach =
                Approach { layers: &[], is_in_closure: field.is_in_closure, is_covered: false };
            match &field.leaves {
                None => search.enter(&field.ty, Approach { layers: &field.layers, ..approach }),
                Some(leaves) => leaves.keys.iter().for_each(|key| search.enter(key, approach)),
            }
        }
        search
    }

    fn enter(&mut self, ty: &'m Type, approach: Approach) {
        let model = self.model;
        let cx = &model.cx;
        let ty = spelling::bare(ty);
        let is_self = spelling::is_self(ty, &cx.ident);
        if is_param(ty, &cx.generics) {
            return self.entered.push(ty);
        }
        // The type's own parameters have whatever bounds its other fields give them.
        if only_names_its_types(ty, &cx.ident)
            || is_self && passes_params_on(ty, &cx.generics)
            || !has_type_param(ty, &cx.generics)
        {
            return;
        }
        // A mark or a closure may well get in by other means than the trait.
        let is_by_trait = approach.layers.is_empty() && !approach.is_in_closure && !is_self;
        let is_whole = is_by_trait && self.can_be_bounded_whole(ty);
        if is_whole {
            self.entered.push(ty);
        }
        let has_own_bound = match &model.bound {
            Some(listed) => listed.iter().any(|it| is_same(it, ty)),
            None => is_whole,
        };
        let is_covered = approach.is_covered || has_own_bound;
        if model.mode == Mode::Mutable && is_by_trait && !is_covered {
            if let Some((Pointer::Counted, target)) = spelling::pointer(ty) {
                self.counted.push((ty, target));
            }
        }

        // The hasher of a known map or set is left out by its position.
        let is_indexed = |last: &PathSegment| last.ident == "IndexMap" || last.ident == "IndexSet";
        let has_no_hasher = spelling::layer(ty, &cx.ident).is_some()
            || spelling::last_segment(ty).is_some_and(is_indexed)
            || matches!(ty, Type::Tuple(_))
            || spelling::is_one_of(ty, WRAPPERS);
        let layers = approach.layers.get(1..).unwrap_or_default();
        for inner in self.entered_arguments(ty, is_whole, approach.layers) {
            if has_no_hasher || !is_hasher(inner, &cx.generics) {
                self.enter(inner, Approach { layers, is_covered, ..approach });
            }
        }
    }

    fn can_be_bounded_whole(&self, ty: &Type) -> bool {
        let cx = &self.model.cx;
        let mut arguments = spelling::inner_types(ty).into_iter();
        spelling::last_segment(ty)
            .is_some_and(|last| BOUNDED_WHOLE.iter().any(|it| last.ident == it))
            && arguments.all(|it| is_made_of_params(it, &cx.ident, &cx.generics))
            && !self.twins.iter().any(|twin| is_same(twin, ty))
    }

    /// Those of the types directly inside `ty` that a walk enters.
    fn entered_arguments(&self, ty: &'m Type, is_whole: bool, layers: &[Layer]) -> Vec<&'m Type> {
        let owner = &self.model.cx.ident;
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
        let last = spelling::last_segment(ty).filter(|_| !spelling::is_self(ty, owner));
        let name = last.map(|last| last.ident.to_string()).unwrap_or_default();
        // Under a path of the user's, one of std's names is another type, which a mark may show to be alike.
        let is_like_std = spelling::container(ty).is_some() || !layers.is_empty();
        let count = match (&*name, &inner[..]) {
            ("DateTime", _) if is_whole => return Vec::new(),
            ("IndexMap", [_, _, ..]) => 2,
            ("IndexSet", [_, ..]) => 1,
            ("BTreeMap" | "HashMap", [_, _, ..]) if is_like_std => 2,
            ("BTreeSet" | "BinaryHeap" | "HashSet", [_, ..]) if is_like_std => 1,
            _ => return inner,
        };
        // A hasher follows those, and `walk_mut` leaves the first as it is.
        inner[usize::from(self.model.mode == Mode::Mutable)..count].to_vec()
    }
}

/// Whether a mention of a generic type passes the type parameters on as they are.
fn passes_params_on(ty: &Type, generics: &Generics) -> bool {
    let mut arguments = spelling::inner_types(ty).into_iter();
    generics.type_params().all(|param| {
        arguments
            .any(|argument| matches!(argument, Type::Path(it) if it.path.is_ident(&param.ident)))
    })
}

/// Whether `ty` is a parameter that is a hasher by its bounds or its default, or points to one.
fn is_hasher(ty: &Type, generics: &Generics) -> bool {
    let Type::Path(path) = spelling::behind_pointers(ty) else { return false };
    let Some(param) = generics.type_params().find(|param| path.path.is_ident(&param.ident)) else {
        return false;
    };
    let is_of_hashers = |path: &Path| {
        let last = path.segments.last().map(|last| last.ident.to_string()).unwrap_or_default();
        last.contains("BuildHasher") || last == "RandomState"
    };
    let has_bound = bounds_of(&param.ident, generics)
        .any(|bound| matches!(bound, TypeParamBound::Trait(it) if is_of_hashers(&it.path)));
    has_bound || matches!(&param.default, Some((_, Type::Path(it))) if is_of_hashers(&it.path))
}
