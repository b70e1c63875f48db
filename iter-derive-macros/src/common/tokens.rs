//! Helpers for the user's tokens.

use std::collections::HashSet;

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::Parse;
use syn::{Field, Fields, Lifetime, Member};

/// A span at the user's token that counts as generated. Errors point there, and lints keep quiet
/// without an `allow`, which `forbid` would reject.
pub fn generated(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// The span of the first token. `Spanned::span` gives that on stable Rust, and the whole piece of code on
/// nightly, where the messages in `tests/ui` would then differ.
pub fn first_span(tokens: impl ToTokens) -> Span {
    tokens.into_token_stream().into_iter().next().map_or_else(Span::call_site, |tree| tree.span())
}

/// The user's tokens, marked as generated code. Lints have spoken about the original, and stay quiet here.
pub fn copy(tokens: impl ToTokens) -> TokenStream {
    copy_stream(tokens.into_token_stream(), false)
}

/// The same for code from an attribute, whose names keep their spans. They resolve nowhere else, and
/// rust-analyzer would rename the derive in place of a name that counts as generated.
pub fn copy_around_names(tokens: impl ToTokens) -> TokenStream {
    copy_stream(tokens.into_token_stream(), true)
}

fn copy_stream(tokens: TokenStream, keeps_names: bool) -> TokenStream {
    let mut follows_mark = false;
    let copy_tree = |mut tree: TokenTree| {
        let is_mark = matches!(&tree, TokenTree::Punct(punct) if punct.as_char() == '\'');
        let is_lifetime = std::mem::replace(&mut follows_mark, is_mark);
        let span = generated(tree.span());
        match &tree {
            TokenTree::Group(group) => {
                tree =
                    Group::new(group.delimiter(), copy_stream(group.stream(), keeps_names)).into()
            }
            // The span of `$crate` decides which crate it names, so it must not change.
            TokenTree::Ident(ident) if ident == "$crate" => return tree,
            TokenTree::Ident(ident) if keeps_names && !is_lifetime && !is_keyword(ident) => {
                return tree;
            }
            // Generated code is in edition 2024, whatever the user's is.
            TokenTree::Ident(ident) if ident == "gen" => tree = Ident::new_raw("gen", span).into(),
            _ => {}
        }
        tree.set_span(span);
        tree
    };
    tokens.into_iter().map(copy_tree).collect()
}

fn is_keyword(word: &Ident) -> bool {
    syn::parse2::<Ident>(word.to_token_stream()).is_err()
}

/// Replaces a syntax node with its [`copy`].
pub fn make_copy<T: Parse + ToTokens>(node: &mut T) {
    replace(node, copy(&*node));
}

/// Replaces a syntax node with its [`copy_around_names`].
pub fn make_copy_around_names<T: Parse + ToTokens>(node: &mut T) {
    replace(node, copy_around_names(&*node));
}

fn replace<T: Parse>(node: &mut T, tokens: TokenStream) {
    if let Ok(parsed) = syn::parse2(tokens) {
        *node = parsed;
    }
}

/// The fields of a struct or a variant, each with a [`copy`] of its name or number.
pub fn with_members(fields: &Fields) -> impl Iterator<Item = (&Field, Member)> {
    fields.iter().zip(fields.members()).map(|(field, mut member)| {
        make_copy(&mut member);
        (field, member)
    })
}

/// The names and lifetimes in some code, also those inside macro calls and format strings.
pub fn words(tokens: impl ToTokens) -> Vec<String> {
    words_of(&tokens)
}

fn words_of(tokens: &dyn ToTokens) -> Vec<String> {
    let text = tokens.to_token_stream().to_string().replace("r#", "");
    let words = text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '\''));
    words.filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// A field's name or number.
pub fn name_of(member: &Member) -> String {
    match member {
        Member::Named(name) => name.unraw().to_string(),
        Member::Unnamed(index) => index.index.to_string(),
    }
}

