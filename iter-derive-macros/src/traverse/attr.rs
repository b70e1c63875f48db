//! Reads `#[traverse(...)]` attributes.

use proc_macro2::Span;
use syn::parse::{Parse, ParseStream, Result};
use syn::spanned::Spanned;
use syn::{Attribute, Error, Expr, ExprClosure, Ident, Meta, Path, Type, token};

use super::Mode;
use crate::common::entries::{Read, entries};
use crate::common::errors::Errors;
use crate::common::keys::{Key, Keys, Place, Vocabulary, Word, Written, keys};
use crate::common::values::{crate_path, equals, expression, list_or_none, parenthesized};

keys! {
    Setting on Type {
        Transparent = "transparent",
        CopyOnWrite = "copy_on_write" ["cow" | "make_mut" | "clone" => "copy_on_write"],
        Skip = "skip" ["ignore" | "opaque" => "skip"],
        Bound = "bound" ["bounds" | "where" => "bound(...)"],
        With = "with",
        WithMut = "with_mut",
        Crate = "crate",
    }

    VariantKey on Variant {
        Skip = "skip" ["ignore" | "ignored" | "exclude" | "opaque" => "skip"],
        With = "with",
        WithMut = "with_mut",
    }
    Mark on Field {
        Skip = "skip" ["ignore" | "ignored" | "exclude" | "opaque" => "skip"],
        ReadOnly = "read_only" ["shared" | "immutable" | "skip_mut" => "read_only"],
        Items = "items" ["flatten" | "children" | "iter" | "each" => "items"],
        Values = "values",
        Deref = "deref" ["pointer" => "deref"],
        Leaf = "leaf" ["atom" | "foreign" | "terminal" => "leaf"],
        With = "with",
        WithMut = "with_mut",
    }
}

pub const VOCABULARY: Vocabulary =
    Vocabulary { attribute: "traverse", rows: ROWS, example: "transparent", as_value: |_, _| None };

#[derive(Default)]
pub struct Settings {
    pub is_transparent: bool,
    pub copies_on_write: bool,
    pub bound: Option<Vec<Type>>,
    pub whole: Whole,
    pub krate: Option<Path>,
}

/// What a type or a variant says in place of its fields.
#[derive(Default)]
pub struct Whole {
    pub is_skipped: bool,
    pub with: With,
}

