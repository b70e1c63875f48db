//! Filtered, sorted and projected views with arguments, over two fields.

use std::collections::BTreeMap;

use iter_derive::Aggregate;

/// Something for sale.
pub struct Product {
    name: &'static str,
    cents: u32,
}

/// Everything for sale.
#[derive(Aggregate)]
#[iterate(name = "by_name", sort_by_key = |product| product.name)]
#[iterate(name = "search", args(text: &str), filter = |product| product.name.contains(text))]
#[iterate(
    name = "dearest_under",
    args(cents: u32),
    filter = |product| product.cents < cents,
    sort_by_key = |product| product.cents,
    order = "reverse"
)]
#[iterate(name = "prices", select = .cents, yields = u32)]
pub struct Catalog {
    #[iterate(item)]
    featured: Product,
    #[iterate(values, flatten)]
    departments: BTreeMap<&'static str, Vec<Product>>,
}

fn show<'a>(heading: &str, products: impl Iterator<Item = &'a Product>) {
    println!("{heading}");
    for Product { name, cents } in products {
        println!("  {name:<10} {:>3}.{:02}", cents / 100, cents % 100);
    }
}

fn main() {
    let product = |name, cents| Product { name, cents };
    let mut catalog = Catalog {
        featured: product("teapot", 2450),
        departments: BTreeMap::from([
            ("kitchen", vec![product("mug", 800), product("tea towel", 550)]),
            ("office", vec![product("pen", 150), product("lamp", 3900)]),
        ]),
    };

    show("By name", catalog.by_name());
    for product in catalog.search_mut("tea") {
        product.cents -= product.cents / 10;
    }
    show("Tea week", catalog.search("tea"));
    show("Under ten", catalog.dearest_under(1000));

    catalog.prices_mut().for_each(|cents| *cents = cents.next_multiple_of(100));
    println!("One of each, rounded up: {}", catalog.prices().sum::<u32>() / 100);
}
