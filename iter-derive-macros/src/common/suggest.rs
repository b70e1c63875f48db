//! Finds the word that a typo was meant to be.

use syn::Ident;

use super::errors::list;

pub fn nearest<'v>(word: &str, valid: impl Iterator<Item = &'v str>) -> Option<&'v str> {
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

/// The error for a field that `owner`, which has these `names`, lacks.
pub fn no_such_field(owner: &Ident, name: &str, names: &[String]) -> String {
    let way_out = match nearest(name, names.iter().map(String::as_str)) {
        Some(near) => format!(": did you mean `{near}`?"),
        None if names.is_empty() => String::new(),
        None => format!(": it has {}", list(names, "and")),
    };
    format!("`{owner}` has no field `{name}`{way_out}")
}
