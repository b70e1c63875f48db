//! Lists the types of the fields, so that a walk can pass over a type that cannot hold what it seeks.

use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::Mode;
use super::attr::Layer;
use super::model::{Field, Model};
use crate::common::spelling;
use crate::common::tokens::distinct;
use crate::common::types::{any_type, borrows_for_static, each_lifetime, is_concrete};

/// The function of the impl. Without it, the type counts as holding anything.
pub fn holds(model: &Model) -> Option<TokenStream> {
    let cx = &model.cx;
    if model.with.is_some() || model.variants.iter().any(|variant| variant.with.is_some()) {
        return None;
    }
    let outlines = model.fields().map(|field| outline(model, field)).collect::<Option<Vec<_>>>()?;
    let outlines = distinct(outlines);

    let (name, constant) = match model.mode {
        Mode::Shared => (quote!(__holds), quote!(__IS_RECURSIVE)),
        Mode::Mutable => (quote!(__holds_mut), quote!(__IS_RECURSIVE_MUT)),
    };
    let names_itself = |field: &Field| any_type(&field.ty, |ty| spelling::is_self(ty, &cx.ident));
    let is_recursive = model.fields().any(names_itself).then(|| {
        let bool = cx.name("bool");
        quote!(#[doc(hidden)] const #constant: #bool = true;)
    });
    let [option, some, outline] = cx.names(["Option", "Some", "Outline"]);
    Some(quote! {
        #is_recursive

        #[doc(hidden)]
        fn #name() -> #option<&'static [#outline]> {
            #some(&[#(#outlines),*])
        }
    })
}

fn outline(model: &Model, field: &Field) -> Option<TokenStream> {
    let cx = &model.cx;
    // A value may shorten its `'static` to agree with a parameter's bound, and a type may not.
    let may_disagree = borrows_for_static(&field.ty) && !is_concrete(&field.ty, &cx.generics);
    if field.with.is_some() || field.layers.contains(&Layer::Values) || may_disagree {
        return None;
    }
    let mut ty = field.ty.clone();
    each_lifetime(&mut ty, |lifetime| {
        if cx.generics.lifetimes().any(|own| own.lifetime == *lifetime) {
            *lifetime = Lifetime::new("'_", Span::call_site());
        }
    });
    let inside = cx.name("Inside");
    let is_mut = (model.mode == Mode::Mutable).then(|| quote!(mut));
    if field.leaves.is_none() && field.layers.is_empty() {
        let constant = if is_mut.is_some() { quote!(OUTLINE_MUT) } else { quote!(OUTLINE) };
        return Some(quote!(#inside::<#ty>::#constant));
    }
    let end = cx.name(if field.leaves.is_some() { "AsLeaf" } else { "Arrived" });
    let way = field.layers.iter().rfold(end, |rest, layer| {
        let layer = cx.name(match layer {
            Layer::Items | Layer::Values => "ByItems",
            Layer::Deref => "ByTarget",
            Layer::Copied => "ByCopy",
        });
        quote!(#layer<#rest>)
    });
    Some(quote!(#inside::<(&#is_mut #ty, #way)>::END))
}
