//! Helpers for the user's tokens that only this derive needs.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};

/// Whether a lifetime is written in some code.
pub fn has_lifetime(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|tree| match tree {
        TokenTree::Group(group) => has_lifetime(group.stream()),
        TokenTree::Punct(punct) => punct.as_char() == '\'',
        _ => false,
    })
}

/// Puts a variable in place of the value `self`.
pub fn rename_self(tokens: TokenStream, to: &Ident) -> TokenStream {
    let trees: Vec<_> = tokens.into_iter().collect();
    let renamed =
        trees.iter().enumerate().map(|(index, tree)| match (tree, trees.get(index + 1)) {
            (TokenTree::Group(group), _) => {
                let mut renamed = Group::new(group.delimiter(), rename_self(group.stream(), to));
                renamed.set_span(group.span());
                renamed.into()
            }
            (_, Some(TokenTree::Punct(next))) if next.as_char() == ':' => tree.clone(),
            (TokenTree::Ident(name), _) if name == "self" => {
                let mut to = to.clone();
                to.set_span(to.span().located_at(name.span()));
                to.into()
            }
            _ => tree.clone(),
        });
    renamed.collect()
}
