//! Names and generics that all generated items share.

use std::collections::HashSet;

use proc_macro2::{Span, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Ident, Lifetime, Type, TypeParamBound, Visibility, WherePredicate};

use crate::attr::value::Mode;
use crate::attr::view::View;
use crate::model::{Model, Variant};
use crate::spelling;
use crate::tokens::{copy, words};
use crate::types::{arguments, each_lifetime, has_resolvable_type};

pub struct Context<'m> {
    pub model: &'m Model,
    /// The user's type with its parameters.
    pub owner: TokenStream,
    pub krate: TokenStream,
    pub private: TokenStream,
    /// The lifetime of the borrow.
    pub borrow: Lifetime,
    /// A second lifetime: of a closure's `args`, or of a `for<>` that lets a bound be false.
    pub spare: Lifetime,
    /// The attributes of every impl.
    pub impl_attrs: TokenStream,
    /// Whether an iterated field names an associated type that may resolve to another type.
    pub has_resolvable_type: bool,
    pub may_have_drop: bool,
    params: Vec<TokenStream>,
    arguments: Vec<TokenStream>,
    taken: HashSet<String>,
}

impl<'m> Context<'m> {
    pub fn new(model: &'m Model) -> Self {
        let generics = &model.generics;
        let fields =
            model.variants.iter().flat_map(|variant| &variant.fields).map(|field| &field.ty);
        let args = model.views.iter().flat_map(|view| &view.args).map(|arg| &arg.ty);
        let (ident, where_clause) = (&model.ident, &generics.where_clause);
        let taken: HashSet<_> =
            words(quote!(#ident #generics #where_clause #(#fields,)* #(#args,)*))
                .into_iter()
                .collect();

        let mut names = ('a'..='z').map(|c| format!("'{c}")).chain((0..).map(|n| format!("'a{n}")));
        let mut lifetime = || {
            let name = names.find(|name| !taken.contains(name)).unwrap_or_default();
            Lifetime::new(&name, Span::call_site())
        };
        let (borrow, spare) = (lifetime(), lifetime());

        let params = generics.params.iter().cloned().map(|mut param| {
            match &mut param {
                GenericParam::Lifetime(_) => {}
                GenericParam::Type(param) => param.default = None,
                GenericParam::Const(param) => param.default = None,
            }
            param.into_token_stream()
        });
        let (params, arguments) = (params.collect(), arguments(generics));

        let krate = model.settings.krate.as_ref().map_or_else(|| quote!(::iter_derive), copy);
        let (name, brackets, allows) = (copy(ident), angled(&arguments), &model.allows);
        Self {
            model,
            owner: quote!(#name #brackets),
            private: quote!(#krate::__private),
            krate,
            borrow,
            spare,
            impl_attrs: quote!(#[automatically_derived] #(#allows)*),
            has_resolvable_type: model
                .variants
                .iter()
                .flat_map(Variant::iterated)
                .any(|field| has_resolvable_type(&field.ty, generics)),
            may_have_drop: may_have_drop(model),
            params,
            arguments,
            taken,
        }
    }

    /// A name for a type parameter that hides none of the user's types.
    pub fn param(&self, name: &str) -> Ident {
        let mut name = name.to_owned();
        while self.taken.contains(&name) {
            name.push('_');
        }
        Ident::new(&name, Span::call_site())
    }

    /// A name for a variable that the user's closures cannot see.
    pub fn local(&self, name: &str) -> Ident {
        let mut ident = self.param(name);
        ident.set_span(Span::mixed_site());
        ident
    }

    /// The parameters of an impl: `lifetimes`, the type's own, then `types`.
    pub fn params(&self, lifetimes: &[&Lifetime], types: &[&Ident]) -> TokenStream {
        let lifetimes = lifetimes.iter().map(ToTokens::to_token_stream);
        let types = types.iter().map(ToTokens::to_token_stream);
        angled(&lifetimes.chain(self.params.iter().cloned()).chain(types).collect::<Vec<_>>())
    }

    /// The parameters of a struct, which keep their defaults.
    pub fn declared_params(&self, lifetimes: &[&Lifetime]) -> TokenStream {
        let own = self.model.generics.params.iter().map(ToTokens::to_token_stream);
        angled(&lifetimes.iter().map(ToTokens::to_token_stream).chain(own).collect::<Vec<_>>())
    }

    pub fn arguments(&self, lifetimes: &[&Lifetime]) -> TokenStream {
        let lifetimes = lifetimes.iter().map(ToTokens::to_token_stream);
        angled(&lifetimes.chain(self.arguments.iter().cloned()).collect::<Vec<_>>())
    }

    /// The type's own `where` clause, followed by `bounds`.
    pub fn where_clause(&self, bounds: &[TokenStream]) -> TokenStream {
        let own: Vec<_> = self.predicates().collect();
        if own.is_empty() && bounds.is_empty() {
            quote!()
        } else {
            quote!(where #(#own,)* #(#bounds,)*)
        }
    }

    pub fn predicates(&self) -> impl Iterator<Item = &WherePredicate> {
        self.model.generics.where_clause.iter().flat_map(|clause| &clause.predicates)
    }

    /// A bound that may be false. Rust accepts that only if the bound is generic in some way.
    pub fn unsure(&self, bound: TokenStream) -> TokenStream {
        let spare = &self.spare;
        quote!(for<#spare> #bound)
    }

    /// The borrow's lifetime, if the mode borrows.
    pub fn lifetime(&self, mode: Mode) -> Vec<&Lifetime> {
        if mode == Mode::Owned { Vec::new() } else { vec![&self.borrow] }
    }

    /// The lifetime of a view's iterator, which borrows the type or its arguments.
    pub fn view_lifetime(&self, view: &View, mode: Mode) -> Vec<&Lifetime> {
        let mut borrows = false;
        for arg in &view.args {
            each_lifetime(&mut arg.ty.clone(), |lifetime| borrows |= lifetime.ident == "_");
        }
        self.lifetime(if borrows { Mode::Shared } else { mode })
    }

    /// `&'a T`, `&'a mut T` or `T`.
    pub fn in_mode(&self, ty: impl ToTokens, mode: Mode) -> TokenStream {
        let borrow = &self.borrow;
        match mode {
            Mode::Shared => quote!(&#borrow #ty),
            Mode::Mutable => quote!(&#borrow mut #ty),
            Mode::Owned => quote!(#ty),
        }
    }

    /// The mode as the engines know it.
    pub fn marker(&self, mode: Mode) -> TokenStream {
        let private = &self.private;
        match mode {
            Mode::Shared if self.model.has("cloned") => quote!(#private::Cloning),
            Mode::Shared => quote!(#private::Shared),
            Mode::Mutable => quote!(#private::Mutable),
            Mode::Owned => quote!(#private::Owned),
        }
    }

    pub fn visibility(&self, view: &View) -> TokenStream {
        copy(view.vis.as_ref().unwrap_or(&self.model.vis))
    }

    /// Whether a view is private, so that its impls may name any type.
    pub fn is_private(&self, view: &View) -> bool {
        matches!(view.vis.as_ref().unwrap_or(&self.model.vis), Visibility::Inherited)
    }

    /// Whether the owned mode empties a field instead of moving it, which `Drop` would forbid.
    pub fn takes(&self, ty: &Type) -> bool {
        if self.model.has("take") {
            !spelling::is_copy(ty)
        } else {
            self.may_have_drop && spelling::is_always_taken(ty)
        }
    }

    /// What a mode needs besides fields that can be iterated.
    pub fn mode_bounds(&self, mode: Mode) -> Vec<TokenStream> {
        let mut bounds = Vec::new();
        if mode != Mode::Owned {
            return bounds;
        }
        let mut seen = HashSet::new();
        for field in self.model.variants.iter().flat_map(|variant| variant.iterated()) {
            let ty = &field.ty;
            if self.takes(ty)
                && !spelling::is_always_taken(ty)
                && seen.insert(quote!(#ty).to_string())
            {
                bounds.push(self.unsure(quote!(#ty: ::core::default::Default)));
            }
        }
        let last = self.model.variants.first().and_then(|variant| variant.fields.last());
        if let Some(last) = last.filter(|_| self.may_be_unsized()) {
            let (ty, owner) = (&last.ty, &self.owner);
            bounds.extend([
                quote!(#ty: ::core::marker::Sized),
                quote!(#owner: ::core::marker::Sized),
            ]);
        }
        bounds
    }

    fn may_be_unsized(&self) -> bool {
        let in_params = self.model.generics.type_params().flat_map(|param| &param.bounds);
        let in_clause = self.predicates().filter_map(|predicate| match predicate {
            WherePredicate::Type(predicate) => Some(&predicate.bounds),
            _ => None,
        });
        in_params
            .chain(in_clause.flatten())
            .any(|bound| matches!(bound, TypeParamBound::Trait(bound) if bound.maybe.is_some()))
    }
}

/// Whether the type gets by with a `Drop` and no `take`. A node that has to move some field out does
/// not, and moving the others too saves a call to drop each emptied one.
fn may_have_drop(model: &Model) -> bool {
    let mut types = model.variants.iter().flat_map(Variant::iterated).map(|field| &field.ty);
    !model.is_node() || types.all(|ty| spelling::is_always_taken(ty) || spelling::is_copy(ty))
}

fn angled(list: &[TokenStream]) -> TokenStream {
    if list.is_empty() { quote!() } else { quote!(<#(#list),*>) }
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
