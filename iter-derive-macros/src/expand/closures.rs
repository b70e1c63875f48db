//! The user's closures: each stands once, in a trait impl that all three modes call.

use std::ptr;

use proc_macro2::TokenStream;
use quote::{quote, quote_spanned};
use syn::ext::IdentExt;
use syn::spanned::Spanned;
use syn::{Ident, Lifetime, Type, WherePredicate};

use super::context::{Context, with_lifetime};
use super::item::Item;
use super::parts::Purpose;
use super::source::Source;
use crate::attr::value::{Arg, Function, Mode};
use crate::attr::view::View;
use crate::model::Part;
use crate::model::stages::{Collection, Stage};
use crate::names;
use crate::tokens::{generated, relocate, words};
use crate::types::is_param;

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

    /// The trait impl that holds the closure, whose argument is an `arg`.
    fn define(&self, cx: &Context, kind: Kind, arg: Argument, view: Option<&View>) -> TokenStream {
        let Context { private, owner, borrow, spare, impl_attrs, .. } = cx;
        let Argument { ty: arg, bounds } = arg;
        // If the argument's type is a mistake, all its mentions share a span and so make one error.
        let signature = |tokens| relocate(tokens, arg.span());
        let [item, other, args, sink] = ["item", "other", "args", "sink"].map(|name| {
            let mut local = cx.local(name);
            local.set_span(local.span().located_at(arg.span()));
            local
        });
        let (callable, span) = (self.callable(cx), generated(self.function.span()));
        let (at, args_type) = (relocate(private.clone(), span), self.args_type(spare));

        let with_args = |call: TokenStream| {
            let names: Vec<_> = self.args.iter().map(|(arg, _)| &arg.name).collect();
            if names.is_empty() {
                return call;
            }
            quote!(#private::with_args(#args, |(#(#names,)*)| (#call, (#(#names,)*))))
        };
        let args = if self.args.is_empty() { quote!(_) } else { quote!(#args) };
        let (name, body) = match kind {
            Kind::Filter | Kind::Prune => {
                let call = with_args(
                    quote_spanned!(span=> #at::apply::<_, ::core::primitive::bool>(#item, #callable)),
                );
                let signature = signature(
                    quote!(fn test(#item: #arg, #args: &mut #args_type) -> ::core::primitive::bool),
                );
                (
                    "Predicate",
                    quote_spanned! {generated(arg.span())=>
                        #[inline]
                        #signature { #call }
                    },
                )
            }
            Kind::SortKey => {
                let call =
                    with_args(quote_spanned!(span=> #at::compare_keys(#item, #other, #callable)));
                let signature = signature(
                    quote!(fn compare(#item: #arg, #other: #arg, #args: &mut #args_type) -> ::core::cmp::Ordering),
                );
                (
                    "SortKey",
                    quote_spanned! {generated(arg.span())=>
                        #[inline]
                        #signature { #call }
                    },
                )
            }
            Kind::Edges => {
                let id = cx.arena().map(|arena| arena.id);
                let call =
                    with_args(quote_spanned!(span=> #at::each_edge(#item, #callable, #sink)));
                let label = format!(
                    "{}::{}",
                    cx.model.ident.unraw(),
                    names::method(view.and_then(|view| view.name.as_ref()), Mode::Shared).unraw()
                );
                let signature = signature(
                    quote!(fn edges(#item: #arg, #args: &mut #args_type, #sink: impl ::core::ops::FnMut(&#id))),
                );
                (
                    "Edges",
                    quote_spanned! {generated(arg.span())=>
                        type Id = #id;
                        const VIEW: &'static ::core::primitive::str = #label;

                        #[inline]
                        #signature { #call }
                    },
                )
            }
        };

        let arg_item = signature(quote!(type Arg = #arg;));
        let has_spare = words(&args_type).contains(&spare.to_string());
        let params = cx.params(&if has_spare { vec![borrow, spare] } else { vec![borrow] }, &[]);
        let (name, tag, where_clause) = (cx.path(name), &self.tag, cx.where_clause(&bounds));
        quote! {
            enum #tag {}

            #[doc(hidden)]
            #impl_attrs
            impl #params #name<&#borrow #owner, #tag, #args_type> for #owner #where_clause {
                #arg_item
                #body
            }
        }
    }
}

/// The type of a closure's argument, and the bounds that it takes to name it.
struct Argument {
    ty: TokenStream,
    bounds: Vec<TokenStream>,
}

impl From<TokenStream> for Argument {
    fn from(ty: TokenStream) -> Self {
        Self { ty, bounds: Vec::new() }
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
                    tokens.extend(closure.define(self, kind, arg, Some(view)));
                }
            }
        }
        tokens
    }

    fn view_argument(&self, view: &View, kind: Kind) -> Option<Argument> {
        if view.is_graph() {
            let arena = self.arena()?;
            let (id, node) = (arena.id, self.in_mode(arena.node, Mode::Shared));
            return Some(
                if matches!(kind, Kind::Edges | Kind::Prune) { node } else { quote!((#id, #node)) }
                    .into(),
            );
        }
        if kind == Kind::Prune || view.keys.has("nodes") {
            let node = self.in_mode(self.node_type(), Mode::Shared);
            let root = self.model.roots().next();
            return Some(root.map_or(node.clone(), |root| relocate(node, root.span)).into());
        }
        let (part, plain) = (self.telling_part()?, View::default());
        if let Some(ty) = Item::of_part(self, part, Mode::Shared).ty() {
            return Some(ty.into());
        }
        let source = match part {
            _ if self.model.is_node() && self.model.has("cloned") => {
                self.walk(self.start(Mode::Shared), &plain, Mode::Shared)
            }
            Part::Items(collection) => {
                return Some(self.stage_argument(collection, collection.stages.len()));
            }
            Part::Root(_) if !self.model.has("cloned") && !self.model.is_node() => {
                let (path, node) =
                    (self.path("ItemsOf"), self.in_mode(self.node_type(), Mode::Shared));
                Source::unit(quote!(#path<#node>))
            }
            _ => self.part(part, &plain, Mode::Shared, Purpose::ItemType),
        };
        Some(self.item_of(&source.ty, part.field().span).into())
    }

    fn item_of(&self, source: &TokenStream, span: proc_macro2::Span) -> TokenStream {
        let private = &self.private;
        relocate(quote!(#private::ItemOf<#source>), span)
    }

    /// What the shared mode yields after the first `count` stages of a collection.
    fn stage_argument(&self, collection: &Collection, count: usize) -> Argument {
        if let Some(ty) = Item::of_stages(self, &collection.stages[..count], Mode::Shared).ty() {
            return ty.into();
        }
        let field = &collection.field;
        let item = |mode| {
            self.item_of(&self.stages(collection, count, mode, Purpose::ItemType).ty, field.span)
        };

        // Where nothing says that `&C` can be iterated, the argument is a reference to `C`'s item.
        let is_param = is_param(&field.ty, &self.model.generics)
            && collection.levels().all(|level| level.access.is_empty());
        let bounds_references = self.predicates().any(|predicate| {
            matches!(predicate, WherePredicate::Type(predicate) if matches!(predicate.bounded_ty, Type::Reference(_)))
        });
        if self.model.modes() == [Mode::Owned] || is_param && !bounds_references {
            let ty = &field.ty;
            let bounds =
                is_param.then(|| quote!(#ty: ::core::iter::IntoIterator)).into_iter().collect();
            return Argument { ty: self.in_mode(item(Mode::Owned), Mode::Shared), bounds };
        }
        item(Mode::Shared).into()
    }
}
