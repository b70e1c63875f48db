//! Reads `#[traverse(...)]` attributes.

use syn::spanned::Spanned;
use syn::{Attribute, Meta, Path};

use crate::common::entries::{Read, entries};
use crate::common::errors::Errors;
use crate::common::keys::{Key, Keys, Place, Vocabulary, Word, keys};
use crate::common::values::crate_path;

keys! {
    Setting on Type {
        Transparent = "transparent",
        Crate = "crate",
    }

    VariantKey on Variant {
        Skip = "skip" ["ignore" | "ignored" | "exclude" | "opaque" => "skip"],
    }

    Mark on Field {
        Skip = "skip" ["ignore" | "ignored" | "exclude" | "opaque" => "skip"],
        ReadOnly = "read_only" ["shared" | "immutable" | "skip_mut" => "read_only"],
        Items = "items" ["flatten" | "values" | "children" | "iter" | "each" => "items"],
        Deref = "deref" ["pointer" => "deref"],
    }
}

pub const VOCABULARY: Vocabulary =
    Vocabulary { attribute: "traverse", rows: ROWS, example: "transparent", as_value: |_, _| None };

#[derive(Default)]
pub struct Settings {
    pub is_transparent: bool,
    pub krate: Option<Path>,
}

#[derive(Clone, Copy)]
pub enum Layer {
    Items,
    Deref,
}

#[derive(Default)]
pub struct Marks {
    pub is_skipped: bool,
    pub is_read_only: bool,
    pub layers: Vec<Layer>,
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
    let (mut keys, mut krate) = (Keys::default(), None);
    each_key(attrs, Place::Type, errors, &mut |text, span, input| {
        let Some(written) = Setting::read(text, span) else { return Ok(()) };
        if written.key == Setting::Crate {
            krate = Some(crate_path(Word { text, span }, input)?);
        }
        keys.insert(written)
    });
    Settings { is_transparent: keys.has(Setting::Transparent), krate }
}

pub fn is_variant_skipped(attrs: &[Attribute], errors: &mut Errors) -> bool {
    let mut keys = Keys::default();
    each_key(attrs, Place::Variant, errors, &mut |word, span, _| {
        VariantKey::read(word, span).map_or(Ok(()), |written| keys.insert(written))
    });
    keys.has(VariantKey::Skip)
}

pub fn marks(attrs: &[Attribute], errors: &mut Errors) -> Marks {
    let (mut keys, mut layers, mut entering) = (Keys::default(), Vec::new(), None);
    each_key(attrs, Place::Field, errors, &mut |word, span, _| {
        let Some(written) = Mark::read(word, span) else { return Ok(()) };
        entering = entering.or(Some(written).filter(|it| it.key != Mark::Skip));
        match written.key {
            Mark::Items => layers.push(Layer::Items),
            Mark::Deref => layers.push(Layer::Deref),
            Mark::Skip | Mark::ReadOnly => keys.insert(written)?,
        }
        Ok(())
    });
    if let Some(written) = entering.filter(|_| keys.has(Mark::Skip)) {
        let message =
            format!("a skipped field is not entered: keep `skip` or `{}`", written.word());
        errors.at(written.span, message);
    }
    Marks { is_skipped: keys.has(Mark::Skip), is_read_only: keys.has(Mark::ReadOnly), layers }
}
