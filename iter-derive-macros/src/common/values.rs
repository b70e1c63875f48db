//! The forms that a key's value takes: `key = value` and `key(a, b)`.

use proc_macro2::Group;
use syn::parse::{ParseStream, Parser, Result};
use syn::punctuated::Punctuated;
use syn::{Error, LitStr, Path, Token, token};

use super::gather::Gather;
use super::keys::Word;

pub fn equals(key: Word, input: ParseStream, example: &str) -> Result<()> {
    // An empty `$vis` is a value, though `peek` looks through it.
    let is_missing = || !input.peek(token::Group) && (input.is_empty() || input.peek(Token![,]));
    if input.parse::<Token![=]>().is_ok() && !is_missing() {
        return Ok(());
    }
    Err(Error::new(key.span, format!("`{0}` needs a value: write `{0} = {example}`", key.text)))
}

/// Parses `= value`, with or without quotes around the value.
pub fn assigned<T>(
    key: Word,
    input: ParseStream,
    example: &str,
    parser: fn(ParseStream) -> Result<T>,
) -> Result<T> {
    equals(key, input, example)?;
    let message = || format!("this is no value for `{0}`: write `{0} = {example}`", key.text);
    let span = input.span();
    let value = match input.parse::<Option<LitStr>>()? {
        Some(text) => text.parse_with(parser).ok(),
        None => parser(input).ok().filter(|_| input.is_empty() || input.peek(Token![,])),
    };
    value.ok_or_else(|| Error::new(span, message()))
}

/// Parses `(a, b, ...)`.
pub fn parenthesized<T>(
    key: Word,
    input: ParseStream,
    example: &str,
    element: fn(ParseStream) -> Result<T>,
) -> Result<Vec<T>> {
    let span = input.fork().parse::<Group>().map_or(key.span, |group| group.span());
    match list_or_none(key, input, example, element)? {
        list if list.is_empty() => {
            Err(Error::new(span, format!("empty list: write `{}({example})`", key.text)))
        }
        list => Ok(list),
    }
}

/// The same, or `()`.
pub fn list_or_none<T>(
    key: Word,
    input: ParseStream,
    example: &str,
    element: fn(ParseStream) -> Result<T>,
) -> Result<Vec<T>> {
    let hint = format!("write `{}({example})`", key.text);
    if !input.peek(token::Paren) {
        return Err(Error::new(key.span, format!("`{}` takes a list: {hint}", key.text)));
    }
    let group: Group = input.parse()?;
    let list =
        |input: ParseStream| Punctuated::<T, Token![,]>::parse_terminated_with(input, element);
    match list.parse2(group.stream()) {
        Ok(list) => Ok(list.into_iter().gather()),
        // An error at the end of the list has no token of its own.
        Err(error) if error.to_string().starts_with("unexpected end") => {
            Err(Error::new(group.span(), format!("incomplete list: {hint}")))
        }
        Err(error) => Err(Error::new(error.span(), format!("{error}: {hint}"))),
    }
}

pub fn crate_path(key: Word, input: ParseStream) -> Result<Path> {
    assigned(key, input, "path::to::iter_derive", Path::parse_mod_style)
}
