//! The user's closures: each stands once, in a trait impl that all three modes call.
//!
//! These impls stand outside the block of short names, so a closure sees the user's scope alone.

mod argument;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{ExprClosure, Ident};

use self::argument::Argument;
use super::source::call::{Closure, Kind};
use super::source::graph::Arena;
use crate::aggregate::attr::mode::Mode;
use crate::aggregate::attr::value::Function;
use crate::aggregate::attr::view::View;
use crate::aggregate::model::Model;
use crate::aggregate::model::stages::Stage;
use crate::aggregate::names;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::tokens::{generated, relocate, words};

pub fn define_all(model: &Model) -> TokenStream {
    let mut tokens = TokenStream::new();
    for collection in model.collections() {
        for (index, stage) in collection.stages.iter().enumerate() {
            if let Stage::Filter(function) = stage {
                let closure = Closure::of_field(model, collection, index, function);
                let arg = argument::after_stages(model, collection, index);
                tokens.extend(define(model, &View::default(), &closure, arg));
            }
        }
    }
    for view in &model.views {
        for closure in Kind::ALL.into_iter().filter_map(|kind| Closure::of_view(model, view, kind))
        {
            let arg = argument::of_view(model, view, closure.kind);
            tokens.extend(arg.map(|arg| define(model, view, &closure, arg)));
        }
    }
    tokens
}

/// The closure as a function that can be passed on. A path gets a closure around it, which lets its
/// argument coerce.
fn callable(function: &Function) -> TokenStream {
    match function {
        Function::Closure(closure) => {
            // The arguments are handed back after each call, so they must not be moved.
            let closure = ExprClosure { capture: None, ..(**closure).clone() };
            quote!(#closure)
        }
        Function::Path(path) => {
            let mut item = hidden_variable("item");
            item.set_span(item.span().located_at(path.span()));
            quote_spanned!(generated(path.span())=> |#item| #path(#item))
        }
    }
}

/// `call`, with the arguments in scope.
fn with_args(cx: &Context, closure: &Closure, args: &Ident, call: TokenStream) -> TokenStream {
    if closure.args.is_empty() {
        return call;
    }
    let names = closure.args.iter().map(|(arg, _)| &arg.name);
    let (with_args, names) = (cx.imports.path("with_args"), quote!((#(#names,)*)));
    quote!(#with_args(#args, |#names| (#call, #names)))
}

/// The trait impl that holds the closure.
fn define(model: &Model, view: &View, closure: &Closure, arg: Argument) -> TokenStream {
    let cx = &model.cx;
    let Context { owner, borrow, spare, allows, imports, .. } = cx;
    let (bounds, arg) = (arg.bounds, imports.qualify(arg.ty));
    // If the argument's type is a mistake, all its mentions share a span and so make one error.
    let (at_arg, at_closure) = (generated(arg.span()), generated(closure.function.span()));
    let [item, other, args, sink] = ["item", "other", "args", "sink"].map(|name| {
        let mut variable = hidden_variable(name);
        variable.set_span(variable.span().located_at(at_arg));
        variable
    });
    let helper = |name| relocate(imports.path(name), at_closure);
    let (callable, bool) = (callable(closure.function), imports.path("bool"));
    let args_type = imports.qualify(closure.args_type(cx, spare));
    let args_pattern = if closure.args.is_empty() { quote!(_) } else { quote!(#args) };
    let args_param = quote!(#args_pattern: &mut #args_type);

    let (name, signature, helper, passed) = match closure.kind {
        Kind::Filter | Kind::Prune => {
            let (signature, apply) =
                (quote!(fn test(#item: #arg, #args_param) -> #bool), helper("apply"));
            let apply = quote_spanned!(at_closure=> #apply::<_, #bool>);
            ("Predicate", quote!(#[inline] #signature), apply, quote!(#item, #callable))
        }
        Kind::SortKey => {
            let signature = quote! {
                #[inline]
                fn compare(#item: #arg, #other: #arg, #args_param) -> ::core::cmp::Ordering
            };
            ("SortKey", signature, helper("compare_keys"), quote!(#item, #other, #callable))
        }
        Kind::Edges => {
            let id = Arena::of(model, view).map(|arena| imports.qualify(arena.id));
            let method = names::method(view.name.as_ref(), Mode::Shared);
            let label = format!("{}::{}", cx.ident.unraw(), method.unraw());
            let signature = quote! {
                type Id = #id;
                const VIEW: &'static ::core::primitive::str = #label;

                #[inline]
                fn edges(#item: #arg, #args_param, #sink: impl ::core::ops::FnMut(&#id))
            };
            ("Edges", signature, helper("each_edge"), quote!(#item, #callable, #sink))
        }
    };
    let head = relocate(quote!(type Arg = #arg; #signature), at_arg);
    let call = with_args(cx, closure, &args, quote_spanned!(at_closure=> #helper(#passed)));
    let body = quote_spanned!(at_arg=> #head { #call });

    let has_spare = words(&args_type).contains(&spare.to_string());
    let params = cx.params(&if has_spare { vec![borrow, spare] } else { vec![borrow] }, &[]);
    let (name, tag, where_clause) = (imports.path(name), &closure.tag, cx.where_clause(&bounds));
    quote! {
        enum #tag {}

        #[doc(hidden)]
        #allows
        impl #params #name<&#borrow #owner, #tag, #args_type> for #owner #where_clause { #body }
    }
}
