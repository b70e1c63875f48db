//! The trait impl that holds one closure, with its `args` and the fields of `with` in scope.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Ident, Index};

use crate::aggregate::attr::{Arg, Mode, ViewKey, lifetimes_of, params_of};
use crate::aggregate::expand::source::argument::Argument;
use crate::aggregate::expand::source::call::Closure;
use crate::aggregate::expand::source::with;
use crate::common::context::Context;
use crate::common::imports::hidden_variable;
use crate::common::mentions::uses_param;
use crate::common::tokens::{generated, relocate};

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
        let args = hidden_variable("args");
        let projects = closure.kind.projects();
        let mut types = Vec::new();
        let mut holders = Vec::new();
        let mut statements = TokenStream::new();
        for (index, field) in closure.with.iter().enumerate() {
            let name = with::variable(field);
            let ty = &field.ty;
            let place = Index::from(index + 1);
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
        types.extend(params_of(closure.args.iter().copied()).iter().map(ToTokens::to_token_stream));

        let elided = if projects { &cx.borrow } else { &cx.spare };
        let args_type = cx.imports.qualify(closure.args_type(cx, elided, &holders));
        let mut lifetimes = Vec::new();
        if !closure.is_for_any_borrow() {
            lifetimes.push(&cx.borrow);
        }
        if uses_param(args_type.clone(), &cx.spare.to_string()) {
            lifetimes.push(&cx.spare);
        }
        lifetimes.extend(lifetimes_of(closure.args.iter().copied()));
        let types: Vec<_> = types.iter().map(|it| it as &dyn ToTokens).collect();
        Self {
            cx,
            closure,
            arg: cx.imports.qualify(argument.ty),
            params: cx.params(&lifetimes, &types),
            bounds: argument.bounds,
            args_type,
            statements,
        }
    }

    /// The last parameter of the trait `Closure`.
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
        let args = self.variable("args");
        let ty = &self.args_type;
        let keeps_nothing = self.closure.args.is_empty() && self.closure.with.is_empty();
        if keeps_nothing { quote!(_: &mut #ty) } else { quote!(#args: &mut #ty) }
    }

    pub fn takes_id(&self) -> bool {
        self.closure.function.takes_id()
    }

    /// The variables that the closure is called with.
    pub fn inputs(&self) -> Vec<Ident> {
        let names: &[&str] = match self.closure.kind {
            ViewKey::SortByKey => &["item", "other"],
            _ if self.takes_id() => &["id", "item"],
            _ => &["item"],
        };
        names.iter().map(|name| self.variable(name)).collect()
    }

    /// The call of the closure, which must give `out` if that is known.
    pub fn call(&self, out: Option<&TokenStream>) -> TokenStream {
        let span = self.at_closure();
        let (helper, generics) = match self.closure.kind {
            ViewKey::SortByKey => ("compare_keys", None),
            _ if self.takes_id() => {
                ("apply_to_both", out.map(|out| quote_spanned!(span=> ::<_, _, #out>)))
            }
            _ => ("apply", out.map(|out| quote_spanned!(span=> ::<_, #out>))),
        };
        let helper = relocate(self.cx.imports.path(helper), span);
        let inputs = self.inputs();
        let callable = self.closure.function.callable();
        quote_spanned!(span=> #helper #generics(#(#inputs,)* #callable))
    }

    /// An `expression` with the `args` in scope, which are put back afterwards. `None` if there are none.
    pub fn lend_args(&self, expression: &TokenStream) -> Option<TokenStream> {
        let pattern = self.args_pattern()?;
        let with_args = self.cx.imports.path("with_args");
        let args = self.variable("args");
        let names = self.closure.args.iter().map(|arg| &arg.name);
        Some(quote!(#with_args(#args, |#pattern| (#expression, (#(#names,)*)))))
    }

    /// The statement that brings the `args` into scope for good, so that the closure may use them up.
    pub fn take_args(&self) -> Option<TokenStream> {
        let pattern = self.args_pattern()?;
        let take_args = self.cx.imports.path("take_args");
        let args = self.variable("args");
        Some(quote!(let #pattern = #take_args(#args);))
    }

    fn args_pattern(&self) -> Option<TokenStream> {
        let bindings = self.closure.args.iter().copied().map(Arg::binding);
        (!self.closure.args.is_empty()).then(|| quote!((#(#bindings,)*)))
    }

    /// The inputs as the one argument of the trait `Closure`.
    fn joined_inputs(&self) -> TokenStream {
        match &self.inputs()[..] {
            [only] => quote!(#only),
            several => quote!((#(#several),*)),
        }
    }

    /// The impl of `Closure`, for one that gives `out`.
    pub fn closure_impl(&self, out: &TokenStream) -> TokenStream {
        let item = &self.arg;
        let arg = match self.closure.kind {
            ViewKey::SortByKey => quote!((#item, #item)),
            _ => item.clone(),
        };
        let inputs = self.joined_inputs();
        let args = self.args_param();
        let head = quote! {
            type Arg = #arg;
            #[inline]
            fn call(#inputs: #arg, #args) -> Self::Out
        };
        let call = self.call(Some(out));
        let items = self.items(head, &self.lend_args(&call).unwrap_or(call));
        let main = self.implement("Closure", &quote!(type Out = #out; #items));
        let loose = self.closure.is_loose.then(|| self.loose_impl(out));
        quote!(#main #loose)
    }

    /// The items of an impl that name the argument. `head` goes up to the `body` of the last.
    pub fn items(&self, head: TokenStream, body: &TokenStream) -> TokenStream {
        let head = relocate(head, self.at_arg());
        let statements = &self.statements;
        quote_spanned!(self.at_arg()=> #head { #statements #body })
    }

    /// The impl of the trait `name`.
    pub fn implement(&self, name: &str, items: &TokenStream) -> TokenStream {
        let Self { cx, closure, params, args_type, .. } = self;
        let Context { owner, borrow, allows, imports, .. } = cx;
        let scope = if closure.is_for_any_borrow() { quote!(()) } else { quote!(&#borrow #owner) };
        let name = imports.path(name);
        let tag = &closure.tag;
        let input = Self::input(cx, closure);
        let where_clause = cx.where_clause(&self.bounds);
        quote! {
            enum #tag {}

            #[doc(hidden)]
            #allows
            impl #params #name<#scope, #tag, #args_type, #input> for #owner #where_clause { #items }
        }
    }

    /// The way in for a loose closure, which ends in the impl of `Closure`.
    fn loose_impl(&self, out: &TokenStream) -> TokenStream {
        let Self { cx, closure, arg, params, args_type, .. } = self;
        let Context { owner, borrow, allows, imports, .. } = cx;
        let [name, loose, to_argument, argument, whole] =
            ["Closure", "LooseClosure", "ToLooseArgument", "Argument", "Whole"]
                .map(|name| imports.path(name));
        let how = cx.param("__How");
        let item_type = cx.param("__Item");
        let items = self.inputs();
        let count = Literal::usize_unsuffixed(items.len());
        let inputs = self.joined_inputs();
        let tag = &closure.tag;
        let args = self.variable("args");
        let where_clause =
            cx.where_clause(&[&self.bounds[..], &[quote!(#owner: #borrow)]].concat());
        let adapter = quote! {
            impl #params #loose<&#borrow #owner, #tag, #args_type, #out, #count> for #owner #where_clause {
                type Arg = #arg;

                #[inline]
                fn call<#how: #to_argument<#item_type, #arg>, #item_type>(
                    [#(#items),*]: [&#item_type; #count],
                    #args: &mut #args_type,
                ) -> #out {
                    use #whole as _;
                    #(let #items = #argument::<#arg>::NEW.of_item::<#how, #item_type>(#items);)*
                    <Self as #name<&Self, #tag, #args_type>>::call(#inputs, #args)
                }
            }
        };
        let adapter = relocate(adapter, self.at_arg());
        quote!(#[doc(hidden)] #allows #adapter)
    }
}
