//! How generated code gets at the fields of `self`.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::context::Context;
use super::source::Source;
use crate::attr::value::Mode;
use crate::model::{Field, Variant};
use crate::tokens::{copy, relocate};

impl Context<'_> {
    fn binding(&self, field: &Field) -> TokenStream {
        self.local(&format!("field_{}", field.name())).into_token_stream()
    }

    /// A field that is not moved, as a place.
    pub fn place(&self, field: &Field) -> TokenStream {
        if self.model.is_enum() {
            let binding = self.binding(field);
            quote!((*#binding))
        } else {
            let member = copy(&field.member);
            quote!(self.#member)
        }
    }

    /// A field as the mode holds it: `&F`, `&mut F` or `F`.
    pub fn handle(&self, field: &Field, mode: Mode) -> Source {
        let is_taken = mode == Mode::Owned && self.takes(&field.ty);
        let place = self.place(field);
        let expr = match mode {
            _ if self.model.is_enum() => self.binding(field),
            Mode::Shared => quote!(&#place),
            Mode::Owned if !is_taken => relocate(place, field.span),
            _ => quote!(&mut #place),
        };
        let expr = if is_taken { quote!(::core::mem::take(#expr)) } else { expr };
        Source { ty: self.in_mode(&field.ty, mode), expr }
    }

    /// The `self` parameter of a function that uses [`handle`](Self::handle)s of an owned value.
    pub fn by_value(&self, mode: Mode) -> TokenStream {
        let mut fields = self.model.variants.iter().flat_map(Variant::iterated);
        if mode == Mode::Owned && fields.any(|field| self.takes(&field.ty)) {
            quote!(mut self)
        } else {
            quote!(self)
        }
    }

    /// The same for a view. A node goes to its engine whole, so it is not emptied there.
    pub fn view_receiver(&self, mode: Mode) -> TokenStream {
        if self.model.is_node() { quote!(self) } else { self.by_value(mode) }
    }

    /// The expression that evaluates the arm of `self`'s variant, with its fields at hand.
    pub fn dispatch(&self, mode: Mode, arms: Vec<TokenStream>) -> TokenStream {
        if !self.model.is_enum() {
            return quote!(#(#arms)*);
        }
        let owner = copy(&self.model.ident);
        let patterns = self.model.variants.iter().map(|variant| {
            let is_owned = mode == Mode::Owned;
            let iterated = variant
                .iterated()
                .map(|field| (field, (is_owned && self.takes(&field.ty)).then(|| quote!(ref mut))));
            let len = variant.len.iter().map(|field| (field, is_owned.then(|| quote!(ref))));
            let fields = iterated.chain(len).map(|(field, by_ref)| {
                let (member, binding) = (copy(&field.member), self.binding(field));
                quote!(#member: #by_ref #binding)
            });
            let name = copy(&variant.ident);
            quote!(#owner::#name { #(#fields,)* .. })
        });
        quote!(match self { #(#patterns => #arms,)* })
    }

    /// One source for all variants, or `None` if none has any.
    pub fn over_variants(
        &self,
        mode: Mode,
        source: impl FnMut(&Variant) -> Option<Source>,
    ) -> Option<Source> {
        let (ty, arms) = self.select(self.model.variants.iter().map(source).collect())?;
        Some(Source { ty, expr: self.dispatch(mode, arms) })
    }
}
