//! What an iterator holds, in std's words and the user's. Its `Clone` and its auto traits follow from that.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::call::Closure;
use super::item::{Held, Item, held_arena, lends_nodes, spelled_id, std_arena};
use super::opening::{Opening, Openings};
use super::with::is_shared_by_closures;
use crate::aggregate::attr::{Mode, Setting, View, ViewKey};
use crate::aggregate::model::{Field, Model, Part};
use crate::aggregate::spelling::{self, Kind, Pointer};
use crate::aggregate::tokens::has_lifetime;
use crate::aggregate::types::with_lifetime;
use crate::common::context::Context;
use crate::common::tokens::distinct;
use crate::common::types::{each_type, is_made_of_params, is_param};

pub struct Holdings<'m> {
    cx: &'m Context,
    /// It is exact for sequences and closures, and close for the rest.
    pub types: Vec<TokenStream>,
    /// The types that must be `Clone` for the iterator to be, or `None` if it never is.
    pub to_clone: Option<Vec<TokenStream>>,
    /// Those of them that have a lifetime, or an alias that may hide one.
    may_borrow: Vec<TokenStream>,
}

impl<'m> Holdings<'m> {
    pub fn new(model: &'m Model, view: &View, mode: Mode, openings: &Openings) -> Self {
        let cx = &model.cx;
        let by_mode = Held::new(cx, mode);
        let to_clone = (mode != Mode::Mutable).then(Vec::new);
        let mut holdings = Self { cx, types: Vec::new(), to_clone, may_borrow: Vec::new() };
        holdings.closures(model, view, mode);
        if view.has_id() || view.has(ViewKey::WithId) && view.has(ViewKey::SortByKey) {
            spelled_id(model, view).iter().for_each(|id| holdings.value(&Held::Value, id));
        }
        let item = Item::of_view(model, view, mode);
        if view.has(ViewKey::SortByKey) && item.element.is_some() {
            holdings.item(&item);
        } else if model.is_node() {
            holdings.value(&by_mode, &Type::Verbatim(cx.owner.clone()));
        } else if let Some(arena) = std_arena(model, view).filter(|_| view.follows_ids()) {
            holdings.value(&held_arena(model, mode), &arena.element);
        } else {
            for part in model.parts() {
                match part {
                    Part::Item { .. } => holdings.item(&Item::of_part(model, part, mode)),
                    Part::Items(it) if it.is_spelled() && !view.follows_ids() => {}
                    Part::Root(root) if model.has(Setting::Cloned) => {
                        holdings.types.push(mode.of(cx, &root.ty))
                    }
                    _ => holdings.params(&by_mode, part.field()),
                }
            }
            openings.all.iter().for_each(|opening| holdings.collection(opening));
        }
        Self {
            types: distinct(holdings.types),
            to_clone: holdings.to_clone.map(distinct),
            may_borrow: distinct(holdings.may_borrow),
            cx,
        }
    }

    /// Whether `to_clone` can stand in a `where` clause. rustc applies a bound on `Cow<'a, str>` to any
    /// `Cow<'static, str>` in the other types too, and then reports that the lifetimes differ.
    pub fn can_be_bounded(&self) -> bool {
        self.to_clone.is_none()
            || self.may_borrow.len() < 2
            || !self.may_borrow.iter().cloned().any(has_lifetime)
    }

    /// The `args` and `with` fields of the closures that are still called after the iterator is made.
    fn closures(&mut self, model: &Model, view: &View, mode: Mode) {
        let is_called_later = |key: &&ViewKey| match key {
            ViewKey::Map | ViewKey::FilterMap => true,
            _ if view.has(ViewKey::SortByKey) || ViewKey::ENDS.contains(key) => false,
            _ => **key == ViewKey::Filter || !lends_nodes(model, view, mode),
        };
        let cx = &model.cx;
        let keys = ViewKey::CLOSURES.iter().filter(is_called_later);
        for closure in keys.filter_map(|key| Closure::of_view(model, view, *key)) {
            for arg in &closure.args {
                self.value(&Held::Value, &with_lifetime(&arg.ty, &cx.borrow));
            }
            for field in &closure.with {
                match mode {
                    Mode::Owned if is_shared_by_closures(model, view, field) => {
                        self.types.push(mode.of(cx, &field.ty))
                    }
                    Mode::Owned => self.value(&Held::Value, &field.ty),
                    _ => self.value(&Held::new(cx, Mode::Shared), &field.ty),
                }
            }
        }
    }

    fn collection(&mut self, opening: &Opening) {
        let (Some(container), Some(ty)) = (opening.spelled(), &opening.level.ty) else { return };
        let is_owned = matches!(opening.held, Held::Value);
        if is_owned && matches!(container.kind, Kind::Vec | Kind::VecDeque) {
            // Another crate's type may have been imported under that name, so its own iterator is asked.
            let into_iterator = self.cx.name("IntoIterator");
            let iter = quote!(<#ty as #into_iterator>::IntoIter);
            self.types.push(iter.clone());
            return self.must_be_clone(iter, &container.element);
        }
        self.item(&Item { held: opening.held.clone(), ..Item::stored_in(container) });
        if is_owned && spelling::is_one_of(ty, &["BTreeMap", "BTreeSet", "HashMap", "HashSet"]) {
            self.to_clone = None;
        }
    }

    /// All that is known of a type which is not spelled: it probably holds its parameters.
    fn params(&mut self, held: &Held, field: &Field) {
        each_type(&field.ty, &mut |ty| {
            let is_param = is_param(ty, &self.cx.generics);
            self.types.extend(is_param.then(|| held.of(ty, true)));
            !is_param && !spelling::is_inert(ty)
        });
    }

    fn item(&mut self, item: &Item) {
        item.key.iter().for_each(|key| self.value(&item.held.shared(), key));
        item.element.iter().for_each(|element| self.value(&item.held, element));
    }

    fn value(&mut self, held: &Held, ty: &Type) {
        self.types.push(held.of(ty, true));
        match (held, spelling::pointer(ty)) {
            (Held::Mut(_), _) | (Held::Value, Some((Pointer::Mut(_), _))) => self.to_clone = None,
            (Held::Value, _) if !spelling::is_copy(ty) && !spelling::is_plain(ty) => {
                self.must_be_clone(quote!(#ty), ty);
            }
            _ => {}
        }
    }

    fn must_be_clone(&mut self, ty: TokenStream, contents: &Type) {
        let Context { ident, generics, .. } = self.cx;
        if has_lifetime(ty.clone()) || !is_made_of_params(contents, ident, generics) {
            self.may_borrow.push(ty.clone());
        }
        if let Some(all) = &mut self.to_clone {
            all.push(ty);
        }
    }
}
