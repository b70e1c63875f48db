//! Writes types that are too wide to keep as source.

use std::path::Path;
use std::{env, fs};

/// Neighbours differ in type, so that nothing can be merged.
fn field(n: usize) -> String {
    if n % 2 == 0 {
        format!("#[iterate] [u16; {}]", n % 40 + 1)
    } else {
        "#[iterate(item)] u16".to_owned()
    }
}

fn value(n: usize) -> String {
    if n % 2 == 0 { format!("[{n}; {}]", n % 40 + 1) } else { n.to_string() }
}

fn list(count: usize, entry: impl Fn(usize) -> String) -> String {
    (0..count).map(entry).collect::<Vec<_>>().join(",")
}

/// Types that each hold a number and some of the first, and an enum of them all in each mode.
fn family(count: usize) -> String {
    let types: String = (0..count)
        .map(|n| format!("#[derive(Traverse, TraverseMut)] pub struct T{n}(pub u16, pub Vec<T0>);"))
        .collect();
    format!(
        "{types} #[derive(Traverse, TraverseMut)] pub struct All({});
         #[derive(Clone, Copy, AnyOf)] pub enum Any<'a> {{ {} }}
         #[derive(AnyOf)] pub enum AnyMut<'a> {{ {} }}
         pub fn all() -> All {{ All({}) }}",
        list(count, |n| format!("T{n}")),
        list(count, |n| format!("V{n}(&'a T{n})")),
        list(count, |n| format!("V{n}(&'a mut T{n})")),
        list(count, |n| format!("T{n}({n}, Vec::new())")),
    )
}

fn main() {
    let source = format!(
        "#[derive(Aggregate)] pub struct Fields({});
         #[derive(Aggregate)] pub enum Variants {{ {} }}
         #[derive(Aggregate)] pub struct Widest({});
         pub fn fields() -> Fields {{ Fields({}) }}
         pub fn variants() -> Vec<Variants> {{ vec![{}] }}
         pub fn widest() -> Widest {{ Widest({}) }}",
        list(300, field),
        list(300, |n| format!("V{n}({})", field(n))),
        list(1024, |_| "#[iterate(item)] u16".to_owned()),
        list(300, value),
        list(300, |n| format!("Variants::V{n}({})", value(n))),
        list(1024, |n| n.to_string()),
    );
    let source = source + &family(100);
    let folder = env::var_os("OUT_DIR").expect("cargo sets it");
    fs::write(Path::new(&folder).join("types.rs"), source).expect("the folder is writable");
    println!("cargo::rerun-if-changed=build.rs");
}
