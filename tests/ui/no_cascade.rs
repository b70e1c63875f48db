use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(extend, from_iter, retain)]
#[iterate(name = "over", args(floor: u8), fitler = |n| *n > floor)]
struct Numbers<T>(Vec<T>);

#[derive(Aggregate)]
struct Node(u8, u8, Option<Box<Node>>);

#[derive(Aggregate)]
#[iterate(filter = |n| *n > 1)]
struct Tree(Option<Box<Node>>);

#[derive(Aggregate)]
enum Shape {
    Dot(#[iterate(item)] u8),
    Group(#[iterate(children)] Group),
}

#[derive(Aggregate)]
#[iterate(odrer = "postorder")]
struct Group(#[iterate(root)] Vec<Shape>);

#[derive(Aggregate)]
struct Layer(#[iterate(item)] u8, Group, Option<Box<Layer>>);

fn main() {
    Shape::Dot(1).iter().count();
    let mut numbers: Numbers<u8> = (1..3).collect();
    numbers.extend([3]);
    numbers.retain(|n| *n > 1);
    for n in &mut numbers {
        *n += 1;
    }
    let over: NumbersOver<'_, u8> = numbers.over(1);
    let _: u8 = over.rev().sum();
    let _: &dyn Aggregate<Item = u8> = &numbers;
    for _ in Tree(None).iter() {}
}
