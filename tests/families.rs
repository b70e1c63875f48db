//! Random families of types, in which each walk must find what plain recursion finds.
//!
//! The types have to be compiled, so this writes a program, and trybuild runs it.

use std::fs;
use std::path::Path;

use fastrand::Rng;

const FAMILIES: u64 = 6;
const TYPES: usize = 7;

/// A field around the type `X`: its marks and type, how to make it from an `x`, and an iterator over those in `it`.
/// Each is put in an `Option`, which the first `items` opens.
const FIELDS: [[&str; 3]; 10] = [
    ["Box<X>", "Box::new(x)", "[&**it]"],
    ["Vec<X>", "vec![x]", "it"],
    ["Option<Box<(u8, X)>>", "Some(Box::new((0, x)))", "it.iter().map(|it| &it.1)"],
    ["Rc<X>", "Rc::new(x)", "[&**it]"],
    ["BTreeMap<u8, X>", "[(0, x)].into()", "it.values()"],
    ["Alias<X>", "Box::new([x])", "it.iter()"],
    ["Box<Generic<X>>", "Box::new(Generic(x))", "[&it.0]"],
    [
        "#[traverse(items, items, deref)] Vec<Box<X>>",
        "vec![Box::new(x)]",
        "it.iter().map(|it| &**it)",
    ],
    ["#[traverse(items, values)] Vec<(u8, X)>", "vec![(0, x)]", "it.iter().map(|it| &it.1)"],
    ["#[traverse(with = |it, parts| parts.enter(it))] Box<X>", "Box::new(x)", "[&**it]"],
];

const PRELUDE: &str = "
    #![allow(warnings)]
    use std::{collections::BTreeMap, rc::Rc};
    use iter_derive::{Traverse, TraverseMut};

    type Alias<X> = Box<[X; 1]>;
    #[derive(Traverse, TraverseMut, Clone)]
    struct Generic<X>(X);

    macro_rules! compare {
        ($value:ident, $($index:literal $sought:ty),*) => {$(
            let mut expected = Vec::new();
            $value.list($index, &mut expected);
            assert_eq!($value.walk::<$sought>().map(|it| it.id).collect::<Vec<_>>(), expected);
            let mut lent = Vec::new();
            $value.walk_mut::<$sought>().for_each(|it| lent.push(it.id));
            assert_eq!(lent, expected);
        )*};
    }
";

/// A struct with up to two fields. Most lead to later types, so that many types cannot reach all others.
fn node(index: usize, random: &mut Rng) -> String {
    let (mut fields, mut values, mut visits) = (String::new(), String::new(), String::new());
    for field in 0..random.usize(usize::from(index < 3)..3) {
        let first = if random.u8(..5) == 0 { 0 } else { index };
        let held = format!("T{}", random.usize(first..TYPES));
        let [marked, make, each] = FIELDS[random.usize(..FIELDS.len())];
        let (marks, ty) = marked.split_at(marked.find("] ").map_or(0, |end| end + 1));
        let ty = ty.replace('X', &held);
        fields += &format!("{marks} f{field}: Option<{ty}>,");
        values += &format!(
            "f{field}: (depth > 0).then(|| {{ let x = {held}::new(depth - 1, ids); {make} }}),"
        );
        visits += &format!(
            "if let Some(it) = &self.f{field} {{ for x in {each} {{ x.list(sought, found) }} }}"
        );
    }
    format!(
        "#[derive(Traverse, TraverseMut, Clone)]
        #[traverse(copy_on_write)]
        struct T{index} {{ id: u32, {fields} }}
        impl T{index} {{
            fn new(depth: u32, ids: &mut u32) -> Self {{ *ids += 1; Self {{ id: *ids, {values} }} }}
            fn list(&self, sought: usize, found: &mut Vec<u32>) {{
                if sought == {index} {{ found.push(self.id) }}
                {visits}
            }}
        }}\n"
    )
}

fn family(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let types: String = (0..TYPES).map(|index| node(index, &mut random)).collect();
    let sought = (0..TYPES).map(|index| format!("{index} T{index}")).collect::<Vec<_>>().join(",");
    let roots = (0..3).map(|index| {
        format!(
            "let mut value = Box::new(T{index}::new({TYPES}, &mut 0)); compare!(value, {sought});\n"
        )
    });
    format!("{{ {types} {} }}\n", roots.collect::<String>())
}

#[test]
fn walks_find_what_recursion_finds() {
    let families: String = (0..FAMILIES).map(family).collect();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("families.rs");
    fs::write(&path, format!("{PRELUDE} fn main() {{ {families} }}")).unwrap();
    trybuild::TestCases::new().pass(path);
}
