//! A list, an array and a tree behind one interface, and a cursor.

use iter_derive::{Aggregate, Cursor};

struct Dish(&'static str);

#[derive(Aggregate)]
struct Breakfast {
    dish: Dish,
    next: Option<Box<Self>>,
}

#[derive(Aggregate)]
struct Lunch([Dish; 3]);

#[derive(Aggregate)]
enum Dinner {
    Dish(Dish),
    Course(Vec<Dinner>),
}

fn main() {
    let eggs = Breakfast { dish: Dish("eggs"), next: None };
    let breakfast = Breakfast { dish: Dish("porridge"), next: Some(Box::new(eggs)) };
    let lunch = Lunch(["soup", "salad", "pie"].map(Dish));
    let desserts = Dinner::Course(vec![Dinner::Dish(Dish("tart")), Dinner::Dish(Dish("ice"))]);
    let dinner = Dinner::Course(vec![Dinner::Dish(Dish("stew")), desserts]);

    let menus: [(_, &dyn Aggregate<Item = Dish>); 3] =
        [("Breakfast", &breakfast), ("Lunch", &lunch), ("Dinner", &dinner)];
    for (meal, menu) in menus {
        let dishes: Vec<_> = menu.create_iterator().map(|dish| dish.0).collect();
        println!("{meal}: {}", dishes.join(", "));
    }

    let mut cursor = Cursor::new(&dinner);
    while let Some(dish) = cursor.next() {
        let after = cursor.current().map_or("the bill", |next| next.0);
        println!("{}. {}, then {after}", cursor.index(), dish.0);
    }
    cursor.seek(1);
    println!("Back to dessert: {} dishes to go", cursor.count());
}
