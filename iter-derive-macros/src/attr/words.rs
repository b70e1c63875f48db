//! The vocabulary of `#[iterate(...)]`, and what to suggest for a word outside it.

use crate::errors::list;

#[derive(Clone, Copy, PartialEq)]
pub enum Place {
    Type,
    Variant,
    Field,
}

pub const VIEW_KEYS: &[&str] = &[
    "name",
    "order",
    "filter",
    "sort_by_key",
    "args",
    "vis",
    "prune",
    "leaves",
    "with_depth",
    "nodes",
    "edges",
];
pub const SETTINGS: &[&str] = &[
    "modes",
    "take",
    "transparent",
    "interleave",
    "cloned",
    "extend",
    "from_iter",
    "retain",
    "parallel",
    "crate",
];
pub const ROLES: &[&str] =
    &["items", "item", "key", "left", "right", "next", "children", "root", "len", "skip"];
pub const MODIFIERS: &[&str] = &["keys", "values", "flatten", "deref", "replay", "order", "filter"];
pub const ORDERS: &[&str] = &["inorder", "preorder", "postorder", "levelorder", "reverse"];

/// Other libraries' names for the orders, without case, `-` and `_`.
const FOREIGN_ORDERS: &[(&[&str], &str)] = &[
    (&["bfs", "breadthfirst", "level", "levels"], "levelorder"),
    (&["dfs", "depthfirst", "pre", "topdown"], "preorder"),
    (&["post", "bottomup"], "postorder"),
    (&["rev", "reversed", "backward", "backwards", "desc", "descending"], "reverse"),
    (&["forward", "forwards", "in", "asc", "ascending", "default"], "inorder"),
];

/// Other libraries' names for the keys.
const FOREIGN_KEYS: &[(Place, &[&str], &str)] = &[
    (Place::Field, &["ignore", "ignored", "exclude"], "skip"),
    (Place::Variant, &["ignore", "ignored", "exclude"], "skip"),
    (Place::Field, &["forward", "iter", "collection", "each", "into_iterator"], "items"),
    (Place::Field, &["element", "data"], "item"),
    (Place::Field, &["child", "link"], "children"),
    (Place::Field, &["head"], "root"),
    (Place::Field, &["size", "count", "length"], "len"),
    (Place::Type, &["owned"], "modes(owned)"),
    (Place::Type, &["ref"], "modes(ref)"),
    (Place::Type, &["ref_mut", "mut"], "modes(mut)"),
    (Place::Type, &["sort", "sort_by", "sorted"], "sort_by_key = ..."),
    (Place::Type, &["rename"], "name = \"...\""),
    (Place::Type, &["where", "if", "predicate"], "filter = ..."),
    (Place::Type, &["depth"], "with_depth"),
    (Place::Type, &["rayon", "par_iter"], "parallel"),
];

impl Place {
    pub fn keys(self) -> impl Iterator<Item = &'static str> + Clone {
        let groups: &[&[&str]] = match self {
            Self::Type => &[VIEW_KEYS, SETTINGS],
            Self::Variant => &[&["skip"]],
            Self::Field => &[ROLES, MODIFIERS],
        };
        groups.iter().copied().flatten().copied()
    }

    pub fn find(self, word: &str) -> Option<&'static str> {
        self.keys().find(|key| *key == word)
    }

    /// Why `word` is no key here, and the key that it is a typo of, if any.
    pub fn explain(self, word: &str) -> (String, Option<&'static str>) {
        let here = match self {
            Self::Type => "the type",
            Self::Variant => "a variant",
            Self::Field => "a field",
        };
        if self != Self::Field && Self::Field.find(word).is_some() {
            let home = if self == Self::Variant { "a field of the variant" } else { "a field" };
            return (format!("`{word}` goes on {home}, not on {here}"), None);
        }
        if Self::Type.find(word).is_some() {
            return (format!("`{word}` goes on the type, not on {here}"), None);
        }

        let foreign =
            FOREIGN_KEYS.iter().find(|(at, words, _)| *at == self && words.contains(&word));
        if let Some((_, _, ours)) = foreign {
            return (format!("unknown key `{word}`: write `{ours}`"), self.find(ours));
        }
        if let Some(order) = known_order(&plain(word)) {
            let fits =
                self == Self::Type || self == Self::Field && matches!(order, "reverse" | "inorder");
            let home = if fits { "" } else { " on the type" };
            return (format!("unknown key `{word}`: write `order = \"{order}\"`{home}"), None);
        }
        match nearest(word, self.keys()) {
            Some(key) => (format!("unknown key `{word}`: did you mean `{key}`?"), Some(key)),
            None => {
                (format!("unknown key `{word}`: {here} takes {}", list(self.keys(), "or")), None)
            }
        }
    }
}

/// An order's name without case, `-` and `_`.
pub fn plain(word: &str) -> String {
    word.chars().filter(|c| !matches!(c, '-' | '_' | ' ')).flat_map(char::to_lowercase).collect()
}

fn known_order(plain: &str) -> Option<&'static str> {
    let foreign = FOREIGN_ORDERS.iter().find(|(words, _)| words.contains(&plain));
    ORDERS.iter().copied().find(|order| *order == plain).or(foreign.map(|(_, ours)| *ours))
}

pub fn explain_order(word: &str) -> String {
    let plain = plain(word);
    if plain.starts_with("filter") {
        return "this order needs a predicate: write `filter = |item| ...`".to_owned();
    }
    if plain.starts_with("sort") {
        return format!("unknown order `{word}`: write `sort_by_key = |item| ...`");
    }
    match known_order(&plain).or_else(|| nearest(&plain, ORDERS.iter().copied())) {
        Some(order) => format!("unknown order `{word}`: did you mean `{order}`?"),
        None => format!("unknown order `{word}`: write {}", list(ORDERS, "or")),
    }
}

fn nearest(word: &str, valid: impl Iterator<Item = &'static str>) -> Option<&'static str> {
    let word: Vec<char> = word.to_lowercase().chars().collect();
    valid
        .map(|candidate| (distance(&word, &candidate.chars().collect::<Vec<_>>()), candidate))
        .filter(|(edits, candidate)| *edits <= candidate.len().max(word.len()) / 3)
        .min_by_key(|(edits, _)| *edits)
        .map(|(_, candidate)| candidate)
}

/// Edit distance, where swapping two neighbours is one edit.
fn distance(a: &[char], b: &[char]) -> usize {
    let mut table: Vec<Vec<_>> = (0..=a.len()).map(|i| (i..=i + b.len()).collect()).collect();
    for i in 1..=a.len() {
        for j in 1..=b.len() {
            let replace = table[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            table[i][j] = replace.min(table[i - 1][j] + 1).min(table[i][j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                table[i][j] = table[i][j].min(table[i - 2][j - 2] + 1);
            }
        }
    }
    table[a.len()][b.len()]
}
