//! Tests that call the macro as a function. What the generated code does is tested from outside.

mod docs;
mod limit;
mod random_input;
mod snapshots;

use proc_macro2::TokenStream;
use syn::parse::ParseStream;
use syn::{File, Item};

use crate::traverse::{self, Mode};
use crate::{aggregate, any_of, iterator};

/// Runs the derives that an item lists.
fn derive_all(item: &TokenStream) -> TokenStream {
    if item.to_string().contains("derive (Aggregate)") {
        return aggregate::derive(item.clone());
    }
    if item.to_string().contains("derive (Iterator)") {
        return iterator::derive(item.clone());
    }
    if item.to_string().contains("AnyOf)") {
        return any_of::derive(item.clone());
    }
    [Mode::Shared, Mode::Mutable]
        .map(|mode| traverse::derive(item.clone(), mode))
        .into_iter()
        .collect()
}

/// Parses an expansion as it stands with every cargo feature on.
fn parse_expansion(tokens: TokenStream) -> syn::Result<File> {
    let mut file: File = syn::parse2(tokens)?;
    for item in std::mem::take(&mut file.items) {
        match &item {
            Item::Macro(call)
                if call.mac.path.segments.iter().any(|part| part.ident == "__private") =>
            {
                let code = call.mac.parse_body_with(|input: ParseStream| {
                    let code;
                    syn::braced!(code in input);
                    input.parse::<TokenStream>()?;
                    code.parse()
                })?;
                file.items.extend(parse_expansion(code)?.items);
            }
            _ => file.items.push(item),
        }
    }
    Ok(file)
}
