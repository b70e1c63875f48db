//! How the fields of `with` reach a closure.

use proc_macro2::TokenStream;
use quote::quote;
use syn::{Ident, Index};

use crate::aggregate::attr::mode::Mode;
use crate::aggregate::expand::source::call::Closure;
use crate::aggregate::expand::source::with;
use crate::common::context::Context;

#[derive(Default)]
pub struct Fields {
    /// A parameter for each, since the modes keep them in different ways.
    pub params: Vec<Ident>,
    pub bounds: Vec<TokenStream>,
    pub holders: Vec<TokenStream>,
    /// Brings them into scope.
    pub statements: TokenStream,
}

impl Fields {
    pub fn new(cx: &Context, closure: &Closure, args: &Ident) -> Self {
        let mut fields = Self::default();
        for (index, field) in closure.with.iter().enumerate() {
            let (name, ty, place) = (with::variable(field), &field.ty, Index::from(index + 1));
            if closure.kind.projects() {
                fields.holders.push(Mode::Shared.of(cx, ty));
                fields.statements.extend(quote!(let #name = #args.#place;));
            } else {
                let param = cx.param(&format!("__With{index}"));
                fields.bounds.push(quote!(#param: ::core::ops::Deref<Target = #ty>));
                fields.holders.push(quote!(#param));
                fields.params.push(param);
                fields.statements.extend(quote!(let #name = &*#args.#place;));
            }
        }
        if !closure.with.is_empty() && !closure.args.is_empty() {
            fields.statements.extend(quote!(let #args = &mut #args.0;));
        }
        fields
    }
}
