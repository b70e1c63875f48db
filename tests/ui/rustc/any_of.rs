use iter_derive::{AnyOf, Traverse};

#[derive(Traverse)]
struct Leaf(u8);
struct Other;
type Alias = Leaf;

#[derive(Clone, Copy, AnyOf)]
enum Unfit<'a> {
    Other(&'a Other),
    List(&'a Vec<Leaf>),
}

#[derive(AnyOf)]
enum ReadOnly<'a> {
    Leaf(&'a mut Leaf),
}

#[derive(Clone, Copy, AnyOf)]
enum Twice<'a> {
    Leaf(&'a Leaf),
    Alias(&'a Alias),
}

#[derive(AnyOf)]
enum NotCopy<'a> {
    Leaf(&'a Leaf),
}

fn main() {
    Unfit::walk(&Leaf(1)).count();
    for node in NotCopy::walk(&Leaf(1)) {
        node.children().count();
    }
}
