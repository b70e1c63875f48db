//! An argument may have the name of anything that an expansion imports.
//!
//! The names are read from the run-time crate, so this writes a program, and trybuild runs it.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const EXPORTS: [&str; 3] = [
    include_str!("../iter-derive/src/private.rs"),
    include_str!("../iter-derive/src/check/verdict/mod.rs"),
    include_str!("../iter-derive/src/check/verdict/unmarked.rs"),
];

/// No parameter of any function can have these names.
const IMPOSSIBLE: [&str; 9] = ["Err", "None", "Ok", "Self", "Some", "_", "crate", "self", "super"];

const PROGRAM: &str = r#"
#![allow(nonstandard_style, unused_variables)]
use iter_derive::Aggregate;
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

#[derive(Aggregate)]
#[iterate(name = "view", args(PARAMETERS), filter = |n| *n > r#iterate, order = "reverse")]
struct Row(Vec<u8>);

#[derive(Aggregate)]
#[iterate(name = "view", args(PARAMETERS), values, flatten, with(floor), sort_by_key = |n| n + floor + r#probe)]
struct Table { rows: BTreeMap<u8, Box<[u8]>>, floor: u8 }

#[derive(Aggregate)]
#[iterate(name = "view", args(PARAMETERS), prune = |node| node.0 < r#Shared, leaves, with_depth)]
struct Node(u8, Vec<Node>);

#[derive(Aggregate)]
#[iterate(cloned)]
#[iterate(name = "view", args(PARAMETERS), order = "levelorder")]
struct Bead(u8, Option<Rc<RefCell<Bead>>>);

#[derive(Aggregate)]
#[iterate(name = "view", args(PARAMETERS), next = |to| (*to > r#starts).then_some(*to), keys)]
struct Arena(Vec<u8>);

fn main() {
    assert!(Row(vec![1, 2, 3]).into_view(ARGUMENTS).eq([3, 2]));
    assert!(Table { rows: [(0, [5, 4].into())].into(), floor: 0 }.into_view(ARGUMENTS).eq([4, 5]));
    assert!(Node(1, vec![Node(2, vec![])]).into_view(ARGUMENTS).eq([(1, 2)]));
    assert!(Bead(7, None).view(ARGUMENTS).eq([7]));
    assert!(Arena(vec![2, 0, 0]).view(0, ARGUMENTS).eq([0, 2]));
}
"#;

#[test]
fn no_argument_hides_a_name_that_the_expansion_needs() {
    let code =
        EXPORTS.iter().flat_map(|file| file.lines()).filter(|line| !line.contains(['"', '/']));
    let words = code.flat_map(|line| line.split(|it: char| !it.is_alphanumeric() && it != '_'));
    let is_name =
        |word: &&str| word.starts_with(|it: char| !it.is_numeric()) && !IMPOSSIBLE.contains(word);
    let names: BTreeSet<_> = words.filter(is_name).collect();
    assert!(names.is_superset(&["Movable", "iterate", "probe"].into()));

    let parameters: String = names.iter().map(|name| format!("r#{name}: u8,")).collect();
    let program =
        PROGRAM.replace("PARAMETERS", &parameters).replace("ARGUMENTS", &"1,".repeat(names.len()));
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("argument_names.rs");
    fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}
