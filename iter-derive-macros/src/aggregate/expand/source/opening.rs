//! The collections that a view opens, in std's words and the user's.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Type;

use super::item::{Held, Item};
use crate::aggregate::attr::{Mode, Setting, View, ViewKey};
use crate::aggregate::model::stages::{Access, Level, Stage};
use crate::aggregate::model::{Model, Part};
use crate::aggregate::spelling::{self, Container, Kind, Pointer};
use crate::common::context::Context;
use crate::common::tokens::Fingerprint;

/// Without a bound, rustc works through the whole source in each method. That more than doubles the time
/// to check a type of 300 fields, so wide types keep their bound. `benches/build_time.py` measures it.
const MOST_SURE_FIELDS: usize = 32;

/// One collection: a field's own, or those that a `flatten` finds.
pub struct Opening {
    pub level: Level,
    pub is_outermost: bool,
    /// How the collection is held when it is iterated.
    pub held: Held,
    /// The type that is iterated, such as `&'a Slab<u8>`, if it can be named.
    pub iterated: Option<TokenStream>,
    /// The bounds that it takes to name that type.
    pub bounds: Vec<TokenStream>,
    /// Whether that type is the item of the opening before it, which is not spelled.
    pub is_in_previous: bool,
    /// Whether the pointers on the way to it are sure to allow the mode, with any cargo features.
    is_within_reach: bool,
}

/// All that one view opens in one mode.
pub struct Openings {
    pub all: Vec<Opening>,
    /// The item before any projection, if it is spelled or is that of a type which can be named.
    pub item: Option<TokenStream>,
    /// Whether `keys` gets a `&mut` to a pair, which it does not take.
    has_mutable_keys: bool,
}

impl Opening {
    /// `before` is how the value at hand is held, and `whole` is its type if that can be named.
    fn new(
        cx: &Context,
        level: &Level,
        before: Held,
        whole: Option<TokenStream>,
        is_outermost: bool,
    ) -> Self {
        let mut held = before;
        let mut ty = level.ty.as_deref().cloned();
        let mut bounds = Vec::new();
        let mut is_within_reach = true;
        for access in &level.access {
            is_within_reach &= match (&held, access) {
                (Held::Ref(_), Access::Implied(_))
                | (Held::Mut(_), Access::Implied(Pointer::Box | Pointer::Mut(_)))
                | (Held::Value, Access::Implied(Pointer::Ref(_) | Pointer::Mut(_))) => true,
                _ => level.is_boxed_slice(),
            };
            match (&held, access) {
                (_, Access::Deref(_)) if ty.as_ref().is_some_and(spelling::is_unsized) => ty = None,
                (Held::Value, Access::Deref(_))
                | (Held::Value | Held::Mut(_), Access::Implied(Pointer::Cow)) => ty = None,
                (_, Access::Deref(_)) => {
                    let deref = cx.name("Deref");
                    let needed = if matches!(held, Held::Mut(_)) {
                        cx.name("DerefMut")
                    } else {
                        deref.clone()
                    };
                    bounds.extend(ty.as_ref().map(|ty| cx.condition(ty, &needed)));
                    ty = ty.map(|ty| Type::Verbatim(quote!(<#ty as #deref>::Target)));
                }
                _ => {}
            }
            held = held.after(access);
        }
        let is_in_previous = level.ty.is_none();
        let iterated = match ty {
            // What is unsized stays in its box.
            Some(ty) if matches!(held, Held::Value) && spelling::is_unsized(&ty) => {
                whole.filter(|_| level.access.len() == 1)
            }
            // Behind a `&`, a trait object would get another lifetime than it has in a box.
            Some(ty) if matches!(spelling::bare(&ty), Type::TraitObject(_)) => None,
            Some(ty) => Some(held.of(&ty, true)),
            None => whole.filter(|_| level.access.is_empty()),
        };
        Self {
            level: level.clone(),
            is_outermost,
            held,
            iterated,
            bounds,
            is_in_previous,
            is_within_reach,
        }
    }

    /// The collection, if it is one of std's whose traits do not depend on its elements.
    pub fn spelled(&self) -> Option<&Container> {
        self.level.container.as_deref().filter(|it| it.kind != Kind::Range)
    }
}

impl Openings {
    pub fn new(model: &Model, view: &View, mode: Mode) -> Self {
        let cx = &model.cx;
        let mut openings = Self { all: Vec::new(), item: None, has_mutable_keys: false };
        let reads_fields = !view.follows_ids() && !view.has(ViewKey::Nodes);
        let mut item = None;
        for collection in model.collections().filter(|_| reads_fields) {
            let stages = collection.stages.iter().enumerate().map(|(index, stage)| {
                (Item::of_stages(cx, &collection.stages[..index], mode).held, stage.clone())
            });
            let field = mode.of(cx, &collection.field.ty);
            let own = openings.follow(cx, stages, Some(field), true);
            item = item.or(own);
        }
        let item = item.filter(|_| !model.has(Setting::Cloned));
        let (late_steps, spelled) = Item::late_steps(model, view, mode);
        let item = openings.follow(cx, late_steps.into_iter(), item, false);
        Self { item: spelled.ty().or(item), ..openings }
    }

    /// Notes what the stages open. `item` is what the first one gets, and the result what the last gives.
    fn follow(
        &mut self,
        cx: &Context,
        stages: impl Iterator<Item = (Held, Stage)>,
        mut item: Option<TokenStream>,
        mut is_outermost: bool,
    ) -> Option<TokenStream> {
        for (held, stage) in stages {
            self.has_mutable_keys |= matches!((&held, &stage), (Held::Mut(_), Stage::Keys(_)));
            if let Stage::Iterate(level) = &stage {
                let opening =
                    Opening::new(cx, level, held, item, std::mem::take(&mut is_outermost));
                // A later bound could not rest on a spelled collection, which gets none of its own.
                item =
                    opening.iterated.as_ref().filter(|_| opening.spelled().is_none()).map(|ty| {
                        let into_iterator = cx.name("IntoIterator");
                        quote!(<#ty as #into_iterator>::Item)
                    });
                self.all.push(opening);
            } else if stage.conversion().is_some() {
                item = None;
            }
        }
        item
    }

    /// Whether the mode exists for all parameters, and the spelling tells which traits it has.
    pub fn are_sure(&self, model: &Model, view: &View, mode: Mode) -> bool {
        let is_sure =
            |it: &Opening| it.is_within_reach && it.level.kind().is_some_and(Kind::is_sequence);
        model.parts().count() <= MOST_SURE_FIELDS
            && !model.is_tree()
            && !view.follows_ids()
            && !self.has_mutable_keys
            && self.all.iter().all(is_sure)
            && Item::of_view(model, view, mode).element.is_some()
            && items_are_spelled_alike(model, mode)
    }
}

/// Whether all fields are spelled to yield one type in this mode.
pub fn items_are_spelled_alike(model: &Model, mode: Mode) -> bool {
    let item = |part: &Part| Item::of_part(model, part, mode).ty().map(Fingerprint::of);
    let mut items = model.parts().map(item);
    items.next().flatten().is_some_and(|first| items.all(|other| other.as_ref() == Some(&first)))
}
