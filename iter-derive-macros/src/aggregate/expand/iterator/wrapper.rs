//! The struct around an iterator, sequential or parallel.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Lifetime, Type, TypeParam, WherePredicate};

use crate::aggregate::attr::{Mode, View, lifetimes_of, params_of};
use crate::aggregate::expand::source::Source;
use crate::aggregate::model::Model;
use crate::aggregate::types::{has_bounds, with_lifetime};
use crate::common::context::{Context, clause};
use crate::common::mentions::uses_param;
use crate::common::tokens::{are_alike, words};
use crate::common::traits::Trait;

pub struct Wrapper<'m> {
    pub model: &'m Model,
    pub view: &'m View,
    pub mode: Mode,
    pub name: Ident,
    /// The parameters that it has before those of the user's type, and after them.
    pub lifetimes: Vec<&'m Lifetime>,
    pub types: Vec<&'m TypeParam>,
    /// The fields beside `inner`, in which it keeps the arguments of a filter.
    pub args: Vec<(Ident, Source)>,
    /// Whether the inner iterator is sure to use all parameters, so that no marker has to.
    uses_params: bool,
}

impl<'m> Wrapper<'m> {
    pub fn new(
        model: &'m Model,
        view: &'m View,
        mode: Mode,
        name: Ident,
        source: &Source,
        args: Vec<(Ident, Source)>,
    ) -> Self {
        let cx = &model.cx;
        let lifetimes = model.lifetimes(view, mode);
        let types = params_of(&view.args);
        // An alias of the user's may drop a lifetime, and a macro may drop anything.
        let is_plain = cx.generics.lifetimes().next().is_none() && !cx.imports.has_macro;
        let is_borrowed = |(_, arg): &(Ident, Source)| match syn::parse2(arg.ty.clone()) {
            Ok(Type::Reference(reference)) => reference.lifetime.as_ref() == Some(&cx.borrow),
            _ => false,
        };
        let uses_lifetime =
            mode != Mode::Owned || lifetimes.is_empty() || args.iter().any(is_borrowed);
        let held = args.iter().map(|(_, arg)| &arg.ty).chain([&source.ty]).cloned().collect();
        let mut wrapper =
            Self { model, view, mode, name, lifetimes, types, args, uses_params: false };
        wrapper.uses_params = uses_lifetime
            && !view.has_generic_args()
            && (cx.generics.params.is_empty() || is_plain && wrapper.is_used_up_by(&held));
        wrapper
    }

