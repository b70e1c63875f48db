//! Reads an attribute as a list of keys, and goes on after a mistake.

use proc_macro2::{Span, TokenStream, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Ident, Meta, Token, token};

use super::errors::Errors;
use super::keys::{Place, Vocabulary};

/// Parses what follows a word that the vocabulary has for this place.
pub type Read<'r> = &'r mut dyn FnMut(&'static str, Span, ParseStream) -> Result<()>;

/// Calls `read` for each key of an attribute, and returns whether every key was understood.
pub fn entries(
    attr: &Attribute,
    vocabulary: &Vocabulary,
    place: Place,
    errors: &mut Errors,
    read: Read,
) -> bool {
    match &attr.meta {
        Meta::Path(_) => return true,
        Meta::NameValue(meta) => {
            let name = vocabulary.attribute;
            let message = format!("write `#[{name}(...)]`, with the keys in parentheses");
            errors.at(meta.eq_token.span(), message);
            return false;
        }
        Meta::List(_) => {}
    }
    let mut understood = true;
    let parsed = attr.parse_args_with(|input: ParseStream| {
        while !input.is_empty() {
            let attempt = input.fork();
            match entry(&attempt, vocabulary, place, &mut understood, read) {
                Ok(()) => input.advance_to(&attempt),
                Err(error) => {
                    errors.push(error);
                    rest_of_entry(input)?;
                }
            }
            input.parse::<Option<Token![,]>>()?;
        }
        Ok(())
    });
    if let Err(error) = parsed {
        errors.push(error);
    }
    understood
}

fn entry(
    input: ParseStream,
    vocabulary: &Vocabulary,
    place: Place,
    understood: &mut bool,
    read: Read,
) -> Result<()> {
    let Ok(ident) = input.call(Ident::parse_any) else {
        *understood = false;
        let example = if place == Place::Type { vocabulary.example } else { "skip" };
        return Err(input.error(format!("expected a key, such as `{example}`")));
    };
    let word = ident.unraw().to_string();
    let span = ident.span();
    let Some(word) = vocabulary.find(place, &word) else {
        let (message, meant) = vocabulary.explain(place, &word);
        match meant {
            // Read as the key that was meant, so that its absence causes no second error.
            Some(word) => drop(read(word, span, input)),
            None => *understood = false,
        }
        return Err(Error::new(span, message));
    };
    read(word, span, input)?;
    if input.is_empty() || input.peek(Token![,]) {
        Ok(())
    } else if input.peek(Token![=]) || input.peek(token::Paren) {
        Err(Error::new(span, format!("`{word}` takes no value: write `{word}` alone")))
    } else {
        *understood = false;
        Err(input.error("expected `,` between keys"))
    }
}

/// The tokens up to the comma before the next key. Commas inside a closure's `|a, b|` do not count.
pub fn rest_of_entry(input: ParseStream) -> Result<TokenStream> {
    let at_next_key = || {
        let ahead = input.fork();
        ahead.parse::<Token![,]>().is_ok()
            && ahead.call(Ident::parse_any).is_ok()
            && (ahead.is_empty()
                || ahead.peek(Token![,])
                || ahead.peek(Token![=])
                || ahead.peek(token::Paren))
    };
    let mut rest = Vec::<TokenTree>::new();
    while !input.is_empty() && !at_next_key() {
        let starts_closure = input.peek(Token![=]) && input.peek2(Token![|]);
        rest.push(input.parse()?);
        if starts_closure {
            rest.push(input.parse()?);
            while !input.is_empty() && !input.peek(Token![|]) {
                rest.push(input.parse()?);
            }
        }
    }
    Ok(rest.into_iter().collect())
}
