//! The links of a variant, and which of them is the left one.

use super::Field;
use crate::aggregate::attr::Role;
use crate::common::errors::Errors;
use crate::common::keys::{Key, Written};
use crate::common::spelling;

#[derive(Clone)]
pub struct Links {
    /// In declaration order.
    pub fields: Vec<Field>,
    pub left: Left,
    /// Whether one of them is marked `children`.
    pub has_children: bool,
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

    // A mark overrules a name, and a whole name overrules a word that only one link has.
    let named = |side: Role| {
        let unmarked = || links.iter().enumerate().filter(|(_, (_, role))| role.is_none());
        let other = if side == Role::Left { Role::Right } else { Role::Left };
        let mut by_word = unmarked().filter(|(_, (field, _))| {
            side != Role::Next && field.has_word(side.word()) && !field.has_word(other.word())
        });
        let by_word = by_word.next().filter(|_| by_word.next().is_none());
        let whole = unmarked().find(|(_, (field, _))| field.name() == side.word());
        whole.or(by_word).map(|(index, _)| index)
    };
    let is = |index: usize, side: Role| match &links[index] {
        (_, Some(role)) => role.key == side,
        (_, None) => named(side) == Some(index),
    };
    let holds_one = |(field, role): &(Field, Option<Written<Role>>)| {
        if field.holds_many(owner) || role.is_some_and(|role| role.key == Role::Children) {
            Some(false)
        } else {
            spelling::is_self(spelling::link(&field.ty, owner).core, owner).then_some(true)
        }
    };

    let left = marked(Role::Left).next().map(|(index, _)| index).or(named(Role::Left));
    let left = match (left, &links[..]) {
        (Some(index), _) => Left::Field(index),
        (None, [first, second]) if !is(0, Role::Next) && !is(1, Role::Next) => {
            let not_right = (0..2).find(|&index| !is(index, Role::Right));
            match (not_right, holds_one(first), holds_one(second)) {
                (None, ..) | (_, Some(false), _) | (_, _, Some(false)) => Left::None,
                (Some(index), Some(true), Some(true)) => Left::Field(index),
                (Some(index), ..) => Left::IfBothSingle(index),
            }
        }
        _ => Left::None,
    };
    let has_children = marked(Role::Children).next().is_some();
    Links { has_children, fields: links.into_iter().map(|(field, _)| field).collect(), left }
}
