use iter_derive::Aggregate;

#[derive(Aggregate)]
struct Library(Vec<u8>);

#[derive(Aggregate)]
struct Dropped([String; 1]);

impl Drop for Dropped {
    fn drop(&mut self) {}
}

fn main() {
    let mut library = Library(vec![1]);
    for book in &library {
        library.0.push(*book);
    }
}
