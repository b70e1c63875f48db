//! Reads `#[iterate(...)]` attributes.

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream, Result};
use syn::{Attribute, Error, Ident, Meta, Path, Token, Type, WherePredicate};

use crate::common::entries::entries;
use crate::common::errors::Errors;
use crate::common::forward::Passing;
use crate::common::function::{Function, function};
use crate::common::impl_keys;
use crate::common::keys::{Key, Keys, Place, Vocabulary, Word, Written, keys};
use crate::common::order::{self, Order, OrderValue};
use crate::common::traits::Trait;
use crate::common::values::{assigned, crate_path, list_or_none, parenthesized};

keys! {
    TypeKey on Type {
        Filter = "filter" ["if" | "predicate" => "filter = ..."],
        Map = "map",
        FilterMap = "filter_map",
        With = "with",
        Yields = "yields" ["item" | "output" | "returns" | "type" => "yields = ..."],
        Order = "order",
        InPlace = "in_place",
        Without = "without",
        Where = "where" ["bound" | "bounds" => "where(...)"],
        Crate = "crate",
    }
    VariantKey on Variant {
        Filter = "filter",
        Map = "map",
        FilterMap = "filter_map",
        With = "with",
        Skip = "skip" ["ignore" => "skip"],
    }
    Mark on Field {
        Len = "len" ["size" | "count" | "length" | "remaining" => "len"],
        Skip = "skip" ["ignore" => "skip"],
    }
}

/// The keys that only `Aggregate` has.
pub const OF_AGGREGATE: &str = "name iterator sort_by_key args vis doc prune leaves with_depth nodes edges of keys values \
    flatten select modes named_only take transparent interleave cloned extend from_iter retain parallel items item key \
    left right next children root deref replay pairs with_index with_id last id index prev first_child next_sibling";

pub const VOCABULARY: Vocabulary = Vocabulary {
    attribute: "iterate",
    rows: ROWS,
    example: "map = |item| ...",
    as_value: |place, word| for_key_of_aggregate(word).or(order::as_value(place, word)),
};

impl TypeKey {
    pub const CLOSURES: &[Self] = &[Self::Filter, Self::Map, Self::FilterMap];
}

/// What does the work of a key of the other derive.
fn for_key_of_aggregate(word: &str) -> Option<String> {
    OF_AGGREGATE.split(' ').find(|key| *key == word)?;
    let in_field = |ty| format!("{ty} as the type of the field");
    let instead = match word {
        "take" => "`in_place`".to_owned(),
        "select" => "`map` or `filter_map`".to_owned(),
        "args" => "the values as fields, and name them in `with(...)`".to_owned(),
        "flatten" => in_field("`Flatten<I>`"),
        "with_index" | "with_id" => in_field("`Enumerate<I>`"),
        "keys" => in_field("the map's `Keys`"),
        "values" => in_field("the map's `Values`"),
        "cloned" => in_field("`Cloned<I>`"),
        "item" => in_field("`Once<T>`"),
        "of" => in_field("`Chain<A, B>`"),
        "sort_by_key" => in_field("the `vec::IntoIter<T>` of a sorted `Vec`"),
        "items" | "deref" | "pairs" | "replay" => {
            in_field("the collection's iterator, such as `slice::Iter<'a, T>`,")
        }
        _ => "it on the type that holds the items, and put that type's iterator in this one"
            .to_owned(),
    };
    Some(format!("{instead}; this key is for `derive(Aggregate)`"))
}

#[derive(Clone)]
pub enum Mapping {
    Map(Function),
    FilterMap(Function),
}

impl Mapping {
    pub fn function(&self) -> &Function {
        let (Self::Map(function) | Self::FilterMap(function)) = self;
        function
    }
}

/// The keys of the type, or of a variant.
#[derive(Clone, Default)]
pub struct Settings {
    pub keys: Keys<TypeKey>,
    pub filter: Option<Function>,
    pub map: Option<Mapping>,
    pub with: Vec<(Ident, Passing)>,
    pub yields: Option<Type>,
    pub reverse: Option<Span>,
    pub without: Vec<Trait>,
    pub predicates: Vec<WherePredicate>,
    pub krate: Option<Path>,
    pub is_skipped: bool,
}

