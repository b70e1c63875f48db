//! Compares the expansion of each file in `tests/expand` with the one checked in beside it.
//!
//! Run with `SNAPSHOTS=overwrite` to rewrite them, and review the change like source.

use std::path::Path;
use std::{env, fs};

use quote::ToTokens;

#[test]
fn expansions_are_as_checked_in() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/expand");
    for name in [
        "wrapper",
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
        let actual = prettyplease::unparse(&super::parse_expansion(expansion).unwrap());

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
