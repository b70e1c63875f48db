//! `#[derive(Iterator)]`.
//!
//! `attr` reads the attributes, and `model` finds each variant's iterator. `expand` writes the impls,
//! under the `bounds` that the fields need, with the user's closures from `steps`, and then the `checks`.

mod adapters;
pub mod attr;
mod bounds;
mod checks;
mod cycles;
mod expand;
mod model;
mod steps;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::driver;

pub fn derive(tokens: TokenStream) -> TokenStream {
    driver::run(tokens, Model::new, |model, errors| match errors {
        [] => expand::implement(model),
        [first, others @ ..] => expand::stand_ins(model, first, others),
    })
}
