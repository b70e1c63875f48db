//! A view's `select`, as a function for each mode.

use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Index, Member, Type};

use super::argument::{Input, bare_item};
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::select::{Reach, Selection};
use crate::aggregate::attr::view::View;
use crate::aggregate::expand::source::item::{Held, Item};
use crate::aggregate::expand::source::projection::{pointers, select_tag};
use crate::aggregate::expand::source::{Purpose, view};
use crate::aggregate::model::Model;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::tokens::{copy, relocate, words};

/// The `select` of one mode.
struct Selector {
    mode: Mode,
    input: TokenStream,
    out: TokenStream,
    body: TokenStream,
}

pub fn define(model: &Model, view: &View) -> Option<TokenStream> {
    let (cx, selection, tag) = (&model.cx, view.select.as_ref()?, select_tag(model, view));
    let Context { owner, borrow, allows, imports, .. } = &**cx;
    let exists = |mode: &Mode| view::source(model, view, *mode, Purpose::ItemType).is_some();
    let modes = model.modes_of(view).into_iter().filter(exists);
    let all: Vec<_> = modes.filter_map(|mode| selector(model, view, selection, mode)).collect();
    let bounds = bare_item(model, view)?.bounds;
    let ([selectors, project], item) =
        (["Selectors", "Project"].map(|it| imports.path(it)), hidden_variable("item"));

    let forwards = all.iter().enumerate().map(|(index, Selector { mode, input, out, .. })| {
        // The owned item of an unspelled type is named by way of the shared one.
        let borrows = *mode != Mode::Owned || words(input).contains(&borrow.to_string());
        let outlives = (borrows && *mode == Mode::Owned).then(|| quote!(#owner: #borrow));
        let Input { param, bound, value } = Input::new(cx, input, &item);
        let where_clause =
            cx.where_clause(&Vec::from_iter(bounds.iter().cloned().chain(outlives).chain([bound])));
        let params = cx.params(&Vec::from_iter(borrows.then_some(borrow)), &[&param]);
        let (handle, index) = (mode.of(cx, owner), Index::from(index));
        quote! {
            #[doc(hidden)]
            #allows
            impl #params #project<#handle, #tag, (), #param> for #owner #where_clause {
                type Out = #out;

                #[inline]
                fn project(#item: #param, _: &mut ()) -> Self::Out {
                    <Self as #selectors<&Self, #tag>>::all().#index(#value)
                }
            }
        }
    });
    let types = all.iter().map(|Selector { input, out, .. }| quote!(fn(#input) -> #out));
    let closures = all.iter().map(|Selector { body, .. }| quote!(|#item| { #body }));
    let (params, where_clause) = (cx.params(&[borrow], &[]), cx.where_clause(&bounds));
    Some(quote! {
        enum #tag {}

        #[doc(hidden)]
        #allows
        impl #params #selectors<&#borrow #owner, #tag> for #owner #where_clause {
            type All = (#(#types,)*);

            #[inline]
            fn all() -> Self::All { (#(#closures,)*) }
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
        out: if view.sifts() { quote!(::core::option::Option<#part>) } else { part },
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
            let stars: Vec<_> = pointers(passes).iter().map(|_| quote!(*)).collect();
            let value = if stars.is_empty() {
                quote!(#variable)
            } else {
                quote!(#borrow #open #(#stars)* #variable)
            };
            let (pattern, binding) = (copy(pattern), copy(binding));
            if selection.is_total() {
                return quote!(let #pattern = #value; let #part = #binding; #checked);
            }
            quote! {
                match #value {
                    #pattern => {
                        let #part = #binding;
                        ::core::option::Option::Some(#checked)
                    }
                    _ => ::core::option::Option::None,
                }
            }
        }
    }
}
