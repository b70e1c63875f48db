//! Goes through the parts of a type.
//!
//! syn's `visit-mut` does so for all of Rust's syntax, and adds a quarter of a second to each user's build.

use syn::punctuated::Punctuated;
use syn::{
    AngleBracketedGenericArguments, Expr, GenericArgument, GenericParam, Generics, Lifetime,
    NamedArg, Path, PathArguments, PathSegment, ReturnType, Token, Type, TypeParamBound,
    WherePredicate,
};

#[derive(Default)]
pub struct Visitor<'v> {
    /// Returns whether to go on to the types inside.
    pub on_type: Option<&'v mut dyn FnMut(&mut Type) -> bool>,
    pub on_path: Option<&'v mut dyn FnMut(&mut Path)>,
    /// It does not get those in `for<'x>` and `Fn(&T)`, which bind lifetimes of their own.
    pub on_lifetime: Option<&'v mut dyn FnMut(&mut Lifetime)>,
    /// An array's length names types without holding them, so it is not entered.
    pub on_expr: Option<&'v mut dyn FnMut(&mut Expr)>,
}

impl Visitor<'_> {
    pub fn ty(&mut self, ty: &mut Type) {
        if self.on_type.as_mut().is_some_and(|on_type| !on_type(ty)) {
            return;
        }
        match ty {
            Type::Array(array) => {
                self.ty(&mut array.elem);
                self.expr(&mut array.len);
            }
            Type::FnPtr(function) => self.signature(&mut function.inputs, &mut function.output),
            Type::Group(group) => self.ty(&mut group.elem),
            Type::ImplTrait(opaque) => self.bounds(&mut opaque.bounds),
            Type::Paren(paren) => self.ty(&mut paren.elem),
            Type::Path(path) => {
                if let Some(qself) = &mut path.qself {
                    self.ty(&mut qself.ty);
                }
                self.path(&mut path.path);
            }
            Type::Ptr(pointer) => self.ty(&mut pointer.elem),
            Type::Reference(reference) => {
                if let Some(lifetime) = &mut reference.lifetime {
                    self.lifetime(lifetime);
                }
                self.ty(&mut reference.elem);
            }
            Type::Slice(slice) => self.ty(&mut slice.elem),
            Type::TraitObject(object) => self.bounds(&mut object.bounds),
            Type::Tuple(tuple) => {
                for part in &mut tuple.elems {
                    self.ty(part);
                }
            }
            _ => {}
        }
    }

    /// The types in the parameters' bounds and defaults, and in the `where` clause.
    pub fn generics(&mut self, generics: &mut Generics) {
        for param in &mut generics.params {
            match param {
                GenericParam::Type(param) => {
                    self.bounds(&mut param.bounds);
                    if let Some((_, default)) = &mut param.default {
                        self.ty(default);
                    }
                }
                GenericParam::Const(param) => {
                    if let Some((_, default)) = &mut param.default {
                        self.expr(default);
                    }
                }
                GenericParam::Lifetime(_) => {}
            }
        }
        let Some(clause) = &mut generics.where_clause else { return };
        for predicate in &mut clause.predicates {
            if let WherePredicate::Type(predicate) = predicate {
                self.ty(&mut predicate.bounded_ty);
                self.bounds(&mut predicate.bounds);
            }
        }
    }

    fn path(&mut self, path: &mut Path) {
        for segment in &mut path.segments {
            match &mut segment.arguments {
                PathArguments::AngleBracketed(angled) => self.arguments(Some(angled)),
                PathArguments::Parenthesized(call) => {
                    self.signature(&mut call.inputs, &mut call.output)
                }
                PathArguments::None => {}
            }
        }
        if let Some(on_path) = &mut self.on_path {
            on_path(path);
        }
    }

    fn arguments(&mut self, angled: Option<&mut AngleBracketedGenericArguments>) {
        let Some(angled) = angled else { return };
        for argument in &mut angled.args {
            match argument {
                GenericArgument::Lifetime(lifetime) => self.lifetime(lifetime),
                GenericArgument::Type(ty) => self.ty(ty),
                GenericArgument::Const(expr) => self.expr(expr),
                GenericArgument::AssocType(binding) => {
                    self.arguments(binding.generics.as_mut());
                    self.ty(&mut binding.ty);
                }
                GenericArgument::Constraint(binding) => {
                    self.arguments(binding.generics.as_mut());
                    self.bounds(&mut binding.bounds);
                }
                _ => {}
            }
        }
    }

    fn signature(&mut self, inputs: &mut Punctuated<NamedArg, Token![,]>, output: &mut ReturnType) {
        for input in inputs {
            self.ty(&mut input.ty);
        }
        if let ReturnType::Type(_, ty) = output {
            self.ty(ty);
        }
    }

    fn bounds(&mut self, bounds: &mut Punctuated<TypeParamBound, Token![+]>) {
        let is_call =
            |part: &PathSegment| matches!(part.arguments, PathArguments::Parenthesized(_));
        for bound in bounds {
            match bound {
                TypeParamBound::Trait(bound) => {
                    let binds =
                        bound.lifetimes.is_some() || bound.path.segments.iter().any(is_call);
                    if !binds || self.on_lifetime.is_none() {
                        self.path(&mut bound.path);
                    }
                }
                TypeParamBound::Lifetime(lifetime) => self.lifetime(lifetime),
                _ => {}
            }
        }
    }

    fn lifetime(&mut self, lifetime: &mut Lifetime) {
        if let Some(on_lifetime) = &mut self.on_lifetime {
            on_lifetime(lifetime);
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        if let Some(on_expr) = &mut self.on_expr {
            on_expr(expr);
        }
    }
}

#[cfg(test)]
mod tests {
    use syn::visit_mut::{self, VisitMut};
    use syn::{DeriveInput, parse_quote};

    use super::*;

    struct Types(Vec<String>);

    impl VisitMut for Types {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            self.0.push(quote::quote!(#ty).to_string());
            visit_mut::visit_type_mut(self, ty);
        }
    }

    #[test]
    fn it_finds_the_types_that_syn_finds() {
        let DeriveInput { mut generics, .. } = parse_quote! {
            struct All<'a, T: Into<A> + for<'x> Fn(&'x B) -> C = ([D; 2], &'a mut [E], *const (F))>
            where
                <G as Pair<H>>::First<I>: Lend<Item<J> = fn(K, l: L) -> M, Other<N>: From<O>>,
                Box<dyn Take<impl Give<P>, 3, !, _, made!(Q)> + 'a>: 'a;
        };
        let (mut theirs, mut ours) = (Types(Vec::new()), Vec::new());
        theirs.visit_generics_mut(&mut generics);
        let mut on_type = |ty: &mut Type| {
            ours.push(quote::quote!(#ty).to_string());
            true
        };
        Visitor { on_type: Some(&mut on_type), ..Visitor::default() }.generics(&mut generics);
        assert_eq!((ours.len(), ours), (31, theirs.0));
    }
}