impl Settings {
    fn read(
        &mut self,
        key: &mut TypeKey,
        place: Place,
        word: Word,
        input: ParseStream,
    ) -> Result<()> {
        match key {
            TypeKey::Filter => self.filter = Some(function(word, input)?),
            TypeKey::Map => self.map = Some(Mapping::Map(function(word, input)?)),
            TypeKey::FilterMap => self.map = Some(Mapping::FilterMap(function(word, input)?)),
            TypeKey::With => {
                // An empty list lets a variant do without the `with` of its type.
                let list = if place == Place::Variant { list_or_none } else { parenthesized };
                self.with = list(word, input, "table, mut offset", named_field)?
            }
            TypeKey::Yields => self.yields = Some(assigned(word, input, "u8", Type::parse)?),
            TypeKey::Crate => self.krate = Some(crate_path(word, input)?),
            TypeKey::InPlace => {}
            TypeKey::Without => self.without = impl_keys::without(word, input, &[])?,
            TypeKey::Where => self.predicates = impl_keys::predicates(word, input)?,
            TypeKey::Order => match order::parse(word, input)? {
                OrderValue::Filter(function) => {
                    (*key, self.filter) = (TypeKey::Filter, Some(function))
                }
                OrderValue::Order(order, span) if order.needs_links() => {
                    let message = format!(
                        "`{}` walks links, which is for `derive(Aggregate)`: write `inorder` or `reverse`",
                        order.word()
                    );
                    return Err(Error::new(span, message));
                }
                OrderValue::Order(order, span) => {
                    self.reverse = (order == Order::Reverse).then_some(span)
                }
            },
        }
        Ok(())
    }
}

fn named_field(input: ParseStream) -> Result<(Ident, Passing)> {
    let is_mut = input.parse::<Option<Token![mut]>>()?.is_some();
    let name = input
        .parse()
        .map_err(|error| Error::new(error.span(), "a closure needs a field that has a name"));
    Ok((name?, if is_mut { Passing::Mutable } else { Passing::Shared }))
}

pub fn settings(attrs: &[Attribute], place: Place, errors: &mut Errors) -> Settings {
    let mut settings = Settings::default();
    for attr in VOCABULARY.among(attrs) {
        if let Meta::Path(path) = &attr.meta {
            errors.push(Error::new_spanned(
                path,
                "a bare `#[iterate]` goes on the field that is the iterator",
            ));
        }
        entries(attr, &VOCABULARY, place, errors, &mut |text, span, input| {
            settings.is_skipped |=
                VariantKey::read(text, span).is_some_and(|it| it.key == VariantKey::Skip);
            let Some(Written { mut key, span }) = TypeKey::read(text, span) else { return Ok(()) };
            let result = settings.read(&mut key, place, Word { text, span }, input);
            settings.keys.insert(Written { key, span }).and(result)
        });
    }
    if let Some(span) =
        settings.keys.span(TypeKey::FilterMap).filter(|_| settings.keys.has(TypeKey::Map))
    {
        errors.at(span, "`filter_map` does the work of `map` too: keep one of the two");
    }
    settings
}

/// What the attributes on a field say.
#[derive(Clone, Copy)]
pub enum Role {
    Unmarked,
    /// It has a bare `#[iterate]`. A mark that was not understood counts as that, which avoids a second error.
    Picked,
    Len,
    Skipped,
}

pub fn role(attrs: &[Attribute], errors: &mut Errors) -> Role {
    let mut mark = None;
    let mut is_picked = false;
    for attr in VOCABULARY.among(attrs) {
        is_picked |= attr.meta.require_list().map_or(true, |list| list.tokens.is_empty());
        is_picked |= !entries(attr, &VOCABULARY, Place::Field, errors, &mut |text, span, _| {
            match std::mem::replace(&mut mark, Mark::read(text, span).map(|it| it.key)) {
                Some(_) => Err(Error::new(span, "a field has one mark: remove this one")),
                None => Ok(()),
            }
        });
    }
    match mark {
        Some(Mark::Len) => Role::Len,
        Some(Mark::Skip) => Role::Skipped,
        None if is_picked => Role::Picked,
        None => Role::Unmarked,
    }
}
