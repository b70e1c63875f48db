//! The `Aggregate` trait.

use std::collections::{BTreeMap, VecDeque};

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, script};

#[derive(Aggregate)]
#[iterate(order = "reverse", filter = |word| !word.is_empty())]
struct Words<'a>(Vec<&'a str>);

#[derive(Aggregate)]
struct Tree<T>(Option<Box<Node<T>>>);

#[derive(Aggregate)]
#[iterate(prune = |node| node.1.len() > 9)]
struct Node<T>(T, Vec<Self>);

#[derive(Aggregate)]
enum Mixed<'a, T> {
    Queue(VecDeque<T>),
    Map(#[iterate(values)] BTreeMap<&'a str, T>),
}

#[derive(Aggregate)]
struct Any<C>(C);

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn types_with_borrowed_items_share_one_interface(script in script(), text in "[a-z]{5}") {
        let word = |index| &text[index..=index];
        let all: Vec<Box<dyn Aggregate<Item = &str>>> = vec![
            Box::new(Words(vec![word(1), "", word(0)])),
            Box::new(Tree(Some(Box::new(Node(word(2), vec![]))))),
            Box::new(Node(word(3), vec![])),
            Box::new(Mixed::Queue([].into())),
            Box::new(Mixed::Map([(word(0), word(4))].into())),
            Box::new(Any(None::<&str>)),
        ];
        let words = all.iter().flat_map(|aggregate| aggregate.create_iterator());
        script.forward(words, &[0, 1, 2, 3, 4].map(word));
    }
}

#[test]
fn only_views_of_references_have_it() {
    #[derive(Aggregate)]
    struct Pairs(BTreeMap<u8, u8>);
    #[derive(Aggregate)]
    #[iterate(nodes)]
    struct Nest(Vec<Nest>);

    assert!(!implements!(Pairs: Aggregate) && !implements!(Vec<u8>: Aggregate));
    assert!(implements!(Nest: Aggregate<Item = Nest>));
}
