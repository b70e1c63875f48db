//! Whatever the attributes and the type, the macro emits items that parse, and does not panic.

use std::collections::BTreeSet;

use proc_macro2::TokenStream;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::aggregate::attr::keys::VOCABULARY;
use crate::common::keys::{Place, Vocabulary};
use crate::traverse;

const TYPE_KEYS: &[&str] = &[
    "name = \"view\"",
    "iterator = r#Type",
    "name = \"type\"",
    "name = \"r#fn\"",
    "name = \"_1\"",
    "name = \"größe\"",
    "name = a, args(n: u8, text: &str), filter = |x| n > text.len(), sort_by_key = |x| n",
    "name = g, edges = |x| x.to",
    "name = l, next = f, prev = f, last = self.0, id = T",
    "root = self.left, left = f, right = f",
    "root = 0, first_child = f, next_sibling = f, index = f",
    "name = c, children = f, modes(mut)",
    "with_index",
    "with_id = f, id = u8",
    "order = \"reverse\"",
    "order = \"preorder\"",
    "order = levelorder",
    "order = \"filter = f\"",
    "filter = |x| true",
    "prune = Self::f",
    "sort_by_key = \"f\"",
    "leaves",
    "nodes",
    "with_depth",
    "without(Debug, DoubleEndedIterator)",
    "where(T: Ord, Self: Sized)",
    "name = listed, root = self.left",
    "name = beside, children = |id, _| [id], prune = |_, _| true",
    "modes(owned)",
    "modes(mut, ref)",
    "take",
    "transparent",
    "interleave",
    "cloned",
    "extend, from_iter",
    "retain",
    "parallel",
    "crate = ::a::b",
    "named_only",
    "name = only, of(left)",
    "name = own, modes(mut, ref)",
    "of(0)",
    "of(next, r#type)",
    "with(r#type), filter = |x| r#type, sort_by_key = |x| r#type",
    "with(left), map = |x| left, yields = &u8",
    "filter_map = f, yields = Self",
    "doc = \"Text.\"",
    "select = .0.1, yields = T",
    "select = .1, yields = [u8]",
    "select = (_, A(x) | B { x, .. }), yields = u8",
    "keys",
    "values",
    "flatten",
];
const FIELD_KEYS: &[&str] = &[
    "items",
    "item",
    "key",
    "left",
    "right",
    "next",
    "children",
    "root",
    "len",
    "skip",
    "keys",
    "values",
    "flatten",
    "deref",
    "replay",
    "pairs",
    "order = reverse",
    "filter = |x| true",
    "",
];
const NOISE: &[&str] = &[
    "=",
    ",",
    "\"\"",
    "\"|\"",
    "\"(\"",
    "\"filter =\"",
    "\"self\"",
    "\"a b\"",
    "\"9\"",
    "1",
    "'a",
    "()",
    "(ref)",
    "(a:)",
    "(a: impl T)",
    "[]",
    "{}",
    "|",
    "||",
    "|a, b| a",
    "::",
    "<",
    "_",
    "#",
    "b\"x\"",
    "r#in",
    "pub(in x)",
    "é",
    ".",
    "..",
    ".a",
    "1e3",
];
const TYPES: &[&str] = &[
    "u8",
    "T",
    "T::Item",
    "Vec<T>",
    "Vec",
    "Vec<>",
    "Vec<Vec<u8>>",
    "[T; N]",
    "[u8]",
    "&'a [T]",
    "&'a mut Vec<T>",
    "Box<dyn A + B>",
    "Rc<[u8]>",
    "Cow<'a, [T]>",
    "Cow",
    "Range<u8>",
    "()",
    "!",
    "BTreeMap<u8, Vec<T>>",
    "HashMap<u8>",
    "Option<Box<Self>>",
    "Option<Box<Node>>",
    "Vec<Self>",
    "Link<Self>",
    "Option<Rc<RefCell<Self>>>",
    "Weak<Self>",
    "<Self as A>::B",
    "fn(&Self)",
    "m!()",
    "IndexMap<u8, T>",
    "PhantomData<T>",
    "usize",
    "(Self, u8)",
    "Vec<(u8, S)>",
    "HashSet<T, T>",
    "S<'static>",
];
const GENERICS: &[&str] = &[
    "",
    "<T>",
    "<'a, 'b, T, S: BuildHasher>",
    "<'a, T: ?Sized + 'a = u8, const N: usize = { 2 }>",
];

