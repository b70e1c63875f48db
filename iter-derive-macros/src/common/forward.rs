//! Writes the methods of `Iterator` and `DoubleEndedIterator`, each as a call of the same on a field.
//!
//! Both `Aggregate`, for the structs that it declares, and `derive(Iterator)` use it.

use proc_macro2::{Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::{Ident, Member};

use super::context::Context;
use super::imports::hidden_variable;
use super::tokens::{copy, generated, name_of, relocate, with_fields};
use super::traits::Trait;

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Next,
    SizeHint,
    Nth,
    Count,
    Last,
    Fold,
    Collect,
}

/// Which of the two traits a method belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum End {
    Front,
    Back,
}

/// An iterator type that hands its work on to a field.
pub struct Forwarder<'c> {
    pub cx: &'c Context,
    /// One for a struct, and for an enum one for each variant that yields something.
    pub arms: Vec<Arm>,
    pub has_empty_variants: bool,
    /// Where `order = "reverse"` stands, if each call goes to the other end of the field.
    pub reverse: Option<Span>,
}

/// A struct or a variant.
#[derive(Clone)]
pub struct Arm {
    /// The name of the variant, and how many fields it has.
    pub variant: Option<(Ident, usize)>,
    /// The field that is the iterator, and where errors about it point.
    pub field: (Member, Span),
    /// Present if the impl bounds the field by the run-time crate's `Forward` and `Backward`, which
    /// take this number, and not by std's traits.
    pub bound_number: Option<Literal>,
    /// Whether the field may be unsized, so that only a reference to it has a method such as `find`.
    pub may_be_unsized: bool,
    /// The field that counts the items which are left.
    pub len: Option<(Member, Span)>,
    pub steps: Steps,
}

/// What the items go through: `filter` and then `map`, or else `filter_map` alone.
#[derive(Clone, Default)]
pub struct Steps {
    pub filter: Option<Step>,
    pub map: Option<Step>,
    pub filter_map: Option<Step>,
    /// Whether these may leave items out, so that the lower size hint is 0.
    pub drop_items: bool,
    /// Whether they also run, in order, for the items that `nth`, `count` and `last` pass, as std's `map` does.
    pub see_every_item: bool,
}

/// A private function that holds a closure of the user's, and the fields that follow the item in a call.
#[derive(Clone)]
pub struct Step {
    pub function: TokenStream,
    pub fields: Vec<(Member, Passing)>,
    /// Whether it takes just what std's adapter passes, and so needs no closure around it.
    pub fits: bool,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Passing {
    ByValue,
    Shared,
    Mutable,
}

impl Method {
    /// Whether it takes `self` by value.
    pub fn consumes(self) -> bool {
        !matches!(self, Self::Next | Self::SizeHint | Self::Nth)
    }

    fn name(self, end: End) -> Ident {
        let front = ["next", "size_hint", "nth", "count", "last", "fold", "collect"][self as usize];
        match (self, end) {
            (_, End::Front) => format_ident!("{front}"),
            (Self::Fold, End::Back) => format_ident!("rfold"),
            (_, End::Back) => format_ident!("{front}_back"),
        }
    }
}

impl End {
    /// The methods that can be forwarded.
    pub fn methods(self) -> impl Iterator<Item = Method> {
        use Method::*;
        let front = &[Next, SizeHint, Nth, Count, Last, Fold, Collect][..];
        (if self == Self::Front { front } else { &[Next, Nth, Fold] }).iter().copied()
    }

    fn trait_name(self) -> &'static str {
        let of_end = if self == Self::Front { Trait::Iterator } else { Trait::DoubleEnded };
        of_end.name()
    }

    /// The one method that the trait requires, for an impl that is never run.
    pub fn placeholder(self, cx: &Context) -> TokenStream {
        let name = Method::Next.name(self);
        let option = cx.name("Option");
        quote!(fn #name(&mut self) -> #option<Self::Item> { loop {} })
    }
}

impl Steps {
    /// Whether `map` is an adapter in this method. Otherwise it gets the one item of the result, if any.
    fn map_all(&self, method: Method) -> bool {
        matches!(method, Method::Fold | Method::Collect)
            || self.see_every_item && method != Method::Next
    }

    /// The fields that the steps get in this method.
    fn fields(&self, method: Method) -> impl Iterator<Item = &(Member, Passing)> {
        let map = self.map.as_ref().filter(|_| method != Method::Count || self.see_every_item);
        let steps = self.filter.iter().chain(map).chain(&self.filter_map);
        steps.filter(move |_| method != Method::SizeHint).flat_map(|step| &step.fields)
    }

