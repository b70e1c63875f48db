//! `#[derive(Aggregate)]`.
//!
//! One stage a module: `attr` reads the attributes, `model` checks them against the type, and
//! `expand` writes the code. After a mistake, `fallback` writes stand-ins instead.

pub mod attr;
mod expand;
mod fallback;
mod model;
mod names;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::errors::Errors;
use crate::common::fragments::regroup;

pub fn derive(tokens: TokenStream) -> TokenStream {
    let input = match syn::parse2(regroup(tokens)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let model = Model::new(input, &mut errors);
    match &errors.into_vec()[..] {
        [] => expand::aggregate(&model),
        [first, others @ ..] => fallback::stand_ins(&model, first, others),
    }
}
