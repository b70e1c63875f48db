//! Views that choose, against the same chain of std's adapters.

use iter_derive::Aggregate;

use crate::race::Races;

struct Order {
    cents: u32,
    discount: Option<u32>,
}

#[derive(Aggregate)]
#[iterate(named_only)]
#[iterate(name = "prices", select = .cents, yields = u32)]
#[iterate(name = "discounts", select = Order { discount: Some(cents), .. }, yields = u32)]
#[iterate(name = "doubled", map = |order| order.cents * 2, yields = u32)]
#[iterate(name = "rests", filter_map = |order| order.cents.checked_sub(9999), yields = u32)]
#[iterate(name = "large", with(floor), filter = |it| it.cents > *floor, select = .cents, yields = u32)]
struct Shop {
    orders: Vec<Order>,
    floor: u32,
}

fn shop() -> Shop {
    let mut random = fastrand::Rng::with_seed(1);
    let order = |_| {
        let cents = random.u32(..1 << 16);
        Order { cents, discount: (cents & 3 != 0).then_some(cents / 10) }
    };
    Shop { orders: (0..4096).map(order).collect(), floor: 9999 }
}

fn take(shop: &mut Shop) -> Shop {
    Shop { orders: std::mem::take(&mut shop.orders), floor: shop.floor }
}

macro_rules! projections {
    ($races:ident, |$shop:ident| $($race:ident $name:literal: $ours:expr, $std:expr;)*) => {$(
        projections!(@ways $races.$race, $name, $shop, $ours, $std, "for" by_for "sum" by_sum "collect" by_collect);
    )*};
    (@ways $races:ident.$race:ident, $name:literal, $shop:ident, $ours:expr, $std:expr, $($way:literal $by:ident)*) => {$(
        $races.$race(concat!("projection/", $name, "/", $way), shop, &[
            ("ours", |$shop| $by!($ours)),
            ("std", |$shop| $by!($std)),
        ]);
    )*};
}

pub fn run(races: &mut Races) {
    projections! { races, |it|
        borrowing "field/shared": it.prices(), it.orders.iter().map(|order| &order.cents);
        borrowing "field/mutable": it.prices_mut(), it.orders.iter_mut().map(|order| &mut order.cents);
        consuming "field/owned": take(it).into_prices(), take(it).orders.into_iter().map(|order| order.cents);
        borrowing "pattern/shared": it.discounts(), it.orders.iter().filter_map(|order| order.discount.as_ref());
        borrowing "pattern/mutable": it.discounts_mut(), it.orders.iter_mut().filter_map(|order| order.discount.as_mut());
        consuming "pattern/owned": take(it).into_discounts(), take(it).orders.into_iter().filter_map(|order| order.discount);
        borrowing "map": it.doubled(), it.orders.iter().map(|order| order.cents * 2);
        borrowing "filter_map": it.rests(), it.orders.iter().filter_map(|order| order.cents.checked_sub(9999));
        borrowing "with": it.large(), it.orders.iter().filter(|order| order.cents > it.floor).map(|order| &order.cents);
    }
}
