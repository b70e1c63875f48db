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

fn main() {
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
