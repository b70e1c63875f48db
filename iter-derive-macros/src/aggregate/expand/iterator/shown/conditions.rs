//! What the spelling says about a mode of a view and its traits, and bounds in std's words for the rest.

use std::ptr;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, Type, WherePredicate};

use crate::aggregate::attr::{Mode, Setting, ViewKey};
use crate::aggregate::expand::iterator::impls::Ability;
use crate::aggregate::expand::iterator::plan::Plan;
use crate::aggregate::expand::iterator::stated;
use crate::aggregate::expand::source::item::{Held, Item, std_arena};
use crate::aggregate::expand::source::opening::{Opening, items_are_spelled_alike};
use crate::aggregate::expand::source::view::whole_item;
use crate::common::spelling;
use crate::common::tokens::{are_alike_but_for_lifetimes, distinct, words};
use crate::common::types::is_concrete;

pub struct Conditions<'p> {
    plan: &'p Plan<'p>,
    /// Whether each collection that is not spelled has a bound, of ours or of the user's.
    are_named: bool,
    /// The collections that are not spelled, and get a bound each.
    bounded: Vec<&'p Opening>,
    /// Whether the spelling and those bounds say all that the mode and its traits depend on.
    pub are_complete: bool,
    pub rule_out_mode: bool,
}

/// Bounds, with the type parameters that they bring in.
pub struct Statement {
    pub params: Vec<Ident>,
    pub bounds: Vec<TokenStream>,
    /// The item type, if it can be named under these bounds.
    pub item: Option<TokenStream>,
}

impl<'p> Conditions<'p> {
    pub fn new(plan: &'p Plan) -> Self {
        let Plan { cx, model, view, openings, .. } = plan;
        let (mut bounded, mut are_named) = (Vec::<&Opening>::new(), true);
        for (index, opening) in
            openings.all.iter().enumerate().filter(|(_, it)| it.spelled().is_none())
        {
            let is_after_bounded =
                bounded.last().is_some_and(|it| ptr::eq(*it, &openings.all[index - 1]));
            let Some(ty) = &opening.iterated else {
                are_named = false;
                continue;
            };
            // Beside a bound on a type that differs in lifetimes alone, a second would be ambiguous.
            let is_alike = |other: &dyn ToTokens| are_alike_but_for_lifetimes(other, ty);
            let ours = bounded.iter().filter_map(|it| it.iterated.as_ref()).find(|it| is_alike(it));
            match (ours, users_bounds(plan).find(|it| is_alike(&it.bounded_ty))) {
                _ if opening.is_in_previous && !is_after_bounded => are_named = false,
                (Some(ours), _) => are_named &= ours.to_string() == ty.to_string(),
                (None, Some(users)) => are_named &= users.lifetimes.is_some(),
                (None, None) => bounded.push(opening),
            }
        }
        let are_complete = are_named
            && model.links().chain(model.roots()).all(|link| link.is_spelled_link(&cx.ident))
            && (!view.follows_ids() || std_arena(model, view).is_some());
        Self { plan, are_named, bounded, are_complete, rule_out_mode: rule_out_mode(plan) }
    }

    pub fn rule_out(&self, ability: Ability) -> bool {
        let plan = self.plan;
        match ability {
            Ability::DoubleEnded => {
                let collections = plan.openings.all.iter().filter_map(spelled_type);
                !plan.view.has(ViewKey::SortByKey)
                    && collections.chain(link_layers(plan)).any(spelling::is_hashed)
            }
            Ability::ExactSize | Ability::Fused => false,
            Ability::Clone => plan.kept.to_clone.is_none(),
        }
    }

