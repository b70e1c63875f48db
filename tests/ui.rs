//! What a user reads after a mistake. Run with `TRYBUILD=overwrite` to rewrite the `.stderr` files.

use std::env;
use std::path::Path;
use std::process::Command;

#[test]
fn mistakes_in_our_words() {
    trybuild::TestCases::new().compile_fail("*.rs");
}

#[rustversion::attr(not(stable(1.95.0)), ignore = "rustc's words are checked in as 1.95.0 has them")]
#[test]
fn mistakes_in_the_words_of_rustc() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("rustc/*.rs");
    if has_source_of_std() {
        eprintln!("quoting_std is left out: with rust-src, rustc shows lines of std");
    } else {
        cases.compile_fail("quoting_std/*.rs");
    }
}

/// These errors come when a walk is instantiated. trybuild goes that far only if some case is to pass.
#[rustversion::attr(not(stable(1.95.0)), ignore = "rustc's words are checked in as 1.95.0 has them")]
#[test]
fn mistakes_that_only_a_build_shows() {
    let cases = trybuild::TestCases::new();
    cases.pass("built/passing/*.rs");
    cases.compile_fail("built/*.rs");
}

fn has_source_of_std() -> bool {
    let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
    let output = Command::new(rustc).args(["--print", "sysroot"]).output().expect("rustc runs");
    let sysroot = String::from_utf8_lossy(&output.stdout);
    Path::new(sysroot.trim()).join("lib/rustlib/src/rust/library").exists()
}
