//! Named views, their closures and their arguments.

use std::collections::{BTreeMap, HashSet};

use iter_derive::Aggregate;
use proptest::prelude::*;

use crate::laws::{config, numbers, script};

#[derive(Debug)]
struct Product {
    name: String,
    price: u32,
}

impl Product {
    fn is_cheap(&self) -> bool {
        self.price < 15
    }

    fn name(&self) -> &str {
        &self.name
    }
}

#[derive(Aggregate)]
#[iterate(filter = Self::is_listed)]
#[iterate(name = "all")]
#[iterate(name = "by_name", sort_by_key = Product::name)]
#[iterate(name = "named", args(name: String), filter = move |p| p.name == name)]
#[iterate(name = "labelled", args(label: &str), filter = "|p| format!(\"{label}g\") == p.name")]
#[iterate(name = "matching", args(test: &dyn Fn(&Product) -> bool), filter = test)]
#[iterate(name = "near", args(price: u32), filter = |p| p.price != price, sort_by_key = |p| p.price.abs_diff(price))]
#[iterate(name = "unseen", args(seen: &mut HashSet<u32>), filter = |p| seen.insert(p.price / 20))]
struct Catalog(Vec<Product>);

impl Catalog {
    fn is_listed(product: &Product) -> bool {
        !product.is_cheap()
    }
}

fn catalog() -> Catalog {
    let products = [("pen", 10), ("mug", 30), ("map", 25)];
    Catalog(products.map(|(name, price)| Product { name: name.to_owned(), price }).into())
}

fn prices(products: impl Iterator<Item: std::borrow::Borrow<Product>>) -> Vec<u32> {
    products.map(|product| std::borrow::Borrow::borrow(&product).price).collect()
}

proptest! {
    #![proptest_config(config(256))]

    #[test]
    fn sorting_is_stable_and_follows_the_filter(script in script(), items in numbers(), floor: u8) {
        #[derive(Aggregate)]
        #[iterate(name = "up", args(floor: u8), filter = |n| *n >= floor, sort_by_key = |n| n % 4)]
        #[iterate(name = "down", args(floor: &u8), filter = |n| n >= floor, sort_by_key = |n| n % 4, order = "reverse")]
        struct Numbers(Vec<u8>);

        let mut expected: Vec<_> = items.iter().filter(|n| **n >= floor).collect();
        expected.sort_by_key(|n| *n % 4);
        in_all_modes!(script.exact, Numbers(items.clone()), &expected, up up_mut into_up(floor));
        expected.reverse();
        in_all_modes!(script.exact, Numbers(items.clone()), &expected, down down_mut into_down(&floor));
    }
}

#[test]
fn a_named_view_inherits_nothing() {
    assert_eq!(prices(catalog().iter()), [30, 25]);
    assert_eq!(prices(catalog().all()), [10, 30, 25]);
}

#[test]
fn arguments_have_the_declared_types() {
    assert_eq!(prices(catalog().named_mut("mug".to_owned())), [30]);
    assert_eq!(prices(catalog().into_labelled(&String::from("mu"))), [30]);
    assert_eq!(prices(catalog().matching(&Product::is_cheap)), [10]);
    assert_eq!(prices(catalog().near(30)), [25, 10]);
    assert_eq!(prices(catalog().unseen(&mut HashSet::new())), [10, 30]);
}

#[test]
fn a_sort_key_may_borrow_from_the_item() {
    #[derive(Aggregate)]
    #[iterate(sort_by_key = |(_, name)| name.as_str(), order = "reverse")]
    struct Names(std::collections::HashMap<u8, String>);

    assert_eq!(prices(catalog().into_by_name()), [25, 30, 10]);
    let names = Names([(1, "b".to_owned()), (2, "c".to_owned()), (3, "a".to_owned())].into());
    assert!(names.into_iter().map(|(id, _)| id).eq([2, 1, 3]));
}

#[test]
fn every_spelling_of_an_order_and_a_filter() {
    #[derive(Aggregate)]
    #[iterate(order = "filter = |n| *n != 2")]
    #[iterate(order = Reverse)]
    #[iterate(name = "a", order = "In-Order")]
    #[iterate(name = b, order = IN_ORDER, filter = "is_odd")]
    #[iterate(name = "c", order = in-order, order = filter = is_odd)]
    #[iterate(name = "d", order = "filter=self::is_odd")]
    #[iterate(name = "e", filter = |n: &u8| -> bool { *n > 2 })]
    struct Numbers([u8; 3]);

    let numbers = Numbers([1, 2, 3]);
    assert!(numbers.iter().eq(&[3, 1]));
    assert!(numbers.a().eq(&[1, 2, 3]));
    assert!(numbers.b().eq(&[1, 3]) && numbers.c().eq(&[1, 3]) && numbers.d().eq(&[1, 3]));
    assert!(numbers.e().eq(&[3]));
}

fn is_odd(n: &u8) -> bool {
    n % 2 == 1
}

#[test]
fn the_argument_of_a_path_coerces() {
    #[derive(Aggregate)]
    #[iterate(filter = str::is_ascii)]
    struct Words(Vec<String>);

    assert!(Words(vec!["a".into(), "é".into()]).into_iter().eq(["a"]));
}

#[test]
fn a_filter_is_lazy() {
    #[derive(Aggregate)]
    #[iterate(name = "counted", args(calls: &std::cell::Cell<u8>), filter = |_| calls.replace(calls.get() + 1) > 0)]
    struct Numbers(BTreeMap<u8, u8>);

    let calls = std::cell::Cell::new(0);
    let numbers = Numbers((0..9).zip(0..9).collect());
    let mut iter = numbers.counted(&calls);
    assert_eq!(calls.get(), 0);
    assert_eq!((iter.next(), calls.get()), (Some((&1, &1)), 2));
}

#[test]
fn vis_widens_or_narrows_a_view() {
    mod inner {
        struct Secret(u8);

        #[derive(iter_derive::Aggregate)]
        #[iterate(name = "secrets", vis = "")]
        #[iterate(name = "odd", vis = pub(super), filter = |s| s.0 % 2 == 1)]
        pub struct Safe(Vec<Secret>);

        pub fn total() -> (u8, usize) {
            let safe = Safe(vec![Secret(1), Secret(2)]);
            (safe.secrets().map(|secret| secret.0).sum(), safe.into_odd().count())
        }
    }
    assert_eq!(inner::total(), (3, 1));
}
