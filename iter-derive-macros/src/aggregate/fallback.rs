//! Stand-ins for the generated items after a mistake, so that their uses cause no further errors.
//!
//! The first `compile_error!` stands inside a type, which rustc then treats as unknown. It accepts
//! any use of such a type in silence, so every stand-in is an alias of it. `tests/ui/no_cascade.rs` fails
//! if that changes.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::Error;

use super::attr::{Mode, Setting, View, ViewKey, params_of};
use super::model::Model;
use super::{expand, names};

pub fn stand_ins(model: &Model, first: &Error, others: &[Error]) -> TokenStream {
    let cx = &model.cx;
    let owner = &cx.owner;
    let krate = &cx.krate;
    let private = quote!(#krate::__private);
    let unknown = names::hidden(&cx.ident, "Error");
    let first = first.to_compile_error();
    let others = others.iter().map(Error::to_compile_error);
    let params = cx.params(&[], &[]);
    let where_clause = cx.where_clause(&[]);
    let never = quote!({ ::core::unreachable!() });

    let mut methods = TokenStream::new();
    let mut items = TokenStream::new();
    let mut taken = Vec::new();
    let views = model.all_views().map(|(_, view)| view);
    for view in views.filter(|view| view.name.is_some() || !view.has(ViewKey::Name)) {
        // A name that the view leaves free may be the user's own.
        let is_listed =
            |mode: &Mode| view.modes.as_ref().is_none_or(|it| it.iter().any(|it| it.0 == *mode));
        for mode in Mode::ALL.into_iter().filter(is_listed) {
            let method = names::method(view.name.as_ref(), mode);
            let name = names::iterator(&cx.ident, view, mode);
            if taken.contains(&method) || taken.contains(&name) {
                continue;
            }
            taken.extend([method.clone(), name.clone()]);

            let types = params_of(&view.args);
            let vis = model.visibility(view);
            let header =
                cx.alias_header(&name, &cx.declared_params(&model.lifetimes(view, mode), &types));
            let types = types.iter().map(|param| &param.ident);
            items.extend(quote! {
                #vis #header = #private::Mentioning<#unknown, (#(*const #types,)* #owner,)>;
            });
            let receiver = [quote!(&self), quote!(&mut self), quote!(self)];
            let receiver = &receiver[mode as usize];
            let count =
                view.name.as_ref().map_or(0, |_| view.args.len() + usize::from(view.takes_start()));
            let args = (0..count).map(|_| quote!(_: #unknown));
            methods.extend(quote!(#vis fn #method(#receiver, #(#args),*) -> #unknown #never));
        }
    }
    for mode in model.default_view().map_or_else(Vec::new, |_| model.modes()) {
        let params = cx.params(&mode.lifetime(cx), &[]);
        let this = mode.of(cx, owner);
        items.extend(quote! {
            impl #params ::core::iter::IntoIterator for #this #where_clause {
                type Item = #unknown;
                type IntoIter = #unknown;
                fn into_iter(self) -> #unknown #never
            }
        });
    }

    // Whatever links to this type finds what it looks for.
    let link = if model.is_link() {
        cx.closed_block(&expand::link(model))
    } else {
        quote!(impl #params #krate::Link for #owner #where_clause { type Via = #private::Itself<Self>; })
    };
    let no_links = quote!(#private::NoLinks<Self>);
    let modes = [Mode::Shared, Mode::Shared, Mode::Mutable, Mode::Owned];
    for (mode, marker) in modes.into_iter().zip(["Shared", "Cloning", "Mutable", "Owned"]) {
        let params = cx.params(&mode.lifetime(cx), &[]);
        let this = mode.of(cx, owner);
        let marker = format_ident!("{marker}");
        items.extend(quote! {
            impl #params #private::Split<#private::#marker> for #this #where_clause {
                type Sections = (#no_links, ::core::option::Option<#unknown>, #no_links);
                type Inorder = #private::LeftFirst;
                type Room = #private::Inline<1>;
                const ONE_ITEM: ::core::primitive::bool = false;
                fn split(self) -> #unknown #never
            }
        });
    }

    let item = cx.param("Item");
    let source = cx.param("Items");
    let item_params = cx.params(&[], &[&item]);
    let generics = quote!(<#source: ::core::iter::IntoIterator<Item = #item>>);
    if model.has(Setting::Extend) {
        items.extend(quote! {
            impl #item_params ::core::iter::Extend<#item> for #owner #where_clause {
                fn extend #generics(&mut self, _: #source) {}
            }
        });
    }
    if model.has(Setting::FromIter) {
        items.extend(quote! {
            impl #item_params ::core::iter::FromIterator<#item> for #owner #where_clause {
                fn from_iter #generics(_: #source) -> Self #never
            }
        });
    }
    if model.has(Setting::Retain) {
        let vis = model.visibility(&View::default());
        methods.extend(quote!(#vis fn retain(&mut self, _: #unknown) {}));
    }
    quote! {
        type #unknown = <[(); #first] as #private::Last>::Type;
        #(#others)*
        impl #params #owner #where_clause { #methods }
        #items
        #link
        impl #params #private::Derived for #owner #where_clause {}
    }
}
