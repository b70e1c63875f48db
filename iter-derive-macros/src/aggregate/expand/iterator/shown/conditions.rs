//! What the spelling says about a mode of a view and its traits, and bounds in std's words for the rest.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Ident, PredicateType, Type, WherePredicate};

use crate::aggregate::attr::{Mode, Setting, ViewKey};
use crate::aggregate::expand::iterator::plan::Plan;
use crate::aggregate::expand::iterator::stated;
use crate::aggregate::expand::source::item::{Held, Item, std_arena};
use crate::aggregate::expand::source::opening::{Opening, items_are_spelled_alike};
use crate::aggregate::expand::source::view::whole_item;
use crate::aggregate::spelling;
use crate::aggregate::tokens::has_lifetime;
use crate::common::context::Context;
use crate::common::tokens::{are_alike, are_alike_but_for_lifetimes, distinct};
use crate::common::traits::Trait;
use crate::common::types::is_concrete;

pub struct Conditions<'p> {
    plan: &'p Plan<'p>,
    /// The collections that get a bound each.
    bounded: Vec<&'p Opening>,
    /// Whether the condition of some collection cannot be put in std's words.
    has_unstated: bool,
}

/// How the page says that a collection must be iterable.
#[derive(Clone, Copy, PartialEq)]
enum Coverage {
    /// The spelling shows it, or another bound says it.
    Implied,
    OwnBound,
    Unstated,
}

/// Bounds, with the type parameters that they bring in.
#[derive(Default)]
pub struct Statement {
    pub params: Vec<Ident>,
    pub bounds: Vec<TokenStream>,
    /// The item type, if it can be named under these bounds.
    pub item: Option<TokenStream>,
}

impl Statement {
    fn new_param(&mut self, cx: &Context) -> Ident {
        let count = self.params.len();
        let letter = ["I", "J", "K", "L", "M", "N"].get(count);
        let param = cx.param(&letter.map_or(format!("I{count}"), ToString::to_string));
        self.params.push(param.clone());
        param
    }
}

impl<'p> Conditions<'p> {
    pub fn new(plan: &'p Plan) -> Self {
        let mut conditions = Self { plan, bounded: Vec::new(), has_unstated: false };
        let mut previous = Coverage::Implied;
        for opening in &plan.openings.all {
            let coverage = conditions.coverage(opening, previous);
            match coverage {
                Coverage::Implied => {}
                Coverage::OwnBound => conditions.bounded.push(opening),
                Coverage::Unstated => conditions.has_unstated = true,
            }
            previous = coverage;
        }
        conditions
    }

    fn coverage(&self, opening: &Opening, previous: Coverage) -> Coverage {
        if opening.spelled().is_some() {
            return Coverage::Implied;
        }
        let Some(ty) = &opening.iterated else { return Coverage::Unstated };
        // Only our own bound on the previous collection gives its item a name.
        if opening.is_in_previous && previous != Coverage::OwnBound {
            return Coverage::Unstated;
        }
        // Beside a bound on a type that differs in lifetimes alone, a second would be ambiguous.
        let mut ours = self.bounded.iter().filter_map(|earlier| earlier.iterated.as_ref());
        if let Some(twin) = ours.find(|earlier| are_alike_but_for_lifetimes(earlier, ty)) {
            return if are_alike(twin, ty) { Coverage::Implied } else { Coverage::Unstated };
        }
        match users_bounds(self.plan).find(|it| are_alike_but_for_lifetimes(&it.bounded_ty, ty)) {
            Some(for_any_lifetime) if for_any_lifetime.lifetimes.is_some() => Coverage::Implied,
            Some(_) => Coverage::Unstated,
            None => Coverage::OwnBound,
        }
    }

    /// Whether the spelling and the bounds say all that the mode and its traits depend on.
    pub fn are_complete(&self) -> bool {
        let Plan { cx, model, view, .. } = self.plan;
        let are_links_spelled =
            model.links().chain(model.roots()).all(|link| link.is_spelled_link(&cx.ident));
        let is_arena_spelled = !view.follows_ids() || std_arena(model, view).is_some();
        !self.has_unstated && are_links_spelled && is_arena_spelled
    }

    /// Whether the spelling shows that the mode does not exist.
    pub fn rule_out_mode(&self) -> bool {
        let Plan { model, view, mode, .. } = self.plan;
        let agree_only_if_shared =
            items_are_spelled_alike(model, Mode::Shared) && !items_are_spelled_alike(model, *mode);
        changes_a_set(self.plan) || agree_only_if_shared && !view.has(ViewKey::Nodes)
    }

    /// Whether the spelling shows that the struct lacks a trait.
    pub fn rule_out(&self, optional: Trait) -> bool {
        let plan = self.plan;
        match optional {
            Trait::DoubleEnded => {
                let collections = plan.openings.all.iter().filter_map(spelled_type);
                !plan.view.has(ViewKey::SortByKey)
                    && collections.chain(link_layers(plan)).any(spelling::is_hashed)
            }
            Trait::Clone => plan.holdings.to_clone.is_none(),
            _ => false,
        }
    }

