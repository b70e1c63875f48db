//! The values that keys take.

use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Result};
use syn::{Error, Expr, Ident, Lit, Member, Token, Type, Visibility};

use super::mode::Mode;
use crate::common::keys::{Word, duplicate};
use crate::common::values::{assigned, equals, parenthesized};

pub fn name(key: Word, input: ParseStream) -> Result<Ident> {
    let name = assigned(key, input, "\"newest\"", Ident::parse_any)?.unraw();
    let word = name.to_string();
    let is_reserved = matches!(&*word, "self" | "Self" | "super" | "crate");
    if is_reserved || !word.contains(char::is_alphanumeric) {
        let message = format!("`{word}` cannot name a method: pick another name");
        return Err(Error::new(name.span(), message));
    }
    Ok(name)
}

pub fn type_name(key: Word, input: ParseStream) -> Result<Ident> {
    assigned(key, input, "Titles", Ident::parse)
}

pub fn visibility(key: Word, input: ParseStream) -> Result<Visibility> {
    assigned(key, input, "\"pub(crate)\"", Visibility::parse)
}

/// A string, or a macro that makes one.
pub fn text(key: Word, input: ParseStream) -> Result<Expr> {
    equals(key, input, "\"Returns ...\"")?;
    let mut expr = input.parse()?;
    while let Expr::Group(group) = expr {
        expr = *group.expr;
    }
    match expr {
        Expr::Lit(syn::ExprLit { lit: Lit::Str(_), .. }) | Expr::Macro(_) => Ok(expr),
        other => Err(Error::new_spanned(other, format!("`{}` takes text in quotes", key.text))),
    }
}

pub fn fields(key: Word, input: ParseStream) -> Result<Vec<Member>> {
    parenthesized(key, input, "first, second", |input| {
        let span = input.span();
        let member = input.parse().ok().filter(|_| input.is_empty() || input.peek(Token![,]));
        member.ok_or_else(|| {
            Error::new(span, "this list takes plain fields of the type, and no path or call")
        })
    })
}

pub fn id(key: Word, input: ParseStream) -> Result<Type> {
    assigned(key, input, "NodeId", Type::parse)
}

pub fn yields(key: Word, input: ParseStream) -> Result<Type> {
    assigned(key, input, "String", Type::parse)
}

pub fn modes(key: Word, input: ParseStream) -> Result<Vec<(Mode, Span)>> {
    let modes = parenthesized(key, input, "ref, mut, owned", |input| {
        let ident = input.call(Ident::parse_any)?;
        let mode = Mode::ALL.into_iter().find(|mode| ident == mode.keyword());
        mode.map(|mode| (mode, ident.span()))
            .ok_or_else(|| Error::new(ident.span(), format!("unknown mode `{ident}`")))
    })?;
    for (index, &(mode, span)) in modes.iter().enumerate() {
        if modes[..index].iter().any(|(earlier, _)| *earlier == mode) {
            return Err(duplicate(mode.keyword(), span));
        }
    }
    Ok(modes)
}
