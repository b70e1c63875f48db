//! The values of `order`, in all their spellings.

use proc_macro2::{Span, TokenTree};
use syn::parse::{ParseStream, Result};
use syn::{Error, Ident, LitStr, Token};

use super::errors::list;
use super::function::{Function, function};
use super::keys::{Place, Word};
use super::limits;
use super::suggest::nearest;
use super::values::equals;

#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    In,
    Pre,
    Post,
    Level,
    Reverse,
}

/// Each order's word and other libraries' names for it, without case, `-` and `_`.
const ORDERS: [(Order, &str, &[&str]); 5] = [
    (Order::In, "inorder", &["forward", "forwards", "in", "asc", "ascending", "default"]),
    (Order::Pre, "preorder", &["dfs", "depthfirst", "pre", "topdown"]),
    (Order::Post, "postorder", &["post", "bottomup"]),
    (Order::Level, "levelorder", &["bfs", "breadthfirst", "level", "levels"]),
    (
        Order::Reverse,
        "reverse",
        &["rev", "reversed", "backward", "backwards", "desc", "descending"],
    ),
];

impl Order {
    pub fn word(self) -> &'static str {
        ORDERS[self as usize].1
    }

    pub fn needs_links(self) -> bool {
        matches!(self, Self::Pre | Self::Post | Self::Level)
    }

    /// The order that a word means, to us or to another library.
    fn meant_by(plain: &str) -> Option<Self> {
        let found =
            ORDERS.iter().find(|(_, word, others)| *word == plain || others.contains(&plain));
        found.map(|(order, ..)| *order)
    }
}

pub enum OrderValue {
    Order(Order, Span),
    Filter(Function),
}

fn plain(word: &str) -> String {
    word.chars().filter(|c| !matches!(c, '-' | '_' | ' ')).flat_map(char::to_lowercase).collect()
}

pub fn parse(key: Word, input: ParseStream) -> Result<OrderValue> {
    equals(key, input, "\"reverse\"")?;
    let filter = |input: ParseStream| {
        input.parse::<Ident>()?;
        function(Word { text: "filter", ..key }, input).map(OrderValue::Filter)
    };
    let is_filter = |word: &str| plain(word) == "filter";

    let span = input.span();
    let mut word = String::new();
    if let Some(text) = input.parse::<Option<LitStr>>()? {
        word = text.value();
        if word.split_once('=').is_some_and(|(start, _)| is_filter(start)) {
            limits::check_quoted(&text)?;
            return text.parse_with(filter).map_err(|error| Error::new(span, error));
        }
    } else if input.peek2(Token![=])
        && input.fork().parse().is_ok_and(|i: Ident| is_filter(&i.to_string()))
    {
        return filter(input);
    } else {
        while !input.is_empty() && !input.peek(Token![,]) {
            word += &input.parse::<TokenTree>()?.to_string();
        }
    }
    let plain = plain(&word);
    match Order::meant_by(&plain).filter(|order| order.word() == plain) {
        Some(order) => Ok(OrderValue::Order(order, span)),
        None => Err(Error::new(span, explain(&word, &plain))),
    }
}

fn explain(word: &str, plain: &str) -> String {
    if plain.starts_with("filter") {
        return "this order needs a predicate: write `filter = |item| ...`".to_owned();
    }
    if plain.starts_with("sort") {
        return format!("unknown order `{word}`: write `sort_by_key = |item| ...`");
    }
    let words = ORDERS.map(|(_, word, _)| word);
    match Order::meant_by(plain).map(Order::word).or_else(|| nearest(plain, words.into_iter())) {
        Some(order) => format!("unknown order `{word}`: did you mean `{order}`?"),
        None => format!("unknown order `{word}`: write {}", list(words, "or")),
    }
}

/// What to write for an order that stands where a key should.
pub fn as_value(place: Place, word: &str) -> Option<String> {
    let order = Order::meant_by(&plain(word))?;
    let fits = place == Place::Type || place == Place::Field && !order.needs_links();
    Some(format!("`order = \"{}\"`{}", order.word(), if fits { "" } else { " on the type" }))
}
