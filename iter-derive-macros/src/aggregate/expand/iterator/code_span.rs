//! The user's types, paths and patterns as code in a doc comment.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

/// A span of Markdown, with more backticks around it than any literal in it has.
pub fn code_span(tokens: impl ToTokens) -> String {
    let text = written(tokens.into_token_stream());
    let longest_run = text.split(|letter| letter != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run + 1);
    format!("{fence}{text}{fence}")
}

/// The tokens with spaces where a person would put them.
fn written(tokens: TokenStream) -> String {
    let mut text = String::new();
    let mut wants_space = false;
    for tree in tokens {
        let (piece, space_before, space_after) = match &tree {
            TokenTree::Group(group) => {
                let inner = written(group.stream());
                let follows_name = text.ends_with(|it: char| it.is_alphanumeric() || it == '>')
                    && !text.ends_with("mut")
                    && !text.ends_with("->");
                match group.delimiter() {
                    Delimiter::Parenthesis => (format!("({inner})"), !follows_name, true),
                    Delimiter::Bracket => (format!("[{inner}]"), true, true),
                    Delimiter::Brace => (format!("{{ {inner} }}"), true, true),
                    Delimiter::None => (inner, true, true),
                }
            }
            TokenTree::Punct(punct) => {
                let mark = punct.as_char();
                let is_joint = punct.spacing() == Spacing::Joint;
                let (before, after) = match mark {
                    ',' | ';' => (false, true),
                    ':' => (false, !text.ends_with(':')),
                    '>' => (false, true),
                    '<' | '!' => (false, false),
                    '.' => (text.ends_with([',', '@', '|']), false),
                    '=' if text.ends_with('.') => (false, false),
                    '&' | '*' | '-' => (true, false),
                    _ => (true, true),
                };
                (mark.to_string(), before, after && (!is_joint || mark == ','))
            }
            // A blank line in a string would end the paragraph, and the span with it.
            word => (word.to_string().replace('\n', "\\n"), true, true),
        };
        if wants_space && space_before {
            text.push(' ');
        }
        text += &piece;
        wants_space = space_after;
    }
    text
}
