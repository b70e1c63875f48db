//! `#[derive(Aggregate)]`.
//!
//! One stage a module: `attr` reads the attributes, `model` checks them against the type, and
//! `expand` writes the code. After a mistake, `fallback` writes stand-ins instead.

pub mod attr;
mod expand;
mod fallback;
mod generics;
mod model;
mod names;
mod spelling;
mod tokens;
mod types;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::driver;

pub fn derive(tokens: TokenStream) -> TokenStream {
    driver::run(tokens, Model::new, |model, errors| match errors {
        [] => expand::aggregate(model),
        [first, others @ ..] => fallback::stand_ins(model, first, others),
    })
}