    /// When the mode exists and has `ability`.
    ///
    /// What one bound says of an associated type goes through a parameter. rustc would lose track of
    /// `<Field as IntoIterator>::IntoIter` if the field's type has a constant or an alias to work out.
    /// `tests/crates/pages` has such fields.
    pub fn statement(&self, ability: Option<Ability>) -> Statement {
        let Plan { cx, model, view, mode, kept, openings, .. } = self.plan;
        let (mut params, mut bounds) = (Vec::new(), Vec::new());
        let mut new_param = || {
            let letter = ["I", "J", "K", "L", "M", "N"].get(params.len());
            params
                .push(cx.param(&letter.map_or(format!("I{}", params.len()), ToString::to_string)));
            params[params.len() - 1].clone()
        };
        let (mut item, mut previous_item) = (openings.item.clone(), None::<Ident>);
        for (index, opening) in self.bounded.iter().enumerate() {
            let (into, mut ty) = (cx.name("IntoIterator"), opening.iterated.to_token_stream());
            if let Some(param) = previous_item.take() {
                let is_last = item
                    .as_ref()
                    .is_some_and(|it| it.to_string() == quote!(<#ty as #into>::Item).to_string());
                ty = quote!(#param);
                item = if is_last { Some(quote!(<#ty as #into>::Item)) } else { item };
            }
            previous_item =
                self.bounded.get(index + 1).filter(|next| next.is_in_previous).map(|_| new_param());
            let iter = ability
                .filter(|it| self.rests_on(*it, opening))
                .map(|it| (new_param(), cx.name(it.name())));
            let named = previous_item.iter().map(|it| quote!(Item = #it));
            let named: Vec<_> =
                named.chain(iter.iter().map(|(it, _)| quote!(IntoIter = #it))).collect();
            let named = (!named.is_empty()).then(|| quote!(<#(#named),*>));
            bounds.extend(opening.bounds.iter().cloned());
            bounds.push(if opening.is_in_previous {
                quote!(#ty: #into #named)
            } else {
                cx.condition(&ty, &quote!(#into #named))
            });
            bounds.extend(iter.map(|(param, name)| quote!(#param: #name)));
        }
        let named = item.filter(|_| self.are_named && view.yields.is_none());
        let bare = stated::item(self.plan).and_then(|it| it.ty()).or(named);
        let yielded = self.plan.item.clone().or_else(|| whole_item(model, view, bare?));

        let item = model.has(Setting::Cloned).then(|| Item::of_view(model, view, *mode));
        let cloned = item.iter().flat_map(|item| item.key.iter().chain(&item.element));
        let cloned = cloned.filter(|ty| !is_concrete(ty, &cx.generics)).map(|ty| quote!(#ty));
        let kept = kept.to_clone.iter().flatten().filter(|_| ability == Some(Ability::Clone));
        let mut has_lifetime = false;
        for ty in cloned.chain(kept.cloned()) {
            // Two types with lifetimes might be one but for those, which makes their bounds ambiguous.
            if !ty.to_string().contains('\'') || !std::mem::replace(&mut has_lifetime, true) {
                bounds.push(cx.condition(&ty, &cx.name("Clone")));
            }
        }
        Statement { params, bounds: distinct(bounds), item: yielded }
    }

    /// Whether the view has `ability` only if the iterator of this collection has it.
    fn rests_on(&self, ability: Ability, opening: &Opening) -> bool {
        let Plan { model, view, .. } = self.plan;
        match ability {
            _ if view.has(ViewKey::SortByKey) => false,
            Ability::DoubleEnded | Ability::Clone => true,
            Ability::ExactSize => {
                opening.is_outermost && model.variants.iter().all(|it| it.len.is_none())
            }
            Ability::Fused => opening.is_outermost && !model.is_node(),
        }
    }
}

/// Whether a set would have to lend its elements mutably, or the fields agree only in the shared mode.
fn rule_out_mode(plan: &Plan) -> bool {
    let Plan { model, view, mode, openings, .. } = plan;
    let lent =
        openings.all.iter().filter(|it| matches!(it.held, Held::Mut(_))).filter_map(spelled_type);
    let mut lent = lent.chain(link_layers(plan).filter(|_| *mode == Mode::Mutable));
    let disagree =
        items_are_spelled_alike(model, Mode::Shared) && !items_are_spelled_alike(model, *mode);
    lent.any(spelling::is_set) || disagree && !view.has(ViewKey::Nodes)
}

fn spelled_type(opening: &Opening) -> Option<&Type> {
    opening.spelled().and(opening.level.ty.as_deref())
}

fn link_layers<'p>(plan: &'p Plan) -> impl Iterator<Item = &'p Type> {
    let links = plan.model.links().chain(plan.model.roots());
    links.flat_map(|link| spelling::layers(&link.ty, &plan.cx.ident))
}

/// The bounds such as `&'a C: IntoIterator` in the user's `where` clause.
fn users_bounds<'p>(plan: &'p Plan) -> impl Iterator<Item = &'p syn::PredicateType> {
    plan.cx.predicates().filter_map(|predicate| {
        let WherePredicate::Type(it) = predicate else { return None };
        let is_reference = matches!(spelling::bare(&it.bounded_ty), Type::Reference(_));
        (is_reference && words(&it.bounds).iter().any(|word| word == "IntoIterator")).then_some(it)
    })
}
