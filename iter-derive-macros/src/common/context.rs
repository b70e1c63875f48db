//! The names and generics that all generated items share.

use std::rc::Rc;

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};
use syn::ext::IdentExt;
use syn::punctuated::Punctuated;
use syn::{
    Attribute, DeriveInput, Error, GenericParam, Generics, Ident, Lifetime, Path, Token, Type,
    TypeParam, TypeParamBound, WherePredicate,
};

use super::imports::Imports;
use super::mentions::uses_param;
use super::tokens::{are_alike, copy, copy_around_names, relocate};
use super::types::arguments;

#[derive(Clone)]
pub struct Context {
    pub ident: Ident,
    pub generics: Generics,
    /// The user's type with its parameters.
    pub owner: TokenStream,
    pub krate: TokenStream,
    /// The lifetime of the borrow.
    pub borrow: Lifetime,
    /// A second lifetime that the user's type does not have.
    pub spare: Lifetime,
    /// The user's `allow`s, which apply to the copies of their types and closures too.
    pub allows: TokenStream,
    pub imports: Rc<Imports>,
    /// `#[doc(hidden)]`, if the type has it.
    pub hidden: Option<TokenStream>,
    /// The bounds of `where(...)`. They are among the `generics` too, and the type itself lacks them.
    pub added: Vec<TokenStream>,
    /// The parameters and the `where` clause for impls. They leave out lifetime bounds such as `T: 'static`,
    /// which the impl's header implies. If they are written, rustc cannot prove them when it asks whether a
    /// future is `Send`. `tests/suite/bounds.rs` has such a future.
    params: Vec<TokenStream>,
    predicates: Vec<TokenStream>,
    arguments: Vec<TokenStream>,
}

