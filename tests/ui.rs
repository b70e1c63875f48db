//! What a user reads after a mistake. Run with `UI=overwrite` to rewrite the `.stderr` files.
//!
//! On the pinned toolchain the output must match to the letter. On any other, each error must be
//! on its line and, where the words are this crate's, in those words.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const PINNED: &str = "rustc 1.95.0 ";
const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[derive(Clone, Copy, PartialEq)]
enum Words {
    Ours,
    /// Only the headlines are kept, since the rest depends on whether std's source is installed.
    Rustcs,
}

#[test]
fn mistakes() {
    let pinned = Command::new(env::var("RUSTC").unwrap_or("rustc".to_owned())).arg("-V").output();
    let is_pinned = pinned.expect("rustc runs").stdout.starts_with(PINNED.as_bytes());
    let mut failed = Vec::new();
    for (folder, features, words) in [
        ("tests/ui", r#"["std"]"#, Words::Ours),
        ("tests/ui/rustc", r#"["std"]"#, Words::Rustcs),
        ("tests/ui/no_alloc", "[]", Words::Ours),
    ] {
        for case in cases(folder) {
            let (actual, path) = (check(&case, features, words), case.with_extension("stderr"));
            if is_pinned && env::var_os("UI").is_some_and(|value| value == "overwrite") {
                fs::write(&path, &actual).unwrap();
            }
            let expected = fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
            let has_errors = !gist(&actual, words).is_empty();
            let same_gist = gist(&actual, words) == gist(&expected, words);
            if !has_errors || !same_gist || is_pinned && actual != expected {
                eprintln!("{} differs from:\n{actual}", path.display());
                failed.push(case);
            }
        }
    }
    assert!(failed.is_empty(), "{failed:#?}");
}

fn cases(folder: &str) -> Vec<PathBuf> {
    let files = fs::read_dir(Path::new(ROOT).join(folder)).unwrap().map(|it| it.unwrap().path());
    let cases: Vec<_> = files.filter(|it| it.extension().is_some_and(|it| it == "rs")).collect();
    assert!(!cases.is_empty(), "{folder} has no cases");
    cases
}

/// What `cargo check` says about a crate that consists of `case`.
fn check(case: &Path, features: &str, words: Words) -> String {
    let scratch = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    let name = case.file_name().unwrap().to_str().unwrap();
    fs::create_dir_all(&scratch).unwrap();
    fs::write(scratch.join(name), fs::read(case).unwrap()).unwrap();
    fs::copy(Path::new(ROOT).join("Cargo.lock"), scratch.join("Cargo.lock")).unwrap();
    let manifest = format!(
        r#"
        package = {{ name = "case", edition = "2024" }}
        bin = [{{ name = "case", path = "{name}" }}]
        dependencies.iter-derive = {{ path = '{ROOT}/iter-derive', default-features = false, features = {features} }}
        [workspace]"#
    );
    fs::write(scratch.join("Cargo.toml"), manifest).unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["check", "--quiet", "--offline", "--color=never", "--target-dir=target"])
        .env("CARGO_INCREMENTAL", "0")
        .current_dir(&scratch)
        .output()
        .expect("cargo runs");

    let text = String::from_utf8(output.stderr).unwrap();
    let is_summary = |part: &&str| {
        ["Some errors have", "For more information", "error: could not compile"]
            .iter()
            .any(|start| part.starts_with(start))
    };
    let kept = if words == Words::Ours { usize::MAX } else { 2 };
    let errors = text.split("\n\n").filter(|part| !is_summary(part));
    errors.map(|error| Vec::from_iter(error.lines().take(kept)).join("\n") + "\n\n").collect()
}

/// The line of each error, and our words in it without the types, which toolchains print differently.
fn gist(output: &str, words: Words) -> BTreeSet<(usize, String)> {
    let errors =
        output.split("\n\n").filter(|part| part.starts_with("error")).filter_map(|error| {
            let mut lines = error.lines();
            let (message, place) = (lines.next()?, lines.find(|line| line.contains("--> "))?);
            let outside_quotes = message.split('`').step_by(2).filter(|_| words == Words::Ours);
            Some((place.rsplit(':').nth(1)?.parse().ok()?, outside_quotes.collect()))
        });
    errors.collect()
}
