//! Refuses the guesses that a view would rest on, where the spelling shows a second reading.

use crate::aggregate::model::questions::Question;
use crate::aggregate::model::{Left, Model};
use crate::common::errors::Errors;

pub fn check(model: &Model, errors: &mut Errors) {
    let mut questions = model.open_questions();
    if let Some((_, field)) = questions.find(|(it, _)| matches!(it, Question::IsBesideArray)) {
        errors.at(field.span, "cannot tell whether to yield every slot of the array beside this field: if so, mark the array `#[iterate(items)]`; to yield only the slots in use, put `derive(Iterator)` on a struct around a slice's iterator");
    }
    if !model.all_views().any(|(model, view)| model.needs_left_link(view)) {
        return;
    }
    for links in model.variants.iter().map(|variant| &variant.links) {
        let Some(link) = &links.unplaced else { continue };
        match links.left {
            Left::None => errors.at(link.span, "cannot tell whether this link comes before the item: mark it `#[iterate(left)]` if so, and else `#[iterate(children)]`"),
            Left::Field(_) => errors.at(link.span, "cannot tell whether one of these two links comes before the item: mark that one `#[iterate(left)]`, or mark this one `#[iterate(next)]` if both come after it"),
            Left::IfBothSingle(_) => {}
        }
    }
}
