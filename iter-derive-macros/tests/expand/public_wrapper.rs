#[derive(Aggregate)]
pub struct Library {
    name: String,
    books: Vec<Book>,
}
