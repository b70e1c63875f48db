//! `without` and `where`, by which the user shapes the impls of an iterator.

use syn::parse::{Parse, ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Error, Path, Token, WherePredicate};

use super::errors::list;
use super::keys::{Word, duplicate};
use super::values::parenthesized;

/// The traits in `without(...)`, each of which must be one of the `optional` ones.
pub fn without(
    key: Word,
    input: ParseStream,
    optional: &[&'static str],
) -> Result<Vec<&'static str>> {
    let mut names = Vec::new();
    for path in parenthesized(key, input, optional[0], Path::parse_mod_style)? {
        let is_named = |name: &&&str| path.segments.last().is_some_and(|last| last.ident == name);
        match optional.iter().find(is_named) {
            Some(name) if names.contains(name) => return Err(duplicate(name, path.span())),
            Some(name) => names.push(name),
            None => {
                let message = format!("`without` can leave out {}", list(optional, "or"));
                return Err(Error::new_spanned(path, message));
            }
        }
    }
    Ok(names)
}

/// The bounds in `where(...)`.
pub fn predicates(key: Word, input: ParseStream) -> Result<Vec<WherePredicate>> {
    if input.peek(Token![=]) {
        let message = "`where` takes a list of bounds, as in `where(T: Ord)`; to leave items out, write `filter = ...`";
        return Err(Error::new(key.span, message));
    }
    parenthesized(key, input, "T: Ord", WherePredicate::parse)
}
