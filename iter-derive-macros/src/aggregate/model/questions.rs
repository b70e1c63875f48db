//! What must hold of a field without a mark, lest it was meant otherwise than the derive reads it.
//!
//! `valid::guesses` answers those that the spelling settles, and `expand::checks` asks the compiler the rest.

use proc_macro2::Span;
use syn::Type;

use super::{Field, Model, Part};
use crate::aggregate::attr::{Modifier, Order, Setting, View, ViewKey};

#[derive(Clone)]
pub enum Question {
    /// It is no link by its spelling. Does it hold nodes?
    HoldsNodes,
    /// The same for a field that is named as a way back, and so may share its nodes.
    OwnsNodes,
    /// It is named like a link, and is none. Does it hold a `Weak` to a node?
    HoldsWeak,
    /// It is a link. Are there nodes in the keys of a map in it?
    HasNodesInKeys,
    /// It is taken for a collection. Are its elements nodes?
    YieldsNodes,
    /// It is taken for an item. Does it hold any number of values?
    IsWhole,
    /// It is left out beside a guessed array, whose used slots it may count.
    IsBesideArray,
    /// It is left out beside a guessed collection or `root`. Is it a collection too?
    IsCollection,
    /// It is left out beside this guessed part. Has it the type of the items?
    IsElement { beside: Box<Part>, may_be_plain: bool },
    /// It is left out beside an `item` of this type. Is it a collection of those?
    HoldsItems(Box<Type>),
    /// It is a `len`, whose mark is here. Does this part know its own length?
    CountsNeedlessly(Box<Part>, Span),
    /// It is the second of two links whose order nothing states. Are it and this first one both single?
    IsSecondOfPair(Box<Type>),
}

impl Model {
    /// The questions whose answers bear on what some view yields.
    pub fn open_questions(&self) -> impl Iterator<Item = &(Question, Field)> {
        self.questions.iter().filter(|(question, field)| self.matters(question, field))
    }

    fn matters(&self, question: &Question, field: &Field) -> bool {
        // A type without views is read by those that link to it.
        let of_others = (!self.has_views()).then(View::default);
        let views = || self.all_views().map(|(_, view)| view).chain(&of_others);
        let mut readers = views().filter(|view| self.reads_roles(view));
        let is_left_out = || !views().any(|view| view.sees(&field.member));
        let flattens =
            |view: &View| view.steps.iter().any(|(step, _)| matches!(step, Modifier::Flatten));
        match question {
            Question::IsCollection => readers.next().is_some() && is_left_out(),
            // A walk by id yields only what an id leads to.
            Question::IsBesideArray | Question::IsElement { .. } | Question::HoldsItems(_) => {
                readers.any(|view| !view.follows_ids()) && is_left_out()
            }
            Question::IsWhole | Question::YieldsNodes => {
                readers.any(|view| !view.follows_ids() && !flattens(view))
            }
            Question::CountsNeedlessly(..) => !views().any(|view| view.is_counted),
            _ => true,
        }
    }

    /// Whether a view takes its items from the fields that the roles pick.
    fn reads_roles(&self, view: &View) -> bool {
        let names_fields = view.has(ViewKey::Of) && !self.is_chosen;
        !(self.may_lack_items() || view.has(ViewKey::Nodes) || names_fields)
    }

    /// Beside views of nodes, a bare default view is left out of an enum whose items disagree.
    fn may_lack_items(&self) -> bool {
        self.items_are_optional && self.is_enum() && self.has_views()
    }

    /// Whether it makes a difference to a view which link is the left one.
    pub fn needs_left_link(&self, view: &View) -> bool {
        let exists = view.has(ViewKey::Nodes) || !self.may_lack_items();
        exists && view.base_order() == Order::In && !self.has(Setting::Interleave)
    }
}
