use iter_derive::Aggregate;

struct Book;

#[derive(Aggregate)]
struct Library {
    name: String,
    books: Vec<Book>,
}
