//! `#[derive(AnyOf)]`: `model` checks the enum, and `expand` makes it a handle for the walks.

mod expand;
mod model;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::errors::Errors;
use crate::common::features::require;
use crate::common::fragments::regroup;

pub fn derive(tokens: TokenStream) -> TokenStream {
    let input = match syn::parse2(regroup(tokens)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let model = Model::new(input, &mut errors);
    let code = match &errors.into_vec()[..] {
        [] => expand::implement(&model),
        [first, others @ ..] => expand::stand_ins(&model, first, others),
    };
    require(&model.cx, "alloc", ("walking a type", model.cx.ident.span()), &code)
}
