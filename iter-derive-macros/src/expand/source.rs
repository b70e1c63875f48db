//! A source from iter-derive, as a type and as an expression, and the ways to combine sources.

use std::collections::HashMap;

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::{Ident, Lifetime};

use super::context::Context;
use crate::attr::value::Mode;
use crate::names;
use crate::tokens::words;

#[derive(Clone)]
pub struct Source {
    pub ty: TokenStream,
    pub expr: TokenStream,
}

/// A concatenation keeps all its iterators in an array, so a long one would be slow to move.
const LONGEST_CONCAT: usize = 64;

impl Source {
    /// A unit struct, whose name is its type and its value.
    pub fn unit(path: TokenStream) -> Self {
        Self { ty: path.clone(), expr: path }
    }
}

impl Context<'_> {
    pub fn path(&self, name: &str) -> TokenStream {
        let (private, name) = (&self.private, Ident::new(name, Span::call_site()));
        quote!(#private::#name)
    }

    pub fn unit(&self, name: &str) -> Source {
        Source::unit(self.path(name))
    }

    /// The tuple struct `name`, which has one type parameter for each field.
    pub fn wrap<const N: usize>(&self, name: &str, fields: [Source; N]) -> Source {
        let path = self.path(name);
        let (types, exprs): (Vec<_>, Vec<_>) =
            fields.into_iter().map(|field| (field.ty, field.expr)).unzip();
        Source { ty: quote!(#path<#(#types),*>), expr: quote!(#path(#(#exprs),*)) }
    }

    /// Gives a nested source a name, since every impl of the iterator `name` repeats it.
    pub fn abbreviate(
        &self,
        source: Source,
        name: &Ident,
        lifetime: &[&Lifetime],
    ) -> (Source, Option<TokenStream>) {
        let (Source { ty, expr }, arguments) = (&source, self.arguments(lifetime));
        let is_nested = words(ty).iter().filter(|word| *word == "__private").nth(1).is_some();
        if !is_nested || !self.can_alias(ty, lifetime) {
            return (source, None);
        }
        let (alias, params, where_clause) =
            (names::hidden(name, "Source"), self.params(lifetime, &[]), self.where_clause(&[]));
        let definition = quote!(type #alias #params #where_clause = #ty;);
        (Source { ty: quote!(#alias #arguments), expr: expr.clone() }, Some(definition))
    }

    /// The source in a form that a `where` clause can make conditional, and the left side of that
    /// bound.
    pub fn conditional(&self, source: Source, mode: Mode) -> (Source, TokenStream) {
        let Source { ty, expr } = &source;
        if mode != Mode::Owned || self.mentions_params(ty) && !self.has_resolvable_type {
            return (source.clone(), ty.clone());
        }
        let (unsure, spare) = (self.path("Unsure"), &self.spare);
        let wrapped =
            Source { ty: quote!(#unsure<'static, #ty>), expr: quote!(#unsure::new(#expr)) };
        (wrapped, quote!(for<#spare> #unsure<#spare, #ty>))
    }

    /// Whether `ty` uses all parameters and `lifetime`, as the right side of an alias must.
    pub fn can_alias(&self, ty: &TokenStream, lifetime: &[&Lifetime]) -> bool {
        let used = words(ty);
        words(self.arguments(lifetime)).iter().all(|param| used.contains(param))
    }

    fn mentions_params(&self, ty: &TokenStream) -> bool {
        let params = words(self.arguments(&[]));
        !params.is_empty() && words(ty).iter().any(|word| params.contains(word))
    }

    /// The sources in a row. The nesting is balanced, to stay under the recursion limit.
    pub fn chain(&self, mut sources: Vec<Source>) -> Option<Source> {
        if sources.len() < 2 {
            return sources.pop();
        }
        let second = sources.split_off(sources.len().div_ceil(2));
        Some(self.wrap("Chain", [self.chain(sources)?, self.chain(second)?]))
    }

    /// As [`chain`](Self::chain), with neighbours of one type joined in a faster way.
    pub fn concat(&self, sources: Vec<Source>) -> Option<Source> {
        if sources.len() < 2 {
            return self.chain(sources);
        }
        let keyed: Vec<_> =
            sources.into_iter().map(|source| (source.ty.to_string(), source)).collect();
        let runs = keyed.chunk_by(|a, b| a.0 == b.0).flat_map(|run| run.chunks(LONGEST_CONCAT));
        let joined = runs.map(|run| match run {
            [(_, first), rest @ ..] if !rest.is_empty() => {
                let (path, Source { ty, expr }) = (self.path("Concat"), first);
                let count = Literal::usize_unsuffixed(rest.len());
                let rest = rest.iter().map(|(_, source)| &source.expr);
                Source { ty: quote!(#path<#ty, #count>), expr: quote!(#path(#expr, [#(#rest),*])) }
            }
            _ => run[0].1.clone(),
        });
        self.chain(joined.collect())
    }

    /// One type for the sources of all variants, and each variant's value of it. Variants of one
    /// type share a place in it. Returns `None` if no variant has a source.
    pub fn select(&self, sources: Vec<Option<Source>>) -> Option<(TokenStream, Vec<TokenStream>)> {
        if let [only] = &sources[..] {
            return only.clone().map(|source| (source.ty, vec![source.expr]));
        }
        let mut types = Vec::new();
        let mut places = HashMap::new();
        let placed: Vec<_> = sources
            .into_iter()
            .map(|source| {
                let Source { ty, expr } = source?;
                let place = *places.entry(ty.to_string()).or_insert(types.len());
                if place == types.len() {
                    types.push(ty);
                }
                Some((place, expr))
            })
            .collect();

        let ty = self.either_type(&types)?;
        let has_gaps = placed.iter().any(Option::is_none);
        let optional = self.path("Optional");
        let exprs = placed.into_iter().map(|placed| {
            match placed.map(|(place, expr)| self.either_value(place, types.len(), expr)) {
                Some(expr) if has_gaps => quote!(#optional(::core::option::Option::Some(#expr))),
                Some(expr) => expr,
                None => quote!(#optional(::core::option::Option::None)),
            }
        });
        Some((if has_gaps { quote!(#optional<#ty>) } else { ty }, exprs.collect()))
    }

    fn either_type(&self, types: &[TokenStream]) -> Option<TokenStream> {
        if types.len() < 2 {
            return types.first().cloned();
        }
        let (left, right) = types.split_at(types.len() / 2);
        let (either, left, right) =
            (self.path("Either"), self.either_type(left), self.either_type(right));
        Some(quote!(#either<#left, #right>))
    }

    fn either_value(&self, place: usize, count: usize, expr: TokenStream) -> TokenStream {
        let (either, half) = (self.path("Either"), count / 2);
        if count < 2 {
            expr
        } else if place < half {
            let inner = self.either_value(place, half, expr);
            quote!(#either::Left(#inner))
        } else {
            let inner = self.either_value(place - half, count - half, expr);
            quote!(#either::Right(#inner))
        }
    }
}
