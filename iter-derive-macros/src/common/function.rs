//! The value of a key that takes a closure or a path.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote_spanned};
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Error, Expr, ExprClosure, ExprPath, Ident, Lit};

use super::imports::hidden_variable;
use super::keys::Word;
use super::limits;
use super::mentions::{use_of_self, uses_variable};
use super::tokens::generated;
use super::values::{equals, expression};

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

impl Function {
    /// Whether it uses the variable `name` of the scope around it.
    pub fn uses(&self, name: &Ident) -> bool {
        match self {
            Self::Closure(closure) => uses_variable(Expr::Closure((**closure).clone()), name),
            Self::Path(path) => uses_variable(Expr::Path(path.clone()), name),
        }
    }

    /// Whether it is a closure of the form `|id, node|`.
    pub fn takes_id(&self) -> bool {
        matches!(self, Self::Closure(closure) if closure.inputs.len() == 2)
    }

    /// A closure that borrows what it captures. A path gets one around it, which lets its argument coerce.
    pub fn callable(&self) -> TokenStream {
        match self {
            Self::Closure(closure) => {
                ExprClosure { capture: None, ..(**closure).clone() }.into_token_stream()
            }
            Self::Path(path) => {
                let mut item = hidden_variable("item");
                item.set_span(item.span().located_at(path.span()));
                quote_spanned!(generated(path.span())=> |#item| #path(#item))
            }
        }
    }
}

/// What a closure may take.
#[derive(Clone, Copy, PartialEq)]
pub enum Takes {
    Item,
    /// A node, alone or after its id.
    Node,
}

pub fn function(key: Word, input: ParseStream) -> Result<Function> {
    function_of(Takes::Item, key, input)
}

pub fn function_of(takes: Takes, key: Word, input: ParseStream) -> Result<Function> {
    equals(key, input, "|item| ...")?;
    into_function(takes, key, expression(input)?)
}

fn into_function(takes: Takes, key: Word, expr: Expr) -> Result<Function> {
    let word = key.text;
    let (span, message) = match expr {
        Expr::Group(group) => return into_function(takes, key, *group.expr),
        Expr::Paren(paren) => return into_function(takes, key, *paren.expr),
        Expr::Path(path) => return Ok(Function::Path(path)),
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
            limits::check_quoted(&text)?;
            match text.parse() {
                Ok(expr) => return into_function(takes, key, expr),
                Err(error) => (text.span(), format!("`{word}` takes a closure or a path, and this string is neither: {error}")),
            }
        }
        Expr::Closure(closure) if takes == Takes::Node && !matches!(closure.inputs.len(), 1 | 2) => {
            let way_out = "write `|node|`, or `|id, node|` in a view that follows ids";
            (closure.inputs_begin.span, format!("the closure of `{word}` takes a node: {way_out}"))
        }
        Expr::Closure(closure) if takes == Takes::Item && closure.inputs.len() != 1 => {
            let way_out = "write `|item|`, or `|(key, value)|` for a map";
            (closure.inputs_begin.span, format!("the closure of `{word}` takes one argument: {way_out}"))
        }
        Expr::Closure(closure) => match use_of_self(closure.to_token_stream()) {
            Some(span) => (span, "a closure has no `self`: list the fields that it needs in `with(...)`, and use them by name".to_owned()),
            None => return Ok(Function::Closure(Box::new(closure))),
        },
        other => {
            let message = format!("`{word}` takes a closure or a path: write `{word} = |item| ...`");
            return Err(Error::new_spanned(other, message));
        }
    };
    Err(Error::new(span, message))
}
