//! A view's `map` or `filter_map`, and its `select` as a function for each mode.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Index, Lifetime, Member, Type};

use super::holder::Holder;
use crate::aggregate::attr::{Mode, Reach, Selection, View};
use crate::aggregate::expand::source::argument::bare_item;
use crate::aggregate::expand::source::item::{Held, Item};
use crate::aggregate::expand::source::projection::{pointers, select_tag};
use crate::aggregate::expand::source::{Purpose, view};
use crate::aggregate::model::Model;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::tokens::{copy, relocate, rename_lifetime, words};
use crate::common::types::with_lifetime;

pub fn map(it: &Holder, view: &View) -> TokenStream {
    let (item, arg, args) = (it.variable("item"), &it.arg, it.args_param());
    let out = result(view, view.yields.as_ref().map(|ty| with_lifetime(ty, &it.cx.borrow)));
    let head = quote!(type Out = #out; #[inline] fn project(#item: #arg, #args) -> Self::Out);
    let call = it.call("apply", quote_spanned!(it.at_closure()=> ::<_, #out>), &[&item]);
    it.finish("Project", head, call)
}

fn result(view: &View, part: impl ToTokens) -> TokenStream {
    if view.sifts() { quote!(::core::option::Option<#part>) } else { quote!(#part) }
}

/// The `select` of one mode.
struct Selector {
    mode: Mode,
    input: TokenStream,
    out: TokenStream,
    body: TokenStream,
}

pub fn select(model: &Model, view: &View) -> Option<TokenStream> {
    let (cx, selection, tag) = (&model.cx, view.select.as_ref()?, select_tag(model, view));
    let Context { owner, borrow, allows, imports, .. } = &**cx;
    let exists = |mode: &Mode| view::source(model, view, *mode, Purpose::ItemType).is_some();
    let modes = model.modes_of(view).into_iter().filter(exists);
    let all: Vec<_> = modes.filter_map(|mode| selector(model, view, selection, mode)).collect();
    let bounds = bare_item(model, view)?.bounds;
    let ([selectors, project], item) =
        (["Selectors", "Project"].map(|it| imports.path(it)), hidden_variable("item"));

    let forwards = all.iter().enumerate().map(|(index, Selector { mode, input, out, .. })| {
        let (param, mut bounds) = (cx.param("__In"), bounds.clone());
        let (mut arg, mut value, mut lifetime) = (input.clone(), quote!(#item), mode.lifetime(cx));
        // The owned item of an unspelled type is named by way of the shared one.
        if *mode == Mode::Owned && cx.generics.params.is_empty() {
            arg = rename_lifetime(arg, borrow, &Lifetime::new("'static", input.span()));
        } else if *mode == Mode::Owned && words(input).contains(&borrow.to_string()) {
            let is = imports.path("Is");
            bounds.extend([quote!(#owner: #borrow), quote!(#param: #is<This = #input>)]);
            (arg, value, lifetime) = (quote!(#param), quote!(#is::this(#item)), vec![borrow]);
        }
        let (params, where_clause) = (cx.params(&lifetime, &[&param]), cx.where_clause(&bounds));
        let (handle, index) = (mode.of(cx, owner), Index::from(index));
        let body = quote! {
            type Arg = #arg;
            type Out = #out;

            #[inline]
            fn project(#item: #arg, _: &mut ()) -> Self::Out {
                <Self as #selectors<&Self, #tag>>::all().#index(#value)
            }
        };
        let body = relocate(body, input.span());
        quote!(#[doc(hidden)] #allows impl #params #project<#handle, #tag, (), #param> for #owner #where_clause { #body })
    });
    let types = all.iter().map(|Selector { input, out, .. }| quote!(fn(#input) -> #out));
    let closures = all.iter().map(|Selector { body, .. }| quote!(|#item| { #body }));
    let (params, where_clause) = (cx.params(&[borrow], &[]), cx.where_clause(&bounds));
    let head = quote!(type All = (#(#types,)*); #[inline] fn all() -> Self::All);
    let head = relocate(head, all.first()?.input.span());
    Some(quote! {
        enum #tag {}

        #[doc(hidden)]
        #allows
        impl #params #selectors<&#borrow #owner, #tag> for #owner #where_clause {
            #head { (#(#closures,)*) }
        }

        #(#forwards)*
    })
}

fn selector(model: &Model, view: &View, selection: &Selection, mode: Mode) -> Option<Selector> {
    let (cx, yielded) = (&model.cx, Item::yielded(model, view, mode));
    let part = yielded.ty()?;
    Some(Selector {
        mode,
        input: cx.imports.qualify(input(model, view, selection, mode)?),
        out: result(view, part),
        body: body(cx, selection, &Item::of_view(model, view, mode), &yielded.element?),
    })
}

/// The type of the mode's items.
fn input(model: &Model, view: &View, selection: &Selection, mode: Mode) -> Option<TokenStream> {
    if let Some(ty) = Item::of_view(model, view, mode).ty() {
        return Some(ty);
    }
    let shared = bare_item(model, view)?.ty;
    let twin = match (mode, selection.reach()) {
        _ if matches!(Item::of_view(model, view, Mode::Shared).held, Held::Value) => {
            return Some(shared);
        }
        (Mode::Shared, _) => return Some(shared),
        (Mode::Mutable, Reach::Half(0) | Reach::Inside(0)) => quote!(AllMutable),
        (Mode::Mutable, _) => quote!(Mutable),
        (Mode::Owned, _) => quote!(Owned),
    };
    let twins = model.cx.imports.path("Twins");
    Some(relocate(quote!(<#shared as #twins>::#twin), shared.span()))
}

fn body(cx: &Context, selection: &Selection, item: &Item, yields: &Type) -> TokenStream {
    let [variable, part] = ["item", "part"].map(hidden_variable);
    let (borrow, open) = match item.held {
        Held::Ref(_) => (quote!(&), quote!(*)),
        Held::Mut(_) => (quote!(&mut), quote!(*)),
        Held::Value => (quote!(), quote!()),
    };
    let lend = if open.is_empty() { quote!(&) } else { quote!(&*) };
    // Every token of the call is at `yields`, so that the modes make the same error.
    let check = cx.imports.path("Yields");
    let check = relocate(quote!(<_ as #check<#yields, _>>::check(#lend #part)), yields.span());
    let checked = quote!(#check.pass(#part));

    // An entry of a map is a pair of references, which is not itself behind one.
    let may_be_entry = (item.key.is_some() || item.element.is_none()) && !open.is_empty();
    let is_entry = may_be_entry && selection.reach() != Reach::Elsewhere;
    match selection {
        Selection::Fields(members) => {
            let path = copy(selection);
            let value = match &members[..] {
                [Member::Unnamed(index)] if is_entry => {
                    let half = cx.imports.path("Half");
                    quote!(#half::<#index, _>::half(#variable, |#variable| #borrow #variable #path))
                }
                _ if is_entry || open.is_empty() => quote!(#borrow #variable #path),
                _ => quote!(#borrow (#open #variable) #path),
            };
            quote!(let #part = #value; #checked)
        }
        Selection::Pattern { pattern, binding } => {
            let passes =
                item.element.as_ref().filter(|_| item.key.is_none() && !selection.is_whole());
            let stars: TokenStream = pointers(passes).iter().map(|_| quote!(*)).collect();
            let way = (!stars.is_empty()).then(|| quote!(#borrow #open #stars));
            let value = quote!(#way #variable);
            let (pattern, binding) = (copy(pattern), copy(binding));
            if selection.is_total() {
                return quote!(let #pattern = #value; let #part = #binding; #checked);
            }
            let option = quote!(::core::option::Option);
            quote!(match #value {
                #pattern => { let #part = #binding; #option::Some(#checked) }
                _ => #option::None,
            })
        }
    }
}
