//! The public names that the derive generates.

use proc_macro2::Span;
use syn::Ident;
use syn::ext::IdentExt;

use crate::aggregate::attr::Mode;
use crate::common::gather::Gather;

/// `iter`, `iter_mut` and `into_iter`, or the same for a named view.
pub fn method(view: Option<&Ident>, mode: Mode) -> Ident {
    let base = view.map_or("iter".to_owned(), Ident::to_string);
    let name = match mode {
        Mode::Shared => base,
        Mode::Mutable => format!("{base}_mut"),
        Mode::Owned => format!("into_{base}"),
    };
    // syn parses `gen` as a name, but edition 2024 reserves it.
    if name == "gen" || syn::parse_str::<Ident>(&name).is_err() {
        Ident::new_raw(&name, Span::call_site())
    } else {
        Ident::new(&name, Span::call_site())
    }
}

/// `LibraryIter`, `LibraryIterMut` and `LibraryIntoIter`, or the same for a named view.
pub fn iterator(owner: &Ident, view: Option<&Ident>, mode: Mode) -> Ident {
    in_mode(owner, &camel(view), mode)
}

/// `LibraryParIter`, `LibraryParIterMut` and `LibraryIntoParIter`.
pub fn parallel_iterator(owner: &Ident, mode: Mode) -> Ident {
    in_mode(owner, "ParIter", mode)
}

/// A private item that belongs to `owner`.
pub fn hidden(owner: &Ident, purpose: &str) -> Ident {
    Ident::new(&format!("__{}_{purpose}", owner.unraw()), Span::call_site())
}

fn in_mode(owner: &Ident, base: &str, mode: Mode) -> Ident {
    let owner = owner.unraw();
    let name = match mode {
        Mode::Shared => format!("{owner}{base}"),
        Mode::Mutable => format!("{owner}{base}Mut"),
        Mode::Owned => format!("{owner}Into{base}"),
    };
    Ident::new(&name, Span::call_site())
}

/// A view's name in upper camel case.
pub fn camel(view: Option<&Ident>) -> String {
    let name = view.map_or("iter".to_owned(), Ident::to_string);
    let words = name.split('_').flat_map(|word| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters)
    });
    words.gather()
}
