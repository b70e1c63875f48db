//! Questions about the user's types and generics that only this derive has.

use syn::visit_mut::{self, VisitMut};
use syn::{Generics, Lifetime, Path, Type, WherePredicate};

use crate::common::spelling::{bare, container, is_primitive, pointer};
use crate::common::types::{any_type, each_lifetime, has_type_param, is_param, is_same};

/// A copy of `ty` with `new` in place of each of the `old` types.
pub fn replace_types(ty: &Type, old: &[&Type], new: &Type) -> Type {
    struct Replace<'r>(&'r [&'r Type], &'r Type);

    impl VisitMut for Replace<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if self.0.iter().any(|old| is_same(old, ty)) {
                ty.clone_from(self.1);
            } else {
                visit_mut::visit_type_mut(self, ty);
            }
        }
    }

    let mut ty = ty.clone();
    Replace(old, new).visit_type_mut(&mut ty);
    ty
}

/// Whether `ty` names nothing that could be private.
pub fn is_surely_public(ty: &Type, generics: &Generics) -> bool {
    const PUBLIC: &[&str] = &["str", "String", "Vec", "Option", "Box"];
    !any_type(ty, |ty| match ty {
        Type::Path(path) => {
            let [only] = path.path.segments.iter().collect::<Vec<_>>()[..] else { return true };
            path.qself.is_some()
                || !(is_param(ty, generics)
                    || is_primitive(ty)
                    || PUBLIC.iter().any(|name| only.ident == name))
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

/// An argument's type, with `lifetime` for those that the user left out.
pub fn with_lifetime(ty: &Type, lifetime: &Lifetime) -> Type {
    let mut ty = ty.clone();
    each_lifetime(&mut ty, |found| {
        if found.ident == "_" {
            found.clone_from(lifetime);
        }
    });
    ty
}

pub fn has_bounds(generics: &Generics) -> bool {
    generics.where_clause.is_some() || generics.type_params().any(|it| !it.bounds.is_empty())
}

/// Whether the `where` clause has a bound on a reference, such as `&'a C: IntoIterator`.
pub fn bounds_references(generics: &Generics) -> bool {
    generics.where_clause.iter().flat_map(|clause| &clause.predicates).any(|predicate| {
        matches!(predicate, WherePredicate::Type(it) if matches!(bare(&it.bounded_ty), Type::Reference(_)))
    })
}

/// Whether `ty` is, or may be an alias of, an associated type of a parameter.
pub fn may_be_projection(ty: &Type, generics: &Generics) -> bool {
    let is_param_itself =
        |path: &Path| generics.type_params().any(|param| path.is_ident(&param.ident));
    has_type_param(ty, generics)
        && match bare(ty) {
            Type::Path(path) => {
                !is_param_itself(&path.path) && container(ty).is_none() && pointer(ty).is_none()
            }
            other => matches!(other, Type::Macro(_)),
        }
}
