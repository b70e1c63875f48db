//! Searches and rewrites inside the user's types.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::quote;
use syn::ext::IdentExt;
use syn::visit_mut::{self, VisitMut};
use syn::{
    ConstParam, Data, DeriveInput, Expr, Field, GenericArgument, GenericParam, Generics, Ident,
    Lifetime, LifetimeParam, Path, PathArguments, Type, TypeParam, TypeParamBound, WherePredicate,
    parse_quote,
};

use super::mentions::uses_param;
use super::spelling::{
    bare, inner_types, is_plain, is_self, is_unsized, last_segment, layer, pointer,
};
use super::tokens::{are_alike, generated, make_copy, make_copy_around_names, words};

/// Calls `look` on a type and on those inside it, as long as it returns true for the outer one.
pub fn each_type(ty: &Type, look: &mut dyn FnMut(&Type) -> bool) {
    struct Search<'s>(&'s mut dyn FnMut(&Type) -> bool);

    impl VisitMut for Search<'_> {
        fn visit_type_mut(&mut self, ty: &mut Type) {
            if self.0(ty) {
                visit_mut::visit_type_mut(self, ty);
            }
        }

        // An array's length names types without holding them.
        fn visit_expr_mut(&mut self, _: &mut Expr) {}
    }

    // Searching a copy spares users the build of syn's second visitor.
    Search(look).visit_type_mut(&mut ty.clone());
}

pub fn any_type(ty: &Type, mut matches: impl FnMut(&Type) -> bool) -> bool {
    let mut found = false;
    each_type(ty, &mut |ty| {
        found |= matches(ty);
        !found
    });
    found
}

/// Whether two types are written alike, token for token.
pub fn is_same(a: &Type, b: &Type) -> bool {
    are_alike(bare(a), bare(b))
}

/// Whether `ty` neither owns nor borrows the types that it names, as with `PhantomData` or a function pointer.
pub fn only_names_its_types(ty: &Type, owner: &Ident) -> bool {
    const NAMES: &[&str] = &["Weak", "PhantomData", "NonNull", "AtomicPtr"];
    match ty {
        Type::Ptr(_) | Type::FnPtr(_) | Type::TraitObject(_) => true,
        Type::Path(_) if !is_self(ty, owner) => {
            last_segment(ty).is_none_or(|last| NAMES.iter().any(|name| last.ident == name))
        }
        _ => false,
    }
}

/// Whether a field of this type can own or borrow a `name`, which makes it a link.
pub fn holds_self(ty: &Type, name: &Ident) -> bool {
    let mut found = false;
    each_type(ty, &mut |ty| {
        found |= is_self(ty, name);
        !only_names_its_types(ty, name)
    });
    found
}

/// Whether `ty` is a type parameter or an associated type of one.
pub fn is_param(ty: &Type, generics: &Generics) -> bool {
    let Type::Path(path) = bare(ty) else { return false };
    match &path.qself {
        Some(qself) => has_type_param(&qself.ty, generics),
        None => path.path.segments.first().is_some_and(|first| {
            generics.type_params().any(|param| param.ident.unraw() == first.ident.unraw())
        }),
    }
}

/// Whether `ty` depends on a type parameter. What a macro expands to cannot be seen, so it may.
pub fn has_type_param(ty: &Type, generics: &Generics) -> bool {
    generics.type_params().next().is_some()
        && any_type(ty, |ty| matches!(ty, Type::Macro(_)) || is_param(ty, generics))
}

/// Whether `ty` spells out an associated type.
pub fn has_associated_type(ty: &Type, generics: &Generics) -> bool {
    any_type(ty, |ty| match ty {
        Type::Path(path) => {
            path.qself.is_some() || path.path.segments.len() > 1 && is_param(ty, generics)
        }
        _ => false,
    })
}

