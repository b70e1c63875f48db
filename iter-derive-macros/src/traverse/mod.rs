//! `#[derive(Traverse)]` and `#[derive(TraverseMut)]`.
//!
//! `attr` reads the attributes, `model` lists the fields that are entered, `bounds` says what that
//! asks of the type's parameters, and `expand` writes the impl, with the warnings of `keys`.

pub mod attr;
mod bounds;
mod expand;
mod keys;
mod leaf;
mod model;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::driver;
use crate::common::features::require;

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
        |model, errors| {
            let code = match errors {
                [] => expand::implement(model),
                [first, others @ ..] => expand::stand_in(model, first, others),
            };
            require(&model.cx, "alloc", ("walking a type", model.cx.ident.span()), &code)
        },
    )
}