/// One derive's attribute, with keys that make sense for the type, a variant and a field.
#[derive(Clone, Copy)]
struct Language(&'static Vocabulary, [&'static [&'static str]; 3]);

const ITERATE: Language = Language(&VOCABULARY, [TYPE_KEYS, &["skip"], FIELD_KEYS]);
const TRAVERSE: Language = Language(
    &traverse::attr::VOCABULARY,
    [
        &[
            "transparent",
            "skip",
            "crate = ::a::b",
            "bound()",
            "bound(T, Self)",
            "with = |a, b| b.enter(a)",
        ],
        &["skip", "with = |a, b| b.enter(a)"],
        &[
            "skip",
            "read_only",
            "read_only(keys)",
            "leaf",
            "values, leaf",
            "items",
            "values",
            "deref",
            "with = |_, _| ()",
            "with_mut = |a, b| c",
            "",
        ],
    ],
);

const ITERATOR: Language = Language(
    &crate::iterator::attr::VOCABULARY,
    [
        &[
            "yields = T",
            "yields = u8, map = f",
            "filter = |x| left",
            "with(mut left)",
            "order = reverse",
            "in_place",
        ],
        &["skip", "with(r#type), filter_map = |x| r#type", "filter = f"],
        &["len", "skip", "", ""],
    ],
);

fn attribute(language: Language, place: Place, most: usize) -> impl Strategy<Value = String> {
    let vocabulary = language.0;
    let keys = language.1[place as usize];
    let word = prop_oneof![select(NOISE), select(vocabulary.words(place).collect::<Vec<_>>())];
    let noise = prop::collection::vec(word, 0..5).prop_map(|words| words.join(" "));
    let sense = prop::collection::vec(select(keys), 1..3).prop_map(|keys| keys.join(", "));
    let attribute = prop_oneof![1 => noise, 9 => sense]
        .prop_map(|keys| format!("#[{}({keys})]", vocabulary.attribute));
    prop::collection::vec(attribute, 0..=most).prop_map(|all| all.concat())
}

fn fields(language: Language) -> impl Strategy<Value = String> {
    let field = (attribute(language, Place::Field, 1), select(TYPES));
    (prop::collection::vec(field, 0..4), any::<bool>()).prop_map(|(fields, is_named)| {
        let names = ["left", "r#type", "next"]
            .map(|name| if is_named { format!("{name}:") } else { String::new() });
        let fields =
            fields.iter().zip(names).map(|((attr, ty), name)| format!("{attr} {name} {ty},"));
        let fields: String = fields.collect();
        if is_named { format!("{{ {fields} }}") } else { format!("({fields})") }
    })
}

fn types(language: Language) -> impl Strategy<Value = String> {
    let structure = (select(GENERICS), fields(language)).prop_map(|(generics, fields)| {
        format!("struct S {generics} {fields} {}", if fields.starts_with('(') { ";" } else { "" })
    });
    let variant = (
        prop_oneof![5 => Just(String::new()), 1 => attribute(language, Place::Variant, 1)],
        fields(language),
    );
    let enumeration = (select(GENERICS), prop::collection::vec(variant, 0..4)).prop_map(
        |(generics, variants)| {
            let variants = variants
                .iter()
                .enumerate()
                .map(|(n, (attr, fields))| format!("{attr} V{n} {fields},"));
            format!("pub enum r#S {generics} {{ {} }}", variants.collect::<String>())
        },
    );
    let shape =
        prop_oneof![20 => structure, 8 => enumeration, 1 => Just("union S { a: u8 }".to_owned())];
    (attribute(language, Place::Type, 2), shape).prop_map(|(attrs, shape)| attrs + &shape)
}

#[test]
fn aggregate() {
    any_input_gives_items_or_an_error(types(ITERATE), 2000, crate::aggregate::derive);
}

#[test]
fn traverse() {
    any_input_gives_items_or_an_error(types(TRAVERSE), 400, |item| super::derive_all(&item));
}

#[test]
fn iterator() {
    any_input_gives_items_or_an_error(types(ITERATOR), 800, crate::iterator::derive);
}

#[test]
fn iterator_knows_the_keys_of_aggregate() {
    let words = |it: &'static Vocabulary| it.rows.iter().map(|row| row.word);
    let theirs = words(&VOCABULARY).filter(|word| !words(ITERATOR.0).any(|own| own == *word));
    let listed: BTreeSet<_> = crate::iterator::attr::OF_AGGREGATE.split(' ').collect();
    assert_eq!(listed, theirs.collect());
}

#[test]
fn any_of() {
    let reference = select(&["&'a", "&'a", "&'a", "&'a mut", "&'b", "&'static", "&", ""][..]);
    let variants = prop::collection::vec((reference, select(TYPES)), 0..3);
    let lists = (select(GENERICS), variants).prop_map(|(generics, variants)| {
        let variants =
            variants.iter().enumerate().map(|(n, (kind, ty))| format!("V{n}({kind} {ty}),"));
        format!("enum S {generics} {{ {} }}", variants.collect::<String>())
    });
    any_input_gives_items_or_an_error(
        prop_oneof![9 => lists, 1 => types(TRAVERSE)],
        400,
        crate::any_of::derive,
    );
}

fn any_input_gives_items_or_an_error(
    inputs: impl Strategy<Value = String>,
    cases: u32,
    derive: fn(TokenStream) -> TokenStream,
) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1994),
        failure_persistence: None,
        ..Config::default()
    };
    let accepted = std::cell::Cell::new(0);
    let result = TestRunner::new(config).run(&inputs, |input| {
        let expansion = derive(input.parse().unwrap());
        let text = expansion.to_string();
        accepted.set(
            accepted.get() + u32::from(!text.contains("as Last") && !text.contains("S_Error")),
        );
        let file = super::parse_expansion(expansion)
            .map_err(|error| TestCaseError::fail(format!("{error} in {text}")))?;
        prop_assert!(!file.items.is_empty());
        Ok(())
    });
    result.unwrap();
    assert!(accepted.get() > 50, "only {} inputs reached the generator", accepted.get());
}
