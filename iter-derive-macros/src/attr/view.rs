//! Attributes on the type: views and settings.

use proc_macro2::Span;
use syn::parse::{ParseStream, Result};
use syn::{Attribute, Ident, Path, Visibility};

use super::value::{self, Arg, Function, Mode, Order, OrderValue};
use super::words::{Place, SETTINGS};
use super::{Key, entries, ours};
use crate::errors::Errors;

/// The keys that were written, also those whose value was a mistake.
#[derive(Default)]
pub struct Keys(Vec<Key>);

impl Keys {
    pub fn span(&self, word: &str) -> Option<Span> {
        self.0.iter().find(|key| key.word == word).map(|key| key.span)
    }

    pub fn has(&self, word: &str) -> bool {
        self.span(word).is_some()
    }

    /// Those of `words` that were written.
    pub fn among<'k>(&'k self, words: &'k [&str]) -> impl Iterator<Item = Key> + 'k {
        self.0.iter().copied().filter(|key| words.contains(&key.word))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    fn insert(&mut self, key: Key, errors: &mut Errors) {
        if self.has(key.word) {
            errors.push(key.duplicate());
        } else {
            self.0.push(key);
        }
    }
}

#[derive(Default)]
pub struct View {
    pub keys: Keys,
    /// `None` for the default view.
    pub name: Option<Ident>,
    pub order: Option<(Order, Span)>,
    pub filter: Option<Function>,
    pub sort_by_key: Option<Function>,
    pub prune: Option<Function>,
    pub edges: Option<Function>,
    pub args: Vec<Arg>,
    pub vis: Option<Visibility>,
}

#[derive(Default)]
pub struct Settings {
    pub keys: Keys,
    pub modes: Option<Vec<(Mode, Span)>>,
    pub krate: Option<Path>,
}

enum Value {
    None,
    Name(Ident),
    Order(Order, Span),
    Function(Function),
    Args(Vec<Arg>),
    Vis(Visibility),
    Modes(Vec<(Mode, Span)>),
    Crate(Path),
}

fn read(key: &mut Key, input: ParseStream) -> Result<Value> {
    Ok(match key.word {
        "name" => Value::Name(value::name(*key, input)?),
        "order" => match value::order(*key, input)? {
            OrderValue::Order(order, span) => Value::Order(order, span),
            OrderValue::Filter(function) => {
                key.word = "filter";
                Value::Function(function)
            }
        },
        "filter" | "sort_by_key" | "prune" | "edges" => {
            Value::Function(value::function(*key, input)?)
        }
        "args" => Value::Args(value::args(*key, input)?),
        "vis" => Value::Vis(value::visibility(*key, input)?),
        "modes" => Value::Modes(value::modes(*key, input)?),
        "crate" => Value::Crate(value::crate_path(*key, input)?),
        _ => Value::None,
    })
}

/// Returns the settings and the views, the default one first.
pub fn parse(attrs: &[Attribute], errors: &mut Errors) -> (Settings, Vec<View>) {
    let mut settings = Settings::default();
    let mut views = vec![View::default()];
    for attr in ours(attrs) {
        let mut written = Vec::new();
        entries(attr, Place::Type, errors, |mut key, input| {
            let (value, result) = match read(&mut key, input) {
                Ok(value) => (value, Ok(())),
                Err(error) => (Value::None, Err(error)),
            };
            written.push((key, value));
            result
        });

        let is_named = written.iter().any(|(key, _)| key.word == "name");
        if is_named {
            views.push(View::default());
        }
        let index = if is_named { views.len() - 1 } else { 0 };
        let view = &mut views[index];
        for (key, value) in written {
            if !SETTINGS.contains(&key.word) {
                view.keys.insert(key, errors);
            } else {
                settings.keys.insert(key, errors);
                if is_named {
                    let word = key.word;
                    errors.at(
                        key.span,
                        format!("`{word}` is a setting of the whole type: move it to an `#[iterate(...)]` without `name`"),
                    );
                }
            }
            match (key.word, value) {
                (_, Value::None) => {}
                (_, Value::Name(name)) => view.name = Some(name),
                (_, Value::Order(order, span)) => view.order = view.order.or(Some((order, span))),
                ("filter", Value::Function(function)) => view.filter = Some(function),
                ("prune", Value::Function(function)) => view.prune = Some(function),
                ("edges", Value::Function(function)) => view.edges = Some(function),
                (_, Value::Function(function)) => view.sort_by_key = Some(function),
                (_, Value::Args(args)) => view.args = args,
                (_, Value::Vis(vis)) => view.vis = Some(vis),
                (_, Value::Modes(modes)) => settings.modes = Some(modes),
                (_, Value::Crate(path)) => settings.krate = Some(path),
            }
        }
    }
    (settings, views)
}
