//! The source of a view that follows ids.

use proc_macro2::TokenStream;
use quote::quote;
use syn::Ident;
use syn::ext::IdentExt;

use super::Source;
use super::access::handle;
use super::arena::{Arena, is_asked};
use super::ask::about_unchecked;
use super::call::Closure;
use super::item::{Held, lends_nodes};
use super::stages::conversions;
use crate::aggregate::attr::{Mode, Order, View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::names;
use crate::common::context::Context;
use crate::common::types::has_type_param;

/// The statements that come before anything is taken from `self`. They find the ends of the walk.
pub fn prelude(model: &Model, view: &View, mode: Mode) -> Option<TokenStream> {
    let cx = &model.cx;
    let arena = Arena::of(model, view)?;
    let name = cx.name("Starts");
    let variable = cx.variable("starts");
    let this = if mode == Mode::Owned { quote!(&self) } else { quote!(&*self) };
    let arguments = |key| {
        let Source { ty, expr } = Closure::of_view(model, view, key)?.call(cx, None, mode);
        Some(quote!(::<_, #ty>(#this, #expr)))
    };
    let starts = match arguments(ViewKey::Root) {
        Some(root) => quote!(#name::of #root),
        None => {
            let some = cx.name("Some");
            let start = start_id(cx, view);
            quote!(#name::at(#some(#start)))
        }
    };
    let last = arguments(ViewKey::Last).into_iter();
    let length = foreign_length(model, view, &arena).into_iter();
    let pass = mutable_pass(model, mode, &arena);
    Some(quote!(let #variable = #starts #(.until #last)* #(.among(#length))*; #pass))
}

/// The length of a collection that may be another crate's, for a walk that a cycle would keep going.
fn foreign_length(model: &Model, view: &View, arena: &Arena) -> Option<TokenStream> {
    if !view.has_links() || view.has(ViewKey::Edges) || arena.level.container.is_some() {
        return None;
    }
    let cx = &model.cx;
    let length = cx.name("Length");
    let no_length = cx.imports.path("NoLength");
    let nodes = Source::new(cx, "Through", field_and_access(model, Mode::Shared, arena)?).expr;
    Some(quote!({ use #no_length as _; #length(#nodes).most_nodes() }))
}

/// The field, and the conversion that leads from there to the collection.
fn field_and_access(model: &Model, mode: Mode, arena: &Arena) -> Option<[Source; 2]> {
    let cx = &model.cx;
    let field = &model.only_collection()?.field;
    let access = conversions(cx, arena.level, Held::new(cx, mode));
    Some([handle(model, field, mode), access.unwrap_or_else(|| Source::unit(cx, "Directly"))])
}

/// The statement that lets another crate's collection move its nodes before their addresses are taken.
fn mutable_pass(model: &Model, mode: Mode, arena: &Arena) -> Option<TokenStream> {
    if mode != Mode::Mutable || arena.level.container.is_some() {
        return None;
    }
    let cx = &model.cx;
    let way = &arena.way;
    let [std, pass] = cx.names(["STD", "Pass"]);
    let no_pass = cx.imports.path("NoPass");
    let nodes = Source::new(cx, "Through", field_and_access(model, mode, arena)?).expr;
    Some(quote!(if #way != #std { use #no_pass as _; #pass(#nodes).make_the_pass(); }))
}

/// The name and the value of the constant that says whether the collection iterates by `&mut` only under
/// bounds on the parameters. [`mutable_pass`] may not know that they hold, so the source makes the pass.
pub fn settling_constant(model: &Model, view: &View) -> Option<(Ident, TokenStream)> {
    let cx = &model.cx;
    let arena = Arena::of(model, view).filter(|it| it.level.container.is_none())?;
    if !has_type_param(&model.only_collection()?.field.ty, &cx.generics) {
        return None;
    }
    let [target, _] = arena.for_any_params(model, view)?;
    let collection = Mode::Mutable.of(cx, target);
    let value = about_unchecked(
        cx,
        &collection,
        "NoTraits",
        &|ask| quote!(#ask::IS_KNOWN && !#ask::ITERATES),
    )?;
    Some((
        names::hidden(&cx.ident, &format!("{}_Settles", names::camel(view.name.as_ref()))),
        value,
    ))
}

pub fn walk(model: &Model, view: &View, mode: Mode) -> Option<Source> {
    let cx = &model.cx;
    let arena = Arena::of(model, view)?;
    let [field, mut access] = field_and_access(model, mode, &arena)?;
    let route = route(model, view, mode, &arena)?;
    if let Some((constant, _)) =
        (mode == Mode::Mutable).then(|| settling_constant(model, view)).flatten()
    {
        let settled = cx.name("Settled");
        access = access.pair(Source::both(quote!(#settled::<#constant>)));
    }
    let mut walk = if lends_nodes(model, view, mode) {
        let way = &arena.way;
        let is_std = arena
            .level
            .container
            .is_none()
            .then(|| cx.name("STD"))
            .map(|std| quote!({ #way == #std }));
        Source::with_constant(cx, "Lending", [field, access, route], is_std)
    } else {
        Source::new(cx, "ById", [field, access, route])
    };
    if view.runs_backwards() {
        walk = walk.within(cx, "Reverse");
    }
    let side = || Source::unit(cx, if view.takes_ids() { "Key" } else { "Value" });
    Some(if view.takes_side() { walk.map(cx, side().beside(cx, view.labels())) } else { walk })
}

fn route(
    model: &Model,
    view: &View,
    mode: Mode,
    Arena { naming, way, .. }: &Arena,
) -> Option<Source> {
    let cx = &model.cx;
    let call = |key| Closure::of_view(model, view, key).map(|closure| closure.call(cx, None, mode));
    let index =
        call(ViewKey::Index).or_else(|| view.id.as_ref().map(|_| Source::unit(cx, "IdAsKey")));
    let index = index.map(|Source { ty, expr }| {
        let [by_index, marker] = cx.names(["ByIndex", "PhantomData"]);
        Source { ty: quote!(#by_index<#naming, #ty>), expr: quote!(#by_index(#expr, #marker)) }
    });
    let Source { ty: links_ty, expr: links } =
        shape(cx, view, lends_nodes(model, view, mode), &call)?;
    let prune = Closure::of_view(model, view, ViewKey::Prune).map(|prune| {
        let how = cx.name(if prune.function.takes_id() { "Reborrowed" } else { "Borrowed" });
        prune.call(cx, Some(&how), mode)
    });

    // The last parameters of `Route` are left out as far as they have their defaults.
    let written =
        [is_asked(model, view), index.is_some(), prune.is_some(), view.has(ViewKey::WithDepth)];
    let count = written.iter().rposition(|it| *it).map_or(0, |last| last + 1);
    let Source { ty: index_ty, expr: index } =
        index.unwrap_or_else(|| Source::unit(cx, "IdsAreKeys"));
    let Source { ty: prune_ty, expr: prune } = prune.unwrap_or_else(|| Source::unit(cx, "KeepAll"));
    let depth = view.has(ViewKey::WithDepth).then(|| cx.name("usize"));
    let more = [quote!({ #way }), index_ty, prune_ty].into_iter().chain(depth).take(count);
    let starts = cx.variable("starts");
    let starts_field = if starts == "starts" { quote!(#starts) } else { quote!(starts: #starts) };
    let [route, marker] = cx.names(["Route", "PhantomData"]);
    Some(Source {
        ty: quote!(#route<#naming, #links_ty #(, #more)*>),
        expr: quote!(#route { #starts_field, links: #links, index: #index, prune: #prune, depth: #marker }),
    })
}

/// The links, with the engine that follows them in the view's order.
fn shape(
    cx: &Context,
    view: &View,
    lends_nodes: bool,
    call: &dyn Fn(ViewKey) -> Option<Source>,
) -> Option<Source> {
    let link = view.link()?.key;
    let is_by_level = view.base_order() == Order::Level;
    let is_binary = matches!(link, ViewKey::Next | ViewKey::Prev | ViewKey::Left | ViewKey::Right);
    let order = || {
        let name = match view.base_order() {
            Order::Level => "BreadthFirst",
            Order::Post => "Postorder",
            Order::In if is_binary => "Inorder",
            _ => "Preorder",
        };
        Source::unit(cx, name)
    };
    let leaves =
        view.has(ViewKey::Leaves).then(|| cx.name("ONLY_LEAVES")).map(|it| quote!({ #it }));
    let tree = |links| Source::with_constant(cx, "Tree", [links, order()], leaves.clone());
    let forks = |name, function: TokenStream, keys: &[ViewKey]| {
        let closures: Vec<_> = keys.iter().map(|key| call(*key)).collect::<Option<_>>()?;
        let types = closures.iter().map(|it| &it.ty);
        let values = closures.iter().map(|it| &it.expr);
        let name = cx.name(name);
        let order = order().ty;
        let leaves = leaves.iter();
        Some(Source {
            ty: quote!(#name<#(#types,)* #order #(, #leaves)*>),
            expr: quote!(#name::#function(#(#values),*)),
        })
    };
    let siblings = [ViewKey::FirstChild, ViewKey::NextSibling];
    match link {
        ViewKey::Root => {
            let name = cx.name("Unlinked");
            let view = names::label(&cx.ident, view);
            Some(Source { expr: quote!(#name(#view)), ty: name })
        }
        ViewKey::Edges => {
            Some(Source::new(cx, "Graph", [call(link)?.within(cx, "AllOf"), order()]))
        }
        ViewKey::Children => Some(tree(call(link)?.within(cx, "AllOf"))),
        // Lending makes its plan from the front.
        ViewKey::Next | ViewKey::Prev if view.is_two_way() && !lends_nodes => {
            Some(Source::new(cx, "TwoWay", [call(ViewKey::Next)?, call(ViewKey::Prev)?]))
        }
        ViewKey::Next | ViewKey::Prev => {
            let list = forks("List", quote!(by_next), &[ViewKey::Next])?;
            Some(if view.has(ViewKey::Last) { list.within(cx, "UpToLast") } else { list })
        }
        ViewKey::Left | ViewKey::Right => {
            forks("Binary", quote!(by), &[ViewKey::Left, ViewKey::Right])
        }
        _ if is_by_level => {
            Some(tree(Source::new(cx, "Siblings", [call(siblings[0])?, call(siblings[1])?])))
        }
        _ => forks("FirstChild", quote!(by), &siblings),
    }
}

/// The name of the first parameter of a view that has no `root`.
pub fn start_id(cx: &Context, view: &View) -> Ident {
    let is_taken = view.args.iter().any(|arg| arg.name.unraw() == "start");
    cx.variable(if is_taken { "start_id" } else { "start" })
}
