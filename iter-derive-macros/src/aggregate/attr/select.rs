//! The value of `select`: a path of fields, or a pattern with one binding.

use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Result};
use syn::{Error, Expr, Ident, Member, Pat, PatIdent, Token};

use crate::common::errors::list;
use crate::common::keys::Word;
use crate::common::values::assigned;

#[derive(Clone)]
pub enum Selection {
    /// At least one.
    Fields(Vec<Member>),
    Pattern {
        pattern: Box<Pat>,
        binding: Ident,
    },
}

/// Where a selection goes if the item is a pair.
#[derive(Clone, Copy, PartialEq)]
pub enum Reach {
    /// To one of its halves.
    Half(usize),
    /// To a part of one.
    Inside(usize),
    Elsewhere,
}

impl Reach {
    fn new(half: usize, is_whole: bool) -> Self {
        if is_whole { Self::Half(half) } else { Self::Inside(half) }
    }
}

impl Selection {
    pub fn parse(key: Word, input: ParseStream) -> Result<Self> {
        let parser = |input: ParseStream| match input.peek(Token![.]) {
            true => fields(input).map(Ok),
            false => Pat::parse_multi_with_leading_vert(input).map(Self::of_pattern),
        };
        assigned(key, input, ".field` or `select = Some(name)", parser)?
    }

    fn of_pattern(pattern: Pat) -> Result<Self> {
        let mut all = bindings(&pattern);
        if let Some(it) = all.iter().find(|it| it.by_ref.is_some() || it.mutability.is_some()) {
            let message = format!("each mode binds in its own way: write `{}` alone", it.ident);
            return Err(Error::new_spanned(it, message));
        }
        all.dedup_by_key(|it| it.ident.to_string());
        match all[..] {
            [only] => Ok(Self::Pattern { binding: only.ident.clone(), pattern: Box::new(pattern) }),
            [] => Err(Error::new_spanned(
                &pattern,
                "`select` yields the one binding of its pattern, and this has none: name a part, as in `Some(name)`, or use `filter`",
            )),
            [_, second, ..] => {
                let mut names = Vec::new();
                for name in all.iter().map(|it| it.ident.to_string()) {
                    if !names.contains(&name) {
                        names.push(name);
                    }
                }
                let names = list(names, "and");
                let message = format!(
                    "`select` yields one binding, and this pattern has {names}: write `_` for all but one, or use `map`"
                );
                Err(Error::new(second.ident.span(), message))
            }
        }
    }

    /// Whether every item is sure to have the part.
    pub fn is_total(&self) -> bool {
        match self {
            Self::Fields(_) => true,
            Self::Pattern { pattern, .. } => always_matches(pattern),
        }
    }

    /// Whether it is a name alone, which takes the whole item.
    pub fn is_whole(&self) -> bool {
        matches!(self, Self::Pattern { pattern, .. } if is_name(pattern))
    }

    pub fn reach(&self) -> Reach {
        match self {
            Self::Fields(members) => match members.first() {
                Some(Member::Unnamed(first)) if first.index < 2 => {
                    Reach::new(first.index as usize, members.len() == 1)
                }
                _ => Reach::Elsewhere,
            },
            Self::Pattern { pattern, .. } => reach(pattern),
        }
    }
}

impl ToTokens for Selection {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        match self {
            Self::Fields(members) => tokens.extend(quote!(#(.#members)*)),
            Self::Pattern { pattern, .. } => pattern.to_tokens(tokens),
        }
    }
}

/// Read as an expression, since `.0.1` reaches a macro as a dot and a float.
fn fields(input: ParseStream) -> Result<Selection> {
    let mut tokens = quote!(item);
    while !input.is_empty() && !input.peek(Token![,]) {
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    let mut expr = syn::parse2(tokens)?;
    let mut members = Vec::new();
    while let Expr::Field(field) = expr {
        members.insert(0, field.member);
        expr = *field.base;
    }
    match expr {
        Expr::Path(_) if !members.is_empty() => Ok(Selection::Fields(members)),
        _ => Err(input.error("expected fields")),
    }
}

fn parts(pattern: &Pat) -> Vec<&Pat> {
    match pattern {
        Pat::Ident(it) => it.subpat.iter().map(|(_, inner)| &**inner).collect(),
        Pat::Or(it) => it.cases.iter().collect(),
        Pat::Paren(it) => vec![&it.pat],
        Pat::Reference(it) => vec![&it.pat],
        Pat::Slice(it) => it.elems.iter().collect(),
        Pat::Struct(it) => it.fields.iter().map(|field| &*field.pat).collect(),
        Pat::Tuple(it) => it.elems.iter().collect(),
        Pat::TupleStruct(it) => it.elems.iter().collect(),
        _ => Vec::new(),
    }
}

/// A name that starts with a capital is a variant or a constant, such as `None`.
fn as_binding(pattern: &Pat) -> Option<&PatIdent> {
    let Pat::Ident(it) = pattern else { return None };
    (!it.ident.to_string().starts_with(char::is_uppercase)).then_some(it)
}

fn bindings(pattern: &Pat) -> Vec<&PatIdent> {
    as_binding(pattern).into_iter().chain(parts(pattern).into_iter().flat_map(bindings)).collect()
}

fn is_name(pattern: &Pat) -> bool {
    as_binding(pattern).is_some_and(|it| it.subpat.is_none())
}

fn always_matches(pattern: &Pat) -> bool {
    let is_open = matches!(pattern, Pat::Paren(_) | Pat::Rest(_) | Pat::Tuple(_) | Pat::Wild(_));
    (is_open || as_binding(pattern).is_some()) && parts(pattern).into_iter().all(always_matches)
}

fn reach(pattern: &Pat) -> Reach {
    let parts = parts(pattern);
    match pattern {
        // The first half decides, since it is the one that cannot be changed.
        Pat::Or(_) | Pat::Paren(_) => {
            let is_first = |it: &Reach| matches!(it, Reach::Half(0) | Reach::Inside(0));
            let all: Vec<_> = parts.into_iter().map(reach).collect();
            all.iter().copied().find(is_first).or(all.first().copied()).unwrap_or(Reach::Elsewhere)
        }
        Pat::Tuple(_) if parts.len() == 2 => {
            let index = usize::from(bindings(parts[0]).is_empty());
            Reach::new(index, as_binding(parts[index]).is_some())
        }
        _ => Reach::Elsewhere,
    }
}
