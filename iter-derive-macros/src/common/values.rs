//! The forms that a key's value takes: `key = value` and `key(a, b)`.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser, Result};
use syn::{Error, Expr, LitStr, Path, Token, token};

use super::entries::rest_of_entry;
use super::keys::Word;
use super::limits;

pub fn equals(key: Word, input: ParseStream, example: &str) -> Result<()> {
    // An empty `$vis` is a value, though `peek` looks through it.
    let is_missing = || !input.peek(token::Group) && (input.is_empty() || input.peek(Token![,]));
    if input.parse::<Token![=]>().is_ok() && !is_missing() {
        return Ok(());
    }
    Err(Error::new(key.span, format!("`{0}` needs a value: write `{0} = {example}`", key.text)))
}

/// An expression, which may be half typed, as in `|book| book.`. With a name in the gap an editor can
/// complete it, and rustc reports that there is no such field.
pub fn expression(input: ParseStream) -> Result<Expr> {
    match input.fork().parse::<Expr>() {
        Ok(_) => input.parse(),
        Err(error) => syn::parse2(with_names_after_dots(rest_of_entry(input)?)).map_err(|_| error),
    }
}

fn with_names_after_dots(tokens: TokenStream) -> TokenStream {
    let is_dot = |tree: Option<&TokenTree>| matches!(tree, Some(TokenTree::Punct(it)) if it.as_char() == '.');
    let mut filled = Vec::new();
    let mut trees = tokens.into_iter().peekable();
    while let Some(mut tree) = trees.next() {
        if let TokenTree::Group(group) = &mut tree {
            let span = group.span();
            *group = Group::new(group.delimiter(), with_names_after_dots(group.stream()));
            group.set_span(span);
        }
        let is_range = is_dot(filled.last()) || is_dot(trees.peek());
        let has_name = matches!(trees.peek(), Some(TokenTree::Ident(_) | TokenTree::Literal(_)));
        let lacks_name = is_dot(Some(&tree)) && !is_range && !has_name;
        let span = tree.span();
        filled.push(tree);
        filled.extend(lacks_name.then(|| Ident::new("name_is_missing", span).into()));
    }
    filled.into_iter().collect()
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
        Some(text) => {
            limits::check_quoted(&text)?;
            text.parse_with(parser).ok()
        }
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
    let mut list = Vec::new();
    match each_listed(&group, &mut |input| element(input).map(|it| list.push(it))) {
        Ok(()) => Ok(list),
        // An error at the end of the list has no token of its own.
        Err(error) if error.to_string().starts_with("unexpected end") => {
            Err(Error::new(group.span(), format!("incomplete list: {hint}")))
        }
        Err(error) => Err(Error::new(error.span(), format!("{error}: {hint}"))),
    }
}

/// It takes a `dyn` closure, since syn's generic parser would be compiled once more for each closure type.
fn each_listed(group: &Group, read: &mut dyn FnMut(ParseStream) -> Result<()>) -> Result<()> {
    let all = |outer: ParseStream| {
        // Read in this way, an error at the end of the list points at its closing parenthesis.
        let input;
        syn::parenthesized!(input in outer);
        while !input.is_empty() {
            read(&input)?;
            if !input.is_empty() {
                input.parse::<Token![,]>()?;
            }
        }
        Ok(())
    };
    all.parse2(group.to_token_stream())
}

pub fn crate_path(key: Word, input: ParseStream) -> Result<Path> {
    assigned(key, input, "path::to::iter_derive", Path::parse_mod_style)
}
