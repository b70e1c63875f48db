//! The methods of `Iterator` and `DoubleEndedIterator`, each as a call of the same on the field.

use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};

use super::model::Model;
use super::steps::{Route, binding};

use crate::common::mentions::uses_variable;
use crate::common::tokens::{copy, relocate, with_fields};

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Next,
    SizeHint,
    Nth,
    Count,
    Last,
    Fold,
    Collect,
}

impl Method {
    pub const FRONT: &[Self] = &[
        Self::Next,
        Self::SizeHint,
        Self::Nth,
        Self::Count,
        Self::Last,
        Self::Fold,
        Self::Collect,
    ];
    pub const BACK: &[Self] = &[Self::Next, Self::Nth, Self::Fold];

    pub fn consumes(self) -> bool {
        !matches!(self, Self::Next | Self::SizeHint | Self::Nth)
    }

    fn name(self, is_back: bool) -> syn::Ident {
        let front = ["next", "size_hint", "nth", "count", "last", "fold", "collect"][self as usize];
        match self {
            Self::Fold if is_back => format_ident!("rfold"),
            _ => format_ident!("{front}{}", if is_back { "_back" } else { "" }),
        }
    }
}

pub fn write(model: &Model, routes: &[Route], method: Method, is_back: bool) -> TokenStream {
    let (cx, name) = (&model.cx, method.name(is_back));
    let (option, usize) = (cx.name("Option"), cx.name("usize"));
    let has_state = method != Method::SizeHint && routes.iter().any(|it| it.variant.has_state());
    let this = if has_state { quote!(mut self) } else { quote!(self) };
    let none = cx.name("None");
    let (signature, arguments, if_empty) = match method {
        Method::Next => (quote!((&mut self) -> #option<Self::Item>), quote!(), none),
        Method::SizeHint => {
            let some = cx.name("Some");
            (quote!((&self) -> (#usize, #option<#usize>)), quote!(), quote!((0, #some(0))))
        }
        Method::Nth => {
            let n = cx.variable("n");
            (quote!((&mut self, #n: #usize) -> #option<Self::Item>), quote!(, #n), none)
        }
        Method::Count => (quote!((#this) -> #usize), quote!(), quote!(0)),
        Method::Last => (quote!((#this) -> #option<Self::Item>), quote!(), none),
        Method::Fold => {
            let ([acc, function], [init, f]) =
                (["B", "F"].map(|it| cx.param(it)), ["init", "f"].map(|it| cx.variable(it)));
            let fn_mut = cx.name("FnMut");
            let params = quote!(<#acc, #function: #fn_mut(#acc, Self::Item) -> #acc>);
            (
                quote!(#params(#this, #init: #acc, #f: #function) -> #acc),
                quote!(, #init, #f),
                quote!(#init),
            )
        }
        Method::Collect => {
            let (out, from_iterator) = (cx.param("C"), cx.name("FromIterator"));
            (
                quote!(<#out: #from_iterator<Self::Item>>(#this) -> #out),
                quote!(),
                quote!(#from_iterator::from_iter([])),
            )
        }
    };
    let arms = routes.iter().map(|route| {
        let (pattern, body) =
            (pattern(model, route, method), body(model, route, method, is_back, &arguments));
        match &route.variant.ident {
            Some(variant) => {
                [quote!(Self::), copy(variant), quote!(#pattern => { #body })].into_iter().collect()
            }
            None => quote!(let Self #pattern = self; #body),
        }
    });
    let (arms, others): (TokenStream, _) =
        (arms.collect(), model.has_empty_variants.then(|| quote!(_ => #if_empty,)));
    let body = match routes {
        [] => if_empty,
        [only] if only.variant.ident.is_none() => arms,
        _ => quote!(match self { #arms #others }),
    };
    // It stands beside the move, where its error replaces that of the borrow checker.
    let move_check = routes.first().filter(|_| method.consumes()).map(|first| {
        let [unguarded, moved] = cx.names(["Unguarded", "moved"]);
        relocate(
            quote!(#unguarded::check(#moved::<Self, Self>().out_of_owner());),
            first.variant.field.span,
        )
    });
    quote!(#[inline] fn #name #signature { #move_check #body })
}

/// Binds the fields that the method uses.
fn pattern(model: &Model, route: &Route, method: Method) -> TokenStream {
    let (variant, iter) = (route.variant, model.cx.variable("iter"));
    let len = variant.len.as_ref().filter(|_| !method.consumes());
    let mut fields: Vec<_> = len
        .map(|it| (&it.member, model.cx.variable("len").into_token_stream()))
        .into_iter()
        .collect();
    if method != Method::SizeHint || fields.is_empty() {
        fields.push((&variant.field.member, quote!(#iter)));
    }
    let skips_map = method == Method::Count && route.sift.is_none();
    let closures =
        || variant.closures().take(if skips_map { variant.filter.iter().len() } else { 2 });
    for (name, field, is_mut) in variant.with.iter().filter(|_| method != Method::SizeHint) {
        let (binding, is_mut) = (binding(field), is_mut.then(|| quote!(mut)));
        let by_ref = method.consumes().then(|| quote!(ref #is_mut));
        fields.extend(
            closures()
                .any(|it| uses_variable(it, name))
                .then(|| (&field.member, quote!(#by_ref #binding))),
        );
    }
    with_fields(&fields, variant.field_count)
}

fn body(
    model: &Model,
    route: &Route,
    method: Method,
    is_back: bool,
    arguments: &TokenStream,
) -> TokenStream {
    let (cx, variant) = (&model.cx, route.variant);
    let iterator = cx.name("Iterator");
    let count = |function: TokenStream| {
        let len = variant.len.as_ref().filter(|_| !method.consumes())?;
        let (variable, remaining) = (cx.variable("len"), cx.name("Remaining"));
        Some(relocate(quote!(<_ as #remaining>::#function(#variable #arguments)), len.span))
    };
    if method == Method::SizeHint {
        return count(quote!(hint)).unwrap_or_else(|| {
            let field = field(model, route, quote!(of_ref), false);
            let hint = quote!(#iterator::size_hint(#field));
            if variant.drops_items() { quote!((0, #hint.1)) } else { hint }
        });
    }

    // Without state, the order makes no difference to a count, and the last item is the field's first.
    let is_free = model.reverse.is_some()
        && !variant.has_state()
        && matches!(method, Method::Count | Method::Last);
    let is_reversed = model.reverse.is_some() && !is_free;
    let mut source = field(
        model,
        route,
        if method.consumes() { quote!(of) } else { quote!(of_mut) },
        is_back || is_reversed,
    );
    let mut is_lent = !method.consumes();
    let (mut name, mut arguments) = (method.name(is_back), arguments.clone());
    let mut adapt = |adapter: TokenStream, step: Option<&TokenStream>| {
        let step = step.into_iter();
        (source, is_lent) = (quote!(#iterator::#adapter(#source #(, #step)*)), false);
    };
    if is_reversed {
        adapt(quote!(rev), None);
    }
    // As std's adapters do, since slices and others have a faster `find` than a `&mut` to them has.
    match (&route.filter, &route.sift) {
        (Some(step), _) if method == Method::Next => {
            (name, arguments) =
                (format_ident!("{}find", if is_back { "r" } else { "" }), quote!(, #step))
        }
        (_, Some(step)) if method == Method::Next && !is_back => {
            (name, arguments) = (format_ident!("find_map"), quote!(, #step))
        }
        (Some(step), _) => adapt(quote!(filter), Some(step)),
        (_, Some(step)) => adapt(quote!(filter_map), Some(step)),
        _ => {}
    }
    if let (Some(step), Method::Fold | Method::Collect) = (&route.map, method) {
        adapt(quote!(map), Some(step));
    }
    let takes_first = is_free && method == Method::Last;
    let name = if takes_first { Method::Next.name(false) } else { name };
    let lend = (takes_first || !method.consumes() && !is_lent).then(|| quote!(&mut));
    let source = if takes_first { quote!({ #source }) } else { source };
    let of_trait = if is_back { cx.name("DoubleEndedIterator") } else { iterator };
    let mut value = quote!(#of_trait::#name(#lend #source #arguments));
    if let (Some(step), Method::Next | Method::Nth | Method::Last) = (&route.map, method) {
        value = quote!(#value.map(#step));
    }
    let count =
        count(if method == Method::Next { quote!(take_one) } else { quote!(take_nth) }).into_iter();
    quote!(#(#count;)* #value)
}

/// The field as an iterator, from the binding of it.
fn field(model: &Model, route: &Route, function: TokenStream, needs_back: bool) -> TokenStream {
    let iter = model.cx.variable("iter");
    if route.is_direct {
        return quote!(#iter);
    }
    let (name, number) =
        (model.cx.name(if needs_back { "Backward" } else { "Forward" }), route.number());
    let span = model.reverse.filter(|_| needs_back).unwrap_or(route.variant.field.span);
    relocate(quote!(<_ as #name<'static, #number>>::#function(#iter)), span)
}
