//! The trait impl that holds one closure, with its `args` and the fields of `with` in scope.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Ident, Index};

use crate::aggregate::attr::{Mode, lifetimes_of, params_of};
use crate::aggregate::expand::source::argument::Argument;
use crate::aggregate::expand::source::call::Closure;
use crate::aggregate::expand::source::with;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::tokens::{generated, relocate, words};

pub struct Holder<'h> {
    pub cx: &'h Context,
    closure: &'h Closure<'h>,
    pub arg: TokenStream,
    params: TokenStream,
    bounds: Vec<TokenStream>,
    args_type: TokenStream,
    /// Brings the fields of `with` into scope.
    statements: TokenStream,
}

impl<'h> Holder<'h> {
    pub fn new(cx: &'h Context, closure: &'h Closure, argument: Argument) -> Self {
        let Argument { ty, bounds } = argument;
        let (args, projects) = (hidden_variable("args"), closure.kind.projects());
        let (mut types, mut holders, mut statements) = (Vec::new(), Vec::new(), TokenStream::new());
        for (index, field) in closure.with.iter().enumerate() {
            let (name, ty, place) = (with::variable(field), &field.ty, Index::from(index + 1));
            if projects {
                holders.push(Mode::Shared.of(cx, ty));
                statements.extend(quote!(let #name = #args.#place;));
            } else {
                // A parameter, since the modes keep the field in different ways.
                let param = cx.param(&format!("__With{index}"));
                types.push(quote!(#param: ::core::ops::Deref<Target = #ty>));
                holders.push(quote!(#param));
                statements.extend(quote!(let #name = &*#args.#place;));
            }
        }
        if !closure.with.is_empty() && !closure.args.is_empty() {
            statements.extend(quote!(let #args = &mut #args.0;));
        }
        types.extend(Self::input(cx, closure).map(|param| quote!(#param)));
        let lasts = if projects { &cx.borrow } else { &cx.spare };
        let args_type = cx.imports.qualify(closure.args_type(cx, lasts, &holders));
        let has_spare = words(&args_type).contains(&cx.spare.to_string());
        let lifetimes = [&cx.borrow, &cx.spare];
        let lifetimes =
            &lifetimes[usize::from(closure.is_for_any_borrow())..=usize::from(has_spare)];
        types.extend(params_of(closure.args.iter().copied()).iter().map(ToTokens::to_token_stream));
        let params = cx.params(
            &[lifetimes, &lifetimes_of(closure.args.iter().copied())].concat(),
            &types.iter().map(|it| it as &dyn ToTokens).collect::<Vec<_>>(),
        );
        Self { cx, closure, arg: cx.imports.qualify(ty), params, bounds, args_type, statements }
    }

    /// The last parameter of `Project`.
    fn input(cx: &Context, closure: &Closure) -> Option<Ident> {
        closure.kind.projects().then(|| cx.param("__In"))
    }

    /// If the argument's type is a mistake, all its mentions share this span and so make one error.
    fn at_arg(&self) -> Span {
        generated(self.arg.span())
    }

    pub fn at_closure(&self) -> Span {
        generated(self.closure.function.span())
    }

    pub fn variable(&self, name: &str) -> Ident {
        let mut variable = hidden_variable(name);
        variable.set_span(variable.span().located_at(self.at_arg()));
        variable
    }

    /// The parameter that holds `args` and `with`.
    pub fn args_param(&self) -> TokenStream {
        let (args, ty) = (self.variable("args"), &self.args_type);
        let keeps_nothing = self.closure.args.is_empty() && self.closure.with.is_empty();
        if keeps_nothing { quote!(_: &mut #ty) } else { quote!(#args: &mut #ty) }
    }

    /// A call of the run-time crate's `helper` with `items` and the closure.
    pub fn call(&self, helper: &str, generics: TokenStream, items: &[&Ident]) -> TokenStream {
        let callable = self.closure.function.callable();
        let helper = relocate(self.cx.imports.path(helper), self.at_closure());
        quote_spanned!(self.at_closure()=> #helper #generics(#(#items,)* #callable))
    }

    pub fn takes_id(&self) -> bool {
        self.closure.function.takes_id()
    }

    /// The impl of the trait `name`. `head` is its items, up to the body of the one that makes `call`.
    pub fn finish(&self, name: &str, head: TokenStream, mut call: TokenStream) -> TokenStream {
        let Self { cx, closure, arg, params, args_type, statements, .. } = self;
        let input = Self::input(cx, closure);
        let Context { owner, borrow, allows, imports, .. } = cx;
        if !closure.args.is_empty() {
            let (with_args, args) = (imports.path("with_args"), self.variable("args"));
            let names = closure.args.iter().map(|arg| &arg.name);
            let bindings = closure.args.iter().map(|arg| arg.binding());
            call = quote!(#with_args(#args, |(#(#bindings,)*)| (#call, (#(#names,)*))));
        }
        let scope = if closure.is_for_any_borrow() { quote!(()) } else { quote!(&#borrow #owner) };
        let head = relocate(quote!(type Arg = #arg; #head), self.at_arg());
        let body = quote_spanned!(self.at_arg()=> #head { #statements #call });
        let (name, tag, where_clause) =
            (imports.path(name), &closure.tag, cx.where_clause(&self.bounds));
        quote! {
            enum #tag {}

            #[doc(hidden)]
            #allows
            impl #params #name<#scope, #tag, #args_type, #input> for #owner #where_clause { #body }
        }
    }

    /// The way in for a loose closure, which ends in `method` of the trait `name`.
    pub fn loose(
        &self,
        [name, method]: [&str; 2],
        items: &[&Ident],
        out: &TokenStream,
    ) -> Option<TokenStream> {
        let Self { cx, closure, arg, params, args_type, .. } = self;
        let Context { owner, borrow, allows, imports, .. } = cx;
        closure.is_loose.then_some(())?;
        let [name, loose, lends, argument, whole] =
            [name, "LooseClosure", "Lends", "Argument", "Whole"].map(|name| imports.path(name));
        let (how, lent, count) =
            (cx.param("__How"), cx.param("__Item"), Literal::usize_unsuffixed(items.len()));
        let (tag, args, method) =
            (&closure.tag, self.variable("args"), Ident::new(method, Span::call_site()));
        let where_clause =
            cx.where_clause(&[&self.bounds[..], &[quote!(#owner: #borrow)]].concat());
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
        let adapter = relocate(adapter, self.at_arg());
        Some(quote!(#[doc(hidden)] #allows #adapter))
    }
}