    /// The parameters of an impl for the struct, followed by `more`.
    pub fn params<'p>(&self, more: impl IntoIterator<Item = &'p Ident>) -> TokenStream {
        let mut types: Vec<&dyn ToTokens> = self.types.iter().map(|it| it as _).collect();
        types.extend(more.into_iter().map(|it| it as &dyn ToTokens));
        self.model.cx.params(&self.lifetimes, &types)
    }

    pub fn arguments(&self) -> TokenStream {
        self.model.cx.arguments(&self.lifetimes, &self.types)
    }

    /// Whether `ty` mentions all parameters, as the right side of an alias must.
    pub fn is_used_up_by(&self, ty: &TokenStream) -> bool {
        let params = words(self.arguments());
        params.iter().all(|param| uses_param(ty.clone(), param))
    }

    /// The bound under which the struct exists: `source` implements `into`.
    pub fn condition(&self, source: &TokenStream, into: &TokenStream) -> TokenStream {
        let cx = &self.model.cx;
        let opaque = self.model.cx.name("Opaque");
        let bound = quote!(#opaque<#source>: #into);
        if self.mode == Mode::Owned { cx.may_be_false(bound) } else { bound }
    }

    /// The same for an impl: the parameter that stands for `source`, and its bounds.
    pub fn stand_in(&self, source: &TokenStream, into: &TokenStream) -> (Ident, [TokenStream; 2]) {
        let param = self.model.cx.param("Source");
        let is = self.model.cx.name("Is");
        let bounds = [quote!(#source: #is<This = #param>), quote!(#param: #into)];
        (param, bounds)
    }

    /// The struct with its parameters.
    pub fn ty(&self) -> TokenStream {
        let name = &self.name;
        let arguments = self.arguments();
        quote!(#name #arguments)
    }

    /// The bound under which [`hidden_item`](Self::hidden_item) can be named.
    pub fn has_item(&self) -> TokenStream {
        let cx = &self.model.cx;
        let ty = self.ty();
        let has_item = cx.name("HasItem");
        if self.lifetimes.is_empty() {
            cx.condition(&ty, &has_item)
        } else {
            quote!(#ty: #has_item)
        }
    }

    /// The item by way of `HasItem`.
    pub fn hidden_item(&self) -> TokenStream {
        let ty = self.ty();
        let has_item = self.model.cx.name("HasItem");
        quote!(<#ty as #has_item>::Item)
    }

    /// The field that uses the parameters which the inner iterator may not mention.
    fn marker(&self) -> Option<TokenStream> {
        let cx = &self.model.cx;
        if self.uses_params {
            return None;
        }
        let mode = if self.mode == Mode::Owned { Mode::Owned } else { Mode::Shared };
        let mut ty = mode.of(cx, &cx.owner);
        if self.lifetimes != mode.lifetime(cx) || self.view.has_generic_args() {
            let args = self.view.args.iter().map(|arg| with_lifetime(&arg.ty, &cx.borrow));
            // These may stand in bounds alone.
            let named = lifetimes_of(&self.view.args);
            let types = self.types.iter().map(|it| &it.ident);
            ty = quote!((#ty #(, #args)* #(, &#named ())* #(, *const #types)*));
        }
        Some(quote!(marker: ::core::marker::PhantomData<fn() -> #ty>,))
    }

    /// The struct as a value, with the arguments that its method was given.
    pub fn construct(&self, inner: &TokenStream) -> TokenStream {
        self.construct_with(inner, self.args.iter().map(|(_, arg)| arg.expr.clone()).collect())
    }

    pub fn construct_with(&self, inner: &TokenStream, args: Vec<TokenStream>) -> TokenStream {
        let cx = &self.model.cx;
        let name = &self.name;
        let marker = (!self.uses_params).then(|| cx.name("PhantomData")).into_iter();
        // While rustc infers the parameters, a bound of the user's on a reference can overflow the trait
        // solver. So they are written out. `tests/crates/strict` has such a type.
        let arguments = (has_bounds(&cx.generics) && !cx.generics.params.is_empty())
            .then(|| self.arguments())
            .into_iter();
        let args = self.args.iter().zip(args).map(|((field, _), value)| {
            if are_alike(field, &value) { value } else { quote!(#field: #value) }
        });
        quote!(#name #(::#arguments)* { inner: #inner #(, #args)* #(, marker: #marker)* })
    }

    /// The declaration of the struct.
    pub fn declare(
        &self,
        doc: &TokenStream,
        inner: TokenStream,
        bounds: &[TokenStream],
    ) -> TokenStream {
        let cx = &self.model.cx;
        let name = &self.name;
        let marker = self.marker();
        let vis = self.model.visibility(self.view);
        let Context { allows, hidden, imports, .. } = &**cx;
        let params = cx.declared_params(&self.lifetimes, &self.types);
        let where_clause = imports.qualify(self.declared_where_clause(bounds));
        let fields = self.args.iter().map(|(field, _)| field);
        let inner = imports.qualify(inner);
        let types = self.args.iter().map(|(_, arg)| imports.qualify(arg.ty.clone()));
        quote! {
            #doc
            #hidden
            #[must_use = "iterators are lazy and do nothing unless consumed"]
            #allows
            #vis struct #name #params #where_clause {
                inner: #inner,
                #(#fields: #types,)*
                #marker
            }
        }
    }

    /// The type's own `where` clause, then the view's, then `bounds`.
    fn declared_where_clause(&self, bounds: &[TokenStream]) -> TokenStream {
        let cx = &self.model.cx;
        let predicates: Vec<_> = cx.predicates().map(ToTokens::to_token_stream).collect();
        let own = &predicates[..predicates.len() - cx.added.len()];
        let further = cx.added.iter().chain(bounds).map(|bound| self.sparing_defaults(bound));
        clause(own, &further.collect::<Vec<_>>())
    }

    /// The same bound, in a form that the defaults of the type's parameters need not meet.
    fn sparing_defaults(&self, bound: &TokenStream) -> TokenStream {
        let cx = &self.model.cx;
        let has_defaults = cx.generics.type_params().any(|param| param.default.is_some())
            || cx.generics.const_params().any(|param| param.default.is_some());
        match has_defaults.then(|| syn::parse2(bound.clone())) {
            Some(Ok(WherePredicate::Type(mut predicate))) => {
                let if_used = cx.imports.path("IfUsed");
                let ty = &predicate.bounded_ty;
                predicate.bounded_ty = Type::Verbatim(quote!(#if_used<#ty>));
                quote!(#predicate)
            }
            _ => bound.clone(),
        }
    }

    pub fn debug(&self, bounds: &[TokenStream]) -> Option<TokenStream> {
        let cx = &self.model.cx;
        let ty = self.ty();
        let label = self.name.to_string();
        let fmt = cx.name("fmt");
        let f = cx.variable("f");
        let params = self.params([]);
        let where_clause = cx.where_clause(bounds);
        (!self.view.without.contains(&Trait::Debug)).then(|| {
            quote! {
                impl #params #fmt::Debug for #ty #where_clause {
                    fn fmt(&self, #f: &mut #fmt::Formatter<'_>) -> #fmt::Result {
                        #fmt::DebugStruct::finish_non_exhaustive(&mut #f.debug_struct(#label))
                    }
                }
            }
        })
    }

    /// For `transparent`: the name as an alias of the field's own iterator.
    pub fn alias(&self, doc: &TokenStream, inner: TokenStream) -> TokenStream {
        let cx = &self.model.cx;
        let name = &self.name;
        let mut inner = cx.imports.qualify(inner);
        if !self.is_used_up_by(&inner) {
            let mentioning = cx.imports.path("Mentioning");
            let owner = &cx.owner;
            inner = quote!(#mentioning<#inner, #owner>);
        }
        let header = cx.alias_header(name, &cx.declared_params(&self.lifetimes, &self.types));
        let vis = self.model.visibility(self.view);
        let hidden = &cx.hidden;
        quote! {
            #doc
            #hidden
            #vis #header = #inner;
        }
    }
}
