//! Keeps the grouping of `macro_rules!` fragments.
//!
//! A fragment arrives in an invisible group, which rustc ignores in what a derive writes. Where the
//! grouping matters, it is made visible. `tests/suite/macros.rs` holds the result.

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote_spanned;
use syn::{Expr, Type};

use super::tokens::generated;

/// Where some tokens stand.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// Among types, where an expression is a constant.
    Type,
    /// In `#[...]`, around the list of keys.
    Attribute,
    /// In the list of keys.
    Keys,
    Expression,
}

pub fn regroup(tokens: TokenStream) -> TokenStream {
    if has_fragment(tokens.clone()) { regroup_at(tokens, Position::Type) } else { tokens }
}

fn has_fragment(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => {
            group.delimiter() == Delimiter::None || has_fragment(group.stream())
        }
        _ => false,
    })
}

fn is_punct(tree: Option<&TokenTree>, mark: char) -> bool {
    matches!(tree, Some(TokenTree::Punct(punct)) if punct.as_char() == mark)
}

fn regroup_at(tokens: TokenStream, position: Position) -> TokenStream {
    let trees: Vec<_> = tokens.into_iter().collect();
    let regrouped = trees.iter().enumerate().map(|(index, tree)| {
        let TokenTree::Group(group) = tree else { return tree.clone().into() };
        let before = index.checked_sub(1).map(|index| &trees[index]);
        let after = &trees[index + 1..];
        let is_fragment = group.delimiter() == Delimiter::None;
        let starts_key = position == Position::Keys && (index == 0 || is_punct(before, ','));
        let inside = match position {
            _ if is_punct(before, '#') => Position::Attribute,
            Position::Attribute if !is_fragment => Position::Keys,
            Position::Keys if !(is_fragment && starts_key) => Position::Expression,
            _ => position,
        };
        let content = regroup_at(group.stream(), inside);
        if is_fragment && matches!(inside, Position::Type | Position::Expression) {
            if let Some(visible) = make_visible(&content, group, inside, after) {
                return visible;
            }
        }
        let mut regrouped = Group::new(group.delimiter(), content);
        regrouped.set_span(group.span());
        TokenStream::from(TokenTree::from(regrouped))
    });
    regrouped.collect()
}

fn make_visible(
    content: &TokenStream,
    group: &Group,
    position: Position,
    after: &[TokenTree],
) -> Option<TokenStream> {
    let span = generated(group.span());
    let expr = syn::parse2::<Expr>(content.clone()).ok();
    let ty = syn::parse2::<Type>(content.clone()).ok();
    let starts_path = is_punct(after.first(), ':') && is_punct(after.get(1), ':');
    let is_receiver = is_punct(after.first(), '.') && !is_punct(after.get(1), '.');
    let needs_grouping = match (&expr, &ty) {
        (Some(Expr::Path(_) | Expr::Let(_)), _) => false,
        (_, Some(_)) if starts_path => return Some(quote_spanned!(span=> <#content>)),
        (None, Some(Type::TraitObject(object))) if object.bounds.len() > 1 => {
            return Some(quote_spanned!(span=> (#content)));
        }
        (None, _) => false,
        _ if content.clone().into_iter().nth(1).is_none() => false,
        // A negative number may stand in a range pattern, which takes no parentheses.
        (Some(Expr::Unary(unary)), _) if matches!(*unary.expr, Expr::Lit(_)) => is_receiver,
        (Some(expr), _) if position == Position::Type => {
            let is_bound = matches!(expr, Expr::Call(call) if names_closure_trait(&call.func));
            matches!(expr, Expr::Binary(_)) || ty.is_none() && !is_bound
        }
        _ => true,
    };
    needs_grouping.then(|| quote_spanned!(span=> (#content)))
}

/// A bound such as `Fn(u8)` reads as a call.
fn names_closure_trait(expr: &Expr) -> bool {
    const NAMES: &[&str] = &["Fn", "FnMut", "FnOnce", "AsyncFn", "AsyncFnMut", "AsyncFnOnce"];
    let Expr::Path(path) = expr else { return false };
    path.path.segments.last().is_some_and(|last| NAMES.iter().any(|name| last.ident == name))
}
