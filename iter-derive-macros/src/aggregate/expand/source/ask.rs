//! Questions about a field that only the compiler can answer, as constants.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::GenericParam;

use crate::common::context::Context;

/// A constant expression: whether `ty` surely lacks the property that `question` names. It is false
/// if the type's bounds keep the question from being asked. `ty` may borrow for `cx.borrow`.
pub fn surely_not(cx: &Context, question: TokenStream, ty: impl ToTokens) -> TokenStream {
    about(cx, &ty, &|ask| quote!(#ask::IS_KNOWN && !#ask::#question))
}

/// The constant that `answer` makes from the path to the questions about `ty`.
pub fn about(
    cx: &Context,
    ty: &dyn ToTokens,
    answer: &dyn Fn(&TokenStream) -> TokenStream,
) -> TokenStream {
    let [ask, no, sample, stand_in] =
        ["Ask", "No", "Sample", "StandIn"].map(|it| cx.imports.path(it));
    let (mut params, mut held, mut stand_ins) = (Vec::new(), Vec::new(), Vec::new());
    for param in &cx.generics.params {
        let (declared, used, value) = match param {
            GenericParam::Lifetime(it) => {
                let name = &it.lifetime;
                (quote!(#name), quote!(&#name ()), quote!('static))
            }
            GenericParam::Type(syn::TypeParam { ident, .. }) => {
                (quote!(#ident: ?::core::marker::Sized), quote!(*const #ident), stand_in.clone())
            }
            GenericParam::Const(syn::ConstParam { ident, ty, .. }) => {
                let is_char = quote!(#ty).to_string().ends_with("char");
                let value = if is_char { quote!('a') } else { quote!({ true as #ty }) };
                (quote!(const #ident: #ty), quote!(()), value)
            }
        };
        params.push(declared);
        held.push(used);
        stand_ins.push(value);
    }
    let (name, borrow, owner) = (cx.param("Asked"), &cx.borrow, &cx.owner);
    let (own, arguments) = (cx.params(&[borrow], &[]), cx.arguments(&[borrow]));
    // The bounds that impls leave out, such as `T: 'static`.
    let where_clause = cx.where_clause(&[cx.all_static(), vec![quote!(#owner: #borrow)]].concat());
    let (ask, ty) =
        (quote!(#ask::<#name<'static, #(#stand_ins),*>>), cx.imports.qualify(quote!(#ty)));
    let answer = answer(&ask);
    quote!({
        use #no as _;
        struct #name<#borrow, #(#params),*>(::core::marker::PhantomData<(&#borrow (), #(#held),*)>);
        impl #own #sample for #name #arguments #where_clause { type Type = #ty; }
        #answer
    })
}
