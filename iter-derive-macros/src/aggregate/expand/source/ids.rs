//! The source of a view that follows ids.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::Ident;
use syn::ext::IdentExt;

use super::access::handle;
use super::ask::about;
use super::call::Closure;
use super::item::Held;
use super::stages::conversions;
use super::{Source, item};
use crate::aggregate::attr::{Mode, Order, View, ViewKey};
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::{Access, Level};
use crate::aggregate::names;
use crate::common::context::Context;
use crate::common::spelling::{self, Container};
use crate::common::tokens::relocate;

/// The collection that holds the nodes.
pub struct Arena<'m> {
    level: &'m Level,
    /// The type of the collection itself, behind the field's pointers.
    target: TokenStream,
    /// How ids lead into it, as a constant.
    way: TokenStream,
    /// What stands for `id` in a source.
    naming: TokenStream,
    pub id: TokenStream,
    /// What the collection is indexed by.
    pub key: TokenStream,
    pub node: TokenStream,
}

impl<'m> Arena<'m> {
    pub fn of(model: &'m Model, view: &View) -> Option<Self> {
        let (cx, collection) = (&model.cx, model.only_collection().filter(|_| view.follows_ids())?);
        let (field, level) = (&collection.field, collection.levels().next()?);
        let target = spelling::behind_pointers(&field.ty);
        let (mut ty, mut behind) = (quote!(#target), quote!(#target));
        for _ in level.access.iter().filter(|access| matches!(access, Access::Deref(_))) {
            let [deref, marker] = cx.names(["Deref", "Behind"]);
            (ty, behind) = (quote!(<#ty as #deref>::Target), quote!(#marker<#behind>));
        }
        let (spelled_id, container) =
            (item::spelled_id(model, view).map(|id| quote!(#id)), item::std_arena(model, view));
        let way = container
            .map_or_else(|| way_constant(model, view).into_token_stream(), |_| cx.name("STD"));
        let (key, node) = match container {
            Some(Container { key, element, .. }) => {
                (key.as_ref().map_or(cx.name("usize"), |key| quote!(#key)), quote!(#element))
            }
            None => {
                let (id, locate) =
                    (spelled_id.clone().unwrap_or(cx.name("usize")), cx.name("Locate"));
                // All mentions have one span, so an unfit collection gives one error.
                let span = view.keys.span(ViewKey::Id).unwrap_or(field.span);
                let part = |name| relocate(quote!(<#ty as #locate<#id, { #way }>>::#name), span);
                (part(quote!(Key)), part(quote!(Node)))
            }
        };
        let (naming, id) = match spelled_id {
            Some(id) => ([cx.name("IdsOfType"), quote!(<#id>)].into_iter().collect(), id),
            None => {
                let [keys, std, names] = cx.names(["KeysIn", "STD", "Naming"]);
                let naming = quote!(#keys<#behind, { #way == #std }>);
                (naming.clone(), quote!(<#naming as #names>::Id))
            }
        };
        Some(Self { level, target: ty, way, naming, id, key, node })
    }

    /// The constant for the way into a collection whose spelling does not tell it. Where the type's own
    /// bounds keep the compiler from being asked, it is the likeliest.
    pub fn way_item(&self, model: &Model, view: &View) -> Option<TokenStream> {
        item::std_arena(model, view).is_none().then_some(())?;
        let (cx, has_index) = (&model.cx, view.has(ViewKey::Index));
        let (ways, otherwise): (&[_], _) = match (&view.id, has_index) {
            (_, true) => (
                &[
                    ("IS_STD", "STD"),
                    ("TAKES_POSITIONS", "BY_POSITION"),
                    ("TAKES_ITS_KEYS", "BY_ITS_KEYS"),
                ],
                "BY_POSITION",
            ),
            (Some(_), _) => (
                &[
                    ("HAS_STD_KEYS", "STD"),
                    ("TAKES_IDS", "BY_ID"),
                    ("TAKES_REFERENCES", "BY_REFERENCE"),
                    ("WIDENS_IDS", "BY_POSITION"),
                ],
                "BY_ID",
            ),
            (None, _) if view.has(ViewKey::Edges) => {
                (&[("IS_STD", "STD"), ("IS_KNOWN", "BY_POSITION")], "STD")
            }
            (None, _) => (&[("IS_STD", "STD")], "BY_POSITION"),
        };
        let (id, with_ids, ty) = (
            view.id.as_ref().map_or(quote!(()), |id| quote!(#id)),
            cx.imports.path("WithIds"),
            &self.target,
        );
        let value = about(cx, &quote!(#with_ids<#ty, #id>), &|ask| {
            let tests = ways.iter().map(|(question, way)| {
                let (question, way) = (quote::format_ident!("{question}"), cx.imports.path(way));
                quote!(if #ask::#question { #way } else)
            });
            let otherwise = cx.imports.path(otherwise);
            quote!(#(#tests)* { #otherwise })
        });
        let name = way_constant(model, view);
        Some(quote!(const #name: ::core::primitive::u8 = #value;))
    }
}

fn way_constant(model: &Model, view: &View) -> Ident {
    names::hidden(&model.cx.ident, &format!("{}_Way", names::camel(view.name.as_ref())))
}

/// The statements that find the ends of the walk, before anything is taken from `self`.
pub fn prelude(model: &Model, view: &View, mode: Mode) -> TokenStream {
    let ends = [(ViewKey::Root, "starts", true), (ViewKey::Last, "last", is_two_way(view, mode))];
    let statements = ends.into_iter().filter(|it| it.2).filter_map(|(key, variable, _)| {
        let (cx, closure) = (&model.cx, Closure::of_view(model, view, key)?);
        let (Source { ty, expr }, starts, variable) =
            (closure.call(cx, None, mode), cx.name("Starts"), cx.variable(variable));
        let this = if mode == Mode::Owned { quote!(&self) } else { quote!(&*self) };
        Some(quote!(let #variable = #starts::of::<_, #ty>(#this, #expr);))
    });
    statements.collect()
}

/// The other modes make their plan from the front.
fn is_two_way(view: &View, mode: Mode) -> bool {
    view.is_two_way() && mode == Mode::Shared
}

pub fn walk(model: &Model, view: &View, mode: Mode) -> Option<Source> {
    let (cx, arena) = (&model.cx, Arena::of(model, view)?);
    let route = route(model, view, mode, &arena)?;
    let field = handle(model, &model.only_collection()?.field, mode);
    let parts = [
        field,
        conversions(cx, arena.level, Held::new(cx, mode))
            .unwrap_or_else(|| Source::unit(cx, "Directly")),
        route,
    ];
    let mut walk = match (mode, &arena.level.container) {
        (Mode::Shared, _) => Source::new(cx, "ById", parts),
        (_, Some(_)) => Source::new(cx, "Lending", parts),
        (_, None) => {
            let (way, std) = (&arena.way, cx.name("STD"));
            Source::with_constant(cx, "Lending", parts, Some(quote!({ #way == #std })))
        }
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
    let Source { ty: links_ty, expr: links } = shape(cx, view, mode, &call)?;
    let prune = Closure::of_view(model, view, ViewKey::Prune)
        .map(|it| it.call(cx, Some(&cx.name("Borrowed")), mode));

    // The last parameters of `Route` are left out as far as they have their defaults.
    let written = [
        item::std_arena(model, view).is_none(),
        index.is_some(),
        prune.is_some(),
        view.has(ViewKey::WithDepth),
    ];
    let count = written.iter().rposition(|it| *it).map_or(0, |last| last + 1);
    let Source { ty: index_ty, expr: index } =
        index.unwrap_or_else(|| Source::unit(cx, "IdsAreKeys"));
    let Source { ty: prune_ty, expr: prune } = prune.unwrap_or_else(|| Source::unit(cx, "KeepAll"));
    let depth = view.has(ViewKey::WithDepth).then(|| cx.name("usize"));
    let more = [quote!({ #way }), index_ty, prune_ty].into_iter().chain(depth).take(count);
    let starts = match view.takes_start() {
        true => {
            let ([starts, some], start) = (cx.names(["Starts", "Some"]), start_id(cx, view));
            quote!(#starts::at(#some(#start)))
        }
        false => cx.variable("starts").into_token_stream(),
    };
    let last = is_two_way(view, mode).then(|| cx.variable("last")).into_iter();
    let starts = quote!(#starts #(.ending_at(#last))*);
    let [route, marker] = cx.names(["Route", "PhantomData"]);
    Some(Source {
        ty: quote!(#route<#naming, #links_ty #(, #more)*>),
        expr: quote!(#route { starts: #starts, links: #links, index: #index, prune: #prune, depth: #marker }),
    })
}

/// The links, with the engine that follows them in the view's order.
fn shape(
    cx: &Context,
    view: &View,
    mode: Mode,
    call: &dyn Fn(ViewKey) -> Option<Source>,
) -> Option<Source> {
    let (link, is_by_level) = (view.link()?.key, view.base_order() == Order::Level);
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
        let (types, values) =
            (closures.iter().map(|it| &it.ty), closures.iter().map(|it| &it.expr));
        let (name, order, leaves) = (cx.name(name), order().ty, leaves.iter());
        Some(Source {
            ty: quote!(#name<#(#types,)* #order #(, #leaves)*>),
            expr: quote!(#name::#function(#(#values),*)),
        })
    };
    let siblings = [ViewKey::FirstChild, ViewKey::NextSibling];
    match link {
        ViewKey::Edges => {
            Some(Source::new(cx, "Graph", [call(link)?.within(cx, "AllOf"), order()]))
        }
        ViewKey::Children => Some(tree(call(link)?.within(cx, "AllOf"))),
        ViewKey::Next | ViewKey::Prev if is_two_way(view, mode) => {
            Some(Source::new(cx, "TwoWay", [call(ViewKey::Next)?, call(ViewKey::Prev)?]))
        }
        ViewKey::Next | ViewKey::Prev => forks("List", quote!(by_next), &[ViewKey::Next]),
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
