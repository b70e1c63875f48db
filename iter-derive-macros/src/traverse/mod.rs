//! `#[derive(Traverse)]` and `#[derive(TraverseMut)]`.
//!
//! `attr` reads the attributes, `model` lists the fields that are entered, `bounds` says what that
//! asks of the type's parameters, and `expand` writes the one impl.

pub mod attr;
mod bounds;
mod expand;
mod model;

use proc_macro2::TokenStream;

use self::model::Model;
use crate::common::errors::Errors;
use crate::common::features::require;
use crate::common::fragments::regroup;

/// Which of the two derives runs.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Shared,
    Mutable,
}

pub fn derive(tokens: TokenStream, mode: Mode) -> TokenStream {
    let input = match syn::parse2(regroup(tokens)) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let model = Model::new(input, mode, &mut errors);
    let code = match &errors.into_vec()[..] {
        [] => expand::implement(&model),
        [first, others @ ..] => expand::stand_in(&model, first, others),
    };
    require(&model.cx, "alloc", ("walking a type", model.cx.ident.span()), &code)
}
