//! The `args` of a view, and the parameters that they give its methods and structs.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::parse::{ParseStream, Result};
use syn::visit_mut::{self, VisitMut};
use syn::{Error, Generics, Ident, Lifetime, Token, Type, TypeParam, TypeParamBound, parse_quote};

use crate::aggregate::names::camel;
use crate::aggregate::spelling;
use crate::common::keys::Word;
use crate::common::types::each_lifetime;
use crate::common::values::parenthesized;

#[derive(Clone)]
pub struct Arg {
    pub name: Ident,
    pub ty: Type,
    /// Those in its type that the user's type does not have.
    pub lifetimes: Vec<Lifetime>,
    /// One for each `impl Trait` that was in its type.
    pub params: Vec<TypeParam>,
}

pub fn parse(key: Word, input: ParseStream) -> Result<Vec<Arg>> {
    parenthesized(key, input, "size: u32, prefix: &str", |input| {
        let name: Ident = input.parse()?;
        if input.parse::<Token![:]>().is_err() {
            return Err(Error::new(name.span(), format!("`{name}` needs a type")));
        }
        Ok(Arg { name, ty: input.parse()?, lifetimes: Vec::new(), params: Vec::new() })
    })
}

/// The lifetimes that some arguments bring, each once.
pub fn lifetimes_of<'a>(args: impl IntoIterator<Item = &'a Arg>) -> Vec<&'a Lifetime> {
    let mut all = Vec::new();
    for lifetime in args.into_iter().flat_map(|arg| &arg.lifetimes) {
        if !all.contains(&lifetime) {
            all.push(lifetime);
        }
    }
    all
}

pub fn params_of<'a>(args: impl IntoIterator<Item = &'a Arg>) -> Vec<&'a TypeParam> {
    args.into_iter().flat_map(|arg| &arg.params).collect()
}

impl Arg {
    /// Fills `lifetimes` and `params`. The new names are none of those that are `taken`, and join them.
    pub fn find_generics(&mut self, own: &Generics, taken: &mut Vec<String>) {
        each_lifetime(&mut self.ty, |lifetime| {
            let is_own = own.lifetimes().any(|param| param.lifetime == *lifetime);
            if !is_own && lifetime.ident != "_" && lifetime.ident != "static" {
                self.lifetimes.push(lifetime.clone());
            }
        });
        let Self { name, ty, params, .. } = self;
        Naming { name: format!("Impl{}", camel(Some(name))), taken, params }.visit_type_mut(ty);
    }

    /// The name as a closure binds it, which must be `mut` to call an `impl FnMut`.
    pub fn binding(&self) -> TokenStream {
        let is_fn_mut = |bound: &TypeParamBound| spelling::is_bound_named(bound, "FnMut");
        let is_called = matches!(spelling::bare(&self.ty), Type::Path(_))
            && self.params.iter().flat_map(|param| &param.bounds).any(is_fn_mut);
        let is_mut = is_called.then(|| quote!(mut));
        let name = &self.name;
        quote!(#is_mut #name)
    }
}

/// Replaces each `impl Trait` by a parameter.
struct Naming<'n> {
    name: String,
    taken: &'n mut Vec<String>,
    params: &'n mut Vec<TypeParam>,
}

impl VisitMut for Naming<'_> {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        visit_mut::visit_type_mut(self, ty);
        let Type::ImplTrait(it) = ty else { return };
        let name = &self.name;
        let mut names = (1..).map(|n| if n == 1 { name.clone() } else { format!("{name}{n}") });
        let name = names.find(|name| !self.taken.contains(name)).unwrap_or_default();
        let param = Ident::new(&name, Span::call_site());
        self.taken.push(name);
        self.params.push(TypeParam { bounds: it.bounds.clone(), ..param.clone().into() });
        *ty = parse_quote!(#param);
    }
}