    fn change_a_field(&self, method: Method) -> bool {
        self.fields(method).any(|(_, passing)| *passing == Passing::Mutable)
    }
}

impl Forwarder<'_> {
    /// The method without attributes. `first` is a statement to start it with.
    pub fn method(&self, method: Method, end: End, first: Option<TokenStream>) -> TokenStream {
        let (signature, arguments, if_empty) = self.signature(method);
        let body = match &self.arms[..] {
            [] => if_empty,
            [only] if only.variant.is_none() => self.body(only, method, end, &arguments),
            arms => {
                let patterns = arms.iter().map(|arm| self.pattern(arm, method));
                let bodies = arms.iter().map(|arm| self.body(arm, method, end, &arguments));
                let others = self.has_empty_variants.then(|| quote!(_ => #if_empty,));
                quote!(match self { #(#patterns => #bodies,)* #others })
            }
        };
        let name = method.name(end);
        quote!(fn #name #signature { #first #body })
    }

    /// What follows the method's name, the arguments that it passes on, and its result without items.
    fn signature(&self, method: Method) -> (TokenStream, TokenStream, TokenStream) {
        let cx = self.cx;
        let is_changed = self.arms.iter().any(|arm| arm.steps.change_a_field(method));
        let this = if is_changed { quote!(mut self) } else { quote!(self) };
        let or_none = |params: TokenStream, arguments| {
            let option = cx.name("Option");
            let none = if self.has_empty_variants { cx.name("None") } else { quote!() };
            (quote!((#params) -> #option<Self::Item>), arguments, none)
        };
        match method {
            Method::Next => or_none(quote!(&mut self), quote!()),
            Method::Last => or_none(this, quote!()),
            Method::Nth => {
                let n = cx.variable("n");
                let usize = cx.name("usize");
                or_none(quote!(&mut self, #n: #usize), quote!(, #n))
            }
            Method::SizeHint => {
                let [option, usize] = cx.names(["Option", "usize"]);
                let some = self.has_empty_variants.then(|| cx.name("Some"));
                (quote!((&self) -> (#usize, #option<#usize>)), quote!(), quote!((0, #some(0))))
            }
            Method::Count => {
                let usize = cx.name("usize");
                (quote!((#this) -> #usize), quote!(), quote!(0))
            }
            Method::Fold => {
                let [acc, function] = ["B", "F"].map(|name| cx.param(name));
                let [init, f] = ["init", "f"].map(|it| cx.variable(it));
                let fn_mut = cx.name("FnMut");
                let generics = quote!(<#acc, #function: #fn_mut(#acc, Self::Item) -> #acc>);
                let signature = quote!(#generics(#this, #init: #acc, #f: #function) -> #acc);
                (signature, quote!(, #init, #f), quote!(#init))
            }
            Method::Collect => {
                let out = cx.param("C");
                let from_iterator = cx.name("FromIterator");
                let signature = quote!(<#out: #from_iterator<Self::Item>>(#this) -> #out);
                (signature, quote!(), quote!(#from_iterator::from_iter([])))
            }
        }
    }

    /// The pattern of a variant, which binds the fields that the method uses.
    fn pattern(&self, arm: &Arm, method: Method) -> TokenStream {
        let len = arm.len.as_ref().filter(|_| !method.consumes());
        let iter = (method != Method::SizeHint || len.is_none()).then_some(&arm.field);
        let mut fields: Vec<_> =
            len.into_iter().chain(iter).map(|(it, _)| (it, self.binding(arm, it))).collect();
        for (member, passing) in arm.steps.fields(method) {
            let is_mut = (*passing == Passing::Mutable).then(|| quote!(mut));
            let by_ref = method.consumes().then(|| quote!(ref #is_mut));
            if fields.iter().all(|(bound, _)| *bound != member) {
                let binding = self.binding(arm, member);
                fields.push((member, quote!(#by_ref #binding)));
            }
        }
        let (name, count) = arm.variant.clone().unzip();
        let name = copy(name);
        let fields = with_fields(&fields, count.unwrap_or(0));
        quote!(Self::#name #fields)
    }

    fn binding(&self, arm: &Arm, member: &Member) -> TokenStream {
        let variable = match &arm.len {
            _ if *member == arm.field.0 => self.cx.variable("iter"),
            Some((len, _)) if len == member => self.cx.variable("len"),
            _ => hidden_variable(&format!("with_{}", name_of(member))),
        };
        variable.into_token_stream()
    }

    /// A field as an argument. In a variant, the pattern has bound it in that way already.
    fn field(&self, arm: &Arm, member: &Member, passing: Passing) -> TokenStream {
        if arm.variant.is_some() {
            return self.binding(arm, member);
        }
        match passing {
            Passing::ByValue => quote!(self.#member),
            Passing::Shared => quote!(&self.#member),
            Passing::Mutable => quote!(&mut self.#member),
        }
    }

    /// The iterating field, as something that std's trait for `end` can be called on.
    fn iterator(&self, arm: &Arm, passing: Passing, end: End) -> TokenStream {
        let field = self.field(arm, &arm.field.0, passing);
        let Some(number) = &arm.bound_number else { return field };
        let name = self.cx.name(if end == End::Back { "Backward" } else { "Forward" });
        let function = format_ident!("{}", ["of", "of_ref", "of_mut"][passing as usize]);
        let span = self.reverse.filter(|_| end == End::Back).unwrap_or(arm.field.1);
        relocate(quote!(<_ as #name<'static, #number>>::#function(#field)), span)
    }

    fn closure(&self, arm: &Arm, Step { function, fields, fits, span }: &Step) -> TokenStream {
        if *fits {
            return function.clone();
        }
        let item = relocate(self.cx.variable("item").into_token_stream(), *span);
        let function = relocate(function.clone(), *span);
        let fields = fields.iter().map(|(member, passing)| self.field(arm, member, *passing));
        quote_spanned!(generated(*span)=> |#item| #function(#item #(, #fields)*))
    }

    /// A call of a function of the run-time crate's `Remaining` on the `len` field, if there is one.
    fn on_len(&self, arm: &Arm, method: Method, arguments: &TokenStream) -> Option<TokenStream> {
        let (member, span) = arm.len.as_ref().filter(|_| !method.consumes())?;
        let (function, passing) = match method {
            Method::SizeHint => (quote!(hint), Passing::Shared),
            Method::Next => (quote!(after_next), Passing::Mutable),
            _ => (quote!(after_nth), Passing::Mutable),
        };
        let remaining = self.cx.name("Remaining");
        let len = self.field(arm, member, passing);
        let function = relocate(quote!(<_ as #remaining>::#function), *span);
        let len = relocate(len, *span);
        Some(quote!(#function(#len #arguments)))
    }

    fn body(&self, arm: &Arm, method: Method, end: End, arguments: &TokenStream) -> TokenStream {
        if method == Method::SizeHint {
            return self.on_len(arm, method, arguments).unwrap_or_else(|| {
                let iterator = self.cx.name("Iterator");
                let field = self.iterator(arm, Passing::Shared, End::Front);
                let hint = quote!(#iterator::size_hint(#field));
                if arm.steps.drop_items { quote!((0, #hint.1)) } else { hint }
            });
        }
        let value = self.call(arm, method, end, arguments);
        let value = self.on_len(arm, method, &quote!(#arguments, #value)).unwrap_or(value);
        match (&arm.steps.map, method) {
            (Some(step), Method::Next | Method::Nth | Method::Last)
                if !arm.steps.map_all(method) =>
            {
                let step = self.closure(arm, step);
                quote!(#value.map(#step))
            }
            _ => value,
        }
    }

    /// The method of the field, through std's adapters. A single item is mapped afterwards.
    fn call(&self, arm: &Arm, method: Method, end: End, arguments: &TokenStream) -> TokenStream {
        let iterator = self.cx.name("Iterator");
        let Steps { filter, map, filter_map, .. } = &arm.steps;
        // The order makes no difference to a count, and the last item of a reversed field is its first.
        let ignores_order = self.reverse.is_some()
            && !arm.steps.see_every_item
            && matches!(method, Method::Count | Method::Last);
        let is_reversed = self.reverse.is_some() && !ignores_order;
        let passing = if method.consumes() { Passing::ByValue } else { Passing::Mutable };
        let mut source = self.iterator(arm, passing, if is_reversed { End::Back } else { end });

        let mut name = method.name(end);
        let mut arguments = arguments.clone();
        let mut is_adapted = false;
        let mut adapt = |adapter: TokenStream, step: Option<&Step>| {
            let step = step.map(|step| self.closure(arm, step)).into_iter();
            source = quote!(#iterator::#adapter(#source #(, #step)*));
            is_adapted = true;
        };
        if is_reversed {
            adapt(quote!(rev), None);
        }
        // Under a filter, `next` calls the field's own `find`, as std's `Filter` does. An adapter around a `&mut`
        // to the field would miss the faster `find` that a slice has.
        let mut search = |function: &str, step| {
            let step = self.closure(arm, step);
            name = format_ident!("{function}");
            arguments = quote!(, #step);
        };
        match (filter, filter_map, method, end) {
            (Some(step), _, Method::Next, End::Front) => search("find", step),
            (Some(step), _, Method::Next, End::Back) => search("rfind", step),
            (_, Some(step), Method::Next, End::Front) => search("find_map", step),
            (Some(step), ..) => adapt(quote!(filter), Some(step)),
            (_, Some(step), ..) => adapt(quote!(filter_map), Some(step)),
            _ => {}
        }
        if let Some(step) = map.as_ref().filter(|_| arm.steps.map_all(method)) {
            adapt(quote!(map), Some(step));
        }
        if ignores_order && method == Method::Last {
            return quote!(#iterator::next(&mut { #source }));
        }
        let is_search = name != method.name(end);
        let lend = (is_adapted && !method.consumes() || is_search && arm.may_be_unsized)
            .then(|| quote!(&mut));
        let of_trait = self.cx.name(end.trait_name());
        quote!(#of_trait::#name(#lend #source #arguments))
    }
}
