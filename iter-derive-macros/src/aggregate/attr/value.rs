//! The values that keys take.

use proc_macro2::{Span, TokenStream};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Result};
use syn::{Error, Expr, ExprClosure, ExprPath, Ident, Lit, Member, Token, Type, Visibility};

use super::mode::Mode;
use crate::common::keys::{Word, duplicate};
use crate::common::mentions::use_of_self;
use crate::common::values::{assigned, equals, parenthesized};

/// A closure, or the path of a function.
#[derive(Clone)]
pub enum Function {
    Closure(Box<ExprClosure>),
    Path(ExprPath),
}

impl ToTokens for Function {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Closure(closure) => closure.to_tokens(tokens),
            Self::Path(path) => path.to_tokens(tokens),
        }
    }
}

#[derive(Clone)]
pub struct Arg {
    pub name: Ident,
    pub ty: Type,
}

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

pub fn function(key: Word, input: ParseStream) -> Result<Function> {
    equals(key, input, "|item| ...")?;
    into_function(key, input.parse()?)
}

fn into_function(key: Word, expr: Expr) -> Result<Function> {
    let word = key.text;
    let (span, message) = match expr {
        Expr::Group(group) => return into_function(key, *group.expr),
        Expr::Paren(paren) => return into_function(key, *paren.expr),
        Expr::Path(path) => return Ok(Function::Path(path)),
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => match text.parse() {
            Ok(expr) => return into_function(key, expr),
            Err(error) => (text.span(), format!("`{word}` takes a closure or a path, and this string is neither: {error}")),
        },
        Expr::Closure(closure) if closure.inputs.len() != 1 => {
            let way_out = "write `|item|`, or `|(key, value)|` for a map";
            (closure.inputs_begin.span, format!("the closure of `{word}` takes one argument: {way_out}"))
        }
        Expr::Closure(closure) => match use_of_self(closure.to_token_stream()) {
            Some(span) => (span, "a closure has no `self`: list the fields that it needs in a view's `with(...)`, and use them by name".to_owned()),
            None => return Ok(Function::Closure(Box::new(closure))),
        },
        other => {
            let message = format!("`{word}` takes a closure or a path: write `{word} = |item| ...`");
            return Err(Error::new_spanned(other, message));
        }
    };
    Err(Error::new(span, message))
}

pub fn args(key: Word, input: ParseStream) -> Result<Vec<Arg>> {
    parenthesized(key, input, "size: u32, prefix: &str", |input| {
        let name: Ident = input.parse()?;
        if input.parse::<Token![:]>().is_err() {
            return Err(Error::new(name.span(), format!("`{name}` needs a type")));
        }
        Ok(Arg { name, ty: input.parse()? })
    })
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
