//! A view: its keys, and what follows from them.

use proc_macro2::Span;
use syn::parse::{ParseStream, Result};
use syn::{Expr, Ident, Member, Type, Visibility, WherePredicate};

use super::args::{self, Arg};
use super::field::Modifier;
use super::keys::ViewKey;
use super::mode::Mode;
use super::select::Selection;
use super::start;
use super::value;
use crate::common::function::{Function, Takes, function, function_of};
use crate::common::impl_keys;
use crate::common::keys::{Keys, Word, Written};
use crate::common::order::{self, Order, OrderValue};
use crate::common::tokens::name_of;
use crate::common::traits::Trait;

#[derive(Clone, Default)]
pub struct View {
    pub keys: Keys<ViewKey>,
    /// `None` for the default view.
    pub name: Option<Ident>,
    /// The name of its shared struct, if it has one of its own.
    pub iterator: Option<Ident>,
    pub order: Option<(Order, Span)>,
    /// Those of [`ViewKey::CLOSURES`]. `root` and `last` are closures of `self`.
    pub functions: Vec<(ViewKey, Function)>,
    pub id: Option<Type>,
    /// The fields that `root` and `last` read.
    pub reads: Vec<String>,
    /// Whether it follows ids to the nodes that a `len` field counts.
    pub is_counted: bool,
    /// Whether it has a list of modes that is not only the type's.
    pub lists_modes: bool,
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
    /// The type that a projection gives.
    pub yields: Option<Type>,
    /// `yields` without a projection, which is only checked, and shown by rustdoc.
    pub stated: Option<Type>,
    /// The traits that `without` names.
    pub without: Vec<Trait>,
    /// The bounds in `where`.
    pub predicates: Vec<WherePredicate>,
}

impl View {
    pub fn has_generic_args(&self) -> bool {
        self.args.iter().any(|arg| !arg.lifetimes.is_empty() || !arg.params.is_empty())
    }

    pub fn has(&self, key: ViewKey) -> bool {
        self.keys.has(key)
    }

    /// Whether it names a field, and so does not leave that out.
    pub fn sees(&self, field: &Member) -> bool {
        self.of
            .iter()
            .chain(&self.with)
            .map(name_of)
            .chain(self.reads.iter().cloned())
            .any(|name| name == name_of(field))
    }

    pub fn follows_ids(&self) -> bool {
        self.link().is_some()
    }

    /// The first of its keys that link nodes by id. In a view that has none, `root` gives all the ids.
    pub fn link(&self) -> Option<Written<ViewKey>> {
        self.keys.among(ViewKey::LINKS).chain(self.keys.among(&[ViewKey::Root])).next()
    }

    /// Whether it goes on from one node to another by id.
    pub fn has_links(&self) -> bool {
        self.keys.among(ViewKey::LINKS).next().is_some()
    }

    /// Whether it yields just the nodes that `root` names.
    pub fn lists_ids(&self) -> bool {
        self.has(ViewKey::Root) && !self.has_links()
    }

    /// Whether it follows ids from one that its method takes.
    pub fn takes_start(&self) -> bool {
        self.follows_ids() && !self.has(ViewKey::Root)
    }

    pub fn function(&self, key: ViewKey) -> Option<&Function> {
        self.functions.iter().find(|it| it.0 == key).map(|it| &it.1)
    }

    pub fn has_position(&self) -> bool {
        self.keys.among(ViewKey::POSITIONS).next().is_some()
    }

    /// Whether its `next_back` follows `prev`.
    pub fn is_two_way(&self) -> bool {
        let is_whole = self
            .keys
            .among(&[ViewKey::Prune, ViewKey::WithDepth, ViewKey::Leaves])
            .next()
            .is_none();
        self.has(ViewKey::Prev) && is_whole && matches!(self.base_order(), Order::In | Order::Pre)
    }

    pub fn is_reversed(&self) -> bool {
        matches!(self.order, Some((Order::Reverse, _)))
    }

    /// Whether the fields themselves are read backwards. A sorted view is reversed afterwards.
    pub fn runs_backwards(&self) -> bool {
        self.is_reversed() && !self.has(ViewKey::SortByKey)
    }

    /// The order, or the one that `reverse` turns round.
    pub fn base_order(&self) -> Order {
        match self.order {
            Some((order, _)) if order != Order::Reverse => order,
            _ if self.has(ViewKey::Nodes) || self.has(ViewKey::Edges) => Order::Pre,
            _ => Order::In,
        }
    }

