//! The user's closures: each stands once, in a trait impl that all three modes call.

use std::ptr;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Ident, Lifetime};

use super::argument::Argument;
use super::context::{Context, with_lifetime};
use super::source::Source;
use crate::attr::value::{Arg, Function, Mode};
use crate::attr::view::View;
use crate::model::Part;
use crate::model::stages::{Collection, Stage};
use crate::names;
use crate::tokens::{generated, relocate, words};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Filter,
    Prune,
    SortKey,
    Edges,
}

impl Kind {
    const ALL: [Self; 4] = [Self::Edges, Self::Prune, Self::Filter, Self::SortKey];

    fn of(self, view: &View) -> Option<&Function> {
        match self {
            Self::Filter => view.filter.as_ref(),
            Self::Prune => view.prune.as_ref(),
            Self::SortKey => view.sort_by_key.as_ref(),
            Self::Edges => view.edges.as_ref(),
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Filter => "Filter",
            Self::Prune => "Prune",
            Self::SortKey => "SortKey",
            Self::Edges => "Edges",
        }
    }
}

pub struct Closure<'m> {
    tag: Ident,
    function: &'m Function,
    /// The `args` that it mentions, each with whether it gets a clone because others need it too.
    args: Vec<(&'m Arg, bool)>,
}

fn mentions(function: &Function, arg: &Arg) -> bool {
    words(function).contains(&arg.name.unraw().to_string())
}

impl<'m> Closure<'m> {
    pub fn of_view(cx: &Context, view: &'m View, kind: Kind) -> Option<Self> {
        let function = kind.of(view)?;
        let roots = |parts: &[Part]| parts.iter().filter(|part| part.is_root()).count();
        let has_many_walks = !cx.model.is_node()
            && cx.model.variants.iter().any(|variant| roots(&variant.parts) > 1);
        let args = view.args.iter().filter(|arg| mentions(function, arg)).map(|arg| {
            // The last closure of the pipeline gets the argument itself.
            let mut later = Kind::ALL.into_iter().skip_while(|other| *other != kind).skip(1);
            let is_needed_later =
                later.any(|other| other.of(view).is_some_and(|other| mentions(other, arg)));
            (arg, is_needed_later || kind == Kind::Prune && has_many_walks)
        });
        let tag = names::hidden(&cx.model.ident, &(names::camel(view.name.as_ref()) + kind.name()));
        Some(Self { tag, function, args: args.collect() })
    }

    pub fn of_field(
        cx: &Context,
        collection: &Collection,
        stage: usize,
        function: &'m Function,
    ) -> Self {
        let index =
            cx.model.parts().take_while(|part| !ptr::eq(part.field(), &collection.field)).count();
        let tag = names::hidden(&cx.model.ident, &format!("Field{index}Filter{stage}"));
        Self { tag, function, args: Vec::new() }
    }

