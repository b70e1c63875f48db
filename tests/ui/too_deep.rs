use iter_derive::Aggregate;

#[derive(Aggregate)]
#[iterate(filter = "|_| (((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((((true)))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))")]
struct Numbers(Vec<u8>);

fn main() {}
