//! A view's `select`, as an impl of `Closure` for each mode.

use proc_macro2::TokenStream;
use quote::quote;
use syn::spanned::Spanned;
use syn::{Lifetime, Member, Type};

use crate::aggregate::attr::{Mode, Reach, Selection, View};
use crate::aggregate::expand::source::argument::bare_item;
use crate::aggregate::expand::source::item::{Held, Item};
use crate::aggregate::expand::source::projection::{pointers, result, select_tag};
use crate::aggregate::expand::source::{Purpose, view};
use crate::aggregate::model::Model;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::mentions::uses_param;
use crate::common::tokens::{copy_around_names, relocate, rename_lifetime};

pub fn define(model: &Model, view: &View) -> Option<TokenStream> {
    let selection = view.select.as_ref()?;
    let tag = select_tag(model, view);
    let exists = |mode: &Mode| view::source(model, view, *mode, Purpose::ItemType).is_some();
    let modes = model.modes_of(view).into_iter().filter(exists);
    let impls = modes.filter_map(|mode| of_mode(model, view, selection, mode));
    Some(quote!(enum #tag {} #(#impls)*))
}

fn of_mode(model: &Model, view: &View, selection: &Selection, mode: Mode) -> Option<TokenStream> {
    let cx = &*model.cx;
    let Context { owner, borrow, allows, imports, .. } = cx;
    let input = imports.qualify(input(model, view, selection, mode)?);
    let param = cx.param("__In");
    let item = hidden_variable("item");

    let mut bounds = bare_item(model, view)?.bounds;
    let mut arg = input.clone();
    let mut lifetimes = mode.lifetime(cx);
    let mut conversion = None;
    // The owned item of an unspelled type is named by way of the shared one.
    if mode == Mode::Owned && cx.generics.params.is_empty() {
        arg = rename_lifetime(arg, borrow, &Lifetime::new("'static", input.span()));
    } else if mode == Mode::Owned && uses_param(input.clone(), &borrow.to_string()) {
        let is = imports.path("Is");
        bounds.extend([quote!(#owner: #borrow), quote!(#param: #is<This = #input>)]);
        arg = quote!(#param);
        lifetimes = vec![borrow];
        conversion = Some(quote!(let #item = #is::this(#item);));
    }

    let yielded = Item::yielded(model, view, mode);
    let out = result(view, yielded.ty()?);
    let head = quote! {
        type Arg = #arg;
        #[inline]
        fn call(#item: #arg, _: &mut ()) -> Self::Out
    };
    let head = relocate(head, input.span());
    let body = body(cx, selection, &Item::of_view(model, view, mode), &yielded.element?);
    let params = cx.params(&lifetimes, &[&param]);
    let closure = imports.path("Closure");
    let scope = mode.of(cx, owner);
    let tag = select_tag(model, view);
    let where_clause = cx.where_clause(&bounds);
    Some(quote! {
        #[doc(hidden)]
        #allows
        impl #params #closure<#scope, #tag, (), #param> for #owner #where_clause {
            type Out = #out;
            #head { #conversion #body }
        }
    })
}

/// The type of the mode's items.
fn input(model: &Model, view: &View, selection: &Selection, mode: Mode) -> Option<TokenStream> {
    if let Some(ty) = Item::of_view(model, view, mode).ty() {
        return Some(ty);
    }
    let shared = bare_item(model, view)?.ty;
    let in_this_mode = match (mode, selection.reach()) {
        _ if matches!(Item::of_view(model, view, Mode::Shared).held, Held::Value) => {
            return Some(shared);
        }
        (Mode::Shared, _) => return Some(shared),
        (Mode::Mutable, Reach::Half(0) | Reach::Inside(0)) => quote!(AllMutable),
        (Mode::Mutable, _) => quote!(Mutable),
        (Mode::Owned, _) => quote!(Owned),
    };
    let in_other_modes = model.cx.imports.path("InOtherModes");
    Some(relocate(quote!(<#shared as #in_other_modes>::#in_this_mode), shared.span()))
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
            let path = copy_around_names(selection);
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
            let pattern = copy_around_names(pattern);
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
