//! Iterator structs of one's own: a table with free slots, and a search that has two ways to run.

use std::iter::Enumerate;
use std::{option, slice};

use iter_derive::Iterator;

#[derive(Clone, Copy, Debug)]
struct Seat(usize);

struct Cabin {
    seats: Vec<Option<&'static str>>,
    taken: usize,
}

/// The seats that are taken. It knows its length, though it has to pass the free ones.
#[derive(Iterator)]
#[iterate(filter_map = |(index, meal)| Some((Seat(index), (*meal)?)), yields = (Seat, &'static str))]
struct Meals<'a> {
    seats: Enumerate<slice::Iter<'a, Option<&'static str>>>,
    #[iterate(len)]
    left: usize,
}

enum Query {
    Seat(Seat),
    Meal(&'static str),
}

#[derive(Iterator)]
enum Matches<'a> {
    Direct(option::IntoIter<(Seat, &'static str)>),
    #[iterate(with(wanted), filter = |(_, meal)| meal == wanted)]
    Scan {
        meals: Meals<'a>,
        wanted: &'static str,
    },
}

impl Cabin {
    fn meals(&self) -> Meals<'_> {
        Meals { seats: self.seats.iter().enumerate(), left: self.taken }
    }

    fn find(&self, query: Query) -> Matches<'_> {
        match query {
            Query::Seat(seat) => Matches::Direct(Some(seat).zip(self.seats[seat.0]).into_iter()),
            Query::Meal(wanted) => Matches::Scan { meals: self.meals(), wanted },
        }
    }
}

fn main() {
    let cabin = Cabin { seats: vec![Some("fish"), None, Some("pasta"), Some("fish")], taken: 3 };
    println!("Meals to serve: {}", cabin.meals().len());
    for (seat, _) in cabin.find(Query::Meal("fish")).rev() {
        println!("Fish, from the back: {seat:?}");
    }
    for (seat, meal) in cabin.find(Query::Seat(Seat(2))) {
        println!("{seat:?} has {meal}");
    }
}