    fn args_type(&self, lifetime: &Lifetime) -> TokenStream {
        let types = self.args.iter().map(|(arg, _)| with_lifetime(&arg.ty, lifetime));
        if self.args.is_empty() {
            quote!(())
        } else {
            quote!(::core::option::Option<(#(#types,)*)>)
        }
    }

    /// The value through which an engine calls the closure.
    pub fn call(&self, cx: &Context, how: TokenStream) -> Source {
        let (path, owner, tag, args_type) =
            (cx.path("Call"), &cx.owner, &self.tag, self.args_type(&cx.borrow));
        let values = self.args.iter().map(|(Arg { name, .. }, is_cloned)| match is_cloned {
            true => quote_spanned!(generated(name.span())=> ::core::clone::Clone::clone(&#name)),
            false => quote!(#name),
        });
        let args = if self.args.is_empty() {
            quote!(())
        } else {
            quote!(::core::option::Option::Some((#(#values,)*)))
        };
        Source {
            ty: quote!(#path<#owner, #tag, #args_type, #how>),
            expr: quote!(#path::new(#args)),
        }
    }

    /// The closure as a function that can be passed on. A path gets a closure around it, which lets
    /// its argument coerce.
    fn callable(&self, cx: &Context) -> TokenStream {
        match self.function {
            Function::Closure(closure) => {
                // The arguments are handed back after each call, so they must not be moved.
                let closure = syn::ExprClosure { capture: None, ..(**closure).clone() };
                quote!(#closure)
            }
            Function::Path(path) => {
                let mut item = cx.local("item");
                item.set_span(item.span().located_at(path.span()));
                quote_spanned!(generated(path.span())=> |#item| #path(#item))
            }
        }
    }

    /// `call`, with the arguments in scope.
    fn with_args(&self, cx: &Context, args: &Ident, call: TokenStream) -> TokenStream {
        if self.args.is_empty() {
            return call;
        }
        let (private, names) = (&cx.private, self.args.iter().map(|(arg, _)| &arg.name));
        let names = quote!((#(#names,)*));
        quote!(#private::with_args(#args, |#names| (#call, #names)))
    }

    /// The trait impl that holds the closure. `view` is the name of its view, if it has one.
    fn define(&self, cx: &Context, kind: Kind, arg: Argument, view: Option<&Ident>) -> TokenStream {
        let Context { owner, borrow, spare, impl_attrs, .. } = cx;
        let Argument { ty: arg, bounds } = arg;
        // If the argument's type is a mistake, all its mentions share a span and so make one error.
        let (at_arg, at_closure) = (generated(arg.span()), generated(self.function.span()));
        let [item, other, args, sink] = ["item", "other", "args", "sink"].map(|name| {
            let local = cx.local(name);
            Ident::new(&local.to_string(), local.span().located_at(at_arg))
        });
        let (private, callable) = (relocate(cx.private.clone(), at_closure), self.callable(cx));
        let (args_type, bool) = (self.args_type(spare), quote!(::core::primitive::bool));
        let args_pattern = if self.args.is_empty() { quote!(_) } else { quote!(#args) };
        let args_param = quote!(#args_pattern: &mut #args_type);

        let (name, signature, call) = match kind {
            Kind::Filter | Kind::Prune => (
                "Predicate",
                quote!(#[inline] fn test(#item: #arg, #args_param) -> #bool),
                quote_spanned!(at_closure=> #private::apply::<_, #bool>(#item, #callable)),
            ),
            Kind::SortKey => (
                "SortKey",
                quote! {
                    #[inline]
                    fn compare(#item: #arg, #other: #arg, #args_param) -> ::core::cmp::Ordering
                },
                quote_spanned!(at_closure=> #private::compare_keys(#item, #other, #callable)),
            ),
            Kind::Edges => {
                let (id, method) = (cx.arena().map(|it| it.id), names::method(view, Mode::Shared));
                let label = format!("{}::{}", cx.model.ident.unraw(), method.unraw());
                let signature = quote! {
                    type Id = #id;
                    const VIEW: &'static ::core::primitive::str = #label;

                    #[inline]
                    fn edges(#item: #arg, #args_param, #sink: impl ::core::ops::FnMut(&#id))
                };
                let call =
                    quote_spanned!(at_closure=> #private::each_edge(#item, #callable, #sink));
                ("Edges", signature, call)
            }
        };
        let head = relocate(quote!(type Arg = #arg; #signature), at_arg);
        let call = self.with_args(cx, &args, call);
        let body = quote_spanned!(at_arg=> #head { #call });

        let has_spare = words(&args_type).contains(&spare.to_string());
        let params = cx.params(&if has_spare { vec![borrow, spare] } else { vec![borrow] }, &[]);
        let (name, tag, where_clause) = (cx.path(name), &self.tag, cx.where_clause(&bounds));
        quote! {
            enum #tag {}

            #[doc(hidden)]
            #impl_attrs
            impl #params #name<&#borrow #owner, #tag, #args_type> for #owner #where_clause { #body }
        }
    }
}

impl Context<'_> {
    /// The impls for all closures of the type.
    pub fn closures(&self) -> TokenStream {
        let mut tokens = TokenStream::new();
        for collection in self.model.collections() {
            for (index, stage) in collection.stages.iter().enumerate() {
                if let Stage::Filter(function) = stage {
                    let closure = Closure::of_field(self, collection, index, function);
                    tokens.extend(closure.define(
                        self,
                        Kind::Filter,
                        self.stage_argument(collection, index),
                        None,
                    ));
                }
            }
        }
        for view in &self.model.views {
            for kind in Kind::ALL {
                if let Some((closure, arg)) = Closure::of_view(self, view, kind)
                    .and_then(|closure| Some((closure, self.view_argument(view, kind)?)))
                {
                    tokens.extend(closure.define(self, kind, arg, view.name.as_ref()));
                }
            }
        }
        tokens
    }
}
