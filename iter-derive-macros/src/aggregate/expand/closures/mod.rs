//! The user's closures: each stands once, in a trait impl that all three modes call.
//!
//! These impls stand outside the block of short names, so a closure sees the user's scope alone.

mod argument;
mod fields;
mod select;

use std::collections::HashSet;

use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{ExprClosure, Ident};

use self::argument::{Argument, Input};
use self::fields::Fields;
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
use crate::common::types::with_lifetime;

pub fn define_all(model: &Model) -> TokenStream {
    let (mut tokens, mut defined) = (TokenStream::new(), HashSet::new());
    for (model, collection) in model.all().flat_map(|it| it.collections().map(move |one| (it, one)))
    {
        for (index, stage) in collection.stages.iter().enumerate() {
            let Stage::Filter(function) = stage else { continue };
            let closure = Closure::of_field(model, collection, index, function);
            if defined.insert(closure.tag.clone()) {
                let arg = argument::after_stages(model, collection, index);
                tokens.extend(define(model, &View::default(), &closure, arg));
            }
        }
    }
    for (model, view) in model.all_views() {
        for closure in Kind::ALL.into_iter().filter_map(|kind| Closure::of_view(model, view, kind))
        {
            let arg = argument::of_view(model, view, closure.kind);
            tokens.extend(arg.map(|arg| define(model, view, &closure, arg)));
        }
        tokens.extend(select::define(model, view));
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
    let Context { owner, borrow, spare, allows, imports, .. } = &**cx;
    let (mut bounds, arg) = (arg.bounds, imports.qualify(arg.ty));
    // If the argument's type is a mistake, all its mentions share a span and so make one error.
    let (at_arg, at_closure) = (generated(arg.span()), generated(closure.function.span()));
    let [item, other, args, sink] = ["item", "other", "args", "sink"].map(|name| {
        let mut variable = hidden_variable(name);
        variable.set_span(variable.span().located_at(at_arg));
        variable
    });
    let helper = |name| relocate(imports.path(name), at_closure);
    let (callable, bool) = (callable(closure.function), imports.path("bool"));
    let mut fields = Fields::new(cx, closure, &args);
    let Input { param: input, bound, value } = Input::new(cx, &arg, &item);
    if closure.kind.projects() {
        fields.params.push(input.clone());
        fields.bounds.push(bound);
    }
    bounds.extend(fields.bounds);
    let args_last = if closure.kind.projects() { borrow } else { spare };
    let args_type = imports.qualify(closure.args_type(cx, args_last, &fields.holders));
    let keeps_nothing = closure.args.is_empty() && closure.with.is_empty();
    let args_pattern = if keeps_nothing { quote!(_) } else { quote!(#args) };
    let args_param = quote!(#args_pattern: &mut #args_type);

    let ordering = quote!(::core::cmp::Ordering);
    let yields = view.yields.as_ref().map(|ty| with_lifetime(ty, borrow));
    let result = match closure.kind {
        Kind::FilterMap => quote!(::core::option::Option<#yields>),
        _ => quote!(#yields),
    };
    let (items, out, call) = match closure.kind {
        Kind::Filter | Kind::Prune => {
            let apply = helper("apply");
            (vec![&item], &bool, quote_spanned!(at_closure=> #apply::<_, #bool>(#item, #callable)))
        }
        Kind::Map | Kind::FilterMap => {
            let apply = helper("apply");
            (
                vec![&item],
                &result,
                quote_spanned!(at_closure=> #apply::<_, #result>(#value, #callable)),
            )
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
        Kind::Map | Kind::FilterMap => {
            ("Project", quote!(#[inline] fn project(#item: #input, #args_param) -> Self::Out))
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
    let (head, input) = if closure.kind.projects() {
        let signature = relocate(signature, at_arg);
        (quote!(type Out = #out; #signature), Some(quote!(, #input)))
    } else {
        (relocate(quote!(type Arg = #arg; #signature), at_arg), None)
    };
    let statements = fields.statements;
    let body = quote_spanned!(at_arg=> #head { #statements #call });

    let has_spare = words(&args_type).contains(&spare.to_string());
    let lifetimes = if has_spare { vec![borrow, spare] } else { vec![borrow] };
    let params = cx.params(&lifetimes, &fields.params.iter().collect::<Vec<_>>());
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
                    #(let #items = #argument::<#arg>::NEW.of_item::<#how, #lent>(#items);)*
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
        impl #params #name<&#borrow #owner, #tag, #args_type #input> for #owner #where_clause { #body }

        #loose
    }
}
