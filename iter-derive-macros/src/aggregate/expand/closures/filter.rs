//! The filter of a view that is written as by hand, as a private function of the user's type.

use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Expr, Pat, ReturnType, Stmt};

use crate::aggregate::attr::{Function, Mode, View, lifetimes_of, params_of};
use crate::aggregate::expand::source::by_hand::{Filter, is_copied};
use crate::aggregate::expand::source::item::Item;
use crate::aggregate::generics::method_params;
use crate::aggregate::model::Model;
use crate::aggregate::types::with_lifetime;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::mentions::uses_param;
use crate::common::tokens::{generated, relocate};

pub fn define(model: &Model, view: &View, filter: &Filter) -> TokenStream {
    let Context { owner, borrow, allows, imports, .. } = &*model.cx;
    let Filter { name, function, args } = filter;
    let bool = imports.path("bool");
    let span = generated(function.span());

    let (pattern, mut body) =
        unwrapped(function).filter(|_| args.iter().all(|it| is_copied(it))).unwrap_or_else(|| {
            let item = hidden_variable("item");
            let apply = relocate(imports.path("apply"), span);
            let callable = function.callable();
            (quote!(#item), quote_spanned!(span=> #apply::<_, #bool>(#item, #callable)))
        });
    let mut params = Vec::new();
    for arg in args {
        let name = &arg.name;
        let ty = with_lifetime(&arg.ty, borrow);
        if is_copied(arg) {
            params.push(quote!(#name: #ty));
        } else {
            let [option, with_args] = ["Option", "with_args"].map(|it| imports.path(it));
            params.push(quote!(#name: &mut #option<#ty>));
            let binding = arg.binding();
            body = quote!(#with_args(#name, |#binding| (#body, #name)));
        }
    }
    let borrows = uses_param(quote!(#(#params)*), &borrow.to_string());
    let lifetimes =
        [borrows.then_some(borrow).as_slice(), &lifetimes_of(args.iter().copied())].concat();
    let types = params_of(args.iter().copied());
    let generics = method_params(&lifetimes, &types);
    let item = Item::of_view(model, view, Mode::Shared).short_ty();
    let bool = relocate(bool, result_span(function));
    let own_params = model.cx.params(&[], &[]);
    let where_clause = model.cx.where_clause(&[]);
    let body = quote_spanned!(span=> { #body });
    quote! {
        #allows
        impl #own_params #owner #where_clause {
            #[inline]
            fn #name #generics(#pattern: #item #(, #params)*) -> #bool #body
        }
    }
}

/// The pattern and the body of a closure that has nothing else, and so can be the function itself.
fn unwrapped(function: &Function) -> Option<(TokenStream, TokenStream)> {
    let Function::Closure(closure) = function else { return None };
    let pattern = closure.inputs.first().filter(|it| !matches!(it, Pat::Type(_)))?;
    let is_plain = closure.attrs.is_empty()
        && closure.asyncness.is_none()
        && closure.lifetimes.is_none()
        && matches!(closure.output, ReturnType::Default);
    // As a statement, `match a {..} == b` gets the parentheses that it needs at the start of a block.
    let statements = match &*closure.body {
        Expr::Block(it) if it.label.is_none() && it.attrs.is_empty() => it.block.stmts.clone(),
        Expr::Paren(it) => vec![Stmt::Expr((*it.expr).clone(), None)],
        body => vec![Stmt::Expr(body.clone(), None)],
    };
    is_plain.then(|| (quote!(#pattern), quote!(#(#statements)*)))
}

/// Where the `bool` of the signature stands, since rustc points there if the result is of another type.
/// `tests/ui/quoting_std/closures.rs` holds that.
fn result_span(function: &Function) -> Span {
    match function {
        Function::Closure(closure) => closure.body.span(),
        Function::Path(path) => path.span(),
    }
}
