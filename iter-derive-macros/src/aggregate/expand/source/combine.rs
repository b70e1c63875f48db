//! Joins the sources of several fields, or of several variants, into one.

use std::collections::HashMap;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::Source;
use crate::common::context::Context;
use crate::common::tokens::Fingerprint;

/// A concatenation keeps all its iterators in an array, so a long one would be slow to move.
const LONGEST_CONCAT: usize = 64;

/// Joins sources two at a time. The nesting is balanced, to stay under the recursion limit.
pub fn in_pairs<T>(mut sources: Vec<T>, join: &dyn Fn(T, T) -> T) -> Option<T> {
    if sources.len() < 2 {
        return sources.pop();
    }
    let second = sources.split_off(sources.len().div_ceil(2));
    Some(join(in_pairs(sources, join)?, in_pairs(second, join)?))
}

/// The sources in a row.
pub fn chain(cx: &Context, sources: Vec<Source>) -> Option<Source> {
    in_pairs(sources, &|first, second| Source::new(cx, "Chain", [first, second]))
}

/// As [`chain`] for sources of items, with neighbours of one type joined in a faster way.
pub fn concat(cx: &Context, mut sources: Vec<Source>) -> Option<Source> {
    if sources.len() < 2 {
        return sources.pop();
    }
    let keyed: Vec<_> =
        sources.into_iter().map(|source| (Fingerprint::of(&source.ty), source)).collect();
    let runs = keyed.chunk_by(|a, b| a.0 == b.0).flat_map(|run| run.chunks(LONGEST_CONCAT));
    // Each with whether it has parts of its own.
    let joined = runs.map(|run| match run {
        [(_, first), rest @ ..] if !rest.is_empty() => {
            let name = cx.name("Concat");
            let Source { ty, expr } = first;
            let count = Literal::usize_unsuffixed(rest.len());
            let rest = rest.iter().map(|(_, source)| &source.expr);
            let ty = quote!(#name<#ty, #count>);
            let expr = quote!(#name(#expr, [#(#rest),*]));
            (Source { ty, expr }, true)
        }
        _ => (run[0].1.clone(), false),
    });
    let side = |(source, has_parts): (Source, bool)| {
        if has_parts { source.within(cx, "Composite") } else { source }
    };
    let join = |first, second| (Source::new(cx, "Chain", [side(first), side(second)]), true);
    in_pairs(joined.collect(), &join).map(|(source, _)| source)
}

/// One type for the sources of all variants, and each variant's value of it. Variants of one type
/// share a place in it. Returns `None` if no variant has a source.
pub fn one_of(
    cx: &Context,
    sources: Vec<Option<Source>>,
) -> Option<(TokenStream, Vec<TokenStream>)> {
    if let [only] = &sources[..] {
        return only.clone().map(|source| (source.ty, vec![source.expr]));
    }
    let mut types = Vec::new();
    let mut places = HashMap::new();
    let placed: Vec<_> = sources
        .into_iter()
        .map(|source| {
            let Source { ty, expr } = source?;
            let place = *places.entry(Fingerprint::of(&ty)).or_insert(types.len());
            if place == types.len() {
                types.push(ty);
            }
            Some((place, expr))
        })
        .collect();

    let ty = either_type(cx, &types)?;
    let has_gaps = placed.iter().any(Option::is_none);
    let values = placed
        .into_iter()
        .map(|placed| placed.map(|(place, expr)| either_value(cx, place, types.len(), expr)));
    if !has_gaps {
        return Some((ty, values.flatten().collect()));
    }
    let [optional, some, none] = cx.names(["Optional", "Some", "None"]);
    let values = values.map(|value| match value {
        Some(expr) => quote!(#optional(#some(#expr))),
        None => quote!(#optional(#none)),
    });
    Some((quote!(#optional<#ty>), values.collect()))
}

fn either_type(cx: &Context, types: &[TokenStream]) -> Option<TokenStream> {
    if types.len() < 2 {
        return types.first().cloned();
    }
    let (left, right) = types.split_at(types.len() / 2);
    let either = cx.name("Either");
    let left = either_type(cx, left);
    let right = either_type(cx, right);
    Some(quote!(#either<#left, #right>))
}

fn either_value(cx: &Context, place: usize, count: usize, expr: TokenStream) -> TokenStream {
    if count < 2 {
        return expr;
    }
    let either = cx.name("Either");
    let half = count / 2;
    let (side, inner) = match place.checked_sub(half) {
        None => (quote!(Left), either_value(cx, place, half, expr)),
        Some(place) => (quote!(Right), either_value(cx, place, count - half, expr)),
    };
    quote!(#either::#side(#inner))
}