impl Context {
    /// `types` is the user's code that will be copied. No generated name may hide a name that occurs in it.
    pub fn new(input: &DeriveInput, krate: Option<&Path>, types: &[&Type]) -> Self {
        let DeriveInput { ident, generics, .. } = input;
        let krate = krate.map_or_else(|| quote!(::iter_derive), copy_around_names);
        let where_clause = &generics.where_clause;
        let alias = format_ident!("__{}", ident, span = Span::call_site());
        let imports = Imports::new(
            &krate,
            alias,
            &quote!(#krate, #ident #generics #where_clause, #(#types,)*),
        );

        let mut names = ('a'..='z').map(|c| format!("'{c}")).chain((0..).map(|n| format!("'a{n}")));
        let mut lifetime = || {
            let name = names.find(|name| !imports.is_taken(name)).unwrap_or_default();
            Lifetime::new(&name, Span::call_site())
        };
        let borrow = lifetime();
        let spare = lifetime();

        let params = generics.params.iter().cloned().map(|mut param| {
            match &mut param {
                GenericParam::Lifetime(param) => param.bounds.clear(),
                GenericParam::Type(param) => {
                    param.default = None;
                    keep_traits(&mut param.bounds);
                }
                GenericParam::Const(param) => param.default = None,
            }
            param.into_token_stream()
        });
        let params = params.collect();
        let arguments = arguments(generics);
        let name = copy(ident);
        let brackets = angled(&arguments);
        Self {
            ident: ident.clone(),
            generics: generics.clone(),
            owner: quote!(#name #brackets),
            krate,
            borrow,
            spare,
            allows: input.attrs.iter().filter_map(allow).collect(),
            imports: Rc::new(imports),
            added: Vec::new(),
            hidden: input.attrs.iter().any(is_doc_hidden).then(|| quote!(#[doc(hidden)])),
            params,
            predicates: where_clause
                .iter()
                .flat_map(|it| &it.predicates)
                .filter_map(for_impl)
                .collect(),
            arguments,
        }
    }

    /// The context of items that also have the bounds of a `where(...)`.
    pub fn bounded_by(mut self, predicates: &[WherePredicate]) -> Self {
        for predicate in predicates {
            if self.added.iter().any(|earlier| are_alike(earlier, predicate)) {
                continue;
            }
            self.generics.make_where_clause().predicates.push(predicate.clone());
            self.predicates.push(quote!(#predicate));
            self.added.push(quote!(#predicate));
        }
        self
    }

    /// An item of `core` or of the run-time crate, as the [`block`](Self::block) names it.
    pub fn name(&self, name: &'static str) -> TokenStream {
        self.imports.name(name)
    }

    pub fn names<const N: usize>(&self, names: [&'static str; N]) -> [TokenStream; N] {
        names.map(|name| self.name(name))
    }

    /// A variable of the [`block`](Self::block).
    pub fn variable(&self, name: &'static str) -> Ident {
        self.imports.variable(name)
    }

    /// A name for a type parameter that hides none of the user's types.
    pub fn param(&self, name: &str) -> Ident {
        let mut name = name.to_owned();
        while self.imports.is_taken(&name) {
            name.push('_');
        }
        Ident::new(&name, Span::call_site())
    }

    /// Puts impls in a scope that has the short names.
    pub fn block(&self, impls: &TokenStream) -> TokenStream {
        let allows = &self.allows;
        let imports = self.imports.declaration();
        quote! {
            #allows
            const _: () = { #imports #impls };
        }
    }

    /// As [`block`](Self::block), for a derive that writes nothing else. The alias stays inside, where
    /// it cannot meet that of another derive on the type.
    pub fn closed_block(&self, impls: &TokenStream) -> TokenStream {
        let alias = self.imports.alias();
        self.block(&quote!(#alias #impls))
    }

    /// After a mistake: the errors, and what `items` makes of an unknown type. rustc takes a type with a
    /// `compile_error!` in it for unknown, and accepts any use of it. `tests/ui/no_cascade.rs` holds that.
    pub fn stand_ins(
        &self,
        first: &Error,
        others: &[Error],
        items: &dyn Fn(&TokenStream) -> TokenStream,
    ) -> TokenStream {
        let first = first.to_compile_error();
        let others = others.iter().map(Error::to_compile_error);
        let last = self.name("Last");
        let unknown = self.param("Unknown");
        let items = items(&quote!(#unknown));
        self.closed_block(
            &quote!(type #unknown = <[(); #first] as #last>::Type; #(#others)* #items),
        )
    }

    /// An impl of the private trait `name` for the user's type, with more `lifetimes` and `bounds`.
    pub fn hidden_impl(
        &self,
        lifetimes: &[&Lifetime],
        name: &TokenStream,
        bounds: &[TokenStream],
        body: &TokenStream,
    ) -> TokenStream {
        let params = self.params(lifetimes, &[]);
        let where_clause = self.where_clause(bounds);
        // A supertrait that the type lacks is reported at its name.
        let owner = relocate(self.owner.clone(), self.ident.span());
        quote!(#[doc(hidden)] impl #params #name for #owner #where_clause { #body })
    }

    /// The parameters of an impl: `lifetimes`, the type's own, then `types`.
    pub fn params(&self, lifetimes: &[&Lifetime], types: &[&dyn ToTokens]) -> TokenStream {
        let lifetimes = lifetimes.iter().map(ToTokens::to_token_stream);
        let types = types.iter().map(ToTokens::to_token_stream);
        angled(&lifetimes.chain(self.params.iter().cloned()).chain(types).collect::<Vec<_>>())
    }

    /// The parameters and the `where` clause of a free function. All bounds go into the clause, since clippy
    /// objects if a function has those of one parameter in both places. `tests/crates/strict` shows that.
    pub fn function_generics(
        &self,
        lifetimes: &[&Lifetime],
        types: &[&TypeParam],
        bounds: &[TokenStream],
    ) -> [TokenStream; 2] {
        let mut params: Vec<_> = lifetimes.iter().map(ToTokens::to_token_stream).collect();
        let mut bounds = bounds.to_vec();
        for (param, declared) in self.generics.params.iter().zip(&self.params) {
            match param {
                GenericParam::Type(param) => {
                    let name = &param.ident;
                    let mut traits = param.bounds.clone();
                    keep_traits(&mut traits);
                    bounds.extend((!traits.is_empty()).then(|| quote!(#name: #traits)));
                    params.push(quote!(#name));
                }
                _ => params.push(declared.clone()),
            }
        }
        params.extend(types.iter().map(ToTokens::to_token_stream));
        [angled(&params), self.where_clause(&bounds)]
    }

    pub fn arguments(&self, lifetimes: &[&Lifetime], types: &[&TypeParam]) -> TokenStream {
        let lifetimes = lifetimes.iter().map(ToTokens::to_token_stream);
        let types = types.iter().map(|param| param.ident.to_token_stream());
        angled(&lifetimes.chain(self.arguments.iter().cloned()).chain(types).collect::<Vec<_>>())
    }

    /// The `where` clause of an impl: the type's own, followed by `bounds`.
    pub fn where_clause(&self, bounds: &[TokenStream]) -> TokenStream {
        clause(&self.predicates, bounds)
    }

    pub fn predicates(&self) -> impl Iterator<Item = &WherePredicate> {
        self.generics.where_clause.iter().flat_map(|clause| &clause.predicates)
    }

    /// A bound that may be false. Rust rejects a false bound unless it is generic in some way, and an unused
    /// `for<'x>` is enough for that. The `HashSet` wrappers in `tests/suite/collections.rs` depend on it.
    pub fn may_be_false(&self, bound: TokenStream) -> TokenStream {
        let spare = &self.spare;
        quote!(for<#spare> #bound)
    }

    /// `ty: bound`, which is [`may_be_false`](Self::may_be_false) unless `ty` is plainly generic.
    pub fn condition(&self, ty: &dyn ToTokens, bound: &TokenStream) -> TokenStream {
        let ty = ty.to_token_stream();
        let mut params = self.generics.type_params().map(|it| it.ident.unraw().to_string());
        let is_generic = matches!(syn::parse2(ty.clone()), Ok(Type::Reference(it)) if it.lifetime.as_ref() == Some(&self.borrow))
            || !self.imports.has_macro && params.any(|param| uses_param(ty.clone(), &param));
        if is_generic { quote!(#ty: #bound) } else { self.may_be_false(quote!(#ty: #bound)) }
    }
}

fn keep_traits(bounds: &mut Punctuated<TypeParamBound, Token![+]>) {
    let traits = bounds.iter().filter(|bound| !matches!(bound, TypeParamBound::Lifetime(_)));
    *bounds = traits.cloned().collect();
}

fn for_impl(predicate: &WherePredicate) -> Option<TokenStream> {
    match predicate.clone() {
        WherePredicate::Lifetime(_) => None,
        WherePredicate::Type(mut predicate) if predicate.lifetimes.is_none() => {
            keep_traits(&mut predicate.bounds);
            (!predicate.bounds.is_empty()).then(|| quote!(#predicate))
        }
        other => Some(quote!(#other)),
    }
}

pub fn clause(own: &[TokenStream], bounds: &[TokenStream]) -> TokenStream {
    if own.is_empty() && bounds.is_empty() {
        quote!()
    } else {
        quote!(where #(#own,)* #(#bounds,)*)
    }
}

fn is_doc_hidden(attr: &Attribute) -> bool {
    let list = attr.meta.require_list().ok().filter(|list| list.path.is_ident("doc"));
    list.is_some_and(|list| {
        list.tokens
            .clone()
            .into_iter()
            .any(|tree| matches!(tree, TokenTree::Ident(word) if word == "hidden"))
    })
}

pub fn angled(list: &[TokenStream]) -> TokenStream {
    if list.is_empty() { quote!() } else { quote!(<#(#list),*>) }
}

/// An `expect` becomes an `allow`, since a copy need not set off the lint.
fn allow(attr: &Attribute) -> Option<TokenStream> {
    let lints = &attr.meta.require_list().ok()?.tokens;
    (attr.path().is_ident("allow") || attr.path().is_ident("expect"))
        .then(|| quote!(#[allow(#lints)]))
}

/// Two versions of one item: `shown` for rustdoc, and `compiled` for everything else.
///
/// rustdoc checks signatures but no bodies, and lets an associated type be private. So `shown` may
/// have plainer bounds, as long as they follow from the real ones and its associated types are exact.
/// `tests/crates/pages` fails if rustdoc stops working in this way.
pub fn with_doc_version(compiled: TokenStream, shown: TokenStream) -> TokenStream {
    quote!(#[cfg(not(doc))] #compiled #[cfg(doc)] #shown)
}
