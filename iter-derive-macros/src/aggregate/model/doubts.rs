//! Fields that follow the rules, and may not do what their author meant. A mark settles each.

use syn::{Ident, Type};

use super::Field;
use crate::common::spelling::{self, Pointer};
use crate::common::types::{any_type, holds_self};

#[derive(Clone, Copy, PartialEq)]
pub enum Doubt {
    /// No link by its spelling. The compiler may find nodes in it.
    MayHoldNodes,
    /// Taken for a collection. The compiler may find it to be an `Option<Box<Node>>`.
    MayBeRoot,
    /// A link. The compiler may find nodes in the keys of a map in it.
    MayHaveNodesInKeys,
    /// Holds nodes, and a modifier has made it a collection.
    LinkAsCollection,
    /// A link that sounds like a way back, and does not meet the rule for one.
    MayLeadBack,
}

const WAYS_BACK: [&str; 3] = ["prev", "previous", "parent"];

impl Field {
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
        WAYS_BACK.contains(&&*self.name())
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
