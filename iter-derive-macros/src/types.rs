//! Searches and rewrites inside the user's types.

use proc_macro2::Span;
use syn::visit_mut::{self, VisitMut};
use syn::{
    Expr, Generics, Ident, Lifetime, ParenthesizedGenericArguments, Path, Type, TypeFnPtr,
    TypeReference, parse_quote,
};

use crate::spelling::{bare, last_segment};

/// Calls `look` on a type and on those inside it, as long as it returns true for the outer one.
fn each_type(ty: &Type, look: impl FnMut(&Type) -> bool) {
    struct Search<F>(F);
    impl<F: FnMut(&Type) -> bool> VisitMut for Search<F> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if (self.0)(ty) {
                visit_mut::visit_type_mut(self, ty);
            }
        }

        // An array's length names types without holding them.
        fn visit_expr_mut(&mut self, _: &mut Expr) {}
    }
    // Searching a copy spares users the build time of syn's second visitor.
    Search(look).visit_type_mut(&mut ty.clone());
}

pub fn any_type(ty: &Type, mut matches: impl FnMut(&Type) -> bool) -> bool {
    let mut found = false;
    each_type(ty, |ty| {
        found |= matches(ty);
        !found
    });
    found
}

/// Whether `ty` is `Self`, or the type `name` of this module.
pub fn is_self(ty: &Type, name: &Ident) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    let mut segments = path.path.segments.iter().skip_while(|segment| segment.ident == "self");
    path.qself.is_none()
        && path.path.leading_colon.is_none()
        && segments.next().is_some_and(|first| first.ident == "Self" || first.ident == *name)
        && segments.next().is_none()
}

/// Whether a field of this type can own or borrow a `name`, which makes it a link.
pub fn holds_self(ty: &Type, name: &Ident) -> bool {
    const POWERLESS: &[&str] = &["Weak", "PhantomData", "NonNull", "AtomicPtr"];
    let mut found = false;
    each_type(ty, |ty| {
        found |= is_self(ty, name);
        match ty {
            Type::Ptr(_) | Type::FnPtr(_) | Type::TraitObject(_) => false,
            Type::Path(_) => {
                last_segment(ty).is_some_and(|last| !POWERLESS.iter().any(|p| last.ident == p))
            }
            _ => true,
        }
    });
    found
}

/// Whether `ty` is a type parameter or an associated type of one.
pub fn is_param(ty: &Type, generics: &Generics) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    match &path.qself {
        Some(qself) => has_type_param(&qself.ty, generics),
        None => path
            .path
            .segments
            .first()
            .is_some_and(|first| generics.type_params().any(|param| param.ident == first.ident)),
    }
}

/// Whether `ty` depends on a type parameter. What a macro expands to cannot be seen, so it may.
pub fn has_type_param(ty: &Type, generics: &Generics) -> bool {
    generics.type_params().next().is_some()
        && any_type(ty, |ty| matches!(ty, Type::Macro(_)) || is_param(ty, generics))
}

/// Whether `ty` has an associated type of a known type, or one that a bound may set.
pub fn has_resolvable_type(ty: &Type, generics: &Generics) -> bool {
    struct Bindings(Vec<Ident>);
    impl VisitMut for Bindings {
        fn visit_assoc_type_mut(&mut self, binding: &mut syn::AssocType) {
            self.0.push(binding.ident.clone());
        }
    }
    any_type(ty, |ty| {
        let Type::Path(path) = ty else { return false };
        match &path.qself {
            Some(qself) if !is_param(&qself.ty, generics) => true,
            None if path.path.segments.len() == 1 || !is_param(ty, generics) => false,
            _ => {
                let mut bindings = Bindings(Vec::new());
                bindings.visit_generics_mut(&mut generics.clone());
                path.path.segments.last().is_some_and(|last| bindings.0.contains(&last.ident))
            }
        }
    })
}

/// Whether `ty` names nothing that could be private.
pub fn is_surely_public(ty: &Type, generics: &Generics) -> bool {
    const PUBLIC: &[&str] = &[
        "bool", "char", "str", "f32", "f64", "i8", "i16", "i32", "i64", "i128", "isize", "u8",
        "u16", "u32", "u64", "u128", "usize", "String", "Vec", "Option", "Box",
    ];
    !any_type(ty, |ty| match ty {
        Type::Path(path) => {
            let [only] = path.path.segments.iter().collect::<Vec<_>>()[..] else { return true };
            path.qself.is_some()
                || !(is_param(ty, generics) || PUBLIC.iter().any(|name| only.ident == name))
        }
        Type::Array(_)
        | Type::Group(_)
        | Type::Paren(_)
        | Type::Reference(_)
        | Type::Slice(_)
        | Type::Tuple(_) => false,
        _ => true,
    })
}

/// Spells `Self` out, since types and bounds are copied to items where it means something else.
pub struct SpellSelf(Path);

impl SpellSelf {
    pub fn new(name: &Ident, generics: &Generics) -> Self {
        let (_, type_generics, _) = generics.split_for_impl();
        let turbofish = type_generics.as_turbofish();
        Self(parse_quote!(#name #turbofish))
    }
}

impl VisitMut for SpellSelf {
    fn visit_path_mut(&mut self, path: &mut Path) {
        visit_mut::visit_path_mut(self, path);
        if let Some(first) = path.segments.first_mut().filter(|first| first.ident == "Self") {
            let span = first.ident.span();
            first.clone_from(&self.0.segments[0]);
            first.ident.set_span(span);
        }
    }
}

/// Calls `look` on each lifetime that a parameter of this type takes from its caller, with `'_` for
/// one that is left out.
pub fn each_lifetime(ty: &mut Type, look: impl FnMut(&mut Lifetime)) {
    struct Lifetimes<F>(F);
    impl<F: FnMut(&mut Lifetime)> VisitMut for Lifetimes<F> {
        fn visit_type_reference_mut(&mut self, reference: &mut TypeReference) {
            reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", Span::call_site()));
            visit_mut::visit_type_reference_mut(self, reference);
        }

        fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
            (self.0)(lifetime);
        }

        // These bind lifetimes of their own.
        fn visit_type_fn_ptr_mut(&mut self, _: &mut TypeFnPtr) {}
        fn visit_parenthesized_generic_arguments_mut(
            &mut self,
            _: &mut ParenthesizedGenericArguments,
        ) {
        }
        fn visit_trait_bound_mut(&mut self, bound: &mut syn::TraitBound) {
            if bound.lifetimes.is_none() {
                visit_mut::visit_trait_bound_mut(self, bound);
            }
        }
    }
    Lifetimes(look).visit_type_mut(ty);
}
