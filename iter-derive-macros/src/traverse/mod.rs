//! `#[derive(Traverse)]` and `#[derive(TraverseMut)]`.
//!
//! `attr` reads the attributes, `model` lists the fields that are entered, `bounds` says what that
//! asks of the type's parameters, and `expand` writes the impl, with the constants of `checks`
//! and the list of `holds`.

pub mod attr;
mod bounds;
mod checks;
mod expand;
mod holds;
mod leaf;
mod model;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::driver;

/// Which of the two derives runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Shared,
    Mutable,
}

pub fn derive(tokens: TokenStream, mode: Mode) -> TokenStream {
    driver::run(
        tokens,
        |input, errors| Model::new(input, mode, errors),
        |model, errors| match errors {
            [] => expand::implement(model),
            [first, others @ ..] => expand::stand_in(model, first, others),
        },
    )
}
