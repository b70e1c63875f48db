//! The user's closures: each stands once, in a trait impl that all three modes call.
//!
//! These impls stand outside the block of short names, so a closure sees the user's scope alone.

mod argument;

use proc_macro2::{Literal, TokenStream};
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

    let ordering = quote!(::core::cmp::Ordering);
    let (items, out, call) = match closure.kind {
        Kind::Filter | Kind::Prune => {
            let apply = helper("apply");
            (vec![&item], &bool, quote_spanned!(at_closure=> #apply::<_, #bool>(#item, #callable)))
        }
        Kind::SortKey => {
            let compare = helper("compare_keys");
            (
                vec![&item, &other],
                &ordering,
                quote_spanned!(at_closure=> #compare(#item, #other, #callable)),
            )
        }
        Kind::Edges => {
            let (apply, list, ids) = (helper("apply"), helper("EdgeList"), &other);
            let verdict = helper("EdgeIds");
            let pass =
                quote!(#verdict::check(#list::<_, Self::Id>::of(&#ids).pass_edges_to(#ids, #sink)));
            let pass = relocate(pass, at_closure);
            let call = quote_spanned! {at_closure=> {
                let #ids = #apply(#item, #callable);
                #pass;
            }};
            (vec![&item], &bool, call)
        }
    };
    let call = with_args(cx, closure, &args, call);
    let (name, signature) = match closure.kind {
        Kind::Filter | Kind::Prune => {
            ("Predicate", quote!(#[inline] fn test(#item: #arg, #args_param) -> #out))
        }
        Kind::SortKey => {
            ("SortKey", quote!(#[inline] fn compare(#(#items: #arg,)* #args_param) -> #out))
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
            ("Edges", signature)
        }
    };
    let head = relocate(quote!(type Arg = #arg; #signature), at_arg);
    let body = quote_spanned!(at_arg=> #head { #call });

    let has_spare = words(&args_type).contains(&spare.to_string());
    let params = cx.params(&if has_spare { vec![borrow, spare] } else { vec![borrow] }, &[]);
    let (name, tag, where_clause) = (imports.path(name), &closure.tag, cx.where_clause(&bounds));
    let loose = closure.is_loose.then(|| {
        let [loose, lends, argument, whole] =
            ["LooseClosure", "Lends", "Argument", "Whole"].map(|name| imports.path(name));
        let (how, lent, count) = (cx.param("__How"), cx.param("__Item"), Literal::usize_unsuffixed(items.len()));
        let method = if closure.kind == Kind::SortKey { quote!(compare) } else { quote!(test) };
        let where_clause = cx.where_clause(&[&bounds[..], &[quote!(#owner: #borrow)]].concat());
        let adapter = quote! {
            impl #params #loose<&#borrow #owner, #tag, #args_type, #out, #count> for #owner #where_clause {
                type Arg = #arg;

                #[inline]
                fn call<#how: #lends<#lent, #arg>, #lent>(
                    [#(#items),*]: [&#lent; #count],
                    #args: &mut #args_type,
                ) -> #out {
                    use #whole as _;
                    #(let #items = #argument::<#arg>::of_item::<#how, #lent>(#items);)*
                    <Self as #name<&Self, #tag, #args_type>>::#method(#(#items,)* #args)
                }
            }
        };
        let adapter = relocate(adapter, at_arg);
        quote!(#[doc(hidden)] #allows #adapter)
    });
    quote! {
        enum #tag {}

        #[doc(hidden)]
        #allows
        impl #params #name<&#borrow #owner, #tag, #args_type> for #owner #where_clause { #body }

        #loose
    }
}