/// The parameters as arguments. A const gets braces, or a type of its name would be taken instead.
pub fn arguments(generics: &Generics) -> Vec<TokenStream> {
    let arguments = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => quote!(#lifetime),
        GenericParam::Type(TypeParam { ident, .. }) => quote!(#ident),
        GenericParam::Const(ConstParam { ident, .. }) => quote!({ #ident }),
    });
    arguments.collect()
}

/// Makes the user's types and bounds fit to be copied to other items, where `Self` means something else.
pub fn prepare_for_copying(
    input: &mut DeriveInput,
    in_attributes: Vec<&mut Type>,
    predicates: Vec<&mut WherePredicate>,
) {
    let fields: Vec<_> = match &mut input.data {
        Data::Struct(data) => data.fields.iter_mut().collect(),
        Data::Enum(data) => {
            data.variants.iter_mut().flat_map(|variant| &mut variant.fields).collect()
        }
        Data::Union(_) => Vec::new(),
    };
    let mut speller = SpellSelf::new(&input.ident, &input.generics);
    speller.visit_generics_mut(&mut input.generics);
    for Field { ty, .. } in fields {
        speller.visit_type_mut(ty);
        enclose_bounds(ty);
        make_copy(ty);
    }
    for ty in in_attributes {
        speller.visit_type_mut(ty);
        enclose_bounds(ty);
        make_copy_around_names(ty);
    }
    for predicate in predicates {
        speller.visit_where_predicate_mut(predicate);
        make_copy_around_names(predicate);
    }
    input.generics.params.iter_mut().for_each(make_copy);
    input.generics.where_clause.iter_mut().for_each(make_copy);
}

/// Puts this path in place of `Self`.
struct SpellSelf(Path);

impl SpellSelf {
    fn new(name: &Ident, generics: &Generics) -> Self {
        let arguments = arguments(generics);
        Self(if arguments.is_empty() {
            name.clone().into()
        } else {
            parse_quote!(#name::<#(#arguments),*>)
        })
    }
}

impl VisitMut for SpellSelf {
    fn visit_path_mut(&mut self, path: &mut Path) {
        visit_mut::visit_path_mut(self, path);
        if let Some(first) = path.segments.first_mut().filter(|first| first.ident == "Self") {
            let span = first.ident.span();
            first.clone_from(&self.0.segments[0]);
            first.ident.set_span(generated(span));
        }
    }

    fn visit_type_macro_mut(&mut self, call: &mut syn::TypeMacro) {
        call.mac.tokens = replace_self(std::mem::take(&mut call.mac.tokens), &self.0);
    }

    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if words(&*expr).iter().any(|word| word == "Self") {
            *expr = Expr::Verbatim(replace_self(quote!(#expr), &self.0));
        }
    }
}

/// The same in an expression or the arguments of a macro, as tokens.
fn replace_self(tokens: TokenStream, spelled: &Path) -> TokenStream {
    let replaced = tokens.into_iter().map(|tree| match tree {
        TokenTree::Ident(ident) if ident == "Self" => quote!(#spelled),
        TokenTree::Group(group) => {
            let inner = Group::new(group.delimiter(), replace_self(group.stream(), spelled));
            quote!(#inner)
        }
        tree => tree.into(),
    });
    replaced.collect()
}

/// Puts `dyn A + B` in parentheses, which it needs behind `&`.
pub fn enclose_bounds(ty: &mut Type) {
    if matches!(ty, Type::TraitObject(object) if object.bounds.len() > 1) {
        *ty = parse_quote!((#ty));
    }
}

/// Calls `look` on each lifetime that a parameter of this type takes from its caller, with `'_` for
/// one that is left out.
pub fn each_lifetime(ty: &mut Type, mut look: impl FnMut(&mut Lifetime)) {
    Lifetimes(&mut look).visit_type_mut(ty);
}

struct Lifetimes<'l>(&'l mut dyn FnMut(&mut Lifetime));

// `fn(&T)`, `Fn(&T)` and `for<'x>` bind lifetimes of their own, so they are not entered.
impl VisitMut for Lifetimes<'_> {
    fn visit_lifetime_mut(&mut self, lifetime: &mut Lifetime) {
        self.0(lifetime);
    }

    fn visit_type_reference_mut(&mut self, reference: &mut syn::TypeReference) {
        reference.lifetime.get_or_insert_with(|| Lifetime::new("'_", Span::call_site()));
        visit_mut::visit_type_reference_mut(self, reference);
    }

    fn visit_trait_bound_mut(&mut self, bound: &mut syn::TraitBound) {
        let mut arguments = bound.path.segments.iter().map(|segment| &segment.arguments);
        let is_call = arguments.any(|it| matches!(it, PathArguments::Parenthesized(_)));
        if bound.lifetimes.is_none() && !is_call {
            visit_mut::visit_trait_bound_mut(self, bound);
        }
    }

    fn visit_type_fn_ptr_mut(&mut self, _: &mut syn::TypeFnPtr) {}

    fn visit_expr_mut(&mut self, _: &mut Expr) {}
}

/// Whether a type is the same for all parameters, so that what it lacks is a mistake.
pub fn is_concrete(ty: &Type, generics: &Generics) -> bool {
    !has_type_param(ty, generics)
        && generics
            .const_params()
            .all(|param| !uses_param(quote!(#ty), &param.ident.unraw().to_string()))
}

/// Whether `ty` is unsized, is a `?Sized` parameter, or has one as an argument that is not behind a pointer.
pub fn may_be_unsized(ty: &Type, generics: &Generics) -> bool {
    let is_relaxed = |param: &TypeParam| {
        matches!(bare(ty), Type::Path(it) if it.path.is_ident(&param.ident))
            && bounds_of(&param.ident, generics)
                .any(|it| matches!(it, TypeParamBound::Trait(it) if it.maybe.is_some()))
    };
    let may_hold_it =
        last_segment(ty).is_some_and(|it| it.ident != "PhantomData") && pointer(ty).is_none();
    is_unsized(ty)
        || generics.type_params().any(is_relaxed)
        || may_hold_it
            && inner_types(ty)
                .into_iter()
                .any(|it| has_type_param(it, generics) && may_be_unsized(it, generics))
}

/// The bounds of a type parameter, beside it and in the `where` clause.
pub fn bounds_of<'g>(
    name: &'g Ident,
    generics: &'g Generics,
) -> impl Iterator<Item = &'g TypeParamBound> {
    let beside = generics.type_params().filter(move |it| it.ident == *name).map(|it| &it.bounds);
    let predicates = generics.where_clause.iter().flat_map(|clause| &clause.predicates);
    let in_clause = predicates.filter_map(move |predicate| match predicate {
        WherePredicate::Type(it) => match bare(&it.bounded_ty) {
            Type::Path(ty) if ty.path.is_ident(name) => Some(&it.bounds),
            _ => None,
        },
        _ => None,
    });
    beside.chain(in_clause).flatten()
}

/// Whether `ty` holds a type that borrows through `'static`, such as `Expr<'static>`.
pub fn borrows_for_static(ty: &Type) -> bool {
    let is_static = |argument: &GenericArgument| matches!(argument, GenericArgument::Lifetime(it) if it.ident == "static");
    any_type(ty, |ty| match last_segment(ty).map(|last| &last.arguments) {
        Some(PathArguments::AngleBracketed(angled)) if pointer(ty).is_none() => {
            angled.args.iter().any(is_static)
        }
        _ => false,
    })
}

/// Whether `ty` is spelled with parameters, numbers, text and std's containers alone.
pub fn is_made_of_params(ty: &Type, owner: &Ident, generics: &Generics) -> bool {
    let is_layer = matches!(bare(ty), Type::Tuple(_)) || layer(ty, owner).is_some();
    let inner_are = || inner_types(ty).into_iter().all(|it| is_made_of_params(it, owner, generics));
    is_param(ty, generics) || is_plain(ty) || is_layer && inner_are()
}
