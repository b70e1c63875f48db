//! How a recursive type comes apart, and how a type with only `root` fields serves as a link.

use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, format_ident, quote};

use super::room::inline_frames;
use crate::aggregate::attr::{Mode, Setting, View, ViewKey};
use crate::aggregate::expand::source::access::{
    before_drops, by_value, dispatch, mode_bounds, move_check, over_variants,
};
use crate::aggregate::expand::source::combine::{chain, one_of};
use crate::aggregate::expand::source::walk::{follow, shape};
use crate::aggregate::expand::source::{Purpose, Source, view};
use crate::aggregate::model::{Field, Left, Links, Model, Part, Variant};

/// The links of one variant, after the statements that they need.
#[derive(Default)]
struct Sides {
    prelude: TokenStream,
    left: Option<Source>,
    rest: Option<Source>,
}

/// The modes in which the type can be taken apart. Closures and `nodes` need the shared one.
fn split_modes(model: &Model) -> impl Iterator<Item = Mode> {
    // With nothing to yield but nodes, moving out of the type would only forbid it a `Drop`.
    let only_nodes = model.is_node()
        && model.has_views()
        && model.all_views().all(|(_, view)| view.has(ViewKey::Nodes))
        && !model.has_marked_items;
    let has_items = model.parts().next().is_some() && !only_nodes && !model.has(Setting::Cloned);
    Mode::ALL.into_iter().filter(move |&mode| {
        mode == Mode::Shared
            || has_items
                && model.all().any(|it| it.modes().contains(&mode))
                && model.lacks(mode).is_none()
    })
}

pub fn node(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let params = cx.params(&[], &[]);
    let owner = &cx.owner;
    let where_clause = cx.where_clause(&[]);
    let krate = &cx.krate;
    let itself = cx.name("Itself");
    let splits = split_modes(model).map(|mode| split(model, mode));
    quote! {
        #[doc(hidden)]
        impl #params #krate::Link for #owner #where_clause {
            type Via = #itself<Self>;
        }
        #(#splits)*
    }
}