impl Whole {
    fn check(&self, skip: Option<Span>, errors: &mut Errors) {
        self.with.check(errors);
        if let Some(span) = skip.filter(|_| self.with.is_written()) {
            errors.at(span, "what is skipped is not entered: keep `skip` or `with`");
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Layer {
    Items,
    Values,
    Deref,
    /// An `Rc`, `Arc` or `Cow` that `walk_mut` passes on its way to a leaf. It has no mark of its own.
    Copied,
}

#[derive(Default)]
pub struct Marks {
    pub is_skipped: bool,
    pub is_read_only: bool,
    /// `read_only(keys)`.
    pub has_fixed_keys: bool,
    pub layers: Vec<Layer>,
    pub leaf: Option<Span>,
    /// `leaf(whole)`.
    pub is_whole: bool,
    pub with: With,
}

/// The closures of `with` and `with_mut`. One that was a mistake is written, and `None`.
#[derive(Default)]
pub struct With {
    shared: Option<Option<ExprClosure>>,
    mutable: Option<(Option<ExprClosure>, Span)>,
}

impl With {
    pub fn is_written(&self) -> bool {
        self.shared.is_some()
    }

    pub fn of(self, mode: Mode) -> Option<ExprClosure> {
        self.mutable.filter(|_| mode == Mode::Mutable).map(|(it, _)| it).or(self.shared)?
    }

    fn read(&mut self, word: Word, is_mutable: bool, input: ParseStream) -> Result<()> {
        let closure = closure(word, input);
        let kept = closure.as_ref().ok().cloned();
        if is_mutable {
            self.mutable = Some((kept, word.span));
        } else {
            self.shared = Some(kept);
        }
        closure.map(drop)
    }

    fn check(&self, errors: &mut Errors) {
        if let Some((_, span)) = self.mutable.as_ref().filter(|_| self.shared.is_none()) {
            errors.at(*span, "`with_mut` goes beside `with`, where one closure cannot serve both derives: write `with`");
        }
    }
}

fn closure(key: Word, input: ParseStream) -> Result<ExprClosure> {
    const EXAMPLE: &str = "|it, parts| parts.enter(...)";
    equals(key, input, EXAMPLE)?;
    let mut expr = expression(input)?;
    loop {
        expr = match expr {
            Expr::Group(group) => *group.expr,
            Expr::Paren(paren) => *paren.expr,
            Expr::Closure(closure) if closure.inputs.len() == 2 => return Ok(closure),
            other => {
                let message = format!(
                    "`{0}` takes a closure of two arguments: write `{0} = {EXAMPLE}`",
                    key.text
                );
                return Err(Error::new_spanned(other, message));
            }
        };
    }
}

fn each_key(attrs: &[Attribute], place: Place, errors: &mut Errors, read: Read) {
    for attr in VOCABULARY.among(attrs) {
        if let Meta::Path(path) = &attr.meta {
            errors.at(path.span(), "a bare `#[traverse]` does nothing, since fields are entered without a mark: remove it");
        }
        entries(attr, &VOCABULARY, place, errors, read);
    }
}

pub fn settings(attrs: &[Attribute], errors: &mut Errors) -> Settings {
    let mut keys = Keys::default();
    let mut settings = Settings::default();
    each_key(attrs, Place::Type, errors, &mut |text, span, input| {
        let Some(written) = Setting::read(text, span) else { return Ok(()) };
        let word = Word { text, span };
        match written.key {
            Setting::Transparent => settings.is_transparent = true,
            Setting::CopyOnWrite => settings.copies_on_write = true,
            Setting::Skip => settings.whole.is_skipped = true,
            Setting::Bound => {
                settings.bound = Some(list_or_none(word, input, "T, P::Name", Type::parse)?)
            }
            Setting::With | Setting::WithMut => {
                settings.whole.with.read(word, written.key == Setting::WithMut, input)?
            }
            Setting::Crate => settings.krate = Some(crate_path(word, input)?),
        }
        keys.insert(written)
    });
    settings.whole.check(keys.span(Setting::Skip), errors);
    settings
}

pub fn variant(attrs: &[Attribute], errors: &mut Errors) -> Whole {
    let mut keys = Keys::default();
    let mut whole = Whole::default();
    each_key(attrs, Place::Variant, errors, &mut |text, span, input| {
        let Some(written) = VariantKey::read(text, span) else { return Ok(()) };
        match written.key {
            VariantKey::Skip => whole.is_skipped = true,
            key => whole.with.read(Word { text, span }, key == VariantKey::WithMut, input)?,
        }
        keys.insert(written)
    });
    whole.check(keys.span(VariantKey::Skip), errors);
    whole
}

/// Reads `(only)` after a key.
fn word_in_parentheses(key: Word, input: ParseStream, only: &str) -> Result<()> {
    let words = parenthesized(key, input, only, Ident::parse)?;
    match words.iter().find(|word| *word != only) {
        Some(word) => {
            let message = format!("unknown part `{word}`: write `{}({only})`", key.text);
            Err(Error::new(word.span(), message))
        }
        None => Ok(()),
    }
}

pub fn marks(attrs: &[Attribute], errors: &mut Errors) -> Marks {
    let mut keys = Keys::default();
    let mut marks = Marks::default();
    let mut all = Vec::<Written<Mark>>::new();
    each_key(attrs, Place::Field, errors, &mut |text, span, input| {
        let Some(written) = Mark::read(text, span) else { return Ok(()) };
        all.push(written);
        match written.key {
            Mark::Items | Mark::Values | Mark::Deref if keys.has(Mark::Leaf) => {
                let message =
                    format!("nothing inside a leaf is entered: write `{text}` before `leaf`");
                return Err(Error::new(span, message));
            }
            Mark::Items => marks.layers.push(Layer::Items),
            Mark::Values => marks.layers.push(Layer::Values),
            Mark::Deref => marks.layers.push(Layer::Deref),
            Mark::ReadOnly if input.peek(token::Paren) => {
                word_in_parentheses(Word { text, span }, input, "keys")?;
                if std::mem::replace(&mut marks.has_fixed_keys, true) {
                    return Err(written.duplicate());
                }
            }
            Mark::Leaf if input.peek(token::Paren) => {
                marks.is_whole = true;
                keys.insert(written)?;
                word_in_parentheses(Word { text, span }, input, "whole")?;
            }
            Mark::Skip | Mark::ReadOnly | Mark::Leaf => keys.insert(written)?,
            Mark::With | Mark::WithMut => {
                marks.with.read(Word { text, span }, written.key == Mark::WithMut, input)?;
                keys.insert(written)?;
            }
        }
        Ok(())
    });
    marks.with.check(errors);
    let clashes: [(_, &dyn Fn(Mark) -> bool, _); 3] = [
        (Mark::Skip, &|other| other != Mark::Skip, "a skipped field is not entered"),
        (
            Mark::With,
            &|other| matches!(other, Mark::Items | Mark::Values | Mark::Deref | Mark::Leaf),
            "the closure gets the whole field",
        ),
        (Mark::ReadOnly, &|other| other == Mark::WithMut, "`walk_mut` does not enter this field"),
    ];
    let mut clashes = clashes.into_iter().filter(|(key, ..)| keys.has(*key));
    let clash = clashes
        .find_map(|(key, is_other, why)| Some((key, all.iter().find(|it| is_other(it.key))?, why)));
    if let Some((key, other, why)) = clash {
        errors.at(other.span, format!("{why}: keep `{}` or `{}`", key.word(), other.word()));
    }
    Marks {
        is_skipped: keys.has(Mark::Skip),
        is_read_only: keys.has(Mark::ReadOnly),
        leaf: keys.span(Mark::Leaf),
        ..marks
    }
}
