//! The links of a variant, and which of them is the left one.

use syn::{Ident, Member};

use super::Field;
use crate::aggregate::attr::Role;
use crate::common::errors::Errors;
use crate::common::keys::{Key, Written};

#[derive(Clone)]
pub struct Links {
    /// In declaration order.
    pub fields: Vec<Field>,
    pub left: Left,
    /// The link at which to ask for a mark, if an in-order walk would rest on a guess at the left one.
    pub unplaced: Option<Field>,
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

/// Where the fields that yield items are declared.
#[derive(Clone, Copy, PartialEq)]
pub enum Items {
    None,
    AfterFirstLink,
    Elsewhere,
}

type Link = (Field, Option<Written<Role>>);

pub fn arrange(links: Vec<Link>, items: Items, owner: &Ident, errors: &mut Errors) -> Links {
    for side in [Role::Left, Role::Right] {
        for (_, role) in marked(&links, side).skip(1) {
            let word = side.word();
            errors.at(role.span, format!("a node has one `{word}` link: mark this one `children`"));
        }
    }
    let (left, unplaced) = match (stated(&links, Role::Left), &links[..]) {
        (Some(index), _) => (Left::Field(index), None),
        (None, [first, second]) if is_pair(&links, owner) => {
            let right = stated(&links, Role::Right);
            let index = usize::from(right == Some(0));
            let is_spelled = first.0.is_spelled_link(owner) && second.0.is_spelled_link(owner);
            let left = if is_spelled { Left::Field(index) } else { Left::IfBothSingle(index) };
            let is_by_place = matches!(first.0.member, Member::Unnamed(_))
                || items == Items::AfterFirstLink && !names_speak_against(&first.0, &second.0);
            (left, (right.is_none() && !is_by_place).then_some(1))
        }
        _ => (Left::None, only(&links, |field| field.has_word("left"))),
    };
    let unplaced = unplaced.filter(|_| items != Items::None).map(|index| links[index].0.clone());
    let has_children = marked(&links, Role::Children).next().is_some();
    let fields = links.into_iter().map(|(field, _)| field).collect();
    Links { fields, left, unplaced, has_children }
}

fn marked(links: &[Link], role: Role) -> impl Iterator<Item = (usize, Written<Role>)> {
    let marks = links.iter().enumerate().filter_map(|(index, (_, mark))| Some((index, (*mark)?)));
    marks.filter(move |(_, mark)| mark.key == role)
}

/// The unmarked link that passes the test, if there is just one.
fn only(links: &[Link], test: impl Fn(&Field) -> bool) -> Option<usize> {
    let mut found = (0..links.len()).filter(|&at| links[at].1.is_none() && test(&links[at].0));
    found.next().filter(|_| found.next().is_none())
}

/// The link on this side. A mark overrules a name, and a whole name overrules the start of one.
fn stated(links: &[Link], side: Role) -> Option<usize> {
    let by_mark = marked(links, side).next().map(|(index, _)| index);
    by_mark
        .or_else(|| only(links, |field| field.is_named(&[side.word()])))
        .or_else(|| only(links, |field| field.starts_with_side(side.word())))
}

/// Whether each may hold at most one node, and neither is `next`.
fn is_pair(links: &[Link], owner: &Ident) -> bool {
    links.iter().all(|(field, role)| {
        let comes_after = match role {
            Some(role) => matches!(role.key, Role::Next | Role::Children),
            None => field.is_named(&["next"]),
        };
        !comes_after && !field.holds_many(owner)
    })
}

/// As in `child_right` before `child_left`.
fn names_speak_against(first: &Field, second: &Field) -> bool {
    first.has_word("right") || second.has_word("left")
}
