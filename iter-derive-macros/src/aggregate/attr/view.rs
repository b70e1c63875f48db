//! Attributes on the type: views and settings.

use proc_macro2::Span;
use syn::parse::{ParseStream, Result};
use syn::{Attribute, Expr, Ident, Member, Path, Type, Visibility};

use super::field::Modifier;
use super::keys::{Setting, VOCABULARY, ViewKey};
use super::mode::Mode;
use super::select::Selection;
use super::value::{self, Arg};
use crate::common::entries::entries;
use crate::common::errors::Errors;
use crate::common::function::{Function, function};
use crate::common::gather::{Several, several};
use crate::common::keys::{Key, Keys, Place, Word, Written};
use crate::common::order::{self, Order, OrderValue};
use crate::common::tokens::name_of;
use crate::common::values::crate_path;

#[derive(Clone, Default)]
pub struct View {
    pub keys: Keys<ViewKey>,
    /// `None` for the default view.
    pub name: Option<Ident>,
    /// The name of its shared struct, if it has one of its own.
    pub iterator: Option<Ident>,
    pub order: Option<(Order, Span)>,
    pub filter: Option<Function>,
    pub sort_by_key: Option<Function>,
    pub prune: Option<Function>,
    pub edges: Option<Function>,
    pub args: Vec<Arg>,
    pub vis: Option<Visibility>,
    pub doc: Option<Expr>,
    /// A named view's own.
    pub modes: Option<Vec<(Mode, Span)>>,
    pub of: Vec<Member>,
    pub with: Vec<Member>,
    /// `keys`, `values` and `flatten`, in the order written.
    pub steps: Vec<(Modifier, Span)>,
    pub select: Option<Selection>,
    pub map: Option<Function>,
    pub filter_map: Option<Function>,
    pub yields: Option<Type>,
}

#[derive(Clone, Default)]
pub struct Settings {
    pub keys: Keys<Setting>,
    pub modes: Option<Vec<(Mode, Span)>>,
    pub krate: Option<Path>,
}

impl View {
    pub fn has(&self, key: ViewKey) -> bool {
        self.keys.has(key)
    }

    /// Whether it names a field, and so does not leave that out.
    pub fn sees(&self, field: &Member) -> bool {
        self.of.iter().chain(&self.with).any(|named| name_of(named) == name_of(field))
    }

    pub fn is_graph(&self) -> bool {
        self.has(ViewKey::Edges)
    }

    pub fn is_reversed(&self) -> bool {
        matches!(self.order, Some((Order::Reverse, _)))
    }

    /// Whether the fields themselves are read backwards. A sorted view is reversed afterwards.
    pub fn runs_backwards(&self) -> bool {
        self.is_reversed() && self.sort_by_key.is_none()
    }

    /// The order, or the one that `reverse` turns round.
    pub fn base_order(&self) -> Order {
        match self.order {
            Some((order, _)) if order != Order::Reverse => order,
            _ if self.has(ViewKey::Nodes) || self.is_graph() => Order::Pre,
            _ => Order::In,
        }
    }

    pub fn has_mode(&self, mode: Mode) -> bool {
        self.rules_out(mode).is_none()
    }

    /// A key that does not go with this mode.
    pub fn rules_out(&self, mode: Mode) -> Option<Written<ViewKey>> {
        let shared_only = self.keys.among(ViewKey::SHARED_ONLY).filter(|_| mode != Mode::Shared);
        shared_only
            .chain(self.keys.among(&[ViewKey::Keys]).filter(|_| mode == Mode::Mutable))
            .next()
    }

