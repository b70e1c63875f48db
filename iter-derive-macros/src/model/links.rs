//! The links of a variant, and which of them is the left one.

use super::Field;
use crate::attr::Key;
use crate::errors::Errors;
use crate::spelling;
use crate::types::is_self;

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

pub fn arrange(links: Vec<(Field, Option<Key>)>, owner: &syn::Ident, errors: &mut Errors) -> Links {
    let marked = |word| {
        let marks =
            links.iter().enumerate().filter_map(|(index, (_, role))| Some((index, (*role)?)));
        marks.filter(move |(_, role)| role.word == word)
    };
    for word in ["left", "right"] {
        for (_, role) in marked(word).skip(1) {
            errors.at(role.span, format!("a node has one `{word}` link: mark this one `children`"));
        }
    }

    // A mark overrules a name.
    let is = |index: usize, word: &str| match &links[index] {
        (_, Some(role)) => role.word == word,
        (field, None) => field.name() == word,
    };
    let holds_one = |(field, role): &(Field, Option<Key>)| {
        let link = spelling::link(&field.ty);
        if link.holds_many || role.is_some_and(|role| role.word == "children") {
            Some(false)
        } else {
            is_self(link.core, owner).then_some(true)
        }
    };

    let named = (0..links.len()).find(|&index| is(index, "left"));
    let left = match (marked("left").next().map(|(index, _)| index).or(named), &links[..]) {
        (Some(index), _) => Left::Field(index),
        (None, [first, second]) if !is(0, "next") && !is(1, "next") => {
            match ((0..2).find(|&index| !is(index, "right")), holds_one(first), holds_one(second)) {
                (None, ..) | (_, Some(false), _) | (_, _, Some(false)) => Left::None,
                (Some(index), Some(true), Some(true)) => Left::Field(index),
                (Some(index), ..) => Left::IfBothSingle(index),
            }
        }
        _ => Left::None,
    };
    Links { fields: links.into_iter().map(|(field, _)| field).collect(), left }
}
