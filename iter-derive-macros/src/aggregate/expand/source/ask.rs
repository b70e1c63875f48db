//! Questions about a field that only the compiler can answer, as constants.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{ConstParam, GenericParam, Ident, LifetimeParam, Type, TypeParam};

use crate::aggregate::spelling;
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
    let sample = Sample { cx, name: cx.param("Asked") };
    let no = cx.imports.path("No");
    let declaration = sample.declaration();
    let ty = cx.imports.qualify(quote!(#ty));
    let implementation = sample.implement(&quote!(type Type = #ty;));
    let answer = answer(&sample.questions());
    quote!({ use #no as _; #declaration #implementation #answer })
}

/// A struct with the parameters of the user's type and none of its bounds, so that stand-ins fit it.
pub struct Sample<'c> {
    pub cx: &'c Context,
    pub name: Ident,
}

impl Sample<'_> {
    pub fn declaration(&self) -> TokenStream {
        let Self { cx, name } = self;
        let borrow = &cx.borrow;
        let mut params = Vec::new();
        let mut uses = Vec::new();
        for param in &cx.generics.params {
            match param {
                GenericParam::Lifetime(LifetimeParam { lifetime, .. }) => {
                    params.push(quote!(#lifetime));
                    uses.push(quote!(&#lifetime ()));
                }
                GenericParam::Type(TypeParam { ident, .. }) => {
                    params.push(quote!(#ident: ?::core::marker::Sized));
                    uses.push(quote!(*const #ident));
                }
                GenericParam::Const(ConstParam { ident, ty, .. }) => {
                    params.push(quote!(const #ident: #ty))
                }
            }
        }
        quote!(struct #name<#borrow, #(#params),*>(::core::marker::PhantomData<(&#borrow (), #(#uses),*)>);)
    }

    /// The impl of the run-time crate's `Sample`, which does have those bounds.
    pub fn implement(&self, items: &TokenStream) -> TokenStream {
        let Self { cx, name } = self;
        let Context { borrow, owner, .. } = cx;
        let sample = cx.imports.path("Sample");
        let params = cx.params(&[borrow], &[]);
        let arguments = cx.arguments(&[borrow], &[]);
        // The bounds that impls leave out, such as `T: 'static`.
        let where_clause =
            cx.where_clause(&[cx.all_static(), vec![quote!(#owner: #borrow)]].concat());
        quote!(impl #params #sample for #name #arguments #where_clause { #items })
    }

    /// The path to the questions, with a stand-in for each parameter.
    pub fn questions(&self) -> TokenStream {
        let Self { cx, name } = self;
        let ask = cx.imports.path("Ask");
        let stand_ins = stand_ins(cx, &cx.imports.path("StandIn"));
        quote!(#ask::<#name<'static, #(#stand_ins),*>>)
    }
}

/// An argument for each parameter of the user's type, with `for_types` for each that is a type.
fn stand_ins(cx: &Context, for_types: &TokenStream) -> Vec<TokenStream> {
    let arguments = cx.generics.params.iter().map(|param| match param {
        GenericParam::Lifetime(_) => quote!('static),
        GenericParam::Type(_) => for_types.clone(),
        GenericParam::Const(constant) => some_constant(&constant.ty),
    });
    arguments.collect()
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
    let name = cx.param("Asked");
    let borrow = &cx.borrow;
    // The answer may stand under a `for` of the spare lifetime.
    let any = quote!('__any);
    let stand_ins = stand_ins(cx, &quote!(#tied<#any, #stand_in>));
    let answer =
        answer(&quote!(#ask::<#unchecked<for<#any> fn(&#any ()) -> #name<#any, #(#stand_ins),*>>>));
    let header = cx.alias_header(&name, &cx.params(&[borrow], &[]));
    let ty = cx.imports.qualify(quote!(#ty));
    let used = generics.type_params().map(|it| &it.ident);
    Some(quote!({
        use #no as _;
        #header = #marker<((#(*const #used,)*), #ty)>;
        #answer
    }))
}

fn some_constant(ty: &Type) -> TokenStream {
    // A `bool` can be cast to every other type that a constant may have.
    let is_char = spelling::last_segment(ty).is_some_and(|last| last.ident == "char");
    if is_char { quote!('a') } else { quote!({ true as #ty }) }
}
