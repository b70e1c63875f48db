//! Reads `#[iterate(...)]` attributes. Whether they fit the type is the model's business.

pub mod field;
pub mod value;
pub mod view;
pub mod words;

use proc_macro2::{Span, TokenTree};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Ident, Meta, Token, token};

use self::words::Place;
use crate::errors::Errors;

#[derive(Clone, Copy)]
pub struct Key {
    pub word: &'static str,
    pub span: Span,
}

impl Key {
    pub fn duplicate(self) -> Error {
        Error::new(self.span, format!("duplicate `{}`: remove one of them", self.word))
    }
}

pub fn ours(attrs: &[Attribute]) -> impl Iterator<Item = &Attribute> {
    attrs.iter().filter(|attr| attr.path().is_ident("iterate"))
}

/// Calls `read` for each key of an attribute, to parse what follows it. Goes on after a mistake,
/// and returns whether every key was understood.
pub fn entries(
    attr: &Attribute,
    place: Place,
    errors: &mut Errors,
    mut read: impl FnMut(Key, ParseStream) -> Result<()>,
) -> bool {
    match &attr.meta {
        Meta::Path(_) => return true,
        Meta::NameValue(meta) => {
            errors
                .at(meta.eq_token.span(), "write `#[iterate(...)]`, with the keys in parentheses");
            return false;
        }
        Meta::List(_) => {}
    }
    let mut understood = true;
    let parsed = attr.parse_args_with(|input: ParseStream| {
        while !input.is_empty() {
            let attempt = input.fork();
            match entry(&attempt, place, &mut understood, &mut read) {
                Ok(()) => input.advance_to(&attempt),
                Err(error) => {
                    errors.push(error);
                    skip_entry(input)?;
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
    place: Place,
    understood: &mut bool,
    read: &mut impl FnMut(Key, ParseStream) -> Result<()>,
) -> Result<()> {
    let Ok(ident) = input.call(Ident::parse_any) else {
        *understood = false;
        let example = if place == Place::Type { "order = \"reverse\"" } else { "skip" };
        return Err(input.error(format!("expected a key, such as `{example}`")));
    };
    let (word, span) = (ident.unraw().to_string(), ident.span());
    let Some(word) = place.find(&word) else {
        let (message, meant) = place.explain(&word);
        match meant {
            // Read as the key that was meant, so that its absence causes no second error.
            Some(word) => drop(read(Key { word, span }, input)),
            None => *understood = false,
        }
        return Err(Error::new(span, message));
    };
    read(Key { word, span }, input)?;
    if input.is_empty() || input.peek(Token![,]) {
        Ok(())
    } else if input.peek(Token![=]) || input.peek(token::Paren) {
        Err(Error::new(span, format!("`{word}` takes no value: write `{word}` alone")))
    } else {
        *understood = false;
        Err(input.error("expected `,` between keys"))
    }
}

/// Moves to the comma before the next key. Commas inside a closure's `|a, b|` do not count.
fn skip_entry(input: ParseStream) -> Result<()> {
    let at_next_key = || {
        let ahead = input.fork();
        ahead.parse::<Token![,]>().is_ok()
            && ahead.call(Ident::parse_any).is_ok()
            && (ahead.is_empty()
                || ahead.peek(Token![,])
                || ahead.peek(Token![=])
                || ahead.peek(token::Paren))
    };
    while !input.is_empty() && !at_next_key() {
        input.parse::<TokenTree>()?;
    }
    Ok(())
}
