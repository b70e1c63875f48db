use iter_derive::Aggregate;

#[derive(Aggregate)]
struct Library(Vec<u8>);

fn main() {
    let mut library = Library(vec![1]);
    for book in &library {
        library.0.push(*book);
    }
}
