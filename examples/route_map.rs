//! A graph whose nodes name each other by key.

use std::collections::BTreeMap;

use iter_derive::Aggregate;

struct Town {
    roads: Vec<&'static str>,
    is_flooded: bool,
}

#[derive(Aggregate)]
#[iterate(name = "tour", edges = |town| &town.roads)]
#[iterate(
    name = "dry_routes",
    order = "levelorder",
    edges = |town| &town.roads,
    prune = |town| town.is_flooded,
    with_depth
)]
struct RouteMap(BTreeMap<&'static str, Town>);

fn main() {
    let town = |roads: &[_], is_flooded| Town { roads: roads.to_vec(), is_flooded };
    let map = RouteMap(BTreeMap::from([
        ("Bath", town(&["Wells", "Frome"], false)),
        ("Frome", town(&["Bath", "Bruton"], false)),
        ("Bruton", town(&["Frome", "Street"], false)),
        ("Wells", town(&["Bath", "Street"], true)),
        ("Street", town(&["Wells", "Bruton"], false)),
    ]));

    let tour: Vec<_> = map.tour("Bath").map(|(name, _)| name).collect();
    println!("Depth first: {}", tour.join(", "));
    for (roads, (name, _)) in map.dry_routes("Bath") {
        println!("Dry roads from Bath to {name}: {roads}");
    }
}
