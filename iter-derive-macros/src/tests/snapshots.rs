//! Compares the expansion of each file in `tests/expand` with the one checked in beside it.
//!
//! Run with `SNAPSHOTS=overwrite` to rewrite them, and review the change like source.

use std::path::Path;
use std::{env, fs};

use quote::{ToTokens, quote};
use syn::visit_mut::{self, VisitMut};
use syn::{Attribute, Block, File, ItemImpl};

use crate::common::tokens::are_alike;

/// Leaves out the versions for rustdoc and clippy, as the compiler and `cargo expand` do.
struct AsCompiled;

fn is_compiled(item: &impl ToTokens) -> bool {
    let text = item.to_token_stream().to_string();
    let others = [quote!(#[cfg(doc)]), quote!(#[cfg(not(doc))] #[cfg(clippy)])];
    !others.iter().any(|attributes| text.starts_with(&attributes.to_string()))
}

impl VisitMut for AsCompiled {
    fn visit_file_mut(&mut self, file: &mut File) {
        file.items.retain(is_compiled);
        visit_mut::visit_file_mut(self, file);
    }

    fn visit_block_mut(&mut self, block: &mut Block) {
        block.stmts.retain(is_compiled);
        visit_mut::visit_block_mut(self, block);
    }

    fn visit_item_impl_mut(&mut self, item: &mut ItemImpl) {
        item.items.retain(is_compiled);
        visit_mut::visit_item_impl_mut(self, item);
    }

    fn visit_attributes_mut(&mut self, attrs: &mut Vec<Attribute>) {
        let always = [quote!(#[cfg(not(doc))]), quote!(#[cfg(not(clippy))])];
        attrs.retain(|attr| !always.iter().any(|it| are_alike(attr, it)));
    }
}

#[test]
fn expansions_are_as_checked_in() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/expand");
    for name in [
        "public_wrapper",
        "public_tree",
        "filter",
        "map",
        "views",
        "projection",
        "choice",
        "tree",
        "ids",
        "family",
        "any_of",
        "iterator",
        "either",
    ] {
        let input = fs::read_to_string(folder.join(format!("{name}.rs"))).unwrap();
        let items = syn::parse_file(&input).unwrap().items.into_iter();
        let derived = items.filter(|item| item.to_token_stream().to_string().contains("derive ("));
        let expansion = derived.map(|item| super::derive_all(&item.into_token_stream())).collect();
        let mut file = super::parse_expansion(expansion).unwrap();
        AsCompiled.visit_file_mut(&mut file);
        let actual = prettyplease::unparse(&file);

        let path = folder.join(format!("{name}.expanded.rs"));
        if env::var_os("SNAPSHOTS").is_some_and(|value| value == "overwrite") {
            fs::write(&path, &actual).unwrap();
        }
        let expected = fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
        assert!(
            actual == expected,
            "{name} expands differently: run with SNAPSHOTS=overwrite and read the diff"
        );
    }
}
