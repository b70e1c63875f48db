//! The values that keys take.

use proc_macro2::{Group, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream, Parser, Result};
use syn::punctuated::Punctuated;
use syn::{Error, Expr, ExprClosure, ExprPath, Ident, Lit, LitStr, Path, Token, Type, Visibility};

use super::{Key, words};

#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Shared,
    Mutable,
    Owned,
}

impl Mode {
    pub const ALL: [Self; 3] = [Self::Shared, Self::Mutable, Self::Owned];

    pub fn keyword(self) -> &'static str {
        match self {
            Self::Shared => "ref",
            Self::Mutable => "mut",
            Self::Owned => "owned",
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    In,
    Pre,
    Post,
    Level,
    Reverse,
}

impl Order {
    /// In the sequence of [`words::ORDERS`].
    const ALL: [Self; 5] = [Self::In, Self::Pre, Self::Post, Self::Level, Self::Reverse];

    pub fn word(self) -> &'static str {
        words::ORDERS[self as usize]
    }

    pub fn needs_links(self) -> bool {
        matches!(self, Self::Pre | Self::Post | Self::Level)
    }
}

pub enum OrderValue {
    Order(Order, Span),
    Filter(Function),
}

/// A `PRED` or an `FN`.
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

fn equals(key: Key, input: ParseStream, example: &str) -> Result<()> {
    let has_value =
        input.parse::<Token![=]>().is_ok() && !input.is_empty() && !input.peek(Token![,]);
    if has_value {
        return Ok(());
    }
    Err(Error::new(key.span, format!("`{0}` needs a value: write `{0} = {example}`", key.word)))
}

/// Parses `= value`, with or without quotes around the value.
fn assigned<T>(
    key: Key,
    input: ParseStream,
    example: &str,
    parser: impl Fn(ParseStream) -> Result<T>,
) -> Result<T> {
    equals(key, input, example)?;
    let message = || format!("this is no value for `{0}`: write `{0} = {example}`", key.word);
    let span = input.span();
    let value = match input.parse::<Option<LitStr>>()? {
        Some(text) => text.parse_with(&parser).ok(),
        None => parser(input).ok().filter(|_| input.is_empty() || input.peek(Token![,])),
    };
    value.ok_or_else(|| Error::new(span, message()))
}

pub fn name(key: Key, input: ParseStream) -> Result<Ident> {
    let name = assigned(key, input, "\"newest\"", Ident::parse_any)?.unraw();
    let word = name.to_string();
    if matches!(&*word, "self" | "Self" | "super" | "crate")
        || !word.contains(char::is_alphanumeric)
    {
        return Err(Error::new(
            name.span(),
            format!("`{word}` cannot name a method: pick another name"),
        ));
    }
    Ok(name)
}

pub fn visibility(key: Key, input: ParseStream) -> Result<Visibility> {
    assigned(key, input, "\"pub(crate)\"", Visibility::parse)
}

pub fn crate_path(key: Key, input: ParseStream) -> Result<Path> {
    assigned(key, input, "path::to::iter_derive", Path::parse_mod_style)
}

pub fn function(key: Key, input: ParseStream) -> Result<Function> {
    equals(key, input, "|item| ...")?;
    into_function(key, input.parse()?)
}

fn into_function(key: Key, expr: Expr) -> Result<Function> {
    let word = key.word;
    match expr {
        Expr::Group(group) => into_function(key, *group.expr),
        Expr::Paren(paren) => into_function(key, *paren.expr),
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => match text.parse() {
            Ok(expr) => into_function(key, expr),
            Err(error) => Err(Error::new(
                text.span(),
                format!("`{word}` takes a closure or a path, and this string is neither: {error}"),
            )),
        },
        Expr::Path(path) => Ok(Function::Path(path)),
        Expr::Closure(closure) if closure.inputs.len() != 1 => Err(Error::new(
            closure.inputs_begin.span,
            format!(
                "the closure of `{word}` takes one argument: write `|item|`, or `|(key, value)|` for a map"
            ),
        )),
        Expr::Closure(closure) => Ok(Function::Closure(Box::new(closure))),
        other => Err(Error::new_spanned(
            other,
            format!("`{word}` takes a closure or a path: write `{word} = |item| ...`"),
        )),
    }
}

pub fn order(key: Key, input: ParseStream) -> Result<OrderValue> {
    equals(key, input, "\"reverse\"")?;
    let filter = |input: ParseStream| {
        input.parse::<Ident>()?;
        function(Key { word: "filter", span: key.span }, input).map(OrderValue::Filter)
    };
    let is_filter = |word: &str| words::plain(word) == "filter";

    let span = input.span();
    let mut word = String::new();
    if let Some(text) = input.parse::<Option<LitStr>>()? {
        word = text.value();
        if word.split_once('=').is_some_and(|(start, _)| is_filter(start)) {
            return text.parse_with(filter).map_err(|error| Error::new(span, error));
        }
    } else if input.peek2(Token![=])
        && input.fork().parse().is_ok_and(|i: Ident| is_filter(&i.to_string()))
    {
        return filter(input);
    } else {
        while !input.is_empty() && !input.peek(Token![,]) {
            word += &input.parse::<TokenTree>()?.to_string();
        }
    }
    let plain = words::plain(&word);
    match Order::ALL.into_iter().find(|order| order.word() == plain) {
        Some(order) => Ok(OrderValue::Order(order, span)),
        None => Err(Error::new(span, words::explain_order(&word))),
    }
}

/// Parses `(a, b, ...)`.
fn parenthesized<T>(
    key: Key,
    input: ParseStream,
    example: &str,
    element: fn(ParseStream) -> Result<T>,
) -> Result<Vec<T>> {
    let hint = format!("write `{}({example})`", key.word);
    if !input.peek(syn::token::Paren) {
        return Err(Error::new(key.span, format!("`{}` takes a list: {hint}", key.word)));
    }
    let group: Group = input.parse()?;
    let list =
        |input: ParseStream| Punctuated::<T, Token![,]>::parse_terminated_with(input, element);
    match list.parse2(group.stream()) {
        Ok(list) if list.is_empty() => Err(Error::new(group.span(), format!("empty list: {hint}"))),
        Ok(list) => Ok(list.into_iter().collect()),
        // An error at the end of the list has no token of its own.
        Err(error) if error.to_string().starts_with("unexpected end") => {
            Err(Error::new(group.span(), format!("incomplete list: {hint}")))
        }
        Err(error) => Err(Error::new(error.span(), format!("{error}: {hint}"))),
    }
}

pub fn args(key: Key, input: ParseStream) -> Result<Vec<Arg>> {
    parenthesized(key, input, "size: u32, prefix: &str", |input| {
        let name: Ident = input.parse()?;
        if input.parse::<Token![:]>().is_err() {
            return Err(Error::new(name.span(), format!("`{name}` needs a type")));
        }
        Ok(Arg { name, ty: input.parse()? })
    })
}

pub fn modes(key: Key, input: ParseStream) -> Result<Vec<(Mode, Span)>> {
    let modes = parenthesized(key, input, "ref, mut, owned", |input| {
        let ident = input.call(Ident::parse_any)?;
        let mode = Mode::ALL.into_iter().find(|mode| ident == mode.keyword());
        mode.map(|mode| (mode, ident.span()))
            .ok_or_else(|| Error::new(ident.span(), format!("unknown mode `{ident}`")))
    })?;
    for (index, &(mode, span)) in modes.iter().enumerate() {
        if modes[..index].iter().any(|(earlier, _)| *earlier == mode) {
            return Err(Key { word: mode.keyword(), span }.duplicate());
        }
    }
    Ok(modes)
}