fn split(model: &Model, mode: Mode) -> TokenStream {
    let cx = &model.cx;
    let variants = &model.variants;
    let sides: Vec<_> = variants.iter().map(|variant| sides(model, &variant.links, mode)).collect();
    let items = variants.iter().map(|variant| {
        let items = view::variant(model, variant, &View::default(), mode, Purpose::Sequence)?;
        // A single item is fused as it is, and the flag would be in every frame.
        Some(if variant.has_one_item() { items } else { items.within(cx, "Fused") })
    });

    let no_links = || {
        let [no_links, default] = cx.names(["NoLinks", "Default"]);
        let owner = &cx.owner;
        let linked = model.has(Setting::Cloned).then(|| cx.name("Linked"));
        let node = linked.map_or_else(|| mode.of(cx, owner), |linked| quote!(#linked<#owner>));
        Source { ty: quote!(#no_links<#node>), expr: quote!(#default::default()) }
    };
    let column = |sources, otherwise: &dyn Fn() -> Source| {
        one_of(cx, sources).unwrap_or_else(|| {
            let Source { ty, expr } = otherwise();
            (ty, vec![expr; variants.len()])
        })
    };
    let (left_ty, left) = column(sides.iter().map(|it| it.left.clone()).collect(), &no_links);
    let (items_ty, items) = column(items.collect(), &|| Source::unit(cx, "NoItems"));
    let (rest_ty, rest) = column(sides.iter().map(|it| it.rest.clone()).collect(), &no_links);

    let arms = (0..variants.len()).map(|index| {
        let prelude = &sides[index].prelude;
        let left = &left[index];
        let items = &items[index];
        let rest = &rest[index];
        let parts = quote!((#left, #items, #rest));
        if prelude.is_empty() { parts } else { quote!({ #prelude #parts }) }
    });
    let mut expr = dispatch(model, mode, arms.collect());
    let mut careful = None;
    if mode == Mode::Owned {
        careful = Some(expr.clone());
        expr = forgetting_the_emptied(model, expr);
    }

    let inorder = cx.name(inorder(model));
    let one_item = variants.iter().all(Variant::has_one_item);
    let [bool, inline] = cx.names(["bool", "Inline"]);
    let frames = Literal::usize_unsuffixed(inline_frames(model, mode));
    let tip = (!one_item).then(|| quote!(, 1));
    let mut extra = quote! { type Inorder = #inorder;
        type Room = #inline<#frames #tip>;
        const ONE_ITEM: #bool = #one_item;
    };
    let parts = Source { ty: quote!((#left_ty, #items_ty, #rest_ty)), expr };
    extra.extend(careful.and_then(|expr| split_into(model, &parts.ty, expr)));
    take_apart(model, mode, ["Split", "Sections", "split"], parts, &extra)
}

/// What in-order means for the type.
fn inorder(model: &Model) -> &'static str {
    let is_unplaced = |Variant { links, .. }: &Variant| {
        links.unplaced.is_some() && !matches!(links.left, Left::IfBothSingle(_))
    };
    if model.has(Setting::Interleave) {
        "Alternating"
    } else if model.variants.iter().any(is_unplaced) {
        "Unplaced"
    } else {
        "LeftFirst"
    }
}

/// The way to come apart for a node that may leave something behind whose drop can panic.
fn split_into(model: &Model, ty: &TokenStream, mut expr: TokenStream) -> Option<TokenStream> {
    let cx = &model.cx;
    let others = model.left_behind().map(|field| &field.ty).collect::<Vec<_>>();
    if !model.may_have_drop && !model.has(Setting::Take) && others.is_empty() {
        return None;
    }
    let [drop_of, mem, bool, option, some] = cx.names(["DropOf", "mem", "bool", "Option", "Some"]);
    let [split, owned] = cx.names(["Split", "Owned"]);
    let parts = cx.variable("parts");
    let no_drop = cx.imports.path("NoDrop");
    if !model.is_private(&View::default()) {
        let is = cx.name("Is");
        expr = quote!(<#ty as #is>::this(#expr));
    }
    let receiver = by_value(model, Mode::Owned);
    let move_check = move_check(model, Mode::Owned);
    Some(quote! {
        const DROPS: #bool = { use #no_drop as _; #drop_of::<Self>::EXISTS #(|| #mem::needs_drop::<#others>())* };
        #[inline]
        fn split_into(#receiver, #parts: &mut #option<<Self as #split<#owned>>::Sections>) {
            #move_check
            *#parts = #some(#expr);
        }
    })
}

/// Adds a step that forgets an emptied node if its drop would do nothing. The compiler cannot see
/// that through a recursive type, and the calls slow an owned walk by a quarter.
fn forgetting_the_emptied(model: &Model, expr: TokenStream) -> TokenStream {
    if !model.may_have_drop || model.has(Setting::Take) {
        return expr;
    }
    let others = model.unused().map(|field| &field.ty);
    let parts = model.cx.variable("parts");
    let no_drop = model.cx.imports.path("NoDrop");
    let [drop_of, mem] = model.cx.names(["DropOf", "mem"]);
    quote!({
        use #no_drop as _;
        let #parts = #expr;
        if !(#drop_of::<Self>::EXISTS #(|| #mem::needs_drop::<#others>())*) {
            #mem::forget(self);
        }
        #parts
    })
}

fn sides(model: &Model, links: &Links, mode: Mode) -> Sides {
    let cx = &model.cx;
    let mut rest: Vec<_> = links.fields.iter().map(|field| follow(model, field, mode)).collect();
    let mut sides = Sides::default();
    match (links.left, &links.fields[..]) {
        (Left::Field(index), _) => sides.left = Some(rest.remove(index)),
        (Left::IfBothSingle(index), [a, b]) => {
            let a = shape(cx, a);
            let b = shape(cx, b);
            let [both_single, some, none] = cx.names(["both_single", "Some", "None"]);
            let Source { ty, expr } = rest[index].clone();
            let left = cx.variable("left");
            let other = cx.variable("other");
            sides.prelude = quote! {
                let (#left, #other) = match #both_single::<#a, #b>() {
                    true => (#some(#expr), #none),
                    false => (#none, #some(#expr)),
                };
            };
            let optional =
                |value| Source { ty: ty.clone(), expr: quote!(#value) }.within(cx, "Optional");
            sides.left = Some(optional(left));
            rest[index] = optional(other);
        }
        _ => {}
    }
    Sides { rest: chain(cx, rest), ..sides }
}

pub fn link(model: &Model) -> TokenStream {
    let cx = &model.cx;
    let krate = &cx.krate;
    let owner = &cx.owner;
    let via = cx.param("Via");
    let over_roots = |mode, source: &dyn Fn(&Field) -> Source| {
        let roots =
            |it: &Variant| chain(cx, it.parts.iter().map(Part::field).map(source).collect());
        over_variants(model, mode, &roots)
    };
    let shapes =
        over_roots(Mode::Shared, &|field| Source::both(shape(cx, field))).map(|shapes| shapes.ty);
    let wrapped = model.has(Setting::Cloned).then(|| cx.name("Wrapped"));
    let shapes = wrapped.map_or(quote!(#shapes), |wrapped| quote!(#wrapped<#owner, #shapes>));
    let [rooted, is, is_shape] = cx.names(["Rooted", "Is", "Layout"]);
    let bounds = [quote!(#rooted<#shapes>: #is<This = #via>), quote!(#via: #is_shape)];
    let params = cx.params(&[], &[&via]);
    let where_clause = cx.where_clause(&bounds);
    let roots = split_modes(model).filter_map(|mode| {
        let links = over_roots(mode, &|field| follow(model, field, mode))?;

        Some(take_apart(model, mode, ["Roots", "Links", "links"], links, &quote!()))
    });
    quote! {
        #[doc(hidden)]
        impl #params #krate::Link for #owner #where_clause {
            type Via = #via;
        }
        #(#roots)*
    }
}

/// An impl of `name` whose `method` turns `self` into `value`, of the associated type `output`.
fn take_apart(
    model: &Model,
    mode: Mode,
    [name, output, method]: [&'static str; 3],
    value: Source,
    extra: &TokenStream,
) -> TokenStream {
    let cx = &model.cx;
    let Source { mut ty, mut expr } = value;
    let param = cx.param(&format!("The{output}"));
    let mut bounds = mode_bounds(model, mode);
    let mut types = Vec::new();
    if !model.is_private(&View::default()) {
        // The fields' types may be more private than this impl.
        let is = cx.name("Is");
        bounds.push(quote!(#ty: #is<This = #param>));
        expr = quote!(<#ty as #is>::this(#expr));
        ty = quote!(#param);
        types.push(&param as &dyn ToTokens);
    }
    let [output, method] = [output, method].map(|word| format_ident!("{word}"));
    let name = cx.name(name);
    let marker = Source::mode(model, mode).ty;
    let this = mode.of(cx, &cx.owner);
    let params = cx.params(&mode.lifetime(cx), &types);
    let where_clause = cx.where_clause(&bounds);
    // An enum may have a variant of the same name.
    let of = if model.is_enum() { quote!(<Self as #name<#marker>>) } else { quote!(Self) };
    let receiver = by_value(model, mode);
    let move_check = move_check(model, mode);
    let expr = before_drops(model, mode, expr);
    quote! {
        #[doc(hidden)]
        impl #params #name<#marker> for #this #where_clause {
            type #output = #ty;
            #extra

            #[inline]
            fn #method(#receiver) -> #of::#output { #move_check #expr }
        }
    }
}
