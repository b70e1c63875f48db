//! Refuses input that is so deep that syn, or the compiler after it, would run out of stack.
//!
//! It looks at bare tokens, since parsing is what overflows. So the counts are estimates, which err upwards.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::{Error, LitStr, Result};

/// Brackets of all kinds, and operators such as `&` that stand before what they apply to.
const MOST_LEVELS: usize = 64;

/// In one expression, with those in its longest bracket.
const MOST_OPERATORS: usize = 1000;

pub fn check(tokens: &TokenStream) -> Result<()> {
    measure(tokens.clone(), 0).map(drop)
}

/// The same for code in quotes. A string that is no code is left to the parser.
pub fn check_quoted(text: &LitStr) -> Result<()> {
    let Ok(tokens) = text.value().parse() else { return Ok(()) };
    check(&tokens).map_err(|error| Error::new(text.span(), error))
}

/// Returns the most operators in any one expression of `tokens`, which stand `outer` levels deep.
fn measure(tokens: TokenStream, outer: usize) -> Result<usize> {
    let mut levels = Levels::default();
    let mut operators = 0;
    let mut in_brackets = 0;
    let mut most = 0;
    for tree in tokens {
        let depth = outer + levels.open.len() + usize::from(matches!(tree, TokenTree::Group(_)));
        if depth > MOST_LEVELS {
            let message = "this is nested too deeply, and the limit is 64 levels: give a part of it a name, as a type alias or a function";
            return Err(Error::new(tree.span(), message));
        }
        match &tree {
            TokenTree::Group(group) => {
                in_brackets = in_brackets.max(measure(group.stream(), depth)?);
                operators += 1;
            }
            TokenTree::Punct(mark) if matches!(mark.as_char(), ',' | ';' | '#') => {
                operators = 0;
                in_brackets = 0;
            }
            TokenTree::Punct(mark) => {
                let starts_pair =
                    mark.spacing() == Spacing::Joint && "&|=<>:'".contains(mark.as_char());
                operators += usize::from(!starts_pair);
            }
            TokenTree::Ident(word) => operators += usize::from(word == "as"),
            TokenTree::Literal(_) => {}
        }
        most = most.max(operators + in_brackets);
        if most > MOST_OPERATORS {
            let message = "this expression is too long, and the limit is 1,000 operators: move it into a function";
            return Err(Error::new(tree.span(), message));
        }
        levels.pass(&tree);
    }
    Ok(most)
}

#[derive(PartialEq)]
enum Level {
    Angle,
    Prefix,
}

/// The levels that are no token groups.
#[derive(Default)]
struct Levels {
    open: Vec<Level>,
    /// Whether the last token ended an operand, so that a `&` or a `*` now stands between two.
    follows_operand: bool,
    /// The last token, if it was punctuation.
    last_mark: Option<char>,
    /// Whether that was a literal or a bracket, after which `<` compares or shifts.
    follows_value: bool,
}

impl Levels {
    fn pass(&mut self, tree: &TokenTree) {
        let last_mark = self.last_mark.take();
        let follows_operand = std::mem::take(&mut self.follows_operand);
        let follows_value = std::mem::take(&mut self.follows_value);
        match tree {
            TokenTree::Ident(word) => match &*word.to_string() {
                "else" => self.open.clear(),
                // A whole expression follows each of these.
                "break" | "for" | "if" | "match" | "return" | "while" | "yield" => {
                    self.open.push(Level::Prefix)
                }
                "const" | "mut" => {}
                _ => self.follows_operand = last_mark != Some('\''),
            },
            TokenTree::Punct(mark) => {
                self.last_mark = Some(mark.as_char());
                match mark.as_char() {
                    '<' if follows_value => self.follows_value = true,
                    '<' => self.open.push(Level::Angle),
                    '>' if last_mark == Some('-') => self.open.push(Level::Prefix),
                    '>' => {
                        self.close_prefixes();
                        self.open.pop();
                    }
                    '&' | '*' if !follows_operand => self.open.push(Level::Prefix),
                    // No type goes on past these.
                    '&' | '*' | '.' | '|' | ';' => self.open.clear(),
                    ',' => self.close_prefixes(),
                    _ => {}
                }
            }
            TokenTree::Group(_) | TokenTree::Literal(_) => {
                if matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
                {
                    self.close_prefixes();
                }
                self.follows_operand = true;
                self.follows_value = true;
            }
        }
    }

    fn close_prefixes(&mut self) {
        while self.open.last() == Some(&Level::Prefix) {
            self.open.pop();
        }
    }
}