    pub fn has_mode(&self, mode: Mode) -> bool {
        self.rules_out(mode).is_none()
    }

    /// A key that does not go with this mode.
    pub fn rules_out(&self, mode: Mode) -> Option<Written<ViewKey>> {
        let edges = self.keys.among(&[ViewKey::Edges]).filter(|_| !self.lists_modes);
        let shared_only =
            self.keys.among(ViewKey::SHARED_ONLY).chain(edges).filter(|_| mode != Mode::Shared);
        shared_only
            .chain(self.keys.among(&[ViewKey::Keys]).filter(|_| mode == Mode::Mutable))
            .next()
    }

    /// Those that see the fields in `with`.
    pub fn closures(&self) -> impl Iterator<Item = &Function> {
        self.functions.iter().filter(|it| !ViewKey::ENDS.contains(&it.0)).map(|it| &it.1)
    }

    pub fn projects(&self) -> bool {
        self.keys.among(ViewKey::PROJECTIONS).next().is_some()
    }

    /// Whether the projection may leave items out.
    pub fn projection_drops_items(&self) -> bool {
        self.has(ViewKey::FilterMap) || self.select.as_ref().is_some_and(|it| !it.is_total())
    }

    /// Whether it is a graph whose first step keeps the ids and drops the nodes.
    pub fn takes_ids(&self) -> bool {
        self.follows_ids() && matches!(self.steps.first(), Some((Modifier::Keys, _)))
    }

    /// Whether the items come with a graph's id, as a pair.
    pub fn has_id(&self) -> bool {
        self.follows_ids() && matches!(self.steps.first(), None | Some((Modifier::Flatten, _)))
    }

    /// Whether its first step takes that pair apart.
    pub fn takes_side(&self) -> bool {
        self.follows_ids() && !self.has_id()
    }

    /// How many of a depth, an id and a position stand before each item.
    pub fn labels(&self) -> usize {
        usize::from(self.has(ViewKey::WithDepth) || self.has_position())
            + usize::from(self.has_id())
    }

    /// Whether the view yields every item of the fields, so that `len` counts them.
    pub fn keeps_count(&self) -> bool {
        use ViewKey::{Filter, Flatten, Leaves, Nodes, Prune};
        self.keys.among(&[Filter, Flatten, Prune, Leaves, Nodes]).next().is_none()
    }

    /// Reads the value of a key, if it takes one. `order = filter = ...` turns into `filter`.
    pub(super) fn read(&mut self, key: &mut ViewKey, word: Word, input: ParseStream) -> Result<()> {
        match key {
            ViewKey::Name => self.name = Some(value::name(word, input)?),
            ViewKey::Iterator => self.iterator = Some(value::type_name(word, input)?),
            ViewKey::Order => match order::parse(word, input)? {
                OrderValue::Order(order, span) => self.order = self.order.or(Some((order, span))),
                OrderValue::Filter(function) => {
                    *key = ViewKey::Filter;
                    self.functions.push((*key, function));
                }
            },
            ViewKey::Root | ViewKey::Last => {
                self.functions.push((*key, start::expression(word, input, &mut self.reads)?))
            }
            key if ViewKey::LINKS.contains(key) || *key == ViewKey::Prune => {
                self.functions.push((*key, function_of(Takes::Node, word, input)?))
            }
            key if ViewKey::CLOSURES.contains(key) => {
                self.functions.push((*key, function(word, input)?))
            }
            ViewKey::Id => self.id = Some(value::id(word, input)?),
            ViewKey::Args => self.args = args::parse(word, input)?,
            ViewKey::Of => self.of = value::fields(word, input)?,
            ViewKey::With => self.with = value::fields(word, input)?,
            ViewKey::Keys => self.steps.push((Modifier::Keys, word.span)),
            ViewKey::Values => self.steps.push((Modifier::Values, word.span)),
            ViewKey::Flatten => self.steps.push((Modifier::Flatten, word.span)),
            ViewKey::Select => self.select = Some(Selection::parse(word, input)?),
            ViewKey::Yields => self.yields = Some(value::yields(word, input)?),
            ViewKey::Without => {
                self.without = impl_keys::without(word, input, &[Trait::Clone, Trait::Debug])?
            }
            ViewKey::Where => self.predicates = impl_keys::predicates(word, input)?,
            ViewKey::Doc => self.doc = Some(value::text(word, input)?),
            ViewKey::Vis => self.vis = Some(value::visibility(word, input)?),
            _ => {}
        }
        Ok(())
    }
}
