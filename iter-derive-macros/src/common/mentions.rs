//! Whether some code uses a name, as opposed to a field, a path or a string that is spelled alike.
//!
//! This reads tokens, so that it sees into macro calls. In doubt the answer is yes.

use proc_macro2::{Delimiter, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Ident;
use syn::ext::IdentExt;

fn mark(tree: Option<&TokenTree>) -> Option<char> {
    match tree {
        Some(TokenTree::Punct(punct)) => Some(punct.as_char()),
        _ => None,
    }
}

fn is_word(tree: Option<&TokenTree>, word: &str) -> bool {
    matches!(tree, Some(TokenTree::Ident(ident)) if ident.unraw() == word)
}

/// Whether a type uses the generic parameter `param`, which is a name or a lifetime.
pub fn uses_param(ty: TokenStream, param: &str) -> bool {
    let trees: Vec<_> = ty.into_iter().collect();
    let (name, is_lifetime) = (param.trim_start_matches('\''), param.starts_with('\''));
    trees.iter().enumerate().any(|(index, tree)| {
        let back = |steps| mark(index.checked_sub(steps).map(|index| &trees[index]));
        match tree {
            TokenTree::Group(group) => uses_param(group.stream(), param),
            _ if !is_word(Some(tree), name) => false,
            _ if back(1) == Some('\'') => is_lifetime,
            _ => {
                let is_member = back(1) == Some(':') && back(2) == Some(':');
                !is_lifetime && !is_member && mark(trees.get(index + 1)) != Some('=')
            }
        }
    })
}

/// Whether an expression uses the variable `name` of the scope around it.
pub fn uses_variable(expr: impl ToTokens, name: &Ident) -> bool {
    uses(expr.into_token_stream(), &name.unraw().to_string(), false)
}

/// Where an expression uses the value `self`. A function inside it has its own.
pub fn use_of_self(expr: TokenStream) -> Option<Span> {
    let trees: Vec<_> = expr.into_iter().collect();
    let mut own = trees.iter().enumerate().take_while(|(_, tree)| !is_word(Some(tree), "fn"));
    own.find_map(|(index, tree)| match tree {
        // As in `use path::{self, Other}`.
        TokenTree::Group(_)
            if index > 1
                && trees[index - 2..index].iter().all(|it| mark(Some(it)) == Some(':')) =>
        {
            None
        }
        TokenTree::Group(group) => use_of_self(group.stream()),
        _ => (is_word(Some(tree), "self") && mark(trees.get(index + 1)) != Some(':'))
            .then(|| tree.span()),
    })
}

fn uses(tokens: TokenStream, name: &str, in_macro: bool) -> bool {
    let trees: Vec<_> = tokens.into_iter().collect();
    let find = |from: usize, wanted: &[char]| {
        (from..trees.len()).find(|&at| mark(trees.get(at)).is_some_and(|it| wanted.contains(&it)))
    };
    let slice = |from: usize, to: usize| trees[from..to].iter().cloned().collect::<TokenStream>();
    let mut index = 0;
    while let Some(tree) = trees.get(index) {
        let back = |steps| index.checked_sub(steps).map(|index| &trees[index]);
        let starts_closure = mark(Some(tree)) == Some('|')
            && (index == 0 || mark(back(1)) == Some(',') || is_word(back(1), "move"));
        if starts_closure {
            // A parameter of that name hides ours to the end of the closure.
            if let Some(end) =
                find(index + 1, &['|']).filter(|&end| binds(slice(index + 1, end), name))
            {
                index = find(end, &[',', ';']).unwrap_or(trees.len());
                continue;
            }
        } else if is_word(Some(tree), "let") && (index == 0 || mark(back(1)) == Some(';')) {
            // A `let` hides it from the next statement on.
            if let Some(equals) = find(index, &['=']).filter(|&at| binds(slice(index, at), name)) {
                return uses(
                    slice(equals, find(equals, &[';']).unwrap_or(trees.len())),
                    name,
                    in_macro,
                );
            }
        }
        let is_use = match tree {
            TokenTree::Group(group) => {
                uses(group.stream(), name, in_macro || mark(back(1)) == Some('!'))
            }
            TokenTree::Literal(text) => in_macro && captures(&text.to_string(), name),
            _ if !is_word(Some(tree), name) => false,
            _ => {
                let is_member = match (mark(back(1)), mark(back(2))) {
                    (Some('.'), before) => before != Some('.'),
                    (Some(':'), before) => before == Some(':'),
                    (before, _) => before == Some('\''),
                };
                // A label of a struct's field, or the start of a path.
                !is_member && (in_macro || mark(trees.get(index + 1)) != Some(':'))
            }
        };
        if is_use {
            return true;
        }
        index += 1;
    }
    false
}

/// Whether a pattern, perhaps with a type, binds `name`.
fn binds(pattern: TokenStream, name: &str) -> bool {
    fn search(pattern: TokenStream, name: &str, in_braces: bool) -> bool {
        let trees: Vec<_> = pattern.into_iter().collect();
        let is_colon = |tree: &TokenTree| matches!(tree, TokenTree::Punct(it) if it.as_char() == ':' && it.spacing() == Spacing::Alone);
        trees.iter().enumerate().any(|(index, tree)| match tree {
            TokenTree::Group(group) => {
                search(group.stream(), name, group.delimiter() == Delimiter::Brace)
            }
            _ => {
                let next = trees.get(index + 1);
                let is_label =
                    mark(next) == Some(':') && (in_braces || !next.is_some_and(is_colon));
                is_word(Some(tree), name) && !is_label
            }
        })
    }
    search(pattern, name, false)
}

/// Whether a format string has `{name}`, `{name:?}` or `{:name$}`.
fn captures(text: &str, name: &str) -> bool {
    let inside = text.split('{').skip(1).filter_map(|part| part.split_once('}'));
    let mut words =
        inside.flat_map(|(spec, _)| spec.split(|c: char| !c.is_alphanumeric() && c != '_'));
    words.any(|word| word.trim_start_matches('0') == name)
}
