//! Which questions the roles of a variant raise.

use syn::{Member, Type};

use super::guess::Surroundings;
use super::marked::Marked;
use crate::aggregate::attr::{Modifier, Role};
use crate::aggregate::model::questions::Question;
use crate::aggregate::model::{Field, Left, Part, Variant};
use crate::aggregate::spelling;

impl Surroundings<'_> {
    pub fn questions(self, fields: &[Marked], variant: &Variant) -> Vec<(Question, Field)> {
        let mut all = Vec::new();
        for marked in fields {
            let mut questions = about_nodes(marked, fields, variant);
            if marked.role().is_none() && !marked.is_link {
                questions.extend(self.about_role(marked, fields, variant));
            }
            all.extend(questions.into_iter().map(|question| (question, marked.field.clone())));
        }
        all.extend(self.about_len(fields, variant));
        all.extend(about_pair(variant));
        all
    }

    fn about_role(self, marked: &Marked, fields: &[Marked], variant: &Variant) -> Vec<Question> {
        let ty = &marked.field.ty;
        // A `key` needs its value to be one item, and says which field that is.
        if self.is_inert(ty) || fields.iter().any(|field| field.role() == Some(Role::Key)) {
            return Vec::new();
        }
        match part_of(&marked.field, variant) {
            Some(Part::Items(_)) if self.may_hide_link(ty) => vec![Question::YieldsNodes],
            Some(Part::Item { .. }) if !spelling::is_plain(ty) => vec![Question::IsWhole],
            // In a node, a mark is how one chooses among the fields.
            None if !self.has_links => about_left_out(&marked.field, fields, variant),
            _ => Vec::new(),
        }
    }

    fn about_len(self, fields: &[Marked], variant: &Variant) -> Option<(Question, Field)> {
        let len = fields.iter().find(|field| field.role() == Some(Role::Len) && !self.has_links)?;
        let [only @ Part::Items(collection)] = &variant.parts[..] else { return None };
        let mut modifiers = collection.modifiers.iter();
        if modifiers
            .any(|(modifier, _)| matches!(modifier, Modifier::Flatten | Modifier::Filter(_)))
        {
            return None;
        }
        let question = Question::CountsNeedlessly(Box::new(only.clone()), len.role_span());
        Some((question, len.field.clone()))
    }
}

fn part_of<'v>(field: &Field, variant: &'v Variant) -> Option<&'v Part> {
    variant.parts.iter().find(|part| part.field().member == field.member)
}

/// Where a field may hold nodes that the walk would miss.
fn about_nodes(marked: &Marked, fields: &[Marked], variant: &Variant) -> Vec<Question> {
    let has_role = marked.role().is_some() && !marked.marks.is_role_implied;
    if has_role || part_of(&marked.field, variant).is_some_and(Part::is_root) {
        Vec::new()
    } else if marked.is_link {
        vec![Question::HasNodesInKeys]
    } else if marked.is_named_way_back(fields) {
        vec![Question::OwnsNodes]
    } else if marked.is_unmarked() && marked.field.has_plain_name() {
        vec![Question::HoldsNodes, Question::HoldsWeak]
    } else {
        vec![Question::HoldsNodes]
    }
}

/// What a field that is left out may have in common with those that are iterated.
fn about_left_out(left_out: &Field, fields: &[Marked], variant: &Variant) -> Vec<Question> {
    let is_plain = spelling::is_plain(&left_out.ty);
    // The items agree, so one of them speaks for all.
    if let Some(item) = fields.iter().find(|field| field.role() == Some(Role::Item)) {
        let question = Question::HoldsItems(Box::new(item.field.ty.clone()));
        return Vec::from_iter((!is_plain).then_some(question));
    }
    let guessed = fields.iter().find(|field| field.is_guessed);
    let Some(part) = guessed.and_then(|guessed| part_of(&guessed.field, variant)) else {
        return Vec::new();
    };
    let mut questions = Vec::new();
    if matches!(spelling::behind_pointers(&part.field().ty), Type::Array(_)) {
        questions.push(Question::IsBesideArray);
    }
    if !is_plain {
        questions.push(Question::IsCollection);
    }
    let may_be_plain = matches!(left_out.member, Member::Named(_)) && !part.field().is_named_rest();
    if !(is_plain && may_be_plain) {
        questions.push(Question::IsElement { beside: Box::new(part.clone()), may_be_plain });
    }
    questions
}

/// Two links that only the compiler can know to be single.
fn about_pair(variant: &Variant) -> Option<(Question, Field)> {
    let links = &variant.links;
    let second = links.unplaced.clone().filter(|_| matches!(links.left, Left::IfBothSingle(_)))?;
    Some((Question::IsSecondOfPair(Box::new(links.fields[0].ty.clone())), second))
}