    /// When the mode exists, and has the `optional` trait.
    pub fn statement(&self, optional: Option<Trait>) -> Statement {
        let Plan { cx, model, view, .. } = self.plan;
        let Statement { params, mut bounds, item } = self.about_collections(optional);
        let clone_bounds =
            self.to_clone(optional).into_iter().map(|ty| cx.condition(&ty, &cx.name("Clone")));
        bounds.extend(clone_bounds);

        let of_collections = item.filter(|_| !self.has_unstated && view.yields.is_none());
        let bare = stated::item(self.plan).and_then(|it| it.ty()).or(of_collections);
        let item = self.plan.item.clone().or_else(|| whole_item(model, view, bare?));
        Statement { params, bounds: distinct(bounds), item }
    }

    /// For each collection, `Field: IntoIterator`, with `Item = I` if the next one is in that item, and with
    /// `IntoIter = J, J: Trait` if the `optional` trait rests on it.
    ///
    /// rustc would lose track of `<Field as IntoIterator>::IntoIter` if the field's type has a constant or
    /// an alias to work out, so those go through parameters. `tests/crates/pages` has such fields.
    fn about_collections(&self, optional: Option<Trait>) -> Statement {
        let Plan { cx, openings, .. } = self.plan;
        let item_of = |ty: &TokenStream| {
            let into = cx.name("IntoIterator");
            quote!(<#ty as #into>::Item)
        };
        let mut statement = Statement { item: openings.item.clone(), ..Statement::default() };
        let mut previous_item: Option<Ident> = None;
        for (index, opening) in self.bounded.iter().enumerate() {
            let written = opening.iterated.to_token_stream();
            let ty = previous_item.take().map_or(written.clone(), ToTokens::into_token_stream);
            if statement.item.as_ref().is_some_and(|item| are_alike(item, item_of(&written))) {
                statement.item = Some(item_of(&ty));
            }

            let mut named = Vec::new();
            if self.bounded.get(index + 1).is_some_and(|next| next.is_in_previous) {
                let param = statement.new_param(cx);
                named.push(quote!(Item = #param));
                previous_item = Some(param);
            }
            let mut on_iterator = None;
            if let Some(optional) = optional.filter(|it| self.rests_on(*it, opening)) {
                let param = statement.new_param(cx);
                let name = cx.name(optional.name());
                named.push(quote!(IntoIter = #param));
                on_iterator = Some(quote!(#param: #name));
            }

            let into = cx.name("IntoIterator");
            let bound = if named.is_empty() { into } else { quote!(#into<#(#named),*>) };
            let bound = if opening.is_in_previous {
                quote!(#ty: #bound)
            } else {
                cx.condition(&ty, &bound)
            };
            statement
                .bounds
                .extend(opening.bounds.iter().cloned().chain([bound]).chain(on_iterator));
        }
        statement
    }

    /// The items of a generic `cloned` type, and for `Clone` itself what the iterator holds.
    fn to_clone(&self, optional: Option<Trait>) -> Vec<TokenStream> {
        let Plan { cx, model, view, mode, holdings, .. } = self.plan;
        let mut types = Vec::new();
        if model.has(Setting::Cloned) {
            let Item { key, element, .. } = Item::of_view(model, view, *mode);
            let generic = key.iter().chain(&element).filter(|ty| !is_concrete(ty, &cx.generics));
            types.extend(generic.map(ToTokens::to_token_stream));
        }
        if optional == Some(Trait::Clone) {
            types.extend(holdings.to_clone.iter().flatten().cloned());
        }
        // Two types with lifetimes might be one but for those, which makes their bounds ambiguous.
        let (with_lifetimes, mut types): (Vec<_>, Vec<_>) =
            types.into_iter().partition(|ty| has_lifetime(ty.clone()));
        types.extend(with_lifetimes.into_iter().next());
        types
    }

    /// Whether the view has the trait only if the iterator of this collection has it.
    fn rests_on(&self, optional: Trait, opening: &Opening) -> bool {
        let Plan { model, view, .. } = self.plan;
        match optional {
            _ if view.has(ViewKey::SortByKey) => false,
            Trait::ExactSize => {
                opening.is_outermost && model.variants.iter().all(|it| it.len.is_none())
            }
            Trait::Fused => opening.is_outermost && !model.is_node(),
            _ => true,
        }
    }
}

/// Whether a set would have to lend its elements mutably.
fn changes_a_set(plan: &Plan) -> bool {
    let mutable = plan.openings.all.iter().filter(|it| matches!(it.held, Held::Mut(_)));
    mutable.filter_map(spelled_type).any(spelling::is_set)
        || plan.mode == Mode::Mutable && link_layers(plan).any(spelling::is_set)
}

fn spelled_type(opening: &Opening) -> Option<&Type> {
    opening.spelled().and(opening.level.ty.as_deref())
}

fn link_layers<'p>(plan: &'p Plan) -> impl Iterator<Item = &'p Type> {
    let links = plan.model.links().chain(plan.model.roots());
    links.flat_map(|link| spelling::layers(&link.ty, &plan.cx.ident))
}

/// The bounds such as `&'a C: IntoIterator` in the user's `where` clause.
fn users_bounds<'p>(plan: &'p Plan) -> impl Iterator<Item = &'p PredicateType> {
    let is_into_iterator = |bound| spelling::is_bound_named(bound, "IntoIterator");
    plan.cx.predicates().filter_map(move |predicate| {
        let WherePredicate::Type(predicate) = predicate else { return None };
        let is_reference = matches!(spelling::bare(&predicate.bounded_ty), Type::Reference(_));
        (is_reference && predicate.bounds.iter().any(is_into_iterator)).then_some(predicate)
    })
}