    pub fn closures(&self) -> Several<'_, &Function> {
        several(
            [
                &self.edges,
                &self.prune,
                &self.filter,
                &self.sort_by_key,
                &self.map,
                &self.filter_map,
            ]
            .into_iter()
            .flatten(),
        )
    }

    pub fn projects(&self) -> bool {
        self.keys.among(ViewKey::PROJECTIONS).next().is_some()
    }

    /// Whether the projection may leave items out.
    pub fn sifts(&self) -> bool {
        self.filter_map.is_some() || self.select.as_ref().is_some_and(|it| !it.is_total())
    }

    /// Whether it is a graph whose first step keeps the ids and drops the nodes.
    pub fn takes_ids(&self) -> bool {
        self.is_graph() && matches!(self.steps.first(), Some((Modifier::Keys, _)))
    }

    /// Whether the items come with a graph's id, as a pair.
    pub fn has_id(&self) -> bool {
        self.is_graph() && matches!(self.steps.first(), None | Some((Modifier::Flatten, _)))
    }

    /// Whether its first step takes that pair apart.
    pub fn takes_side(&self) -> bool {
        self.is_graph() && !self.has_id()
    }

    /// How many of a depth and an id stand before each item.
    pub fn labels(&self) -> usize {
        usize::from(self.has(ViewKey::WithDepth)) + usize::from(self.has_id())
    }

    /// Whether the view yields every item of the fields, so that `len` counts them.
    pub fn keeps_count(&self) -> bool {
        use ViewKey::{Filter, Flatten, Leaves, Nodes, Prune};
        self.keys.among(&[Filter, Flatten, Prune, Leaves, Nodes]).next().is_none()
    }

    /// Reads the value of a key, if it takes one. `order = filter = ...` turns into `filter`.
    fn read(&mut self, key: &mut ViewKey, word: Word, input: ParseStream) -> Result<()> {
        match key {
            ViewKey::Name => self.name = Some(value::name(word, input)?),
            ViewKey::Iterator => self.iterator = Some(value::type_name(word, input)?),
            ViewKey::Order => match order::parse(word, input)? {
                OrderValue::Order(order, span) => self.order = self.order.or(Some((order, span))),
                OrderValue::Filter(function) => {
                    (*key, self.filter) = (ViewKey::Filter, Some(function))
                }
            },
            ViewKey::Filter => self.filter = Some(function(word, input)?),
            ViewKey::SortByKey => self.sort_by_key = Some(function(word, input)?),
            ViewKey::Prune => self.prune = Some(function(word, input)?),
            ViewKey::Edges => self.edges = Some(function(word, input)?),
            ViewKey::Args => self.args = value::args(word, input)?,
            ViewKey::Of => self.of = value::fields(word, input)?,
            ViewKey::With => self.with = value::fields(word, input)?,
            ViewKey::Keys => self.steps.push((Modifier::Keys, word.span)),
            ViewKey::Values => self.steps.push((Modifier::Values, word.span)),
            ViewKey::Flatten => self.steps.push((Modifier::Flatten, word.span)),
            ViewKey::Select => self.select = Some(Selection::parse(word, input)?),
            ViewKey::Map => self.map = Some(function(word, input)?),
            ViewKey::FilterMap => self.filter_map = Some(function(word, input)?),
            ViewKey::Yields => self.yields = Some(value::yields(word, input)?),
            ViewKey::Doc => self.doc = Some(value::text(word, input)?),
            ViewKey::Vis => self.vis = Some(value::visibility(word, input)?),
            _ => {}
        }
        Ok(())
    }
}

impl Settings {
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

        let (mut view_keys, mut setting_keys) = (Vec::new(), Vec::new());
        entries(attr, &VOCABULARY, Place::Type, errors, &mut |text, span, input| {
            let word = Word { text, span };
            if let Some(written) = Setting::read(text, span) {
                if is_named && written.key == Setting::Modes {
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
    if let Some(span) = settings.keys.span(Setting::NamedOnly) {
        let default = views.remove(0);
        if views.is_empty() {
            errors.at(span, "`named_only` leaves out the default view, and there is no other: add one with `name = \"...\"`");
        } else if let Some(key) = default.keys.among(ViewKey::ALL).next() {
            errors.at(key.span, format!("`named_only` leaves out the default view, to which this `{key}` belongs: move it beside a `name`"));
        }
    }
    (settings, views)
}
