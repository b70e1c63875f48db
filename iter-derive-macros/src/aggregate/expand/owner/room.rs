//! How many frames a walk keeps inside its iterator.
//!
//! An array's length cannot depend on the size of a generic type, so this goes by the spelling. A
//! wrong estimate costs bytes or an allocation, and never a result.

use crate::aggregate::attr::{Mode, Setting};
use crate::aggregate::model::{Field, Left, Model, Part, Variant};
use crate::aggregate::spelling::{self, Kind};

/// 768 bytes on a 64-bit target.
const WORDS: usize = 96;

/// Enough for any tree of 16 nodes or levels.
const MOST: usize = 16;

pub fn inline_frames(model: &Model, mode: Mode) -> usize {
    let variants = || model.variants.iter();
    let is_list =
        variants().all(|variant| is_single(model, variant) && !has_unseen_children(model, variant));
    // An owned frame holds the items themselves, which may be of any size.
    if is_list || mode == Mode::Owned || model.has(Setting::Cloned) {
        return 0;
    }
    let frame = |variant: &Variant| {
        let links = variant.links.fields.iter().map(|field| link_words(model, field));
        variant.parts.iter().map(part_words).chain(links).sum::<usize>()
    };
    let frames = WORDS / variants().map(frame).max().unwrap_or(1).max(1);
    // Where a node may have several items, the two innermost frames have places of their own.
    let apart = if variants().all(Variant::has_one_item) { 0 } else { 2 };
    frames.saturating_sub(apart).min(MOST)
}

fn is_single(model: &Model, variant: &Variant) -> bool {
    let links = &variant.links;
    links.fields.len() < 2
        && matches!(links.left, Left::None)
        && !links.fields.iter().any(|field| field.holds_many(&model.cx.ident))
}

fn has_unseen_children(model: &Model, variant: &Variant) -> bool {
    let owner = &model.cx.ident;
    variant.links.has_children
        && !variant.links.fields.iter().all(|link| link.is_spelled_link(owner))
}

/// The size of the iterator over one of std's collections.
fn words(kind: Kind) -> usize {
    match kind {
        Kind::Option => 1,
        Kind::Slice | Kind::Array | Kind::Vec | Kind::Range => 2,
        Kind::VecDeque => 4,
        Kind::Map | Kind::Other => 9,
    }
}

/// A collection that is not std's may be a tree, whose iterator has frames of its own.
fn part_words(part: &Part) -> usize {
    match part {
        Part::Item { .. } => 2,
        Part::Items(collection) => {
            // `flatten` keeps an iterator at each end.
            let levels = collection.levels().enumerate();
            levels.map(|(depth, it)| it.kind().map_or(WORDS, words) * (1 + depth.min(1))).sum()
        }
        Part::Root(_) => WORDS,
    }
}

fn link_words(model: &Model, field: &Field) -> usize {
    let layers = spelling::layers(&field.ty, &model.cx.ident);
    let known: usize = layers.filter_map(spelling::container).map(|it| words(it.kind)).sum();
    known.max(1) + 2 * field.layers.len()
}
