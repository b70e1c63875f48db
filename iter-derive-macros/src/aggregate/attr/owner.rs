//! Reads the attributes on the type into its settings and its views.

use proc_macro2::Span;
use syn::parse::{ParseStream, Result};
use syn::{Attribute, Path};

use super::inherit::inherit;
use super::keys::{Setting, VOCABULARY, ViewKey};
use super::mode::Mode;
use super::value;
use super::view::View;
use crate::common::entries::entries;
use crate::common::errors::Errors;
use crate::common::keys::{Key, Keys, Place, Word, Written};
use crate::common::values::crate_path;

#[derive(Clone, Default)]
pub struct Settings {
    pub keys: Keys<Setting>,
    pub modes: Option<Vec<(Mode, Span)>>,
    pub krate: Option<Path>,
}

impl Settings {
    /// Whether a setting adds to the stored collection, or removes from it.
    pub fn changes_stored(&self) -> bool {
        self.keys.among(&[Setting::Extend, Setting::FromIter, Setting::Retain]).next().is_some()
    }

    fn read(&mut self, key: Setting, word: Word, input: ParseStream) -> Result<()> {
        match key {
            Setting::Modes => self.modes = Some(value::modes(word, input)?),
            Setting::Crate => self.krate = Some(crate_path(word, input)?),
            _ => {}
        }
        Ok(())
    }
}

/// Whether an attribute has `name`, which may follow the keys that it gives a view of their own.
fn is_named(attr: &Attribute) -> bool {
    let mut is_named = false;
    entries(attr, &VOCABULARY, Place::Type, &mut Errors::default(), &mut |word, span, _| {
        is_named |= ViewKey::read(word, span).is_some_and(|written| written.key == ViewKey::Name);
        Ok(())
    });
    is_named
}

/// Returns the settings and the views, the default one first unless it is left out.
pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> (Settings, Vec<View>) {
    let mut settings = Settings::default();
    let mut views = vec![View::default()];
    for attr in VOCABULARY.among(attrs) {
        let is_named = is_named(attr);
        views.extend(is_named.then(View::default));
        let index = if is_named { views.len() - 1 } else { 0 };
        let view = &mut views[index];

        let mut view_keys = Vec::new();
        let mut setting_keys = Vec::new();
        entries(attr, &VOCABULARY, Place::Type, errors, &mut |text, span, input| {
            let word = Word { text, span };
            if let Some(written) = Setting::read(text, span) {
                if is_named && written.key == Setting::Modes {
                    view.lists_modes = true;
                    let earlier = view.modes.replace(value::modes(word, input)?);
                    return earlier.map_or(Ok(()), |_| Err(written.duplicate()));
                }
                setting_keys.push(written);
                return settings.read(written.key, word, input);
            }
            let Some(Written { mut key, span }) = ViewKey::read(text, span) else { return Ok(()) };
            let result = view.read(&mut key, word, input);
            view_keys.push(Written { key, span });
            result
        });

        for written in view_keys {
            match view.keys.insert(written) {
                // Whether these repeat to some purpose depends on their order.
                Err(_) if ViewKey::STEPS.contains(&written.key) => {}
                Err(error) if !is_named => errors.at(
                    written.span,
                    format!("{error}, or make this a second view with `name = \"...\"`"),
                ),
                result => errors.check(result),
            }
        }
        for written in setting_keys {
            errors.check(settings.keys.insert(written));
            if is_named {
                let message = format!(
                    "`{written}` is a setting of the whole type: move it to an `#[iterate(...)]` without `name`"
                );
                errors.at(written.span, message);
            }
        }
    }
    views[0].lists_modes = settings.modes.is_some();
    inherit(&mut views);
    if settings.keys.has(Setting::NamedOnly) {
        let default = views.remove(0);
        if let Some(key) = default.keys.among(ViewKey::ALL).next() {
            errors.at(key.span, format!("`named_only` leaves out the default view, to which this `{key}` belongs: move it beside a `name`"));
        }
    }
    (settings, views)
}
