//! Short names for what generated code uses.
//!
//! Impls stand in a `const _` block that imports these names once. The user's types are copied into
//! that block, so a name that they mention is never imported, and keeps its whole path.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::tokens::{has_macro_call, words};

/// The names that come from `core`, by module. All others are in `__private` alone.
const CORE: &[(&str, &[&str])] = &[
    ("", &["fmt", "mem"]),
    ("any", &["TypeId"]),
    ("clone", &["Clone"]),
    ("cmp", &["Ord"]),
    ("default", &["Default"]),
    ("iter", &["Iterator", "IntoIterator", "Extend", "FromIterator"]),
    ("iter", &["DoubleEndedIterator", "ExactSizeIterator", "FusedIterator"]),
    ("marker", &["Copy", "PhantomData", "Send", "Sized"]),
    ("ops", &["Deref", "DerefMut", "FnMut"]),
    ("option", &["Option"]),
    ("option::Option", &["Some", "None"]),
    ("result", &["Result"]),
    ("result::Result", &["Ok", "Err"]),
    ("primitive", &["bool", "usize"]),
];

pub struct Imports {
    private: TokenStream,
    /// A short name for `__private`, for the items that stand beside the user's type and outside the block.
    alias: Ident,
    is_alias_used: Cell<bool>,
    /// The words in the user's code, which must not be imported.
    taken: HashSet<String>,
    /// The names of the arguments of generated methods, which would hide a function or a constructor.
    pub arguments: RefCell<HashSet<String>>,
    /// A macro in one of the user's types may expand to any name.
    pub has_macro: bool,
    /// The names that have been handed out, sorted.
    used: RefCell<Vec<&'static str>>,
}

impl Imports {
    /// `copied` is all that generated code takes over from the user, apart from closures.
    pub fn new(krate: &TokenStream, alias: Ident, copied: &TokenStream) -> Self {
        Self {
            private: quote!(#krate::__private),
            alias,
            is_alias_used: Cell::new(false),
            taken: words(copied).into_iter().collect(),
            arguments: RefCell::default(),
            has_macro: has_macro_call(copied.clone()),
            used: RefCell::default(),
        }
    }

    pub fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// Adds a name to the block's `use` unless it could hide one of the user's, and tells whether it did.
    fn import(&self, name: &'static str) -> bool {
        let is_free = !self.has_macro && !self.is_taken(name);
        let mut used = self.used.borrow_mut();
        if let (true, Err(place)) = (is_free, used.binary_search(&name)) {
            used.insert(place, name);
        }
        is_free
    }

    /// An item as the block names it.
    pub fn name(&self, name: &'static str) -> TokenStream {
        if !self.arguments.borrow().contains(name) && self.import(name) {
            TokenTree::from(Ident::new(name, Span::call_site())).into()
        } else {
            self.path(name)
        }
    }

    /// An item as any code can name it.
    pub fn path(&self, name: &str) -> TokenStream {
        let ident = Ident::new(name, Span::call_site());
        match CORE.iter().find(|(_, names)| names.contains(&name)) {
            Some((module, _)) => {
                let parts = module.split("::").filter(|part| !part.is_empty());
                let parts = parts.map(|part| Ident::new(part, Span::call_site()));
                quote!(::core #(::#parts)* ::#ident)
            }
            None => {
                self.is_alias_used.set(true);
                let alias = &self.alias;
                quote!(#alias::#ident)
            }
        }
    }

    /// A variable of the block. Its name is imported too, which hides any constant of that name.
    pub fn variable(&self, name: &'static str) -> Ident {
        if self.import(name) { Ident::new(name, Span::mixed_site()) } else { hidden_variable(name) }
    }

    /// A type or a bound that was written for the block, with whole paths for use outside it.
    pub fn qualify(&self, tokens: TokenStream) -> TokenStream {
        let mut qualified = TokenStream::new();
        let mut marks = String::new();
        for tree in tokens {
            let stands_alone = !(marks.ends_with("::") || marks.ends_with('\''));
            match &tree {
                TokenTree::Punct(punct) => marks.push(punct.as_char()),
                _ => marks.clear(),
            }
            match tree {
                TokenTree::Group(group) => {
                    let mut inner = Group::new(group.delimiter(), self.qualify(group.stream()));
                    inner.set_span(group.span());
                    qualified.extend([TokenTree::from(inner)]);
                }
                TokenTree::Ident(ident)
                    if stands_alone && self.used.borrow().iter().any(|name| ident == name) =>
                {
                    let path = self.path(&ident.to_string());
                    qualified.extend(super::tokens::relocate(path, ident.span()));
                }
                tree => qualified.extend([tree]),
            }
        }
        qualified
    }

    /// The `use` that whole paths rest on, if any was handed out.
    pub fn alias(&self) -> Option<TokenStream> {
        let Self { private, alias, .. } = self;
        self.is_alias_used.get().then(|| quote!(use #private as #alias;))
    }

    /// Whether `tokens`, with whole paths, name an item of the run-time crate.
    pub fn occur_in(&self, tokens: &TokenStream) -> bool {
        words(tokens).contains(&self.alias.to_string())
    }

    /// The `use` for the names that were handed out so far.
    pub fn declaration(&self) -> Option<TokenStream> {
        let private = &self.private;
        let used = self.used.borrow();
        let names = used.iter().map(|name| Ident::new(name, Span::call_site()));
        (!used.is_empty()).then(|| quote!(use #private::{#(#names),*};))
    }
}

/// A variable whose name no constant of the user's is likely to have.
pub fn hidden_variable(name: &str) -> Ident {
    format_ident!("__{name}", span = Span::mixed_site())
}
