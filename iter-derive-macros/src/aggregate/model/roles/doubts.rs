//! Where the roles of a variant leave a doubt.

use syn::{Member, Type};

use super::guess::Surroundings;
use super::marked::Marked;
use crate::aggregate::attr::Role;
use crate::aggregate::model::Field;
use crate::aggregate::model::doubts::Doubt;
use crate::common::spelling::{self, Kind};
use crate::common::types::holds_self;

impl Surroundings<'_> {
    pub fn doubts(self, fields: &[Marked]) -> Vec<(Doubt, Field)> {
        let mut doubts = Vec::new();
        let links = fields.iter().filter(|it| it.is_link).count();
        let has_key = fields.iter().any(|it| it.role() == Some(Role::Key));
        for Marked { field, marks, is_link, .. } in fields {
            let mut doubt =
                |doubt, applies: bool| doubts.extend(applies.then(|| (doubt, field.clone())));
            if *is_link && marks.role.is_none() {
                doubt(Doubt::MayHaveNodesInKeys, true);
                let is_unsettled = links > 1 && !marks.picked;
                doubt(Doubt::MayLeadBack, is_unsettled && field.may_lead_back(self.owner));
            } else if marks.is_role_implied && holds_self(&field.ty, self.owner) {
                doubt(Doubt::LinkAsCollection, true);
            } else if marks.role.is_none() || marks.is_role_implied {
                let role = marks.picked.then(|| self.role_alone(&field.ty, has_key));
                let is_way_back = links > 0 && field.is_named_way_back();
                doubt(Doubt::MayHoldNodes, !is_way_back && role != Some(Role::Root));
                match role {
                    _ if marks.role.is_some() => {}
                    Some(Role::Items) => doubt(Doubt::MayBeRoot, self.may_hide_link(&field.ty)),
                    // A `key` needs the field to be one item.
                    Some(Role::Item) => {
                        doubt(Doubt::CollectionAsItem, !has_key && is_growable(&field.ty))
                    }
                    None if !has_key && !self.is_inert(&field.ty) => {
                        self.about_left_out(field, fields)
                            .into_iter()
                            .for_each(|it| doubt(it, true));
                    }
                    _ => {}
                }
            }
        }
        doubts.extend(self.about_len(fields));
        doubts
    }

    /// What a field that is left out may have in common with those that are iterated.
    fn about_left_out(self, left_out: &Field, fields: &[Marked]) -> Option<Doubt> {
        // The items agree, so one of them speaks for all.
        fields.iter().find_map(|Marked { field, marks, is_guessed, .. }| {
            if marks.role.is_some_and(|role| role.key == Role::Item) {
                // In a node, `item` is how one chooses among the fields.
                return (!self.has_links).then(|| Doubt::MayHoldItems(Box::new(field.ty.clone())));
            }
            let is_items = *is_guessed && self.role_alone(&field.ty, false) == Role::Items;
            let container = spelling::container(spelling::behind_pointers(&field.ty))?;
            let element =
                (is_items && container.key.is_none()).then(|| Box::new(container.element))?;

            // A field of the elements' type is mostly a default, a total or an id, unless the names say
            // that the two fields are one sequence.
            let is_rest = matches!(field.member, Member::Unnamed(_))
                || field.is_named(&["rest", "tail", "others", "more", "later", "remaining"]);
            let is_end = left_out.is_named(&["first", "head", "last"]);
            if is_rest && is_end {
                Some(Doubt::MayBeEnd(element))
            } else {
                (is_rest || is_end || left_out.is_named(&["start", "end", "current"]))
                    .then_some(Doubt::MayBeElement(element))
            }
        })
    }

    fn about_len(self, fields: &[Marked]) -> Option<(Doubt, Field)> {
        let len = fields.iter().find(|it| it.role() == Some(Role::Len) && !self.has_links)?;
        let [only] = fields.iter().filter(|it| it.is_chosen()).collect::<Vec<_>>()[..] else {
            return None;
        };
        let role = only.role().unwrap_or_else(|| self.role_alone(&only.field.ty, false));
        let collection = Box::new(spelling::behind_pointers(&only.field.ty).clone());
        let doubt = (Doubt::MayCountNeedlessly(collection, len.role_span()), len.field.clone());
        (role == Role::Items && only.marks.modifiers.is_empty()).then_some(doubt)
    }
}

/// An array is mostly one value, such as a point.
fn is_growable(ty: &Type) -> bool {
    let kind = spelling::container(spelling::behind_pointers(ty)).map(|it| it.kind);
    spelling::is_collection(ty) && kind != Some(Kind::Array)
}
