//! Keys as values, and what to say about a word that is none.

use std::fmt;

use proc_macro2::Span;
use syn::{Attribute, Error};

use super::errors::list;
use super::suggest::nearest;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Type,
    Variant,
    Field,
}

impl Place {
    fn name(self) -> &'static str {
        match self {
            Self::Type => "the type",
            Self::Variant => "a variant",
            Self::Field => "a field",
        }
    }
}

/// One key of a [`Vocabulary`].
pub struct Row {
    pub place: Place,
    pub word: &'static str,
    /// Words that people try for it, and what to write instead.
    pub instead: &'static [(&'static [&'static str], &'static str)],
}

/// Declares an enum for each group of keys, and `ROWS` for all of them.
macro_rules! keys {
    ($($(#[$doc:meta])* $group:ident on $place:ident {
        $($key:ident = $word:literal $([$($($tried:literal)|+ => $write:literal),+])?,)+
    })+) => {
        $(
            $(#[$doc])*
            #[derive(Clone, Copy, PartialEq)]
            pub enum $group {
                $($key,)+
            }

            impl $crate::common::keys::Key for $group {
                const ALL: &[Self] = &[$(Self::$key),+];

                fn word(self) -> &'static str {
                    [$($word),+][self as usize]
                }
            }
        )+

        const ROWS: &[$crate::common::keys::Row] = &[$($($crate::common::keys::Row {
            place: $crate::common::keys::Place::$place,
            word: $word,
            instead: &[$($((&[$($tried),+], $write)),+)?],
        }),+),+];
    };
}
pub(crate) use keys;

pub trait Key: Copy + PartialEq + 'static {
    const ALL: &[Self];

    fn word(self) -> &'static str;

    /// The key of this group that is spelled `word`.
    fn read(word: &str, span: Span) -> Option<Written<Self>> {
        Self::ALL.iter().find(|key| key.word() == word).map(|&key| Written { key, span })
    }
}

/// A key, and where the user wrote it.
#[derive(Clone, Copy)]
pub struct Written<K> {
    pub key: K,
    pub span: Span,
}

/// The spelling and the place of a key, for an error about its value.
#[derive(Clone, Copy)]
pub struct Word {
    pub text: &'static str,
    pub span: Span,
}

impl<K: Key> Written<K> {
    pub fn word(self) -> &'static str {
        self.key.word()
    }

    pub fn duplicate(self) -> Error {
        duplicate(self.word(), self.span)
    }
}

pub fn duplicate(word: &str, span: Span) -> Error {
    Error::new(span, format!("duplicate `{word}`: remove one of them"))
}

/// The keys that were written, also those whose value was a mistake.
#[derive(Clone)]
pub struct Keys<K>(Vec<Written<K>>);

impl<K> Default for Keys<K> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Key> Keys<K> {
    pub fn span(&self, key: K) -> Option<Span> {
        self.0.iter().find(|written| written.key == key).map(|written| written.span)
    }

    pub fn has(&self, key: K) -> bool {
        self.span(key).is_some()
    }

    /// Those of `keys` that were written.
    pub fn among<'k>(&'k self, keys: &'k [K]) -> impl Iterator<Item = Written<K>> {
        self.0.iter().copied().filter(|written| keys.contains(&written.key))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn remove(&mut self, key: K) {
        self.0.retain(|written| written.key != key);
    }

    pub fn insert(&mut self, written: Written<K>) -> syn::Result<()> {
        if self.has(written.key) {
            return Err(written.duplicate());
        }
        self.0.push(written);
        Ok(())
    }
}

/// The keys of one attribute.
pub struct Vocabulary {
    pub attribute: &'static str,
    pub rows: &'static [Row],
    /// A key that goes on the type.
    pub example: &'static str,
    /// What to write for a word that is the value of a key, or a key of another derive.
    pub as_value: fn(Place, &str) -> Option<String>,
}

impl Vocabulary {
    pub fn among<'a>(&self, attrs: &'a [Attribute]) -> impl Iterator<Item = &'a Attribute> {
        attrs.iter().filter(|attr| attr.path().is_ident(self.attribute))
    }

    fn rows(&self, place: Place) -> impl Iterator<Item = &'static Row> {
        self.rows.iter().filter(move |row| row.place == place)
    }

    pub fn words(&self, place: Place) -> impl Iterator<Item = &'static str> {
        self.rows(place).map(|row| row.word)
    }

    pub fn find(&self, place: Place, word: &str) -> Option<&'static str> {
        self.words(place).find(|known| *known == word)
    }

    /// The error for a `word` that is no key at this place, and the key that it is a typo of, if any.
    pub fn explain(&self, place: Place, word: &str) -> (String, Option<&'static str>) {
        let here = place.name();
        if self.find(Place::Field, word).is_some() {
            let home = if place == Place::Variant { "a field of the variant" } else { "a field" };
            return (format!("`{word}` goes on {home}, not on {here}"), None);
        }
        if self.find(Place::Type, word).is_some() {
            return (format!("`{word}` goes on the type, not on {here}"), None);
        }

        let mut instead = self.rows(place).flat_map(|row| row.instead);
        if let Some((_, ours)) = instead.find(|(tried, _)| tried.contains(&word)) {
            return (format!("unknown key `{word}`: write `{ours}`"), self.find(place, ours));
        }
        if let Some(way_out) = (self.as_value)(place, word) {
            return (format!("unknown key `{word}`: write {way_out}"), None);
        }
        match nearest(word, self.words(place)) {
            Some(key) => (format!("unknown key `{word}`: did you mean `{key}`?"), Some(key)),
            None => {
                let keys = list(self.words(place), "or");
                (format!("unknown key `{word}`: {here} takes {keys}"), None)
            }
        }
    }
}

impl<K: Key> fmt::Display for Written<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.word())
    }
}
