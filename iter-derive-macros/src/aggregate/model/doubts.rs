//! Fields that follow the rules, and may not do what their author meant. A mark settles each.

use proc_macro2::Span;
use syn::{Ident, Type};

use super::{Field, Model};
use crate::aggregate::attr::{Modifier, View, ViewKey};
use crate::common::spelling::{self, Pointer};
use crate::common::types::{any_type, holds_self};

#[derive(Clone)]
pub enum Doubt {
    /// No link by its spelling. The compiler may find nodes in it.
    MayHoldNodes,
    /// Taken for a collection. The compiler may find its elements to be nodes.
    MayBeRoot,
    /// Left out beside a guessed collection of these elements.
    MayBeElement(Box<Type>),
    /// The same, where the names leave so little doubt that a number or text counts too.
    MayBeEnd(Box<Type>),
    /// Left out beside an `item` of this type.
    MayHoldItems(Box<Type>),
    /// Spelled as a collection, and taken for a node's item.
    CollectionAsItem,
    /// A `len`, whose mark is here, for a collection of this type.
    MayCountNeedlessly(Box<Type>, Span),
    /// A link. The compiler may find nodes in the keys of a map in it.
    MayHaveNodesInKeys,
    /// Holds nodes, and a modifier has made it a collection.
    LinkAsCollection,
    /// A link that sounds like a way back, and does not meet the rule for one.
    MayLeadBack,
}

const WAYS_BACK: [&str; 3] = ["prev", "previous", "parent"];

impl Model {
    /// Whether a doubt about a field bears on what some view yields.
    pub fn heeds(&self, doubt: &Doubt, field: &Field) -> bool {
        let is_seen = |view: &View| view.sees(&field.member);
        // A bare default view beside views of nodes is left out of an enum whose items disagree.
        let is_optional = self.items_are_optional && self.is_enum();
        let mut views = self.all_views().map(|(_, view)| view).filter(|view| {
            !(is_optional
                || view.has(ViewKey::Nodes)
                || view.follows_ids()
                || view.has(ViewKey::Of) && !self.is_chosen)
        });
        let opens =
            |view: &View| view.steps.iter().any(|(step, _)| matches!(step, Modifier::Flatten));
        match doubt {
            Doubt::MayBeElement(_) | Doubt::MayBeEnd(_) | Doubt::MayHoldItems(_) => {
                views.next().is_some() && !self.all_views().any(|(_, view)| is_seen(view))
            }
            Doubt::CollectionAsItem | Doubt::MayBeRoot => views.any(|view| !opens(view)),
            Doubt::MayCountNeedlessly(..) => !self.all_views().any(|(_, view)| view.is_counted),
            _ => true,
        }
    }
}

impl Field {
    pub fn is_named(&self, names: &[&str]) -> bool {
        names.contains(&&*self.name())
    }

    /// The words in its name, as in `left_child` or `leftChild`.
    pub fn has_word(&self, word: &str) -> bool {
        let mut spaced = String::new();
        for letter in self.name().chars() {
            spaced.extend(
                letter.is_uppercase().then_some('_').into_iter().chain(letter.to_lowercase()),
            );
        }
        spaced.split('_').any(|part| part == word)
    }

    pub fn is_named_way_back(&self) -> bool {
        self.is_named(&WAYS_BACK)
    }

    /// Whether it is spelled to hold an `owner` behind `&`, `Rc` or `Arc`.
    pub fn shares(&self, owner: &Ident) -> bool {
        any_type(
            &self.ty,
            |ty| matches!(spelling::pointer(ty), Some((Pointer::Ref(_) | Pointer::Counted, target)) if holds_self(target, owner)),
        )
    }

    pub fn may_lead_back(&self, owner: &Ident) -> bool {
        let is_unspelled = || !spelling::is_self(spelling::link(&self.ty, owner).core, owner);
        self.shares(owner) && WAYS_BACK.iter().any(|word| self.has_word(word))
            || self.is_named_way_back() && is_unspelled()
    }
}

/// Whether a link is spelled with a pair that has an `owner` in its first half.
pub fn has_nodes_in_first_half(ty: &Type, owner: &Ident) -> bool {
    any_type(ty, |ty| match ty {
        Type::Tuple(tuple) if tuple.elems.len() == 2 => holds_self(&tuple.elems[0], owner),
        _ => false,
    })
}
