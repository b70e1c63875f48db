//! `#[derive(AnyOf)]`: `model` checks the enum, and `expand` lets the walks yield it.

mod expand;
mod model;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::driver;

pub fn derive(tokens: TokenStream) -> TokenStream {
    driver::run(tokens, Model::new, |model, errors| match errors {
        [] => expand::implement(model),
        [first, others @ ..] => expand::stand_ins(model, first, others),
    })
}
