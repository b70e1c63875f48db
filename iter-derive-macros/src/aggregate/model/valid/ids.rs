//! Checks the keys of views that follow ids, and of those that give positions.

use crate::aggregate::attr::ViewKey::{self, *};
use crate::aggregate::attr::{Setting, View};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Collection, Stage};
use crate::aggregate::spelling::Kind;
use crate::common::errors::Errors;
use crate::common::keys::Key;
use crate::common::tokens::first_span;

/// Each key, one that it needs, and how to write that.
const PARTNERS: &[(ViewKey, ViewKey, &str)] = &[
    (Prev, Next, "|node| ..."),
    (Prev, Last, "self.tail"),
    (Last, Prev, "|node| ..."),
    (Left, Right, "|node| ..."),
    (Right, Left, "|node| ..."),
    (FirstChild, NextSibling, "|node| ..."),
    (NextSibling, FirstChild, "|node| ..."),
    (WithId, Id, "Type"),
];

/// The key that stands for a link's shape.
fn shape_of(link: ViewKey) -> ViewKey {
    match link {
        Prev => Next,
        Right => Left,
        NextSibling => FirstChild,
        other => other,
    }
}

pub fn keys(view: &View, errors: &mut Errors) {
    let unfit = |keys| view.keys.among(keys).next();
    let lone = PARTNERS.iter().find_map(|&(key, other, value)| {
        Some((key, view.keys.span(key).filter(|_| !view.has(other))?, other, value))
    });
    let link = view.link();
    let lone = lone.map(|(key, span, other, value)| {
        (span, format!("`{}` goes with `{1}`: add `{1} = {value}`", key.word(), other.word()))
    });
    let Some(link) = link else {
        if let Some(prune) = view.function(Prune).filter(|it| it.takes_id()) {
            errors.at(first_span(prune), "this view follows no ids, so the closure of `prune` takes the node alone: write `|node|`");
        }
        let stray =
            view.keys.among(&[Last, Index, Id]).find(|it| it.key != Id || !view.has(WithId));
        let stray = stray.map(|key| (key.span, format!("`{key}` is for a view that follows ids: add `root`, or a link such as `next` or `children`, or remove it")));
        return stray.or(lone).into_iter().for_each(|(span, message)| errors.at(span, message));
    };
    if let Some(other) =
        view.keys.among(ViewKey::LINKS).find(|it| shape_of(it.key) != shape_of(link.key))
    {
        errors.at(other.span, format!("a view has one shape: keep `{link}` or `{other}`, and give the other a view with a `name`"));
    } else if let Some((span, message)) = lone {
        errors.at(span, message);
    } else if view.takes_start() && !view.has(Name) {
        errors.at(link.span, "a `for` loop cannot pass the start id: add `root = self.field`, or make this a view with `name = \"...\"`");
    }
    let tree_order = view.order.filter(|(order, _)| order.needs_links());
    let for_links = view.keys.among(&[Prune, Leaves, WithDepth]).map(|it| (it.word(), it.span));
    let for_links = for_links.chain(tree_order.map(|(order, span)| (order.word(), span)));
    for (word, span) in for_links.filter(|_| view.lists_ids()) {
        errors.at(span, format!("`{word}` needs links, and this view has only `root`: add a link such as `next` or `children`, or remove it"));
    }
    if let Some(key) = unfit(&[Nodes]) {
        errors.at(
            key.span,
            format!(
                "`nodes` is for trees, not for a view with `{link}`: it yields the nodes already"
            ),
        );
    }
    if let Some(key) = unfit(&[Leaves]).filter(|_| view.has(Edges)) {
        errors.at(
            key.span,
            "`leaves` is for trees, not for a view with `edges`: use `filter` instead",
        );
    }
    if let Some((order, span)) =
        view.order.filter(|(order, _)| view.has(Edges) && !order.needs_links())
    {
        errors.at(
            span,
            format!(
                "a graph has no `{}`: with `edges`, write `preorder`, `postorder` or `levelorder`",
                order.word()
            ),
        );
    }
}

pub fn shape(model: &Model, view: &View, errors: &mut Errors) {
    let Some(link) = view.link() else { return };
    let is_arena = |collection: &Collection| {
        collection.stages.iter().enumerate().all(|(index, stage)| match stage {
            Stage::Iterate(level) => {
                let replays = level.access.iter().any(|it| matches!(it, Access::Replay(_)));
                index == 0
                    && !replays
                    && !matches!(level.kind(), Some(Kind::Option | Kind::Range | Kind::Other))
            }
            _ => !matches!(stage, Stage::Filter(_)),
        })
    };
    if model.is_tree() {
        errors.at(link.span, format!("`{link}` is for nodes that name each other by id, and `{}` has links: remove `{link}` to walk those", model.cx.ident));
    } else if !model.only_collection().is_some_and(is_arena) {
        errors.at(link.span, format!("`{link}` needs a struct with one `items` field that can be indexed, without `flatten` or `filter`: name that field in `of(...)`"));
    }
    use Setting::{Extend, FromIter, Parallel, Retain, Transparent};
    for key in model
        .settings
        .keys
        .among(&[Extend, FromIter, Retain, Transparent, Parallel])
        .filter(|_| !view.has(Name))
    {
        errors.at(key.span, format!("`{key}` is about a plain collection, and the default view follows ids: remove it, or give that view a `name`"));
    }
}

pub fn positions(model: &Model, view: &View, errors: &mut Errors) {
    let mut keys = view.keys.among(ViewKey::POSITIONS);
    let Some(key) = keys.next() else { return };
    let stages = || model.collections().flat_map(|it| &it.stages[1..]);
    let is_counted = !view.has(Flatten) && model.variants.iter().all(|it| it.len.is_some());
    let message = if keys.next().is_some() {
        "a view has one position: keep `with_index` or `with_id`".to_owned()
    } else if view.lists_ids() {
        format!(
            "`{key}` does not go with `root`, which yields each id already: call `enumerate` on the iterator"
        )
    } else if model.is_tree() || view.follows_ids() {
        format!(
            "`{key}` is for a type without links: call `enumerate` on the iterator, or write `with_depth`"
        )
    } else if stages().any(|it| matches!(it, Stage::Filter(_) | Stage::Reverse(_))) {
        format!(
            "`{key}` would count after a field's own `filter` or `order`: move those to the view"
        )
    } else if view.runs_backwards()
        && !is_counted
        && (view.has(Flatten) || stages().any(|it| matches!(it, Stage::Iterate(_))))
    {
        format!(
            "in reverse, `{key}` needs the number of items, which `flatten` hides: remove `order`"
        )
    } else {
        return;
    };
    errors.at(key.span, message);
}
