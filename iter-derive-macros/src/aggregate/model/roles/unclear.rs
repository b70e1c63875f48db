//! The fields whose spelling leaves open whether they are links to follow.

use syn::Member;

use super::guess::Surroundings;
use super::marked::Marked;
use crate::common::errors::Errors;
use crate::common::types::holds_self;

impl Surroundings<'_> {
    /// Returns whether there was none.
    pub fn refuse_unclear_links(self, fields: &[Marked], errors: &mut Errors) -> bool {
        let has_several = fields.iter().filter(|field| field.is_link).count() > 1;
        let mut are_clear = true;
        for marked in fields {
            if let Some(message) = self.what_is_unclear(marked, has_several) {
                errors.at(marked.field.span, message);
                are_clear = false;
            }
        }
        are_clear
    }

    fn what_is_unclear(self, marked: &Marked, has_several_links: bool) -> Option<&'static str> {
        let field = &marked.field;
        if marked.marks.is_role_implied && holds_self(&field.ty, self.owner) {
            Some(
                "cannot tell whether to follow the nodes in this field, since a modifier alone makes it a collection: add `children` to follow them, or `items` to yield them",
            )
        } else if !marked.is_unmarked() || marked.marks.unclear {
            None
        } else if marked.is_link {
            (has_several_links && self.may_lead_back(marked)).then_some(
                "cannot tell whether this link leads on or back: mark it `#[iterate(children)]`, `next`, `left` or `right` to follow it, or `#[iterate(skip)]`",
            )
        } else {
            (field.has_plain_name() && self.holds_weak(&field.ty)).then_some(
                "this field is named like a link, and a `Weak` cannot be followed: mark it `#[iterate(skip)]`, or hold these nodes by `Rc`",
            )
        }
    }

    fn may_lead_back(self, Marked { field, .. }: &Marked) -> bool {
        if self.is_cloned {
            // Only here can links form a cycle, on which a walk would never end.
            return matches!(field.member, Member::Named(_)) && !field.has_plain_name();
        }
        let may_share = field.shares(self.owner) || !field.is_spelled_link(self.owner);
        may_share && field.sounds_like_way_back()
    }
}
