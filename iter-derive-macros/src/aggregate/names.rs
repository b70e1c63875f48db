//! The public names that the derive generates.

use proc_macro2::Span;
use syn::Ident;
use syn::ext::IdentExt;

use crate::aggregate::attr::{Mode, View};
use crate::common::tokens::generated;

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
pub fn iterator(owner: &Ident, view: &View, mode: Mode) -> Ident {
    match &view.iterator {
        Some(own) if mode == Mode::Shared => {
            let mut own = own.clone();
            own.set_span(generated(own.span()));
            own
        }
        Some(own) => in_mode("", &own.unraw().to_string(), mode, generated(own.span())),
        None => {
            in_mode(&owner.unraw().to_string(), &camel(view.name.as_ref()), mode, Span::call_site())
        }
    }
}

/// `LibraryParIter`, `LibraryParIterMut` and `LibraryIntoParIter`.
pub fn parallel_iterator(owner: &Ident, mode: Mode) -> Ident {
    in_mode(&owner.unraw().to_string(), "ParIter", mode, Span::call_site())
}

/// The field in which an iterator struct keeps an argument, beside its own two.
pub fn field_of_arg(arg: &Ident) -> Ident {
    let name = arg.unraw().to_string();
    let span = generated(arg.span());
    match name.trim_end_matches('_') {
        "inner" | "marker" | "gen" => Ident::new(&format!("{name}_"), span),
        _ if *arg == name => Ident::new(&name, span),
        _ => Ident::new_raw(&name, span),
    }
}

/// A private item that belongs to `owner`.
pub fn hidden(owner: &Ident, purpose: &str) -> Ident {
    Ident::new(&format!("__{}_{purpose}", owner.unraw()), Span::call_site())
}

fn in_mode(owner: &str, base: &str, mode: Mode, span: Span) -> Ident {
    let name = match mode {
        Mode::Shared => format!("{owner}{base}"),
        Mode::Mutable => format!("{owner}{base}Mut"),
        Mode::Owned => format!("{owner}Into{base}"),
    };
    Ident::new(&name, span)
}

/// A view's name in upper camel case.
pub fn camel(view: Option<&Ident>) -> String {
    upper_camel(&view.map_or("iter".to_owned(), Ident::to_string))
}

pub fn upper_camel(name: &str) -> String {
    let words = name.split('_').flat_map(|word| {
        let mut letters = word.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters)
    });
    words.collect()
}

/// How a panic names a view.
pub fn label(owner: &Ident, view: &View) -> String {
    format!("{}::{}", owner.unraw(), method(view.name.as_ref(), Mode::Shared).unraw())
}
