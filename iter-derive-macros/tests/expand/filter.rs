use iter_derive::Aggregate;

struct Book {
    pages: u32,
}

#[derive(Aggregate)]
#[iterate(order = "filter = |book| book.pages > 100")]
struct Library {
    name: String,
    books: Vec<Book>,
}
