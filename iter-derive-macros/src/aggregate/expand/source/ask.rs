//! Questions about a field that only the compiler can answer, as constants.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{GenericParam, Type};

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
                (quote!(const #ident: #ty), quote!(()), some_constant(ty))
            }
        };
        params.push(declared);
        held.push(used);
        stand_ins.push(value);
    }
    let (name, borrow, owner) = (cx.param("Asked"), &cx.borrow, &cx.owner);
    let (own, arguments) = (cx.params(&[borrow], &[]), cx.arguments(&[borrow], &[]));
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

/// As [`about`], even if the stand-ins do not meet the type's bounds. Each is the run-time crate's
/// `stand_in` with a lifetime. `None` where the type has no type parameter, or may bound a constant.
pub fn about_unchecked(
    cx: &Context,
    ty: &dyn ToTokens,
    stand_in: &str,
    answer: &dyn Fn(&TokenStream) -> TokenStream,
) -> Option<TokenStream> {
    let generics = &cx.generics;
    let may_bound_constant =
        generics.const_params().next().is_some() && generics.where_clause.is_some();
    generics.type_params().next().filter(|_| !may_bound_constant)?;

    let [ask, no, unchecked, tied, stand_in, marker] =
        ["Ask", "No", "Unchecked", "Tied", stand_in, "PhantomData"].map(|it| cx.imports.path(it));
    let (name, borrow, any) = (cx.param("Asked"), &cx.borrow, &cx.spare);
    let stand_ins = generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(_) => quote!('static),
        GenericParam::Type(_) => quote!(#tied<#any, #stand_in>),
        GenericParam::Const(it) => some_constant(&it.ty),
    });
    let answer =
        answer(&quote!(#ask::<#unchecked<for<#any> fn(&#any ()) -> #name<#any, #(#stand_ins),*>>>));
    // The bounds of an alias are not enforced, but they let `T::Assoc` be found.
    let (params, where_clause, ty) =
        (cx.params(&[borrow], &[]), cx.where_clause(&[]), cx.imports.qualify(quote!(#ty)));
    let used = generics.type_params().map(|it| &it.ident);
    Some(quote!({
        use #no as _;
        type #name #params #where_clause = #marker<((#(*const #used,)*), #ty)>;
        #answer
    }))
}

fn some_constant(ty: &Type) -> TokenStream {
    if quote!(#ty).to_string().ends_with("char") { quote!('a') } else { quote!({ true as #ty }) }
}