/// What follows the name in a pattern or an expression that has some of `count` fields.
pub fn with_fields(fields: &[(&Member, TokenStream)], count: usize) -> TokenStream {
    let position = |member: &Member| name_of(member).parse::<usize>().ok();
    let Some(last) = fields.iter().filter_map(|(member, _)| position(member)).max() else {
        let members = fields.iter().map(|it| it.0);
        let values = fields.iter().map(|it| &it.1);
        let rest = (fields.len() < count || count == 0).then(|| quote!(..));
        return quote!({ #(#members: #values,)* #rest });
    };
    let value = |at| {
        fields.iter().find(|it| position(it.0) == Some(at)).map_or(quote!(_), |it| it.1.clone())
    };
    let values = (0..=last).map(value).chain((last + 1 < count).then(|| quote!(..)));
    quote!((#(#values),*))
}

/// Moves all tokens to `span`, so that an error points there whichever token it blames.
pub fn relocate(tokens: TokenStream, span: Span) -> TokenStream {
    let trees = tokens.into_iter().map(|tree| match tree {
        TokenTree::Group(group) => {
            let mut group = Group::new(group.delimiter(), relocate(group.stream(), span));
            group.set_span(generated(span));
            group.into()
        }
        mut tree => {
            tree.set_span(tree.span().located_at(span));
            tree
        }
    });
    trees.collect()
}

pub fn rename_lifetime(tokens: TokenStream, from: &Lifetime, to: &Lifetime) -> TokenStream {
    map_lifetimes(tokens, &|name| if name == from.ident { to.ident.clone() } else { name })
}

/// Whether two types are alike but for their lifetimes. rustc finds bounds on two such types ambiguous.
/// `tests/traverse/bounds.rs` has two such `Cow`s.
pub fn are_alike_but_for_lifetimes(first: impl ToTokens, second: impl ToTokens) -> bool {
    let erased = |tokens| map_lifetimes(tokens, &|name| Ident::new("_", name.span()));
    are_alike(erased(first.into_token_stream()), erased(second.into_token_stream()))
}

fn map_lifetimes(tokens: TokenStream, rename: &dyn Fn(Ident) -> Ident) -> TokenStream {
    let mut follows_mark = false;
    let trees = tokens.into_iter().map(|tree| {
        let is_mark = matches!(&tree, TokenTree::Punct(punct) if punct.as_char() == '\'');
        match (tree, std::mem::replace(&mut follows_mark, is_mark)) {
            (TokenTree::Group(group), _) => {
                Group::new(group.delimiter(), map_lifetimes(group.stream(), rename)).into()
            }
            (TokenTree::Ident(name), true) => rename(name).into(),
            (tree, _) => tree,
        }
    });
    trees.collect()
}

/// Whether some code calls a macro. `a != b` and `if !(a)` do not.
pub fn has_macro_call(tokens: TokenStream) -> bool {
    let trees: Vec<_> = tokens.into_iter().collect();
    trees.iter().enumerate().any(|(index, tree)| {
        let is_before_arguments = matches!(&trees[index + 1..], [TokenTree::Punct(mark), TokenTree::Group(_), ..] if mark.as_char() == '!');
        // A keyword does not parse as a path.
        is_before_arguments && syn::parse2::<syn::Path>(tree.clone().into()).is_ok()
            || matches!(tree, TokenTree::Group(group) if has_macro_call(group.stream()))
    })
}

/// A doc comment.
pub fn doc(paragraphs: &[String]) -> TokenStream {
    let text = paragraphs.join("\n\n");
    let lines =
        text.lines().map(|line| if line.is_empty() { String::new() } else { format!(" {line}") });
    quote!(#(#[doc = #lines])*)
}

/// The doc comment of the function that ends an expansion.
pub fn checks_doc() -> TokenStream {
    doc(&["Never runs. Each line becomes an error if a field is unfit for its role.".to_owned()])
}

/// What pieces of code have in common if they are alike token for token, whatever their spans.
///
/// syn can compare and hash its nodes only with a feature that every user's build would pay for. Alike code
/// means the same thing, and so need be written just once. Code that differs may still mean the same.
#[derive(PartialEq, Eq, Hash)]
pub struct Fingerprint(String);

impl Fingerprint {
    pub fn of(code: impl ToTokens) -> Self {
        Self(code.into_token_stream().to_string())
    }
}

pub fn are_alike(first: impl ToTokens, second: impl ToTokens) -> bool {
    Fingerprint::of(first) == Fingerprint::of(second)
}

/// Removes the repeats from a list of bounds or types.
pub fn distinct(all: Vec<TokenStream>) -> Vec<TokenStream> {
    let mut seen = HashSet::new();
    all.into_iter().filter(|it| seen.insert(Fingerprint::of(it))).collect()
}
