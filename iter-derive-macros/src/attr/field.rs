//! Attributes on fields and variants: roles and modifiers.

use proc_macro2::Span;
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Meta};

use super::value::{self, Function, Order, OrderValue};
use super::words::{Place, ROLES};
use super::{Key, entries, ours};
use crate::errors::Errors;

pub enum Modifier {
    Keys,
    Values,
    Flatten,
    Deref,
    Replay,
    Reverse,
    Filter(Function),
}

#[derive(Default)]
pub struct Marks {
    pub role: Option<Key>,
    pub modifiers: Vec<(Modifier, Span)>,
    /// A bare `#[iterate]`.
    pub picked: bool,
    /// A key was not understood, so the field's role is anyone's guess.
    pub unclear: bool,
}

fn modifier(key: Key, input: ParseStream) -> Result<Option<(Modifier, Span)>> {
    let modifier = match key.word {
        "keys" => Modifier::Keys,
        "values" => Modifier::Values,
        "flatten" => Modifier::Flatten,
        "deref" => Modifier::Deref,
        "replay" => Modifier::Replay,
        "filter" => Modifier::Filter(value::function(key, input)?),
        _ => match value::order(key, input)? {
            OrderValue::Filter(function) => Modifier::Filter(function),
            OrderValue::Order(Order::In, _) => return Ok(None),
            OrderValue::Order(Order::Reverse, span) => return Ok(Some((Modifier::Reverse, span))),
            OrderValue::Order(order, span) => {
                let word = order.word();
                return Err(Error::new(
                    span,
                    format!(
                        "`{word}` walks links and goes on the type: a field's order is `inorder` or `reverse`"
                    ),
                ));
            }
        },
    };
    Ok(Some((modifier, key.span)))
}

pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> Marks {
    let mut marks = Marks::default();
    let mut first_modifier: Option<Key> = None;
    let mut previous = "";
    let mut has_two_roles = false;
    for attr in ours(attrs) {
        marks.picked |= match &attr.meta {
            Meta::List(list) => list.tokens.is_empty(),
            other => matches!(other, Meta::Path(_)),
        };
        marks.unclear |= !entries(attr, Place::Field, errors, |key, input| {
            if !ROLES.contains(&key.word) {
                first_modifier.get_or_insert(key);
                let modifier = modifier(key, input)?;
                let word = if matches!(modifier, Some((Modifier::Filter(_), _))) {
                    "filter"
                } else {
                    key.word
                };
                if std::mem::replace(&mut previous, word) == word
                    && !matches!(word, "flatten" | "deref")
                {
                    return Err(Key { word, ..key }.duplicate());
                }
                marks.modifiers.extend(modifier);
                return Ok(());
            }
            match marks.role {
                None => marks.role = Some(key),
                Some(role) if role.word == key.word => return Err(key.duplicate()),
                Some(role) => {
                    has_two_roles = true;
                    let message =
                        format!("a field has one role: keep `{}` or `{}`", role.word, key.word);
                    return Err(Error::new(key.span, message));
                }
            }
            Ok(())
        });
    }
    marks.unclear |= has_two_roles;

    match (marks.role, first_modifier) {
        (None, Some(key)) => marks.role = Some(Key { word: "items", ..key }),
        (Some(role), Some(key)) if role.word != "items" && !has_two_roles => {
            let way_out = match key.word {
                "order" | "filter" => "move it to the type",
                _ => "remove one of the two",
            };
            let (word, role) = (key.word, role.word);
            errors.at(
                key.span,
                format!(
                    "`{word}` applies to an `items` field, and this one is `{role}`: {way_out}"
                ),
            );
            marks.modifiers.clear();
        }
        _ => {}
    }
    marks
}

/// Returns whether the variant is skipped, or `None` if its attributes are unclear.
pub fn parse_variant(attrs: &[Attribute], errors: &mut Errors) -> Option<bool> {
    let (mut skip, mut understood) = (false, true);
    for attr in ours(attrs) {
        if let Meta::Path(path) = &attr.meta {
            errors.at(
                path.span(),
                "a bare `#[iterate]` goes on a field of the variant; a variant takes only `skip`",
            );
            understood = false;
        }
        understood &= entries(attr, Place::Variant, errors, |key, _| {
            if std::mem::replace(&mut skip, true) { Err(key.duplicate()) } else { Ok(()) }
        });
    }
    understood.then_some(skip)
}
