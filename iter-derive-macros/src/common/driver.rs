//! The steps that every derive takes.

use proc_macro2::TokenStream;
use syn::{DeriveInput, Error};

use super::errors::Errors;
use super::fragments::regroup;
use super::limits;

/// `read` makes a model of the input, and `write` gets that with the mistakes that were found.
pub fn run<M>(
    tokens: TokenStream,
    read: impl FnOnce(DeriveInput, &mut Errors) -> M,
    write: impl FnOnce(&M, &[Error]) -> TokenStream,
) -> TokenStream {
    let input = match limits::check(&tokens).and_then(|()| syn::parse2(regroup(tokens))) {
        Ok(input) => input,
        Err(error) => return error.into_compile_error(),
    };
    let mut errors = Errors::default();
    let model = read(input, &mut errors);
    write(&model, &errors.into_vec())
}
