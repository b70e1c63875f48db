use iter_derive::Aggregate;

pub struct Book {
    pages: u32,
}

#[derive(Aggregate)]
#[iterate(modes(ref))]
#[iterate(name = "longer", args(pages: u32), order = "reverse", filter = |book| book.pages > pages)]
pub struct Library {
    books: Vec<Book>,
}
