use iter_derive::Aggregate;

struct Guest {
    name: String,
}

#[derive(Aggregate)]
#[iterate(name = "names", select = .nme, yields = String)]
#[iterate(name = "sizes", map = |guest| guest.name.len(), yields = u8)]
struct Party(Vec<Guest>);

fn main() {}
