//! `without` and `where`, by which the user shapes the impls of an iterator.

use syn::parse::{Parse, ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Error, Path, Token, WherePredicate};

use super::errors::list;
use super::keys::{Word, duplicate};
use super::traits::Trait;
use super::values::parenthesized;

/// The traits in `without(...)`. It takes those beyond `Iterator`, and the `others`.
pub fn without(key: Word, input: ParseStream, others: &[Trait]) -> Result<Vec<Trait>> {
    let optional = [&Trait::BEYOND_ITERATOR, others].concat();
    let mut traits = Vec::new();
    for path in parenthesized(key, input, optional[0].name(), Path::parse_mod_style)? {
        let is_named =
            |it: &&Trait| path.segments.last().is_some_and(|last| last.ident == it.name());
        match optional.iter().find(is_named) {
            Some(named) if traits.contains(named) => {
                return Err(duplicate(named.name(), path.span()));
            }
            Some(named) => traits.push(*named),
            None => {
                let names = list(optional.into_iter().map(Trait::name), "or");
                return Err(Error::new_spanned(path, format!("`without` can leave out {names}")));
            }
        }
    }
    Ok(traits)
}

/// The bounds in `where(...)`.
pub fn predicates(key: Word, input: ParseStream) -> Result<Vec<WherePredicate>> {
    if input.peek(Token![=]) {
        let message = "`where` takes a list of bounds, as in `where(T: Ord)`; to leave items out, write `filter = ...`";
        return Err(Error::new(key.span, message));
    }
    parenthesized(key, input, "T: Ord", WherePredicate::parse)
}
