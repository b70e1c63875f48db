//! The private functions that hold the user's closures.
//!
//! Inside the impls, the bound on a field hides the real type of its items from rustc, and a closure could not
//! call their methods. So each closure stands in a function of its own, which has no such bound.

use proc_macro2::TokenStream;
use quote::{format_ident, quote, quote_spanned};
use syn::Ident;
use syn::spanned::Spanned;

use super::attr::Mapping;
use super::bounds::Inner;
use super::model::Model;
use crate::common::forward::{Passing, Step, Steps};
use crate::common::function::Function;
use crate::common::imports::hidden_variable;
use crate::common::tokens::{Fingerprint, generated, relocate};

pub struct Functions<'m> {
    model: &'m Model,
    pub tokens: TokenStream,
    /// The code and the name of each function so far. Variants that need the same code share one.
    names: Vec<(Fingerprint, Ident)>,
}

/// A function without its name, and without the parameters for the fields in `with`.
struct Draft<'m> {
    /// The closures that it calls.
    closures: Vec<&'m Function>,
    input: TokenStream,
    output: TokenStream,
    body: TokenStream,
}

impl<'m> Functions<'m> {
    pub fn new(model: &'m Model) -> Self {
        Self { model, tokens: TokenStream::new(), names: Vec::new() }
    }

    /// Writes the functions of one variant.
    pub fn steps(&mut self, inner: &Inner) -> Steps {
        let model = self.model;
        let cx = &self.model.cx;
        let variant = inner.variant;
        let item = hidden_variable("item");
        let input = inner.item(model);
        let yields = &model.yields;
        let call = |function: &Function, argument: TokenStream, output: &TokenStream| {
            let callable = function.callable();
            let apply = relocate(cx.name("apply"), function.span());
            quote_spanned!(generated(function.span())=> #apply::<_, #output>(#argument, #callable))
        };
        let optional = |ty: &TokenStream| {
            let option = cx.name("Option");
            quote!(#option<#ty>)
        };
        let mapped = match &variant.map {
            Some(Mapping::FilterMap(it)) => {
                Some(call(it, quote!(#item), &optional(&quote!(#yields))))
            }
            Some(Mapping::Map(it)) => Some(call(it, quote!(#item), &quote!(#yields))),
            // Nothing bounds such a field, so this is where it is compared with `yields`.
            None if !inner.is_bounded => {
                let gives = cx.name("Gives");
                Some(relocate(quote!(<_ as #gives<#yields>>::as_it_is(#item)), variant.field.span))
            }
            None => None,
        };
        let output = if mapped.is_some() { quote!(#yields) } else { input.clone() };
        let mut steps = Steps {
            drop_items: variant.drops_items(),
            see_every_item: variant.map.is_some() || variant.has_state(),
            ..Steps::default()
        };

        // A filter and a map could not both borrow a `mut` field, so one function holds the two.
        let may_give_none = matches!(variant.map, Some(Mapping::FilterMap(_)));
        if may_give_none || variant.has_state() {
            let test = variant.filter.as_ref().map(|function| {
                let test = call(function, quote!(&#item), &cx.name("bool"));
                let none = cx.name("None");
                quote!(if !#test { return #none; })
            });
            let mut value = mapped.unwrap_or(quote!(#item));
            if !may_give_none {
                let some = cx.name("Some");
                value = quote!(#some(#value));
            }
            let closures = variant.closures().collect();
            let draft =
                Draft { closures, input, output: optional(&output), body: quote!(#test #value) };
            steps.filter_map = Some(self.add(inner, "filter_map", draft));
            return steps;
        }
        if let Some(filter) = &variant.filter {
            let input = quote!(&#input);
            let output = cx.name("bool");
            let body = call(filter, quote!(#item), &output);
            steps.filter = Some(self.add(
                inner,
                "filter",
                Draft { closures: vec![filter], input, output, body },
            ));
        }
        if let Some(body) = mapped {
            let closures = variant.map.iter().map(Mapping::function).collect();
            steps.map = Some(self.add(inner, "map", Draft { closures, input, output, body }));
        }
        steps
    }

    fn add(&mut self, inner: &Inner, key: &str, draft: Draft) -> Step {
        let Draft { closures, input, output, body } = draft;
        let cx = &self.model.cx;
        let variant = inner.variant;
        let item = hidden_variable("item");
        let is_used = |name| closures.iter().any(|closure| closure.uses(name));
        let with = variant.with.iter().filter(|(name, ..)| is_used(name));
        let params = with.clone().map(|(name, field, passing)| {
            let ty = &field.ty;
            let is_mut = (*passing == Passing::Mutable).then(|| quote!(mut));
            quote!(#name: &#is_mut #ty)
        });
        let ty = &variant.field.ty;
        let iterator = cx.name("Iterator");
        let bound = (inner.is_param || inner.has_std_bounds).then(|| quote!(where #ty: #iterator));
        let span = generated(variant.field.span);
        let input = relocate(quote!(#item: #input), span);
        let rest = quote_spanned!(span=> (#input, #(#params),*) -> #output #bound { #body });

        let code = Fingerprint::of(&rest);
        let known = self.names.iter().find(|it| it.0 == code).map(|it| it.1.clone());
        let name = known.unwrap_or_else(|| {
            let name = match variant.ident {
                Some(_) => format_ident!("__{key}_{}", variant.index, span = span),
                None => format_ident!("__{key}", span = span),
            };
            self.tokens.extend(quote_spanned!(span=> #[inline] fn #name #rest));
            self.names.push((code, name.clone()));
            name
        });
        let fields = with.map(|(_, field, passing)| (field.member.clone(), *passing)).collect();
        Step { function: quote!(Self::#name), fields, fits: false, span }
    }
}
