//! The links of a variant, and which of them is the left one.

use super::Field;
use crate::aggregate::attr::keys::Role;
use crate::common::errors::Errors;
use crate::common::keys::{Key, Written};
use crate::common::spelling;
use crate::common::types::is_self;

pub struct Links {
    /// In declaration order.
    pub fields: Vec<Field>,
    pub left: Left,
}

#[derive(Clone, Copy)]
pub enum Left {
    None,
    Field(usize),
    /// This one of two links, if the type checker finds that each holds at most one node.
    IfBothSingle(usize),
}

pub fn arrange(
    links: Vec<(Field, Option<Written<Role>>)>,
    owner: &syn::Ident,
    errors: &mut Errors,
) -> Links {
    let marked = |side| {
        let marks =
            links.iter().enumerate().filter_map(|(index, (_, role))| Some((index, (*role)?)));
        marks.filter(move |(_, role)| role.key == side)
    };
    for side in [Role::Left, Role::Right] {
        for (_, role) in marked(side).skip(1) {
            let word = side.word();
            errors.at(role.span, format!("a node has one `{word}` link: mark this one `children`"));
        }
    }

    // A mark overrules a name.
    let is = |index: usize, side: Role| match &links[index] {
        (_, Some(role)) => role.key == side,
        (field, None) => field.name() == side.word(),
    };
    let holds_one = |(field, role): &(Field, Option<Written<Role>>)| {
        let link = spelling::link(&field.ty);
        if link.holds_many || role.is_some_and(|role| role.key == Role::Children) {
            Some(false)
        } else {
            is_self(link.core, owner).then_some(true)
        }
    };

    let named = (0..links.len()).find(|&index| is(index, Role::Left));
    let left = match (marked(Role::Left).next().map(|(index, _)| index).or(named), &links[..]) {
        (Some(index), _) => Left::Field(index),
        (None, [first, second]) if !is(0, Role::Next) && !is(1, Role::Next) => {
            match (
                (0..2).find(|&index| !is(index, Role::Right)),
                holds_one(first),
                holds_one(second),
            ) {
                (None, ..) | (_, Some(false), _) | (_, _, Some(false)) => Left::None,
                (Some(index), Some(true), Some(true)) => Left::Field(index),
                (Some(index), ..) => Left::IfBothSingle(index),
            }
        }
        _ => Left::None,
    };
    Links { fields: links.into_iter().map(|(field, _)| field).collect(), left }
}
