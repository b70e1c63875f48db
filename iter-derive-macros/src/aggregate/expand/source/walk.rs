//! The source of a walk over linked nodes.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Ident;

use super::Source;
use super::access::{handle, place};
use super::call::Closure;
use super::item::Held;
use super::stages::conversions;
use crate::aggregate::attr::{Mode, Order, Setting, View, ViewKey};
use crate::aggregate::model::layers::Layer;
use crate::aggregate::model::stages::Level;
use crate::aggregate::model::{Field, Model};
use crate::aggregate::names;
use crate::aggregate::spelling;
use crate::common::context::Context;
use crate::common::tokens::relocate;

/// The nodes behind a link field.
pub fn follow(model: &Model, field: &Field, mode: Mode) -> Source {
    behind(model, field, handle(model, field, mode), mode)
}

fn behind(model: &Model, field: &Field, handle: Source, mode: Mode) -> Source {
    let cx = &model.cx;
    let marker = Source::mode(model, mode);
    let Some(Source { ty, expr }) = inner_links(cx, field, handle.clone(), mode) else {
        return Source::new(cx, "Follow", [handle, marker]);
    };
    let each = cx.name("Each");
    let marker = marker.ty;
    let several = field.layers.iter().any(|(layer, _)| *layer != Layer::Deref);
    Source {
        ty: quote!(#each<#ty, #marker, #several>),
        expr: quote!(#each::<_, _, #several>(#expr, #marker)),
    }
}

/// The source of the links inside the layers that modifiers open, if there are any.
fn inner_links(cx: &Context, field: &Field, handle: Source, mode: Mode) -> Option<Source> {
    field.layers.iter().fold(None, |so_far: Option<Source>, (layer, _)| {
        let opened = || so_far.clone().map_or(handle.clone(), |it| it.within(cx, "Flatten"));
        Some(match layer {
            Layer::Elements => opened(),
            Layer::Values => opened().map(cx, Source::unit(cx, "Value")),
            Layer::Deref => {
                let pointers = so_far.clone().unwrap_or_else(|| handle.clone().within(cx, "One"));
                pointers.map(cx, Source::pointee(cx, mode))
            }
        })
    })
}

/// What is known about a link in every mode, as a type.
pub fn shape(cx: &Context, Field { ty, layers, .. }: &Field) -> TokenStream {
    let layers = layers.iter().rev().fold(quote!(()), |rest, (layer, _)| {
        let layer = cx.name(match layer {
            Layer::Elements => "ByElements",
            Layer::Values => "ByValues",
            Layer::Deref => "ByDeref",
        });
        quote!(#layer<#rest>)
    });
    let opened = cx.name("Opened");
    quote!(#opened<#ty, #layers>)
}

/// The walk that starts at `self`, for a node.
pub fn from_self(model: &Model, view: &View, mode: Mode) -> Source {
    let cx = &model.cx;
    let start = if model.has(Setting::Cloned) {
        let name = cx.name("CellStart");
        let borrow = &cx.borrow;
        let owner = &cx.owner;
        Source { ty: quote!(#name<#borrow, #owner>), expr: quote!(#name(self)) }
    } else {
        let this = Source { ty: mode.of(cx, &cx.owner), expr: quote!(self) };
        Source::new(cx, "Follow", [this, Source::mode(model, mode)])
    };
    let interleaves = model.has(Setting::Interleave);
    if model.has(Setting::Cloned) {
        return cloned_walk(model, start, None, view, mode, interleaves);
    }
    walk(model, start, view, mode, interleaves)
}

/// The nodes behind a `root` field, as the start of a walk.
fn roots(model: &Model, root: &Field, mode: Mode) -> Source {
    let cx = &model.cx;
    if !model.has(Setting::Cloned) {
        return follow(model, root, mode);
    }
    if mode == Mode::Shared {
        return follow(model, root, mode).within(cx, "CellRoots");
    }
    let mut borrowed = handle(model, root, Mode::Shared);
    let kept = if model.only_reads(root) {
        place(model, root)
    } else {
        cx.variable("value").into_token_stream()
    };
    borrowed.expr = quote!(&#kept);
    let links = behind(model, root, borrowed, Mode::Shared).expr;
    let shape = shape(cx, root);
    let detached = cx.name("Detached");
    Source { ty: quote!(#detached<#shape>), expr: quote!(#detached::new(#links)) }
}

/// The walk of the nodes under a `root` field.
pub fn under(model: &Model, root: &Field, view: &View, mode: Mode) -> Source {
    // On a node, `interleave` is about its own links.
    let interleaves = model.has(Setting::Interleave) && !model.is_node();
    if model.has(Setting::Cloned) {
        let walk =
            cloned_walk(model, roots(model, root, mode), Some(root), view, mode, interleaves);
        let is_taken_out = mode == Mode::Owned && !model.only_reads(root);
        return if is_taken_out { outlived_by_field(model, root, walk) } else { walk };
    } else if !model.may_be_plain(root, view) {
        return walk(model, roots(model, root, mode), view, mode, interleaves);
    }
    // Whether its elements are nodes, only the compiler knows. If not, it is read as `items`.
    let cx = &model.cx;
    let field = handle(model, root, mode);
    let picked = cx.name("Picked");
    let value = cx.variable("value");
    let given = Source { ty: field.ty.clone(), expr: quote!(#value) };
    let level = Level::implied(spelling::inside(&root.ty, &["Option"]), root.span);
    let way = conversions(cx, &level, Held::new(cx, mode))
        .unwrap_or_else(|| Source::unit(cx, "Directly"));
    let Source { ty: a, expr: plain } = given.clone().map(cx, way);
    let Source { ty: b, expr: nodes } =
        walk(model, behind(model, root, given, mode), view, mode, false);
    let Source { ty, expr } = field;
    let is_plain = plain_constant(model, root);
    Source {
        ty: quote!(#picked<#is_plain, #ty, #a, #b>),
        expr: quote!(#picked(#expr, |#value| #plain, |#value| #nodes)),
    }
}

/// A `cloned` walk under a field that has left its wrapper. A `Drop` within it may unlink the nodes.
fn outlived_by_field(model: &Model, root: &Field, Source { ty, expr }: Source) -> Source {
    let cx = &model.cx;
    let field = &root.ty;
    let [outliving, is_shape] = cx.names(["Outliving", "Layout"]);
    let value = cx.variable("value");
    let shape = shape(cx, root);
    let has_drop = quote!(<#shape as #is_shape>::HAS_DROP);
    let taken = handle(model, root, Mode::Owned).expr;
    Source {
        ty: quote!(#outliving<#ty, #field>),
        expr: quote!({ let #value = #taken; #outliving::new(#expr, #value, #has_drop) }),
    }
}

/// The name of the constant that says that a field which was taken for a `root` holds no nodes.
pub fn plain_constant(model: &Model, root: &Field) -> Ident {
    names::hidden(&model.cx.ident, &format!("{}_IsPlain", root.name()))
}

/// The name of the constant that is an error if a link cannot be followed.
pub fn links_constant(model: &Model) -> Option<Ident> {
    model.has_doubtful_link.then(|| names::hidden(&model.cx.ident, "Links"))
}

fn walk(model: &Model, mut start: Source, view: &View, mode: Mode, interleaves: bool) -> Source {
    let cx = &model.cx;
    if view.has(ViewKey::Nodes) {
        start = start.within(cx, "Nodes");
    }
    if let Some(prune) = prune(model, view, mode) {
        start = Source::new(cx, "Pruned", [start, prune]);
    }
    let mut order = order(model, view, interleaves);
    if view.runs_backwards() {
        order = order.within(cx, "Mirrored");
    }
    let engine = if view.base_order() == Order::Level { "LevelOrder" } else { "DepthFirst" };
    let walk = Source::new(cx, engine, [start, order]);
    if mode == Mode::Owned { walk.within(cx, "Owning") } else { walk }
}

/// The same for a `cloned` type, whose `start` is the field `root` or else `self`.
fn cloned_walk(
    model: &Model,
    start: Source,
    root: Option<&Field>,
    view: &View,
    mode: Mode,
    interleaves: bool,
) -> Source {
    let cx = &model.cx;
    let take = match root.filter(|_| view.has(ViewKey::Nodes)) {
        Some(root) => rcs(cx, root),
        None => Source::unit(cx, "Clones"),
    };
    let prune = prune(model, view, mode).unwrap_or_else(|| Source::unit(cx, "Unpruned"));
    let walk = Source::new(cx, "CellWalk", [start, take, prune, order(model, view, interleaves)]);
    if view.runs_backwards() { walk.within(cx, "Reverse") } else { walk }
}

fn rcs(cx: &Context, root: &Field) -> Source {
    let [rcs, marker] = cx.names(["Rcs", "PhantomData"]);
    let shape = shape(cx, root);
    Source { ty: quote!(#rcs<#shape>), expr: quote!(#rcs(#marker)) }
}

/// The type of the plainest walk under a `root`, for its items or else for its nodes.
pub fn plainest(model: &Model, root: &Field, mode: Mode, needs_items: bool) -> TokenStream {
    let cx = &model.cx;
    let start = roots(model, root, mode);
    let order = Source::unit(cx, "Preorder");
    if model.has(Setting::Cloned) {
        let take = if needs_items { Source::unit(cx, "Clones") } else { rcs(cx, root) };
        return Source::new(cx, "CellWalk", [start, take, Source::unit(cx, "Unpruned"), order]).ty;
    }
    let start = if needs_items { start } else { start.within(cx, "Nodes") };
    Source::new(cx, "DepthFirst", [start, order]).ty
}

fn prune(model: &Model, view: &View, mode: Mode) -> Option<Source> {
    let cx = &model.cx;
    Some(Closure::of_view(model, view, ViewKey::Prune)?.call(cx, Some(&cx.name("Borrowed")), mode))
}

/// The order from the front, with what the view does to each node.
fn order(model: &Model, view: &View, interleaves: bool) -> Source {
    let cx = &model.cx;
    let mut order = Source::unit(
        cx,
        match view.base_order() {
            Order::Level if model.has(Setting::Cloned) => "ByLevel",
            Order::Level | Order::Pre => "Preorder",
            Order::Post => "Postorder",
            _ if interleaves => "Alternating",
            _ => "Inorder",
        },
    );
    if view.has(ViewKey::Leaves) {
        order = order.within(cx, "Leaves");
    }
    if view.has(ViewKey::WithDepth) || model.merges_levels(view) {
        order = order.within(cx, "WithDepth");
    }
    order
}

/// The type of the nodes that a tree view walks.
pub fn node_type(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let Some(root) = model.roots().next().filter(|_| !model.is_node()) else {
        return cx.owner.clone();
    };
    relocate(Source::both(inner_link(model, root)).within(cx, "NodeOf").ty, root.span)
}

/// The type of a link inside the layers that its modifiers open.
pub fn inner_link(model: &Model, field: &Field) -> TokenStream {
    let cx = &model.cx;
    match inner_links(cx, field, handle(model, field, Mode::Shared), Mode::Shared) {
        Some(links) => links.within(cx, "ItemOf").ty,
        None => field.ty.to_token_stream(),
    }
}
