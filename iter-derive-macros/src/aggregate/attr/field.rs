//! Attributes on fields and variants: roles and modifiers.

use proc_macro2::Span;
use syn::parse::{ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Meta};

use super::keys::{ModifierKey, Role, VOCABULARY, VariantKey};
use crate::common::order::{self, Order, OrderValue};

use crate::common::entries::entries;
use crate::common::errors::Errors;
use crate::common::function::{Function, function};
use crate::common::keys::{Key, Keys, Place, Word, Written};

#[derive(Clone)]
pub enum Modifier {
    Keys,
    Values,
    Flatten,
    Deref,
    Replay,
    Pairs,
    Reverse,
    Filter(Function),
}

#[derive(Clone, Default)]
pub struct Marks {
    pub role: Option<Written<Role>>,
    /// The role was not written, and follows from a modifier.
    pub is_role_implied: bool,
    pub modifiers: Vec<(Modifier, Span)>,
    /// A bare `#[iterate]`.
    pub picked: bool,
    /// A key was not understood, so the field's role is anyone's guess.
    pub unclear: bool,
}

fn modifier(written: Written<ModifierKey>, input: ParseStream) -> Result<Option<(Modifier, Span)>> {
    let word = Word { text: written.word(), span: written.span };
    let modifier = match written.key {
        ModifierKey::Keys => Modifier::Keys,
        ModifierKey::Values => Modifier::Values,
        ModifierKey::Flatten => Modifier::Flatten,
        ModifierKey::Deref => Modifier::Deref,
        ModifierKey::Replay => Modifier::Replay,
        ModifierKey::Pairs => Modifier::Pairs,
        ModifierKey::Filter => Modifier::Filter(function(word, input)?),
        ModifierKey::Order => match order::parse(word, input)? {
            OrderValue::Filter(function) => Modifier::Filter(function),
            OrderValue::Order(Order::In, _) => return Ok(None),
            OrderValue::Order(Order::Reverse, span) => return Ok(Some((Modifier::Reverse, span))),
            OrderValue::Order(order, span) => {
                let word = order.word();
                let way_out = "a field's order is `inorder` or `reverse`";
                let message = format!("`{word}` walks links and goes on the type: {way_out}");
                return Err(Error::new(span, message));
            }
        },
    };
    Ok(Some((modifier, written.span)))
}

/// The marks of one field, while they are read.
#[derive(Default)]
struct Reader {
    marks: Marks,
    modifiers: Vec<Written<ModifierKey>>,
    /// The first modifier that was written twice in a row to no purpose.
    repeated: Option<Written<ModifierKey>>,
    has_two_roles: bool,
}

impl Reader {
    fn modifier(&mut self, mut written: Written<ModifierKey>, input: ParseStream) -> Result<()> {
        let previous = self.modifiers.last().map(|previous| previous.key);
        let modifier = modifier(written, input);
        if matches!(modifier, Ok(Some((Modifier::Filter(_), _)))) {
            written.key = ModifierKey::Filter;
        }
        self.modifiers.push(written);
        let modifier = modifier?;
        let repeats = matches!(written.key, ModifierKey::Flatten | ModifierKey::Deref);
        if previous == Some(written.key) && !repeats {
            self.repeated.get_or_insert(written);
        }
        self.marks.modifiers.extend(modifier);
        Ok(())
    }

    fn role(&mut self, written: Written<Role>) -> Result<()> {
        match self.marks.role {
            None => self.marks.role = Some(written),
            Some(role) if role.key == written.key => return Err(written.duplicate()),
            Some(role) => {
                self.has_two_roles = true;
                let message = format!("a field has one role: keep `{role}` or `{written}`");
                return Err(Error::new(written.span, message));
            }
        }
        Ok(())
    }

    fn finish(self, errors: &mut Errors) -> Marks {
        let Self { mut marks, modifiers, repeated, has_two_roles } = self;
        marks.unclear |= has_two_roles;
        marks.is_role_implied = marks.role.is_none() && !modifiers.is_empty();
        let leads_to_nodes =
            marks.role.is_some_and(|role| role.key.is_link() || role.key == Role::Root);
        if let Some(again) = repeated.filter(|again| !(leads_to_nodes && again.key.opens_layer())) {
            errors.push(again.duplicate());
            marks.modifiers.clear();
        }
        let unfit =
            modifiers.iter().find(|modifier| !(leads_to_nodes && modifier.key.opens_layer()));
        match (marks.role, unfit) {
            (None, Some(first)) => {
                marks.role = Some(Written { key: Role::Items, span: first.span })
            }
            (Some(role), Some(first)) if role.key != Role::Items && !has_two_roles => {
                let way_out = match first.key {
                    ModifierKey::Order | ModifierKey::Filter => "move it to the type",
                    _ => "remove one of the two",
                };
                let message = format!(
                    "`{first}` applies to an `items` field, and this one is `{role}`: {way_out}"
                );
                errors.at(first.span, message);
                marks.modifiers.clear();
            }
            _ => {}
        }
        marks
    }
}

pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> Marks {
    let mut reader = Reader::default();
    for attr in VOCABULARY.among(attrs) {
        reader.marks.picked |= match &attr.meta {
            Meta::List(list) => list.tokens.is_empty(),
            other => matches!(other, Meta::Path(_)),
        };
        let understood =
            entries(attr, &VOCABULARY, Place::Field, errors, &mut |word, span, input| {
                match ModifierKey::read(word, span) {
                    Some(modifier) => reader.modifier(modifier, input),
                    None => Role::read(word, span).map_or(Ok(()), |role| reader.role(role)),
                }
            });
        reader.marks.unclear |= !understood;
    }
    reader.finish(errors)
}

/// Returns whether the variant is skipped, or `None` if its attributes are unclear.
pub fn parse_variant(attrs: &[Attribute], errors: &mut Errors) -> Option<bool> {
    let mut keys = Keys::default();
    let mut understood = true;
    for attr in VOCABULARY.among(attrs) {
        if let Meta::Path(path) = &attr.meta {
            let message =
                "a bare `#[iterate]` goes on a field of the variant; a variant takes only `skip`";
            errors.at(path.span(), message);
            understood = false;
        }
        let mut written = Vec::new();
        understood &= entries(attr, &VOCABULARY, Place::Variant, errors, &mut |word, span, _| {
            written.extend(VariantKey::read(word, span));
            Ok(())
        });
        written.into_iter().for_each(|key| errors.check(keys.insert(key)));
    }
    understood.then(|| keys.has(VariantKey::Skip))
}
